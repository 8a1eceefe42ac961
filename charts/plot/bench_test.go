package plot_test

import (
	"fmt"
	"runtime"
	"strconv"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/plot"
)

func madeUpSales(rows, fruits int) []sale {
	all := make([]sale, rows)
	for i := range all {
		all[i] = sale{Year: i / fruits, Fruit: strconv.Itoa(i % fruits), Tonnes: float64(i%7 + 1)}
	}
	return all
}

// workloads returns plots of so many rows, with few series and with many.
func workloads(rows int) map[string]func() charts.Chart[sale] {
	few := plot.Of(madeUpSales(rows, 5)).X(year).Y(tonnes).Color(fruit)
	many := plot.Of(madeUpSales(rows, rows/10)).X(year).Y(tonnes).Color(fruit)
	return map[string]func() charts.Chart[sale]{
		"points":       func() charts.Chart[sale] { return few.Draw(plot.Points) },
		"means":        func() charts.Chart[sale] { return many.Color(region).Y(tonnes.Mean()).Draw(plot.Bars) },
		"stacked bars": func() charts.Chart[sale] { return few.Draw(plot.Bars) },
		"nested": func() charts.Chart[sale] {
			return few.Draw(plot.By(year, plot.Row, plot.By(fruit, plot.Stack, plot.Bars)))
		},
		"many lines":  func() charts.Chart[sale] { return many.Draw(plot.Lines) },
		"many series": func() charts.Chart[sale] { return many.Draw(plot.Bars) },
		"each row":    func() charts.Chart[sale] { return few.Draw(plot.Each(plot.Overlay[sale], plot.Points)) },
	}
}

// Memory stands in for time: it grows as the work does, and no other process
// disturbs it. Stacked joins its series by halves, which adds a logarithm, and
// quadratic growth would give a ratio of 64.
func TestBuildingIsLinear(t *testing.T) {
	allocated := func(build func() charts.Chart[sale]) float64 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		if c := build(); c.Len() == 0 {
			t.Fatal(c.Err())
		}
		runtime.ReadMemStats(&after)
		return float64(after.TotalAlloc - before.TotalAlloc)
	}
	small, large := workloads(250), workloads(2000)
	for name := range small {
		if ratio := allocated(large[name]) / allocated(small[name]); ratio > 20 {
			t.Errorf("%s: 8 times the rows take %.0f times the memory", name, ratio)
		}
	}
}

func BenchmarkDraw(b *testing.B) {
	for _, rows := range []int{10_000, 100_000} {
		for name, build := range workloads(rows) {
			b.Run(fmt.Sprintf("%s/%d", name, rows), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					build()
				}
			})
		}
	}
}
