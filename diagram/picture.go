package diagram

import (
	"fmt"
	"image/color"

	"github.com/origami-charts/origami/internal/scene"
)

// Size sets the size in pixels of the picture that d is rendered as. The
// diagram is scaled to fit inside a margin, and centred.
//
// Without it the picture is the envelope and a margin of 16 pixels. A unit is
// then a pixel if the longer side is 100 to 2,000 units, or up to 10,000 in a
// diagram with charts, which is reduced to that if it is longer. The longer
// side of any other diagram is scaled to 600 pixels.
//
// Size, [Diagram.Background] and [Diagram.Describe] belong to the picture as a
// whole: the last call wins, and among combined diagrams the first that has one.
func (d Diagram) Size(width, height int) Diagram {
	if width < 1 || height < 1 {
		return d.fail(fmt.Errorf("the size is %d x %d pixels; use 1 or more each way", width, height))
	}
	return Diagram(d.tree().Picture(scene.Picture{Width: float64(width), Height: float64(height)}))
}

// Background sets the colour of the picture's ground, which is white by
// default. Nil is transparent.
func (d Diagram) Background(c color.Color) Diagram {
	return Diagram(d.tree().Picture(scene.Picture{Background: new(nrgba(c))}))
}

// Describe gives the picture a title and a description for screen readers and
// document properties. Neither is drawn.
func (d Diagram) Describe(title, description string) Diagram {
	return Diagram(d.tree().Picture(scene.Picture{Title: title, Description: description}))
}
