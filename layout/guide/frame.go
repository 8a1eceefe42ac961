package guide

import (
	"math"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// The dimensions, and the two ends of each: left and right, bottom and top.
const (
	dimX, dimY = visual.X, visual.Y
	near, far  = 0, 1
)

// sides holds a length for each end of each dimension.
type sides [2][2]float64

// frame is a panel with its place on the page, where y runs down.
type frame struct {
	*scene.Panel
	// cell is all its room. body is that without the titles, plot is the body
	// without the axes, and data is the part of the plot that the scales span.
	cell, body, plot, data display.Rect
	margin, inset          sides
	header                 header
	survey                 survey

	axes []axisPlan
	// clearings are where the grid gives way to a label.
	clearings []display.Rect

	centre display.Point
	radius float64
	rim    rim
}

func width(r display.Rect) float64  { return r.X1 - r.X0 }
func height(r display.Rect) float64 { return r.Y1 - r.Y0 }

func length(r display.Rect, d int) float64 {
	if d == dimX {
		return width(r)
	}
	return height(r)
}

func middle(r display.Rect) display.Point {
	return display.Point{X: (r.X0 + r.X1) / 2, Y: (r.Y0 + r.Y1) / 2}
}

// within returns r without the given margins, which are scaled down where they
// would take more than the share of it.
func within(r display.Rect, m sides, share float64) display.Rect {
	for d := range 2 {
		if sum, most := m[d][near]+m[d][far], share*length(r, d); sum > most {
			m[d][near], m[d][far] = m[d][near]/sum*most, m[d][far]/sum*most
		}
	}
	out := display.Rect{X0: r.X0 + m[dimX][near], X1: r.X1 - m[dimX][far], Y0: r.Y0 + m[dimY][far], Y1: r.Y1 - m[dimY][near]}
	out.X1, out.Y1 = max(out.X0, out.X1), max(out.Y0, out.Y1)
	return out
}

func shrunk(r display.Rect, x, y float64) display.Rect { return within(r, sides{{x, x}, {y, y}}, 1) }

func grown(r display.Rect, by float64) display.Rect {
	return display.Rect{X0: r.X0 - by, Y0: r.Y0 - by, X1: r.X1 + by, Y1: r.Y1 + by}
}

func spanning(a, b display.Point) display.Rect {
	if a.X > b.X {
		a.X, b.X = b.X, a.X
	}
	if a.Y > b.Y {
		a.Y, b.Y = b.Y, a.Y
	}
	return display.Rect{X0: a.X, Y0: a.Y, X1: b.X, Y1: b.Y}
}

// cropped returns the part of r that lies in outer, which it must meet.
func cropped(r, outer display.Rect) display.Rect {
	return display.Rect{X0: max(r.X0, outer.X0), Y0: max(r.Y0, outer.Y0), X1: min(r.X1, outer.X1), Y1: min(r.Y1, outer.Y1)}
}

func covers(outer, r display.Rect) bool {
	const noise = 1e-6
	return outer.X0-noise <= r.X0 && r.X1 <= outer.X1+noise && outer.Y0-noise <= r.Y0 && r.Y1 <= outer.Y1+noise
}

// pointAt returns the point that lies so far along the dimension d and across it.
func pointAt(d int, along, across float64) display.Point {
	if d == dimX {
		return display.Point{X: along, Y: across}
	}
	return display.Point{X: across, Y: along}
}

// pixel returns where a fraction of a Cartesian panel lies in the dimension d.
func (f *frame) pixel(d int, fraction float64) float64 {
	if d == dimX {
		return f.data.X0 + fraction*(f.data.X1-f.data.X0)
	}
	return f.data.Y1 - fraction*(f.data.Y1-f.data.Y0)
}

// angle returns the direction of a fraction of a polar panel's x.
func (f *frame) angle(x float64) float64 { return 2 * math.Pi * (x - float64(f.Start)/4) }

// distance returns how far from the centre a fraction of a polar panel's y lies.
func (f *frame) distance(y float64) float64 { return f.radius * max(f.Radius(y), 0) }

func (f *frame) around(r, angle float64) display.Point {
	return display.Sector{X: f.centre.X, Y: f.centre.Y}.At(r, angle)
}

// point returns where two fractions of the panel lie.
func (f *frame) point(at [2]float64) display.Point {
	if f.Polar {
		return f.around(f.distance(at[dimY]), f.angle(at[dimX]))
	}
	return display.Point{X: f.pixel(dimX, at[dimX]), Y: f.pixel(dimY, at[dimY])}
}

// fractions undoes point.
func (f *frame) fractions(q display.Point) [2]float64 {
	if !f.Polar {
		return [2]float64{(q.X - f.data.X0) / width(f.data), (f.data.Y1 - q.Y) / height(f.data)}
	}
	dx, dy := q.X-f.centre.X, f.centre.Y-q.Y
	turns := math.Atan2(dy, dx)/(2*math.Pi) + float64(f.Start)/4
	// Rounding must not take a point on the first spoke round to the last.
	return [2]float64{turns - math.Floor(turns+1e-12), f.AtRadius(math.Hypot(dx, dy) / f.radius)}
}

// rect returns the rectangle between two corners of a Cartesian panel.
func (f *frame) rect(a, b [2]float64) display.Rect {
	return spanning(
		display.Point{X: f.pixel(dimX, a[dimX]), Y: f.pixel(dimY, a[dimY])},
		display.Point{X: f.pixel(dimX, b[dimX]), Y: f.pixel(dimY, b[dimY])})
}

// sector returns the sector between two corners of a polar panel.
func (f *frame) sector(a, b [2]float64) display.Sector {
	s := display.Sector{X: f.centre.X, Y: f.centre.Y, R0: f.distance(a[dimY]), R1: f.distance(b[dimY]), A0: f.angle(a[dimX]), A1: f.angle(b[dimX])}
	if s.R0 > s.R1 {
		s.R0, s.R1 = s.R1, s.R0
	}
	if s.A0 > s.A1 {
		s.A0, s.A1 = s.A1, s.A0
	}
	return s
}

// room returns the rectangle for something that stands between two corners: in
// a polar panel, a square in the middle of the sector.
func (f *frame) room(a, b [2]float64) display.Rect {
	if !f.Polar {
		return f.rect(a, b)
	}
	s := f.sector(a, b)
	c, reach := heart(s), s.R1
	if !s.Whole() || s.R0 > 0 {
		reach = min((s.R1-s.R0)/2, (s.R0+s.R1)/2*math.Sin(min((s.A1-s.A0)/2, math.Pi/2)))
	}
	return grown(spanning(c, c), reach/math.Sqrt2)
}

// heart returns a point in the middle of a sector.
func heart(s display.Sector) display.Point {
	if s.Whole() && s.R0 == 0 {
		return display.Point{X: s.X, Y: s.Y}
	}
	return s.At((s.R0+s.R1)/2, (s.A0+s.A1)/2)
}

// sectorBounds returns the rectangle around a sector.
func sectorBounds(s display.Sector) display.Rect {
	r := spanning(s.At(s.R0, s.A0), s.At(s.R1, s.A0))
	take := func(q display.Point) {
		r = display.Rect{X0: min(r.X0, q.X), Y0: min(r.Y0, q.Y), X1: max(r.X1, q.X), Y1: max(r.Y1, q.Y)}
	}
	take(s.At(s.R0, s.A1))
	take(s.At(s.R1, s.A1))
	for quarter := math.Ceil(s.A0 / (math.Pi / 2)); quarter*math.Pi/2 < s.A1; quarter++ {
		take(s.At(s.R1, quarter*math.Pi/2))
	}
	return r
}

// trace adds to a path the line on which the dimension d is at a fraction, from
// one fraction to another across it. In a polar panel it is a spoke or a ring.
func (f *frame) trace(path *display.Path, d int, at, from, to float64) {
	var a, b [2]float64
	a[d], b[d], a[1-d], b[1-d] = at, at, from, to
	start, end := f.point(a), f.point(b)
	switch {
	case f.Polar && d == dimY:
		if r := f.distance(at); r > 0 && from != to {
			path.MoveTo(start.X, start.Y)
			path.AppendArc(f.centre.X, f.centre.Y, r, f.angle(from), f.angle(to))
		}
	default:
		path.MoveTo(start.X, start.Y)
		path.LineTo(end.X, end.Y)
	}
}

// roomy reports whether the panel is large enough for any guide.
func (p *painter) roomy(f *frame) bool {
	least := p.face.Size
	if p.glyph {
		least *= 2.5
	}
	return width(f.body) >= 5*least && height(f.body) >= 3.5*least
}
