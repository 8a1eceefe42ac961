package choice

import (
	"fmt"
	"slices"

	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

// mostFlattened is the most dimensions to flatten in a part that is deferred,
// where that takes every variant in them.
const mostFlattened = 10

// Flatten replaces each choice in the given dimensions, or in all if none is
// given, by what f makes of its two sides. Inner choices go first.
func Flatten[A any](v vis.Vis[A], f func(left, right vis.Vis[A]) vis.Vis[A], dims ...string) vis.Vis[A] {
	if f == nil {
		return nilFunc(v, "flatten")
	}
	chosen := allLeft(dims)
	if err := check("flatten", v, chosen); err != nil {
		return fail(v, err)
	}
	return flatten(v, f, func(dim string) bool {
		_, ok := chosen[dim]
		return !ok && len(chosen) > 0
	})
}

func flatten[A any](v vis.Vis[A], f func(left, right vis.Vis[A]) vis.Vis[A], stays func(dim string) bool) vis.Vis[A] {
	join := func(dim string, left, right vis.Vis[A]) vis.Vis[A] {
		left, right = flatten(take(left, dim, Left), f, stays), flatten(take(right, dim, Right), f, stays)
		if left.Kind() == vis.KindFailed {
			return left
		}
		if right.Kind() == vis.KindFailed {
			return right
		}
		return f(left, right)
	}
	return vis.Rewrite(v, vis.Rules[A, A]{Instead: func(n vis.Vis[A]) (vis.Vis[A], bool) {
		switch dim := n.Dimension(); {
		case n.Kind() == vis.KindDeferred:
			dims := slices.DeleteFunc(n.Dimensions(), stays)
			if len(dims) > mostFlattened {
				return vis.Fail[A](fmt.Errorf("flatten: %d dimensions depend on each other, as after a sort or in a long history, and the limit is %d; flatten earlier, or select in some", len(dims), mostFlattened)), true
			}
			if len(dims) == 0 {
				return n, true
			}
			return join(dims[0], n, n), true
		case dim != "" && !stays(dim):
			sides := n.Children()
			joined := join(dim, sides[Left], sides[Right])
			if joined.IsZero() {
				return joined, true
			}
			// Selecting hands the settings of the choice on to the result.
			return take(n.WithChildren(joined, joined), dim, Left), true
		}
		return n, !n.Varies()
	}})
}

// FlattenMarks is [Flatten] mark by mark: f combines each mark on the left of a
// choice with the one at the same position on its right.
func FlattenMarks[D any](v transform.Tree[D], f func(left, right mark.Mark[D]) mark.Mark[D], dims ...string) transform.Tree[D] {
	if f == nil {
		return nilFunc(v, "flatten")
	}
	return Flatten(v, func(left, right transform.Tree[D]) transform.Tree[D] {
		if !left.Varies() && !right.Varies() && left.Len() != right.Len() {
			return fail(left, fmt.Errorf("flatten: the sides of a choice have %d and %d marks, so they cannot be paired; use Flatten, which takes whole sides", left.Len(), right.Len()))
		}
		return transform.Zip(left, right, f)
	}, dims...)
}
