package core

import (
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/monad"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

// The transforms here take a function on marks. A nil one fails the chart.

func nilFunc(t Tree, op string) Tree { return Failf(t, "%s: the function is nil", op) }

// Map is vis.Map.
//
//go:noinline
func Map(t Tree, f func(Cell) Cell) Tree {
	if f == nil {
		return nilFunc(t, "map")
	}
	return Close(vis.Map(Open(t), func(m cell) cell { return cell(f(Cell(m))) }))
}

// Bind is transform.Bind.
//
//go:noinline
func Bind(t Tree, f func(Cell) Tree) Tree { return Close(transform.Bind(Open(t), toTree(f))) }

// DrillAt is transform.DrillAt.
//
//go:noinline
func DrillAt(t Tree, at vis.Path, f func(Cell) Tree) Tree {
	return Close(transform.DrillAt(Open(t), at, toTree(f)))
}

// Filter is transform.Filter.
//
//go:noinline
func Filter(t Tree, keep func(Cell) bool) Tree { return Close(transform.Filter(Open(t), onCell(keep))) }

// SelectWhere is transform.SelectWhere.
//
//go:noinline
func SelectWhere(t Tree, pick func(Cell) bool) Tree {
	return Close(transform.SelectWhere(Open(t), onCell(pick)))
}

// SortBy is transform.SortBy.
//
//go:noinline
func SortBy(t Tree, compare func(a, b Cell) int) Tree {
	if compare == nil {
		return nilFunc(t, "sort")
	}
	return Close(transform.SortBy(Open(t), func(a, b cell) int { return compare(Cell(a), Cell(b)) }))
}

// ColorBy is transform.ColorBy.
//
//go:noinline
func ColorBy(t Tree, number func(Cell) float64, r transform.Ramp) Tree {
	return Close(transform.ColorBy(Open(t), onCell(number), r))
}

// SizeBy is transform.SizeBy.
//
//go:noinline
func SizeBy(t Tree, number func(Cell) float64, title string, radius float64) Tree {
	return Close(transform.SizeBy(Open(t), onCell(number), title, radius))
}

// Zip is transform.Zip.
//
//go:noinline
func Zip(a, b Tree, f func(a, b Cell) Cell) Tree {
	return Close(transform.Zip(Open(a), Open(b), func(x, y cell) cell { return cell(f(Cell(x), Cell(y))) }))
}

// For2 is monad.For2, except that it keeps labels as Bind does.
//
//go:noinline
func For2(a, b Tree, yield func(a, b Cell) (Cell, bool)) Tree {
	groups := monad.Bind(Open(a), func(x cell) tree {
		if x.Label() == "" {
			return vis.Fill(x)
		}
		return vis.With(vis.Fill(x), setting.Group(x.Label()))
	})
	return Close(monad.For2(groups, Open(b), func(x, y cell) (cell, bool) {
		r, ok := yield(Cell(x), Cell(y))
		return cell(r), ok
	}))
}

func onCell[R any](f func(Cell) R) func(cell) R {
	if f == nil {
		return nil
	}
	return func(m cell) R { return f(Cell(m)) }
}

func toTree(f func(Cell) Tree) func(cell) tree {
	if f == nil {
		return nil
	}
	return func(m cell) tree { return Open(f(Cell(m))) }
}
