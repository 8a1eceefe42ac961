package guide_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"image"
	"image/png"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/flat"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/render"
)

// picture is a drawn chart, opened for inspection.
type picture struct {
	*guide.Drawing
	page *display.Page
}

type drawable interface {
	Draw() (*guide.Drawing, error)
}

// fataler is a testing.T or a rapid.T.
type fataler interface {
	Helper()
	Fatalf(format string, args ...any)
}

// draw draws a chart, and checks what must hold of every picture.
func draw(t fataler, c drawable) picture {
	t.Helper()
	d, err := c.Draw()
	if err != nil {
		t.Fatalf("Draw: %v", err)
	}
	return inspect(t, d)
}

func inspect(t fataler, d *guide.Drawing) picture {
	t.Helper()
	page, err := flat.Page(d.Diagram())
	if err != nil {
		t.Fatalf("Page: %v", err)
	}
	p := picture{d, page}
	p.checkTextsApart(t)
	p.checkInkInside(t)
	decoder := xml.NewDecoder(bytes.NewReader(p.bytes(t, render.SVG)))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return p
		} else if err != nil {
			t.Fatalf("the SVG does not parse: %v", err)
		}
		start, _ := token.(xml.StartElement)
		for _, a := range start.Attr {
			if a.Name.Local != "aria-label" && (strings.Contains(a.Value, "NaN") || strings.Contains(a.Value, "Inf")) {
				t.Fatalf("the SVG has %s=%q", a.Name.Local, a.Value)
			}
		}
	}
}

func (p picture) bytes(t fataler, f render.Format) []byte {
	t.Helper()
	var b bytes.Buffer
	if err := render.Write(&b, p.Diagram(), f); err != nil {
		t.Fatalf("Write: %v", err)
	}
	return b.Bytes()
}

func (p picture) image(t fataler) image.Image {
	t.Helper()
	img, err := png.Decode(bytes.NewReader(p.bytes(t, render.PNG)))
	if err != nil {
		t.Fatalf("the PNG does not decode: %v", err)
	}
	return img
}

func (p picture) texts() (texts []*display.Text) {
	for _, it := range p.page.Items {
		if it.Text != nil {
			texts = append(texts, it.Text)
		}
	}
	return texts
}

func (p picture) words() []string {
	return lo.Map(p.texts(), func(t *display.Text, _ int) string { return t.String })
}

// text returns the one text that says s.
func (p picture) text(t fataler, s string) *display.Text {
	t.Helper()
	found := lo.Filter(p.texts(), func(text *display.Text, _ int) bool { return text.String == s })
	if len(found) != 1 {
		t.Fatalf("%q is written %d times, among %q", s, len(found), p.words())
	}
	return found[0]
}

func (p picture) says(t fataler, want ...string) {
	t.Helper()
	if missing, _ := lo.Difference(want, p.words()); len(missing) > 0 {
		t.Fatalf("%q is not written; there is %q", missing, p.words())
	}
}

func (p picture) warns(t fataler, part string) {
	t.Helper()
	if !strings.Contains(strings.Join(p.Warnings(), "\n"), part) {
		t.Fatalf("no warning has %q: %q", part, p.Warnings())
	}
}

// valuesOf returns the values at the lower and the upper edge of the ith mark.
func (p picture) valuesOf(i int) (low, high float64) {
	r, _ := p.Region(i)
	b := p.Places()[i].Bounds
	_, y0 := r.Unproject(b.Min)
	_, y1 := r.Unproject(b.Max)
	return y0.Float(), y1.Float()
}

func near(t fataler, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Fatalf("%s is %v, want %v within %v", what, got, want, tolerance)
	}
}

func corners(t *display.Text) (quad [4]display.Point) {
	m := t.Face.Measure(t.String)
	left := -m.Width * float64(t.Anchor) / 2
	sin, cos := math.Sincos(t.Angle)
	for i, c := range [4][2]float64{{left, -m.Ascent}, {left + m.Width, -m.Ascent}, {left + m.Width, m.Descent}, {left, m.Descent}} {
		quad[i] = display.Point{X: t.X + c[0]*cos + c[1]*sin, Y: t.Y - c[0]*sin + c[1]*cos}
	}
	return quad
}

// overlap projects two texts on the directions of their sides.
func overlap(a, b [4]display.Point, angles ...float64) bool {
	for _, angle := range angles {
		for _, turn := range []float64{0, math.Pi / 2} {
			sin, cos := math.Sincos(angle + turn)
			along := func(q display.Point, _ int) float64 { return q.X*cos - q.Y*sin }
			pa, pb := lo.Map(a[:], along), lo.Map(b[:], along)
			if slices.Max(pa) <= slices.Min(pb)+1e-6 || slices.Max(pb) <= slices.Min(pa)+1e-6 {
				return false
			}
		}
	}
	return true
}

func (p picture) checkTextsApart(t fataler) {
	t.Helper()
	texts := p.texts()
	quads := lo.Map(texts, func(t *display.Text, _ int) [4]display.Point { return corners(t) })
	for i, a := range texts {
		for j, b := range texts[:i] {
			if overlap(quads[i], quads[j], a.Angle, b.Angle) {
				t.Fatalf("%q at %v overlaps %q at %v", a.String, quads[i], b.String, quads[j])
			}
		}
	}
}

func (p picture) checkInkInside(t fataler) {
	t.Helper()
	for _, it := range p.page.Items {
		// Dots and lines are sized in pixels, of which a tiny picture has too few.
		if min(p.page.Width, p.page.Height) < 60 && (it.Path != nil || it.Dots != nil) {
			continue
		}
		// A stroke in the ground's colour leaves no ink.
		reach := lo.Ternary(it.Stroke.A > 0 && it.Stroke != p.page.Background, it.Width/2, 0)
		check := func(x, y, r float64) {
			r += reach - 1e-6
			if !(r <= x && x <= p.page.Width-r && r <= y && y <= p.page.Height-r) {
				t.Fatalf("ink at (%v, %v), radius %v, is outside the picture of %v x %v: %v", x, y, r, p.page.Width, p.page.Height, it)
			}
		}
		for _, r := range it.Rects {
			check(r.X0, r.Y0, 0)
			check(r.X1, r.Y1, 0)
		}
		for _, d := range it.Dots {
			check(d.X, d.Y, d.R)
		}
		for _, s := range it.Sectors {
			for k := 0.0; k <= 16; k++ {
				q := s.At(s.R1, s.A0+(s.A1-s.A0)*k/16)
				check(q.X, q.Y, 0)
			}
		}
		if it.Text != nil {
			for _, q := range corners(it.Text) {
				check(q.X, q.Y, 0)
			}
		}
		if it.Path != nil {
			for _, points := range it.Path.Steps() {
				if n := len(points); n > 0 {
					check(points[n-1].X, points[n-1].Y, 0)
				}
			}
		}
	}
}

func bars(values ...float64) charts.Chart[float64] { return charts.Bar(values) }

func pie(values ...float64) charts.Chart[float64] { return charts.Pie(values) }

// numbered returns n rising bars, labelled by a format.
func numbered(n int, format string) charts.Chart[float64] {
	return charts.Bar(lo.RangeFrom(1.0, n)).Label(lo.Times(n, func(i int) string { return fmt.Sprintf(format, i) })...)
}

var (
	classes = []string{"1st", "2nd", "3rd", "Crew"}
	aboard  = bars(325, 285, 706, 885).Label(classes...)
	saved   = bars(203, 118, 178, 212).Label(classes...).Name("Survived")
	lost    = bars(122, 167, 528, 673).Label(classes...).Name("Died")
)

func bySex(m mark.Mark[float64]) charts.Chart[float64] {
	return bars(0.6*m.Value(), 0.4*m.Value()).Label("Male", "Female")
}
