package raster

import (
	"math"
	"slices"

	"github.com/origami-charts/origami/internal/display"
)

// finestDash is the mean length in pixels below which dashes and gaps merge
// into a paler line.
const finestDash = 0.25

// pen is a stroke. Its lengths are in the space where its tip is round: pixels
// if the item's transform keeps circles, and otherwise the item's own.
type pen struct {
	paint
	radius float64
	// reach is how many pixels the ink can lie from the outline.
	reach float64
	// dash holds where each dash and each gap ends, from the pattern's start.
	dash  []float64
	round bool
}

func newPen(p display.Paint, m transform) pen {
	if p.Stroke.A == 0 || !(p.Width > 0) {
		return pen{}
	}
	scale := 1.0
	if m.similar {
		scale = m.scale
	}
	s := pen{paint: newPaint(p.Stroke), radius: min(p.Width/2*scale, far), reach: min(p.Width/2*m.scale, far), round: p.RoundCaps}
	if len(p.Dash) == 0 || slices.Min(p.Dash) < 0 {
		return s
	}
	ends := make([]float64, len(p.Dash)*(1+len(p.Dash)%2))
	var period, inked float64
	for i := range ends {
		d := min(p.Dash[i%len(p.Dash)]*scale, far)
		period += d
		ends[i] = period
		if i%2 == 0 {
			inked += d
		}
	}
	if period*m.scale/scale >= finestDash*float64(len(ends)) {
		s.dash = ends
	} else if period > 0 && !s.round {
		s.alpha = uint32(float64(s.alpha)*inked/period + 0.5)
	}
	return s
}

// nib draws the parts of a stroke. Directions have length 1.
type nib interface {
	// body draws the rectangle along the line from p to q, in direction u.
	body(p, q, u point)
	// corner draws the part of the tip at p that lies ahead of it in direction
	// in and behind it in direction out.
	corner(p, in, out point)
}

// tracer leads a nib along polylines.
type tracer struct {
	*pen
	nib nib
	// view holds every point from which the tip can reach the band.
	view box
	// down is true while a dash is being drawn; it has come to at, going in heading.
	down        bool
	at, heading point
	// caps is true if the ends of the current polyline are round.
	caps bool
	// phase is the distance from the start of the dash pattern.
	phase float64
}

func (b *band) stroke(o *outline, p *pen, m *transform) {
	view := b.view.grow(p.reach + 1)
	if p.dash != nil {
		// Dashes are counted one by one, so the stretch in view must be bounded.
		view = b.view.grow(min(p.reach, mostReach) + 1)
	}
	if !m.similar {
		b.strokeSlanted(o, p, m, view)
		return
	}
	b.samples.start(b, p.radius)
	t := tracer{pen: p, nib: &b.samples, view: view}
	for points, closed := range o.all() {
		t.trace(points, closed)
	}
	b.samples.paint(b, p.paint)
}

func direction(p, q point) (u point, distance float64) {
	d := length(q.X-p.X, q.Y-p.Y)
	return point{X: (q.X - p.X) / d, Y: (q.Y - p.Y) / d}, d
}

func opposite(u point) point { return point{X: -u.X, Y: -u.Y} }

func apart(p, q point) bool { return math.Abs(p.X-q.X)+math.Abs(p.Y-q.Y) > 1e-9 }

func (t *tracer) trace(points []point, closed bool) {
	t.phase, t.caps = 0, t.round
	first := points[0]
	second := slices.IndexFunc(points, func(q point) bool { return apart(first, q) })
	if second < 0 {
		// A line of no length still has its caps.
		if closed || len(points) > 1 {
			t.piece(first, first, point{X: 1})
			t.lift()
		}
		return
	}
	if closed && t.dash == nil {
		t.caps = false
	}
	p := first
	for _, q := range points[second:] {
		if apart(p, q) {
			t.line(p, q)
			p = q
		}
	}
	if closed {
		if apart(p, first) {
			t.line(p, first)
		}
		if t.down {
			u, _ := direction(first, points[second])
			t.nib.corner(t.at, t.heading, u)
		}
	}
	t.lift()
}

func (t *tracer) line(p, q point) {
	from, to, visible := t.view.clip(p, q)
	if !visible {
		t.lift()
		if t.dash != nil {
			t.skip(p, q)
		}
		return
	}
	u, _ := direction(p, q)
	if t.dash == nil {
		t.piece(from, to, u)
	} else {
		t.skip(p, from)
		t.dashes(from, to, u)
		t.skip(to, q)
	}
	if to != q {
		t.lift()
	}
}

func (t *tracer) skip(p, q point) {
	if p != q {
		t.phase = math.Mod(t.phase+length(q.X-p.X, q.Y-p.Y), t.dash[len(t.dash)-1])
	}
}

func (t *tracer) dashes(p, q, u point) {
	total := length(q.X-p.X, q.Y-p.Y)
	along := func(d float64) point {
		if d >= total {
			return q
		}
		return point{X: p.X + u.X*d, Y: p.Y + u.Y*d}
	}
	// A transform that all but flattens the plane packs any number of dashes into a pixel.
	period := t.dash[len(t.dash)-1]
	if total > 1e6*period {
		t.piece(p, q, u)
		return
	}
	i, _ := slices.BinarySearch(t.dash, t.phase)
	for origin, done := -t.phase, 0.0; ; i++ {
		if i == len(t.dash) {
			i, origin = 0, origin+period
		}
		end := origin + t.dash[i]
		if i%2 == 0 {
			t.piece(along(done), along(end), u)
		} else {
			t.lift()
		}
		if end >= total {
			t.phase = total - origin
			return
		}
		done = end
	}
}

func (t *tracer) piece(p, q, u point) {
	if t.down {
		t.nib.corner(p, t.heading, u)
	} else if t.caps {
		t.nib.corner(p, opposite(u), u)
	}
	t.nib.body(p, q, u)
	t.down, t.at, t.heading = true, q, u
}

func (t *tracer) lift() {
	if t.down && t.caps {
		t.nib.corner(t.at, t.heading, opposite(t.heading))
	}
	t.down = false
}

// strokeSlanted strokes under a transform that makes the tip an ellipse.
func (b *band) strokeSlanted(o *outline, p *pen, m *transform, view box) {
	back := m.inverse()
	nib := &polygonNib{area: &b.area, radius: p.radius}
	nib.outline.reset(*m, b.page, 0)
	t := tracer{pen: p, nib: nib, view: around(
		back.at(view.x0, view.y0), back.at(view.x1, view.y0), back.at(view.x0, view.y1), back.at(view.x1, view.y1))}
	for points, closed := range o.all() {
		own := make([]point, len(points))
		for i, q := range points {
			own[i] = back.at(q.X, q.Y)
		}
		t.trace(own, closed)
	}
	b.paintArea(p.paint)
}

// polygonNib draws the parts of a stroke as polygons that all wind one way.
type polygonNib struct {
	area    *area
	outline outline
	radius  float64
}

func (n *polygonNib) flush() {
	o := &n.outline
	n.area.add(o)
	o.points, o.parts = o.points[:0], o.parts[:0]
}

func (n *polygonNib) body(p, q, u point) {
	dx, dy := -u.Y*n.radius, u.X*n.radius
	n.outline.MoveTo(p.X+dx, p.Y+dy)
	n.outline.LineTo(q.X+dx, q.Y+dy)
	n.outline.LineTo(q.X-dx, q.Y-dy)
	n.outline.LineTo(p.X-dx, p.Y-dy)
	n.flush()
}

func (n *polygonNib) corner(p, in, out point) {
	turn := math.Atan2(in.Y*out.X-in.X*out.Y, in.X*out.X+in.Y*out.Y)
	from := math.Atan2(-in.Y, in.X) - math.Copysign(math.Pi/2, turn)
	n.outline.sector(display.Sector{X: p.X, Y: p.Y, R1: n.radius, A0: from + min(turn, 0), A1: from + max(turn, 0)})
	n.flush()
}
