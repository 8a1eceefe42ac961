package diagram

import "github.com/origami-charts/origami/internal/display"

// Translate moves d right by x and up by y.
func (d Diagram) Translate(x, y float64) Diagram {
	return d.transform(display.Translation(x, y), finite("Translate", x, y))
}

// Rotate turns d counterclockwise about the origin.
func (d Diagram) Rotate(angle float64) Diagram {
	sin, cos := display.Sincos(angle)
	return d.transform(display.Matrix{cos, sin, -sin, cos, 0, 0}, finite("Rotate", angle))
}

// Scale enlarges d about the origin, text included. Strokes keep their width,
// except those of a chart. A factor of 0 leaves nothing to see.
func (d Diagram) Scale(factor float64) Diagram {
	return d.transform(display.Matrix{factor, 0, 0, factor, 0, 0}, finite("Scale", factor))
}

// ScaleXY is [Diagram.Scale] with one factor for each axis.
func (d Diagram) ScaleXY(x, y float64) Diagram {
	return d.transform(display.Matrix{x, 0, 0, y, 0, 0}, finite("ScaleXY", x, y))
}

// Mirror reflects d in the line through the origin at the given angle:
// 0 swaps top and bottom, and π/2 swaps left and right.
func (d Diagram) Mirror(angle float64) Diagram {
	sin, cos := display.Sincos(2 * angle)
	return d.transform(display.Matrix{cos, sin, sin, -cos, 0, 0}, finite("Mirror", angle))
}

func (d Diagram) transform(m display.Matrix, err error) Diagram {
	if err != nil {
		return d.fail(err)
	}
	return Diagram(d.tree().Transform(m))
}
