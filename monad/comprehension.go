package monad

import (
	"fmt"

	"github.com/origami-charts/origami/vis"
)

// Guard returns the tree of a if ok, and otherwise the empty tree, which Bind
// drops.
func Guard[A any](ok bool, a A) vis.Vis[A] {
	if !ok {
		return vis.Vis[A]{}
	}
	return Return(a)
}

// For2 is the comprehension over two trees: each value of a becomes a copy of
// b's shape, holding what yield gives for the pair. Pairs for which yield
// returns false are left out.
func For2[A, B, R any](a vis.Vis[A], b vis.Vis[B], yield func(A, B) (R, bool)) vis.Vis[R] {
	switch {
	case yield == nil:
		return nilFunc[R](a, "comprehension")
	case b.Kind() == vis.KindFailed && a.Kind() != vis.KindFailed:
		return vis.Fail[R](b.Err())
	case float64(a.Len())*float64(b.Len()) > maxPairs:
		return vis.Fail[R](fmt.Errorf("comprehension: %d by %d marks are more than the limit of %d pairs; filter them first", a.Len(), b.Len(), maxPairs))
	}
	return Bind(a, func(x A) vis.Vis[R] {
		return Bind(b, func(y B) vis.Vis[R] {
			r, ok := yield(x, y)
			return Guard(ok, r)
		})
	})
}

const maxPairs = vis.MaxValues

// For3 is the comprehension over three trees. For more, nest Bind and Guard.
func For3[A, B, C, R any](a vis.Vis[A], b vis.Vis[B], c vis.Vis[C], yield func(A, B, C) (R, bool)) vis.Vis[R] {
	if yield == nil {
		return nilFunc[R](a, "comprehension")
	}
	type pair struct {
		a A
		b B
	}
	pairs := For2(a, b, func(x A, y B) (pair, bool) { return pair{x, y}, true })
	return For2(pairs, c, func(p pair, z C) (R, bool) { return yield(p.a, p.b, z) })
}
