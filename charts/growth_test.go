package charts_test

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"runtime"
	"slices"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/vis"
)

// jagged returns n values from 1 to 1,000 in no order.
func jagged(n int) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = float64(1 + i*7919%1000)
	}
	return values
}

// growths are ways to make a chart with a mark for each value.
var growths = []struct {
	name  string
	chart func(values []float64) charts.Chart[float64]
}{
	{"flat", charts.Bar},
	// Every hundred marks add a level.
	{"deep", func(values []float64) (c charts.Chart[float64]) {
		for ; len(values) > 0; values = values[100:] {
			c = charts.Row(c, charts.Bar(values[:100]))
		}
		return c
	}},
	{"bind", func(values []float64) charts.Chart[float64] {
		return charts.Bar(values[:len(values)/10]).Bind(func(mark.Mark[float64]) charts.Chart[float64] { return charts.Bar(values[:10]) })
	}},
}

func doubled(c charts.Chart[float64]) charts.Chart[float64] {
	return c.Map(func(m mark.Mark[float64]) mark.Mark[float64] { return m.WithValue(2 * m.Value()) })
}

func discard[D any](tb testing.TB, c charts.Chart[D], f render.Format) {
	if err := c.Write(io.Discard, f); err != nil {
		tb.Fatal(err)
	}
}

func BenchmarkGrowth(b *testing.B) {
	for _, g := range growths {
		for _, n := range []int{50_000, 500_000} {
			b.Run(fmt.Sprint(g.name, "/", n), func(b *testing.B) {
				values := jagged(n)
				b.ReportAllocs()
				for b.Loop() {
					discard(b, doubled(g.chart(values)), render.SVG)
				}
			})
		}
	}
}

func BenchmarkMillionSlices(b *testing.B) {
	values := jagged(1_000_000)
	b.ReportAllocs()
	for b.Loop() {
		discard(b, doubled(charts.Bar(values)).Circular().Reorient(), render.PNG)
	}
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	b.ReportMetric(float64(stats.Sys)/1e6, "MB-from-OS")
}

func TestMemoryGrowsWithTheMarks(t *testing.T) {
	for _, g := range growths {
		cost := func(n int) float64 {
			values := jagged(n)
			_, size := allocatedBy(func() { discard(t, doubled(g.chart(values)), render.SVG) })
			return size
		}
		cost(100) // loads the font
		if few, many := cost(5000), cost(50_000); many > 12*few {
			t.Errorf("%s: ten times the marks take %.1f times the memory", g.name, many/few)
		}
	}
}

func TestNoAllocationPerMark(t *testing.T) {
	values := jagged(20_000)
	for name, draw := range map[string]func(render.Format){
		"bars":   func(f render.Format) { discard(t, charts.Bar(values).Title("Bars"), f) },
		"points": func(f render.Format) { discard(t, charts.Scatter(values, values), f) },
		"line":   func(f render.Format) { discard(t, charts.Line(values, values), f) },
		"pie":    func(f render.Format) { discard(t, doubled(charts.Bar(values)).Circular().Reorient(), f) },
	} {
		for _, f := range []render.Format{render.SVG, render.PNG} {
			// The race detector empties pools at random, which this leaves room for.
			if n := testing.AllocsPerRun(2, func() { draw(f) }); n > 1000 {
				t.Errorf("%s as %s: %v allocations for %d marks", name, f, n, len(values))
			}
		}
	}
}

func TestChangingOneMarkCopiesNoOtherSubtree(t *testing.T) {
	const side = 300
	tree := charts.Tree(charts.Bar(jagged(side)).Bind(func(mark.Mark[float64]) charts.Chart[float64] { return charts.Bar(jagged(side)) }))
	changed := vis.Replace(tree, vis.Path{7, 9}, vis.Fill(mark.Bar(0.0, 5)))
	for i := range side {
		before, _ := vis.At(tree, vis.Path{i})
		if after, _ := vis.At(changed, vis.Path{i}); (before == after) != (i != 7) {
			t.Errorf("subtree %d: shared is %v", i, before == after)
		}
	}
}

func TestALargeChartLeavesNothingForTheNext(t *testing.T) {
	values := jagged(3000)
	bars := charts.Bar(values)
	want := bytesOf(t, bars, render.SVG)
	kept, err := bars.Draw()
	if err != nil {
		t.Fatal(err)
	}
	places := kept.Places()
	for range 5 {
		values[7] = math.NaN()
		discard(t, charts.Pie(values).AutoColor(), render.SVG)
		if !bytes.Equal(bytesOf(t, bars, render.SVG), want) {
			t.Fatal("the bars differ after a pie with a missing value")
		}
	}
	if !slices.Equal(kept.Places(), places) {
		t.Error("a drawing changed when others were written")
	}
}
