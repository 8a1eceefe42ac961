package display

import (
	"iter"
	"math"
)

// Translation returns the map that moves by (x, y).
func Translation(x, y float64) Matrix { return Matrix{1, 0, 0, 1, x, y} }

// Stretch returns the largest factor by which m lengthens either axis.
func (m Matrix) Stretch() float64 {
	return max(math.Hypot(m[0], m[1]), math.Hypot(m[2], m[3]))
}

// Sincos is math.Sincos, but exact at quarter turns, so that what is turned
// by them stays upright.
func Sincos(angle float64) (sin, cos float64) {
	sin, cos = math.Sincos(angle)
	switch {
	case math.Abs(sin) < 1e-14:
		return 0, math.Copysign(1, cos)
	case math.Abs(cos) < 1e-14:
		return math.Copysign(1, sin), 0
	}
	return sin, cos
}

// AppendArc continues the path along the circle of radius r around (x, y),
// from the page angle a0, where the path stands, to a1. The curves stray from
// the circle by less than r/200,000. The sweep is at most a full turn.
func (p *Path) AppendArc(x, y, r, a0, a1 float64) {
	sweep := max(-2*math.Pi, min(2*math.Pi, a1-a0))
	n := math.Ceil(math.Abs(sweep)/(math.Pi/4) - 1e-9)
	k := r * 4 / 3 * math.Tan(sweep/n/4)
	s0, c0 := Sincos(a0)
	for i := 1.0; i <= n; i++ {
		s1, c1 := Sincos(a0 + sweep*i/n)
		p.CubicTo(
			Point{x + r*c0 - k*s0, y - r*s0 - k*c0},
			Point{x + r*c1 + k*s1, y - r*s1 + k*c1},
			Point{x + r*c1, y - r*s1})
		s0, c0 = s1, c1
	}
}

// Whole reports whether s sweeps a full turn.
func (s Sector) Whole() bool { return s.A1-s.A0 >= 2*math.Pi-1e-9 }

// At returns the point at radius r and page angle a from the centre of s.
func (s Sector) At(r, a float64) Point {
	sin, cos := Sincos(a)
	return Point{s.X + r*cos, s.Y - r*sin}
}

// AppendSector adds the outline of s as closed parts.
func (p *Path) AppendSector(s Sector) {
	if s.Whole() {
		s.A0, s.A1 = 0, 2*math.Pi
	}
	outer, inner := s.At(s.R1, s.A0), s.At(s.R0, s.A1)
	p.MoveTo(outer.X, outer.Y)
	p.AppendArc(s.X, s.Y, s.R1, s.A0, s.A1)
	switch {
	case !s.Whole():
		p.LineTo(inner.X, inner.Y)
	case s.R0 > 0:
		p.Close()
		p.MoveTo(inner.X, inner.Y)
	}
	if s.R0 > 0 {
		p.AppendArc(s.X, s.Y, s.R0, s.A1, s.A0)
	}
	p.Close()
}

// Mapped returns the path that m makes of p. The two share their verbs.
func (p *Path) Mapped(m Matrix) *Path {
	points := make([]Point, len(p.Points))
	for i, q := range p.Points {
		points[i] = m.Apply(q)
	}
	return &Path{Verbs: p.Verbs[:len(p.Verbs):len(p.Verbs)], Points: points}
}

// Steps yields each verb of p with its points.
func (p *Path) Steps() iter.Seq2[Verb, []Point] {
	return func(yield func(Verb, []Point) bool) {
		rest := p.Points
		for _, verb := range p.Verbs {
			n := [...]int{Move: 1, Line: 1, Cubic: 3, Close: 0}[verb]
			if !yield(verb, rest[:n:n]) {
				return
			}
			rest = rest[n:]
		}
	}
}
