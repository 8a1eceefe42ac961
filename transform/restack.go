package transform

import (
	"cmp"
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/vis"
)

// Unstack turns stacked bars into grouped bars, and stacked areas into overlaid
// ones.
func Unstack[D any](v Tree[D]) Tree[D] {
	return regroup(v, func(n Tree[D], row vis.Kind) Tree[D] {
		if n.Kind() != vis.KindStack {
			return n
		}
		first, _ := lead(n)
		series, joined := vis.Get[setting.Series](n)
		switch kind := cmp.Or(row, across(first.Dim())); {
		case first.Shape != visual.Bar:
			return n.WithKind(vis.KindOverlay)
		case joined:
			return underlay(fillSeries(kind, parts(n), int(series)), n.Settings())
		default:
			return n.WithKind(kind)
		}
	})
}

// Restack turns grouped bars into stacked bars, and so undoes Unstack. The
// innermost groups that Bind or Drill made are stacked too.
func Restack[D any](v Tree[D]) Tree[D] {
	return regroup(v, func(n Tree[D], row vis.Kind) Tree[D] {
		joined := has[setting.Series](n)
		if joined && n.Kind() == vis.KindOverlay {
			if first, _ := lead(n); first.Shape == visual.Point {
				return n.WithKind(vis.KindStack)
			}
		}
		if isRow(n) && (joined || n.Kind() == row && !slices.ContainsFunc(n.Children(), isRow)) {
			return vis.Without[setting.Space](n.WithChildren(parts(n)...).WithKind(vis.KindStack))
		}
		return n
	})
}

// regroup applies f to the compositions of each panel from the root down. It
// also gives f the kind of the nearest row around, or KindEmpty.
func regroup[D any](v Tree[D], f func(n Tree[D], row vis.Kind) Tree[D]) Tree[D] {
	return eachPanel(v, func(p Tree[D]) Tree[D] {
		var walk func(n Tree[D], row vis.Kind) Tree[D]
		walk = func(n Tree[D], row vis.Kind) Tree[D] {
			if !n.Kind().Composes() || n != p && setting.Opens(n, setting.IsPolar(p)) {
				return n
			}
			if n = f(n, row); isRow(n) {
				row = n.Kind()
			}
			return mapParts(n, func(_ int, c Tree[D]) Tree[D] { return walk(c, row) })
		}
		return walk(p, vis.KindEmpty)
	})
}
