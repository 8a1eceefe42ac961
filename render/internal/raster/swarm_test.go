package raster

import (
	"image/color"
	"slices"
	"testing"

	"github.com/origami-charts/origami/internal/display"
)

func TestASwarmLooksLikeItsDotsOneByOne(t *testing.T) {
	random := seeded()
	for _, r := range []float64{0.4, 1.25, 3, 11} {
		for _, alpha := range []uint8{255, 90} {
			dots := make([]display.Dot, fewestInSwarm)
			for i := range dots {
				// They pile up deep in the middle, and some lie over the edges.
				dots[i] = display.Dot{X: 100 + 50*random.NormFloat64(), Y: 150 + 70*random.NormFloat64(), R: r}
			}
			ink := color.NRGBA{200, 30, 90, alpha}
			together := display.Item{Paint: fill(ink), Dots: dots}
			singly := display.Item{Paint: fill(ink), Dots: dots, Fills: slices.Repeat([]color.NRGBA{ink}, len(dots))}
			// One by one, each dot rounds anew.
			if worst, _ := compare(Draw(page(200, 300, together), 1), Draw(page(200, 300, singly), 1)); worst > 3 {
				t.Errorf("radius %v, alpha %d: a channel differs by %d", r, alpha, worst)
			}
		}
	}
}
