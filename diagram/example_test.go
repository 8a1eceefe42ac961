package diagram_test

import (
	"fmt"
	"image/color"
	"math"

	"github.com/origami-charts/origami/diagram"
)

func Example() {
	sun := diagram.Circle(40).Fill(color.RGBA{R: 0xf6, G: 0xc8, B: 0x5f, A: 0xff})
	house := diagram.Polygon(diagram.Pt(-60, 0), diagram.Pt(60, 0), diagram.Pt(0, 50)).Above(diagram.Rectangle(100, 70))
	scene := diagram.Row(20, house, sun)
	fmt.Println(scene.Bounds(), scene.Err())
	// Output: {{-60 -70} {160 50}} <nil>
}

// Star is a custom mark.
type Star struct{ Rays int }

func (s Star) Diagram() diagram.Diagram {
	var d diagram.Diagram
	for i := range s.Rays {
		ray := diagram.Of(diagram.Arrow{From: diagram.Pt(1, 0), To: diagram.Pt(3, 0)})
		d = d.Overlay(ray.Rotate(2 * math.Pi * float64(i) / float64(s.Rays)))
	}
	return d
}

func ExampleMark() {
	sky := diagram.Row(1, Star{Rays: 4}, Star{Rays: 8})
	fmt.Printf("%.0f x %.0f\n", sky.Bounds().Width(), sky.Bounds().Height())
	// Output: 13 x 6
}

func ExampleDiagram_Align() {
	bar := func(height float64) diagram.Diagram { return diagram.Rectangle(2, height).Align(diagram.Bottom) }
	fmt.Println(bar(3).NextTo(bar(5), bar(4)).Bounds())
	// Output: {{-1 0} {5 5}}
}

func ExampleDiagram_Envelope() {
	fmt.Printf("%.3f\n", diagram.Rectangle(2, 2).Envelope(math.Pi/4))
	// Output: 1.414
}

func ExampleEach() {
	hours := diagram.Each(make([]int, 12), func(_, hour int) diagram.Diagram {
		return diagram.Circle(1).Translate(0, 10).Rotate(-2 * math.Pi * float64(hour) / 12)
	})
	fmt.Printf("%.0f\n", hours.Bounds())
	// Output: {{-11 -11} {11 11}}
}

// The envelope follows the curve, which rises half as high as its control point.
func ExampleFrom() {
	hill := diagram.From(diagram.Pt(0, 0)).QuadraticTo(diagram.Pt(2, 6), diagram.Pt(4, 0)).Close()
	fmt.Printf("%.0f x %.0f\n", hill.Bounds().Width(), hill.Bounds().Height())
	// Output: 4 x 3
}

func ExampleDiagram_Err() {
	fmt.Println(diagram.Circle(-2).Translate(1, 1).Err())
	// Output: diagram: Circle was given the size -2; use 0 or more
}
