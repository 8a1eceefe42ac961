package guide

import (
	"cmp"
	"image/color"
	"iter"
	"math"
	"strings"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/typeset"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// labelGap is the room between a mark and its label, in pixels.
const labelGap = 4

// mostLabels is the most marks of a panel for whose labels room is made. Those
// of more are still written where they fit.
const mostLabels = 2000

// writeLabels writes the labels that no axis shows, and the values.
func (p *painter) writeLabels(f *frame) {
	if !f.survey.worded || min(width(f.body), height(f.body)) < p.line || f.Polar && !p.roomy(f) {
		return
	}
	var outside []callout
	tries := 0
	for _, it := range p.Marks(f.Panel) {
		if it.Shape == visual.Text || it.Missing && (it.Shape != visual.Bar || it.Named && !f.survey.petals) {
			continue
		}
		boxed := it.Shape == visual.Bar || it.Shape == visual.Rect
		if tries++; !boxed && tries > 5*mostLabels {
			continue
		}
		switch {
		case it.Shape == visual.Point:
			p.labelPoint(f, it)
		case !boxed:
			p.labelLine(f, it.Dim(), (it.Base[it.Dim()]+it.End[it.Dim()])/2, it.Node.Axis[1-it.Dim()], it.Label, it.Shape == visual.Band)
		case f.Polar:
			if c, ok := p.labelSector(f, it); !ok {
				outside = append(outside, c)
			}
		default:
			p.labelRect(f, it)
		}
	}
	if f.Polar {
		p.writeCallouts(f, outside)
	}
}

// writeClear writes a block, and keeps grid lines out of it.
func (p *painter) writeClear(f *frame, b *block, at spot, room display.Rect, with pen) bool {
	if !p.sheet.write(b, at, room, with) {
		return false
	}
	f.clearings = append(f.clearings, cropped(grown(b.box(at).bounds, 1.5), p.sheet.bounds))
	return true
}

// shapes yields the ways to set a label and a value, the best first.
func (p *painter) shapes(label, value string, room float64) iter.Seq[block] {
	return func(yield func(block) bool) {
		label = clipped(label)
		for _, face := range []typeset.Face{p.face, p.scaled(0.85, false)} {
			if label != "" && value != "" && !yield(newBlock(face, label, value)) || !yield(newBlock(face, joined(label, value))) {
				return
			}
			for _, most := range []float64{face.Width(label) * 0.65, room} {
				if !strings.ContainsAny(label, " -/") {
					break
				}
				b := wrapped(face, label, most, 4)
				if b.whole != "" || len(b.rest) == 0 {
					continue
				}
				if value != "" {
					b = newBlock(face, b.first, append(b.rest, value)...)
				}
				if !yield(b) {
					return
				}
			}
		}
	}
}

func (p *painter) labelRect(f *frame, it *scene.Item) {
	r, d := f.rect(it.Base, it.End), it.Dim()
	inRow := f.Parts || it.Node.Stacked
	if length(r, 1-d) < 0.6*p.face.Size {
		if inRow && !it.Named {
			p.stray(it, it.Label)
		}
		return
	}
	label, value := p.words(f, it)
	if label == "" && value == "" {
		return
	}
	free := it.Shape == visual.Bar && !inRow
	if free && p.labelEnd(f, it, r, label, value) {
		return
	}
	inside, with := shrunk(r, 2, 0.5), pen{color: p.over(p.colorOf(it))}
	if min(width(r), height(r)) >= 0.9*p.face.Size && it.More().Glyph == nil {
		for _, angle := range []float64{0, math.Pi / 2} {
			for b := range p.shapes(label, value, width(inside)) {
				if p.sheet.write(&b, spot{Point: middle(r), anchor: display.Middle, angle: angle}, inside, with) {
					return
				}
			}
		}
		if label != "" {
			// Most of a long label says more than a colour in the legend does.
			b := wrapped(p.face, joined(label, value), width(inside), int(height(inside)/p.line))
			if width(inside) >= 5*p.face.Size && p.sheet.write(&b, centred(middle(r)), inside, with) {
				return
			}
		}
	}
	if inRow && label != "" {
		p.stray(it, joined(label, lo.Ternary(f.Parts, value, "")))
	}
}

// labelEnd writes beyond the end of a bar.
func (p *painter) labelEnd(f *frame, it *scene.Item, r display.Rect, label, value string) bool {
	d := it.Dim()
	sign := outward(d, lo.Ternary(rises(it), far, near))
	dir, mid := pointAt(d, sign, 0), middle(r)
	at := beyond(pointAt(d, f.pixel(d, it.End[d]), [2]float64{mid.Y, mid.X}[d]), dir.X, dir.Y, labelGap-1+math.Abs(dir.X))
	room, with := grown(f.plot, 2), pen{color: p.ink}
	for _, face := range []typeset.Face{p.face, p.scaled(0.85, false)} {
		b := newBlock(face, clipped(joined(label, value)))
		// A label much wider than its bar would stand on the next.
		if (d == dimX || b.width <= 1.25*width(r)) && p.writeClear(f, &b, at, room, with) {
			return true
		}
	}
	if d == dimX {
		return false
	}
	b := newBlock(p.scaled(0.85, false), clipped(joined(label, value)))
	at.angle, at.level, at.anchor = math.Pi/2, byMiddle, lo.Ternary(sign < 0, display.Left, display.Right)
	return p.writeClear(f, &b, at, room, with)
}

// compass lists the directions in which a label is tried from its point.
var compass = [...]display.Point{{Y: -1}, {X: 1}, {X: -1}, {Y: 1}, {X: 0.7, Y: -0.7}, {X: -0.7, Y: -0.7}, {X: 0.7, Y: 0.7}, {X: -0.7, Y: 0.7}}

func (p *painter) labelPoint(f *frame, it *scene.Item) {
	words := joined(p.words(f, it))
	if words == "" || !windowOf(it.Node).holds(it.End) {
		return
	}
	b, at := oneLine(p.scaled(0.92, false), words, width(f.plot)/3), f.point(it.End)
	for _, dir := range compass {
		if p.writeClear(f, &b, beyond(at, dir.X, dir.Y, radiusOf(it, f.survey.dotRadius())+labelGap-1), grown(f.plot, 2), pen{color: p.ink}) {
			return
		}
	}
}

// textMark returns the block of a text mark, and its spot.
func (p *painter) textMark(f *frame, it *scene.Item) (block, spot) {
	face := p.face
	face.Size = cmp.Or(float64(it.Size), face.Size)
	align := it.More().Align
	return wrapped(face, it.Label, width(f.body), 8), beyond(f.point(it.End), float64(align[dimX]), -float64(align[dimY]), labelGap)
}

// writeTextMarks writes the marks that are texts. They are data, so none is left
// out, even where they overlap.
func (p *painter) writeTextMarks(f *frame) {
	if f.survey.texts == 0 {
		return
	}
	for _, it := range p.Marks(f.Panel) {
		if it.Shape != visual.Text || it.Missing {
			continue
		}
		b, at := p.textMark(f, it)
		if b.empty() {
			continue
		}
		at = nudged(&b, at, p.sheet.bounds)
		b.whole = cmp.Or(it.More().Tooltip, b.whole)
		c := p.colorOf(it)
		if it.Ink == visual.Unset && it.Series == "" && f.survey.marks <= mostLabels {
			c = p.inkAt(f, it, c)
		}
		p.sheet.put(&b, at, c)
		if outline := b.box(at); covers(p.sheet.bounds, outline.bounds) && f.survey.texts <= mostLabels {
			p.sheet.claim(outline)
		}
	}
}

// inkAt returns the colour that stands out where a text mark lies on a bar or a
// rectangle, and else the given one.
func (p *painter) inkAt(f *frame, text *scene.Item, plain color.NRGBA) color.NRGBA {
	at := text.End
	for d, align := range text.More().Align {
		at[d] += 1e-3 * float64(align)
	}
	for _, it := range p.Marks(f.Panel) {
		under := func(d int) bool { return min(it.Base[d], it.End[d]) < at[d] && at[d] < max(it.Base[d], it.End[d]) }
		if (it.Shape == visual.Bar || it.Shape == visual.Rect) && !it.Missing && under(dimX) && under(dimY) {
			plain = p.over(p.colorOf(it))
		}
	}
	return plain
}
