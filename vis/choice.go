package vis

import (
	"cmp"
	"errors"
	"fmt"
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
	var names Names
	if left.Varies() || right.Varies() {
		names = cmp.Or(left.Names()[dim], right.Names()[dim])
		left, right = Select(left, Decision{dim: Left}), Select(right, Decision{dim: Right})
	}
	return choose(dim, names, left, right)
}

func choose[A any](dim string, names Names, left, right Vis[A]) Vis[A] {
	b := branch[A]{kind: KindChoice, dim: dim}
	if names != (Names{}) {
		b.settings = []Setting{named(names)}
	}
	return assemble(b, []Vis[A]{left, right})
}

// Names are the words in which a dimension is shown to a reader.
type Names struct {
	// Title is shared by the dimensions that together choose among more than two.
	Title string
	// Sides are indexed by [Side].
	Sides [2]string
}

// named is the setting that keeps a choice's names. It goes when the choice does.
type named Names

// Name returns v with names for the dimension dim.
func Name[A any](v Vis[A], dim string, names Names) Vis[A] {
	return Rewrite(v, Rules[A, A]{
		Instead: func(n Vis[A]) (Vis[A], bool) {
			if n.Kind() != KindDeferred {
				return n, !n.Varies()
			}
			if !slices.Contains(n.Dimensions(), dim) {
				return n, true
			}
			f := n.n.deferred
			renamed := postpone(f.dims.rename(dim, names), func(d Decision) Vis[A] { return Name(f.build(d), dim, names) })
			return With(renamed, n.settings()...), true
		},
		After: func(n Vis[A]) Vis[A] {
			if n.Dimension() != dim {
				return n
			}
			return With(n, named(names))
		},
	})
}

// Names returns the names of the undecided dimensions that have any.
func (v Vis[A]) Names() map[string]Names {
	all := map[string]Names{}
	v.eachChoice(nil, func(dim string, names Names) {
		if _, seen := all[dim]; !seen && names != (Names{}) {
			all[dim] = names
		}
	})
	return all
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
	v.eachChoice(need, func(dim string, _ Names) {
		if !seen[dim] {
			seen[dim] = true
			dims = append(dims, dim)
		}
	})
	return dims
}

// eachChoice visits the choices that need accepts, and all that are deferred.
func (v Vis[A]) eachChoice(need func(Vis[A]) bool, visit func(dim string, names Names)) {
	Walk(v, func(n Vis[A]) bool {
		switch {
		case n.Kind() == KindDeferred:
			n.n.deferred.dims.each(visit)
		case n.Kind() == KindChoice && (need == nil || need(n)):
			names, _ := Get[named](n)
			visit(n.n.dim, Names(names))
		}
		return n.Varies()
	})
}

// CountVariants returns the number of ways to decide v, without building any.
// A dimension counts only where it is reached, so A<B<1, 2>, 3> has three. If
// the dimensions are too entangled to count quickly, n is a lower bound and
// exact is false.
func (v Vis[A]) CountVariants() (n float64, exact bool) {
	budget := countBudget
	n = forksOf(v).count(&budget)
	return n, budget >= 0
}

// Select returns v with the choices that d decides replaced by their chosen
// sides, which take on the settings of the choices. It ignores dimensions that
// v lacks, and shares what does not vary.
func Select[A any](v Vis[A], d Decision) Vis[A] {
	if !v.Varies() || len(d) == 0 {
		return v
	}
	if v.Kind() == KindDeferred {
		out, decided := v.n.deferred.decide(d)
		if !decided {
			return v
		}
		return With(out, v.settings()...)
	}
	if side, ok := d[v.n.dim]; ok && v.Kind() == KindChoice {
		if side > Right {
			return Fail[A](errNoSide(v.n.dim, side))
		}
		return With(Select(v.n.children[side], d), Without[named](v).settings()...)
	}
	var children []Vis[A]
	for i, c := range v.n.children {
		if chosen := Select(c, d); chosen != c {
			if children == nil {
				children = v.Children()
			}
			children[i] = chosen
		}
	}
	if children == nil {
		return v
	}
	return assemble(*v.n.branch, children)
}

func errNoSide(dim string, side Side) error {
	return fmt.Errorf("select: dimension %q has no side %d; use Left or Right", dim, side)
}
