package charts_test

import (
	"fmt"
	"math"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform/choice"
)

func ExampleChoice() {
	regions := charts.Bar([]float64{42, 33}).Label("North", "South").Bind(func(m mark.Mark[float64]) charts.Chart[float64] {
		return charts.Choice(m.Label(), charts.Of(m), charts.Bar([]float64{m.Value() - 10, 10}))
	})
	fmt.Println(regions.Dimensions())
	fmt.Println(regions.Select(choice.Decision{"North": choice.Right}).Dimensions())
	// Output:
	// [North South]
	// [South]
}

func ExampleOneOf() {
	bars := charts.Bar([]float64{1, 3, 2})
	order := charts.OneOf("Order", []string{"given", "sorted", "reversed"}, bars, bars.Sort(), bars.Reverse())
	fmt.Println(order.Pick("Order", "reversed"))
	// Output: NextTo(2, 3, 1)
}

func ExampleChart_Vary() {
	history := charts.Bar([]float64{1, 3, 2}).Vary("Sort", charts.Chart[float64].Sort)
	fmt.Println(history)
	fmt.Println(history.Ignore("Sort"))
	// Output:
	// Sort<NextTo(1, 3, 2), NextTo(3, 2, 1)>
	// NextTo(1, 3, 2)
}

func ExampleChart_BranchMarks() {
	type bar = mark.Mark[float64]
	fmt.Println(charts.Bar([]float64{4, 16}).
		VaryMarks("Sqrt", func(m bar) bar { return m.WithValue(math.Sqrt(m.Value())) }).
		BranchMarks("Recip", func(m bar) bar { return m.WithValue(1 / m.Value()) }, choice.Decision{"Sqrt": choice.Left}))
	// Output: Sqrt<Recip<NextTo(4, 16), NextTo(0.25, 0.0625)>, NextTo(2, 4)>
}

func ExampleChart_FlattenMarks() {
	type bar = mark.Mark[float64]
	readings := charts.VariationalBar([]choice.Number{choice.One(12), choice.Either("Sensor", 14, 20)})
	fmt.Println(readings.FlattenMarks(func(left, right bar) bar { return left.WithValue((left.Value() + right.Value()) / 2) }))
	// Output: NextTo(12, 17)
}

func ExampleChart_Variants() {
	readings := charts.VariationalBar([]choice.Number{choice.One(17), choice.Either("Sensor", 14, 20)})
	for decision, variant := range readings.Sort().Variants() {
		fmt.Println(decision, variant)
	}
	// Output:
	// map[Sensor:Left] NextTo(17, 14)
	// map[Sensor:Right] NextTo(20, 17)
}
