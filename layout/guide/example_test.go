package guide_test

import (
	"fmt"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/scale"
)

func ExampleTheme() {
	theme := guide.Dark()
	theme.Palette = scale.OkabeIto()
	d, err := charts.Pie([]float64{3, 1}).Theme(theme).Draw()
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, place := range d.Places() {
		fmt.Printf("#%02x%02x%02x\n", place.Color.R, place.Color.G, place.Color.B)
	}
	// Output:
	// #e69f00
	// #56b4e9
}

// A drawing takes a pixel back to the values of the chart.
func ExampleDrawing_Region() {
	d, err := charts.Scatter([]float64{1, 2, 3}, []float64{10, 40, 20}).Draw()
	if err != nil {
		fmt.Println(err)
		return
	}
	region, _ := d.Region(1)
	x, y := region.Unproject(d.Places()[1].Center)
	fmt.Printf("%.1f %.1f\n", x.Float(), y.Float())
	// Output: 2.0 40.0
}
