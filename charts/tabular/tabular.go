// Package tabular makes charts of grouped tables.
//
//	groups, err := table.File("sales.csv", table.Options{}).Group(ctx, table.Query{
//		By: []string{"region", "product"}, Values: []string{"amount"},
//	})
//	if err != nil {
//		return err
//	}
//	return tabular.Bars(groups).Sort().Save("sales.svg")
//
// The first key runs along the axis, and a second key makes the series. The
// chart comes with its labels, legend, title and axis names, and each mark's
// Data is its [table.Group]. The warnings of reading stay in the
// [table.Result].
//
// It is a package of its own so that a program which draws no tables does not
// link their readers or database/sql.
package tabular

import (
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/transform/axis"
)

type chart = charts.Chart[table.Group]

// Bars returns a bar for each group. Keys that are all numbers or all dates
// ascend, and others keep the order of the groups.
//
// With no measure given, it shows the sum of each column of Values, or else the
// count. A second key makes series, which are stacked for a sum or a count and
// side by side for a mean, minimum or maximum. Several measures are side by
// side, and leave room for one key only.
func Bars(r *table.Result, measures ...table.Measure) charts.Chart[table.Group] {
	p, err := newPivot(r, measures)
	if err != nil {
		return charts.Fail[table.Group](err)
	}
	join := chart.Grouped
	if p.addsUp {
		join = chart.Stacked
	}
	c := p.chart(join, func(cells []cell) chart {
		bars := charts.BarsFrom(cells, func(c cell) float64 { return c.value })
		return charts.Map(bars, toGroup).Label(lo.Map(cells, func(c cell, _ int) string { return p.places.names[c.place] })...)
	})
	if len(p.series) > 1 {
		// Joining puts last the places that the first series lacks.
		c = c.SortBy(func(a, b mark.Mark[table.Group]) int {
			return p.places.index[a.Data.Keys[0]] - p.places.index[b.Data.Keys[0]]
		})
	}
	return c
}

// Lines is [Bars] with a line for each series. Keys that are all numbers or all
// dates lie on a continuous axis.
func Lines(r *table.Result, measures ...table.Measure) charts.Chart[table.Group] {
	p, err := newPivot(r, measures)
	if err != nil {
		return charts.Fail[table.Group](err)
	}
	c := p.chart(chart.Overlay, func(cells []cell) chart {
		points := charts.Shapes(cells, func(c cell) mark.Mark[cell] {
			return mark.Point(c, p.places.positions[c.place], scale.Num(c.value))
		})
		return charts.Map(points, toGroup).AsLine()
	})
	if !p.places.continuous && len(p.series) > 1 {
		c = c.XAxis(axis.Scale(scale.Categories(p.places.names...)))
	}
	return c
}

func toGroup(m mark.Mark[cell]) mark.Mark[table.Group] {
	return mark.Mark[table.Group]{Data: m.Data.group, Look: m.Look}
}

// chart draws each series, joins them, and names the whole.
func (p *pivot) chart(join func(chart, ...chart) chart, draw func([]cell) chart) chart {
	parts := make([]chart, len(p.series))
	for i, s := range p.series {
		if parts[i] = draw(s.cells); s.name != "" {
			parts[i] = parts[i].Name(s.name)
		}
	}
	// A join takes time for all the marks of both sides, so it goes in rounds of pairs.
	for len(parts) > 1 {
		var joined []chart
		for pair := range slices.Chunk(parts, 2) {
			joined = append(joined, join(pair[0], pair[1:]...))
		}
		parts = joined
	}
	var c chart
	if len(parts) > 0 {
		c = parts[0]
	}
	return c.Title(p.title).XAxis(axis.Title(p.placeTitle)).ValueAxis(axis.Title(p.valueTitle))
}
