package diagram

import (
	"slices"

	"github.com/origami-charts/origami/internal/display"
)

// Path is an immutable outline of lines and curves. As a [Mark] it is a line;
// [Path.Close] makes it an area. The zero value starts at the origin.
type Path struct {
	before   *Path
	curved   bool
	controls [2]Point
	end      Point
}

// From starts a path at p.
func From(p Point) Path { return Path{end: p} }

// LineTo returns the path continued by a straight line.
func (p Path) LineTo(end Point) Path { return Path{before: &p, end: end} }

// QuadraticTo returns the path continued by a curve with one control point.
func (p Path) QuadraticTo(control, end Point) Path {
	near := func(q Point) Point { return Point{(q.X + 2*control.X) / 3, (q.Y + 2*control.Y) / 3} }
	return p.CubicTo(near(p.end), near(end), end)
}

// CubicTo returns the path continued by a curve with two control points.
func (p Path) CubicTo(control1, control2, end Point) Path {
	return Path{before: &p, curved: true, controls: [2]Point{control1, control2}, end: end}
}

// Diagram returns the path as a line, which is never filled.
func (p Path) Diagram() Diagram { return outline("a path", p.flatten(), false) }

// Close returns the area inside the path, its end joined to its start.
func (p Path) Close() Diagram { return outline("a path", p.flatten(), true) }

func (p Path) flatten() *display.Path {
	var steps []*Path
	for step := &p; step != nil; step = step.before {
		steps = append(steps, step)
	}
	out := new(display.Path)
	for _, step := range slices.Backward(steps) {
		switch {
		case step.before == nil:
			out.MoveTo(step.end.X, step.end.Y)
		case step.curved:
			out.CubicTo(display.Point(step.controls[0]), display.Point(step.controls[1]), display.Point(step.end))
		default:
			out.LineTo(step.end.X, step.end.Y)
		}
	}
	return out
}
