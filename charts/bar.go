package charts

import (
	"errors"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Bar returns vertical bars of the values, each of which is also its bar's Data.
func Bar(values []float64) Chart[float64] {
	return BarsFrom(values, func(v float64) float64 { return v })
}

// Pie returns the slices of a pie. It is Bar, made Circular and reoriented.
func Pie(values []float64) Chart[float64] {
	return wrap[float64](core.Polar(bars(values, func(v float64) float64 { return v }, mark.Bar(0, 0).Reorient().Look)))
}

// BarsFrom returns a vertical bar for each item, which is the bar's Data.
func BarsFrom[D any](items []D, value func(D) float64) Chart[D] {
	if value == nil {
		return Fail[D](errors.New("bars: the value function is nil"))
	}
	return wrap[D](bars(items, value, mark.Look{}))
}

func bars[D any](items []D, value func(D) float64, like mark.Look) core.Tree {
	room := make([]D, roomFor(len(items)))
	copy(room, items)
	return core.Alike(vis.KindNextTo, len(items), like, func(i int) (any, float64, float64) { return ref[D]{&room[i]}, value(room[i]), 0 })
}

// Of returns the chart of one mark, such as for a function given to Bind.
func Of[D any](m mark.Mark[D]) Chart[D] { return wrap[D](core.Fill(newStore[D](0).cell(m))) }

// Row puts charts side by side within one panel, so that they share a scale.
// Chart.NextTo gives each a panel and a scale of its own.
func Row[D any](cs ...Chart[D]) Chart[D] { return wrap[D](core.Compose(vis.KindNextTo, trees(cs))) }

// Column is Row from top to bottom, which in a polar panel is from the outside in.
func Column[D any](cs ...Chart[D]) Chart[D] { return wrap[D](core.Compose(vis.KindAbove, trees(cs))) }

// Gap returns whitespace for a Row or Column, where a bar is 1 thick.
func Gap[D any](size float64) Chart[D] { return wrap[D](core.Gap(size)) }

// Grid gives each chart a panel, in rows of so many columns.
func Grid[D any](columns int, cs ...Chart[D]) Chart[D] { return wrap[D](core.Grid(columns, trees(cs))) }
