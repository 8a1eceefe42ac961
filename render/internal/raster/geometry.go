package raster

import (
	"math"

	"github.com/origami-charts/origami/internal/display"
)

type point = display.Point

// far bounds every coordinate, so that a product of two is finite.
const far = 1e150

// limit returns v within lo..hi; NaN gives lo.
func limit(v, lo, hi float64) float64 {
	if v >= hi {
		return hi
	}
	if v >= lo {
		return v
	}
	return lo
}

// pixels returns the pixels from..to, among lo..hi, that v0..v1 touches.
func pixels(v0, v1 float64, lo, hi int) (from, to int) {
	l, h := float64(lo), float64(hi)
	return int(math.Floor(limit(v0, l, h))), int(math.Ceil(limit(v1, l, h)))
}

// overlap returns how much of pixel i lies in v0..v1, which touches it.
func overlap(i int, v0, v1 float64) float64 {
	at := float64(i)
	return limit(v1, at, at+1) - limit(v0, at, at+1)
}

// box is an upright rectangle.
type box struct{ x0, y0, x1, y1 float64 }

var nowhere = box{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)}

func (b box) meets(c box) bool   { return b.x0 < c.x1 && c.x0 < b.x1 && b.y0 < c.y1 && c.y0 < b.y1 }
func (b box) grow(d float64) box { return box{b.x0 - d, b.y0 - d, b.x1 + d, b.y1 + d} }

func (b box) union(c box) box {
	if c.x0 < b.x0 {
		b.x0 = c.x0
	}
	if c.y0 < b.y0 {
		b.y0 = c.y0
	}
	if c.x1 > b.x1 {
		b.x1 = c.x1
	}
	if c.y1 > b.y1 {
		b.y1 = c.y1
	}
	return b
}

func around(points ...point) box {
	b := nowhere
	for _, p := range points {
		b = b.union(box{p.X, p.Y, p.X, p.Y})
	}
	return b
}

// cut returns the value at u of the line through (u0, v0) and (u1, v1). It
// starts from the nearer end, since the other may be too far away to be precise.
func cut(u, u0, v0, u1, v1 float64) float64 {
	if math.Abs(u1-u) < math.Abs(u0-u) {
		u0, v0, u1, v1 = u1, v1, u0, v0
	}
	return v0 + (u-u0)/(u1-u0)*(v1-v0)
}

// clip returns the part of the line from p to q that is inside b.
func (b box) clip(p, q point) (from, to point, ok bool) {
	if p.Y < b.y0 && q.Y < b.y0 || p.Y > b.y1 && q.Y > b.y1 {
		return p, q, false
	}
	from, to = p, q
	for _, e := range [...]*point{&from, &to} {
		if y := limit(e.Y, b.y0, b.y1); y != e.Y {
			*e = point{X: cut(y, p.Y, p.X, q.Y, q.X), Y: y}
		}
	}
	if from.X < b.x0 && to.X < b.x0 || from.X > b.x1 && to.X > b.x1 {
		return p, q, false
	}
	p, q = from, to
	for _, e := range [...]*point{&from, &to} {
		if x := limit(e.X, b.x0, b.x1); x != e.X {
			*e = point{X: x, Y: cut(x, p.X, p.Y, q.X, q.Y)}
		}
	}
	return from, to, true
}

// transform takes an item's lengths to pixels.
type transform struct {
	display.Matrix
	// scale is the most that it stretches a length.
	scale float64
	// similar is true if circles stay circles.
	similar bool
}

// newTransform reports false if m flattens the plane or overflows.
func newTransform(m display.Matrix) (transform, bool) {
	turn, flip := math.Hypot(m[0]+m[3], m[1]-m[2])/2, math.Hypot(m[0]-m[3], m[1]+m[2])/2
	t := transform{m, turn + flip, min(turn, flip) < 1e-9*(turn+flip)}
	det := math.Abs(m[0]*m[3] - m[1]*m[2])
	return t, det > 0 && det <= math.MaxFloat64
}

func (t *transform) at(x, y float64) point {
	m := &t.Matrix
	return point{X: limit(m[0]*x+m[2]*y+m[4], -far, far), Y: limit(m[1]*x+m[3]*y+m[5], -far, far)}
}

// upright reports whether upright rectangles stay so. A quarter turn made
// from a sine and a cosine is not exact.
func (t *transform) upright() bool {
	m, slack := &t.Matrix, 1e-12*t.scale
	return math.Abs(m[1])+math.Abs(m[2]) <= slack || math.Abs(m[0])+math.Abs(m[3]) <= slack
}

func (t *transform) inverse() transform {
	m := &t.Matrix
	d := m[0]*m[3] - m[1]*m[2]
	inverse, _ := newTransform(display.Matrix{
		m[3] / d, -m[1] / d, -m[2] / d, m[0] / d, (m[2]*m[5] - m[3]*m[4]) / d, (m[1]*m[4] - m[0]*m[5]) / d,
	})
	return inverse
}
