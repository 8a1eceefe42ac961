// Package flat converts between diagrams and display lists, which users of
// package diagram never see.
package flat

import (
	"errors"
	"image/color"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/scene"
	"github.com/origami-charts/origami/internal/typeset"
)

// Diagram returns a drawn page as a diagram that occupies 0..Width by
// 0..Height, with y upward. It keeps p.
func Diagram(p *display.Page) diagram.Diagram {
	if p == nil {
		return diagram.Fail(errors.New("diagram: there is no page to draw"))
	}
	return diagram.Diagram(scene.Embed(p))
}

// Page draws d on a page. For an untouched result of [Diagram] that is the
// page it was made from; any other diagram gets the size and the background
// that [diagram.Diagram.Size] describes.
func Page(d diagram.Diagram) (*display.Page, error) { return scene.Page(scene.Tree(d)) }

// Fit draws d, scaled uniformly, in the middle of a rectangle of a page.
// Areas that have no fill and lines that have no stroke take the colour fill.
func Fit(d diagram.Diagram, into display.Rect, fill color.NRGBA) ([]display.Item, error) {
	return scene.Fit(scene.Tree(d), into, fill)
}

// Font returns the font inside f, or nil for the default.
func Font(f diagram.Font) *typeset.Font { return scene.Font(f).Unwrap() }

// Trail returns a line that is widths[i] wide at points[i], with round ends
// and joins, as a path to fill and not to stroke. A point that is not finite,
// or has no width of 0 or more, leaves a gap.
func Trail(points []display.Point, widths []float64) *display.Path {
	return scene.Trail(points, widths)
}
