package guide

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// leaderLength is how far outside the circle the labels with leader lines stand.
const leaderLength = 14

// mostCallouts is the most such labels on one side. More lines are a tangle.
const mostCallouts = 18

// callout is a mark whose label has no room inside it.
type callout struct {
	*scene.Item
	sector display.Sector
	text   block
	// y is the height of its label.
	y float64
}

func (c *callout) angle() float64 { return (c.sector.A0 + c.sector.A1) / 2 }

// holds reports whether a box lies inside a sector, clear of its edges.
func holds(s display.Sector, b box) bool {
	const margin = 1.5
	for i, c := range b.corners {
		dx, dy := c.X-s.X, s.Y-c.Y
		r := math.Hypot(dx, dy)
		off := math.Abs(math.Remainder(math.Atan2(dy, dx)-(s.A0+s.A1)/2, 2*math.Pi))
		if r > s.R1-margin || !s.Whole() && r*((s.A1-s.A0)/2-off) < margin {
			return false
		}
		// An edge may pass closer to the centre than its corners do.
		next := b.corners[(i+1)%4]
		ex, ey := next.X-c.X, c.Y-next.Y
		t := min(max(-(dx*ex+dy*ey)/max(ex*ex+ey*ey, 1e-9), 0), 1)
		if s.R0 > 0 && math.Hypot(dx+t*ex, dy+t*ey) < s.R0+margin {
			return false
		}
	}
	return true
}

// fitsInside yields the ways to write a label and a value inside a sector.
func (p *painter) fitsInside(f *frame, s display.Sector, label, value string) iter.Seq2[block, spot] {
	return func(yield func(block, spot) bool) {
		mid := (s.A0 + s.A1) / 2
		depths, angles := []float64{0.5}, []float64{0}
		switch {
		case s.R0 == 0 && s.Whole():
			depths = []float64{0}
		case s.R0 == 0 || !f.Parts:
			depths = []float64{0.62, 0.72, 0.8, 0.5}
		}
		if f.survey.rings {
			angles = append(angles, upright(mid), upright(mid+math.Pi/2))
		}
		for _, angle := range angles {
			for b := range p.shapes(label, value, s.R1-s.R0-2*labelGap) {
				for _, depth := range depths {
					at := spot{Point: s.At(s.R0+depth*(s.R1-s.R0), mid), anchor: display.Middle, angle: angle}
					if holds(s, b.box(at)) && !yield(b, at) {
						return
					}
				}
			}
		}
	}
}

func (p *painter) tooSmall(s display.Sector) bool {
	return min((s.A1-s.A0)*s.R1, s.R1-s.R0) < p.face.Size
}

// labelSector writes a mark's words inside it. It returns false if they must go
// outside.
func (p *painter) labelSector(f *frame, it *scene.Item) (callout, bool) {
	s := f.sector(it.Base, it.End)
	if (s.A1-s.A0)*f.radius < 2 && f.survey.marks > mostLabels {
		if f.Parts {
			p.stray(it, it.Label)
		}
		return callout{}, true
	}
	label, value := p.words(f, it)
	if label == "" && value == "" {
		return callout{}, true
	}
	if !p.tooSmall(s) && it.More().Glyph == nil {
		for b, at := range p.fitsInside(f, s, label, value) {
			if p.sheet.write(&b, at, f.body, pen{color: p.over(p.colorOf(it))}) {
				return callout{}, true
			}
		}
	}
	switch {
	case p.leadsOut(f, it):
		return callout{Item: it, sector: s}, false
	case f.Parts || it.Node.Stacked:
		p.stray(it, joined(label, lo.Ternary(f.Parts && label != "", value, "")))
	default:
		// A petal or a radial bar has room beyond its end.
		b := oneLine(p.scaled(0.9, false), joined(label, value), f.radius/2)
		at, angle := s.At(s.R1, (s.A0+s.A1)/2), (s.A0+s.A1)/2
		if it.Horizontal {
			at, angle = s.At((s.R0+s.R1)/2, s.A1), s.A1+math.Pi/2
		}
		p.sheet.write(&b, beyond(at, math.Cos(angle), -math.Sin(angle), labelGap), f.body, pen{color: p.ink})
	}
	return callout{}, true
}

// leadsOut reports whether a line can lead from a mark to the outside without
// crossing others.
func (p *painter) leadsOut(f *frame, it *scene.Item) bool {
	if !f.survey.drawn || !f.Parts {
		return f.survey.petals
	}
	top := max(it.Base[dimY], it.End[dimY])
	if top > 0.999 || f.survey.marks > mostLabels {
		return top > 0.999
	}
	mid := (it.Base[dimX] + it.End[dimX]) / 2
	for _, o := range p.Marks(f.Panel) {
		if min(o.Base[dimY], o.End[dimY]) >= top-1e-9 && min(o.Base[dimX], o.End[dimX]) <= mid && mid <= max(o.Base[dimX], o.End[dimX]) {
			return false
		}
	}
	return true
}

// calloutRoom returns the width that a label outside the circle may have.
func (p *painter) calloutRoom(f *frame) float64 {
	return min(max(width(f.plot)/2-0.55*min(width(f.plot), height(f.plot))/2-leaderLength-labelGap, 3*p.face.Size), 20*p.face.Size)
}

// widestCallouts returns the width of the widest label that must go outside at
// the panel's present radius, on the left and on the right.
func (p *painter) widestCallouts(f *frame) (widest [2]float64) {
	if !f.survey.worded {
		return widest
	}
marks:
	for _, it := range p.Marks(f.Panel) {
		s := f.sector(it.Base, it.End)
		if it.Shape != visual.Bar || (s.A1-s.A0)*f.radius < 2 && f.survey.marks > mostLabels {
			continue
		}
		label, value := p.words(f, it)
		if label == "" && value == "" {
			continue
		}
		if !p.tooSmall(s) {
			for range p.fitsInside(f, s, label, value) {
				continue marks
			}
		}
		if p.leadsOut(f, it) {
			end := lo.Ternary(math.Cos((s.A0+s.A1)/2) >= 0, far, near)
			widest[end] = max(widest[end], min(p.face.Width(clipped(joined(label, value))), p.calloutRoom(f)))
		}
	}
	return widest
}

// writeCallouts writes labels down both sides of the circle, with lines to
// their marks. The smallest marks give way where there are too many.
func (p *painter) writeCallouts(f *frame, all []callout) {
	var leaders display.Path
	right, left := lo.FilterReject(all, func(c callout, _ int) bool { return math.Cos(c.angle()) >= 0 })
	for i, list := range [][]callout{right, left} {
		side, out := float64(1-2*i), f.radius+p.bandsDepth(f)
		top := max(f.centre.Y-out-leaderLength-p.line/2, f.body.Y0+p.line/2)
		bottom := min(f.centre.Y+out+leaderLength+p.line/2, f.body.Y1-p.line/2)
		slices.SortStableFunc(list, func(a, b callout) int { return cmp.Compare(b.sector.A1-b.sector.A0, a.sector.A1-a.sector.A0) })
		kept := min(len(list), mostCallouts, max(int((bottom-top)/p.line)+1, 0))
		lost := slices.Clone(list[kept:])
		list = list[:kept]
		for j := range list {
			list[j].y = f.around(out+leaderLength, list[j].angle()).Y
		}
		slices.SortStableFunc(list, func(a, b callout) int { return cmp.Compare(a.y, b.y) })
		spreadOut(list, p.line, top, bottom)
		for j := range list {
			if !p.writeCallout(f, &list[j], side, &leaders) {
				lost = append(lost, list[j])
			}
		}
		for _, c := range lost {
			if label, value := p.words(f, c.Item); label != "" {
				p.stray(c.Item, joined(label, value))
			}
		}
	}
	if len(leaders.Verbs) > 0 {
		p.sheet.add(display.Item{Paint: display.Paint{Stroke: blend(p.faint, p.muted, 0.5), Width: 1}, Path: &leaders})
	}
}

func (p *painter) writeCallout(f *frame, c *callout, side float64, leaders *display.Path) bool {
	out := f.radius + p.bandsDepth(f) + leaderLength
	// A label near the top or the bottom must clear the circle with its corner.
	for _, shift := range []float64{0, 1, -1, 2, -2} {
		dy := c.y + shift*p.line - f.centre.Y
		inner := max(math.Abs(dy)-p.line/4, 0)
		end := display.Point{X: f.centre.X + side*max(math.Sqrt(max(out*out-inner*inner, 0)), labelGap), Y: f.centre.Y + dy}
		room := lo.Ternary(side > 0, f.body.X1-end.X, end.X-f.body.X0) - labelGap
		label, value := p.words(f, c.Item)
		c.text = oneLine(p.face, joined(label, value), room+2)
		if c.text.whole != "" && label != "" && value != "" {
			// The value is kept whole, and the label gives way.
			if short := shorten(p.face, clipped(label), room-p.face.Width(": "+value), false); short != "" {
				c.text = newBlock(p.face, joined(short, value))
				c.text.whole = joined(label, value)
			}
		}
		if c.text.whole != "" && room < 3*p.face.Size || !p.sheet.write(&c.text, beyond(end, side, 0, labelGap-1), grown(f.body, 2), pen{color: p.ink}) {
			continue
		}
		// The line winds round the circle, so that it never cuts across it.
		from := c.sector.At(c.sector.R1+1, c.angle())
		leaders.MoveTo(from.X, from.Y)
		r0, r1 := out-leaderLength+3, math.Hypot(end.X-f.centre.X, dy)
		turn := math.Remainder(math.Atan2(-dy, end.X-f.centre.X)-c.angle(), 2*math.Pi)
		steps := math.Ceil(math.Abs(turn)/0.06 + 1e-9)
		for k := 0.0; k <= steps; k++ {
			q := f.around(r0+(r1-r0)*k/steps, c.angle()+turn*k/steps)
			leaders.LineTo(q.X, q.Y)
		}
		return true
	}
	return false
}

// spreadOut moves labels, which are in order, as little as keeps them a pitch
// apart and between top and bottom. Those that crowd move as one.
func spreadOut(list []callout, pitch, top, bottom float64) {
	type crowd struct {
		count int
		// sum adds up where each member would have the first one stand.
		sum float64
	}
	start := func(c crowd) float64 { return max(min(c.sum/float64(c.count), bottom-float64(c.count-1)*pitch), top) }
	var crowds []crowd
	for _, c := range list {
		next := crowd{1, c.y}
		for len(crowds) > 0 {
			last := crowds[len(crowds)-1]
			if start(last)+float64(last.count)*pitch <= start(next) {
				break
			}
			next = crowd{last.count + next.count, last.sum + next.sum - float64(last.count*next.count)*pitch}
			crowds = crowds[:len(crowds)-1]
		}
		crowds = append(crowds, next)
	}
	for _, c := range crowds {
		for k := range c.count {
			list[k].y = start(c) + float64(k)*pitch
		}
		list = list[c.count:]
	}
}
