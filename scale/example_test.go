package scale_test

import (
	"fmt"
	"image/color"
	"time"

	"github.com/origami-charts/origami/scale"
)

func Example() {
	seats := scale.Range(scale.Num(0), scale.Num(365)).Round()
	fmt.Println(seats.Bounds())
	fmt.Println(seats.Project(scale.Num(300)), seats.Unproject(0.5))
	// Output:
	// 0 400
	// 0.75 200
}

func ExampleCategories() {
	parties := scale.Categories("Conservative", "Labour")
	fmt.Println(parties.Project(scale.Cat("Labour")), parties.Unproject(0.125))
	// Output: 0.75 Conservative@0.25
}

func ExampleScale_Ticks() {
	revenue := scale.Range(scale.Num(0), scale.Num(3e6))
	for _, tick := range revenue.Ticks(4, scale.TickOptions{Format: scale.SI}) {
		fmt.Print(tick.Label, " ")
	}
	// Output: 0 1M 2M 3M
}

func ExampleScale_Zone() {
	start := time.Date(2024, 12, 31, 9, 0, 0, 0, time.UTC)
	night := scale.Range(scale.Time(start), scale.Time(start.Add(12*time.Hour)))
	for _, tick := range night.Zone(time.FixedZone("JST", 9*3600)).Ticks(3, scale.TickOptions{}) {
		fmt.Println(tick.Label)
	}
	// Output:
	// 31 Dec 18:00
	// 1 Jan
	// 06:00
}

func ExampleScale_Err() {
	fmt.Println(scale.Range(scale.Num(0), scale.Num(100)).With(scale.Log()).Err())
	// Output: scale: a log scale cannot run from 0 to 100; make both ends positive, or use Sqrt
}

func ExampleFormat() {
	for _, format := range []scale.Format{scale.Label, scale.SI, scale.Fixed(1), scale.Currency("£")} {
		fmt.Print(format(-1234.567), " ")
	}
	// Output: −1,234.57 −1.235k −1,234.6 −£1,234.57
}

func ExamplePalette_At() {
	fmt.Println(scale.NewPalette(color.Black, color.White).At(0.5))
	// Output: {99 99 99 255}
}
