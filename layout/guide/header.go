package guide

import (
	"math"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/typeset"
)

// header is the text over and under a panel.
type header struct {
	title, subtitle, source block
	// above and below are the room that it takes. The legend of the whole
	// picture is part of the first.
	above, below float64
}

func (p *painter) planHeader(f *frame) {
	h, w, whole := &f.header, width(f.cell), f.Parent == nil
	titleFace, subtitleFace, gap := p.scaled(1.08, true), p.face, 0.6*p.face.Size
	if whole {
		titleFace, subtitleFace, gap = p.scaled(1.5, true), p.scaled(1.08, false), p.face.Size
		if min(w, 1.5*height(f.cell)) < 33*p.face.Size {
			titleFace, subtitleFace, gap = p.scaled(1.2, true), p.face, 0.6*p.face.Size
		}
	}
	// Each text gets as many lines as leave most of the height to the marks.
	left := 0.45 * height(f.cell)
	take := func(face typeset.Face, s string, most int) block {
		lines := min(int(left/lineHeight(face)), most)
		if s == "" || lines < 1 {
			return block{}
		}
		if lines > 1 {
			lines = max(min(lines, int(left/2/lineHeight(face))), 1)
		}
		b := wrapped(face, s, w, lines)
		left -= b.height()
		return b
	}
	h.title, h.subtitle, h.source = take(titleFace, f.Title, 3), take(subtitleFace, f.Subtitle, 3), take(p.scaled(0.9, false), f.Source, 3)
	h.above = h.title.height()
	if !h.subtitle.empty() {
		h.above += h.subtitle.height() + p.subtitleGap(h)
	}
	if h.above > 0 {
		h.above = math.Ceil(h.above + gap)
	}
	if !h.source.empty() {
		h.below = math.Ceil(h.source.height() + gap)
	}
	if whole {
		room := within(f.cell, sides{dimY: {h.below, h.above}}, 1)
		if used := p.planLegend(room); used > 0 {
			h.above += math.Ceil(used + gap)
		}
	}
}

func (p *painter) subtitleGap(h *header) float64 {
	if h.title.empty() {
		return 0
	}
	return 0.45 * p.face.Size
}

func (p *painter) writeHeader(f *frame) {
	h := &f.header
	at := spot{Point: display.Point{X: f.cell.X0, Y: f.cell.Y0}, level: byTop}
	if f.Polar && f.Parent != nil {
		at.X, at.anchor = middle(f.cell).X, display.Middle
		// The titles stay close to a circle that leaves much of its cell empty, unless
		// they stand in line with those of other charts.
		if siblings := f.Parent.Children; siblings[0].Polar && siblings[len(siblings)-1].Polar {
			at.Y += max(f.centre.Y-f.radius-f.rim.depth-f.body.Y0, 0)
		}
	}
	p.sheet.write(&h.title, at, f.cell, pen{color: p.ink})
	at.Y += h.title.height() + p.subtitleGap(h)
	p.sheet.write(&h.subtitle, at, f.cell, pen{color: p.faint})
	at.Y, at.level = f.cell.Y1, byBottom
	p.sheet.write(&h.source, at, f.cell, pen{color: p.faint})
}

// writeIfEmpty says so where a panel has nothing to show.
func (p *painter) writeIfEmpty(f *frame) {
	if f.survey.drawn || p.glyph || len(f.Children) > 0 {
		return
	}
	b := wrapped(p.scaled(1.15, false), "Nothing to draw", width(f.body), 3)
	for _, room := range []display.Rect{f.plot, f.body} {
		if p.sheet.write(&b, centred(middle(room)), f.body, pen{p.faint, p.ground}) {
			return
		}
	}
}
