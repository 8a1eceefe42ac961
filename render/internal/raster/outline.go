package raster

import (
	"iter"
	"math"

	"github.com/origami-charts/origami/internal/display"
)

const (
	// flatness is how far, in pixels, a chord may stray from its curve.
	flatness = 0.01
	// A curve that needs more than mostChords is halved, and halves that cannot
	// be seen become single chords. So a huge curve costs what a large one does.
	mostChords = 256
	mostDepth  = 48
	// mostHalvings bounds one curve's work where rounding hides which halves can be seen.
	mostHalvings = 200
	// mostReach bounds how far outside the page curves are followed for a wide stroke.
	mostReach = 1e4
)

// outline is a set of polylines in pixels.
type outline struct {
	points []point
	parts  []part
	m      transform
	view   box
	// halvings counts the attempts on the current curve.
	halvings int
}

type part struct {
	start  int
	closed bool
}

// reset empties o for a shape whose stroke has the given reach.
func (o *outline) reset(m transform, page box, reach float64) {
	o.points, o.parts, o.m, o.view = o.points[:0], o.parts[:0], m, page.grow(min(reach, mostReach)+1)
}

func (o *outline) bounds() box { return around(o.points...) }

// all yields each polyline, and whether it is closed.
func (o *outline) all() iter.Seq2[[]point, bool] {
	return func(yield func([]point, bool) bool) {
		for i, p := range o.parts {
			end := len(o.points)
			if i+1 < len(o.parts) {
				end = o.parts[i+1].start
			}
			if !yield(o.points[p.start:end], p.closed) {
				return
			}
		}
	}
}

// MoveTo starts a polyline.
func (o *outline) MoveTo(x, y float64) {
	o.parts = append(o.parts, part{start: len(o.points)})
	o.points = append(o.points, o.m.at(x, y))
}

// resume makes sure that a polyline is open. After a closed one the next starts
// where that did; at the very beginning it starts at (x, y).
func (o *outline) resume(x, y float64) {
	if len(o.parts) == 0 {
		o.MoveTo(x, y)
	} else if last := o.parts[len(o.parts)-1]; last.closed {
		o.parts = append(o.parts, part{start: len(o.points)})
		o.points = append(o.points, o.points[last.start])
	}
}

// LineTo adds a straight line.
func (o *outline) LineTo(x, y float64) {
	o.resume(x, y)
	o.points = append(o.points, o.m.at(x, y))
}

// CubicTo adds a cubic Bézier curve.
func (o *outline) CubicTo(x1, y1, x2, y2, x, y float64) {
	o.resume(x1, y1)
	o.cubic(o.points[len(o.points)-1], o.m.at(x1, y1), o.m.at(x2, y2), o.m.at(x, y), 0)
}

func (o *outline) close() {
	if n := len(o.parts); n > 0 {
		o.parts[n-1].closed = true
	}
}

func between(p, q point, t float64) point { return point{X: p.X + (q.X-p.X)*t, Y: p.Y + (q.Y-p.Y)*t} }

func length(x, y float64) float64 { return math.Sqrt(x*x + y*y) }

func (o *outline) mayHalve(depth int) bool {
	if depth == 0 {
		o.halvings = 0
	}
	o.halvings++
	return depth < mostDepth && o.halvings <= mostHalvings
}

func (o *outline) cubic(a, b, c, d point, depth int) {
	bend := max(length(a.X-2*b.X+c.X, a.Y-2*b.Y+c.Y), length(b.X-2*c.X+d.X, b.Y-2*c.Y+d.Y))
	n := math.Ceil(math.Sqrt(0.75 * bend / flatness))
	switch {
	case n <= mostChords:
		for i := 1.0; i < n; i++ {
			t := i / n
			bc := between(b, c, t)
			o.points = append(o.points, between(between(between(a, b, t), bc, t), between(bc, between(c, d, t), t), t))
		}
	case o.mayHalve(depth) && around(a, b, c, d).meets(o.view):
		ab, bc, cd := between(a, b, 0.5), between(b, c, 0.5), between(c, d, 0.5)
		abc, bcd := between(ab, bc, 0.5), between(bc, cd, 0.5)
		middle := between(abc, bcd, 0.5)
		o.cubic(a, ab, abc, middle, depth+1)
		o.cubic(middle, bcd, cd, d, depth+1)
		return
	}
	o.points = append(o.points, d)
}

func (o *outline) path(p *display.Path) {
	o.points = resize(o.points, len(p.Points))[:0]
	rest := p.Points
	for _, verb := range p.Verbs {
		switch {
		case verb == display.Close:
			o.close()
		case verb == display.Move && len(rest) > 0:
			o.MoveTo(rest[0].X, rest[0].Y)
			rest = rest[1:]
		case verb == display.Line && len(rest) > 0:
			o.LineTo(rest[0].X, rest[0].Y)
			rest = rest[1:]
		case verb == display.Cubic && len(rest) > 2:
			o.CubicTo(rest[0].X, rest[0].Y, rest[1].X, rest[1].Y, rest[2].X, rest[2].Y)
			rest = rest[3:]
		}
	}
}

func (o *outline) rect(r display.Rect) {
	o.MoveTo(r.X0, r.Y0)
	o.LineTo(r.X1, r.Y0)
	o.LineTo(r.X1, r.Y1)
	o.LineTo(r.X0, r.Y1)
	o.close()
}

func polar(x, y, r, angle float64) (float64, float64) {
	sin, cos := math.Sincos(angle)
	return x + r*cos, y - r*sin
}

// arc continues the polyline, which stands at angle a0, to a1.
func (o *outline) arc(x, y, r, a0, a1 float64, depth int) {
	end := o.m.at(polar(x, y, r, a1))
	sweep, radius := math.Abs(a1-a0), r*o.m.scale
	// Corners stand at multiples of a step that like radii share, so that rings
	// which touch leave no gap. The floor on the radius keeps the area of tiny discs.
	_, doublings := math.Frexp(fullTurn * math.Sqrt(limit(radius, 1, far)/(8*flatness)))
	step := math.Ldexp(fullTurn, -doublings)
	switch {
	case sweep <= mostChords*step:
		step = math.Copysign(step, a1-a0)
		first := math.Floor(a0/step+1e-6) + 1
		sinStep, cosStep := math.Sincos(step)
		sin, cos := math.Sincos(first * step)
		for range int(limit(math.Ceil(a1/step-1e-6)-first, 0, mostChords)) {
			o.points = append(o.points, o.m.at(x+r*cos, y-r*sin))
			sin, cos = sin*cosStep+cos*sinStep, cos*cosStep-sin*sinStep
		}
	case o.mayHalve(depth) && radius < far &&
		around(o.points[len(o.points)-1], end).grow(radius*sweep*sweep/8).meets(o.view):
		o.arc(x, y, r, a0, (a0+a1)/2, depth+1)
		o.arc(x, y, r, (a0+a1)/2, a1, depth+1)
		return
	}
	o.points = append(o.points, end)
}

// circle adds a closed circle; turn is a full turn one way or the other.
func (o *outline) circle(x, y, r, turn float64) {
	o.MoveTo(x+r, y)
	o.arc(x, y, r, 0, turn, 0)
	// The polyline closes on its first point; a second one, off by rounding, would make a corner.
	o.points = o.points[:len(o.points)-1]
	o.close()
}

const fullTurn = 2 * math.Pi

// radius keeps r small enough to follow.
func (o *outline) radius(r float64) float64 { return limit(r, 0, far/4/o.m.scale) }

func (o *outline) disc(d display.Dot) { o.circle(d.X, d.Y, o.radius(d.R), -fullTurn) }

func (o *outline) sector(s display.Sector) {
	r0, r1 := o.radius(s.R0), o.radius(s.R1)
	if s.A1-s.A0 >= fullTurn-1e-9 {
		o.circle(s.X, s.Y, r1, fullTurn)
		if r0 > 0 {
			o.circle(s.X, s.Y, r0, -fullTurn)
		}
		return
	}
	o.MoveTo(polar(s.X, s.Y, r1, s.A0))
	o.arc(s.X, s.Y, r1, s.A0, s.A1, 0)
	o.LineTo(polar(s.X, s.Y, r0, s.A1))
	if r0 > 0 {
		o.arc(s.X, s.Y, r0, s.A1, s.A0, 0)
	}
	o.close()
}
