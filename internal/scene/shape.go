package scene

import (
	"math"

	"github.com/origami-charts/origami/internal/display"
)

// shape is a leaf of the tree.
type shape interface {
	reach(x, y float64) float64
	// draw adds the shape to a page; m leads from its coordinates to the page's.
	draw(c *canvas, m display.Matrix, s *Style)
}

// FlipY leads from coordinates with y downward to those with y upward, and back.
var FlipY = display.Matrix{1, 0, 0, -1, 0, 0}

// Disc returns a disc around the origin.
func Disc(r float64) Tree { return leaf(disc(r), 1) }

// Rectangle returns a filled rectangle.
func Rectangle(r display.Rect) Tree { return leaf(box(r), 1) }

// Space returns a rectangle that is measured but not drawn.
func Space(r display.Rect) Tree { return leaf(space{box(r)}, 1) }

// Region returns the area inside p, which starts with a move. It keeps p.
func Region(p *display.Path) Tree { return leaf(outline{p, true}, 1) }

// Curve returns p, which starts with a move, as a line. It keeps p.
func Curve(p *display.Path) Tree { return leaf(outline{p, false}, 1) }

// Text returns t with its anchor at the origin, taking up extent.
func Text(t display.Text, extent display.Rect) Tree { return leaf(&text{box(extent), t}, 1) }

type disc float64

var unitCircle = func() *display.Path {
	p := new(display.Path)
	p.AppendSector(display.Sector{R1: 1, A1: 2 * math.Pi})
	return p
}()

func (d disc) reach(x, y float64) float64 { return float64(d) * math.Hypot(x, y) }

func (d disc) draw(c *canvas, m display.Matrix, s *Style) {
	r := float64(d)
	if !similar(m) && !similar(m.After(FlipY)) {
		outline{unitCircle, true}.draw(c, m.After(display.Matrix{r, 0, 0, r, 0, 0}), s)
		return
	}
	it := c.run(s, func(it *display.Item) bool { return it.Dots != nil })
	it.Dots = append(it.Dots, display.Dot{X: m[4], Y: m[5], R: r * m.Stretch()})
}

// similar reports whether m keeps shapes as they are, and does not mirror.
func similar(m display.Matrix) bool {
	return math.Abs(m[0]-m[3])+math.Abs(m[1]+m[2]) <= 1e-9*(math.Abs(m[0])+math.Abs(m[1]))
}

type box display.Rect

func (b box) reach(x, y float64) float64 { return max(b.X0*x, b.X1*x) + max(b.Y0*y, b.Y1*y) }

func (b box) draw(c *canvas, m display.Matrix, s *Style) {
	if upright := m[1] == 0 && m[2] == 0 || m[0] == 0 && m[3] == 0; !upright {
		outline{&display.Path{
			Verbs:  []display.Verb{display.Move, display.Line, display.Line, display.Line, display.Close},
			Points: []display.Point{{X: b.X0, Y: b.Y0}, {X: b.X1, Y: b.Y0}, {X: b.X1, Y: b.Y1}, {X: b.X0, Y: b.Y1}},
		}, true}.draw(c, m, s)
		return
	}
	p, q := m.Apply(display.Point{X: b.X0, Y: b.Y0}), m.Apply(display.Point{X: b.X1, Y: b.Y1})
	it := c.run(s, func(it *display.Item) bool { return it.Rects != nil })
	it.Rects = append(it.Rects, display.Rect{X0: min(p.X, q.X), Y0: min(p.Y, q.Y), X1: max(p.X, q.X), Y1: max(p.Y, q.Y)})
}

type space struct{ box }

func (space) draw(*canvas, display.Matrix, *Style) {}

type outline struct {
	path   *display.Path
	closed bool
}

func (o outline) reach(x, y float64) float64 { return pathReach(o.path, x, y) }

func (o outline) draw(c *canvas, m display.Matrix, s *Style) {
	c.add(s, s.paint(c.ink, o.closed)).Path = o.path.Mapped(m)
}

type text struct {
	box
	text display.Text
}

func (t *text) draw(c *canvas, m display.Matrix, s *Style) {
	it := c.add(s, display.Paint{Fill: s.paint(c.ink, true).Fill})
	placed := t.text
	it.Text = &placed
	// The scale goes into the size, since viewers set very small type badly.
	k := m.Stretch()
	placed.Face.Size *= k
	m = m.After(display.Matrix{1 / k, 0, 0, -1 / k, 0, 0})
	if !similar(m) {
		it.Transform = new(m)
		return
	}
	placed.X, placed.Y, placed.Angle = m[4], m[5], math.Atan2(0-m[1], m[0])
}
