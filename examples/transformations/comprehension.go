package main

import (
	"fmt"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform/axis"
)

// performance is how far each of thirty employees is above the standard.
var performance = []float64{
	4, -7, 11, 2, -3, 8, 15, -12, 6, 1, 9, -5, 13, 3, 7,
	-10, 5, 12, 2, -1, 10, 6, 14, -8, 4, 9, 3, -15, 7, 11,
}

// training is figure 9: every course for every employee below the standard.
func training() charts.Chart[float64] {
	names := make([]string, len(performance))
	for i := range names {
		names[i] = fmt.Sprint("No. ", i+1)
	}
	employees := charts.Bar(performance).Label(names...)
	courses := charts.Bar([]float64{2, 4, 6, 9, 13}).Label("Online", "One day", "One week", "Coaching", "Residential").AutoColor()

	return charts.For2(employees, courses, func(employee, course mark.Mark[float64]) (mark.Mark[float64], bool) {
		after := employee.WithValue(employee.Value() + course.Value())
		return after.WithColor(course.Color()).WithName(course.Label()), employee.Value() < 0
	}).Space(0.3).ValueAxis(axis.Title("Points above the standard"))
}
