package mark_test

import (
	"fmt"

	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
)

func Example() {
	crew := mark.Bar("the crew's records", 885).WithLabel("Crew")
	turned := crew.Reorient().WithValue(212)
	fmt.Println(crew, "is", crew.Width(), "by", crew.Height())
	fmt.Println(turned, "is", turned.Width(), "by", turned.Height(), "and stands for", turned.Data)
	// Output:
	// Crew: 885 is 1 by 885
	// Crew: 212 is 212 by 1 and stands for the crew's records
}

func ExampleParseColor() {
	fmt.Println(mark.ParseColor("steelblue"))
	fmt.Println(mark.ParseColor("#f80"))
	// Output:
	// {70 130 180 255} <nil>
	// {255 136 0 255} <nil>
}

func ExamplePoint() {
	p := mark.Point("a made-up reading", scale.Num(1), scale.Num(2))
	fmt.Println(p, p.Value(), p.Reorient())
	// Output: (1, 2) 2 (2, 1)
}
