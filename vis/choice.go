package vis

import (
	"errors"
	"fmt"
	"maps"
	"slices"
)

// Side is one of the two alternatives of a choice.
type Side uint8

// The sides.
const (
	Left Side = iota
	Right
)

// String returns "Left" or "Right".
func (s Side) String() string {
	switch s {
	case Left:
		return "Left"
	case Right:
		return "Right"
	}
	return fmt.Sprintf("Side(%d)", uint8(s))
}

// Decision names a side in some dimensions.
type Decision = map[string]Side

// Choice returns the tree that is left or right, as a later [Select] decides.
// All choices in one dimension are decided together, so any in the same
// dimension inside left and right are decided here.
func Choice[A any](dim string, left, right Vis[A]) Vis[A] {
	if dim == "" {
		return Fail[A](errors.New("choice: the dimension has no name"))
	}
	if left.Varies() || right.Varies() {
		left, right = Select(left, Decision{dim: Left}), Select(right, Decision{dim: Right})
	}
	return choose(dim, left, right)
}

func choose[A any](dim string, left, right Vis[A]) Vis[A] {
	return assemble(branch[A]{kind: KindChoice, dim: dim}, []Vis[A]{left, right})
}

// Dimension returns the dimension of a Choice, and "" for any other node.
func (v Vis[A]) Dimension() string {
	if v.Kind() != KindChoice {
		return ""
	}
	return v.n.dim
}

// Varies reports whether v has a dimension that is still to be decided.
func (v Vis[A]) Varies() bool { return v.tally().choices > 0 }

// Dimensions returns the undecided dimensions of v, in tree order.
func (v Vis[A]) Dimensions() []string { return v.dimensions(nil) }

// dimensions lists the dimensions of the choices that need accepts.
func (v Vis[A]) dimensions(need func(Vis[A]) bool) []string {
	var dims []string
	seen := map[string]bool{}
	add := func(more ...string) {
		for _, d := range more {
			if !seen[d] {
				seen[d] = true
				dims = append(dims, d)
			}
		}
	}
	Walk(v, func(n Vis[A]) bool {
		switch {
		case n.Kind() == KindDeferred:
			add(n.n.deferred.dims...)
		case n.Kind() == KindChoice && (need == nil || need(n)):
			add(n.n.dim)
		}
		return n.Varies()
	})
	return dims
}

// Select returns v with the choices that d decides replaced by their chosen
// sides. It ignores dimensions that v lacks, and shares what does not vary.
func Select[A any](v Vis[A], d Decision) Vis[A] { return selectIn(v, d, true) }

// selectIn drops a part whose chosen side is the zero Vis, as filtering that
// variant alone would have. The root is never dropped.
func selectIn[A any](v Vis[A], d Decision, root bool) Vis[A] {
	if !v.Varies() || len(d) == 0 {
		return v
	}
	chosen := func(c Vis[A]) Vis[A] {
		if c = selectIn(c, d, root); c.IsZero() && !root {
			return c
		}
		return With(c, v.settings()...)
	}
	if v.Kind() == KindDeferred {
		out, done := v.n.deferred.decide(d)
		switch {
		case done:
			return chosen(out)
		case out.IsZero():
			return v
		}
		return With(out, v.settings()...)
	}
	if side, ok := d[v.n.dim]; ok && v.Kind() == KindChoice {
		if side > Right {
			return Fail[A](fmt.Errorf("select: dimension %q has no side %d; use Left or Right", v.n.dim, side))
		}
		return chosen(v.n.children[side])
	}
	children := make([]Vis[A], len(v.n.children))
	for i, c := range v.n.children {
		children[i] = selectIn(c, d, root && v.Kind() == KindChoice)
	}
	if slices.Equal(children, v.n.children) {
		return v
	}
	dropped := slices.ContainsFunc(children, Vis[A].IsZero)
	out := assemble(*v.n.branch, children)
	if dropped && !root && out.Kind().Composes() && out.Len() == 0 && !out.Varies() {
		return Vis[A]{}
	}
	return out
}

// deferred is a tree with choices, kept as a function of their decision.
type deferred[A any] struct {
	dims  []string
	build func(Decision) Vis[A]
}

// eagerDims is the most dimensions whose variants are built unasked.
const eagerDims = 6

func postpone[A any](dims []string, build func(Decision) Vis[A]) Vis[A] {
	return fromBranch(branch[A]{
		kind:     KindDeferred,
		deferred: &deferred[A]{dims, build},
		tally:    tally{nodes: 1, choices: len(dims), defers: true},
	})
}

// decide builds the tree once d leaves few enough dimensions. Until then it
// only remembers d, and it returns the zero Vis if d decides nothing.
func (f *deferred[A]) decide(d Decision) (v Vis[A], built bool) {
	rest := slices.DeleteFunc(slices.Clone(f.dims), func(dim string) bool {
		_, ok := d[dim]
		return ok
	})
	switch {
	case len(rest) == len(f.dims):
		return v, false
	case len(rest) <= eagerDims:
		return f.build(d), true
	}
	d = maps.Clone(d)
	return postpone(rest, func(later Decision) Vis[A] {
		all := Decision{}
		maps.Copy(all, later)
		maps.Copy(all, d)
		return Select(f.build(all), d)
	}), false
}

// Defer stands for op(v) without building it: op runs when [Select] has left
// few dimensions, on what is left of v. So op must give the same result for
// the same tree each time. It runs once at the start, on the first variant, to
// find its errors and the dimensions that it adds.
func Defer[A, B any](v Vis[A], op func(Vis[A]) Vis[B]) Vis[B] {
	switch {
	case v.Kind() == KindFailed:
		return Fail[B](v.Err())
	case op == nil:
		return Fail[B](errNilFunc("defer"))
	case !v.Varies():
		return op(v)
	}
	dims := v.Dimensions()
	first := make(Decision, len(dims))
	for _, d := range dims {
		first[d] = Left
	}
	probe := op(Select(v, first))
	if probe.Kind() == KindFailed {
		return probe
	}
	for _, d := range probe.Dimensions() {
		if _, known := first[d]; !known {
			dims = append(dims, d)
		}
	}
	return postpone(dims, func(d Decision) Vis[B] { return op(Select(v, d)) })
}
