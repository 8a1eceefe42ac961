package raster

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"sync"
	"testing"

	"golang.org/x/image/vector"

	"github.com/origami-charts/origami/internal/display"
)

func encode(t *testing.T, p *display.Page, density float64) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := WritePNG(&out, p, density); err != nil {
		t.Error(err)
	}
	return out.Bytes()
}

func decode(t *testing.T, file []byte) image.Image {
	t.Helper()
	img, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return img
}

// absent skips a test that lacks something, except in CI.
func absent(t *testing.T, what string) {
	t.Helper()
	if os.Getenv("CI") == "true" {
		t.Fatal(what, "is not installed")
	}
	t.Skip(what, "is not installed")
}

// This test comes first, so that it meets the caches empty.
func TestSameBytes(t *testing.T) {
	pages := []*display.Page{bars(20), bars(3000), scatter(2000, veil, false), pie(5000, true), sampler()}
	files := make([][]byte, 2*len(pages))
	var wg sync.WaitGroup
	for i := range files {
		wg.Go(func() { files[i] = encode(t, pages[i/2], 1) })
	}
	wg.Wait()
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, cores := range []int{1, 7} {
		runtime.GOMAXPROCS(cores)
		for i, file := range files {
			if !bytes.Equal(file, encode(t, pages[i/2], 1)) {
				t.Errorf("page %d differs on %d cores", i/2, cores)
			}
		}
	}
}

func TestPNGHoldsThePicture(t *testing.T) {
	for _, background := range []color.NRGBA{white, veil, {}} {
		for _, p := range []*display.Page{bars(20), sampler(), page(0.2, 3)} {
			p.Background = background
			got, want := decode(t, encode(t, p, 1.5)), Draw(p, 1.5)
			if size := image.Rect(0, 0, max(1, int(math.Round(1.5*p.Width))), int(math.Round(1.5*p.Height))); got.Bounds() != size {
				t.Fatalf("size %v, want %v", got.Bounds(), size)
			}
			if worst, _ := compare(got, want); worst > 1 || distance(got.At(0, 0), background) > 1 {
				t.Errorf("background %v: off by %d, corner %v", background, worst, got.At(0, 0))
			}
		}
	}
}

func TestPolygonsAgreeWithVector(t *testing.T) {
	random := seeded()
	for range 50 {
		var xys []float64
		// The other rasteriser is only precise above 512 pixels.
		other := vector.NewRasterizer(520, 200)
		for i := range 12 {
			x, y := polar(260, 100, 20+300*random.Float64(), fullTurn*float64(i)/12)
			xys = append(xys, x, y)
			if i == 0 {
				other.MoveTo(float32(x), float32(y))
			}
			other.LineTo(float32(x), float32(y))
		}
		other.ClosePath()
		want := image.NewRGBA(other.Bounds())
		other.Draw(want, want.Rect, image.Black, image.Point{})
		got := Draw(&display.Page{Width: 520, Height: 200, Items: []display.Item{{Paint: fill(black), Path: polyline(xys...)}}}, 1)
		if worst, _ := compare(got, want); worst > 2 {
			t.Fatalf("polygon %v is off by %d", xys, worst)
		}
	}
}

// asSVG writes the shapes of a page, apart from the project's own SVG writer.
func asSVG(p *display.Page) string {
	var b strings.Builder
	put := func(format string, args ...any) { fmt.Fprintf(&b, format, args...) }
	css := func(c color.NRGBA) string { return fmt.Sprintf("rgba(%d,%d,%d,%f)", c.R, c.G, c.B, float64(c.A)/255) }
	put(`<svg xmlns="http://www.w3.org/2000/svg" width="%v" height="%v"><rect width="100%%" height="100%%" fill="%s"/>`, p.Width, p.Height, css(p.Background))
	for _, it := range p.Items {
		put(`<g fill="%s" stroke="%s" stroke-width="%v" stroke-linejoin="round" stroke-dasharray="%s" stroke-linecap="%s"`,
			css(it.Fill), css(it.Stroke), it.Width, strings.Trim(fmt.Sprint(it.Dash), "[]"), map[bool]string{true: "round", false: "butt"}[it.RoundCaps])
		if it.Transform != nil {
			put(` transform="matrix(%s)"`, strings.Trim(fmt.Sprint(*it.Transform), "[]"))
		}
		put(">")
		for _, r := range it.Rects {
			put(`<rect x="%v" y="%v" width="%v" height="%v"/>`, r.X0, r.Y0, r.X1-r.X0, r.Y1-r.Y0)
		}
		for _, d := range it.Dots {
			put(`<circle cx="%v" cy="%v" r="%v"/>`, d.X, d.Y, d.R)
		}
		for i, s := range it.Sectors {
			arc := func(r, from, to float64, clockwise int) string {
				at := func(a float64) string { return fmt.Sprintf("%f %f", s.X+r*math.Cos(a), s.Y-r*math.Sin(a)) }
				return fmt.Sprintf("%s A%v %[2]v 0 0 %d %s A%[2]v %[2]v 0 0 %[3]d %[5]s", at(from), r, clockwise, at((from+to)/2), at(to))
			}
			link := map[bool]string{true: "ZM", false: "L"}[s.A1-s.A0 == fullTurn]
			put(`<path fill="%s" d="M%s%s%sZ"/>`, css(it.Fills[i]), arc(s.R1, s.A0, s.A1, 0), link, arc(s.R0, s.A1, s.A0, 1))
		}
		if it.Path != nil {
			put(`<path d="`)
			rest := it.Path.Points
			for _, verb := range it.Path.Verbs {
				n := []int{1, 1, 3, 0}[verb]
				put("%c%s", "MLCZ"[verb], strings.NewReplacer("[", "", "]", "", "{", "", "}", "").Replace(fmt.Sprint(rest[:n])))
				rest = rest[n:]
			}
			put(`"/>`)
		}
		put("</g>")
	}
	return b.String() + "</svg>"
}

func TestSamplerAgreesWithRSVG(t *testing.T) {
	if _, err := exec.LookPath("rsvg-convert"); err != nil {
		absent(t, "rsvg-convert")
	}
	cmd := exec.CommandContext(t.Context(), "rsvg-convert", "--zoom", "2")
	cmd.Stdin = strings.NewReader(asSVG(sampler()))
	file, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	// Cairo follows curves to a tenth of a pixel, and the error adds up along dashes.
	if worst, mean := compare(Draw(sampler(), 2), decode(t, file)); worst > 96 || mean > 3 {
		t.Errorf("off by %d at worst, and by %.1f where they differ", worst, mean)
	}
}

func TestExtremeNumbers(t *testing.T) {
	random := seeded()
	number := func() float64 {
		if random.IntN(2) == 0 {
			return 80*random.Float64() - 10
		}
		sizes := []float64{0, 5e-324, 1e-30, 1e-9, 1e-3, 0.5, 64, 1e4, 1e9, 1e18, 1e100, 1e200, math.MaxFloat64}
		return sizes[random.IntN(len(sizes))] * float64(1-2*random.IntN(2))
	}
	pair := func() (float64, float64) { a, b := number(), number(); return min(a, b), max(a, b) }
	at := func() point { return point{X: number(), Y: number()} }
	plain := page(64, 40, display.Item{Paint: display.Paint{Fill: red, Stroke: veil, Width: 2}, Path: polyline(1, 1, 60, 9.5, 30, 38)})
	before := Draw(plain, 2)
	for i := range 4000 {
		it := display.Item{Paint: display.Paint{Fill: veil, Stroke: black, Width: number(), RoundCaps: i%3 == 0}}
		if random.IntN(3) == 0 {
			it.Dash = []float64{math.Abs(number()), number()}
		}
		switch s := number(); random.IntN(4) {
		case 0:
			it.Transform = &display.Matrix{number(), number(), number(), number(), number(), number()}
		case 1:
			it.Transform = &display.Matrix{s, 0, 0, s, number(), number()}
		}
		x0, x1 := pair()
		y0, y1 := pair()
		switch i % 5 {
		case 0:
			it.Rects = []display.Rect{{X0: x0, Y0: y0, X1: x1, Y1: y1}}
		case 1:
			it.Dots = []display.Dot{{X: x0, Y: y1, R: x1}}
		case 2:
			it.Sectors = []display.Sector{{X: number(), Y: number(), R0: x0, R1: x1, A0: y0, A1: y1}}
		case 3:
			it.Path = polyline(x0, y1, x1, y0)
			it.Path.CubicTo(at(), at(), at())
			it.Path.Close()
		default:
			it.Text = label("g8", number(), x0, y1, display.Middle).Text
			it.Text.Angle = number()
		}
		if !Draw(page(64, 40, it), 2).Opaque() {
			t.Fatalf("case %d made a hole in the page", i)
		}
		if !bytes.Equal(Draw(plain, 2).Pix, before.Pix) {
			t.Fatalf("case %d left something behind for the next picture", i)
		}
	}
}

func TestAllocationsDoNotGrowWithMarks(t *testing.T) {
	for name, p := range map[string]*display.Page{"bars": bars(20_000), "dots": scatter(20_000, veil, true), "sectors": pie(20_000, true)} {
		img := Draw(p, 1)
		// The bound leaves room for pools that the race detector empties.
		if n := testing.AllocsPerRun(2, func() { draw(img, p, 1) }); n > 500 {
			t.Errorf("20,000 %s take %v allocations", name, n)
		}
	}
}
