package choice

import (
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

// MutateWhere applies f to each complete chart that when accepts, in the
// variants that at selects. Both functions see charts without choices.
//
// A complete chart is a panel that holds marks. If when refuses one that is
// only a row of rows, it is asked about each of those.
func MutateWhere[D any](v transform.Tree[D], when func(transform.Tree[D]) bool, f func(transform.Tree[D]) transform.Tree[D], at Decision) transform.Tree[D] {
	if when == nil || f == nil {
		return nilFunc(v, "mutate where")
	}
	var visit func(n transform.Tree[D], polar, complete bool) transform.Tree[D]
	visit = func(n transform.Tree[D], polar, complete bool) transform.Tree[D] {
		opens := setting.Opens(n, polar)
		if opens {
			polar, complete = setting.IsPolar(n), true
		}
		if complete && holdsMarks(n, polar) && when(n) {
			return keepPlace(f(n), n)
		}
		if !n.Kind().Composes() {
			return n
		}
		children := n.Children()
		rows := complete && !slices.ContainsFunc(children, func(c transform.Tree[D]) bool { return !isChart(c, polar) })
		for i, c := range children {
			children[i] = visit(c, polar, rows)
		}
		return n.WithChildren(children...)
	}
	return mutate("mutate where", v, func(v transform.Tree[D]) transform.Tree[D] {
		return vis.Lift(v, nil, func(v transform.Tree[D]) transform.Tree[D] { return visit(v, setting.IsPolar(v), true) })
	}, at)
}

// isChart reports whether n can stand in a row of charts, which a single mark,
// a stack and a group of series cannot.
func isChart[A any](n vis.Vis[A], polar bool) bool {
	_, series := vis.Get[setting.Series](n)
	return setting.Opens(n, polar) || !series && n.Kind() != vis.KindFill && n.Kind() != vis.KindStack
}

// holdsMarks reports whether root has marks outside the panels within it.
func holdsMarks[A any](root vis.Vis[A], polar bool) (found bool) {
	vis.Walk(root, func(n vis.Vis[A]) bool {
		own := n == root || !setting.Opens(n, polar)
		found = found || own && n.Kind() == vis.KindFill
		return own && !found
	})
	return found
}

// keepPlace gives v the settings that placed old among its neighbours.
func keepPlace[A any](v, old vis.Vis[A]) vis.Vis[A] {
	place := slices.DeleteFunc(old.Settings(), func(s vis.Setting) bool {
		switch s.(type) {
		case setting.Frame, setting.Nest, setting.Member, setting.Group:
			return false
		}
		return true
	})
	return vis.With(v, append(place, v.Settings()...)...)
}
