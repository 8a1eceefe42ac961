package pdf

import (
	"image/color"
	"math"

	"github.com/tdewolff/canvas"

	"github.com/origami-charts/origami/internal/display"
)

// surface is a page of either format, with y upward.
type surface interface {
	// path paints p; style holds all but the colours.
	path(p *canvas.Path, fill, stroke color.NRGBA, style canvas.Style)
	// text draws t; m leads from the left end of its baseline, with y downward.
	text(t *display.Text, m display.Matrix, fill color.NRGBA)
	link(address string, area canvas.Rect)
}

// maxRun is the most shapes in one path, which suits old PostScript printers.
const maxRun = 200

// paintPage draws page with pixels of the given size.
func paintPage(s surface, page *display.Page, pixel float64) {
	toSurface := display.Matrix{pixel, 0, 0, -pixel, 0, page.Height * pixel}
	paintItem(s, &display.Item{
		Paint: display.Paint{Fill: page.Background},
		Rects: []display.Rect{{X1: page.Width, Y1: page.Height}},
	}, toSurface)
	for i := range page.Items {
		it, m := &page.Items[i], toSurface
		if it.Transform != nil {
			m = m.After(*it.Transform)
		}
		if m.Stretch() > 0 {
			paintItem(s, it, m)
		}
	}
}

func paintItem(s surface, it *display.Item, m display.Matrix) {
	if it.Text != nil {
		paintText(s, it, m)
		return
	}
	// Points are transformed here: given a stretching matrix, canvas would
	// outline the strokes itself, which can panic.
	p := &pen{m: m}
	scale := math.Sqrt(math.Abs(m[0]*m[3] - m[1]*m[2]))
	stroke, style := strokeOf(it.Paint, scale)
	count := len(it.Rects) + len(it.Dots) + len(it.Sectors)
	if it.Path != nil {
		count = 1
	}
	fillOf := func(i int) color.NRGBA {
		if i < len(it.Fills) {
			return it.Fills[i]
		}
		return it.Fill
	}
	// A plain dot is the round cap of a line, in a sixth of the bytes.
	asCaps := it.Dots != nil && stroke.A == 0 && it.Link == "" && m.Stretch() < scale*(1+1e-6)
	for i := 0; i < count; {
		first, fill := i, fillOf(i)
		merge := fill.A == 0xff && stroke.A == 0 && it.Link == ""
		for ; i == first || merge && i < min(count, first+maxRun) && fillOf(i) == fill && (!asCaps || it.Dots[i].R == it.Dots[first].R); i++ {
			p.shape(it, i, asCaps)
		}
		path := p.take()
		if path.Empty() {
			continue
		}
		if it.Link != "" {
			reach := style.StrokeWidth / 2
			s.link(it.Link, path.FastBounds().Expand(reach))
		}
		if asCaps {
			if ink, caps := strokeOf(display.Paint{Stroke: fill, Width: 2 * it.Dots[first].R, RoundCaps: true}, scale); ink.A > 0 {
				s.path(path, color.NRGBA{}, ink, caps)
			}
		} else if fill.A > 0 || stroke.A > 0 {
			s.path(path, fill, stroke, style)
		}
	}
}

// strokeOf returns the colour and the style of a stroke that is scaled.
func strokeOf(p display.Paint, scale float64) (color.NRGBA, canvas.Style) {
	style := canvas.Style{StrokeCapper: canvas.ButtCap, StrokeJoiner: canvas.RoundJoin}
	if p.Stroke.A == 0 || round(p.Width*scale) <= 0 {
		return color.NRGBA{}, style
	}
	style.StrokeWidth = round(p.Width * scale)
	if p.RoundCaps {
		style.StrokeCapper = canvas.RoundCap
	}
	period := 0.0
	for _, length := range p.Dash {
		// canvas measures dashes in stroke widths.
		style.Dashes = append(style.Dashes, round(length*scale)/style.StrokeWidth)
		period += round(length * scale)
	}
	if period == 0 {
		style.Dashes = nil
	}
	return p.Stroke, style
}

func paintText(s surface, it *display.Item, m display.Matrix) {
	t := it.Text
	if !visible(it) {
		return
	}
	size := t.Face.Measure(t.String)
	sin, cos := display.Sincos(t.Angle)
	m = m.After(display.Matrix{cos, -sin, sin, cos, t.X, t.Y})
	switch t.Anchor {
	case display.Middle:
		m = m.After(display.Translation(-size.Width/2, 0))
	case display.Right:
		m = m.After(display.Translation(-size.Width, 0))
	}
	s.text(t, m, it.Fill)
	if it.Link != "" {
		p := &pen{m: m}
		p.rect(display.Rect{Y0: -size.Ascent, X1: size.Width, Y1: size.Descent})
		s.link(it.Link, p.take().FastBounds())
	}
}

// visible reports whether an item is a text that leaves a trace.
func visible(it *display.Item) bool {
	return it.Text != nil && it.Fill.A > 0 && it.Text.Face.Size > 0
}
