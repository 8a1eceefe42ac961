package scene

import (
	"image/color"
	"slices"

	"github.com/origami-charts/origami/internal/display"
)

// canvas collects the items of a resolved tree.
type canvas struct {
	ink   color.NRGBA
	items []display.Item
	// sealed counts the items that no shape may join: their slices belong to
	// an embedded page.
	sealed int
	err    error
}

func (c *canvas) draw(t Tree, m display.Matrix, s *Style) {
	if t.root == nil || c.err != nil {
		return
	}
	switch op := t.root.op.(type) {
	case *display.Matrix:
		if op[0] == 0 && op[1] == 0 || op[2] == 0 && op[3] == 0 {
			return
		}
		m = m.After(*op)
	case *Style:
		s = s.with(op)
	case shape:
		if !Finite(m[:]...) || !Finite(1/m.Stretch()) {
			c.err = errRange
			return
		}
		op.draw(c, m, s)
	}
	for _, k := range t.root.kids {
		c.draw(k, m, s)
	}
}

// add starts an item for one shape.
func (c *canvas) add(s *Style, p display.Paint) *display.Item {
	it := display.Item{Paint: p, Link: s.Link}
	if s.Tip != "" {
		it.Tips = []string{s.Tip}
	}
	c.items = append(c.items, it)
	return &c.items[len(c.items)-1]
}

// run returns the item for one more area: the last, if it is of the same kind
// and looks the same, or else a new one.
func (c *canvas) run(s *Style, sameKind func(*display.Item) bool) *display.Item {
	p := s.paint(c.ink, true)
	if len(c.items) == c.sealed {
		return c.add(s, p)
	}
	last := &c.items[len(c.items)-1]
	if !sameKind(last) || !samePaint(last.Paint, p) || last.Link != s.Link || (last.Tips == nil) != (s.Tip == "") {
		return c.add(s, p)
	}
	if s.Tip != "" {
		last.Tips = append(last.Tips, s.Tip)
	}
	return last
}

func samePaint(a, b display.Paint) bool {
	return a.Fill == b.Fill && a.Stroke == b.Stroke && a.Width == b.Width &&
		a.RoundCaps == b.RoundCaps && slices.Equal(a.Dash, b.Dash)
}
