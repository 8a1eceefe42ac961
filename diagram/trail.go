package diagram

import (
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/scene"
)

// Trail returns a line of varying width, with round ends and joins: it is
// widths[i] wide at points[i], in the diagram's units. It takes the fill, and
// is never stroked.
func Trail(points []Point, widths []float64) Diagram {
	if len(points) != len(widths) {
		return failf("Trail was given %d points and %d widths; give one width for each point", len(points), len(widths))
	}
	if len(points) == 0 {
		return Diagram{}
	}
	along := make([]display.Point, len(points))
	for i, p := range points {
		if err := finite("Trail", p.X, p.Y); err != nil {
			return Diagram{}.fail(err)
		}
		along[i] = display.Point(p)
	}
	return checked(func() scene.Tree { return scene.Region(scene.Trail(along, widths)) }, lengths("Trail", widths...)).Stroke(nil)
}
