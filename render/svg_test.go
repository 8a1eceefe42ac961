package render_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image"
	"image/color"
	"io"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/render/internal/rendertest"
)

// parse returns the texts of each element and the values of each attribute,
// the latter under "@name".
func parse(t *testing.T, svg []byte) map[string][]string {
	t.Helper()
	found, open := map[string][]string{}, ""
	for decoder := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return found
		}
		if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			open = token.Name.Local
			for _, a := range token.Attr {
				found["@"+a.Name.Local] = append(found["@"+a.Name.Local], a.Value)
			}
		case xml.CharData:
			found[open] = append(found[open], string(token))
		case xml.EndElement:
			open = ""
		}
	}
}

// viewers show an SVG as a picture.
var viewers = map[string]func(testing.TB, diagram.Diagram) image.Image{
	"rsvg-convert": func(t testing.TB, d diagram.Diagram) image.Image {
		return rendertest.Decode(t, rendertest.Run(t, "rsvg-convert", rendertest.File(t, "a.svg", rendertest.Bytes(t, d, render.SVG))))
	},
	"chromium": func(t testing.TB, d diagram.Diagram) image.Image {
		return rendertest.Chromium(t, rendertest.File(t, "a.svg", rendertest.Bytes(t, d, render.SVG)))
	},
}

func TestTextStaysText(t *testing.T) {
	for s, want := range map[string]string{
		"R&D": "R&D", "<1%": "<1%", `"q" 'r'`: `"q" 'r'`, "</script>]]>": "</script>]]>", "a\x07": "a", "b\xff": "b", "c\uffff": "c",
	} {
		d := diagram.Text(s, 10).Overlay(diagram.Circle(1).Tooltip(s)).Describe(s, s).Link(`https://example.com/?a=1&b="2"`)
		found := parse(t, rendertest.Bytes(t, d, render.SVG))
		for _, got := range []string{found["text"][0], found["title"][0], found["title"][1], found["desc"][0], found["@aria-label"][0]} {
			if !strings.HasPrefix(got, want) || s == want && got != want {
				t.Errorf("%q became %q", s, got)
			}
		}
		if got := found["@href"]; !slices.Equal(got, []string{`https://example.com/?a=1&b="2"`}) {
			t.Errorf("the links are %q", got)
		}
		if page := string(rendertest.Bytes(t, d, render.HTML)); strings.Contains(page, "</script") || strings.Contains(page, "<?xml") {
			t.Errorf("the page is %s", page)
		}
	}
}

func TestDocument(t *testing.T) {
	found := parse(t, rendertest.Bytes(t, rendertest.Page(30, 20.5,
		display.Item{Rects: make([]display.Rect, 3), Keys: []int{4, 5, 6}, Tips: []string{"a", "", "two\nlines"}},
		display.Item{Dots: make([]display.Dot, 1), Keys: []int{7}},
	), render.SVG))
	for name, want := range map[string][]string{
		"@viewBox": {"0 0 30 20.5"}, "@role": {"img"}, "@font-family": {"Liberation Sans, Arial, Helvetica, Arimo, Nimbus Sans, sans-serif"},
		"@data-mark": {"4", "5", "6", "7"}, "title": {"a", "two\nlines"}, "@id": nil, "style": nil,
	} {
		if !slices.Equal(found[name], want) {
			t.Errorf("%s: got %q, want %q", name, found[name], want)
		}
	}
}

func TestViewersAgreeWithThePNG(t *testing.T) {
	d := rendertest.Shapes(0x80).Above(rendertest.Bars(20).Scale(0.5).Rotate(0.3))
	for name, view := range viewers {
		t.Run(name, func(t *testing.T) { rendertest.Alike(t, view(t, d), image.Point{}, d, 1, 0.12) })
	}
}

// inked returns the first and the last column of an area that have dark pixels.
func inked(img image.Image, area image.Rectangle) (left, right int) {
	left = area.Max.X
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if color.GrayModel.Convert(img.At(x, y)).(color.Gray).Y < 0xa0 {
				left, right = min(left, x), max(right, x)
			}
		}
	}
	return left, right
}

func TestRightToLeftOrderAndAnchors(t *testing.T) {
	var lines []display.Item
	for i, anchor := range []display.Anchor{display.Left, display.Middle, display.Right} {
		lines = append(lines, rendertest.Text("שלום 12......", 250, float64(50*i+40), 30, anchor))
	}
	for name, view := range viewers {
		t.Run(name, func(t *testing.T) {
			img := view(t, rendertest.Page(500, 150, lines...))
			for i := range lines {
				left, right := inked(img, image.Rect(0, 50*i, 500, 50*i+50))
				if at := left + i*(right-left)/2; at < 244 || at > 256 {
					t.Errorf("anchor %d is at %d, want 250", i, at)
				}
				// The full stops end the text, so they are on the left, under nothing.
				if tall, _ := inked(img, image.Rect(0, 50*i, 500, 50*i+32)); tall < left+40 {
					t.Errorf("line %d starts at %d, and its letters at %d", i, left, tall)
				}
			}
		})
	}
}

func TestDarkStackHasNoPaleJoins(t *testing.T) {
	stack := display.Item{
		Rects: []display.Rect{{X1: 40, Y1: 33}, {Y0: 33, X1: 40, Y1: 67}, {Y0: 67, X1: 40, Y1: 100}},
		Fills: []color.NRGBA{{R: 30, A: 0xff}, {G: 30, A: 0xff}, {B: 30, A: 0xff}},
	}
	path := rendertest.File(t, "a.svg", rendertest.Bytes(t, rendertest.Page(40, 100, stack), render.SVG))
	img := rendertest.Decode(t, rendertest.Run(t, "rsvg-convert", "--zoom=1.5", path))
	for y := range 150 {
		if r, g, b, _ := img.At(30, y).RGBA(); max(r, g, b)>>8 > 30 {
			t.Errorf("row %d is %v", y, img.At(30, y))
		}
	}
}

func TestBarsThinnerThanAHundredthOfAPixelShow(t *testing.T) {
	bars := display.Item{Paint: display.Paint{Fill: rendertest.Ink}}
	for i := range 20_000 {
		bars.Rects = append(bars.Rects, display.Rect{X0: float64(i) * 0.004, X1: float64(i)*0.004 + 0.003, Y1: 9})
	}
	svg := rendertest.Bytes(t, rendertest.Page(80, 9, bars), render.SVG)
	if got := bytes.Count(svg, []byte("h0.003v9")); got != 20_000 {
		t.Errorf("%d bars have their width", got)
	}
}

func TestVeryLongPathsLoad(t *testing.T) {
	// As one attribute, these points would take more than libxml2's 10 MB.
	const n = 900_000
	var area display.Path
	area.MoveTo(100, 390)
	for i := range n {
		area.LineTo(100+700*float64(i)/n, 200+90*math.Sin(float64(i)/40_000))
	}
	area.LineTo(800, 390)
	area.Close()
	area.AppendSector(display.Sector{X: 450, Y: 340, R0: 20, R1: 40, A1: 2 * math.Pi})
	for name, it := range map[string]display.Item{
		"upright": {Paint: display.Paint{Fill: rendertest.Blue, Stroke: rendertest.Red, Width: 4}, Path: &area},
		"turned":  {Paint: display.Paint{Fill: rendertest.Blue}, Path: area.Mapped(display.Matrix{0, 1, 1, 0, 0, 0})},
	} {
		d := rendertest.Page(820, 820, it)
		t.Run(name, func(t *testing.T) { rendertest.Alike(t, viewers["rsvg-convert"](t, d), image.Point{}, d, 1, 0.12) })
	}
}

func TestTwoPicturesOnOnePage(t *testing.T) {
	first, second := rendertest.Shapes(0x80), rendertest.Bars(20).Size(500, 300)
	inline := func(d diagram.Diagram) []byte {
		return regexp.MustCompile(`(?s)<svg.*`).Find(rendertest.Bytes(t, d, render.SVG))
	}
	page := slices.Concat([]byte(`<!DOCTYPE html><meta charset="utf-8"><style>svg{display:block}</style><body style="margin:0">`), inline(first), inline(second))
	img := rendertest.Chromium(t, rendertest.File(t, "a.html", page))
	rendertest.Alike(t, img, image.Point{}, first, 1, 0.12)
	rendertest.Alike(t, img, image.Pt(0, 400), second, 1, 0.12)
}

func TestHTMLShowsThePicture(t *testing.T) {
	d := rendertest.Shapes(0x80)
	img := rendertest.Chromium(t, rendertest.File(t, "a.html", rendertest.Bytes(t, d, render.HTML)))
	rendertest.Alike(t, img, image.Pt((img.Bounds().Dx()-600)/2, 16), d, 1, 0.12)
}

func TestSVGAllocatesNothingPerShape(t *testing.T) {
	for _, d := range []diagram.Diagram{rendertest.Bars(20), rendertest.Bars(10_000), rendertest.Dots(10_000, 0x80)} {
		if got := testing.AllocsPerRun(20, func() { _ = render.Write(io.Discard, d, render.SVG) }); got > 20 {
			t.Errorf("%v allocations", got)
		}
	}
}
