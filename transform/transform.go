// Package transform turns charts into other charts that keep their colours,
// labels and data.
//
// Every function takes the tree first and returns a new one. What cannot be
// done gives a failed tree, whose Err names the cause. Package charts offers
// the same operations as chained methods.
//
// A panel is a region with its own scales and coordinates. The whole chart is
// one, and [NextTo], [Above] and [Grid] make each part one. Transforms of
// geometry work in each panel and leave the arrangement of the panels alone.
//
// Every transform works through choices: selecting a variant of the result is
// the same as transforming that variant.
package transform

import (
	"fmt"
	"slices"

	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Tree is a chart of marks that carry data of type D.
type Tree[D any] = vis.Vis[mark.Mark[D]]

func params[D any](m *mark.Mark[D]) *visual.Params { return visual.Open((*visual.Opaque)(&m.Look)) }

// fail returns a new failure, unless v already is one.
func fail[D any](v Tree[D], format string, args ...any) Tree[D] {
	if v.Kind() == vis.KindFailed {
		return v
	}
	return vis.Fail[mark.Mark[D]](fmt.Errorf(format, args...))
}

func has[S vis.Setting, D any](v Tree[D]) bool {
	_, ok := vis.Get[S](v)
	return ok
}

// byShape applies an operation that reads the shape of a tree but no values.
// It meets only choices that can stand in for a single mark.
func byShape[D any](v Tree[D], op func(Tree[D]) Tree[D]) Tree[D] {
	return vis.Lift(v, func(c Tree[D]) bool { return !likeOneMark(c) }, op)
}

// byValue applies an operation that reads values. It meets no choices.
func byValue[D any](v Tree[D], op func(Tree[D]) Tree[D]) Tree[D] { return vis.Lift(v, nil, op) }

// likeOneMark reports whether all alternatives of a choice are single marks
// that no operation on shapes can tell apart.
func likeOneMark[D any](c Tree[D]) bool {
	first, _ := firstMark(c)
	want, alike := params(&first), true
	vis.Walk(c, func(n Tree[D]) bool {
		m, ok := n.Value()
		p := params(&m)
		same := ok && p.Shape == want.Shape && p.Horizontal == want.Horizontal && p.Label == want.Label
		alike = alike && (same || n.Kind() == vis.KindChoice) && (n == c || !has[vis.Setting](n))
		return alike
	})
	return alike
}

func firstMark[D any](v Tree[D]) (m mark.Mark[D], ok bool) {
	for m := range v.Values() {
		return m, true
	}
	return m, false
}

// isMark reports whether v is one mark, or a choice that stands in for one.
func isMark[D any](v Tree[D]) bool { return v.Kind() == vis.KindFill || v.Kind() == vis.KindChoice }

func isGap[D any](v Tree[D]) bool { return v.Kind() == vis.KindGap }

// gap returns the room of one bar or one panel.
func gap[D any]() Tree[D] { return vis.Gap[mark.Mark[D]](1) }

// isRow reports whether v is a NextTo or an Above.
func isRow[D any](v Tree[D]) bool { return v.Kind() == vis.KindNextTo || v.Kind() == vis.KindAbove }

// parts returns the top children of v, without gaps. A single mark is its own
// only part.
func parts[D any](v Tree[D]) []Tree[D] {
	if isMark(v) {
		return []Tree[D]{v}
	}
	return slices.DeleteFunc(v.Children(), isGap)
}

// mapParts replaces each of v's parts, and leaves gaps where they are.
func mapParts[D any](v Tree[D], f func(i int, part Tree[D]) Tree[D]) Tree[D] {
	switch {
	case isMark(v):
		return f(0, v)
	case !v.Kind().Composes():
		return v
	}
	children, i := v.Children(), 0
	for at, c := range children {
		if !isGap(c) {
			children[at] = f(i, c)
			i++
		}
	}
	return v.WithChildren(children...)
}

// underlay returns v with those of the settings whose type it does not have.
func underlay[D any](v Tree[D], settings []vis.Setting) Tree[D] {
	return vis.With(v, append(slices.Clone(settings), v.Settings()...)...)
}
