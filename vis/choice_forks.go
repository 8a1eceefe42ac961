package vis

import (
	"hash/maphash"
	"slices"
)

// forks is all that a tree leaves to decide, without the tree: its outermost
// choices, each with the choices that only one of its sides leads to. A history
// of n steps, whose tree doubles with each, is n forks.
type forks []fork

type fork struct {
	dim   string
	names Names
	sides [2]forks
	// key is the same for forks that are alike.
	key uint64
}

var forkSeed = maphash.MakeSeed()

func forksOf[A any](v Vis[A]) forks {
	switch {
	case !v.Varies():
		return nil
	case v.Kind() == KindDeferred:
		return v.n.deferred.dims
	case v.Kind() == KindChoice:
		names, _ := Get[named](v)
		return split(v.n.dim, Names(names), forksOf(v.n.children[Left]), forksOf(v.n.children[Right]))
	}
	var all forks
	for _, c := range v.n.children {
		all = append(all, forksOf(c)...)
	}
	return all.distinct()
}

// split returns the fork of a choice, followed by those on both of its sides.
func split(dim string, names Names, left, right forks) forks {
	inLeft, inRight := left.keys(), right.keys()
	f, out := fork{dim: dim, names: names}, forks{{}}
	var sums [2]uint64
	for side, below := range [2]forks{left, right} {
		for _, g := range below {
			switch {
			case !inLeft[g.key] || !inRight[g.key]:
				f.sides[side] = append(f.sides[side], g)
				sums[side] += g.key
			case Side(side) == Left:
				out = append(out, g)
			}
		}
	}
	type identity struct {
		dim   string
		names Names
		sums  [2]uint64
	}
	f.key = maphash.Comparable(forkSeed, identity{dim, names, sums})
	out[0] = f
	return out
}

func (fs forks) keys() map[uint64]bool {
	if len(fs) == 0 {
		return nil
	}
	keys := make(map[uint64]bool, len(fs))
	for _, f := range fs {
		keys[f.key] = true
	}
	return keys
}

// distinct drops repeated forks, in place.
func (fs forks) distinct() forks {
	unseen := fs.keys()
	return slices.DeleteFunc(fs, func(f fork) bool {
		repeated := !unseen[f.key]
		unseen[f.key] = false
		return repeated
	})
}

func (fs forks) each(visit func(dim string, names Names)) {
	for _, f := range fs {
		visit(f.dim, f.names)
		f.sides[Left].each(visit)
		f.sides[Right].each(visit)
	}
}

// allLeft reports whether d takes the left side of every fork that it reaches.
func (fs forks) allLeft(d Decision) bool {
	return !slices.ContainsFunc(fs, func(f fork) bool {
		side, ok := d[f.dim]
		return !ok || side != Left || !f.sides[Left].allLeft(d)
	})
}

func (fs forks) decide(d Decision) forks {
	var rest forks
	for _, f := range fs {
		if side, ok := d[f.dim]; ok {
			rest = append(rest, f.sides[side].decide(d)...)
		} else if len(f.sides[Left])+len(f.sides[Right]) == 0 {
			rest = append(rest, f)
		} else {
			rest = append(rest, split(f.dim, f.names, f.sides[Left].decide(d), f.sides[Right].decide(d))...)
		}
	}
	return rest.distinct()
}

func (fs forks) rename(dim string, names Names) forks {
	var out forks
	for _, f := range fs {
		if f.dim == dim {
			f.names = names
		}
		out = append(out, split(f.dim, f.names, f.sides[Left].rename(dim, names), f.sides[Right].rename(dim, names))...)
	}
	return out.distinct()
}

// countBudget is how many forks a count may look at. Counting is as hard as
// counting the solutions of a Boolean formula, so it needs one.
const countBudget = 1 << 20

// count multiplies the counts of the groups that share no dimension. Once the
// budget is spent, each group counts as two.
func (fs forks) count(budget *int) float64 {
	n := 1.0
	for _, group := range fs.independent(budget) {
		if *budget < 0 {
			n *= 2
			continue
		}
		dim := group[0].dim
		n *= group.decide(Decision{dim: Left}).count(budget) + group.decide(Decision{dim: Right}).count(budget)
	}
	return n
}

// independent sorts the forks into groups, by union and find.
func (fs forks) independent(budget *int) []forks {
	parent, owner := make([]int, len(fs)), map[string]int{}
	root := func(i int) int {
		for ; parent[i] != i; i = parent[i] {
			parent[i] = parent[parent[i]]
		}
		return i
	}
	for i := range fs {
		parent[i] = i
		fs[i : i+1].each(func(dim string, _ Names) {
			*budget--
			if other, ok := owner[dim]; ok {
				parent[root(i)] = root(other)
			}
			owner[dim] = i
		})
	}
	groups := make([]forks, len(fs))
	for i, f := range fs {
		groups[root(i)] = append(groups[root(i)], f)
	}
	return slices.DeleteFunc(groups, func(g forks) bool { return len(g) == 0 })
}
