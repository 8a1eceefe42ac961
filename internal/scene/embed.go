package scene

import (
	"image/color"
	"slices"

	"github.com/origami-charts/origami/internal/display"
)

// Embed returns a finished page as a shape from the origin to (Width, Height).
func Embed(p *display.Page) Tree {
	return leaf(embedded{p}, 1+len(p.Items))
}

type embedded struct{ page *display.Page }

func (e embedded) extent() display.Rect {
	return display.Rect{X1: e.page.Width, Y1: e.page.Height}
}

func (e embedded) reach(x, y float64) float64 { return box(e.extent()).reach(x, y) }

func (e embedded) draw(c *canvas, m display.Matrix, s *Style) {
	outer := m.After(display.Matrix{1, 0, 0, -1, 0, e.page.Height})
	if ground := e.page.Background; ground.A > 0 {
		c.adopt(display.Item{Paint: display.Paint{Fill: ground}, Rects: []display.Rect{e.extent()}}, &outer, s)
	}
	for _, it := range e.page.Items {
		c.adopt(it, &outer, s)
	}
	c.sealed = len(c.items)
}

// adopt adds an item of another page. The item has its own paint, so of the
// style only the opacity, the tooltip and the link reach it.
func (c *canvas) adopt(it display.Item, m *display.Matrix, s *Style) {
	if it.Transform != nil {
		m = new(m.After(*it.Transform))
	}
	// Keys index the marks of the page that they were made for.
	it.Transform, it.Keys = m, nil
	it.Fill, it.Stroke = s.fade(it.Fill), s.fade(it.Stroke)
	if s.Opacity < 1 && it.Fills != nil {
		faded := make([]color.NRGBA, len(it.Fills))
		for i, f := range it.Fills {
			faded[i] = s.fade(f)
		}
		it.Fills = faded
	}
	if it.Link == "" {
		it.Link = s.Link
	}
	if it.Tips == nil && s.Tip != "" {
		it.Tips = slices.Repeat([]string{s.Tip}, max(1, len(it.Rects)+len(it.Dots)+len(it.Sectors)))
	}
	c.items = append(c.items, it)
}
