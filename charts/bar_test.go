package charts_test

import (
	"math"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/internal/boxtest"
	"github.com/origami-charts/origami/mark"
)

type (
	numberChart = charts.Chart[float64]
	numberMark  = mark.Mark[float64]
)

func barsOf(values ...float64) numberChart { return charts.Bar(values) }
func pieOf(values ...float64) numberChart  { return charts.Pie(values) }

func TestWorkedValues(t *testing.T) {
	b := barsOf(1, 2, 4)
	boxtest.Want(t, b, 3, 4, "0-1/0-1 1-2/0-2 2-3/0-4")
	boxtest.Want(t, b.Space(.5), 4, 4, "0-1/0-1 1.5-2.5/0-2 3-4/0-4")
	boxtest.Want(t, b.Reorient(), 4, 3, "0-1/2-3 0-2/1-2 0-4/0-1")
	boxtest.Want(t, b.Space(.5).Circular(), 9, 4, "0-2/0-1 3-5/0-2 6-8/0-4")
	boxtest.Want(t, b.Circular().Reorient(), 7, 1, "0-1/0-1 1-3/0-1 3-7/0-1")
	boxtest.Want(t, barsOf(3, -1), 2, 4, "0-1/1-4 1-2/0-1")

	boxtest.WantPolar(t, b.Reorient(), "CCC")
	boxtest.WantPolar(t, b.Circular(), "PPP")
	boxtest.WantPolar(t, b.Circular().Reorient(), "PPP")
}

func TestCrewIs885Of2201OfATurn(t *testing.T) {
	classes := barsOf(325, 285, 706, 885).Label("1st", "2nd", "3rd", "Crew").AutoColor()
	boxtest.Want(t, classes.Circular().Reorient(), 2201, 1, "0-325/0-1 325-610/0-1 610-1316/0-1 1316-2201/0-1")
	boxtest.WantMarks(t, classes.Circular().Reorient(), "1st: 325; 2nd: 285; 3rd: 706; Crew: 885")
}

func TestPieIsBarsBentAndReoriented(t *testing.T) {
	boxtest.Same(t, pieOf(1, 2, 4), barsOf(1, 2, 4).Circular().Reorient())
	boxtest.Same(t, pieOf(1, 2, 4).Rectangular().Reorient(), barsOf(1, 2, 4))
}

func TestBarsRiseFromZero(t *testing.T) {
	boxtest.Want(t, barsOf(7), 1, 7, "0-1/0-7")
	boxtest.Want(t, barsOf(5, 5, 5), 3, 5, "0-1/0-5 1-2/0-5 2-3/0-5")
	boxtest.Want(t, barsOf(100, 101, 102), 3, 102, "0-1/0-100 1-2/0-101 2-3/0-102")
	boxtest.Want(t, barsOf(-1, -4), 2, 4, "0-1/3-4 1-2/0-4")
	boxtest.Want(t, barsOf(3, -1).Reorient(), 4, 2, "1-4/1-2 0-1/0-1")
	boxtest.Want(t, barsOf(0, 0), 2, 1, "0-1/0-0 1-2/0-0")
}

func TestBarsOfExtremeValues(t *testing.T) {
	boxtest.Want(t, barsOf(1e20, 3e20), 2, 3, "0-1/0-1 1-2/0-3")
	boxtest.Want(t, barsOf(1e-300, 3e-300), 2, 3, "0-1/0-1 1-2/0-3")
	boxtest.Want(t, barsOf(5e-324, 1e-323), 2, 2, "0-1/0-1 1-2/0-2")
	boxtest.Want(t, barsOf(-1e308, 1e308), 2, 2, "0-1/0-1 1-2/1-2")
	boxtest.Want(t, pieOf(1e-300, 3e-300), 4, 1, "0-1/0-1 1-4/0-1")
	boxtest.Refused(t, pieOf(1e308, 1e308), "add up", "divide")
}

func TestPieOfOneSliceIsWhole(t *testing.T) {
	boxtest.Want(t, pieOf(5), 1, 1, "0-1/0-1")
	boxtest.Want(t, pieOf(5, 0), 1, 1, "0-1/0-1 1-1/0-1")
	boxtest.Want(t, pieOf(0, 0), 1, 1, "0-0/0-1 0-0/0-1")
}

func TestNegativeSliceIsNamed(t *testing.T) {
	boxtest.Refused(t, pieOf(5, 5, -3).Label("Sales", "Fees", "Refunds"), `"Refunds"`, "-3", "use bars")
	boxtest.Refused(t, pieOf(5, 5, -3), "3 of 3", "-3")
	boxtest.Refused(t, pieOf(-3), "-3")
	boxtest.Refused(t, barsOf(5, -3).Reorient().Circular(), "-3")
	boxtest.Refused(t, barsOf(1).NextTo(pieOf(5, -3)), "-3")
	boxtest.Refused(t, pieOf(5, 4).Stacked(pieOf(1, -3)), "-3")
	boxtest.Want(t, pieOf(5, -3).Filter(func(m numberMark) bool { return m.Value() > 0 }), 1, 1, "0-1/0-1")
}

func TestMissingValueKeepsItsSlot(t *testing.T) {
	for _, missing := range []float64{math.NaN(), math.Inf(1), math.Inf(-1)} {
		c := barsOf(1, missing, 3).Label("a", "b", "c")
		boxtest.Want(t, c, 3, 3, "0-1/0-1 1-2/0-0 2-3/0-3")
		boxtest.Want(t, c.Circular().Reorient(), 4, 1, "0-1/0-1 1-1/0-1 1-4/0-1")
		boxtest.Want(t, c.Stacked(barsOf(1, 2, 1)), 3, 4, "0-1/0-1 0-1/1-2 1-2/0-0 1-2/0-2 2-3/0-3 2-3/3-4")
		for i, b := range boxtest.Of(t, c) {
			if b.Missing != (i == 1) || b.Mark.Label() != string(rune('a'+i)) {
				t.Errorf("%v: box %d is %+v", missing, i, b)
			}
		}
	}
}

func TestMissingValueIsWarnedOf(t *testing.T) {
	c := barsOf(1, math.NaN(), math.Inf(1)).Label("first", "second", "third")
	for _, c := range []numberChart{c, c.Circular().Reorient()} {
		if w := c.Warnings(); len(w) != 2 || !strings.Contains(w[0], "second") || !strings.Contains(w[1], "third") {
			t.Errorf("%v warns %q; want the second and the third named", c, w)
		}
	}
	if w := barsOf(1, 2).Warnings(); len(w) != 0 {
		t.Errorf("plain bars warn %q", w)
	}
}

func TestBarsFromKeepsTheItems(t *testing.T) {
	words := []string{"a", "bbb"}
	c := charts.BarsFrom(words, func(s string) float64 { return float64(len(s)) })
	words[0] = "changed"
	boxtest.Want(t, c, 2, 3, "0-1/0-1 1-2/0-3")
	if b := boxtest.Of(t, c); b[0].Mark.Data != "a" || b[1].Mark.Data != "bbb" {
		t.Errorf("the data are %q and %q", b[0].Mark.Data, b[1].Mark.Data)
	}
}

func TestRowAndColumnShareOneScale(t *testing.T) {
	boxtest.Want(t, charts.Row(barsOf(1, 2), barsOf(4)), 3, 4, "0-1/0-1 1-2/0-2 2-3/0-4")
	boxtest.Want(t, charts.Column(barsOf(1, 2), barsOf(4)), 2, 6, "0-1/4-5 1-2/4-6 0-1/0-4")
}

func TestGapIsNeverSeen(t *testing.T) {
	one := func(v float64) numberChart { return charts.Of(mark.Bar(v, v)) }
	c := charts.Row(one(1), charts.Gap[float64](2), one(4), one(2))
	boxtest.Want(t, c, 5, 4, "0-1/0-1 3-4/0-4 4-5/0-2")
	boxtest.WantMarks(t, c.Label("a", "b", "c").Sort(), "b: 4; c: 2; a: 1")
	boxtest.Want(t, c.Sort(), 5, 4, "0-1/0-4 3-4/0-2 4-5/0-1")
	boxtest.Want(t, c.DrillAt([]int{1}, func(numberMark) numberChart { return barsOf(3, 1) }), 6, 3, "0-1/0-1 3-4/0-3 4-5/0-1 5-6/0-2")
	boxtest.Same(t, c.Clean(), barsOf(1, 4, 2))
	seen := 0
	c.Map(func(m numberMark) numberMark { seen++; return m }).Bind(func(m numberMark) numberChart { seen++; return charts.Of(m) })
	if seen != 6 {
		t.Errorf("Map and Bind saw %d marks between them, want 6", seen)
	}
	if path := boxtest.Of(t, c)[2].Path(); len(path) != 1 || path[0] != 2 {
		t.Errorf("the path of the third mark is %v", path)
	}
	boxtest.Refused(t, charts.Row(one(1), charts.Gap[float64](-1)), "gap", "-1")
}

func TestGridHasEqualCells(t *testing.T) {
	b := barsOf(1)
	boxtest.WantPanels(t, charts.Grid(3, b, b, b, b), 3, 2, "0-1/1-2 1-2/1-2 2-3/1-2 0-1/0-1")
	boxtest.WantPanels(t, charts.Grid(2, b, numberChart{}, numberChart{}, b), 2, 2, "0-1/1-2 1-2/0-1")
	boxtest.WantPanels(t, charts.Grid(math.MaxInt, b, b), 2, 1, "0-1/0-1 1-2/0-1")
	boxtest.Refused(t, charts.Grid(0, b), "0 columns")
}
