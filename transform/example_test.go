package transform_test

import (
	"fmt"

	"github.com/IBM/fp-go/v2/function"

	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

func bars(values ...float64) transform.Tree[float64] {
	return vis.Generate(vis.KindNextTo, len(values), func(i int) mark.Mark[float64] { return mark.Bar(values[i], values[i]) })
}

func Example() {
	classes := transform.Label(bars(325, 285, 706), "1st", "2nd", "3rd")
	fmt.Println(transform.Reorient(classes))
	fmt.Println(transform.Circular(transform.Sort(classes)))
	// Output:
	// Above(1st: 325, 2nd: 285, 3rd: 706)
	// NextTo(3rd: 706, 1st: 325, 2nd: 285){polar}
}

// A transform without arguments fits fp-go's Pipe as it is.
func Example_pipe() {
	fmt.Println(function.Pipe3(bars(1, 3), transform.Sort[float64], transform.Shares[float64], transform.Circular[float64]))
	// Output: NextTo(0.75, 0.25){polar}
}

func ExampleGrouped() {
	a := transform.Label(bars(1, 2), "x", "y")
	b := transform.Label(bars(3), "y")
	fmt.Println(transform.Grouped(a, b))
	fmt.Println(transform.Unzip(transform.Grouped(a, b)))
	// Output:
	// NextTo(NextTo(x: 1, Gap(1)), NextTo(y: 2, y: 3))
	// NextTo(x: 1, y: 2) NextTo(y: 3)
}

func ExampleDrillAt() {
	years := transform.Label(bars(10, 12), "2024", "2025")
	drilled := transform.DrillAt(years, vis.Path{1}, func(mark.Mark[float64]) transform.Tree[float64] {
		return transform.Label(bars(5, 7), "H1", "H2")
	})
	fmt.Println(drilled)
	fmt.Println(transform.RollUp(drilled))
	// Output:
	// NextTo(2024: 10, NextTo(H1: 5, H2: 7){"2025"})
	// NextTo(2024: 10, 2025: 12)
}
