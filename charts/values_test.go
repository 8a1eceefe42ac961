package charts_test

import (
	"math"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/internal/boxtest"
)

func TestSortPutsTheLargestFirst(t *testing.T) {
	c := barsOf(1, math.NaN(), 3, -5, 1, math.Inf(1)).Label("a", "b", "c", "d", "e", "f")
	boxtest.WantMarks(t, c.Sort(), "c: 3; a: 1; e: 1; d: -5; b: NaN; f: +Inf")
	boxtest.WantMarks(t, barsOf(1, 2, 3).Reverse(), "3; 2; 1")
	boxtest.WantMarks(t, barsOf(3, 1).Stacked(barsOf(1, 5)).Sort(), "1; 5; 3; 1")
	boxtest.WantMarks(t, barsOf(3, 1).Grouped(barsOf(1, 5)).Sort(), "1; 5; 3; 1")
	boxtest.WantMarks(t, barsOf(1, 2).NextTo(pieOf(3, 4)).Sort(), "2; 1; 4; 3")
}

func TestTopAddsUpTheRest(t *testing.T) {
	c := barsOf(1, 9, 2, -7, math.NaN(), 3).Label("a", "b", "c", "d", "e", "f")
	boxtest.WantMarks(t, c.Top(2), "b: 9; d: -7; Other: 6")
	boxtest.Same(t, c.Top(6), c)
	boxtest.WantMarks(t, barsOf(5, 1, 2).Label("Other", "b", "c").Top(1), "Other: 5; Other (2): 3")
	boxtest.Want(t, pieOf(1, 5, 2).Top(1), 8, 1, "0-5/0-1 5-8/0-1")
	boxtest.Refused(t, c.Top(0), "top", "0")
	boxtest.Refused(t, c.Overlay(c).Top(1), "top")

	other := boxtest.Of(t, c.Top(2).AutoColor())[2].Mark
	if other.Data != 0 || other.Color() != nil {
		t.Errorf("Other has the data %v and the colour %v; want 0 and the theme's grey", other.Data, other.Color())
	}
}

func TestTopAddsUpSeriesBySeries(t *testing.T) {
	a, b := barsOf(1, 9, 2).Label("x", "y", "z").Name("a"), barsOf(4, 1, 3).Label("x", "y", "z").Name("b")
	boxtest.WantMarks(t, a.Stacked(b).Top(1), "y, a: 9; y, b: 1; Other, a: 3; Other, b: 7")
	boxtest.Same(t, a.Grouped(b).Top(1), a.Stacked(b).Top(1).Unstack())
}

func TestSharesAddUpToOne(t *testing.T) {
	boxtest.WantMarks(t, barsOf(1, 3).Shares(), "0.25; 0.75")
	boxtest.WantMarks(t, barsOf(1, math.NaN(), -3).Shares(), "0.25; NaN; -0.75")
	boxtest.WantMarks(t, barsOf(0, 0).Shares(), "0; 0")
	boxtest.WantMarks(t, barsOf(1e308, 1e308).Shares(), "0.5; 0.5")
	boxtest.WantMarks(t, barsOf(1, 3).NextTo(pieOf(2, 8)).Shares(), "0.25; 0.75; 0.2; 0.8")
	boxtest.WantMarks(t, barsOf(1, 3).Overlay(barsOf(2, 8)).Shares(), "0.25; 0.75; 0.2; 0.8")

	a, b := barsOf(1, 10, 7), barsOf(3, 10)
	boxtest.Want(t, a.Stacked(b).Shares(), 3, 4, "0-1/0-1 0-1/1-4 1-2/0-2 1-2/2-4 2-3/0-4")
	boxtest.Same(t, a.Grouped(b).Shares(), a.Stacked(b).Shares().Unstack())
	boxtest.Same(t, a.Stacked(b).Shares().Shares(), a.Stacked(b).Shares())
	if data := boxtest.Of(t, a.Shares())[1].Mark.Data; data != 10 {
		t.Errorf("Data is %v, want 10", data)
	}

	xs := []float64{0, 1}
	boxtest.WantMarks(t, charts.Area(xs, []float64{1, 2}).Stacked(charts.Area(xs, []float64{3, 8})).Shares(), "(0, 0.25); (1, 0.2); (0, 0.75); (1, 0.8)")
}

func TestSharesHaveNoUnit(t *testing.T) {
	for m := range barsOf(1, 3).Map(func(m numberMark) numberMark { return m.WithUnit("kg") }).Shares().Marks() {
		if unit := m.Y().Unit(); unit != "" {
			t.Errorf("%v is in %s", m, unit)
		}
	}
}
