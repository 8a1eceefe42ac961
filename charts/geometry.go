package charts

import "github.com/origami-charts/origami/charts/internal/core"

// Circular turns rectangles into sectors: vertical bars into a rose, and
// horizontal bars into a pie.
func (c Chart[D]) Circular() Chart[D] { return wrap[D](core.Circular(c.t)) }

// Rectangular undoes Circular.
func (c Chart[D]) Rectangular() Chart[D] { return wrap[D](core.Rectangular(c.t)) }

// Reorient swaps each mark's x and y: vertical bars become horizontal, a rose
// becomes a pie, and a line is transposed. It undoes itself.
func (c Chart[D]) Reorient() Chart[D] { return wrap[D](core.Reorient(c.t)) }

// RotRight turns the whole chart a quarter clockwise, the arrangement of its
// panels included.
func (c Chart[D]) RotRight() Chart[D] { return wrap[D](core.RotRight(c.t)) }

// RotLeft undoes RotRight.
func (c Chart[D]) RotLeft() Chart[D] { return wrap[D](core.RotLeft(c.t)) }

// Polar makes x the angle and y the radius, and changes nothing else:
// horizontal bars become radial bars, and a line a radar chart.
func (c Chart[D]) Polar() Chart[D] { return wrap[D](core.Polar(c.t)) }

// Cartesian undoes Polar. A pie becomes a strip.
func (c Chart[D]) Cartesian() Chart[D] { return wrap[D](core.Cartesian(c.t)) }

// Flop swaps side by side and one over another, in each panel.
func (c Chart[D]) Flop() Chart[D] { return wrap[D](core.Flop(c.t)) }

// EqualArea makes the areas of a rose proportional to its values, and not the
// radii.
func (c Chart[D]) EqualArea() Chart[D] { return wrap[D](core.EqualArea(c.t)) }

// Donut leaves the given share of the radius of a polar chart empty.
func (c Chart[D]) Donut(hole float64) Chart[D] { return wrap[D](core.Donut(c.t, hole)) }

// Space puts f times their mean size between the top children. A second call
// replaces the first.
func (c Chart[D]) Space(f float64) Chart[D] { return wrap[D](core.Space(c.t, f)) }

// Pad draws the marks smaller by so many pixels on each side.
func (c Chart[D]) Pad(top, right, bottom, left float64) Chart[D] {
	return wrap[D](core.Pad(c.t, top, right, bottom, left))
}

// Clean removes gaps, and the parts that hold no mark.
func (c Chart[D]) Clean() Chart[D] { return wrap[D](core.Clean(c.t)) }

// AsLine joins the points by a line, in their order. A missing point breaks it.
func (c Chart[D]) AsLine() Chart[D] { return wrap[D](core.AsLine(c.t)) }

// AsArea is AsLine with the space down to zero, or to the points' bases,
// filled.
func (c Chart[D]) AsArea() Chart[D] { return wrap[D](core.AsArea(c.t)) }

// AsPolygon fills the shape whose corners are the points.
func (c Chart[D]) AsPolygon() Chart[D] { return wrap[D](core.AsPolygon(c.t)) }

// AsTrail is AsLine with the line as wide at each point as that point is.
func (c Chart[D]) AsTrail() Chart[D] { return wrap[D](core.AsTrail(c.t)) }

// AsPoints undoes AsLine, AsArea, AsPolygon and AsTrail.
func (c Chart[D]) AsPoints() Chart[D] { return wrap[D](core.AsPoints(c.t)) }
