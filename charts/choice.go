package charts

import (
	"iter"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform/choice"
)

// Choice returns the chart that is left or right, as dim is decided later. It
// can stand anywhere in a larger chart, and all choices in one dimension are
// decided together.
//
// A chart with undecided dimensions is drawn as captioned small multiples, of
// at most 64 variants. As HTML, and from Show, it is a viewer that selects
// among them. Its Len and Marks cover both sides of each choice, but nothing of
// a part whose work is put off, so read marks after Select or in PerVariant.
func Choice[D any](dim string, left, right Chart[D]) Chart[D] {
	return wrap[D](core.Choice(dim, left.t, right.t))
}

// OneOf returns a choice among two or more charts, each with its name.
// Chart.Pick selects one.
func OneOf[D any](dim string, names []string, alternatives ...Chart[D]) Chart[D] {
	return wrap[D](core.OneOf(dim, names, trees(alternatives)))
}

// VariationalBar is Bar for numbers that may have several possible values.
func VariationalBar(values []choice.Number) Chart[float64] {
	s := newStore[float64](len(values))
	return wrap[float64](core.Numbers(values, func(x float64) core.Cell { return s.cell(mark.Bar(x, x)) }))
}

// Vary returns the choice in dim between c, on the left, and f(c). A chain of
// calls is a history in which any step can be left out.
//
// f gets all the variants of c as one chart. Where it needs to read the marks
// of each, it calls PerVariant.
func (c Chart[D]) Vary(dim string, f func(Chart[D]) Chart[D]) Chart[D] {
	return wrap[D](core.Vary(c.t, dim, onChart(f)))
}

// Branch is Vary for only the variants that at selects.
func (c Chart[D]) Branch(dim string, f func(Chart[D]) Chart[D], at choice.Decision) Chart[D] {
	return wrap[D](core.Branch(c.t, dim, onChart(f), at))
}

// Mutate applies f to the variants that at selects, and leaves the others.
func (c Chart[D]) Mutate(f func(Chart[D]) Chart[D], at choice.Decision) Chart[D] {
	return wrap[D](core.Mutate(c.t, onChart(f), at))
}

// VaryMarks is Vary with a Map of f.
func (c Chart[D]) VaryMarks(dim string, f func(mark.Mark[D]) mark.Mark[D]) Chart[D] {
	return wrap[D](core.Vary(c.t, dim, core.Mapping(toCell(f, c.Len()))))
}

// BranchMarks is Branch with a Map of f.
func (c Chart[D]) BranchMarks(dim string, f func(mark.Mark[D]) mark.Mark[D], at choice.Decision) Chart[D] {
	return wrap[D](core.Branch(c.t, dim, core.Mapping(toCell(f, c.Len())), at))
}

// MutateWhere applies f to each panel that when accepts, in the variants that
// at selects. If when refuses a Row or Column of charts, it is asked about each.
func (c Chart[D]) MutateWhere(when func(Chart[D]) bool, f func(Chart[D]) Chart[D], at choice.Decision) Chart[D] {
	if when == nil {
		return wrap[D](core.MutateWhere(c.t, nil, nil, at))
	}
	return wrap[D](core.MutateWhere(c.t, func(t core.Tree) bool { return when(wrap[D](t)) }, onChart(f), at))
}

// Replace puts other in place of the variants that at selects.
func (c Chart[D]) Replace(other Chart[D], at choice.Decision) Chart[D] {
	return wrap[D](core.Replace(c.t, other.t, at))
}

// PerVariant applies f to each variant by itself, so f sees no choices. Where
// the variants are many, f runs when one is selected.
func (c Chart[D]) PerVariant(f func(Chart[D]) Chart[D]) Chart[D] {
	return wrap[D](core.PerVariant(c.t, onChart(f)))
}

// Select decides the dimensions that d names, and leaves the others. A
// dimension that the chart lacks is an error.
func (c Chart[D]) Select(d choice.Decision) Chart[D] { return wrap[D](core.Select(c.t, d)) }

// Pick selects an alternative by its name.
func (c Chart[D]) Pick(dim, name string) Chart[D] { return wrap[D](core.Pick(c.t, dim, name)) }

// Ignore selects the left side in each dimension, and so undoes Vary and Branch.
func (c Chart[D]) Ignore(dims ...string) Chart[D] { return wrap[D](core.Ignore(c.t, dims...)) }

// Flatten replaces each choice in the given dimensions, or in all if none is
// given, by what f makes of its two sides. Inner choices go first.
func (c Chart[D]) Flatten(f func(left, right Chart[D]) Chart[D], dims ...string) Chart[D] {
	if f == nil {
		return wrap[D](core.Flatten(c.t, nil, dims))
	}
	return wrap[D](core.Flatten(c.t, func(l, r core.Tree) core.Tree { return f(wrap[D](l), wrap[D](r)).t }, dims))
}

// FlattenMarks is Flatten mark by mark: f combines each mark on the left of a
// choice with the one at the same position on its right.
func (c Chart[D]) FlattenMarks(f func(left, right mark.Mark[D]) mark.Mark[D], dims ...string) Chart[D] {
	if f == nil {
		return wrap[D](core.FlattenMarks(c.t, nil, dims))
	}
	s := newStore[D](0)
	return wrap[D](core.FlattenMarks(c.t, func(l, r core.Cell) core.Cell { return s.cell(f(toMark[D](l), toMark[D](r))) }, dims))
}

// NameSides names the two sides of a dimension, for captions, the viewer and Pick.
func (c Chart[D]) NameSides(dim, left, right string) Chart[D] {
	return wrap[D](core.NameSides(c.t, dim, left, right))
}

// FillFrame scales each variant by itself when several are drawn. Without it
// they share their scales.
func (c Chart[D]) FillFrame() Chart[D] { return wrap[D](core.FillFrame(c.t)) }

// Dimensions returns the undecided dimensions, in tree order.
func (c Chart[D]) Dimensions() []string { return core.Dimensions(c.t) }

// Variants yields each variant with the decision that selects it, left sides
// first. It builds them one by one, so a loop may stop early.
func (c Chart[D]) Variants() iter.Seq2[choice.Decision, Chart[D]] {
	return func(yield func(choice.Decision, Chart[D]) bool) {
		core.EachVariant(c.t, func(d choice.Decision, t core.Tree) bool { return yield(d, wrap[D](t)) })
	}
}

func onChart[D any](f func(Chart[D]) Chart[D]) func(core.Tree) core.Tree {
	if f == nil {
		return nil
	}
	return func(t core.Tree) core.Tree { return f(wrap[D](t)).t }
}
