package charts

import (
	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

// Map replaces each mark by what f returns for it.
func (c Chart[D]) Map(f func(mark.Mark[D]) mark.Mark[D]) Chart[D] {
	return wrap[D](core.Map(c.t, toCell(f, c.Len())))
}

// Map is Chart.Map to another type of data.
func Map[D, E any](c Chart[D], f func(mark.Mark[D]) mark.Mark[E]) Chart[E] {
	return retype[D, E](core.Map(c.t, toCell(f, c.Len())))
}

// Bind replaces each mark by the chart that f returns for it, which keeps the
// mark's label. That chart shares the panel and its scales, as do the sides of
// its NextTo and Above, unless it has other coordinates or a Frame. An empty
// chart removes the mark.
func (c Chart[D]) Bind(f func(mark.Mark[D]) Chart[D]) Chart[D] {
	return wrap[D](core.Bind(c.t, toChart(f)))
}

// Bind is Chart.Bind to another type of data.
func Bind[D, E any](c Chart[D], f func(mark.Mark[D]) Chart[E]) Chart[E] {
	return wrap[E](core.Bind(retype[D, E](c.t).t, toChart(f)))
}

// Filter keeps the marks that keep accepts, and closes up the slots of the others.
func (c Chart[D]) Filter(keep func(mark.Mark[D]) bool) Chart[D] {
	return wrap[D](core.Filter(c.t, onMark(keep)))
}

// SelectWhere selects the marks that pick accepts. The others are drawn pale.
func (c Chart[D]) SelectWhere(pick func(mark.Mark[D]) bool) Chart[D] {
	return wrap[D](core.SelectWhere(c.t, onMark(pick)))
}

// Drill replaces each mark by the detail that f returns for it. The detail
// takes on the chart's orientation and coordinates, and the mark's colour where
// it has none. A mark stays where f returns an empty chart.
func (c Chart[D]) Drill(f func(mark.Mark[D]) Chart[D]) Chart[D] {
	return wrap[D](core.DrillAt(c.t, nil, toChart(f)))
}

// DrillAt is Drill for the mark, or the marks, at a path.
func (c Chart[D]) DrillAt(at vis.Path, f func(mark.Mark[D]) Chart[D]) Chart[D] {
	return wrap[D](core.DrillAt(c.t, at, toChart(f)))
}

// RollUp undoes the latest Drill or DrillAt that changed anything. It is an
// error if there is none.
func (c Chart[D]) RollUp() Chart[D] { return wrap[D](core.RollUp(c.t)) }

// SortBy orders the top children as slices.SortStableFunc does. A child with
// several marks is compared as its first, with the child's label and total.
func (c Chart[D]) SortBy(compare func(a, b mark.Mark[D]) int) Chart[D] {
	if compare == nil {
		return wrap[D](core.SortBy(c.t, nil))
	}
	return wrap[D](core.SortBy(c.t, func(a, b core.Cell) int { return compare(toMark[D](a), toMark[D](b)) }))
}

// ColorBy colours each mark by a number, on a ramp with a legend.
func (c Chart[D]) ColorBy(number func(mark.Mark[D]) float64, r transform.Ramp) Chart[D] {
	return wrap[D](core.ColorBy(c.t, onMark(number), r))
}

// SizeBy makes the area of each point proportional to a number, with a legend.
// The largest has the given radius in pixels.
func (c Chart[D]) SizeBy(number func(mark.Mark[D]) float64, title string, radius float64) Chart[D] {
	return wrap[D](core.SizeBy(c.t, onMark(number), title, radius))
}

// Zip combines each mark of a with the mark at the same position in b.
func Zip[A, B, C any](a Chart[A], b Chart[B], f func(mark.Mark[A], mark.Mark[B]) mark.Mark[C]) Chart[C] {
	if f == nil {
		return wrap[C](core.Failf(a.t, "zip: the function is nil"))
	}
	s := newStore[C](a.Len())
	return retype[A, C](core.Zip(a.t, b.t, func(x, y core.Cell) core.Cell { return s.cell(f(toMark[A](x), toMark[B](y))) }))
}

// For2 is the comprehension over two charts: each mark of a becomes a group in
// the shape of b, holding what yield returns for each pair. Pairs for which it
// returns false are left out.
func For2[A, B, C any](a Chart[A], b Chart[B], yield func(mark.Mark[A], mark.Mark[B]) (mark.Mark[C], bool)) Chart[C] {
	if yield == nil {
		return wrap[C](core.Failf(a.t, "comprehension: the function is nil"))
	}
	s := newStore[C](0)
	return wrap[C](core.Retype(core.For2(a.t, b.t, func(x, y core.Cell) (core.Cell, bool) {
		m, ok := yield(toMark[A](x), toMark[B](y))
		return s.cell(m), ok
	})))
}
