package diagram

import (
	"math"

	"github.com/origami-charts/origami/internal/scene"
)

// Arrow is a straight arrow. It is one area, so it takes the fill.
type Arrow struct {
	From, To Point
	// Width is the shaft's, in the diagram's units; 0 means a thirtieth of the
	// length. The head is five times as long, and at most half the arrow.
	Width float64
}

// Diagram returns the arrow, with its tip exactly at To.
func (a Arrow) Diagram() Diagram {
	return checked(func() scene.Tree {
		dx, dy := a.To.X-a.From.X, a.To.Y-a.From.Y
		length, width := math.Hypot(dx, dy), a.Width
		if width == 0 {
			width = length / 30
		}
		head := min(5*width, length/2)
		shaft, barb, neck := min(width/2, head/4), 0.42*head, length-0.8*head
		return Polygon(
			Pt(0, shaft), Pt(neck, shaft), Pt(length-head, barb), Pt(length, 0),
			Pt(length-head, -barb), Pt(neck, -shaft), Pt(0, -shaft),
		).Rotate(math.Atan2(dy, dx)).Translate(a.From.X, a.From.Y).tree()
	}, finite("Arrow", a.From.X, a.From.Y, a.To.X, a.To.Y), lengths("Arrow", a.Width))
}
