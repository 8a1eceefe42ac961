package vis

import (
	"reflect"
	"slices"
)

// Lift applies op, which cannot work across choices, to every variant of v:
// selecting from the result is the same as applying op to the selection.
//
// Only the choices that need accepts are decided before op runs, or all of
// them if need is nil. Each goes back as close to its place as the results
// allow, and where there are many the work is deferred, as by [Defer]. A
// failed tree is returned without calling op.
func Lift[A, B any](v Vis[A], need func(choice Vis[A]) bool, op func(Vis[A]) Vis[B]) Vis[B] {
	switch {
	case v.Kind() == KindFailed:
		return Fail[B](v.Err())
	case op == nil:
		return Fail[B](errNilFunc("lift"))
	case !v.Varies():
		return op(v)
	}
	again := func(v Vis[A]) Vis[B] { return Lift(v, need, op) }
	dims, dim := v.dimensions(need), v.Dimension()
	switch t := v.tally(); {
	case t.defers || len(dims) > eagerDims || len(dims) > 1 && dim == "" && t.nodes<<len(dims) > eagerNodes:
		return Defer(v, again)
	case dim == "" && len(dims) == 0:
		return op(v)
	case dim == "":
		dim = dims[0]
	}
	// The second selection is of the choices that op brings in.
	side := func(s Side) Vis[B] { return Select(again(Select(v, Decision{dim: s})), Decision{dim: s}) }
	names, left, right := v.Names()[dim], side(Left), side(Right)
	if out := merge(dim, names, left, right, v); slices.Contains(out.Dimensions(), dim) {
		return out
	}
	// A dimension stays known although it has stopped making a difference.
	return choose(dim, names, left, right)
}

// merge returns the tree that is left or right by dim, with the choices as
// deep as the two agree, but no deeper than they were in origin.
func merge[A, B any](dim string, names Names, left, right Vis[B], origin Vis[A]) Vis[B] {
	if origin.Dimension() != dim && equal(left, right) {
		return left
	}
	l, r := left.children(), right.children()
	gapsAgree := func(a, b Vis[B]) bool { return a.Kind() != KindGap && b.Kind() != KindGap || equal(a, b) }
	if !left.Kind().Composes() || !sameRoot(left, right) || !slices.EqualFunc(l, r, gapsAgree) {
		return choose(dim, names, left, right)
	}
	// Where op has added children, it has mostly done so at the end.
	origins := make([]Vis[A], len(l))
	if origin.Dimension() == dim {
		i := wrapped(l, r, origin)
		if i < 0 {
			return choose(dim, names, left, right)
		}
		origins[i] = origin
	} else if len(origin.children()) <= len(l) {
		copy(origins, origin.children())
	}
	children := make([]Vis[B], len(l))
	for i := range children {
		children[i] = merge(dim, names, l[i], r[i], origins[i])
	}
	return assemble(*left.n.branch, children)
}

// wrapped returns the index at which an operation has put the two sides of a
// choice among other children that agree, as layering does, or else -1.
func wrapped[A, B any](l, r []Vis[B], choice Vis[A]) int {
	at, others := -1, 0
	for i := range l {
		switch {
		case equal(l[i], r[i]):
			others += l[i].Len()
		case at >= 0:
			return -1
		default:
			at = i
		}
	}
	sides := choice.children()
	if at < 0 || others == 0 || l[at].Len() != sides[Left].Len() || r[at].Len() != sides[Right].Len() {
		return -1
	}
	return at
}

func sameRoot[A any](a, b Vis[A]) bool {
	sameSetting := func(s, t Setting) bool { return reflect.DeepEqual(s, t) }
	return a.Kind() == b.Kind() && a.Dimension() == b.Dimension() && a.GapSize() == b.GapSize() &&
		slices.EqualFunc(a.settings(), b.settings(), sameSetting)
}

// equal may miss trees that are alike, which only costs a needless choice.
func equal[A any](a, b Vis[A]) bool {
	switch {
	case a == b:
		return true
	case !sameRoot(a, b), a.Kind() == KindDeferred, a.Kind() == KindFailed:
		return false
	case a.Kind() == KindFill:
		return reflect.DeepEqual(&a.n.value, &b.n.value)
	}
	return slices.EqualFunc(a.children(), b.children(), equal[A])
}
