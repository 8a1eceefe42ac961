// Package core is Chart without its type parameter.
//
// Go compiles generic code again in every package that instantiates it. Were
// Chart[D] to call the transforms directly, each notebook cell would compile
// them all, which takes seconds. So they are instantiated once, here, for marks
// whose data is any, and Chart[D] only converts data on the way in and out.
//
// For that to hold, what Chart's methods call must not name a generic tree in
// its signature, nor be inlined into the caller.
package core

import (
	"fmt"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

// Tree is a chart. The zero Tree is empty.
type Tree struct{ root any }

// Cell is a mark whose Data is nil, a datum, or a Ref to one.
type Cell struct {
	Data any
	Look mark.Look
}

// Ref points to a datum, which spares the allocation of putting it in an any.
type Ref interface{ Datum() any }

type (
	cell = mark.Mark[any]
	tree = transform.Tree[any]
)

// Open returns the tree inside t.
func Open(t Tree) transform.Tree[any] {
	v, _ := t.root.(tree)
	return v
}

// Close undoes Open.
func Close(v transform.Tree[any]) Tree { return Tree{v} }

// Failf returns a failed tree, which is t if that has failed already.
//
//go:noinline
func Failf(t Tree, format string, args ...any) Tree {
	if Open(t).Kind() == vis.KindFailed {
		return t
	}
	return Close(vis.Fail[cell](fmt.Errorf(format, args...)))
}

// Len returns the number of marks.
//
//go:noinline
func Len(t Tree) int { return Open(t).Len() }

// String returns the tree in short.
//
//go:noinline
func String(t Tree) string { return Open(t).String() }

// Generate returns a composition of n marks.
//
//go:noinline
func Generate(k vis.Kind, n int, f func(i int) Cell) Tree {
	return Close(vis.Generate(k, n, func(i int) cell { return cell(f(i)) }))
}

// Alike is Generate for marks that differ only in what set changes. It spares
// the copies of building each, which would be a third of the time to draw it.
//
//go:noinline
func Alike(k vis.Kind, n int, like mark.Look, set func(i int) (data any, value, cross float64)) Tree {
	m := cell{Look: like}
	p := visual.Open((*visual.Opaque)(&m.Look))
	return Close(vis.Generate(k, n, func(i int) cell {
		data, value, cross := set(i)
		m.Data, p.Value, p.Cross = data, scale.Num(value), scale.Num(cross)
		return m
	}))
}

// Fill returns the tree of one mark.
//
//go:noinline
func Fill(c Cell) Tree { return Close(vis.Fill(cell(c))) }

// Compose returns a composition within one panel.
//
//go:noinline
func Compose(k vis.Kind, children []Tree) Tree { return Close(vis.Compose(k, openAll(children)...)) }

func openAll(trees []Tree) []tree {
	opened := make([]tree, len(trees))
	for i, t := range trees {
		opened[i] = Open(t)
	}
	return opened
}

// Each calls yield on the marks in tree order, until it returns false.
//
//go:noinline
func Each(t Tree, yield func(Cell) bool) {
	for m := range Open(t).Values() {
		if !yield(Cell(m)) {
			return
		}
	}
}

// Retype forgets what was drilled, since that data is of another type.
//
//go:noinline
func Retype(t Tree) Tree {
	return Close(vis.Rewrite(Open(t), vis.Rules[cell, cell]{
		Instead: func(n tree) (tree, bool) { return n, n.Kind() == vis.KindFill },
		After:   vis.Without[setting.Origin, cell],
	}))
}

// Gap returns whitespace.
//
//go:noinline
func Gap(size float64) Tree { return Close(vis.Gap[cell](size)) }
