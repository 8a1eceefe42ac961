package pdf

import (
	"math"

	"github.com/tdewolff/canvas"

	"github.com/origami-charts/origami/internal/display"
)

// precision is the smallest step of a coordinate, in millimetres or points.
const precision = 0.001

// round also keeps v within the numbers that every viewer reads.
func round(v float64) float64 { return math.Round(max(-1e9, min(1e9, v))/precision) * precision }

// pen makes a canvas path of points that m transforms. It writes the path's
// data itself, because canvas's methods drop short segments and join straight
// ones, and that would move the ends and the dashes of strokes.
type pen struct {
	m     display.Matrix
	data  []float64
	start display.Point
}

// take returns the path so far, which holds until the pen is next used.
func (p *pen) take() *canvas.Path {
	path := canvas.NewPathFromData(p.data)
	p.data = p.data[:0]
	return path
}

func (p *pen) add(command float64, points ...display.Point) {
	p.data = append(p.data, command)
	for _, q := range points {
		q = p.m.Apply(q)
		p.data = append(p.data, round(q.X), round(q.Y))
	}
	p.data = append(p.data, command)
}

func (p *pen) MoveTo(x, y float64) {
	p.start = display.Point{X: x, Y: y}
	p.add(canvas.MoveToCmd, p.start)
}

func (p *pen) LineTo(x, y float64) { p.add(canvas.LineToCmd, display.Point{X: x, Y: y}) }

func (p *pen) CubicTo(x1, y1, x2, y2, x, y float64) {
	p.add(canvas.CubeToCmd, display.Point{X: x1, Y: y1}, display.Point{X: x2, Y: y2}, display.Point{X: x, Y: y})
}

func (p *pen) close() { p.add(canvas.CloseCmd, p.start) }

// shape adds the i-th shape of an item.
func (p *pen) shape(it *display.Item, i int, dotAsCap bool) {
	switch {
	case it.Path != nil:
		p.path(it.Path)
	case it.Rects != nil:
		p.rect(it.Rects[i])
	case it.Sectors != nil:
		if s := it.Sectors[i]; s.A1 > s.A0 && s.R1 > s.R0 {
			var outline display.Path
			outline.AppendSector(s)
			p.path(&outline)
		}
	case dotAsCap:
		// Some viewers skip a line of no length at all, or stretch it.
		p.MoveTo(it.Dots[i].X, it.Dots[i].Y)
		at := p.data[len(p.data)-3:]
		p.data = append(p.data, canvas.LineToCmd, at[0]+precision, at[1], canvas.LineToCmd)
	default:
		p.circle(it.Dots[i])
	}
}

func (p *pen) path(path *display.Path) {
	for verb, points := range path.Steps() {
		switch verb {
		case display.Move:
			p.MoveTo(points[0].X, points[0].Y)
		case display.Line:
			p.add(canvas.LineToCmd, points...)
		case display.Cubic:
			p.add(canvas.CubeToCmd, points...)
		case display.Close:
			p.close()
		}
	}
}

// rect skips a rectangle without area, which PDF would show as a hairline.
func (p *pen) rect(r display.Rect) {
	if r.X1 > r.X0 && r.Y1 > r.Y0 {
		p.MoveTo(r.X0, r.Y0)
		p.LineTo(r.X1, r.Y0)
		p.LineTo(r.X1, r.Y1)
		p.LineTo(r.X0, r.Y1)
		p.close()
	}
}

func (p *pen) circle(d display.Dot) {
	if d.R <= 0 {
		return
	}
	const k = 4 * (math.Sqrt2 - 1) / 3
	x, y := d.R, 0.0
	p.MoveTo(d.X+x, d.Y)
	for range 4 {
		p.CubicTo(d.X+x-k*y, d.Y+y+k*x, d.X-y+k*x, d.Y+x+k*y, d.X-y, d.Y+x)
		x, y = -y, x
	}
	p.close()
}
