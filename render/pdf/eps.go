package pdf

import (
	"bufio"
	"fmt"
	"image/color"
	"io"
	"math"

	"github.com/tdewolff/canvas"
	"github.com/tdewolff/canvas/renderers/ps"

	"github.com/origami-charts/origami/internal/display"
)

func writeEPS(w io.Writer, pages []*display.Page) error {
	page := pages[0]
	width, height := page.Width*points, page.Height*points
	// canvas starts with a header that has a date and a box that need not be
	// whole points, and ignores errors. The buffer drops the one and keeps the other.
	out := bufio.NewWriter(io.Discard)
	doc := ps.New(out, width, height, &ps.Options{Format: ps.EncapsulatedPostScript})
	out.Reset(w)
	_, _ = fmt.Fprintf(out, `%%!PS-Adobe-3.0 EPSF-3.0
%%%%Creator: Origami
%%%%BoundingBox: 0 0 %.0f %.0f
%%%%HiResBoundingBox: 0 0 %.3f %.3f
%%%%LanguageLevel: 2
%%%%EndComments
gsave 0 0 %.3[3]f %.3[4]f rectclip`, math.Ceil(width), math.Ceil(height), width, height)
	paintPage(postScript{doc, mix(page.Background, canvas.White)}, page, points)
	_, _ = out.WriteString("\ngrestore showpage\n%%EOF\n")
	return out.Flush()
}

type postScript struct {
	doc    *ps.PS
	ground color.RGBA
}

func (s postScript) path(p *canvas.Path, fill, stroke color.NRGBA, style canvas.Style) {
	if fill.A > 0 {
		style.Fill.Color = mix(fill, s.ground)
	}
	if stroke.A > 0 {
		style.Stroke.Color = mix(stroke, s.ground)
	}
	s.doc.RenderPath(p, style, canvas.Identity)
}

func (s postScript) text(t *display.Text, m display.Matrix, fill color.NRGBA) {
	var p pen
	for _, run := range t.Face.Shape(t.String) {
		for _, g := range run.Glyphs {
			p.m = m.After(display.Matrix{t.Face.Size, 0, 0, t.Face.Size, run.X + g.X, g.Y})
			run.File.Outline(g.ID, &p)
			if path := p.take(); !path.Empty() {
				s.path(path, fill, color.NRGBA{}, canvas.Style{})
			}
		}
	}
}

func (postScript) link(string, canvas.Rect) {}

// mix returns c over an opaque ground.
func mix(c color.NRGBA, ground color.RGBA) color.RGBA {
	over := func(a, b uint8) uint8 { return uint8((int(a)*int(c.A) + int(b)*int(0xff-c.A) + 0x7f) / 0xff) }
	return color.RGBA{R: over(c.R, ground.R), G: over(c.G, ground.G), B: over(c.B, ground.B), A: 0xff}
}
