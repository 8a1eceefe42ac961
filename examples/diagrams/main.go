// Diagrams draws three pictures from shapes and custom marks: Sierpinski's
// triangle, a plant made of flowers made of petals, and Chernoff faces.
//
//	go run ./examples/diagrams -out out
package main

import (
	"errors"
	"image/color"

	"github.com/origami-charts/origami/examples/internal/example"
)

func main() { example.Main(run) }

func run(out *example.Out) error {
	return errors.Join(
		out.Save("diagrams-sierpinski", triangle()),
		out.Save("diagrams-plant", garden()),
		out.Save("diagrams-faces", faces()),
	)
}

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

// blend returns the colour a share t of the way from a to b.
func blend(a, b color.NRGBA, t float64) color.NRGBA {
	mix := func(x, y uint8) uint8 { return uint8(float64(x) + t*(float64(y)-float64(x)) + 0.5) }
	return color.NRGBA{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: 0xff}
}
