package pdf

import (
	"image/color"

	"github.com/tdewolff/canvas"
	canvaspdf "github.com/tdewolff/canvas/renderers/pdf"

	"github.com/origami-charts/origami/internal/display"
)

// sheet is one page of a PDF.
type sheet struct {
	doc   *canvaspdf.PDF
	fonts *fonts
	// alpha, fill and stroke are what canvas has last set.
	alpha        uint8
	fill, stroke color.RGBA
}

func (s *sheet) path(p *canvas.Path, fill, stroke color.NRGBA, style canvas.Style) {
	if fill.A > 0 && stroke.A > 0 && fill.A&stroke.A != 0xff {
		// Painted together, a translucent stroke would knock out the fill.
		s.path(p, fill, color.NRGBA{}, style)
		fill = color.NRGBA{}
	}
	style.Fill, style.Stroke = s.use(&s.fill, fill), s.use(&s.stroke, stroke)
	s.doc.RenderPath(p, style, canvas.Identity)
}

// use returns c as the next fill or stroke. canvas keeps one opacity for both
// and sets it only along with a new colour. So where the colour is the last one
// but the opacity is not, a speck of another colour is drawn off the page.
func (s *sheet) use(last *color.RGBA, c color.NRGBA) canvas.Paint {
	if c.A == 0 {
		return canvas.Paint{}
	}
	scale := func(v uint8) uint8 { return uint8((int(v)*int(c.A) + 0x7f) / 0xff) }
	next := color.RGBA{R: scale(c.R), G: scale(c.G), B: scale(c.B), A: c.A}
	if next == *last && next.A != s.alpha {
		style := canvas.Style{StrokeWidth: 0.1, StrokeCapper: canvas.ButtCap, StrokeJoiner: canvas.RoundJoin}
		if other := (canvas.Paint{Color: color.RGBA{A: next.A%0xff + 1}}); last == &s.fill {
			style.Fill = other
		} else {
			style.Stroke = other
		}
		s.doc.RenderPath(canvas.Line(-1, 0), style, canvas.Identity.Translate(-9, -9))
	}
	*last, s.alpha = next, next.A
	return canvas.Paint{Color: next}
}

func (s *sheet) text(t *display.Text, m display.Matrix, fill color.NRGBA) {
	for _, run := range t.Face.Shape(t.String) {
		line, face := s.fonts.line(run, t.Face.Size)
		if line == nil {
			continue
		}
		face.Fill = s.use(&s.fill, fill)
		// The size goes to the font, where viewers look for it. Glyphs have y upward.
		k := m.Stretch()
		face.Size = t.Face.Size * k
		at := m.After(display.Matrix{1 / k, 0, 0, -1 / k, run.X, 0})
		s.doc.RenderText(line, canvas.Matrix{{at[0], at[2], round(at[4])}, {at[1], at[3], round(at[5])}})
	}
}

func (s *sheet) link(address string, area canvas.Rect) { s.doc.AddLink(address, area) }
