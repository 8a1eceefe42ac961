package transform

import (
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// NextTo makes each tree a panel, scaled by itself, and puts the panels side
// by side at equal sizes. An empty tree leaves its panel blank.
func NextTo[D any](trees ...Tree[D]) Tree[D] { return vis.NextTo(lo.Map(trees, side)...) }

// Above is NextTo from top to bottom.
func Above[D any](trees ...Tree[D]) Tree[D] { return vis.Above(lo.Map(trees, side)...) }

// Grid is NextTo in rows of so many columns. A short last row leaves its other
// cells empty.
func Grid[D any](columns int, trees ...Tree[D]) Tree[D] {
	if columns < 1 {
		return fail(vis.NextTo(trees...), "grid: %d columns; there must be at least 1", columns)
	}
	var rows []Tree[D]
	for row := range slices.Chunk(trees, columns) {
		rows = append(rows, vis.NextTo(padded(lo.Map(row, func(v Tree[D], _ int) Tree[D] { return Frame(v) }), min(columns, len(trees)))...))
	}
	return vis.Above(rows...)
}

func side[D any](v Tree[D], _ int) Tree[D] { return framed(v, setting.Frame{Side: true}) }

// Frame makes v a panel, with scales of its own wherever Bind puts it.
func Frame[D any](v Tree[D]) Tree[D] { return framed(v, setting.Frame{}) }

func framed[D any](v Tree[D], frame setting.Frame) Tree[D] {
	if k := v.Kind(); k == vis.KindChoice || k == vis.KindDeferred {
		// Lift decides the choices at the root whatever is asked for.
		return vis.Lift(v, func(Tree[D]) bool { return false }, func(v Tree[D]) Tree[D] { return framed(v, frame) })
	}
	// A nest is a place on the scales around it, so those go inside the frame.
	if has[setting.Nest](v) {
		v = vis.Overlay(v)
	}
	if frame.Side && has[setting.Frame](v) {
		return v
	}
	return vis.With(v, frame)
}

// ShareScales gives the panels inside v the same scale in x, in y or in both,
// so that they can be compared.
func ShareScales[D any](v Tree[D], x, y bool) Tree[D] {
	return byShape(v, func(v Tree[D]) Tree[D] {
		shared := setting.Shared{Value: y, Cross: x}
		if m, _ := firstMark(v); m.Orientation() == mark.Horizontal {
			shared = setting.Shared{Value: x, Cross: y}
		}
		return vis.With(v, shared)
	})
}
