// Package charts is the front door of Origami: make a chart, transform it, and
// save or show it.
//
//	bars := charts.Bar([]float64{325, 285, 706, 885}).Label("1st", "2nd", "3rd", "Crew").AutoColor()
//	rose := bars.Circular()
//	err := rose.Reorient().Title("Aboard the Titanic").Save("pie.svg")
//
// A [Chart] is immutable. Each method returns a new chart that keeps the
// colours, labels and data of the old, which stays as it was. The first error
// in a chain is kept, and comes out of Err, Layout, Write, Save and Show.
package charts

import (
	"iter"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Chart is a tree of marks that carry data of type D. The zero Chart is empty.
type Chart[D any] struct {
	// The data type is part of the underlying type, so that charts do not convert.
	_ [0]*D
	t core.Tree
}

func wrap[D any](t core.Tree) Chart[D] { return Chart[D]{t: t} }

func trees[D any](cs []Chart[D]) []core.Tree {
	ts := make([]core.Tree, len(cs))
	for i, c := range cs {
		ts[i] = c.t
	}
	return ts
}

// Any returns the same chart with its data as any, to compose charts of
// different data types.
func (c Chart[D]) Any() Chart[any] { return Chart[any]{t: c.t} }

// Len returns the number of marks. Select a variant of an undecided chart first:
// it has those of both sides of each choice, and none of a part whose variants
// are too many to have been built.
func (c Chart[D]) Len() int { return core.Len(c.t) }

// Marks yields the marks that Len counts, in tree order.
func (c Chart[D]) Marks() iter.Seq[mark.Mark[D]] {
	return func(yield func(mark.Mark[D]) bool) { core.Each(c.t, onMark(yield)) }
}

// String returns the tree in short. A long one is cut.
func (c Chart[D]) String() string { return core.String(c.t) }

// Fail returns a chart that has failed with err, for a function that must
// return a chart and cannot.
func Fail[D any](err error) Chart[D] { return wrap[D](core.Failf(core.Tree{}, "%w", err)) }

// FromTree returns the chart of a tree that was built with the lower packages.
func FromTree[D any](v vis.Vis[mark.Mark[D]]) Chart[D] {
	s := newStore[D](v.Len())
	return wrap[D](core.Close(vis.Map(v, func(m mark.Mark[D]) mark.Mark[any] { return mark.Mark[any](s.cell(m)) })))
}

// Tree returns the tree of a chart, for the lower packages.
func Tree[D any](c Chart[D]) vis.Vis[mark.Mark[D]] {
	return vis.Rewrite(core.Open(c.t), vis.Rules[mark.Mark[any], mark.Mark[D]]{
		Value: func(m mark.Mark[any]) mark.Mark[D] { return toMark[D](core.Cell(m)) },
		After: func(n vis.Vis[mark.Mark[D]]) vis.Vis[mark.Mark[D]] {
			o, ok := vis.Get[setting.Origin](n)
			if !ok {
				return n
			}
			o.Data = datum[D](o.Data)
			return vis.With(n, o)
		},
	})
}
