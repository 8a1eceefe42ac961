package charts_test

import (
	"math"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/internal/boxtest"
	"github.com/origami-charts/origami/mark"
)

func TestSidesShareThePanelThatBindPutsThemIn(t *testing.T) {
	type chart = charts.Chart[float64]
	bar := func(v float64) chart { return charts.Bar([]float64{v}) }
	beside := func(m mark.Mark[float64]) chart { return bar(m.Data).NextTo(bar(m.Data / 2)) }
	for name, c := range map[string]struct {
		chart chart
		want  [][4]float64
	}{
		"bars": {charts.Bar([]float64{1, 4}).Bind(beside),
			[][4]float64{{0, .25, 0, .25}, {.25, .5, 0, .125}, {.5, .75, 0, 1}, {.75, 1, 0, .5}}},
		"sunburst": {charts.Pie([]float64{1, 3}).Bind(func(m mark.Mark[float64]) chart {
			return charts.Pie([]float64{m.Data / 2, m.Data / 2}).Above(charts.Pie([]float64{m.Data}))
		}), [][4]float64{{0, .125, .5, 1}, {.125, .25, .5, 1}, {0, .25, 0, .5}, {.25, .625, .5, 1}, {.625, 1, .5, 1}, {.25, 1, 0, .5}}},
		"framed": {bar(4).Bind(func(m mark.Mark[float64]) chart { return bar(m.Data).Frame().NextTo(bar(1).Frame()) }),
			[][4]float64{{0, 1, 0, 1}, {0, 1, 0, 1}}},
		"one mark": {charts.Of(mark.Bar(4.0, 4)).Bind(beside), [][4]float64{{0, 1, 0, 1}, {0, 1, 0, 1}}},
	} {
		boxes := boxtest.Of(t, c.chart)
		if len(boxes) != len(c.want) {
			t.Fatalf("%s: %d boxes, want %d", name, len(boxes), len(c.want))
		}
		for i, b := range boxes {
			if w := c.want[i]; math.Abs(b.X0-w[0])+math.Abs(b.X1-w[1])+math.Abs(b.Y0-w[2])+math.Abs(b.Y1-w[3]) > 1e-12 {
				t.Errorf("%s: box %d is %v-%v / %v-%v, want %v", name, i, b.X0, b.X1, b.Y0, b.Y1, w)
			}
		}
	}
}
