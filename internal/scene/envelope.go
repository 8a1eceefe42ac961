package scene

import (
	"math"

	"github.com/origami-charts/origami/internal/display"
)

// Finite reports whether no value is NaN or infinite.
func Finite(values ...float64) bool {
	for _, v := range values {
		if math.IsNaN(v) || math.IsInf(v, 0) {
			return false
		}
	}
	return true
}

// Box returns the upright rectangle around a resolved tree, and whether the
// tree takes any space.
func (t Tree) Box() (display.Rect, bool) {
	if !t.occupies() {
		return display.Rect{}, false
	}
	return t.root.box, true
}

// Reach returns the envelope of a resolved tree: the largest dot product of
// (x, y) with any point of it. It is -Inf if the tree takes no space.
func (t Tree) Reach(x, y float64) float64 {
	switch {
	case !t.occupies():
		return math.Inf(-1)
	case x == 0 || y == 0:
		// Without this, a row that grows one by one would take quadratic time.
		return box(t.root.box).reach(x, y)
	}
	return t.root.reach(x, y)
}

func (t Tree) occupies() bool { return t.root != nil && t.root.box != nowhere }

// nowhere is the box of a picture of nothing.
var nowhere = display.Rect{X0: math.Inf(1), Y0: math.Inf(1), X1: math.Inf(-1), Y1: math.Inf(-1)}

func (n *node) measure() display.Rect {
	return display.Rect{X0: 0 - n.reach(-1, 0), Y0: 0 - n.reach(0, -1), X1: n.reach(1, 0), Y1: n.reach(0, 1)}
}

func (n *node) reach(x, y float64) float64 {
	switch op := n.op.(type) {
	case *display.Matrix:
		return n.kids[0].Reach(op[0]*x+op[1]*y, op[2]*x+op[3]*y) + op[4]*x + op[5]*y
	case padding:
		return n.kids[0].Reach(x, y) + float64(op)*math.Hypot(x, y)
	case shape:
		return op.reach(x, y)
	}
	reach := math.Inf(-1)
	for _, k := range n.kids {
		reach = max(reach, k.Reach(x, y))
	}
	return reach
}

// pathReach follows the curves themselves, not their control points.
func pathReach(p *display.Path, x, y float64) float64 {
	along := func(i int) float64 { return p.Points[i].X*x + p.Points[i].Y*y }
	reach, i := math.Inf(-1), 0
	for _, verb := range p.Verbs {
		switch verb {
		case display.Move, display.Line:
			reach = max(reach, along(i))
			i++
		case display.Cubic:
			reach = max(reach, cubicMax(along(i-1), along(i), along(i+1), along(i+2)))
			i += 3
		}
	}
	return reach
}

// cubicMax returns the largest value of a cubic in Bernstein form on [0, 1].
func cubicMax(p0, p1, p2, p3 float64) float64 {
	top := max(p0, p3)
	if max(p1, p2) <= top {
		return top
	}
	// The roots of the derivative, in the form that holds when a is near 0.
	a, b, c := p3-p0+3*(p1-p2), 2*(p0-2*p1+p2), p1-p0
	q := -(b + math.Copysign(math.Sqrt(b*b-4*a*c), b)) / 2
	for _, t := range [...]float64{q / a, c / q} {
		if s := 1 - t; t > 0 && t < 1 {
			top = max(top, s*s*s*p0+3*s*t*(s*p1+t*p2)+t*t*t*p3)
		}
	}
	return top
}
