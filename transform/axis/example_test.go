package axis_test

import (
	"fmt"
	"log"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

// heights returns how far up its panel each mark reaches.
func heights[D any](c charts.Chart[D]) []float64 {
	boxes, err := c.Layout()
	if err != nil {
		log.Fatal(err)
	}
	ys := make([]float64, len(boxes))
	for i, b := range boxes {
		ys[i] = b.Y1
	}
	return ys
}

func Example() {
	line := charts.Line([]float64{1, 2, 3}, []float64{1, 10, 100})
	fmt.Printf("%.2f\n", heights(line))
	fmt.Printf("%.2f\n", heights(line.YAxis(axis.Log())))
	fmt.Printf("%.2f\n", heights(line.YAxis(axis.Domain(0, 200))))
	// Output:
	// [0.00 0.09 1.00]
	// [0.00 0.50 1.00]
	// [0.01 0.05 0.50]
}

// 365 seats stand on a scale that ends at 400.
func ExampleRound() {
	fmt.Printf("%.4f\n", heights(charts.Bar([]float64{365, 202}).YAxis(axis.Round(true))))
	// Output: [0.9125 0.5050]
}

// A scale of categories puts them in order, and keeps room for absent ones.
func ExampleScale() {
	sizes := scale.Categories("S", "M", "L", "XL")
	sold := charts.ScatterFrom([]string{"L", "S"}, func(s string) string { return s }, func(string) int { return 1 }, nil)
	boxes, err := sold.XAxis(axis.Scale(sizes)).Layout()
	if err != nil {
		log.Fatal(err)
	}
	for _, b := range boxes {
		fmt.Println(b.Mark.Data, b.X0)
	}
	// Output:
	// L 0.625
	// S 0.125
}
