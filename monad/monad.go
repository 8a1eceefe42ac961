// Package monad builds trees from the values of other trees.
//
// [Bind] replaces each value by a whole tree, which is how a chart drills
// down, and [Filter] and the comprehensions follow from it. With [Return] it
// obeys the monad laws, up to [Prune].
package monad

import (
	"errors"
	"slices"

	"github.com/origami-charts/origami/vis"
)

// Return returns the tree that holds only a.
func Return[A any](a A) vis.Vis[A] { return vis.Fill(a) }

// Bind returns v with each value replaced by the tree that f gives for it, and
// without the compositions that this leaves empty. It is Norm after Map.
func Bind[A, B any](v vis.Vis[A], f func(A) vis.Vis[B]) vis.Vis[B] {
	if f == nil {
		return nilFunc[B](v, "bind")
	}
	return Prune(substitute(v, f))
}

func substitute[A, B any](v vis.Vis[A], f func(A) vis.Vis[B]) vis.Vis[B] {
	return vis.Rewrite(v, vis.Rules[A, B]{Instead: func(n vis.Vis[A]) (vis.Vis[B], bool) {
		if n.Kind() == vis.KindDeferred {
			// Defer learns of the dimensions that f brings in.
			return vis.Defer(n, func(n vis.Vis[A]) vis.Vis[B] { return substitute(n, f) }), true
		}
		a, ok := n.Value()
		if !ok {
			return vis.Vis[B]{}, false
		}
		return vis.With(f(a), n.Settings()...), true
	}})
}

// Norm flattens a tree of trees.
func Norm[A any](v vis.Vis[vis.Vis[A]]) vis.Vis[A] {
	return Bind(v, func(inner vis.Vis[A]) vis.Vis[A] { return inner })
}

// Prune drops every subtree that holds no value, other than a gap beside
// values. The root stays, with its settings.
func Prune[A any](v vis.Vis[A]) vis.Vis[A] { return prune(v, true) }

func prune[A any](v vis.Vis[A], root bool) vis.Vis[A] {
	switch k := v.Kind(); {
	case k == vis.KindFill || k == vis.KindGap || k == vis.KindFailed:
		return v
	case k == vis.KindDeferred, v.Varies() && !root && mayBeEmpty(v):
		return vis.Lift(v, nil, func(v vis.Vis[A]) vis.Vis[A] { return prune(v, root) })
	case v.Len() == 0 && !v.Varies() && !root:
		return vis.Vis[A]{}
	}
	children, changed := v.Children(), false
	for i, c := range children {
		children[i] = prune(c, root && v.Kind() == vis.KindChoice)
		changed = changed || children[i] != c
	}
	if !changed {
		return v
	}
	return v.WithChildren(children...)
}

// Filter returns v with only the values that keep accepts.
func Filter[A any](v vis.Vis[A], keep func(A) bool) vis.Vis[A] {
	if keep == nil {
		return nilFunc[A](v, "filter")
	}
	// This is Bind to Return or nothing, except that the kept leaves are shared.
	return Prune(vis.Rewrite(v, vis.Rules[A, A]{Instead: func(n vis.Vis[A]) (vis.Vis[A], bool) {
		a, ok := n.Value()
		if ok && !keep(a) {
			return vis.With(vis.Vis[A]{}, n.Settings()...), true
		}
		return n, ok
	}}))
}

func nilFunc[B, A any](v vis.Vis[A], op string) vis.Vis[B] {
	if v.Kind() == vis.KindFailed {
		return vis.Fail[B](v.Err())
	}
	return vis.Fail[B](errors.New(op + ": the function is nil"))
}

// mayBeEmpty reports whether some variant of v might hold no value.
func mayBeEmpty[A any](v vis.Vis[A]) bool {
	return vis.Fold(v, func(n vis.Vis[A], empty []bool) bool {
		if n.Kind() == vis.KindChoice {
			return slices.Contains(empty, true)
		}
		return n.Kind() != vis.KindFill && !slices.Contains(empty, false)
	})
}
