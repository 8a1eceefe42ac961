package charts_test

import (
	"runtime"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/internal/boxtest"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

func TestTooManyMarksAreRefusedAtOnce(t *testing.T) {
	calls := 0
	many := charts.BarsFrom(make([]struct{}, vis.MaxValues+1), func(struct{}) float64 { calls++; return 1 })
	boxtest.Refused(t, many, "10000001", "10000000")
	if calls != 0 {
		t.Errorf("%d values were read first", calls)
	}

	wide := charts.Bar(make([]float64, 5000))
	boxtest.Refused(t, charts.For2(wide, wide, func(a, _ numberMark) (numberMark, bool) { calls++; return a, true }), "5000 by 5000")
	if calls != 0 {
		t.Errorf("%d pairs were made first", calls)
	}

	// The 2,001st copy passes the limit.
	boxtest.Refused(t, wide.Bind(func(numberMark) numberChart { calls++; return wide }), "10000000")
	if calls != 2001 {
		t.Errorf("Bind went on for %d marks, want 2001", calls)
	}

	doubled := barsOf(1)
	for range 100 {
		doubled = doubled.NextTo(doubled)
	}
	boxtest.Refused(t, doubled, "16777216", "10000000")
	boxtest.Refused(t, barsOf(1, 2).Drill(func(numberMark) numberChart { return doubled }), "10000000")
}

// nestings each put a chart one level deeper, with one more mark.
var nestings = map[string]func(c numberChart, level int) numberChart{
	"rows":    func(c numberChart, _ int) numberChart { return charts.Row(c, charts.Of(mark.Bar(1.0, 1))) },
	"columns": func(c numberChart, _ int) numberChart { return charts.Column(charts.Of(mark.Bar(1.0, 1)), c) },
	"panels":  func(c numberChart, _ int) numberChart { return c.NextTo(charts.Of(mark.Bar(1.0, 1))) },
	"zigzag": func(c numberChart, level int) numberChart {
		one := charts.Of(mark.Bar(1.0, 1).WithLabel("one"))
		if level%2 == 0 {
			return charts.Row(one, c)
		}
		return charts.Column(one, c)
	},
}

func nested(nest func(numberChart, int) numberChart, depth int) numberChart {
	c := charts.Of(mark.Bar(1.0, 1))
	for level := range depth {
		c = nest(c, level)
	}
	return c
}

func manySteps(c numberChart) numberChart {
	return c.AutoColor().Bind(charts.Of).Filter(func(numberMark) bool { return true }).
		Circular().Reorient().Rectangular().RotRight().Sort().Shares().Unstack().Restack().Clean()
}

func TestDepthUpToTheLimitWorks(t *testing.T) {
	for name, nest := range nestings {
		t.Run(name, func(t *testing.T) {
			c := nested(nest, vis.MaxDepth)
			if boxes := boxtest.Of(t, manySteps(c)); len(boxes) != vis.MaxDepth+1 {
				t.Errorf("%d boxes", len(boxes))
			}
			boxtest.Refused(t, nest(c, 0), "10000 deep")
			boxtest.Refused(t, c.Drill(quarterAndRest), "10000 deep")
		})
	}
	boxes := boxtest.Of(t, nested(nestings["rows"], 999))
	if first := boxes[0]; !boxtest.In(first).Near(boxtest.Rect{0, .001, 0, 1}) || len(first.Path()) != 999 {
		t.Errorf("the deepest of 1,000 bars is at %v, %d deep", boxtest.In(first), len(first.Path()))
	}
}

func allocatedBy(f func()) (count, bytes float64) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return float64(after.Mallocs - before.Mallocs), float64(after.TotalAlloc - before.TotalAlloc)
}

func TestWorkGrowsWithTheMarks(t *testing.T) {
	ones := func(n int) numberChart {
		return charts.BarsFrom(make([]float64, n), func(float64) float64 { return 1 })
	}
	series := func(n int) (all []numberChart) {
		for range n {
			all = append(all, ones(2))
		}
		return all
	}
	jobs := map[string]func(n int) numberChart{
		"flat":     ones,
		"bound":    func(n int) numberChart { return ones(n).Bind(quarterAndRest) },
		"drilled":  func(n int) numberChart { return ones(n).Drill(quarterAndRest) },
		"pies":     func(n int) numberChart { return ones(n).Bind(func(numberMark) numberChart { return pieOf(1, 2) }) },
		"stacked":  func(n int) numberChart { return ones(n).Stacked(ones(n)) },
		"overlaid": func(n int) numberChart { return numberChart{}.Overlay(series(n)...) },
		"series":   func(n int) numberChart { return numberChart{}.Grouped(series(n)...) },
	}
	for name, nest := range nestings {
		jobs[name] = func(n int) numberChart { return nested(nest, n) }
	}
	for name, job := range jobs {
		count, bytes := allocatedBy(func() { boxtest.Of(t, manySteps(job(200))) })
		count10, bytes10 := allocatedBy(func() { boxtest.Of(t, manySteps(job(2000))) })
		// Slices that double have some slack; a quadratic step would cost 100 times.
		if count10 > 12*count || bytes10 > 14*bytes {
			t.Errorf("%s: ten times the marks take %.1f times the allocations and %.1f times the bytes", name, count10/count, bytes10/bytes)
		}
	}
}

func TestFlatBarsNeedNoAllocationPerMark(t *testing.T) {
	values, labels := make([]float64, 10_000), make([]string, 10_000)
	count, _ := allocatedBy(func() {
		boxtest.Of(t, charts.Bar(values).Label(labels...).Map(func(m numberMark) numberMark { return m.WithValue(1) }).Circular().Reorient())
	})
	if count > 500 {
		t.Errorf("10,000 bars take %v allocations", count)
	}
}
