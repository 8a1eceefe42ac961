package charts_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/transform/axis"
)

func sameValue(a, b scale.Value) bool {
	return a.WithFloat(0) == b.WithFloat(0) && math.Abs(a.Float()-b.Float()) <= 1e-9*max(1, math.Abs(b.Float()))
}

// taggedCharts each hold three points under a tag, as their last marks.
func taggedCharts() map[string]charts.Chart[charts.Point] {
	c, n := scale.CatAt, scale.Num
	dots := dotsAt(n(10), n(2), n(15), n(600), n(30), n(40)).Tag("here")
	named := dotsAt(c("a", .5), n(3).In("kg"), c("b", .2), n(1).In("kg"), c("c", .9), n(2).In("kg")).Tag("here")
	timed := dotsAt(scale.Time(march(1)), n(1), scale.Time(march(9)), n(3), scale.Time(march(20)), n(2)).Tag("here")
	outer := dotsAt(n(0), c("top", .5), n(100), c("bottom", .5))
	nested := dots.NestX(n(20), n(70)).NestY(c("bottom", 0), c("bottom", 1))
	around := dots.XAxis(axis.Domain(0, 40))
	return map[string]charts.Chart[charts.Point]{
		"plain":          dots,
		"categories":     named,
		"times":          timed,
		"log":            dots.XAxis(axis.Log()).YAxis(axis.Log()),
		"backwards":      dots.XAxis(axis.Domain(40, 0)),
		"transposed":     named.Reorient(),
		"turned":         dots.RotRight(),
		"padded":         dots.Pad(10, 20, 30, 40),
		"second panel":   outer.NextTo(dots),
		"second axis":    rising().Overlay(dots.SecondAxis()),
		"nest in y":      outer.Overlay(dots.NestY(c("top", 0), c("top", 1))),
		"nest in both":   outer.Overlay(nested),
		"nest in a nest": rising().Overlay(outer.Overlay(nested).NestX(n(10), n(25)).NestY(n(3), n(6))),
		"log in a nest":  outer.Overlay(dots.YAxis(axis.Log()).NestY(c("top", 0), c("top", 1))),
		"polar":          around.Polar(),
		"radar":          named.Polar(),
		"polar log":      around.YAxis(axis.Log()).Polar().Donut(.2),
		"equal area":     around.Polar().EqualArea().Donut(.3),
		"polar turned":   around.Polar().RotRight(),
		"polar panel":    outer.Above(around.Polar()),
		"nest in polar":  outer.Overlay(dots.NestY(c("top", 0), c("top", 1))).XAxis(axis.Domain(0, 120)).Polar(),
		"panel in polar": outer.Overlay(nested).XAxis(axis.Domain(0, 120)).Polar(),
	}
}

func TestProjectAndUnprojectAreInverse(t *testing.T) {
	for name, c := range taggedCharts() {
		t.Run(name, func(t *testing.T) {
			d := drawingOf(t, c)
			if len(d.Tagged()) != 1 || d.Tagged()[0].Tag != "here" {
				t.Fatalf("the tagged regions are %v, want one", d.Tagged())
			}
			region, marks := d.Tagged()[0], slices.Collect(c.Marks())
			for i := len(marks) - 3; i < len(marks); i++ {
				m, drawn := marks[i], d.Places()[i].Center
				p, ok := region.Project(m.X(), m.Y())
				if !ok || !(math.Hypot(p.X-drawn.X, p.Y-drawn.Y) < 1e-6) {
					t.Errorf("%v projects to %v and is drawn at %v", m, p, drawn)
				}
				if x, y := region.Unproject(drawn); !sameValue(x, m.X()) || !sameValue(y, m.Y()) {
					t.Errorf("%v is drawn at %v, which unprojects to (%v, %v)", m, drawn, x, y)
				}
			}

			inside, box := 0, region.Bounds()
			rapid.Check(t, func(t *rapid.T) {
				at := func(from, to float64) float64 {
					return from + (to-from)*(float64(rapid.IntRange(0, 99).Draw(t, "per cent"))+.3)/100
				}
				p := diagram.Point{X: at(box.Min.X, box.Max.X), Y: at(box.Min.Y, box.Max.Y)}
				if !region.Contains(p) {
					return
				}
				inside++
				x, y := region.Unproject(p)
				if back, ok := region.Project(x, y); !ok || !(math.Hypot(back.X-p.X, back.Y-p.Y) < 1e-4) {
					t.Fatalf("%v unprojects to (%v, %v), which projects to %v", p, x, y, back)
				}
			})
			if inside == 0 {
				t.Error("no point is in the region")
			}
		})
	}
}

func TestAxesGoOnAnySide(t *testing.T) {
	plot := func(x, y axis.Side) (diagram.Box, int) {
		c := charts.Line([]float64{0, 77}, []float64{0, 50_000}).XAxis(axis.At(x), axis.Domain(0, 80)).YAxis(axis.At(y))
		region, _ := drawingOf(t, c).Region(0)
		return region.Bounds(), len(wordsOf(t, c))
	}
	near, once := plot(axis.Near, axis.Near)
	far, _ := plot(axis.Far, axis.Far)
	if !(far.Min.X < near.Min.X && far.Max.X < near.Max.X && far.Min.Y < near.Min.Y && far.Max.Y < near.Max.Y) {
		t.Errorf("the plot is at %v with near axes and at %v with far ones, want it to make way", near, far)
	}
	_, twice := plot(axis.Both, axis.Both)
	if _, never := plot(axis.None, axis.None); once == 0 || twice != 2*once || never != 0 {
		t.Errorf("there are %d, %d and %d labels on no, one and both sides", never, once, twice)
	}
}

func TestPadShrinksByPixels(t *testing.T) {
	bounds := func(c charts.Chart[string]) diagram.Box { return drawingOf(t, c).Places()[0].Bounds }
	// Without axes, since the labels at their ends would use the padding as their margin.
	square := charts.Of(mark.Rect("", scale.Num(0), scale.Num(0), scale.Num(1), scale.Num(1))).
		XAxis(axis.At(axis.None)).YAxis(axis.At(axis.None))
	a, b := bounds(square), bounds(square.Pad(1, 2, 30, 40))
	got := corners{a.Max.Y - b.Max.Y, a.Max.X - b.Max.X, b.Min.Y - a.Min.Y, b.Min.X - a.Min.X}
	for i, want := range (corners{1, 2, 30, 40}) {
		if !(math.Abs(got[i]-want) < 1e-6) {
			t.Fatalf("the sides moved in by %v, want 1, 2, 30 and 40", got)
		}
	}
}

func TestSeriesAndScalesHaveLegends(t *testing.T) {
	wantWords(t, charts.LinesFrom(rainfalls, rainfall.when, rainfall.amount, rainfall.where).Title("Rain"), "Rain", "Ayr", "Wick")
	y := func(m mark.Mark[charts.Point]) float64 { return m.Data.Y }
	dots := rising().AsPoints().XAxis(axis.At(axis.None)).YAxis(axis.At(axis.None))
	wantWords(t, dots.ColorBy(y, transform.Ramp{Title: "Heat"}), "Heat", "2", "6")
	wantWords(t, dots.SizeBy(y, "Weight", 12), "Weight")
}
