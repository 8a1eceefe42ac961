package choice_test

import (
	"fmt"

	"github.com/origami-charts/origami/transform/choice"
	"github.com/origami-charts/origami/vis"
)

func Example() {
	readings := vis.NextTo(choice.One(12), choice.Either("Sensor", 14, 20), choice.Either("Sensor", 23, 15))
	fmt.Println(readings)
	fmt.Println(choice.Select(readings, choice.Decision{"Sensor": choice.Right}))
	fmt.Println(choice.Select(readings, choice.Decision{"Censor": choice.Right}).Err())
	// Output:
	// NextTo(12, Sensor<14, 20>, Sensor<23, 15>)
	// NextTo(12, 20, 15)
	// select: there is no dimension "Censor"; the chart has "Sensor"
}

func ExampleCombine() {
	add := func(a, b float64) float64 { return a + b }
	fmt.Println(choice.Combine(choice.Either("A", 1, 2), choice.Either("A", 3, 4), add))
	fmt.Println(choice.Combine(choice.Either("B", 1, 2), choice.Either("A", 3, 4), add))
	// Output:
	// A<4, 6>
	// B<A<4, 5>, A<5, 6>>
}

func ExampleVary() {
	double := func(n choice.Number) choice.Number { return vis.Map(n, func(x float64) float64 { return 2 * x }) }
	history := choice.Vary(choice.Vary(choice.One(3), "Once", double), "Again", double)
	for decision, variant := range choice.Variants(history) {
		fmt.Println(decision, variant)
	}
	// Output:
	// map[Again:Left Once:Left] 3
	// map[Again:Left Once:Right] 6
	// map[Again:Right Once:Left] 6
	// map[Again:Right Once:Right] 12
}
