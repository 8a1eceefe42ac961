// Package guide draws a chart: it adds axes, labels and legends to the boxes of
// package layout, at a size in pixels.
package guide

import (
	"errors"
	"image/color"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/typeset"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// Drawing is a drawn chart. Its points are those of its diagram: pixels from
// the lower left corner, with y upward.
type Drawing struct{}

// Draw draws a tree whose choices are all decided.
func Draw[D any](v vis.Vis[mark.Mark[D]]) (*Drawing, error) {
	return nil, errors.New("guide: not written yet")
}
func (d *Drawing) Diagram() diagram.Diagram  { return diagram.Diagram{} }
func (d *Drawing) Warnings() []string        { return nil }
func (d *Drawing) Density() float64          { return 1 }
func (d *Drawing) Size() (width, height int) { return 0, 0 }

// Place is where a mark was drawn.
type Place struct {
	// Bounds is the rectangle around the mark, and Center a point in its middle.
	Bounds diagram.Box
	Center diagram.Point
	Color  color.NRGBA
	// Missing says that the mark draws nothing.
	Missing bool
	// Sector is set for a bar or rectangle in a polar panel.
	Sector *Sector
}

// Sector is a part of a ring. Its angles are radians, counterclockwise from the right, From <= To.
type Sector struct {
	Center                 diagram.Point
	Inner, Outer, From, To float64
}

// Places returns the place of each mark, in tree order.
func (d *Drawing) Places() []Place { return nil }

// Region is a part of the picture with the scales that hold there.
type Region struct {
	// Tag is the value given to transform.Tag, in the regions of Tagged.
	Tag any
}

// Region returns the region of the scales that the ith mark stands on.
func (d *Drawing) Region(i int) (Region, bool) { return Region{}, false }

// Tagged returns a region for each tag, in tree order, so outer before inner.
func (d *Drawing) Tagged() []Region { return nil }

// Bounds returns the rectangle around the region.
func (r Region) Bounds() diagram.Box { return diagram.Box{} }

// Contains reports whether p is in the region.
func (r Region) Contains(p diagram.Point) bool { return false }

// Project returns the point at which two domain values lie, if they have one.
func (r Region) Project(x, y scale.Value) (diagram.Point, bool) { return diagram.Point{}, false }

// Unproject undoes Project.
func (r Region) Unproject(p diagram.Point) (x, y scale.Value) { return }

// Scales returns the scales in x and y.
func (r Region) Scales() (x, y scale.Scale) { return }

const capHeight = 0.72

func lineHeight(f typeset.Face) float64 { return 0 }
