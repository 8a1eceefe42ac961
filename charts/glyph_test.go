package charts_test

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

var (
	glyphRed   = color.NRGBA{R: 0xff, A: 0xff}
	glyphGreen = color.NRGBA{G: 0xff, A: 0xff}
	glyphBlue  = color.NRGBA{B: 0xff, A: 0xff}
)

// pennant is a custom mark: a square whose upper half is red, and whose lower half
// has no colour of its own.
type pennant struct{}

func (pennant) Diagram() diagram.Diagram {
	return diagram.Rectangle(6, 3).Fill(glyphRed).Above(diagram.Rectangle(6, 3))
}

// endless is a circular definition.
type endless struct{}

func (e endless) Diagram() diagram.Diagram { return diagram.Overlay(diagram.Circle(1), e) }

// glyphPixels is a rendered picture, read with y upward as diagrams have it.
type glyphPixels struct{ image.Image }

func glyphPicture(t *testing.T, d diagram.Diagram) glyphPixels {
	t.Helper()
	var b bytes.Buffer
	if err := render.Write(&b, d, render.PNG); err != nil {
		t.Fatal(err)
	}
	img, err := png.Decode(&b)
	if err != nil {
		t.Fatal(err)
	}
	return glyphPixels{img}
}

// patch returns the box around the pixels of a colour within a box, and their count.
func (p glyphPixels) patch(c color.NRGBA, within diagram.Box) (box diagram.Box, area float64) {
	box = diagram.Box{Min: diagram.Pt(math.Inf(1), math.Inf(1)), Max: diagram.Pt(math.Inf(-1), math.Inf(-1))}
	for y := math.Floor(within.Min.Y); y < within.Max.Y; y++ {
		for x := math.Floor(within.Min.X); x < within.Max.X; x++ {
			if color.NRGBAModel.Convert(p.At(int(x), p.Bounds().Dy()-1-int(y))) == c {
				box.Min, box.Max = diagram.Pt(min(box.Min.X, x), min(box.Min.Y, y)), diagram.Pt(max(box.Max.X, x+1), max(box.Max.Y, y+1))
				area++
			}
		}
	}
	return box, area
}

func (p glyphPixels) whole() diagram.Box {
	return diagram.Box{Max: diagram.Pt(float64(p.Bounds().Dx()), float64(p.Bounds().Dy()))}
}

func glyphDraw[D any](t *testing.T, c charts.Chart[D]) (*guide.Drawing, glyphPixels) {
	t.Helper()
	d := drawingOf(t, c)
	return d, glyphPicture(t, d.Diagram())
}

func glyphBox(p diagram.Point, left, below, right, above float64) diagram.Box {
	return diagram.Box{Min: diagram.Pt(p.X-left, p.Y-below), Max: diagram.Pt(p.X+right, p.Y+above)}
}

// glyphWantBox allows for the pixels that an edge only partly covers.
func glyphWantBox(t *testing.T, what string, got, want diagram.Box) {
	t.Helper()
	off := max(math.Abs(got.Min.X-want.Min.X), math.Abs(got.Min.Y-want.Min.Y), math.Abs(got.Max.X-want.Max.X), math.Abs(got.Max.Y-want.Max.Y))
	if !(off <= 1.5) {
		t.Errorf("%s is at %.1f, want %.1f", what, got, want)
	}
}

func glyphScatter(g diagram.Mark, radius float64) charts.Chart[charts.Point] {
	return charts.Scatter([]float64{1, 3}, []float64{1, 3}).XAxis(axis.Domain(0, 4)).YAxis(axis.Domain(0, 4)).
		Map(func(m mark.Mark[charts.Point]) mark.Mark[charts.Point] { return m.WithGlyph(g).WithSize(radius) })
}

func TestGlyphOfACustomMark(t *testing.T) {
	d, pixels := glyphDraw(t, glyphScatter(pennant{}, 20).Color(glyphBlue))
	for _, p := range d.Places() {
		around := glyphBox(p.Center, 40, 40, 40, 40)
		upper, _ := pixels.patch(glyphRed, around)
		lower, _ := pixels.patch(glyphBlue, around)
		glyphWantBox(t, "the half with its own colour", upper, glyphBox(p.Center, 20, 0, 20, 20))
		glyphWantBox(t, "the half with the mark's colour", lower, glyphBox(p.Center, 20, 20, 20, 0))
	}
}

func TestGlyphOfAWholeChart(t *testing.T) {
	pie := charts.Pie([]float64{1, 3}).Colors(glyphRed, glyphGreen)
	d, pixels := glyphDraw(t, glyphScatter(pie, 40))
	for _, p := range d.Places() {
		around := glyphBox(p.Center, 60, 60, 60, 60)
		_, small := pixels.patch(glyphRed, around)
		disc, large := pixels.patch(glyphGreen, around)
		glyphWantBox(t, "the pie", disc, glyphBox(p.Center, 40, 40, 40, 40))
		if share := small / (small + large); !(math.Abs(share-0.25) < 0.02) {
			t.Errorf("the first slice covers %.3f of the pie, want 0.25", share)
		}
	}
}

func TestGlyphInABar(t *testing.T) {
	for name, g := range map[string]diagram.Mark{"custom mark": pennant{}, "chart": charts.Pie([]float64{1}).Color(glyphRed)} {
		bars := charts.Bar([]float64{4, 1}).Color(glyphBlue).Size(300, 400).
			Map(func(m mark.Mark[float64]) mark.Mark[float64] { return m.WithGlyph(g) })
		d, pixels := glyphDraw(t, bars)
		_, everywhere := pixels.patch(glyphRed, pixels.whole())
		var inBars float64
		for i, p := range d.Places() {
			box, area := pixels.patch(glyphRed, p.Bounds)
			if room := min(p.Bounds.Width(), p.Bounds.Height()); !(box.Width() > 0.7*room && math.Abs((box.Min.X+box.Max.X)/2-p.Center.X) < 1.5) {
				t.Errorf("%s: it is at %.1f, and does not fill the middle of bar %d at %.1f", name, box, i, p.Bounds)
			}
			inBars += area
		}
		if inBars != everywhere {
			t.Errorf("%s: %v of its %v pixels are inside the bars", name, inBars, everywhere)
		}
	}
}

func TestGlyphErrors(t *testing.T) {
	for want, g := range map[string]diagram.Mark{"negative values": charts.Pie([]float64{1, -1}), "circular": endless{}} {
		if err := glyphScatter(g, 10).Write(&bytes.Buffer{}, render.SVG); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want one with %q", err, want)
		}
	}
}

func TestChartAsADiagram(t *testing.T) {
	chart := charts.Bar([]float64{1, 2}).Colors(glyphRed, glyphGreen).Size(400, 300)
	d, _ := glyphDraw(t, chart)
	bar := d.Places()[1].Bounds
	if got := chart.Diagram().Bounds(); got != (diagram.Box{Max: diagram.Pt(400, 300)}) {
		t.Errorf("the envelope is %v, want the chart's size", got)
	}

	// Each picture is framed by a blue ground, which shows where its origin is.
	for name, c := range map[string]struct {
		d    diagram.Diagram
		want diagram.Box
	}{
		"turned": {chart.Diagram().Rotate(math.Pi / 2), diagram.Box{Min: diagram.Pt(-bar.Max.Y, bar.Min.X), Max: diagram.Pt(-bar.Min.Y, bar.Max.X)}},
		"scaled": {chart.Diagram().Scale(0.5), diagram.Box{Min: diagram.Pt(bar.Min.X/2, bar.Min.Y/2), Max: diagram.Pt(bar.Max.X/2, bar.Max.Y/2)}},
		"beside": {diagram.Circle(50).NextTo(chart), diagram.Box{Min: diagram.Pt(bar.Min.X+50, bar.Min.Y), Max: diagram.Pt(bar.Max.X+50, bar.Max.Y)}},
	} {
		pixels := glyphPicture(t, diagram.Rectangle(1000, 1000).Fill(glyphBlue).Overlay(c.d))
		ground, _ := pixels.patch(glyphBlue, pixels.whole())
		got, _ := pixels.patch(glyphGreen, pixels.whole())
		x, y := ground.Min.X+500, ground.Min.Y+500
		glyphWantBox(t, "the bar of the chart "+name, diagram.Box{Min: diagram.Pt(got.Min.X-x, got.Min.Y-y), Max: diagram.Pt(got.Max.X-x, got.Max.Y-y)}, c.want)
	}
}

func TestLinksBetweenCharts(t *testing.T) {
	left := charts.Bar([]float64{1, 4}).Label("a", "b").Colors(glyphRed, glyphGreen)
	right := charts.Bar([]float64{300}).Label("a").Color(glyphBlue).YAxis(axis.Domain(0, 1000))
	d, pixels := glyphDraw(t, left.NextTo(right))

	var tops []diagram.Point
	for i, want := range []struct {
		color color.NRGBA
		label string
		value float64
	}{{glyphRed, "a", 1}, {glyphGreen, "b", 4}, {glyphBlue, "a", 300}} {
		place := d.Places()[i]
		painted, _ := pixels.patch(want.color, pixels.whole())
		glyphWantBox(t, "a bar", painted, place.Bounds)

		region, _ := d.Region(i)
		top, ok := region.Project(scale.Cat(want.label), scale.Num(want.value))
		if !ok || math.Hypot(top.X-place.Center.X, top.Y-place.Bounds.Max.Y) > 1 || place.Color != want.color {
			t.Errorf("bar %d: its top projects to %v, and its place is %+v", i, top, place)
		}
		if x, y := region.Unproject(top); x.Category() != want.label || math.Abs(y.Float()-want.value) > 1e-6 {
			t.Errorf("bar %d: its top unprojects to %v, %v", i, x, y)
		}
		tops = append(tops, top)
	}
	region, _ := d.Region(2)
	if _, y := region.Scales(); y.Project(scale.Num(300)) != 0.3 {
		t.Errorf("the scale of the right chart puts 300 at %v, want 0.3", y.Project(scale.Num(300)))
	}

	magenta := color.NRGBA{R: 0xff, B: 0xff, A: 0xff}
	linked := glyphPicture(t, d.Diagram().Overlay(diagram.Trail([]diagram.Point{tops[0], tops[2]}, []float64{6, 6}).Fill(magenta)))
	link, _ := linked.patch(magenta, linked.whole())
	from, _ := linked.patch(glyphRed, linked.whole())
	to, _ := linked.patch(glyphBlue, linked.whole())
	if math.Abs(link.Min.X+3-(from.Min.X+from.Max.X)/2) > 2 || math.Abs(link.Max.X-3-(to.Min.X+to.Max.X)/2) > 2 || math.Abs(link.Max.Y-3-to.Max.Y) > 2 {
		t.Errorf("the link covers %v, and does not run from the top of %v to that of %v", link, from, to)
	}
}

func TestFaceShowsOnADarkFill(t *testing.T) {
	var buf bytes.Buffer
	if err := render.Write(&buf, diagram.Of(diagram.Face{}).Scale(100).Fill(color.Black), "png"); err != nil {
		t.Fatal(err)
	}
	img, err := png.Decode(&buf)
	if err != nil {
		t.Fatal(err)
	}
	middle := img.Bounds().Dx() / 2
	grey := func(right, down int) int {
		return int(color.GrayModel.Convert(img.At(middle+right, middle+down)).(color.Gray).Y)
	}
	if cheek, mouth := grey(50, 20), grey(0, 47); cheek-mouth < 100 {
		t.Errorf("the cheek is grey %d and the mouth %d", cheek, mouth)
	}
}
