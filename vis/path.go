package vis

import (
	"fmt"
	"iter"
	"slices"
)

// Path leads from the root to a subtree by the index of a child at each level.
// Gaps are not counted, and the alternatives of a choice are 0 and 1.
type Path []int

// All yields each value with its path, in tree order.
func (v Vis[A]) All() iter.Seq2[Path, A] {
	return func(yield func(Path, A) bool) { v.all(Path{}, yield) }
}

func (v Vis[A]) all(at Path, yield func(Path, A) bool) bool {
	if a, ok := v.Value(); ok {
		return yield(slices.Clone(at), a)
	}
	at = append(at, 0)
	for _, c := range v.children() {
		if c.Kind() == KindGap {
			continue
		}
		if !c.all(at, yield) {
			return false
		}
		at[len(at)-1]++
	}
	return true
}

// position returns where the ith child that is no gap stands among all the
// children. If there is none, it returns -1 and how many there are.
func (v Vis[A]) position(i int) (at, count int) {
	for at, c := range v.children() {
		if c.Kind() == KindGap {
			continue
		}
		if count == i {
			return at, 0
		}
		count++
	}
	return -1, count
}

// At returns the subtree at p, if there is one.
func At[A any](v Vis[A], p Path) (sub Vis[A], ok bool) {
	for _, i := range p {
		at, _ := v.position(i)
		if at < 0 {
			return sub, false
		}
		v = v.n.children[at]
	}
	return v, true
}

// Update returns v with f applied to the subtree at p. All other subtrees are
// shared with v.
func Update[A any](v Vis[A], p Path, f func(Vis[A]) Vis[A]) Vis[A] {
	if f == nil && v.Kind() != KindFailed {
		return Fail[A](errNilFunc("update"))
	}
	return update(v, p, 0, f)
}

func update[A any](v Vis[A], p Path, level int, f func(Vis[A]) Vis[A]) Vis[A] {
	switch {
	case v.Kind() == KindFailed:
		return v
	case level == len(p):
		return f(v)
	}
	at, count := v.position(p[level])
	if at < 0 {
		return Fail[A](fmt.Errorf("path %v: index %d is out of range; the node at %v has %d children", p, p[level], p[:level], count))
	}
	children := v.Children()
	children[at] = update(children[at], p, level+1, f)
	return assemble(*v.n.branch, children)
}

// Replace returns v with sub in place of the subtree at p.
func Replace[A any](v Vis[A], p Path, sub Vis[A]) Vis[A] {
	return Update(v, p, func(Vis[A]) Vis[A] { return sub })
}
