package vis

import (
	"maps"
	"slices"
)

// Variants are built unasked while they have at most eagerDims dimensions and,
// all together, about eagerNodes nodes.
const (
	eagerDims  = 6
	eagerNodes = 1 << 18
)

// deferred is a tree with choices, kept as a function of their decision. What
// build returns may still hold choices that the decision settles.
type deferred[A any] struct {
	dims  forks
	build func(Decision) Vis[A]
}

// Defer stands for op(v) without building it: op runs when [Select] has left
// few dimensions, on what is left of v. So op must give the same result for
// the same tree each time. It runs once at the start, on the first variant, to
// find its errors and the dimensions that it adds.
//
// A deferred tree has no children and no values until it is decided.
func Defer[A, B any](v Vis[A], op func(Vis[A]) Vis[B]) Vis[B] {
	switch {
	case v.Kind() == KindFailed:
		return Fail[B](v.Err())
	case op == nil:
		return Fail[B](errNilFunc("defer"))
	case !v.Varies():
		return op(v)
	}
	return postpone(forksOf(v), func(d Decision) Vis[B] {
		if rest := Select(v, d); rest != v {
			return op(rest)
		}
		// Only what op adds is decided, and op(v) might defer again without end.
		d = maps.Clone(d)
		return Defer(v, func(v Vis[A]) Vis[B] { return Select(op(v), d) })
	})
}

// postpone builds the first variant and keeps it, so that in a chain of
// deferred operations each does that work once.
func postpone[A any](dims forks, build func(Decision) Vis[A]) Vis[A] {
	leftmost := Decision{}
	dims.each(func(dim string, _ Names) { leftmost[dim] = Left })
	first := build(leftmost)
	all := slices.Concat(dims, forksOf(first)).distinct()
	return fromBranch(branch[A]{
		kind: KindDeferred,
		deferred: &deferred[A]{all, func(d Decision) Vis[A] {
			if dims.allLeft(d) {
				return first
			}
			return build(d)
		}},
		tally: tally{nodes: 1, choices: len(all), defers: true, err: Select(first, leftmost).Err()},
	})
}

// decide builds the tree once d leaves few enough dimensions. Until then it
// only remembers d.
func (f *deferred[A]) decide(d Decision) (v Vis[A], decided bool) {
	var err error
	f.dims.each(func(dim string, _ Names) {
		side, ok := d[dim]
		if decided = decided || ok; side > Right {
			err = errNoSide(dim, side)
		}
	})
	switch {
	case !decided:
		return v, false
	case err != nil:
		return Fail[A](err), true
	}
	rest, open := f.dims.decide(d), map[string]bool{}
	rest.each(func(dim string, _ Names) { open[dim] = true })
	if len(open) <= eagerDims {
		return Select(f.build(d), d), true
	}
	d = maps.Clone(d)
	return postpone(rest, func(later Decision) Vis[A] {
		all := Decision{}
		maps.Copy(all, later)
		maps.Copy(all, d)
		return Select(f.build(all), d)
	}), true
}
