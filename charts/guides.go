package charts

import (
	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

// Label names the top children in order. A child that holds several marks is
// labelled as a group.
func (c Chart[D]) Label(names ...string) Chart[D] { return wrap[D](core.Label(c.t, names...)) }

// Name puts every mark in the named series, which a legend lists.
func (c Chart[D]) Name(series string) Chart[D] { return wrap[D](core.Name(c.t, series)) }

// Title puts a title over the chart, or over its panel once it is arranged with
// others.
func (c Chart[D]) Title(s string) Chart[D] { return wrap[D](core.Title(c.t, s)) }

// Subtitle puts a smaller line under the title.
func (c Chart[D]) Subtitle(s string) Chart[D] { return wrap[D](core.Subtitle(c.t, s)) }

// Source puts a note under the chart, such as where its data comes from.
func (c Chart[D]) Source(s string) Chart[D] { return wrap[D](core.Source(c.t, s)) }

// NoLegend hides the legend.
func (c Chart[D]) NoLegend() Chart[D] { return wrap[D](core.NoLegend(c.t)) }

// LegendTitle says in the legend what the series are.
func (c Chart[D]) LegendTitle(s string) Chart[D] { return wrap[D](core.LegendTitle(c.t, s)) }

// ShowValues writes each mark's value on or beside it, where there is room. A
// nil format is that of the value axis.
func (c Chart[D]) ShowValues(format scale.Format) Chart[D] {
	return wrap[D](core.ShowValues(c.t, format))
}

// ShowShares is ShowValues with each mark's share of its stack, or else of the
// chart.
func (c Chart[D]) ShowShares() Chart[D] { return wrap[D](core.ShowShares(c.t)) }

// XAxis sets options of the x axis and its scale.
func (c Chart[D]) XAxis(opts ...axis.Option) Chart[D] { return wrap[D](core.XAxis(c.t, opts...)) }

// YAxis sets options of the y axis and its scale.
func (c Chart[D]) YAxis(opts ...axis.Option) Chart[D] { return wrap[D](core.YAxis(c.t, opts...)) }

// ValueAxis sets options of whichever axis the values run along.
func (c Chart[D]) ValueAxis(opts ...axis.Option) Chart[D] {
	return wrap[D](core.ValueAxis(c.t, opts...))
}

// ReferenceX draws a labelled line at x. It is no mark, so Map and Bind never
// see it.
func (c Chart[D]) ReferenceX(x scale.Value, label string) Chart[D] {
	return wrap[D](core.ReferenceX(c.t, x, label))
}

// ReferenceY is ReferenceX for y.
func (c Chart[D]) ReferenceY(y scale.Value, label string) Chart[D] {
	return wrap[D](core.ReferenceY(c.t, y, label))
}

// Annotate points a text at (x, y). It follows that place through transforms.
func (c Chart[D]) Annotate(x, y scale.Value, text string) Chart[D] {
	return wrap[D](core.Annotate(c.t, x, y, text))
}

// AnnotateAt writes a text at fractions of the width and height of the panel,
// from the lower left.
func (c Chart[D]) AnnotateAt(x, y float64, text string) Chart[D] {
	return wrap[D](core.AnnotateAt(c.t, x, y, text))
}
