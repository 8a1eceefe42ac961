package main

import (
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/transform/axis"
)

type ranking = charts.Chart[plot.Record]

// rank orders the countries by their growth at one level of debt.
func rank(rr *table.Table, debt string) ranking {
	rows, err := rr.Where(table.Filter{Column: "Debt", Value: debt})
	if err != nil {
		return charts.Fail[plot.Record](err)
	}
	growth := plot.Column("Growth").Named("Mean growth in per cent, at a debt of " + debt + " of GDP")
	country := plot.Column("Country").OrderBy(growth).Reverse().Named("")
	return plot.Of(plot.Records(rows)).Y(country).X(growth).Draw(plot.Bars)
}

func countries(r ranking) []string {
	return lo.Map(slices.Collect(r.Marks()), func(m mark.Mark[plot.Record], _ int) string { return m.Label() })
}

// rankings returns the countries that have been at both levels, coloured by
// whether they move up or down between them.
func rankings(rr *table.Table) (low, high ranking) {
	low, high = rank(rr, "0-30%"), rank(rr, "30-60%")
	inLow := countries(low)
	high = high.Filter(func(m mark.Mark[plot.Record]) bool { return slices.Contains(inLow, m.Label()) })
	inHigh := countries(high)
	byMove := func(m mark.Mark[plot.Record]) mark.Mark[plot.Record] {
		name, c := "Within three places", guide.Light().Muted
		switch move := slices.Index(inLow, m.Label()) - slices.Index(inHigh, m.Label()); {
		case move > 3:
			name, c = "Rises", scale.DefaultPalette().Nth(0)
		case move < -3:
			name, c = "Falls", scale.DefaultPalette().Nth(2)
		}
		return m.WithName(name).WithColor(c)
	}
	return low.Map(byMove), high.Map(byMove)
}

// linkedBars draws a line from each bar of one chart to its namesake in another.
func linkedBars(rr *table.Table) (diagram.Diagram, error) {
	low, high := rankings(rr)
	drawing, err := low.XAxis(axis.Domain(8, 0)).Pad(0, 70, 0, 0).
		NextTo(high.XAxis(axis.Domain(0, 8)).YAxis(axis.At(axis.Far)).Pad(0, 0, 0, 70)).
		Title("Fast growth at low debt says little about growth at higher debt").
		Source("Data: Reinhart and Rogoff (2010), as prepared by Herndon, Ash and Pollin (2013)").
		Size(940, 560).Draw()
	if err != nil {
		return diagram.Diagram{}, err
	}
	left, right := drawing.Places()[:low.Len()], drawing.Places()[low.Len():]
	inHigh := countries(high)
	return drawing.Diagram().Overlay(diagram.Each(countries(low), func(country string, i int) diagram.Diagram {
		if j := slices.Index(inHigh, country); j >= 0 {
			return link(left[i], right[j])
		}
		return diagram.Diagram{}
	})), nil
}

func link(from, to guide.Place) diagram.Diagram {
	a, b := diagram.Pt(from.Bounds.Max.X, from.Center.Y), diagram.Pt(to.Bounds.Min.X, to.Center.Y)
	middle := (a.X + b.X) / 2
	return diagram.Cubic(a, diagram.Pt(middle, a.Y), diagram.Pt(middle, b.Y), b).Stroke(from.Color).StrokeWidth(2)
}
