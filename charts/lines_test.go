package charts_test

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"html"
	"image"
	"image/color"
	"image/png"
	"math"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
	_ "time/tzdata" // so that the zones below exist on any machine

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

func drawingOf[D any](t *testing.T, c charts.Chart[D]) *guide.Drawing {
	t.Helper()
	d, err := c.Draw()
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func bytesOf[D any](t *testing.T, c charts.Chart[D], f render.Format) []byte {
	t.Helper()
	var b bytes.Buffer
	if err := c.Write(&b, f); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

var svgText = regexp.MustCompile(`<text[^>]*>([^<]*)`)

func wordsOf[D any](t *testing.T, c charts.Chart[D]) []string {
	t.Helper()
	var words []string
	for _, m := range svgText.FindAllSubmatch(bytesOf(t, c, render.SVG), -1) {
		words = append(words, html.UnescapeString(string(m[1])))
	}
	return words
}

func wantWords[D any](t *testing.T, c charts.Chart[D], want ...string) {
	t.Helper()
	words := wordsOf(t, c)
	for _, w := range want {
		if !slices.Contains(words, w) {
			t.Errorf("the picture has the texts %q, want %q among them", words, w)
		}
	}
}

// redAt draws c in red, and returns a test for ink within a pixel of two values.
func redAt[D any](t *testing.T, c charts.Chart[D]) func(x, y scale.Value) bool {
	t.Helper()
	c = c.Color(color.NRGBA{R: 255, A: 255})
	img, err := png.Decode(bytes.NewReader(bytesOf(t, c, render.PNG)))
	if err != nil {
		t.Fatal(err)
	}
	region, _ := drawingOf(t, c).Region(0)
	return func(x, y scale.Value) bool {
		p, ok := region.Project(x, y)
		return ok && redNear(img, p)
	}
}

func redNear(img image.Image, p diagram.Point) bool {
	for i := range 9 {
		r, g, _, _ := img.At(int(p.X)+i%3-1, img.Bounds().Dy()-int(p.Y)+i/3-1).RGBA()
		if r > 0xc000 && g < 0x8000 {
			return true
		}
	}
	return false
}

func lineOf(ys ...float64) charts.Chart[charts.Point] {
	xs := make([]float64, len(ys))
	for i := range xs {
		xs[i] = float64(i + 1)
	}
	return charts.Line(xs, ys)
}

func scalesOf[D any](t *testing.T, c charts.Chart[D]) (x, y scale.Scale) {
	t.Helper()
	region, ok := drawingOf(t, c).Region(0)
	if !ok {
		t.Fatal("the first mark has no region")
	}
	return region.Scales()
}

func TestValueAxesAreRounded(t *testing.T) {
	for top, want := range map[float64]float64{365: 400, 66.04: 70} {
		for name, c := range map[string]charts.Chart[any]{"line": lineOf(0, top).Any(), "bars": charts.Bar([]float64{top, 1}).Any()} {
			_, y := scalesOf(t, c)
			if from, to := y.Bounds(); from.Float() != 0 || to.Float() != want {
				t.Errorf("%s from 0 to %v: the axis runs from %v to %v, want 0 to %v", name, top, from, to, want)
			}
		}
	}
}

func TestLevelLineGetsAWiderRange(t *testing.T) {
	for _, ys := range [][]float64{{3, 3, 3}, {99.99999999999996, 100}} {
		places := drawingOf(t, lineOf(ys...)).Places()
		if rise := places[1].Center.Y - places[0].Center.Y; !(math.Abs(rise) < 1e-6) {
			t.Errorf("%v: the line rises by %v pixels", ys, rise)
		}
		_, y := scalesOf(t, lineOf(ys...))
		if at := y.Project(scale.Num(ys[0])); !(0.25 < at && at < 0.75) {
			t.Errorf("%v: the line is at %v of the axis, want it near the middle", ys, at)
		}
		if !redAt(t, lineOf(ys...))(scale.Num(1.5), scale.Num(ys[0])) {
			t.Errorf("%v: the line is not drawn", ys)
		}
	}
}

func TestMissingValuesBreakALine(t *testing.T) {
	line := lineOf(1, 2, math.NaN(), 4, math.NaN(), 6, 7)
	red := redAt(t, line)
	for at, want := range map[float64]bool{1.5: true, 2.5: false, 3: false, 3.5: false, 4: true, 4.5: false, 5.5: false, 6.5: true} {
		if got := red(scale.Num(at), scale.Num(at)); got != want {
			t.Errorf("ink at %v is %v, want %v", at, got, want)
		}
	}
	if got := line.Warnings(); len(got) != 2 || bytes.Contains(bytesOf(t, line, render.SVG), []byte("NaN")) {
		t.Errorf("the warnings are %q, want two and no NaN in the picture", got)
	}
}

func jumpingLine() charts.Chart[charts.Point] {
	ys := make([]float64, 5000)
	for i := range ys {
		ys[i] = float64(i % 2 * 1000)
	}
	return lineOf(ys...)
}

func TestDenseLineKeepsItsPeaks(t *testing.T) {
	red := redAt(t, jumpingLine())
	for x := 100.0; x < 5000; x += 100 {
		if !red(scale.Num(x), scale.Num(2)) || !red(scale.Num(x), scale.Num(998)) {
			t.Fatalf("at x = %v the line does not reach both 0 and 1000", x)
		}
	}
	spike := make([]float64, 50_000)
	spike[31_337] = 1000
	if !redAt(t, lineOf(spike...))(scale.Num(31_338), scale.Num(998)) {
		t.Error("one peak among 50,000 points is lost")
	}
}

func BenchmarkJumpingLinePNG(b *testing.B) {
	line := jumpingLine()
	for b.Loop() {
		discard(b, line, render.PNG)
	}
}

func TestTicksOfALineAreClean(t *testing.T) {
	ticks := func(from, to float64) []string { return wordsOf(t, lineOf(from, to).XAxis(axis.At(axis.None))) }
	clean := regexp.MustCompile(`^(0|−?0\.[1-9])$`)
	for _, words := range [][]string{ticks(-0.65, 0.65), ticks(0, 0.5)} {
		if !slices.Contains(words, "0") || slices.ContainsFunc(words, func(w string) bool { return !clean.MatchString(w) }) {
			t.Errorf("the ticks are %q, want 0 and tenths", words)
		}
	}
	narrow := ticks(0.005, 0.00504)
	if len(narrow) < 2 || len(slices.Compact(slices.Sorted(slices.Values(narrow)))) != len(narrow) {
		t.Errorf("the ticks are %q, want all different", narrow)
	}
}

// overMidnight runs for six hours around the start of 5 March 2020 in UTC.
func overMidnight() charts.Chart[charts.Reading] {
	return charts.TimeSeries([]time.Time{march(5).Add(-3 * time.Hour).Local(), march(5).Add(3 * time.Hour).Local()}, []float64{1, 2})
}

func TestTimeAxisIgnoresTheLocalZone(t *testing.T) {
	digest := fmt.Sprintf("%x", sha256.Sum256(bytesOf(t, overMidnight(), render.SVG)))
	const inChild = "ORIGAMI_TEST_ZONE_CHILD"
	if os.Getenv(inChild) != "" {
		fmt.Println(digest)
		return
	}
	for _, zone := range []string{"America/Los_Angeles", "Asia/Kathmandu"} {
		child := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), inChild+"=1", "TZ="+zone)
		if out, err := child.Output(); err != nil || !strings.Contains(string(out), digest) {
			t.Errorf("under TZ=%s the picture's digest is %s, want %s; %v", zone, out, digest, err)
		}
	}
}

func TestTimeAxisHasCalendarTicksInItsZone(t *testing.T) {
	tokyo, err := time.LoadLocation("Asia/Tokyo")
	if err != nil {
		t.Fatal(err)
	}
	wantWords(t, overMidnight(), "22:00", "02:00")
	wantWords(t, overMidnight().XAxis(axis.Zone(tokyo)), "08:00", "10:00")
	decade := charts.TimeSeries([]time.Time{march(1).AddDate(-10, 0, 0), march(1)}, []float64{1, 2})
	wantWords(t, decade, "2012", "2016", "2020")
}

func TestPolarLineIsARadarChart(t *testing.T) {
	c, n := scale.Cat, scale.Num
	radar := dotsAt(c("a"), n(4), c("b"), n(2), c("c"), n(4), c("d"), n(1)).AsLine().Polar()
	wantWords(t, radar, "a", "b", "c", "d")
	d := drawingOf(t, radar)
	region, _ := d.Region(0)
	centre, _ := region.Project(c("a"), n(0))
	var first complex128
	for i, turned := range []complex128{1, .5i, -1, -.25i} {
		p := d.Places()[i].Center
		spoke := complex(p.X-centre.X, p.Y-centre.Y)
		if i == 0 {
			first = spoke
		}
		if off := spoke/first - turned; !(math.Hypot(real(off), imag(off)) < 1e-6) {
			t.Errorf("spoke %d is %v times the first, want %v", i, spoke/first, turned)
		}
	}

	img, err := png.Decode(bytes.NewReader(bytesOf(t, radar.Color(color.NRGBA{R: 255, A: 255}), render.PNG)))
	a, z := d.Places()[0].Center, d.Places()[3].Center
	if err != nil || !redNear(img, diagram.Point{X: (a.X + z.X) / 2, Y: (a.Y + z.Y) / 2}) {
		t.Errorf("no straight line joins the last point to the first; %v", err)
	}
}
