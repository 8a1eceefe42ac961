// Steps draws each transform as a small chart before and after it, on the
// numbers of people aboard the Titanic.
//
//	go run ./examples/steps -out out
package main

import (
	"image/color"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/examples/internal/example"
)

func main() { example.Main(run) }

func run(out *example.Out) error {
	for _, s := range steps() {
		if err := out.Save("steps-"+s.name, s); err != nil {
			return err
		}
	}
	return nil
}

// step is a chart before and after a transform.
type step struct {
	name          string
	before, after chart
}

// Diagram puts an arrow between the two.
func (s step) Diagram() diagram.Diagram {
	const width, height, between = 304, 240, 32
	arrow := diagram.Arrow{From: diagram.Pt(-10, 0), To: diagram.Pt(10, 0), Width: 2}.Diagram().Fill(color.Gray{Y: 0x90})
	return diagram.Row(0,
		s.before.Size(width, height).Diagram().Center(),
		diagram.Overlay(diagram.Gap(between, height), arrow),
		s.after.Size(width, height).Diagram().Center(),
	)
}
