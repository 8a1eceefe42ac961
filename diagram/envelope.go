package diagram

import (
	"fmt"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/scene"
)

// Box is an upright rectangle.
type Box struct{ Min, Max Point }

// Width returns the extent of b in x.
func (b Box) Width() float64 { return b.Max.X - b.Min.X }

// Height returns the extent of b in y.
func (b Box) Height() float64 { return b.Max.Y - b.Min.Y }

// Envelope returns how far d reaches from the origin in the direction of
// angle: the distance to the nearest line across that direction with all of d
// behind it. Strokes do not count, and a text counts as the box of its line.
// It is 0 for a diagram that is empty or has an error.
func (d Diagram) Envelope(angle float64) float64 {
	t, _ := scene.Resolve(d.tree())
	if _, ok := t.Box(); !ok {
		return 0
	}
	sin, cos := display.Sincos(angle)
	return t.Reach(cos, sin)
}

// Bounds returns the envelope of d along the axes. It is the zero Box for a
// diagram that is empty or has an error.
func (d Diagram) Bounds() Box {
	t, _ := scene.Resolve(d.tree())
	b, _ := t.Box()
	return Box{Point{b.X0, b.Y0}, Point{b.X1, b.Y1}}
}

// Pad makes the envelope of d reach further by margin in every direction.
func (d Diagram) Pad(margin float64) Diagram {
	if err := lengths("Pad", margin); err != nil {
		return d.fail(err)
	}
	return Diagram(d.tree().Pad(margin))
}

// Side is an edge of a diagram's bounds, or their middle.
type Side uint8

// The sides.
const (
	Middle Side = iota
	Left
	Right
	Top
	Bottom
)

// Align moves d so that the given sides pass through the origin, in turn.
// Diagrams aligned on Bottom and put beside each other stand on one line.
// Middle centres both ways, so Align(Middle, Top) hangs d from the origin.
func (d Diagram) Align(sides ...Side) Diagram {
	for _, side := range sides {
		if side > Bottom {
			return d.fail(fmt.Errorf("there is no side %d; use Left, Right, Top, Bottom or Middle", side))
		}
		d = d.byBounds(func(b display.Rect) display.Matrix {
			on := [...]Point{
				Middle: {b.X0/2 + b.X1/2, b.Y0/2 + b.Y1/2},
				Left:   {X: b.X0},
				Right:  {X: b.X1},
				Top:    {Y: b.Y1},
				Bottom: {Y: b.Y0},
			}[side]
			return display.Translation(-on.X, -on.Y)
		})
	}
	return d
}

// Center moves the middle of d's bounds to the origin.
func (d Diagram) Center() Diagram { return d.Align(Middle) }

// Fit scales d about the origin to the largest size that a width and a height
// have room for, keeping its proportions.
func (d Diagram) Fit(width, height float64) Diagram {
	if err := lengths("Fit", width, height); err != nil {
		return d.fail(err)
	}
	return d.byBounds(func(b display.Rect) display.Matrix {
		k := scene.FitScale(b, width, height)
		return display.Matrix{k, 0, 0, k, 0, 0}
	})
}

// byBounds transforms d once its bounds are known.
func (d Diagram) byBounds(move func(display.Rect) display.Matrix) Diagram {
	return Diagram(scene.Place([]scene.Tree{d.tree()}, func(parts []scene.Tree) scene.Tree {
		b, _ := parts[0].Box()
		return parts[0].Transform(move(b))
	}))
}
