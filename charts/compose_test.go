package charts_test

import (
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/internal/boxtest"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
)

func TestEachSideIsAPanelScaledByItself(t *testing.T) {
	a, b := barsOf(1, 2), barsOf(100, 400, 200, 300)
	for _, c := range []numberChart{a.NextTo(b), a.Above(b)} {
		boxtest.Want(t, c, 4, 4, "0-2/0-2 2-4/0-4 0-1/0-1 1-2/0-4 2-3/0-2 3-4/0-3")
	}
	one := barsOf(1)
	boxtest.WantPanels(t, one.NextTo(one, one), 3, 1, "0-1/0-1 1-2/0-1 2-3/0-1")
	boxtest.WantPanels(t, one.NextTo(one).NextTo(one), 4, 1, "0-1/0-1 1-2/0-1 2-4/0-1")
	boxtest.WantPanels(t, one.Above(one, one), 1, 3, "0-1/2-3 0-1/1-2 0-1/0-1")
	boxtest.WantPanels(t, one.NextTo(barsOf()), 2, 1, "0-1/0-1")
	boxtest.WantMarks(t, a.NextTo().Above().Label("x", "y"), "x: 1; y: 2")
}

func TestShareScalesMakesPanelsComparable(t *testing.T) {
	boxtest.Want(t, barsOf(1).NextTo(barsOf(4)).ShareScales(false, true), 1, 4, "0-1/0-1 0-1/0-4")
	boxtest.Want(t, barsOf(1).NextTo(barsOf(4)).ShareScales(false, true).Reorient(), 4, 1, "0-1/0-1 0-4/0-1")
}

func TestStackPilesNegativesTheOtherWay(t *testing.T) {
	c := barsOf(-20).Stacked(barsOf(25), barsOf(12))
	boxtest.Want(t, c, 1, 57, "0-1/0-20 0-1/20-45 0-1/45-57")
	boxtest.Want(t, c.Reorient(), 57, 1, "0-20/0-1 20-45/0-1 45-57/0-1")
	boxtest.Want(t, barsOf(2, -1).Stacked(barsOf(-1, -2), barsOf(3, 1)), 2, 8, "0-1/3-5 0-1/2-3 0-1/5-8 1-2/2-3 1-2/0-2 1-2/3-4")
}

func TestPartnersAreFoundByLabel(t *testing.T) {
	a, b := barsOf(1, 2).Label("x", "y"), barsOf(4, 3).Label("z", "x")
	boxtest.WantMarks(t, a.Stacked(b), "x: 1; x: 3; y: 2; z: 4")
	boxtest.Want(t, a.Stacked(b), 3, 4, "0-1/0-1 0-1/1-4 1-2/0-2 2-3/0-4")
	boxtest.Want(t, a.Grouped(b), 6, 4, "0-1/0-1 1-2/0-3 2-3/0-2 5-6/0-4")
	// A label that repeats pairs in order.
	boxtest.WantMarks(t, barsOf(1, 2).Label("x", "x").Stacked(barsOf(3, 4, 5).Label("x", "y", "x")), "x: 1; x: 3; x: 2; x: 5; y: 4")
	// A blank among the labels is one more category.
	boxtest.WantMarks(t, barsOf(1, 2).Label("x", "").Stacked(barsOf(3, 4).Label("", "x")), "x: 1; x: 4; 2; 3")
}

func TestPartnersWithoutLabelsAreFoundByPosition(t *testing.T) {
	boxtest.Want(t, barsOf(1).Stacked(barsOf(2, 4)), 2, 4, "0-1/0-1 0-1/1-3 1-2/0-4")
	boxtest.Want(t, barsOf(1).Grouped(barsOf(2, 4)), 4, 4, "0-1/0-1 1-2/0-2 3-4/0-4")
	boxtest.Want(t, barsOf(1, 4).Grouped(barsOf(2)), 4, 4, "0-1/0-1 1-2/0-2 2-3/0-4")
	boxtest.WantMarks(t, barsOf(1, 2).Label("x", "y").Stacked(barsOf(3, 4)), "x: 1; 3; y: 2; 4")
}

func TestThirdSeriesJoins(t *testing.T) {
	a, b, c := barsOf(1, 2).Label("x", "y"), barsOf(3).Label("y"), barsOf(4, 5).Label("z", "x")
	boxtest.Want(t, a.Grouped(b).Grouped(c), 9, 5, "0-1/0-1 2-3/0-5 3-4/0-2 4-5/0-3 8-9/0-4")
	boxtest.Want(t, a.Stacked(b).Stacked(c), 3, 6, "0-1/0-1 0-1/1-6 1-2/0-2 1-2/2-5 2-3/0-4")
	boxtest.Same(t, a.Grouped(b, c), a.Grouped(b.Grouped(c)))
	boxtest.Same(t, a.Stacked(b, c), a.Stacked(b.Stacked(c)))
	boxtest.Same(t, a.Grouped(b, c, b, a).AutoColor(), a.Grouped(b).Grouped(c).Grouped(b).Grouped(a).AutoColor())
	bare := barsOf(7, 8)
	boxtest.Same(t, a.Stacked(b, bare, c), a.Stacked(b).Stacked(bare).Stacked(c))
	for _, box := range boxtest.Of(t, a.Grouped(b).Grouped(c)) {
		if len(box.Path()) != 2 {
			t.Errorf("%v is at %v; want one level of groups", box.Mark, box.Path())
		}
	}
}

func TestZeroChartIsNoSeries(t *testing.T) {
	var zero numberChart
	a, b := barsOf(1, 2), barsOf(3, 4)
	boxtest.Same(t, zero.Grouped(a).Grouped(b).AutoColor(), a.Grouped(b).AutoColor())
	boxtest.Same(t, zero.Stacked(a, zero, b).AutoColor(), a.Stacked(b).AutoColor())
	boxtest.Same(t, zero.Overlay(a, zero, b).AutoColor(), a.Overlay(b).AutoColor())
	// Bars of no values are a series that lacks every partner.
	boxtest.Want(t, barsOf().Grouped(a), 4, 2, "1-2/0-1 3-4/0-2")
}

func TestOthersTakeOnTheFirstChartsForm(t *testing.T) {
	a, b := barsOf(1, 2), barsOf(3, 1)
	for _, form := range barForms {
		for _, other := range barForms {
			boxtest.Same(t, form(a).Stacked(other(b)), form(a.Stacked(b)))
			boxtest.Same(t, form(a).Grouped(other(b)), form(a.Grouped(b)))
		}
	}
}

// barForms are the shapes that vertical bars can take.
var barForms = map[string]func(numberChart) numberChart{
	"vertical":   func(c numberChart) numberChart { return c },
	"horizontal": numberChart.Reorient,
	"leftward":   numberChart.RotLeft,
	"rose":       numberChart.Circular,
	"pie":        func(c numberChart) numberChart { return c.Circular().Reorient() },
	"radial":     func(c numberChart) numberChart { return c.Reorient().Polar() },
	"strip":      func(c numberChart) numberChart { return c.Reorient().Flop() },
}

func TestGroupsOfStacks(t *testing.T) {
	a, b, c, d := barsOf(1, 2), barsOf(3, 1), barsOf(2, 2), barsOf(1)
	boxtest.Want(t, a.Stacked(b).Grouped(c), 4, 4, "0-1/0-1 0-1/1-4 1-2/0-2 2-3/0-2 2-3/2-3 3-4/0-2")
	boxtest.Same(t, a.Grouped(c).Stacked(b.Grouped(d)), a.Stacked(b).Grouped(c.Stacked(d)))
	boxtest.Same(t, a.Grouped(d).Stacked(b.Grouped(c)), a.Stacked(b).Grouped(d.Stacked(c)))
	// The second group has no partner until the third series comes.
	boxtest.Same(t, a.Grouped(b).Stacked(d.Grouped(d), c.Grouped(c)), a.Stacked(d, c).Grouped(b.Stacked(d, c)))
}

func TestStackedToGroupedAndBack(t *testing.T) {
	a, b := barsOf(1, 2).Label("x", "y"), barsOf(4, 3).Label("z", "x")
	for _, form := range barForms {
		boxtest.Same(t, form(a.Stacked(b)).Unstack(), form(a.Grouped(b)))
		boxtest.Same(t, form(a.Grouped(b)).Restack(), form(a.Stacked(b)))
		boxtest.Same(t, form(a).Restack().Unstack(), form(a))
	}
	halves := func(m numberMark) numberChart { return barsOf(m.Value()/2, m.Value()/2) }
	boxtest.Want(t, barsOf(2, 4).Drill(halves).Restack(), 2, 4, "0-1/0-1 0-1/1-2 1-2/0-2 1-2/2-4")
	areas := charts.Area([]float64{0, 1}, []float64{1, 2})
	boxtest.Same(t, areas.Overlay(areas).Restack(), areas.Stacked(areas))
	boxtest.Same(t, areas.Stacked(areas).Unstack(), areas.Overlay(areas))
}

func TestWhatCannotBePaired(t *testing.T) {
	b, line := barsOf(1, 2), charts.Line([]float64{0, 1}, []float64{1, 2})
	boxtest.Refused(t, b.Stacked(b.NextTo(b)), "stacked", "arrangement")
	boxtest.Refused(t, b.Overlay(b).Grouped(b), "grouped", "overlay")
	boxtest.Refused(t, b.Any().Stacked(line.Any()), "use Overlay")
	boxtest.Refused(t, line.Grouped(line), "use Overlay")
	boxtest.Refused(t, b.Grouped(b.SecondAxis()), "scale of its own")
}

func TestOverlaySharesPlaceAndScales(t *testing.T) {
	a, b := barsOf(4, 2), barsOf(1, 8)
	boxtest.Want(t, a.Overlay(b), 2, 8, "0-1/0-4 1-2/0-2 0-1/0-1 1-2/0-8")
	boxtest.Want(t, a.Overlay(barsOf(1)).Reorient(), 4, 2, "0-4/1-2 0-2/0-1 0-1/1-2")
	boxtest.Same(t, a.Space(1).Overlay(b), a.Overlay(b).Space(1))
	boxtest.Same(t, a.Overlay(b, a).AutoColor(), a.Overlay(b).Overlay(a).AutoColor())
	boxtest.WantPolar(t, a.Overlay(b.Circular()), "CCCC")
	boxtest.WantPolar(t, a.Circular().Overlay(b), "PPPP")
	boxtest.WantMarks(t, a.Overlay(b).Label("x", "y"), "x: 4; y: 2; x: 1; y: 8")
}

func TestOverlaidBarsStayLinedUp(t *testing.T) {
	c := barsOf(1, 4).Label("x", "y").Overlay(barsOf(2, 3).Label("z", "x"))
	boxtest.WantMarks(t, c, "x: 1; y: 4; x: 3; z: 2")
	boxtest.Want(t, c, 3, 4, "0-1/0-1 1-2/0-4 0-1/0-3 2-3/0-2")
	boxtest.Want(t, c.Sort(), 3, 4, "0-1/0-4 2-3/0-1 1-2/0-2 2-3/0-3")
	boxtest.Want(t, c.Filter(func(m numberMark) bool { return m.Value() > 1 }), 3, 4, "1-2/0-4 0-1/0-3 2-3/0-2")
	boxtest.Want(t, c.Filter(func(m numberMark) bool { return m.Label() != "x" }), 2, 4, "0-1/0-4 1-2/0-2")
	boxtest.Want(t, barsOf(1, 4).Overlay(barsOf(2)).Reverse(), 2, 4, "0-1/0-4 1-2/0-1 1-2/0-2")
}

func TestLineOverBarsFollowsTheirOrder(t *testing.T) {
	line := charts.Shapes([]string{"x", "y", "z"}, func(s string) mark.Mark[string] { return mark.Point(s, scale.Cat(s), scale.Num(1)) }).AsLine()
	c := barsOf(2, 4, 3).Label("x", "y", "z").Any().Overlay(line.Any()).Sort()
	boxtest.WantMarks(t, c, "y: 4; z: 3; x: 2; (y, 1); (z, 1); (x, 1)")
}

func TestUnzipUndoesPairing(t *testing.T) {
	a, b, c := barsOf(1, 2).Label("x", "y").Name("a"), barsOf(3, 4).Label("x", "z").Name("b"), barsOf(5).Label("y")
	for _, form := range barForms {
		for _, join := range []func(numberChart, ...numberChart) numberChart{numberChart.Grouped, numberChart.Stacked} {
			rest, last := form(join(a, b)).Unzip()
			boxtest.Same(t, rest, form(a))
			boxtest.Same(t, last, form(b))
			rest, last = form(join(a, b, c)).Unzip()
			boxtest.Same(t, rest, form(join(a, b)))
			boxtest.Same(t, last, form(c))
		}
	}
	rest, last := a.Overlay(barsOf(8, 9)).Unzip()
	boxtest.Same(t, rest, a)
	boxtest.Same(t, last, barsOf(8, 9))
}

func TestUnzipSplitsBoundPairsAndPanels(t *testing.T) {
	rest, last := barsOf(10, 20).Label("x", "y").Bind(func(m numberMark) numberChart { return barsOf(m.Data, m.Data/10) }).RotRight().Unzip()
	boxtest.Same(t, rest, barsOf(10, 20).Label("x", "y").RotRight())
	boxtest.Same(t, last, barsOf(1, 2).Label("x", "y").RotRight())

	a, b := barsOf(1, 2), pieOf(3, 4)
	rest, last = a.Above(b).Space(1).RotRight().Unzip()
	boxtest.Same(t, rest, a.RotRight())
	boxtest.Same(t, last, b.RotRight())
	rest, _ = a.NextTo(b, a).Unzip()
	boxtest.Same(t, rest, a.NextTo(b))

	rest, last = a.Unzip()
	boxtest.Refused(t, rest, "unzip", "2 single marks")
	boxtest.Refused(t, last, "unzip")
}
