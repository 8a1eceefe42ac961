package choice

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/origami-charts/origami/vis"
)

// NameSides names the two sides of a dimension, for captions, the viewer and
// [Pick].
func NameSides[A any](v vis.Vis[A], dim, left, right string) vis.Vis[A] {
	if err := cmp.Or(check("name sides", v, Decision{dim: Left}), checkNames("name sides", []string{left, right})); err != nil {
		return fail(v, err)
	}
	return vis.Name(v, dim, vis.Names{Title: v.Names()[dim].Title, Sides: [2]string{left, right}})
}

// OneOf returns a choice among two or more alternatives, each with its name.
// [Pick] selects one.
//
// It is a chain of choices, in the dimensions dim, dim+"#2", dim+"#3" and so on.
// The left side of each is one alternative, and the right side is those after
// it. Captions and the viewer show the chain as one dimension.
func OneOf[A any](dim string, names []string, alternatives ...vis.Vis[A]) vis.Vis[A] {
	n := len(alternatives)
	err := checkNames("one of", names)
	switch {
	case dim == "":
		err = errors.New("one of: the dimension has no name")
	case n < 2 || n > mostAlternatives:
		err = fmt.Errorf("one of: %q has %d alternatives; give from 2 to %d", dim, n, mostAlternatives)
	case len(names) != n:
		err = fmt.Errorf("one of: %q has %d names for %d alternatives; give one for each", dim, len(names), n)
	}
	if err != nil {
		return vis.Fail[A](err)
	}
	rest, restName := alternatives[n-1], names[n-1]
	for i := n - 2; i >= 0; i-- {
		link := dim
		if i > 0 {
			link += "#" + strconv.Itoa(i+1)
		}
		rest = vis.Name(vis.Choice(link, alternatives[i], rest), link, vis.Names{Title: dim, Sides: [2]string{names[i], restName}})
		restName = "not " + names[max(i-1, 0)]
	}
	return rest
}

// mostAlternatives bounds a chain, whose cost is the square of its length.
const mostAlternatives = 1000

func checkNames(op string, names []string) error {
	seen := map[string]bool{}
	for i, name := range names {
		switch {
		case name == "":
			return fmt.Errorf("%s: name %d of %d is empty", op, i+1, len(names))
		case seen[name]:
			return fmt.Errorf("%s: two alternatives are named %q; give each its own name", op, name)
		}
		seen[name] = true
	}
	return nil
}

// Pick selects an alternative by its name, in a dimension of [OneOf] or one
// whose sides are named.
func Pick[A any](v vis.Vis[A], dim, name string) vis.Vis[A] {
	all := v.Names()
	chain := slices.DeleteFunc(v.Dimensions(), func(d string) bool { return cmp.Or(all[d].Title, d) != dim })
	if len(chain) == 0 {
		return fail(v, errUnknown("pick", dim, v.Dimensions()))
	}
	if all[chain[0]].Sides == [2]string{} {
		return fail(v, fmt.Errorf("pick: the sides of %q have no names; use Select, or name them", dim))
	}
	d := Decision{}
	var known []string
	for _, link := range chain {
		if all[link].Sides[Left] == name {
			d[link] = Left
			return vis.Select(v, d)
		}
		d[link], known = Right, append(known, all[link].Sides[Left])
	}
	last := all[chain[len(chain)-1]].Sides[Right]
	if last != name {
		return fail(v, fmt.Errorf("pick: %q has no alternative %q; it has %s", dim, name, quoteAll(append(known, last))))
	}
	return vis.Select(v, d)
}
