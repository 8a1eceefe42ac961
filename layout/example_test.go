package layout_test

import (
	"fmt"
	"log"

	"github.com/origami-charts/origami/layout"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

func bar(value float64) vis.Vis[mark.Mark[float64]] { return vis.Fill(mark.Bar(value, value)) }

func ExampleBoxes() {
	boxes, err := layout.Boxes(vis.NextTo(bar(-1), vis.Stack(bar(1), bar(2))))
	if err != nil {
		log.Fatal(err)
	}
	for _, b := range boxes {
		fmt.Printf("%v at %v: x %v to %v, y %v to %v\n", b.Mark, b.Path(), b.X0, b.X1, b.Y0, b.Y1)
	}
	// Output:
	// -1 at [0]: x 0 to 0.5, y 0 to 0.25
	// 1 at [1 0]: x 0.5 to 1, y 0.25 to 0.5
	// 2 at [1 1]: x 0.5 to 1, y 0.5 to 1
}
