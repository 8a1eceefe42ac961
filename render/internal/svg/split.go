package svg

import (
	"iter"
	"math"
	"slices"

	"github.com/origami-charts/origami/internal/display"
)

// libxml2, and so rsvg-convert and Inkscape, refuses an attribute of more than
// 10 MB. A path of more than longPath points is cut into pieces of about
// piecePoints.
const longPath, piecePoints = 200_000, 50_000

// stretches cuts a path that is to be stroked. Neighbours share a segment, so
// that no join is lost. Each piece holds until the next is asked for.
func stretches(p *display.Path) iter.Seq[*display.Path] {
	return func(yield func(*display.Path) bool) {
		var piece display.Path
		var start, at display.Point
		cut := false
		for verb, points := range p.Steps() {
			if verb == display.Move {
				start, cut = points[0], false
			} else if verb == display.Close && cut {
				verb, points = display.Line, []display.Point{start}
			}
			piece.Verbs, piece.Points = append(piece.Verbs, verb), append(piece.Points, points...)
			if len(piece.Points) >= piecePoints && (verb == display.Line || verb == display.Cubic) {
				if !yield(&piece) {
					return
				}
				piece.Verbs = append(piece.Verbs[:0], display.Move, verb)
				piece.Points, cut = append(append(piece.Points[:0], at), points...), true
			}
			if at = start; len(points) > 0 {
				at = points[len(points)-1]
			}
		}
		yield(&piece)
	}
}

// strips cuts a path that is to be filled along whole pixels, across the axis
// on which it wanders least: for the area under a series, the axis of time.
func strips(p *display.Path) iter.Seq[*display.Path] {
	var dx, dy float64
	for i, q := range p.Points[1:] {
		dx, dy = dx+math.Abs(q.X-p.Points[i].X), dy+math.Abs(q.Y-p.Points[i].Y)
	}
	swap := display.Identity
	if dy < dx {
		swap = display.Matrix{0, 1, 1, 0, 0, 0}
	}
	p = p.Mapped(swap)
	xs := make([]float64, len(p.Points))
	for i, q := range p.Points {
		xs[i] = q.X
	}
	slices.Sort(xs)
	edges := []float64{math.Inf(-1)}
	for i := piecePoints; i < len(xs); i += piecePoints {
		edges = append(edges, math.Round(xs[i]))
	}
	edges = append(slices.Compact(edges), math.Inf(1))
	return func(yield func(*display.Path) bool) {
		for i := range edges[1:] {
			c := clipper{left: edges[i], right: edges[i+1]}
			if c.clip(p); len(c.out.Points) > 0 && !yield(c.out.Mapped(swap)) {
				return
			}
		}
	}
}

// clipper keeps the part of an area between two upright lines. What lies
// outside becomes a straight run along the line, which keeps the winding inside.
type clipper struct {
	left, right float64
	out         display.Path
	start, at   display.Point
	// open is whether the current part has a point in out.
	open bool
}

func (c *clipper) clip(p *display.Path) {
	for verb, points := range p.Steps() {
		switch verb {
		case display.Move:
			c.lineTo(c.start)
			c.start, c.at, c.open = points[0], points[0], false
		case display.Line:
			c.lineTo(points[0])
		case display.Cubic:
			c.cubicTo(points[0], points[1], points[2])
		case display.Close:
			c.lineTo(c.start)
		}
	}
	c.lineTo(c.start)
}

func (c *clipper) lineTo(b display.Point) {
	a := c.at
	if c.at = b; a == b || max(a.X, b.X) < c.left || min(a.X, b.X) > c.right {
		return
	}
	inside := func(q display.Point) display.Point {
		if x := max(c.left, min(c.right, q.X)); x != q.X {
			return display.Point{X: x, Y: a.Y + (x-a.X)/(b.X-a.X)*(b.Y-a.Y)}
		}
		return q
	}
	from, to := inside(a), inside(b)
	c.reach(from)
	c.out.LineTo(to.X, to.Y)
}

func (c *clipper) cubicTo(p1, p2, p3 display.Point) {
	p0 := c.at
	switch low, high := min(p0.X, p1.X, p2.X, p3.X), max(p0.X, p1.X, p2.X, p3.X); {
	case low >= c.left && high <= c.right:
		c.reach(p0)
		c.out.CubicTo(p1, p2, p3)
	case high >= c.left && low <= c.right:
		const steps = 16
		for i := 1.0; i <= steps; i++ {
			t, s := i/steps, 1-i/steps
			w0, w1, w2, w3 := s*s*s, 3*s*s*t, 3*s*t*t, t*t*t
			c.lineTo(display.Point{X: w0*p0.X + w1*p1.X + w2*p2.X + w3*p3.X, Y: w0*p0.Y + w1*p1.Y + w2*p2.Y + w3*p3.Y})
		}
	}
	c.at = p3
}

// reach brings the output to q.
func (c *clipper) reach(q display.Point) {
	if !c.open {
		c.out.MoveTo(q.X, q.Y)
	} else if c.out.Points[len(c.out.Points)-1] != q {
		c.out.LineTo(q.X, q.Y)
	}
	c.open = true
}
