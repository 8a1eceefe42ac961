package charts_test

import (
	"fmt"
	"log"
	"math"
	"slices"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Bars become a rose and then a pie, and keep their labels.
func Example() {
	bars := charts.Bar([]float64{325, 285, 706, 885}).Label("1st", "2nd", "3rd", "Crew").AutoColor()
	boxes, err := bars.Circular().Reorient().Layout()
	if err != nil {
		log.Fatal(err)
	}
	for _, b := range boxes {
		fmt.Printf("%v takes %.0f°\n", b.Mark, 360*(b.X1-b.X0))
	}
	// Output:
	// 1st: 325 takes 53°
	// 2nd: 285 takes 47°
	// 3rd: 706 takes 115°
	// Crew: 885 takes 145°
}

func ExampleChart_Err() {
	fmt.Println(charts.Bar([]float64{1, 2, 4}).Label("a", "b").Circular().Err())
	fmt.Println(charts.Pie([]float64{5, -3}).Label("Sales", "Refunds").Err())
	// Output:
	// label: 2 labels for 3 children; give one for each
	// pie: slice "Refunds" is -3; a pie cannot show negative values, use bars
}

func ExampleChart_Stacked() {
	a := charts.Bar([]float64{1, 2}).Label("x", "y")
	b := charts.Bar([]float64{4, 3}).Label("z", "x")
	fmt.Println(a.Stacked(b))
	// Output: NextTo(Stack(x: 1, x: 3), Stack(y: 2), Stack(z: 4))
}

func ExampleChart_Unzip() {
	both := charts.Bar([]float64{10, 1000}).Bind(func(m mark.Mark[float64]) charts.Chart[float64] {
		return charts.Row(charts.Of(m), charts.Of(m.WithValue(math.Log10(m.Value()))))
	})
	fmt.Println(both)
	fmt.Println(both.Unzip())
	// Output:
	// NextTo(NextTo(10, 1), NextTo(1000, 3))
	// NextTo(10, 1000) NextTo(1, 3)
}

func ExampleChart_Map() {
	roots := charts.Bar([]float64{4, 9}).Map(func(m mark.Mark[float64]) mark.Mark[float64] { return m.WithValue(math.Sqrt(m.Value())) })
	for m := range roots.Marks() {
		fmt.Println(m.Value(), "stands for", m.Data)
	}
	// Output:
	// 2 stands for 4
	// 3 stands for 9
}

func ExampleBind() {
	years := charts.BarsFrom([][]float64{{3, -1, 4}, {2, 5, -2}}, slices.Max).Label("2024", "2025")
	months := charts.Bind(years, func(m mark.Mark[[]float64]) charts.Chart[float64] { return charts.Bar(m.Data) })
	fmt.Println(years)
	fmt.Println(months)
	// Output:
	// NextTo(2024: 4, 2025: 5)
	// NextTo(NextTo(3, -1, 4){"2024"}, NextTo(2, 5, -2){"2025"})
}

func ExampleChart_DrillAt() {
	lying := charts.Bar([]float64{706, 885}).Label("3rd", "Crew").Reorient()
	drilled := lying.DrillAt(vis.Path{1}, func(mark.Mark[float64]) charts.Chart[float64] {
		return charts.Bar([]float64{23, 862}).Label("Female", "Male")
	})
	fmt.Println(drilled)
	fmt.Println(drilled.RollUp())
	// Output:
	// Above(3rd: 706, Above(Female: 23, Male: 862){"Crew"})
	// Above(3rd: 706, Crew: 885)
}

func ExampleChart_Top() {
	fmt.Println(charts.Bar([]float64{1, 12, 2, 5}).Label("a", "b", "c", "d").Top(2).Shares())
	// Output: NextTo(b: 0.6, d: 0.25, Other: 0.15)
}

func ExampleSunburst() {
	parts := map[string][]string{"fruit": {"fig", "apple"}}
	c := charts.Sunburst([]string{"fruit", "rice"}, charts.Hierarchy[string]{
		Children: func(s string) []string { return parts[s] },
		Value:    func(s string) float64 { return float64(len(s)) },
		Label:    func(s string) string { return s },
	})
	fmt.Println(c)
	// Output: NextTo(Above(NextTo(fig: 3, apple: 5), fruit: 8), rice: 4){polar}
}
