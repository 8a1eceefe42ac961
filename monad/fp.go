package monad

import (
	"reflect"
	"slices"

	"github.com/IBM/fp-go/v2/eq"
	"github.com/IBM/fp-go/v2/monoid"
	"github.com/IBM/fp-go/v2/option"

	"github.com/origami-charts/origami/vis"
)

// Map is vis.Map curried, for fp-go's Pipe.
func Map[A, B any](f func(A) B) func(vis.Vis[A]) vis.Vis[B] {
	return func(v vis.Vis[A]) vis.Vis[B] { return vis.Map(v, f) }
}

// Chain is Bind curried, for fp-go's Pipe.
func Chain[A, B any](f func(A) vis.Vis[B]) func(vis.Vis[A]) vis.Vis[B] {
	return func(v vis.Vis[A]) vis.Vis[B] { return Bind(v, f) }
}

// Keep is Filter curried, for fp-go's Pipe.
func Keep[A any](keep func(A) bool) func(vis.Vis[A]) vis.Vis[A] {
	return func(v vis.Vis[A]) vis.Vis[A] { return Filter(v, keep) }
}

// Lookup is vis.At curried, with the result as an Option.
func Lookup[A any](p vis.Path) func(vis.Vis[A]) option.Option[vis.Vis[A]] {
	p = slices.Clone(p)
	return func(v vis.Vis[A]) option.Option[vis.Vis[A]] {
		if sub, ok := vis.At(v, p); ok {
			return option.Some(sub)
		}
		return option.None[vis.Vis[A]]()
	}
}

// Kleisli returns the function that applies f and binds g over the result: two
// levels of drill-down as one.
func Kleisli[A, B, C any](f func(A) vis.Vis[B], g func(B) vis.Vis[C]) func(A) vis.Vis[C] {
	if f == nil {
		return nil
	}
	return func(a A) vis.Vis[C] { return Bind(f(a), g) }
}

// NextToMonoid joins trees into one row. Its identity is the empty tree.
func NextToMonoid[A any]() monoid.Monoid[vis.Vis[A]] { return joining[A](vis.KindNextTo) }

// AboveMonoid joins trees into one column. Its identity is the empty tree.
func AboveMonoid[A any]() monoid.Monoid[vis.Vis[A]] { return joining[A](vis.KindAbove) }

// OverlayMonoid joins trees into one overlay. Its identity is the empty tree.
func OverlayMonoid[A any]() monoid.Monoid[vis.Vis[A]] { return joining[A](vis.KindOverlay) }

// joining splices compositions of its own kind, which makes it associative.
// One with settings stays whole, since they are about those children alone.
func joining[A any](k vis.Kind) monoid.Monoid[vis.Vis[A]] {
	parts := func(v vis.Vis[A]) []vis.Vis[A] {
		if v.Kind() == k && len(v.Settings()) == 0 {
			return v.Children()
		}
		return []vis.Vis[A]{v}
	}
	return monoid.MakeMonoid(func(a, b vis.Vis[A]) vis.Vis[A] {
		switch {
		case a.IsZero():
			return b
		case b.IsZero():
			return a
		}
		return vis.Compose(k, append(parts(a), parts(b)...)...)
	}, vis.Vis[A]{})
}

// Eq compares trees by their shape, their settings and, through values, what
// they hold. Failed and deferred trees equal only themselves.
func Eq[A any](values eq.Eq[A]) eq.Eq[vis.Vis[A]] {
	var equal func(a, b vis.Vis[A]) bool
	equal = func(a, b vis.Vis[A]) bool {
		switch k := a.Kind(); {
		case k == vis.KindFailed || k == vis.KindDeferred:
			return a == b
		case k != b.Kind() || a.Dimension() != b.Dimension() || a.GapSize() != b.GapSize() || !sameSettings(a.Settings(), b.Settings()):
			return false
		}
		if x, ok := a.Value(); ok {
			y, _ := b.Value()
			return values.Equals(x, y)
		}
		return slices.EqualFunc(a.Children(), b.Children(), equal)
	}
	return eq.FromEquals(equal)
}

func sameSettings(a, b []vis.Setting) bool {
	for _, s := range a {
		if !slices.ContainsFunc(b, func(t vis.Setting) bool { return reflect.DeepEqual(s, t) }) {
			return false
		}
	}
	return len(a) == len(b)
}
