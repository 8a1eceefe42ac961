package guide

import (
	"image/color"
	"slices"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/flat"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// paintLine draws the joined points that start at the ith mark, and returns the
// index after them.
func (p *painter) paintLine(f *frame, from, limit int) (to int) {
	first := &p.Items[from]
	for to = from; to < limit && p.Items[to].Shape == visual.Point && p.Items[to].Node.Line == first.Node.Line; {
		to++
	}
	l := joinedPoints{p: p, f: f, how: first.Node.Connect, window: windowOf(first.Node)}
	unbroken := !slices.ContainsFunc(p.Items[from:to], func(it scene.Item) bool { return it.Missing })
	l.closes = unbroken && to-from > 2 && first.Node.Axis[dimX].Closes() && to-from == first.Node.Line.To-first.Node.Line.From

	for start := from; start < to; {
		if p.Items[start].Missing {
			start++
			continue
		}
		end := start + 1
		for end < to && !p.Items[end].Missing {
			end++
		}
		l.paintStretch(start, end)
		start = end
	}
	for i := from; i < to; i++ {
		it := &p.Items[i]
		alone := (i == from || p.Items[i-1].Missing) && (i == to-1 || p.Items[i+1].Missing)
		marked := it.Size > 0 && l.how != setting.Trail || it.Extra != nil && it.Extra.Glyph != nil
		if (alone || marked) && !it.Missing && l.window.holds(it.End) {
			p.paintPoint(f, i, 2.5)
		}
	}
	return to
}

// joinedPoints draws one line, area, polygon or trail.
type joinedPoints struct {
	p      *painter
	f      *frame
	how    setting.Connect
	window window
	closes bool
}

// paintStretch draws points with no gap between them. A piece takes the colour
// of the point that it starts at.
func (l *joinedPoints) paintStretch(from, to int) {
	for from < to-1 {
		c, end := l.p.colorOf(&l.p.Items[from]), from+1
		for end < to-1 && (l.how == setting.Polygon || l.p.colorOf(&l.p.Items[end]) == c) {
			end++
		}
		marks := l.p.Items[from : end+1]
		line := marks[0].Node.Line
		if l.closes && end == to-1 {
			marks = append(slices.Clip(marks), l.p.Items[line.From])
		}
		l.paintPiece(marks, c, from)
		from = end
	}
}

func (l *joinedPoints) paintPiece(marks []scene.Item, c color.NRGBA, first int) {
	it := &marks[0]
	add := func(paint display.Paint, path *display.Path) {
		if len(path.Verbs) > 1 {
			l.p.addShape(display.Item{Paint: paint, Path: path}, first)
		}
	}
	switch l.how {
	case setting.Trail:
		points, widths := make([]display.Point, len(marks)), make([]float64, len(marks))
		for i := range marks {
			points[i], widths[i] = l.f.point(l.window.clamp(marks[i].End)), 2*radiusOf(&marks[i], 1)
		}
		add(display.Paint{Fill: c}, flat.Trail(points, widths))
		return
	case setting.Polygon:
		add(display.Paint{Fill: c}, l.polygon(marks, false))
		return
	case setting.Area:
		// Areas that may lie over each other are translucent, under a line.
		fill := c
		if !it.Node.Stacked && it.Fade == 0 {
			fill = fade(c, 0.28)
		}
		if add(display.Paint{Fill: fill}, l.polygon(marks, true)); it.Node.Stacked || it.More().Based {
			return
		}
	}
	plain := 2.0
	if n := it.Node.Line.To - it.Node.Line.From; float64(n) > width(l.f.plot)/2 {
		plain = 1.25
	}
	paint := strokeOf(it, c, plain)
	paint.RoundCaps = paint.Dash == nil
	add(paint, l.line(marks))
}

func (l *joinedPoints) line(marks []scene.Item) *display.Path {
	path := &display.Path{Verbs: make([]display.Verb, 0, len(marks)), Points: make([]display.Point, 0, len(marks))}
	down := false
	for i := 1; i < len(marks); i++ {
		a, b, ok := l.window.cut(marks[i-1].End, marks[i].End)
		if !ok {
			down = false
			continue
		}
		if !down {
			q := l.f.point(a)
			path.MoveTo(q.X, q.Y)
		}
		q := l.f.point(b)
		path.LineTo(q.X, q.Y)
		down = b == marks[i].End
	}
	return path
}

// polygon returns the outline through the points, and back through their bases.
func (l *joinedPoints) polygon(marks []scene.Item, back bool) *display.Path {
	corners := make([][2]float64, 0, 2*len(marks))
	for i := range marks {
		corners = append(corners, marks[i].End)
	}
	for i := len(marks) - 1; back && i >= 0; i-- {
		corners = append(corners, marks[i].Base)
	}
	path := new(display.Path)
	for i, c := range l.window.crop(corners) {
		if q := l.f.point(c); i == 0 {
			path.MoveTo(q.X, q.Y)
		} else {
			path.LineTo(q.X, q.Y)
		}
	}
	if len(path.Verbs) > 0 {
		path.Close()
	}
	return path
}
