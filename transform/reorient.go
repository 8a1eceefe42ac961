package transform

import (
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Flop swaps NextTo and Above in each panel.
func Flop[D any](v Tree[D]) Tree[D] { return eachPanel(v, flop) }

// Reorient swaps each mark's x and y, and in a Cartesian panel also flops.
// Vertical bars become horizontal, a rose becomes a pie, and a line is
// transposed. It undoes itself.
func Reorient[D any](v Tree[D]) Tree[D] {
	return eachPanel(v, func(p Tree[D]) Tree[D] { return transpose(p, !setting.IsPolar(p)) })
}

func flop[D any](p Tree[D]) Tree[D] { return rewritePanel(p, edits[D]{node: flopNode[D]}) }

func flopNode[D any](n Tree[D]) Tree[D] {
	if t, ok := vis.Get[setting.Turn](n); ok {
		n = vis.With(n, setting.Turn{Order: swapped(t.Order), Measure: t.Measure})
	}
	switch n.Kind() {
	case vis.KindNextTo:
		return n.WithKind(vis.KindAbove)
	case vis.KindAbove:
		return n.WithKind(vis.KindNextTo)
	}
	return n
}

// transpose swaps x and y in a panel's marks and in what is said about them.
func transpose[D any](p Tree[D], alsoFlop bool) Tree[D] {
	// A nest that opens this panel places it in the one outside, which stays.
	outer, _ := vis.Get[setting.Nest](p)
	p = rewritePanel(p, edits[D]{
		mark:  mark.Mark[D].Reorient,
		panel: transposeNest[D],
		node: func(n Tree[D]) Tree[D] {
			if alsoFlop {
				n = flopNode(n)
			}
			return transposeSettings(n)
		},
	})
	if outer.Opens() {
		return vis.With(p, outer)
	}
	return p
}

func transposeNest[D any](n Tree[D]) Tree[D] {
	if nest, ok := vis.Get[setting.Nest](n); ok {
		return vis.With(n, setting.Nest(swapped(nest)))
	}
	return n
}

func transposeSettings[D any](n Tree[D]) Tree[D] {
	if t, ok := vis.Get[setting.Turn](n); ok {
		n = vis.With(n, setting.Turn{Order: t.Order, Measure: swapped(t.Measure)})
	}
	if axes, ok := vis.Get[setting.Axes](n); ok {
		n = vis.With(n, setting.Axes(swapped(axes)))
	}
	if notes, ok := vis.Get[setting.Notes](n); ok {
		notes = slices.Clone(notes)
		for i, note := range notes {
			if !note.Free {
				notes[i].At, notes[i].Set = swapped(note.At), swapped(note.Set)
			}
		}
		n = vis.With(n, notes)
	}
	return transposeNest(n)
}

func swapped[T any](pair [2]T) [2]T { return [2]T{pair[1], pair[0]} }
