package main

import (
	"math"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/mark"
)

// thresholds is figure 5.
func thresholds() charts.Chart[float64] {
	return charts.Bar([]float64{0.21, 0.58, 0.34, 0.92, 0.47, 0.12, 0.66, 0.81, 0.39, 0.28, 0.73, 0.44}).
		Label("A", "B", "C", "D", "E", "F", "G", "H", "I", "J", "K", "L").
		Map(byRisk)
}

func byRisk(m mark.Mark[float64]) mark.Mark[float64] {
	switch {
	case m.Value() > 0.75:
		return m.WithColor(red).WithName("Above 0.75")
	case m.Value() > 0.5:
		return m.WithColor(orange).WithName("0.5 to 0.75")
	}
	return m.WithColor(green).WithName("Up to 0.5")
}

var cells = charts.Bar([]float64{2, 3, 6, 10, 17, 31, 54, 96}).
	Label("0 h", "1 h", "2 h", "3 h", "4 h", "5 h", "6 h", "7 h").
	Name("Cells").Color(blue)

// logarithm is figure 6.
func logarithm() charts.Chart[float64] { return cells.NextTo(cells.Map(toLog)) }

// toLog changes what is drawn. The count is still there, in Data.
func toLog(m mark.Mark[float64]) mark.Mark[float64] {
	return m.WithValue(math.Log(m.Value())).WithName("Natural logarithm").WithColor(orange)
}
