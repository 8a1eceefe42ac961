package core

import (
	"github.com/origami-charts/origami/transform/choice"
	"github.com/origami-charts/origami/vis"
)

// The operations on choices that take no function.
var (
	FillFrame = op0(choice.FillFrame[any])
	Ignore    = opList(choice.Ignore[cell])
	NameSides = op3(choice.NameSides[cell])
	Pick      = op2(choice.Pick[cell])
	Select    = op1(choice.Select[cell])
)

// Choice is vis.Choice.
//
//go:noinline
func Choice(dim string, left, right Tree) Tree {
	return Close(vis.Choice(dim, Open(left), Open(right)))
}

// OneOf is choice.OneOf.
//
//go:noinline
func OneOf(dim string, names []string, alternatives []Tree) Tree {
	return Close(choice.OneOf(dim, names, openAll(alternatives)...))
}

// Vary is choice.Vary.
//
//go:noinline
func Vary(t Tree, dim string, f func(Tree) Tree) Tree {
	return Close(choice.Vary(Open(t), dim, onTree(f)))
}

// Branch is choice.Branch.
//
//go:noinline
func Branch(t Tree, dim string, f func(Tree) Tree, at choice.Decision) Tree {
	return Close(choice.Branch(Open(t), dim, onTree(f), at))
}

// Mapping returns the transform that is a Map of f, or nil if f is.
//
//go:noinline
func Mapping(f func(Cell) Cell) func(Tree) Tree {
	if f == nil {
		return nil
	}
	return func(t Tree) Tree { return Map(t, f) }
}

// Mutate is choice.Mutate.
//
//go:noinline
func Mutate(t Tree, f func(Tree) Tree, at choice.Decision) Tree {
	return Close(choice.Mutate(Open(t), onTree(f), at))
}

// MutateWhere is choice.MutateWhere.
//
//go:noinline
func MutateWhere(t Tree, when func(Tree) bool, f func(Tree) Tree, at choice.Decision) Tree {
	if when == nil {
		return nilFunc(t, "mutate where")
	}
	return Close(choice.MutateWhere(Open(t), func(v tree) bool { return when(Close(v)) }, onTree(f), at))
}

// Replace is choice.Replace.
//
//go:noinline
func Replace(t, with Tree, at choice.Decision) Tree {
	return Close(choice.Replace(Open(t), Open(with), at))
}

// PerVariant is vis.Lift of every choice.
//
//go:noinline
func PerVariant(t Tree, f func(Tree) Tree) Tree {
	if f == nil {
		return nilFunc(t, "per variant")
	}
	return Close(vis.Lift(Open(t), nil, onTree(f)))
}

// Flatten is choice.Flatten.
//
//go:noinline
func Flatten(t Tree, f func(left, right Tree) Tree, dims []string) Tree {
	if f == nil {
		return nilFunc(t, "flatten")
	}
	return Close(choice.Flatten(Open(t), func(l, r tree) tree { return Open(f(Close(l), Close(r))) }, dims...))
}

// FlattenMarks is choice.FlattenMarks.
//
//go:noinline
func FlattenMarks(t Tree, f func(left, right Cell) Cell, dims []string) Tree {
	if f == nil {
		return nilFunc(t, "flatten")
	}
	return Close(choice.FlattenMarks(Open(t), func(l, r cell) cell { return cell(f(Cell(l), Cell(r))) }, dims...))
}

// Dimensions returns the undecided dimensions, in tree order.
//
//go:noinline
func Dimensions(t Tree) []string { return Open(t).Dimensions() }

// EachVariant calls yield on the variants, until it returns false.
//
//go:noinline
func EachVariant(t Tree, yield func(choice.Decision, Tree) bool) {
	for d, v := range choice.Variants(Open(t)) {
		if !yield(d, Close(v)) {
			return
		}
	}
}

// Numbers returns a row with the mark that f gives for each number.
//
//go:noinline
func Numbers(numbers []choice.Number, f func(float64) Cell) Tree {
	return Close(vis.Map(vis.NextTo(numbers...), func(x float64) cell { return cell(f(x)) }))
}

func onTree(f func(Tree) Tree) func(tree) tree {
	if f == nil {
		return nil
	}
	return func(v tree) tree { return Open(f(Close(v))) }
}
