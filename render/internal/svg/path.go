package svg

import (
	"strings"

	"github.com/origami-charts/origami/internal/display"
)

// breather follows each piece of a long path. libxml2 frees what it has read
// only when one of its 4,000-byte reads ends near white space or a tag, and
// gives up once it holds 10 MB.
var breather = strings.Repeat(" ", 4500) + "\n"

func (e *encoder) path(it *display.Item) {
	switch n := len(it.Path.Points); {
	case n > longPath:
		e.pieces(it)
	case n > 0:
		e.b = e.b.str("<path").fill(it.Fill).stroke(&it.Paint, e.digits)
		e.outline(it.Path)
		e.finish("path", it, 0)
	}
}

// pieces writes a long path as a group of shorter ones.
func (e *encoder) pieces(it *display.Item) {
	e.b = e.b.str("<g").fill(it.Fill).key(it, 0).str(">\n")
	if tip := tipOf(it, 0); tip != "" {
		e.b = e.b.str("<title>").escaped(tip).str("</title>\n")
	}
	if it.Fill.A > 0 {
		for strip := range strips(it.Path) {
			e.b = e.b.str("<path")
			e.outline(strip)
			e.b = e.b.str("/>").str(breather)
		}
	}
	if stroked(&it.Paint) {
		for stretch := range stretches(it.Path) {
			e.b = e.b.str(`<path fill="none"`).stroke(&it.Paint, e.digits)
			e.outline(stretch)
			e.b = e.b.str("/>").str(breather)
		}
	}
	e.doc.Gend()
}

// outline appends the attribute d.
func (e *encoder) outline(p *display.Path) {
	e.b = e.b.str(` d="`)
	for verb, points := range p.Steps() {
		e.b = append(e.b, [...]byte{display.Move: 'M', display.Line: 'L', display.Cubic: 'C', display.Close: 'z'}[verb])
		for i, q := range points {
			if i > 0 {
				e.b = append(e.b, ' ')
			}
			e.b = e.b.point(q, e.digits)
		}
		e.flushIfFull()
	}
	e.b = append(e.b, '"')
}
