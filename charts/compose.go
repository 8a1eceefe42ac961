package charts

import (
	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/scale"
)

// NextTo puts the charts side by side at equal sizes, each a panel with its own
// scales. An empty chart leaves its panel blank. [Row] shares one panel.
func (c Chart[D]) NextTo(others ...Chart[D]) Chart[D] {
	return wrap[D](core.NextTo(c.t, trees(others)))
}

// Above is NextTo from top to bottom.
func (c Chart[D]) Above(others ...Chart[D]) Chart[D] { return wrap[D](core.Above(c.t, trees(others))) }

// Overlay draws the others over c, on the same scales. Labelled bars are lined
// up by their labels.
func (c Chart[D]) Overlay(others ...Chart[D]) Chart[D] {
	return wrap[D](core.Overlay(c.t, trees(others)))
}

// Stacked piles the marks of the others on those of c. Marks are paired by
// label where both sides have labels, and otherwise by position; none is
// dropped. A third series joins the stacks, and the zero Chart is no series, so
// a loop can start from it.
func (c Chart[D]) Stacked(others ...Chart[D]) Chart[D] {
	return wrap[D](core.Stacked(c.t, trees(others)))
}

// Grouped is Stacked with the partners side by side. A missing partner leaves
// an empty slot.
func (c Chart[D]) Grouped(others ...Chart[D]) Chart[D] {
	return wrap[D](core.Grouped(c.t, trees(others)))
}

// Unstack turns stacked bars into grouped bars.
func (c Chart[D]) Unstack() Chart[D] { return wrap[D](core.Unstack(c.t)) }

// Restack turns grouped bars into stacked bars.
func (c Chart[D]) Restack() Chart[D] { return wrap[D](core.Restack(c.t)) }

// Frame makes the chart a panel with its own scales, wherever Bind puts it.
func (c Chart[D]) Frame() Chart[D] { return wrap[D](core.Frame(c.t)) }

// ShareScales gives the panels inside the chart the same scale in x, in y or in
// both.
func (c Chart[D]) ShareScales(x, y bool) Chart[D] { return wrap[D](core.ShareScales(c.t, x, y)) }

// NestX gives the chart an x scale of its own, between two x values of whatever
// it is overlaid with. With NestY too, it is a panel.
func (c Chart[D]) NestX(from, to scale.Value) Chart[D] { return wrap[D](core.NestX(c.t, from, to)) }

// NestY is NestX for y.
func (c Chart[D]) NestY(from, to scale.Value) Chart[D] { return wrap[D](core.NestY(c.t, from, to)) }

// SecondAxis gives the chart's values a scale of their own in an overlay, with
// its axis on the far side.
func (c Chart[D]) SecondAxis() Chart[D] { return wrap[D](core.SecondAxis(c.t)) }

// Unzip splits off the last series, and so undoes Grouped, Stacked and Overlay.
// It also splits the pairs that Bind made.
func (c Chart[D]) Unzip() (Chart[D], Chart[D]) {
	rest, last := core.Unzip(c.t)
	return wrap[D](rest), wrap[D](last)
}
