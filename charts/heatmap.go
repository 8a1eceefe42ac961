package charts

import (
	"errors"
	"fmt"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

// HeatMap returns a cell for each item, in the column and row that x and y
// name, coloured by its value. Columns and rows come in order of first
// appearance, from the upper left. Values of both signs get a diverging ramp
// centred on zero; ColorBy sets another. Two items in one cell are an error.
func HeatMap[D any](items []D, x, y func(D) string, value func(D) float64) Chart[D] {
	if x == nil || y == nil || value == nil {
		return Fail[D](errors.New("heat map: x, y and value must all be functions, and one is nil"))
	}
	cells := make([]heatCell, len(items))
	for i, item := range items {
		cells[i] = heatCell{x(item), y(item), value(item)}
	}
	ramp, err := heatRamp(cells)
	if err != nil {
		return Fail[D](err)
	}
	grid := generate(vis.KindOverlay, len(items), func(i int) mark.Mark[D] {
		c := cells[i]
		return mark.Rect(items[i], scale.CatAt(c.x, 0), scale.CatAt(c.y, 0), scale.CatAt(c.x, 1), scale.CatAt(c.y, 1)).
			WithTooltip(c.x + ", " + c.y + ": " + scale.Label(c.value))
	})
	return wrap[D](grid).ColorBy(func(m mark.Mark[D]) float64 { return value(m.Data) }, ramp)
}

type heatCell struct {
	x, y  string
	value float64
}

// heatRamp checks that no cell is taken twice, and chooses the colours.
func heatRamp(cells []heatCell) (transform.Ramp, error) {
	taken, values := make(map[[2]string]bool, len(cells)), make([]float64, len(cells))
	for i, c := range cells {
		key := [2]string{c.x, c.y}
		if taken[key] {
			return transform.Ramp{}, fmt.Errorf("heat map: two items are in column %q, row %q; add them up or average them first", c.x, c.y)
		}
		taken[key], values[i] = true, c.value
	}
	sorted := core.Present(values)
	if n := len(sorted); n > 0 && sorted[0] < 0 && sorted[n-1] > 0 {
		reach := max(-sorted[0], sorted[n-1])
		return transform.Ramp{Palette: scale.Diverging(), Scale: scale.Range(scale.Num(-reach), scale.Num(reach))}, nil
	}
	return transform.Ramp{}, nil
}
