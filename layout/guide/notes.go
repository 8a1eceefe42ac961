package guide

import (
	"image/color"
	"math"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// backed is the pen of text that may lie over marks.
func (p *painter) backed(c color.NRGBA) pen { return pen{c, fade(p.ground, 0.82)} }

func (p *painter) paintReferences(f *frame) {
	var path display.Path
	for d, axes := range f.Axes {
		for _, ax := range axes {
			for _, r := range ax.References {
				f.trace(&path, d, r.At, ax.Across().From, ax.Across().To)
			}
		}
	}
	if len(path.Verbs) > 0 {
		p.stroke(new(path), p.ink, 1.25, 5, 3)
	}
}

// writeNotes writes the labels of reference lines, and the annotations.
func (p *painter) writeNotes(f *frame) {
	// Each reference line is one of the notes too.
	if len(f.Notes) == 0 {
		return
	}
	marks := p.markRects(f)
	// place lets write look for a spot that is clear of what it shuns, and then for any.
	place := func(text string, shunned []display.Rect, write func() bool) {
		p.sheet.shunned = shunned
		written := write()
		p.sheet.shunned = nil
		if !written && (len(shunned) == 0 || !write()) {
			p.Warnf("note %q has no room and is not written; make the picture larger", clipped(text))
		}
	}
	for d, axes := range f.Axes {
		for _, ax := range axes {
			for _, r := range ax.References {
				place(r.Label, marks, func() bool { return p.labelLine(f, d, r.At, ax.Across(), r.Label, false) })
			}
		}
	}
	for _, n := range f.Notes {
		if n.Placed() && n.Text != "" {
			// A free note stands where the user put it, whatever lies there.
			place(n.Text, lo.Ternary(n.Free, nil, marks), func() bool { return p.annotate(f, n) })
		}
	}
}

// markRects returns what the bars and dots of a Cartesian panel cover, unless
// they are too many to keep clear of.
func (p *painter) markRects(f *frame) (rects []display.Rect) {
	if f.Polar || f.survey.marks > mostLabels {
		return nil
	}
	for _, it := range p.Marks(f.Panel) {
		switch {
		case it.Missing:
		case it.Shape == visual.Bar || it.Shape == visual.Rect:
			rects = append(rects, f.rect(it.Base, it.End))
		case it.Shape == visual.Point:
			at := f.point(it.End)
			rects = append(rects, grown(spanning(at, at), radiusOf(it, 2)))
		}
	}
	return rects
}

// labelLine writes by the line on which the dimension d is at a fraction, or
// on it, near its far end or else wherever there is room.
func (p *painter) labelLine(f *frame, d int, at float64, across *scene.Axis, label string, on bool) bool {
	if label == "" {
		return true
	}
	b, with := wrapped(p.face, label, max(width(f.plot)/2, 6*p.face.Size), 2), p.backed(p.ink)
	if on {
		with = pen{color: p.faint}
	}
	from, to := min(across.From, across.To), max(across.From, across.To)
	for _, along := range []float64{1, 0, 0.5, 0.9, 0.75, 0.25} {
		var q [2]float64
		q[d], q[1-d] = at, from+along*(to-from)
		if f.Polar && d == dimY {
			q[dimX] = from + math.Mod(along+0.125, 1)*(to-from)
		}
		inward := lo.Ternary(along > 0.5, -1.0, 1)
		for _, side := range []float64{1, -1} {
			if on {
				side = 0
			}
			dir := pointAt(d, side*outward(d, far), inward*outward(1-d, far))
			if p.sheet.write(&b, beyond(f.point(q), dir.X, dir.Y, labelGap), grown(f.plot, 2), with) {
				return true
			}
		}
	}
	return false
}

func (p *painter) annotate(f *frame, n *scene.Note) bool {
	b := wrapped(p.face, n.Text, max(width(f.plot)/3, min(12*p.face.Size, width(f.body))), 6)
	if n.Free {
		at := display.Point{X: f.plot.X0 + n.Place[dimX]*width(f.plot), Y: f.plot.Y1 - n.Place[dimY]*height(f.plot)}
		for _, rows := range []float64{0, 1, -1, 2, -2} {
			here := centred(display.Point{X: at.X, Y: at.Y + rows*(b.height()+labelGap)})
			if p.sheet.write(&b, nudged(&b, here, shrunk(f.plot, 2, 2)), f.body, p.backed(p.ink)) {
				return true
			}
		}
		return false
	}
	at := f.point(n.Place)
	// The text goes up and towards the middle, where there tends to be room.
	side := lo.Ternary(at.X > middle(f.plot).X, -1.0, 1)
	for _, away := range []float64{1.8, 3.5, 6} {
		away *= p.face.Size
		for _, dir := range []display.Point{{X: 0.7, Y: -0.7}, {X: -0.7, Y: -0.7}, {Y: -1}, {X: 1}, {X: -1}, {X: 0.7, Y: 0.7}, {X: -0.7, Y: 0.7}, {Y: 1}} {
			dir.X *= side
			if !p.sheet.write(&b, beyond(at, dir.X, dir.Y, away), grown(f.plot, 2), p.backed(p.ink)) {
				continue
			}
			var leader display.Path
			leader.MoveTo(at.X, at.Y)
			leader.LineTo(at.X+dir.X*(away-2), at.Y+dir.Y*(away-2))
			p.sheet.add(display.Item{Paint: display.Paint{Stroke: p.ink, Width: 1}, Path: &leader})
			p.sheet.add(display.Item{Paint: display.Paint{Fill: p.ink}, Dots: []display.Dot{{X: at.X, Y: at.Y, R: 2.5}}})
			return true
		}
	}
	return false
}
