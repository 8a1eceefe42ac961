package diagram

import (
	"math"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/scene"
)

// Point is a place in a diagram.
type Point struct{ X, Y float64 }

// Pt returns Point{x, y}.
func Pt(x, y float64) Point { return Point{x, y} }

// Circle returns a disc of radius r around the origin.
func Circle(r float64) Diagram {
	return checked(func() scene.Tree { return scene.Disc(r) }, lengths("Circle", r))
}

// Ellipse returns an ellipse around the origin with the radii rx and ry.
func Ellipse(rx, ry float64) Diagram {
	return checked(func() scene.Tree { return Circle(1).ScaleXY(rx, ry).tree() }, lengths("Ellipse", rx, ry))
}

// Rectangle returns an upright rectangle around the origin.
func Rectangle(width, height float64) Diagram {
	return checked(func() scene.Tree { return scene.Rectangle(centered(width, height)) }, lengths("Rectangle", width, height))
}

// Gap returns a rectangle around the origin that takes room and draws nothing.
func Gap(width, height float64) Diagram {
	return checked(func() scene.Tree { return scene.Space(centered(width, height)) }, lengths("Gap", width, height))
}

func centered(width, height float64) display.Rect {
	return display.Rect{X0: -width / 2, Y0: -height / 2, X1: width / 2, Y1: height / 2}
}

// Line returns straight lines through the points. It is never filled.
func Line(points ...Point) Diagram { return outline("Line", through(points), false) }

// Polygon returns the area with the points as its corners.
func Polygon(points ...Point) Diagram { return outline("Polygon", through(points), true) }

func through(points []Point) *display.Path {
	p := &display.Path{Verbs: make([]display.Verb, 0, len(points)+1), Points: make([]display.Point, 0, len(points))}
	for i, q := range points {
		if i == 0 {
			p.MoveTo(q.X, q.Y)
		} else {
			p.LineTo(q.X, q.Y)
		}
	}
	return p
}

// outline returns p as an area or as a line.
func outline(function string, p *display.Path, closed bool) Diagram {
	for _, q := range p.Points {
		if err := finite(function, q.X, q.Y); err != nil {
			return Diagram{}.fail(err)
		}
	}
	switch {
	case len(p.Points) == 0:
		return Diagram{}
	case closed:
		p.Close()
		return Diagram(scene.Region(p))
	}
	return Diagram(scene.Curve(p))
}

// RegularPolygon returns a polygon of 3 to 100,000 equal sides, with a level
// base, and its corners at the distance r from the origin.
func RegularPolygon(sides int, r float64) Diagram {
	if sides < 3 || sides > 100_000 {
		return failf("RegularPolygon was given %d sides; use 3 to 100000", sides)
	}
	return checked(func() scene.Tree {
		corners := make([]Point, sides)
		for i := range corners {
			sin, cos := display.Sincos(float64(2*i+1) * math.Pi / float64(sides))
			corners[i] = Point{r * sin, -r * cos}
		}
		return Polygon(corners...).tree()
	}, lengths("RegularPolygon", r))
}

// Arc returns a line along the circle of radius r around the origin, between
// two angles. It runs clockwise if to is less than from, and once round at most.
func Arc(r, from, to float64) Diagram {
	return checked(func() scene.Tree {
		start := display.Sector{}.At(r, from)
		p := new(display.Path)
		p.MoveTo(start.X, start.Y)
		p.AppendArc(0, 0, r, from, to)
		return scene.Curve(p.Mapped(scene.FlipY))
	}, lengths("Arc", r), finite("Arc", from, to))
}

// Slice returns the part of a ring around the origin that lies between two
// radii and two angles. With an inner radius of 0 it is a slice of a pie, and
// with a full turn a whole ring.
func Slice(inner, outer, from, to float64) Diagram {
	return checked(func() scene.Tree {
		p := new(display.Path)
		p.AppendSector(display.Sector{R0: min(inner, outer), R1: max(inner, outer), A0: min(from, to), A1: max(from, to)})
		return scene.Region(p.Mapped(scene.FlipY))
	}, lengths("Slice", inner, outer), finite("Slice", from, to))
}

// Quadratic returns a Bézier curve with one control point.
func Quadratic(from, control, to Point) Diagram { return From(from).QuadraticTo(control, to).Diagram() }

// Cubic returns a Bézier curve with two control points.
func Cubic(from, control1, control2, to Point) Diagram {
	return From(from).CubicTo(control1, control2, to).Diagram()
}
