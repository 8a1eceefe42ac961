package charts

import (
	"errors"
	"fmt"
	"slices"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
	"github.com/origami-charts/origami/vis"
)

// Variable is a named number that each item has.
type Variable[D any] struct {
	Name  string
	Value func(D) float64
}

// PairPlot returns a grid with a scatter plot for each two variables, and the
// histogram of each on the diagonal. Series, which may be nil, colours the items
// as in [ScatterFrom]. A mark's Data is the items that it stands for: one for a
// dot, and all that it counts for a bar.
func PairPlot[D any](items []D, variables []Variable[D], series func(D) string) Chart[[]D] {
	if len(variables) == 0 {
		return Fail[[]D](errors.New("pair plot: there are no variables; give at least one"))
	}
	p := pairs[D]{items: slices.Clone(items), groups: groupsOf(items, series)}
	for i, v := range variables {
		if v.Value == nil {
			return Fail[[]D](fmt.Errorf("pair plot: the Value function of variable %d, %q, is nil", i+1, v.Name))
		}
		c := pairColumn{values: make([]float64, len(items))}
		for i, item := range items {
			c.values[i] = v.Value(item)
		}
		c.edges = BinEdges(c.values, 0)
		p.columns = append(p.columns, c)
	}

	var cells []Chart[[]D]
	for row, y := range p.columns {
		for col, x := range p.columns {
			var cell Chart[[]D]
			if row == col {
				cell = p.histogram(x)
			} else {
				cell = p.scatter(x, y).YAxis(y.domain()...)
			}
			cell = cell.XAxis(x.domain()...)
			if row == len(variables)-1 {
				cell = cell.XAxis(axis.Title(variables[col].Name))
			}
			// The first row starts with counts, so its name stands one further on.
			switch {
			case row == 0 && col == 0:
				cell = cell.YAxis(axis.Title("Count"))
			case col == 0, row == 0 && col == 1:
				cell = cell.YAxis(axis.Title(variables[row].Name))
			}
			cells = append(cells, cell)
		}
	}
	side := min(max(220*len(variables), 500), 2000)
	return Grid(len(variables), cells...).Size(side, side)
}

type pairs[D any] struct {
	items   []D
	groups  []core.Group
	columns []pairColumn
}

// pairColumn is the values of one variable, and the edges of their bins.
type pairColumn struct{ values, edges []float64 }

// domain gives a variable the same scale wherever it is shown.
func (c pairColumn) domain() []axis.Option {
	if len(c.edges) == 0 {
		return nil
	}
	return []axis.Option{axis.Domain(c.edges[0], c.edges[len(c.edges)-1])}
}

func (p pairs[D]) scatter(x, y pairColumn) Chart[[]D] {
	var layers []core.Tree
	for _, g := range p.groups {
		layers = append(layers, generate(vis.KindOverlay, len(g.Indexes), func(n int) mark.Mark[[]D] {
			i := g.Indexes[n]
			return mark.Point(p.items[i:i+1:i+1], scale.Num(x.values[i]), scale.Num(y.values[i])).WithName(g.Name).WithSize(2).WithOpacity(0.75)
		}))
	}
	return wrap[[]D](core.Layers(vis.KindOverlay, layers))
}

func (p pairs[D]) histogram(x pairColumn) Chart[[]D] {
	var layers []core.Tree
	for _, g := range p.groups {
		bins := make([][]D, max(len(x.edges)-1, 0))
		for _, i := range g.Indexes {
			if v := x.values[i]; !scale.Num(v).Missing() {
				bin := core.BinOf(x.edges, v)
				bins[bin] = append(bins[bin], p.items[i])
			}
		}
		layers = append(layers, generate(vis.KindOverlay, len(bins), func(i int) mark.Mark[[]D] {
			return binMark(slices.Clip(bins[i]), Bin{x.edges[i], x.edges[i+1], len(bins[i])}).WithName(g.Name)
		}))
	}
	return wrap[[]D](core.Layers(vis.KindStack, layers))
}
