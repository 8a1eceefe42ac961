package charts_test

import (
	"fmt"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
)

// printSpots prints where each point lies, as fractions of its panel.
func printSpots[D any](c charts.Chart[D]) {
	boxes, err := c.Layout()
	if err != nil {
		fmt.Println(err)
	}
	for _, b := range boxes {
		fmt.Printf("(%.2f, %.2f)\n", b.X1, b.Y1)
	}
}

func ExampleLine() {
	printSpots(charts.Line([]float64{10, 15, 30}, []float64{2, 6, 4}))
	printSpots(charts.Line([]float64{10, 15, 30}, []float64{2, 6}))
	// Output:
	// (0.00, 0.00)
	// (0.25, 1.00)
	// (1.00, 0.50)
	// line: there are 3 xs and 2 ys; give as many of each
}

// A rectangle for each task, across the middle of the task's band.
func ExampleShapes() {
	type task struct {
		name     string
		from, to float64
	}
	plan := charts.Shapes([]task{{"Dig", 0, 4}, {"Build", 3, 10}}, func(t task) mark.Mark[task] {
		return mark.Rect(t, scale.Num(t.from), scale.CatAt(t.name, 0.2), scale.Num(t.to), scale.CatAt(t.name, 0.8))
	})
	boxes, _ := plan.Layout()
	for _, b := range boxes {
		fmt.Printf("%s: x %.1f to %.1f, y %.1f to %.1f\n", b.Mark.Data.name, b.X0, b.X1, b.Y0, b.Y1)
	}
	// Output:
	// Dig: x 0.0 to 0.4, y 0.6 to 0.9
	// Build: x 0.3 to 1.0, y 0.1 to 0.4
}

// Two lines share x, and each has half of the height to itself.
func ExampleChart_NestY() {
	upper := charts.Line([]float64{0, 10}, []float64{1000, 3000}).NestY(scale.Num(1), scale.Num(2))
	lower := charts.Line([]float64{5, 10}, []float64{2, 1}).NestY(scale.Num(0), scale.Num(1))
	printSpots(upper.Overlay(lower))
	// Output:
	// (0.00, 0.50)
	// (1.00, 1.00)
	// (0.50, 0.50)
	// (1.00, 0.00)
}

// Units that do not mix each need a scale.
func ExampleChart_SecondAxis() {
	measured := func(unit string, values ...float64) charts.Chart[int] {
		return charts.Shapes([]int{0, 1}, func(day int) mark.Mark[int] {
			return mark.Point(day, scale.Num(float64(day)), scale.Num(values[day]).In(unit))
		})
	}
	rain, heat := measured("mm", 12, 3), measured("°C", 14, 21)
	fmt.Println(rain.Overlay(heat).Err() != nil)
	printSpots(rain.Overlay(heat.SecondAxis()))
	// Output:
	// true
	// (0.00, 1.00)
	// (1.00, 0.00)
	// (0.00, 0.00)
	// (1.00, 1.00)
}

func ExampleChart_SizeBy() {
	dots := charts.Scatter([]float64{1, 2}, []float64{25, 100}).
		SizeBy(func(m mark.Mark[charts.Point]) float64 { return m.Data.Y }, "People", 12)
	for m := range dots.Marks() {
		fmt.Println(m.Data.Y, "people, radius", m.Size())
	}
	// Output:
	// 25 people, radius 6
	// 100 people, radius 12
}
