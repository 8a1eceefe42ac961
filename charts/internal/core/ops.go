package core

import (
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/transform"
)

// The transforms that never see a mark.
var (
	AsArea      = op0(transform.AsArea[any])
	AsLine      = op0(transform.AsLine[any])
	AsPoints    = op0(transform.AsPoints[any])
	AsPolygon   = op0(transform.AsPolygon[any])
	AsTrail     = op0(transform.AsTrail[any])
	AutoColor   = op0(transform.AutoColor[any])
	Cartesian   = op0(transform.Cartesian[any])
	Circular    = op0(transform.Circular[any])
	Clean       = op0(transform.Clean[any])
	EqualArea   = op0(transform.EqualArea[any])
	Flop        = op0(transform.Flop[any])
	Frame       = op0(transform.Frame[any])
	NoLegend    = op0(guide.NoLegend[any])
	Polar       = op0(transform.Polar[any])
	Rectangular = op0(transform.Rectangular[any])
	Reorient    = op0(transform.Reorient[any])
	Restack     = op0(transform.Restack[any])
	Reverse     = op0(transform.Reverse[any])
	RollUp      = op0(transform.RollUp[any])
	RotLeft     = op0(transform.RotLeft[any])
	RotRight    = op0(transform.RotRight[any])
	SecondAxis  = op0(transform.SecondAxis[any])
	Shares      = op0(transform.Shares[any])
	ShowShares  = op0(transform.ShowShares[any])
	Sort        = op0(transform.Sort[any])
	Unstack     = op0(transform.Unstack[any])

	Color      = op1(transform.Color[any])
	Density    = op1(guide.Density[any])
	Donut      = op1(transform.Donut[any])
	Name       = op1(transform.Name[any])
	Opacity    = op1(transform.Opacity[any])
	ShowValues = op1(transform.ShowValues[any])
	Source     = op1(transform.Source[any])
	Space      = op1(transform.Space[any])
	Subtitle   = op1(transform.Subtitle[any])
	Tag        = op1(transform.Tag[any])
	Theme      = op1(guide.Themed[any])
	Title      = op1(transform.Title[any])
	Top        = op1(transform.Top[any])

	ColorNth    = op2(transform.ColorNth[any])
	NestX       = op2(transform.NestX[any])
	NestY       = op2(transform.NestY[any])
	ReferenceX  = op2(transform.ReferenceX[any])
	ReferenceY  = op2(transform.ReferenceY[any])
	ShareScales = op2(transform.ShareScales[any])
	Size        = op2(guide.Size[any])

	Annotate   = op3(transform.Annotate[any])
	AnnotateAt = op3(transform.AnnotateAt[any])

	Colors    = opList(transform.Colors[any])
	Label     = opList(transform.Label[any])
	ValueAxis = opList(transform.ValueAxis[any])
	XAxis     = opList(transform.XAxis[any])
	YAxis     = opList(transform.YAxis[any])

	Above   = opTrees(arranging(transform.Above[any]))
	Grouped = opTrees(transform.Grouped[any])
	NextTo  = opTrees(arranging(transform.NextTo[any]))
	Overlay = opTrees(transform.Overlay[any])
	Stacked = opTrees(transform.Stacked[any])
)

func op0(f func(tree) tree) func(Tree) Tree { return func(t Tree) Tree { return Close(f(Open(t))) } }

func op1[A any](f func(tree, A) tree) func(Tree, A) Tree {
	return func(t Tree, a A) Tree { return Close(f(Open(t), a)) }
}

func op2[A, B any](f func(tree, A, B) tree) func(Tree, A, B) Tree {
	return func(t Tree, a A, b B) Tree { return Close(f(Open(t), a, b)) }
}

func op3[A, B, C any](f func(tree, A, B, C) tree) func(Tree, A, B, C) Tree {
	return func(t Tree, a A, b B, c C) Tree { return Close(f(Open(t), a, b, c)) }
}

func opList[A any](f func(tree, ...A) tree) func(Tree, ...A) Tree {
	return func(t Tree, list ...A) Tree { return Close(f(Open(t), list...)) }
}

func opTrees(f func(tree, ...tree) tree) func(Tree, []Tree) Tree {
	return func(t Tree, others []Tree) Tree { return Close(f(Open(t), openAll(others)...)) }
}

// arranging leaves a tree that has no others beside it as it is.
func arranging(f func(...tree) tree) func(tree, ...tree) tree {
	return func(v tree, others ...tree) tree {
		if len(others) == 0 {
			return v
		}
		return f(append([]tree{v}, others...)...)
	}
}

// Grid is transform.Grid.
//
//go:noinline
func Grid(columns int, trees []Tree) Tree { return Close(transform.Grid(columns, openAll(trees)...)) }

// Pad is transform.Pad.
//
//go:noinline
func Pad(t Tree, top, right, bottom, left float64) Tree {
	return Close(transform.Pad(Open(t), top, right, bottom, left))
}

// LineStyle is transform.LineStyle.
//
//go:noinline
func LineStyle(t Tree, width float64, dash []float64) Tree {
	return Close(transform.LineStyle(Open(t), width, dash...))
}

// Unzip is transform.Unzip.
//
//go:noinline
func Unzip(t Tree) (rest, last Tree) {
	a, b := transform.Unzip(Open(t))
	return Close(a), Close(b)
}
