package svg

import "github.com/origami-charts/origami/internal/display"

func (e *encoder) path(it *display.Item) {
	if len(it.Path.Verbs) == 0 {
		return
	}
	e.b = e.b.str("<path").fill(it.Fill).stroke(&it.Paint, e.digits).str(` d="`)
	points := it.Path.Points
	for _, verb := range it.Path.Verbs {
		switch verb {
		case display.Move:
			e.b, points = append(e.b, 'M').point(points[0], e.digits), points[1:]
		case display.Line:
			e.b, points = append(e.b, 'L').point(points[0], e.digits), points[1:]
		case display.Cubic:
			e.b = append(e.b, 'C').point(points[0], e.digits).str(" ").point(points[1], e.digits).str(" ").point(points[2], e.digits)
			points = points[3:]
		case display.Close:
			e.b = append(e.b, 'z')
		}
		e.flushIfFull()
	}
	e.b = append(e.b, '"')
	e.finish("path", it, 0)
}
