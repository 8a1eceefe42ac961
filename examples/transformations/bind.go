package main

import (
	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

// beside is figure 7.
func beside() charts.Chart[float64] {
	return cells.Bind(func(m mark.Mark[float64]) charts.Chart[float64] {
		return charts.Row(charts.Of(m), charts.Of(toLog(m)))
	}).RotRight()
}

func unzipped() charts.Chart[float64] {
	counts, logs := beside().Unzip()
	return counts.NextTo(logs)
}

// year is the profit of each month, in thousands of dollars.
type year [12]float64

var years = []year{
	{12, 9, 15, 11, 6, -3, -7, 2, 8, 13, 17, 24},
	{10, 4, -8, -11, -5, 1, 3, 7, 12, 14, 19, 27},
	{16, 18, 21, 14, 9, 4, -2, -4, 6, 15, 22, 30},
	{-6, -9, -4, 5, 13, 16, 11, 12, 18, 21, 26, 33},
}

const marchIndex = 2

// march is figure 8. Each bar keeps its whole year, so Bind can bring back the
// other months.
func march() charts.Chart[any] {
	thousands := axis.Format(func(v float64) string { return scale.Currency("$")(v * 1000) })
	marches := charts.BarsFrom(years, func(y year) float64 { return y[marchIndex] }).
		Label("2010", "2011", "2012", "2013").Map(redIfNegative).ValueAxis(thousands)
	months := charts.Bind(marches, func(m mark.Mark[year]) charts.Chart[float64] {
		return charts.Bar(m.Data[:]).Map(redIfNegative).ColorNth(marchIndex, orange)
	}).Space(0.2)
	return marches.Title("March").Any().NextTo(months.Title("Every month, March in orange").Any()).
		ShareScales(false, true).Size(900, 450)
}

func redIfNegative[D any](m mark.Mark[D]) mark.Mark[D] {
	if m.Value() < 0 {
		return m.WithColor(red)
	}
	return m.WithColor(blue)
}
