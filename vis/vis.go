// Package vis is the immutable tree that every chart is.
//
// A [Vis] is a value ([Fill]), whitespace ([Gap]), a composition of other
// trees ([NextTo], [Above], [Stack], [Overlay]) or a [Choice] between two
// trees. Any node can carry settings ([With]), whose meaning this package does
// not know. The zero Vis is the empty tree.
//
// No operation changes a tree or keeps a caller's slice, so trees can be
// shared freely, also between goroutines. An operation that cannot be done
// returns a failed tree, which passes through every later operation and
// reports its cause from [Vis.Err].
package vis

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Limits on a tree. A larger one is a failed tree.
const (
	MaxValues = 10_000_000
	MaxDepth  = 10_000
	// maxNodes stops a tree that shares subtrees from doubling without end.
	maxNodes = 4 * MaxValues
)

// Kind says what a node is.
type Kind uint8

// The kinds of node.
const (
	KindEmpty Kind = iota
	KindFill
	KindNextTo
	KindAbove
	KindStack
	KindOverlay
	KindGap
	KindChoice
	// KindDeferred stands for more variants than are worth building. [Select]
	// builds the ones that are asked for.
	KindDeferred
	KindFailed
)

// String returns the name of the kind's constructor.
func (k Kind) String() string {
	names := [...]string{"Empty", "Fill", "NextTo", "Above", "Stack", "Overlay", "Gap", "Choice", "Deferred", "Failed"}
	if int(k) >= len(names) {
		return fmt.Sprintf("Kind(%d)", k)
	}
	return names[k]
}

// Composes reports whether k is NextTo, Above, Stack or Overlay.
func (k Kind) Composes() bool { return KindNextTo <= k && k <= KindOverlay }

// Vis is a tree with values of type A at its leaves.
type Vis[A any] struct{ n *node[A] }

// node is a bare Fill when branch is nil, so that a slice of nodes holds many
// leaves in one allocation.
type node[A any] struct {
	value A
	*branch[A]
}

type branch[A any] struct {
	kind     Kind
	children []Vis[A]
	settings []Setting
	gap      float64
	dim      string
	deferred *deferred[A]
	tally
}

// tally is what a node knows of its whole subtree.
type tally struct {
	values, nodes, choices, depth int
	defers                        bool
	err                           error
}

func (v Vis[A]) tally() tally {
	switch {
	case v.n == nil:
		return tally{}
	case v.n.branch == nil:
		return tally{values: 1, nodes: 1}
	}
	return v.n.tally
}

func fromBranch[A any](b branch[A]) Vis[A] { return Vis[A]{&node[A]{branch: &b}} }

// edit returns a copy of the root that f has changed.
func (v Vis[A]) edit(f func(*branch[A])) Vis[A] {
	both := new(struct {
		n node[A]
		b branch[A]
	})
	both.b = branch[A]{kind: v.Kind(), tally: v.tally()}
	if v.n != nil {
		both.n.value = v.n.value
		if v.n.branch != nil {
			both.b = *v.n.branch
		}
	}
	f(&both.b)
	both.n.branch = &both.b
	return Vis[A]{&both.n}
}

// Fill returns the tree that holds one value.
func Fill[A any](a A) Vis[A] { return Vis[A]{&node[A]{value: a}} }

// Gap returns whitespace, sized like the values beside it. It holds no value,
// and paths do not count it.
func Gap[A any](size float64) Vis[A] {
	if !(size >= 0) || math.IsInf(size, 0) {
		return Fail[A](fmt.Errorf("gap: size is %v; it must be finite and not negative", size))
	}
	return fromBranch(branch[A]{kind: KindGap, gap: size, tally: tally{nodes: 1}})
}

// Fail returns the tree that failed with err.
func Fail[A any](err error) Vis[A] {
	if err == nil {
		err = errors.New("vis: Fail was given a nil error")
	}
	return fromBranch(branch[A]{kind: KindFailed, tally: tally{nodes: 1, err: err}})
}

// NextTo places trees side by side, the first at the left.
func NextTo[A any](children ...Vis[A]) Vis[A] { return Compose(KindNextTo, children...) }

// Above places trees one over another, the first on top.
func Above[A any](children ...Vis[A]) Vis[A] { return Compose(KindAbove, children...) }

// Stack piles trees along their values, the first at the baseline.
func Stack[A any](children ...Vis[A]) Vis[A] { return Compose(KindStack, children...) }

// Overlay puts trees in the same place, later over earlier.
func Overlay[A any](children ...Vis[A]) Vis[A] { return Compose(KindOverlay, children...) }

// Compose returns a composition of the given kind. Children that are the zero
// Vis are left out, and a failed child fails the whole.
func Compose[A any](k Kind, children ...Vis[A]) Vis[A] {
	if !k.Composes() {
		return Fail[A](fmt.Errorf("vis: %v is not a composition; use NextTo, Above, Stack or Overlay", k))
	}
	return assemble(branch[A]{kind: k}, slices.Clone(children))
}

// Generate returns the composition of the n values f(0), f(1) and so on, with
// no allocation per value.
func Generate[A any](k Kind, n int, f func(i int) A) Vis[A] {
	switch {
	case n > MaxValues:
		return Fail[A](errTooMany(n))
	case f == nil:
		return Fail[A](errNilFunc("generate"))
	case n <= 0 || !k.Composes():
		return Compose[A](k)
	}
	leaves, children := make([]node[A], n), make([]Vis[A], n)
	for i := range leaves {
		leaves[i].value = f(i)
		children[i].n = &leaves[i]
	}
	return fromBranch(branch[A]{kind: k, children: children, tally: tally{values: n, nodes: n + 1, depth: 1}})
}

// assemble gives b its children, of which it takes ownership.
func assemble[A any](b branch[A], children []Vis[A]) Vis[A] {
	t := tally{nodes: 1, depth: 1}
	if b.kind == KindChoice {
		t.choices = 1
		if children[0].Kind() == KindFailed && children[1].Kind() == KindFailed {
			return children[0]
		}
	} else {
		children = slices.DeleteFunc(children, Vis[A].IsZero)
	}
	for _, c := range children {
		if b.kind != KindChoice && c.Kind() == KindFailed {
			return c
		}
		ct := c.tally()
		t.values += ct.values
		t.nodes = min(t.nodes+ct.nodes, maxNodes+1)
		t.choices += ct.choices
		t.depth = max(t.depth, ct.depth+1)
		t.defers = t.defers || ct.defers
		if t.err == nil {
			t.err = ct.err
		}
	}
	switch {
	case t.values > MaxValues:
		return Fail[A](errTooMany(t.values))
	case t.nodes > maxNodes:
		return Fail[A](fmt.Errorf("the chart has more than %d nodes, which is the limit; aggregate the data first", maxNodes))
	case t.depth > MaxDepth:
		return Fail[A](fmt.Errorf("the chart is nested more than %d deep, which is the limit; compose many parts in one call, and look for a cycle in the data", MaxDepth))
	}
	b.children, b.tally = children, t
	return fromBranch(b)
}

func errTooMany(n int) error {
	return fmt.Errorf("the chart reaches %d marks and the limit is %d; aggregate the data first", n, MaxValues)
}

func errNilFunc(op string) error { return fmt.Errorf("%s: the function is nil", op) }

// Kind returns the kind of the root.
func (v Vis[A]) Kind() Kind {
	switch {
	case v.n == nil:
		return KindEmpty
	case v.n.branch == nil:
		return KindFill
	}
	return v.n.kind
}

// IsZero reports whether v is the zero Vis.
func (v Vis[A]) IsZero() bool { return v.n == nil }

// Err returns the first failure in v, in any of its built variants.
func (v Vis[A]) Err() error { return v.tally().err }

// Len returns the number of values in v, counting both sides of each choice.
func (v Vis[A]) Len() int { return v.tally().values }

// Value returns the value of a Fill.
func (v Vis[A]) Value() (a A, ok bool) {
	if v.Kind() != KindFill {
		return a, false
	}
	return v.n.value, true
}

// GapSize returns the size of a Gap, and 0 for any other node.
func (v Vis[A]) GapSize() float64 {
	if v.Kind() != KindGap {
		return 0
	}
	return v.n.gap
}

func (v Vis[A]) children() []Vis[A] {
	if v.n == nil || v.n.branch == nil {
		return nil
	}
	return v.n.children
}

// Children returns a copy of the root's children, gaps included. Those of a
// Choice are its left and right alternatives.
func (v Vis[A]) Children() []Vis[A] { return slices.Clone(v.children()) }

// WithChildren returns the composition or choice v, with its settings, over
// other children.
func (v Vis[A]) WithChildren(children ...Vis[A]) Vis[A] {
	switch k := v.Kind(); {
	case k == KindFailed:
		return v
	case k.Composes(), k == KindChoice && len(children) == 2:
		return assemble(*v.n.branch, slices.Clone(children))
	default:
		return Fail[A](fmt.Errorf("vis: a %v cannot have %d children", k, len(children)))
	}
}

// WithKind returns the composition v as a composition of another kind.
func (v Vis[A]) WithKind(k Kind) Vis[A] {
	switch {
	case v.Kind() == k || v.Kind() == KindFailed:
		return v
	case !v.Kind().Composes() || !k.Composes():
		return Fail[A](fmt.Errorf("vis: a %v cannot become a %v; both must be compositions", v.Kind(), k))
	}
	return v.edit(func(b *branch[A]) { b.kind = k })
}
