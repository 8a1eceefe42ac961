// Package choice keeps the alternatives of a chart in one tree, to be decided
// later.
//
// A choice ([vis.Choice]) has a dimension and two sides. All choices in one
// dimension are decided together, and a [Decision] in every dimension gives one
// variant. [Vary] and [Branch] add variants, [Mutate] and [Replace] change
// them, and [Select], [Ignore] and [Flatten] remove them. Every transform works
// through choices.
//
// Nothing here builds all the variants. Where that would be many, the work is
// put off until one is selected, so a function that is passed here, or to a
// transform of a tree that varies, may run later and more than once.
//
// The model is that of Karl Smeltzer and Martin Erwig, "A Domain-Specific
// Language for Exploratory Data Visualization", GPCE 2018.
package choice

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/origami-charts/origami/vis"
)

// Side is one of the two alternatives of a choice.
type Side = vis.Side

// The sides. [Vary] and [Branch] keep the old on the left.
const (
	Left  = vis.Left
	Right = vis.Right
)

// Decision names a side in some dimensions, and leaves the others undecided.
type Decision = map[string]Side

// Select returns v with the choices that d decides replaced by their chosen
// sides. A dimension that v lacks is an error.
func Select[A any](v vis.Vis[A], d Decision) vis.Vis[A] {
	if err := check("select", v, d); err != nil {
		return fail(v, err)
	}
	return vis.Select(v, d)
}

// Ignore selects the left side in each of the dimensions, and so undoes [Vary]
// and [Branch].
func Ignore[A any](v vis.Vis[A], dims ...string) vis.Vis[A] {
	d := allLeft(dims)
	if err := check("ignore", v, d); err != nil {
		return fail(v, err)
	}
	return vis.Select(v, d)
}

// Variants yields each variant of v with the decision that selects it, left
// sides first. It builds them one by one, so a loop may stop early.
func Variants[A any](v vis.Vis[A]) iter.Seq2[Decision, vis.Vis[A]] {
	return func(yield func(Decision, vis.Vis[A]) bool) { variants(v, Decision{}, yield) }
}

func variants[A any](v vis.Vis[A], taken Decision, yield func(Decision, vis.Vis[A]) bool) bool {
	if !v.Varies() {
		return yield(maps.Clone(taken), v)
	}
	dim := v.Dimensions()[0]
	defer delete(taken, dim)
	for _, side := range []Side{Left, Right} {
		taken[dim] = side
		if !variants(take(v, dim, side), taken, yield) {
			return false
		}
	}
	return true
}

func take[A any](v vis.Vis[A], dim string, side Side) vis.Vis[A] {
	return vis.Select(v, Decision{dim: side})
}

func allLeft(dims []string) Decision {
	d := make(Decision, len(dims))
	for _, dim := range dims {
		d[dim] = Left
	}
	return d
}

// check returns an error if d names a side or a dimension that v does not have.
func check[A any](op string, v vis.Vis[A], d Decision) error {
	for _, dim := range slices.Sorted(maps.Keys(d)) {
		if d[dim] > Right {
			return fmt.Errorf("%s: dimension %q has no side %d; use Left or Right", op, dim, d[dim])
		}
	}
	unknown, dims := maps.Clone(d), v.Dimensions()
	// A deferred Bind can bring in dimensions that show only once it is built.
	for open := dims; ; open = v.Dimensions() {
		known := Decision{}
		for _, dim := range open {
			if side, ok := unknown[dim]; ok {
				known[dim] = side
				delete(unknown, dim)
			}
		}
		switch {
		case len(unknown) == 0:
			return nil
		case len(known) == 0:
			return errUnknown(op, slices.Min(slices.Collect(maps.Keys(unknown))), dims)
		}
		v = vis.Select(v, known)
	}
}

func errUnknown(op, dim string, known []string) error {
	if len(known) == 0 {
		return fmt.Errorf("%s: there is no dimension %q; the chart has no undecided dimensions", op, dim)
	}
	return fmt.Errorf("%s: there is no dimension %q; the chart has %s", op, dim, quoteAll(known))
}

func quoteAll(names []string) string {
	const most = 100
	quoted := make([]string, min(len(names), most))
	for i := range quoted {
		quoted[i] = strconv.Quote(names[i])
	}
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(quoted, ", "), len(names)-most)
	}
	return strings.Join(quoted, ", ")
}

// fail returns a failed tree, which is v if that has failed already.
func fail[A any](v vis.Vis[A], err error) vis.Vis[A] {
	if v.Kind() == vis.KindFailed {
		return v
	}
	return vis.Fail[A](err)
}

func nilFunc[A any](v vis.Vis[A], op string) vis.Vis[A] {
	return fail(v, fmt.Errorf("%s: the function is nil", op))
}
