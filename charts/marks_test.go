package charts_test

import (
	"cmp"
	"image/color"
	"slices"
	"strconv"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/internal/boxtest"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// quarterAndRest splits a mark into a quarter of its value and the rest.
func quarterAndRest(m numberMark) numberChart { return barsOf(m.Value()/4, m.Value()*3/4) }

func TestMapChangesTheValueAndLeavesTheData(t *testing.T) {
	c := barsOf(1, 2).Label("x", "y").Map(func(m numberMark) numberMark { return m.WithValue(m.Value() * m.Value()) })
	boxtest.WantMarks(t, c, "x: 1; y: 4")
	boxtest.Want(t, c.Circular().Reorient(), 5, 1, "0-1/0-1 1-5/0-1")
	if data := boxtest.Of(t, c)[1].Mark.Data; data != 2 {
		t.Errorf("Data is %v, want 2", data)
	}
	boxtest.Want(t, pieOf(1, 2).Map(func(m numberMark) numberMark { return m.WithValue(3 - m.Value()) }), 3, 1, "0-2/0-1 2-3/0-1")
	boxtest.Want(t, barsOf(1, 2).Map(func(m numberMark) numberMark { return m.WithWidth(3 * m.Data) }), 9, 2, "0-3/0-1 3-9/0-2")
	// The 2014 paper's fmap turns Above into NextTo, which is a misprint.
	boxtest.Same(t, c.Reorient().Map(func(m numberMark) numberMark { return m }), c.Reorient())
}

func TestMapToAnotherType(t *testing.T) {
	c := charts.Map(barsOf(1, 2), func(m numberMark) mark.Mark[string] {
		return mark.Mark[string]{Data: strconv.Itoa(int(m.Data)), Look: m.Look}
	})
	if b := boxtest.Of(t, c)[1]; b.Mark.Data != "2" || b.Mark.Value() != 2 {
		t.Errorf("the second mark is %v with the data %q", b.Mark, b.Mark.Data)
	}
}

func TestBindSharesThePanel(t *testing.T) {
	c := barsOf(4, 8).Bind(quarterAndRest)
	boxtest.Want(t, c, 4, 6, "0-1/0-1 1-2/0-3 2-3/0-2 3-4/0-6")
	boxtest.Want(t, barsOf(4, 8).Circular().Bind(quarterAndRest), 4, 6, "0-1/0-1 1-2/0-3 2-3/0-2 3-4/0-6")
	boxtest.WantPolar(t, barsOf(4, 8).Circular().Bind(quarterAndRest), "PPPP")
	boxtest.Want(t, barsOf(4, 8).Space(.5).Bind(quarterAndRest), 5, 6, "0-1/0-1 1-2/0-3 3-4/0-2 4-5/0-6")
	slicesOf := func(m numberMark) numberChart { return quarterAndRest(m).Circular().Reorient() }
	boxtest.Want(t, pieOf(4, 8).Bind(slicesOf), 12, 1, "0-1/0-1 1-4/0-1 4-6/0-1 6-12/0-1")
	boxtest.Same(t, pieOf(4, 8).Bind(slicesOf).Rectangular(), c.Reorient())
	if path := boxtest.Of(t, c)[2].Path(); !slices.Equal(path, vis.Path{1, 0}) {
		t.Errorf("the third mark is at %v, want [1 0]", path)
	}
}

func TestBindOfTurnedChartsKeepsOneScale(t *testing.T) {
	// Each chart has its own baseline, and a unit is as long in both.
	c := barsOf(4, 8).Bind(func(m numberMark) numberChart { return quarterAndRest(m).RotRight() })
	boxtest.Want(t, c, 9, 2, "0-1/1-2 0-3/0-1 3-5/1-2 3-9/0-1")
}

func TestOtherCoordinatesOrAFrameOpenAPanel(t *testing.T) {
	pies := barsOf(4, 8).Bind(func(m numberMark) numberChart { return pieOf(m.Value(), 4) })
	boxtest.Want(t, pies, 6, 1, "0-3/0-1 3-6/0-1 0-4/0-1 4-6/0-1")
	boxtest.WantPanels(t, pies, 2, 1, "0-1/0-1 0-1/0-1 1-2/0-1 1-2/0-1")
	boxtest.WantPolar(t, pies, "PPPP")
	boxtest.Same(t, pies.Rectangular().Circular(), pies)

	mixed := barsOf(4, 8, 2).Bind(func(m numberMark) numberChart {
		if m.Value() == 8 {
			return pieOf(1, 3)
		}
		return charts.Of(m)
	})
	boxtest.Want(t, mixed, 12, 4, "0-4/0-4 0-3/0-4 3-12/0-4 8-12/0-2")
	boxtest.WantPanels(t, mixed, 3, 1, "0-3/0-1 1-2/0-1 1-2/0-1 0-3/0-1")
	boxtest.WantPolar(t, mixed, "CPPC")

	framed := barsOf(4, 8).Bind(func(m numberMark) numberChart { return quarterAndRest(m).Frame() })
	boxtest.Want(t, framed, 2, 3, "0-1/0-1 1-2/0-3 0-1/0-1 1-2/0-3")
}

func TestBindDropsWhatIsEmpty(t *testing.T) {
	for _, empty := range []numberChart{{}, barsOf(), pieOf(), barsOf().Title("none"), charts.Row(barsOf(), barsOf())} {
		c := barsOf(1, 2, 4).Space(.5).Bind(func(m numberMark) numberChart {
			if m.Value() == 2 {
				return empty
			}
			return charts.Of(m)
		})
		boxtest.Same(t, c, barsOf(1, 4).Space(.5))
	}
}

func TestBindKeepsLabels(t *testing.T) {
	c := barsOf(4, 8).Label("x", "y")
	boxtest.WantMarks(t, c.Bind(func(m numberMark) numberChart { return charts.Of(mark.Bar(0.0, -m.Value())) }), "x: -4; y: -8")
	byLabel := c.Bind(quarterAndRest).SortBy(func(a, b numberMark) int { return cmp.Compare(b.Label(), a.Label()) })
	boxtest.WantMarks(t, byLabel, "2; 6; 1; 3")
	words := charts.Bind(c, func(m numberMark) charts.Chart[string] {
		return charts.BarsFrom([]string{m.Label()}, func(string) float64 { return 1 })
	})
	if data := boxtest.Of(t, words)[1].Mark.Data; data != "y" {
		t.Errorf("Data is %q, want y", data)
	}
}

func TestFilterClosesUpAndRescales(t *testing.T) {
	small := func(m numberMark) bool { return m.Value() < 4 }
	boxtest.Want(t, barsOf(1, 4, 2).Filter(small), 2, 2, "0-1/0-1 1-2/0-2")
	boxtest.Want(t, barsOf(1, 5).Stacked(barsOf(2, 6)).Filter(small), 1, 3, "0-1/0-1 0-1/1-3")
	boxtest.Want(t, barsOf(5, 6).Filter(small), 1, 1, "")
}

func TestDrillTakesOnTheChartsForm(t *testing.T) {
	b := barsOf(4, 8).Label("x", "y").AutoColor()
	boxtest.Want(t, b.Drill(quarterAndRest), 4, 6, "0-1/0-1 1-2/0-3 2-3/0-2 3-4/0-6")
	boxtest.Want(t, b.DrillAt(vis.Path{1}, quarterAndRest), 3, 6, "0-1/0-4 1-2/0-2 2-3/0-6")
	for name, form := range barForms {
		for detailName, detailForm := range barForms {
			t.Run(name+" into "+detailName, func(t *testing.T) {
				detail := func(m numberMark) numberChart { return detailForm(quarterAndRest(m)) }
				boxtest.Same(t, form(b).Drill(detail), form(b.Drill(quarterAndRest)))
				boxtest.Same(t, form(b).DrillAt(vis.Path{0}, detail), form(b.DrillAt(vis.Path{0}, quarterAndRest)))
			})
		}
	}
}

func TestRollUpGivesBackTheChartBefore(t *testing.T) {
	b := barsOf(4, 8).Label("x", "y").AutoColor().Space(.2)
	for _, form := range barForms {
		for _, c := range []numberChart{b, b.Stacked(b), b.Grouped(b), b.NextTo(b)} {
			once := form(c).DrillAt(vis.Path{1}, quarterAndRest)
			twice := once.Drill(quarterAndRest)
			boxtest.Same(t, twice.RollUp(), once)
			boxtest.Same(t, twice.RollUp().RollUp(), form(c))
			boxtest.Same(t, form(c.Drill(quarterAndRest)).RollUp(), form(c))
		}
	}
	drilled := b.DrillAt(vis.Path{0}, quarterAndRest)
	boxtest.Same(t, drilled.Sort().RollUp(), b.Sort())
	boxtest.Same(t, drilled.Label("p", "q").RollUp(), b.Label("p", "q"))
	boxtest.Same(t, drilled.Shares().RollUp(), b.Shares())
	boxtest.Same(t, drilled.Any().RollUp(), b.Any())
	boxtest.Same(t, charts.FromTree(charts.Tree(drilled)).RollUp(), b)
	boxtest.Same(t, drilled.Grouped(b).RollUp(), b.Grouped(b))
	boxtest.Refused(t, b.RollUp(), "nothing is drilled")
	// One mark cannot stand for two series, and rolling up must lose neither.
	boxtest.Refused(t, drilled.Stacked(drilled).RollUp(), "nothing is drilled")
}

func TestDrillSplitsASegmentInPlace(t *testing.T) {
	c := barsOf(4).Stacked(barsOf(8)).DrillAt(vis.Path{0, 1}, quarterAndRest)
	boxtest.Want(t, c, 1, 12, "0-1/0-4 0-1/4-6 0-1/6-12")
}

func TestDrillKeepsColourAndSeries(t *testing.T) {
	red, blue := color.NRGBA{R: 255, A: 255}, color.NRGBA{B: 255, A: 255}
	c := barsOf(4).Color(red).Name("all").Drill(func(m numberMark) numberChart { return quarterAndRest(m).Label("p", "q").ColorNth(1, blue) })
	boxtest.WantMarks(t, c, "p, all: 1; q, all: 3")
	if b := boxtest.Of(t, c); b[0].Mark.Color() != red || b[1].Mark.Color() != blue {
		t.Errorf("the colours are %v and %v", b[0].Mark.Color(), b[1].Mark.Color())
	}
	boxtest.Same(t, barsOf(1, 2).Drill(func(numberMark) numberChart { return barsOf() }), barsOf(1, 2))
}

func TestSelectWhereReplacesTheSelection(t *testing.T) {
	is := func(v float64) func(numberMark) bool { return func(m numberMark) bool { return m.Value() == v } }
	for m := range barsOf(1, 2, 3).SelectWhere(is(1)).SelectWhere(is(2)).Circular().Marks() {
		if m.Selected() != (m.Data == 2) {
			t.Errorf("%v: selected is %t", m, m.Selected())
		}
	}
}

func TestZipCombinesByPosition(t *testing.T) {
	minus := func(a, b numberMark) numberMark { return a.WithValue(a.Value() - b.Value()) }
	boxtest.WantMarks(t, charts.Zip(barsOf(5, 7).Label("x", "y"), pieOf(1, 9), minus), "x: 4; y: -2")
	boxtest.Refused(t, charts.Zip(barsOf(5, 7), barsOf(1, 2, 3), minus), "2", "3")
}

func TestComprehensionOfEmployeesAndCourses(t *testing.T) {
	employees, courses := barsOf(-1, 2, -3).Label("A", "B", "C"), barsOf(2, 4)
	c := charts.For2(employees, courses, func(e, c numberMark) (numberMark, bool) {
		return c.WithValue(e.Value() + c.Value()), e.Value() < 0
	})
	boxtest.Want(t, c.Space(.5), 5, 4, "0-1/1-2 1-2/1-4 3-4/0-1 4-5/1-2")
	first, _ := c.Unzip()
	boxtest.WantMarks(t, first, "A: 1; C: -1")
}
