package vis

import (
	"iter"
	"slices"
)

// Rules say how [Rewrite] turns one tree into another.
type Rules[A, B any] struct {
	// Instead, if set, sees each subtree on the way down. Where it returns
	// true, its result stands for the whole subtree.
	Instead func(Vis[A]) (Vis[B], bool)
	// Value gives the new value of each Fill that Instead has left.
	Value func(A) B
	// After, if set, sees each rebuilt node on the way up, other than a Fill
	// without settings.
	After func(Vis[B]) Vis[B]
}

// Rewrite is the recursion that builds trees from trees. It keeps the shape
// and the settings of v, except where the rules say otherwise, and visits
// values in tree order. It stops at the first failure.
func Rewrite[A, B any](v Vis[A], r Rules[A, B]) Vis[B] {
	return (&rewriter[A, B]{Rules: r}).rewrite(v, 1)
}

type rewriter[A, B any] struct {
	Rules[A, B]
	// spare holds new leaves, and is refilled with room for the siblings to come.
	spare []node[B]
	// grown counts the values from Instead, to stop before they fill the memory.
	grown int
}

func (r *rewriter[A, B]) rewrite(v Vis[A], siblings int) Vis[B] {
	if r.Instead != nil {
		if out, ok := r.Instead(v); ok {
			if r.grown += out.Len(); r.grown > MaxValues {
				return Fail[B](errTooMany(r.grown))
			}
			return out
		}
	}
	var out Vis[B]
	switch v.Kind() {
	case KindEmpty:
		out = With(out, v.settings()...)
	case KindFailed:
		return Fail[B](v.Err())
	case KindFill:
		if r.Value == nil {
			return Fail[B](errNilFunc("map"))
		}
		if len(r.spare) == 0 {
			r.spare = make([]node[B], siblings)
		}
		out.n, r.spare = &r.spare[0], r.spare[1:]
		out.n.value = r.Value(v.n.value)
		if len(v.settings()) == 0 {
			return out
		}
		out.n.branch = &branch[B]{kind: KindFill, settings: v.n.settings, tally: v.n.tally}
	case KindDeferred:
		d, rules := v.n.deferred, r.Rules
		// The settings go through the rules with the variant that they end up on.
		return postpone(d.dims, func(dec Decision) Vis[B] { return Rewrite(With(d.build(dec), v.settings()...), rules) })
	case KindGap:
		out = fromBranch(branch[B]{kind: KindGap, gap: v.n.gap, settings: v.n.settings, tally: v.n.tally})
	default:
		children := make([]Vis[B], len(v.n.children))
		for i, c := range v.n.children {
			children[i] = r.rewrite(c, len(children)-i)
			if children[i].Kind() == KindFailed && (v.n.kind != KindChoice || r.grown > MaxValues) {
				return children[i]
			}
		}
		out = assemble(branch[B]{kind: v.n.kind, dim: v.n.dim, settings: v.n.settings}, children)
	}
	if r.After != nil && out.Kind() != KindFailed {
		return r.After(out)
	}
	return out
}

// Map returns v with f applied to every value.
func Map[A, B any](v Vis[A], f func(A) B) Vis[B] {
	if f == nil && v.Kind() != KindFailed {
		return Fail[B](errNilFunc("map"))
	}
	return Rewrite(v, Rules[A, B]{Value: f})
}

// Fold reduces a tree from the leaves up: f gets each node with the results
// for its children, which it must not keep.
func Fold[A, R any](v Vis[A], f func(node Vis[A], children []R) R) R {
	var stack []R
	var fold func(Vis[A]) R
	fold = func(v Vis[A]) R {
		base := len(stack)
		stack = slices.Grow(stack, len(v.children()))
		for _, c := range v.children() {
			r := fold(c)
			stack = append(stack, r)
		}
		r := f(v, stack[base:])
		stack = stack[:base]
		return r
	}
	return fold(v)
}

// Walk calls enter on each node in tree order, and goes into the node's
// children where enter returns true.
func Walk[A any](v Vis[A], enter func(Vis[A]) bool) {
	if enter(v) {
		for _, c := range v.children() {
			Walk(c, enter)
		}
	}
}

// Values yields the values of v in tree order.
func (v Vis[A]) Values() iter.Seq[A] {
	return func(yield func(A) bool) { v.values(yield) }
}

func (v Vis[A]) values(yield func(A) bool) bool {
	if v.Kind() == KindFill {
		return yield(v.n.value)
	}
	for _, c := range v.children() {
		if !c.values(yield) {
			return false
		}
	}
	return true
}
