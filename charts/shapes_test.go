package charts_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/layout"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/transform/axis"
	"github.com/origami-charts/origami/transform/choice"
	"github.com/origami-charts/origami/vis"
)

// corners are x0, x1, y0 and y1.
type corners [4]float64

func spot(x, y float64) corners { return corners{x, x, y, y} }

func laidOut[D any](t *testing.T, c charts.Chart[D]) []layout.Box[D] {
	t.Helper()
	boxes, err := c.Layout()
	if err != nil {
		t.Fatal(err)
	}
	return boxes
}

func wantCorners[D any](t *testing.T, c charts.Chart[D], want ...corners) {
	t.Helper()
	var got []corners
	for _, b := range laidOut(t, c) {
		got = append(got, corners{b.X0, b.X1, b.Y0, b.Y1})
	}
	near := func(a, b float64) bool { return math.Abs(a-b) < 1e-9 }
	if !slices.EqualFunc(got, want, func(a, b corners) bool { return slices.EqualFunc(a[:], b[:], near) }) {
		t.Errorf("the boxes are\n%.4v, want\n%.4v", got, want)
	}
}

func wantRefusal(t *testing.T, err error, words ...string) {
	t.Helper()
	for _, w := range words {
		if err == nil || !strings.Contains(err.Error(), w) {
			t.Errorf("the error is %v, want one with %q", err, w)
		}
	}
}

// dotsAt returns a point for each two values.
func dotsAt(xys ...scale.Value) charts.Chart[charts.Point] {
	var marks []mark.Mark[charts.Point]
	for xy := range slices.Chunk(xys, 2) {
		marks = append(marks, mark.Point(charts.Point{X: xy[0].Float(), Y: xy[1].Float()}, xy[0], xy[1]))
	}
	return overlayOf(marks...)
}

func overlayOf[D any](marks ...mark.Mark[D]) charts.Chart[D] {
	return charts.FromTree(vis.Generate(vis.KindOverlay, len(marks), func(i int) mark.Mark[D] { return marks[i] }))
}

// rising is a line whose points lie at 0, 1/4 and 1 in x, and at 0, 1 and 1/2 in y.
func rising() charts.Chart[charts.Point] {
	return charts.Line([]float64{10, 15, 30}, []float64{2, 6, 4})
}

func TestShapesStandAtTheirValues(t *testing.T) {
	n := scale.Num
	wantCorners(t, overlayOf(
		mark.Point(0, n(0), n(0)),
		mark.Bubble(0, n(10), n(100), 30, 10),
		mark.Text(0, n(5), n(25), "text"),
		mark.Rect(0, n(8), n(50), n(2), n(10)),
		mark.RuleX(0, n(3)), mark.RuleY(0, n(40)),
		mark.BandX(0, n(1), n(4)), mark.BandY(0, n(60), n(80)),
	), spot(0, 0), spot(1, 1), spot(.5, .25), corners{.2, .8, .1, .5},
		corners{.3, .3, 0, 1}, corners{0, 1, .4, .4}, corners{.1, .4, 0, 1}, corners{0, 1, .6, .8})

	wantCorners(t, rising().AsPolygon(), spot(0, 0), spot(.25, 1), spot(1, .5))
	wantCorners(t, charts.Area([]float64{0, 1}, []float64{2, 8}), corners{0, 0, 0, .25}, corners{1, 1, 0, 1})
}

// The two bars of figure 4 in Petricek (2021).
func twoParties() charts.Chart[string] {
	bar := func(party string, seats float64) mark.Mark[string] {
		return mark.Rect(party, scale.CatAt(party, 0), scale.Num(0), scale.CatAt(party, 1), scale.Num(seats))
	}
	return overlayOf(bar("Conservative", 365), bar("Labour", 202))
}

func TestInferredRoundAndExplicitScales(t *testing.T) {
	wantCorners(t, twoParties(), corners{0, .5, 0, 1}, corners{.5, 1, 0, 202.0 / 365})
	wantCorners(t, twoParties().YAxis(axis.Round(true)).XAxis(axis.Scale(scale.Categories("Labour", "Green", "Conservative"))),
		corners{2.0 / 3, 1, 0, 365.0 / 400}, corners{0, 1.0 / 3, 0, 202.0 / 400})
	wantCorners(t, rising().XAxis(axis.Domain(0, 50)), spot(.2, 0), spot(.3, 1), spot(.6, .5))
}

func TestOverlayUnitesScales(t *testing.T) {
	wantCorners(t, rising().Overlay(charts.Scatter([]float64{50}, []float64{-2})),
		spot(0, .5), spot(.125, 1), spot(.5, .75), spot(1, 0))

	c, n := scale.Cat, scale.Num
	wantCorners(t, dotsAt(c("a"), n(0), c("b"), n(1)).Overlay(dotsAt(scale.CatAt("c", 1), n(1), scale.CatAt("a", .25), n(2))),
		spot(1.0/6, 0), spot(.5, .5), spot(1, .5), spot(1.0/12, 1))
}

func TestKindsAndUnitsDoNotMix(t *testing.T) {
	n, day := scale.Num, scale.Time(march(5))
	for name, c := range map[string]struct {
		chart charts.Chart[charts.Point]
		words []string
	}{
		"category and number": {dotsAt(scale.Cat("Crew"), n(1)).Overlay(dotsAt(n(3.5), n(1))), []string{"x axis", "Crew", "3.5"}},
		"number and time":     {dotsAt(n(1), n(7), n(2), day), []string{"y axis", "7", "2020-03-05"}},
		"two units":           {dotsAt(n(1), n(3).In("kg")).Overlay(dotsAt(n(1), n(5).In("lb"))), []string{"y axis", "3 kg", "5 lb"}},
		"units around none":   {dotsAt(n(1), n(3).In("kg"), n(1), n(4), n(1), n(5).In("lb")), []string{"y axis", "3 kg", "5 lb"}},
		"explicit scale":      {rising().XAxis(axis.Scale(scale.Categories("a"))), []string{"x axis", `"a"`, "10"}},
	} {
		t.Run(name, func(t *testing.T) { wantRefusal(t, c.chart.Err(), c.words...) })
	}
	kg, lb := dotsAt(n(0), n(3).In("kg"), n(1), n(4)), dotsAt(n(0), n(9).In("lb"), n(1), n(5).In("lb"))
	wantCorners(t, kg.Overlay(lb.SecondAxis()), spot(0, 0), spot(1, 1), spot(0, 1), spot(1, 0))
}

func TestNests(t *testing.T) {
	n := scale.Num
	outer := dotsAt(n(0), n(2), n(100), n(6))
	wantCorners(t, outer.Overlay(rising().NestX(n(0), n(50))), spot(0, 0), spot(1, 1), spot(0, 0), spot(.125, 1), spot(.5, .5))

	// Two lines share x, and each has half of the height to itself.
	short := charts.Line([]float64{20, 30}, []float64{1000, 3000})
	wantCorners(t, rising().NestY(n(0), n(1)).Overlay(short.NestY(n(1), n(2))),
		spot(0, 0), spot(.25, .5), spot(1, .25), spot(.5, .5), spot(1, 1))

	inBar := rising().NestX(scale.CatAt("b", 0), scale.CatAt("b", 1)).NestY(n(0), n(2))
	last := laidOut(t, charts.Bar([]float64{8, 2}).Label("a", "b").Any().Overlay(inBar.Any()))[4]
	if p := last.Panel; (corners{p.X0, p.X1, p.Y0, p.Y1}) != (corners{.5, 1, 0, .25}) || last.X0 != 1 || last.Y0 != .5 {
		t.Errorf("the line ends at %v, %v of the panel %+v, want it inside the second bar", last.X0, last.Y0, *p)
	}
	wantRefusal(t, rising().NestX(n(1), n(1)).Err(), "nest", "two different values")
}

func TestLayersShareTheSecondAxis(t *testing.T) {
	low, high := charts.Line([]float64{10, 30}, []float64{100, 200}), charts.Line([]float64{10, 30}, []float64{300, 500})
	wantCorners(t, rising().Overlay(low.SecondAxis(), high.SecondAxis()),
		spot(0, 0), spot(.25, 1), spot(1, .5), spot(0, 0), spot(1, .25), spot(0, .5), spot(1, 1))
}

func TestLogAndCustomScales(t *testing.T) {
	line := charts.Line([]float64{1, 4, 9}, []float64{1, 10, 10000})
	root := scale.Custom("root", math.Sqrt, func(y float64) float64 { return y * y })
	wantCorners(t, line.XAxis(axis.Transform(root)).YAxis(axis.Log()), spot(0, 0), spot(.5, .25), spot(1, 1))
}

func TestLineAndRuleOverLabelledBars(t *testing.T) {
	bars := charts.Bar([]float64{1, 2, 4}).Label("a", "b", "c").Any()
	line := dotsAt(scale.Cat("a"), scale.Num(8), scale.Cat("c"), scale.Num(2)).AsLine().Any()
	both := bars.Overlay(line, charts.Of(mark.RuleY[any](nil, scale.Num(6))))
	wantCorners(t, both, corners{0, 1.0 / 3, 0, .125}, corners{1.0 / 3, 2.0 / 3, 0, .25}, corners{2.0 / 3, 1, 0, .5},
		spot(1.0/6, 1), spot(5.0/6, .25), corners{0, 1, .75, .75})

	// The line follows its labels when the bars are sorted and spaced.
	wantCorners(t, bars.Sort().Space(.5).Overlay(line), corners{0, .25, 0, .5}, corners{.375, .625, 0, .25}, corners{.75, 1, 0, .125},
		spot(.875, 1), spot(.125, .25))
	wantCorners(t, both.Reorient(), corners{0, .125, 2.0 / 3, 1}, corners{0, .25, 1.0 / 3, 2.0 / 3}, corners{0, .5, 0, 1.0 / 3},
		spot(1, 5.0/6), spot(.25, 1.0/6), corners{.75, .75, 0, 1})
}

func TestReorientTransposesPoints(t *testing.T) {
	wantCorners(t, rising().Reorient(), spot(0, 0), spot(1, .25), spot(.5, 1))
	wantCorners(t, rising().XAxis(axis.Domain(0, 50)).Reorient(), spot(0, .2), spot(1, .3), spot(.5, .6))
	wantCorners(t, rising().Reorient().Reorient(), spot(0, 0), spot(.25, 1), spot(1, .5))
}

func TestMapBindAndFilterOnPoints(t *testing.T) {
	type point = mark.Mark[charts.Point]
	squared := rising().Map(func(m point) point { return m.WithValue(m.Value() * m.Value()) })
	wantCorners(t, squared, spot(0, 0), spot(.25, 1), spot(1, (16.0-4)/(36-4)))
	if got := laidOut(t, squared)[1].Mark.Data; got != (charts.Point{X: 15, Y: 6}) {
		t.Errorf("Map changed the datum to %v", got)
	}

	wantCorners(t, rising().Filter(func(m point) bool { return m.Data.X > 10 }), spot(0, 1), spot(1, 0))

	errorBars := rising().AsPoints().Bind(func(m point) charts.Chart[charts.Point] {
		return charts.Line([]float64{m.Data.X, m.Data.X}, []float64{m.Data.Y - 2, m.Data.Y + 2})
	})
	wantCorners(t, errorBars, spot(0, 0), spot(0, .5), spot(.25, .5), spot(.25, 1), spot(1, .25), spot(1, .75))

	two := rising().Name("low").Overlay(charts.Line([]float64{0, 1}, []float64{70, 90}).Name("high"))
	wantCorners(t, two.Filter(func(m point) bool { return m.Name() == "high" }), spot(0, 0), spot(1, 1))
	low, _ := two.Unzip()
	wantCorners(t, low, spot(0, 0), spot(.25, 1), spot(1, .5))
}

func TestColourAndSizeScales(t *testing.T) {
	y := func(m mark.Mark[charts.Point]) float64 { return m.Data.Y }
	boxes := laidOut(t, rising().AsPoints().ColorBy(y, transform.Ramp{Palette: scale.Viridis()}).SizeBy(y, "y", 12))
	for i, share := range []float64{0, 1, .5} {
		m := boxes[i].Mark
		if m.Color() != scale.Viridis().At(share) {
			t.Errorf("point %d has the colour %v, want that at %v of the ramp", i, m.Color(), share)
		}
		if want := 12 * math.Sqrt(m.Data.Y/6); math.Abs(m.Size()-want) > 1e-5 {
			t.Errorf("point %d has the radius %v, want %v", i, m.Size(), want)
		}
	}
}

func TestPointConstructorsRefuseBadInput(t *testing.T) {
	three, two := []float64{1, 2, 3}, []float64{1, 2}
	wantRefusal(t, charts.Line(three, two).Err(), "line", "3 xs", "2 ys")
	wantRefusal(t, charts.Scatter(nil, two).Err(), "scatter", "0 xs", "2 ys")
	wantRefusal(t, charts.Area(two, three).Err(), "area", "2 xs", "3 ys")
	wantRefusal(t, charts.Shapes(two, nil).Err(), "shapes", "nil")
}

func TestChoicesOnPointsAndSeries(t *testing.T) {
	type chart = charts.Chart[charts.Point]
	left, right := choice.Decision{"d": choice.Left}, choice.Decision{"d": choice.Right}

	corrected := rising().Bind(func(m mark.Mark[charts.Point]) chart {
		if m.Data.X != 15 {
			return charts.Of(m)
		}
		return charts.Choice("d", charts.Of(m), charts.Of(m.WithValue(3)))
	})
	wantCorners(t, corrected.Select(left), spot(0, 0), spot(.25, 1), spot(1, .5))
	wantCorners(t, corrected.Select(right), spot(0, 0), spot(.25, .5), spot(1, 1))
	wantCorners(t, corrected.Reorient().Select(right), spot(0, 0), spot(.5, .25), spot(1, 1))

	forecast := charts.Choice("d", charts.Line([]float64{50}, []float64{10}), charts.Line([]float64{50}, []float64{-2}))
	wantCorners(t, rising().Overlay(forecast).Select(left), spot(0, 0), spot(.125, .5), spot(.5, .25), spot(1, 1))
	wantCorners(t, rising().Overlay(forecast).Select(right), spot(0, .5), spot(.125, 1), spot(.5, .75), spot(1, 0))
	wantCorners(t, rising().Vary("d", chart.Reorient).Select(right), spot(0, 0), spot(1, .25), spot(.5, 1))
}
