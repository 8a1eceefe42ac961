package choice

import (
	"errors"
	"fmt"
	"slices"

	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

// Vary returns the choice in dim between v, on the left, and f(v). The sides
// are named "off" and "on". A chain of calls is a history in which any step can
// be left out.
func Vary[A any](v vis.Vis[A], dim string, f func(vis.Vis[A]) vis.Vis[A]) vis.Vis[A] {
	if err := checkNew("vary", dim, f == nil); err != nil || v.Kind() == vis.KindFailed {
		return fail(v, err)
	}
	// With two sides to go on, the names of a dimension that is used again stay.
	names, isNamed := v.Names()[dim]
	if !isNamed {
		names.Sides = [2]string{"off", "on"}
	}
	return vis.Name(vis.Choice(dim, v, f(compact(v))), dim, names)
}

// Branch is [Vary] for only the variants that at selects. The others stay as
// they are, so a history becomes a tree.
func Branch[A any](v vis.Vis[A], dim string, f func(vis.Vis[A]) vis.Vis[A], at Decision) vis.Vis[A] {
	if err := checkNew("branch", dim, f == nil); err != nil {
		return fail(v, err)
	}
	if _, decided := at[dim]; decided {
		return fail(v, fmt.Errorf("branch: %q is both the new dimension and part of the decision; give the branch another name", dim))
	}
	return mutate("branch", v, func(v vis.Vis[A]) vis.Vis[A] { return Vary(v, dim, f) }, at)
}

// VaryMarks is [Vary] with a Map of f.
func VaryMarks[D any](v transform.Tree[D], dim string, f func(mark.Mark[D]) mark.Mark[D]) transform.Tree[D] {
	return Vary(v, dim, mapping(f))
}

// BranchMarks is [Branch] with a Map of f.
func BranchMarks[D any](v transform.Tree[D], dim string, f func(mark.Mark[D]) mark.Mark[D], at Decision) transform.Tree[D] {
	return Branch(v, dim, mapping(f), at)
}

func mapping[A any](f func(A) A) func(vis.Vis[A]) vis.Vis[A] {
	if f == nil {
		return nil
	}
	return func(v vis.Vis[A]) vis.Vis[A] { return vis.Map(v, f) }
}

func checkNew(op, dim string, nilFunc bool) error {
	switch {
	case dim == "":
		return errors.New(op + ": the dimension has no name")
	case nilFunc:
		return errors.New(op + ": the function is nil")
	}
	return nil
}

// Mutate applies f to the variants that at selects, and leaves the others as
// they are. With an empty decision it is f(v).
func Mutate[A any](v vis.Vis[A], f func(vis.Vis[A]) vis.Vis[A], at Decision) vis.Vis[A] {
	if f == nil {
		return nilFunc(v, "mutate")
	}
	return mutate("mutate", v, f, at)
}

// Replace puts w in place of the variants that at selects.
func Replace[A any](v, w vis.Vis[A], at Decision) vis.Vis[A] {
	return mutate("replace", v, func(vis.Vis[A]) vis.Vis[A] { return w }, at)
}

func mutate[A any](op string, v vis.Vis[A], f func(vis.Vis[A]) vis.Vis[A], at Decision) vis.Vis[A] {
	if err := check(op, v, at); err != nil {
		return fail(v, err)
	}
	if len(at) > 0 {
		v = compact(v)
	}
	return descend(v, f, at)
}

// descend goes down the choices at the root, and brings up there those of at
// that lie deeper. The paper instead applies f to each part that lacks them,
// which also changes variants that at does not select.
func descend[A any](v vis.Vis[A], f func(vis.Vis[A]) vis.Vis[A], at Decision) vis.Vis[A] {
	dims := v.Dimensions()
	i := slices.IndexFunc(dims, func(dim string) bool {
		_, decided := at[dim]
		return decided
	})
	switch {
	case v.Kind() == vis.KindFailed:
		return v
	case i < 0:
		return f(v)
	case v.Kind() == vis.KindChoice:
		i = 0
	}
	dim := dims[i]
	sides := [2]vis.Vis[A]{take(v, dim, Left), take(v, dim, Right)}
	for side := range sides {
		if chosen, decided := at[dim]; !decided || chosen == Side(side) {
			sides[side] = descend(sides[side], f, at)
		}
	}
	out := vis.Choice(dim, sides[Left], sides[Right])
	if names, ok := v.Names()[dim]; ok {
		return vis.Name(out, dim, names)
	}
	return out
}

// A tree is folded away before it doubles again if it has mostCopies times the
// nodes of its largest variant, or if it is large and holds a second copy.
const (
	mostCopies = 32
	largeTree  = 1 << 17
)

// compact returns v, as a single deferred node if it holds many copies.
func compact[A any](v vis.Vis[A]) vis.Vis[A] {
	if !v.Varies() {
		return v
	}
	nodes := 0
	largest := vis.Fold(v, func(n vis.Vis[A], children []int) int {
		nodes++
		if n.Kind() == vis.KindChoice {
			return slices.Max(children)
		}
		sum := 1
		for _, c := range children {
			sum += c
		}
		return sum
	})
	if nodes > mostCopies*largest || nodes > largeTree && 2*nodes > 3*largest {
		return vis.Defer(v, func(v vis.Vis[A]) vis.Vis[A] { return v })
	}
	return v
}
