package guide

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/flat"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
	"github.com/origami-charts/origami/scale"
)

// mostTips is the most marks of a picture that has tooltips.
const mostTips = 1000

// runKind is the shape of the marks in a run.
type runKind uint8

const (
	noRun runKind = iota
	rectRun
	dotRun
	sectorRun
)

// run gathers neighbouring marks of one shape into one item.
type run struct {
	kind runKind
	// edged marks are parted from each other by a line in the ground's colour.
	edged bool
	item  display.Item
	count int
	// The shapes of one panel share their memory; a run takes them from the front.
	rects   []display.Rect
	dots    []display.Dot
	sectors []display.Sector
}

// join adds the ith mark to the run, or starts another. The caller then adds
// its shape.
func (p *painter) join(kind runKind, edged bool, i int, fill color.NRGBA) {
	r := &p.run
	if r.kind != kind || r.edged != edged {
		p.flush()
		r.kind, r.edged, r.item.Fill = kind, edged, fill
	}
	if r.item.Fills == nil && fill != r.item.Fill {
		r.item.Fills = slices.Repeat([]color.NRGBA{r.item.Fill}, r.count)
	}
	if r.item.Fills != nil {
		r.item.Fills = append(r.item.Fills, fill)
	}
	r.count++
	if p.keyed || len(p.Items) <= mostTips {
		p.identify(&r.item, i)
	}
}

// identify gives an item's next shape the tooltip and the key of the ith mark.
func (p *painter) identify(item *display.Item, i int) {
	if len(p.Items) <= mostTips {
		item.Tips = append(item.Tips, p.tooltip(&p.Items[i]))
	}
	if p.keyed {
		item.Keys = append(item.Keys, i)
	}
}

func (p *painter) flush() {
	r := &p.run
	if r.count == 0 {
		return
	}
	switch r.kind {
	case rectRun:
		r.item.Rects, r.rects = slices.Clip(r.rects), r.rects[len(r.rects):]
	case dotRun:
		r.item.Dots, r.dots = slices.Clip(r.dots), r.dots[len(r.dots):]
	case sectorRun:
		r.item.Sectors, r.sectors = slices.Clip(r.sectors), r.sectors[len(r.sectors):]
	}
	if r.edged {
		r.item.Stroke, r.item.Width = p.ground, 1
		if r.kind == dotRun || r.count > 24 {
			r.item.Width = 0.6
		}
	}
	p.add(r.item)
	r.kind, r.item, r.count = noRun, display.Item{}, 0
}

// mostEdged is the most marks of a panel that get edges, which cost time and
// would leave little of smaller marks.
const mostEdged = 2000

func (p *painter) paintMarks(f *frame) {
	s := &f.survey
	p.run.dots = slices.Grow(p.run.dots, s.dots)
	for _, span := range f.Runs {
		for i := span[0]; i < span[1]; i++ {
			it := &p.Items[i]
			switch {
			case it.Shape == visual.Point && it.Node.Line != nil:
				i = p.paintLine(f, i, span[1]) - 1
			case it.Missing, it.Shape == visual.Text:
			case it.Shape == visual.Point:
				p.paintPoint(f, i, s.dotRadius())
			case it.Shape == visual.Rule:
				p.paintRule(f, i)
			case it.Base[dimX] == it.End[dimX] || it.Base[dimY] == it.End[dimY]:
			default:
				p.paintBox(f, i, span[1]-i)
			}
		}
	}
	p.flush()
}

// paintBox draws a bar, rectangle or band, after which at most left more follow.
func (p *painter) paintBox(f *frame, i, left int) {
	it, r := &p.Items[i], &p.run
	own := p.colorOf(it)
	fill, glyph := own, it.More().Glyph
	if glyph != nil {
		fill = blend(own, p.ground, 0.82)
	}
	if f.Polar {
		s := f.sector(it.Base, it.End)
		edged := f.survey.marks <= mostEdged && (s.A1-s.A0)*s.R1 >= 3 && s.R1-s.R0 >= 3 && it.Shape != visual.Band &&
			(!s.Whole() || f.survey.rings) && f.radius >= 12
		p.join(sectorRun, edged, i, fill)
		if cap(r.sectors) == 0 {
			r.sectors = make([]display.Sector, 0, left)
		}
		r.sectors = append(r.sectors, s)
	} else {
		p.join(rectRun, false, i, fill)
		if cap(r.rects) == 0 {
			r.rects = make([]display.Rect, 0, left)
		}
		rect := p.rectOf(f, it)
		if it.Node.Stacked && left > 1 && !f.Parts {
			p.part(&rect, it, &p.Items[i+1])
		}
		r.rects = append(r.rects, rect)
	}
	if glyph != nil {
		room := f.room(it.Base, it.End)
		air := min(width(room), height(room)) / 20
		p.paintGlyph(i, shrunk(room, air, air), own)
	}
}

// part takes a pixel off the end of a segment where only its label would tell it
// from the next, as after a drill-down.
func (p *painter) part(r *display.Rect, it, next *scene.Item) {
	d := it.Dim()
	if it.Label == next.Label || it.Node != next.Node || it.End[d] != next.Base[d] || length(*r, d) < 4 || p.colorOf(it) != p.colorOf(next) {
		return
	}
	switch up := rises(it); {
	case d == dimX && up:
		r.X1--
	case d == dimX:
		r.X0++
	case up:
		r.Y0++
	default:
		r.Y1--
	}
}

// rectOf returns the rectangle of a mark, on whole pixels where that keeps its
// edges sharp, and leaves no pale seam between neighbours, at no cost to its size.
func (p *painter) rectOf(f *frame, it *scene.Item) display.Rect {
	r := f.rect(it.Base, it.End)
	d := it.Dim()
	ends := [2][2]*float64{{&r.X0, &r.X1}, {&r.Y0, &r.Y1}}
	thickness := *ends[1-d][1] - *ends[1-d][0]
	if thickness < 1 && !it.Node.Stacked {
		return r
	}
	snap := func(d int, keep bool) {
		lo, hi := math.Round(*ends[d][0]), math.Round(*ends[d][1])
		if lo < hi || !keep {
			*ends[d][0], *ends[d][1] = lo, hi
		}
	}
	snap(d, !it.Node.Stacked)
	if thickness >= 6 || thickness >= 1 && !it.Node.Axis[1-d].Gapped() {
		snap(1-d, true)
	}
	// Parts, tiles and bins that touch are parted by a pixel.
	var parted [2]bool
	switch {
	case f.Parts && it.Shape == visual.Bar:
		parted = [2]bool{true, true}
	case it.Shape == visual.Rect && it.Value.Kind() == scale.Categorical:
		parted[d], parted[1-d] = true, it.Cross.Kind() == scale.Categorical
	case it.Shape == visual.Rect && it.More().Value == it.Value.WithFloat(0):
		parted[1-d] = true
	}
	if parted[dimX] && width(r) >= 4 && r.X1 < f.data.X1 {
		r.X1--
	}
	if parted[dimY] && height(r) >= 4 && r.Y0 > f.data.Y0 {
		r.Y0++
	}
	return r
}

func (p *painter) paintPoint(f *frame, i int, plain float64) {
	it := &p.Items[i]
	at, r, fill := f.point(it.End), radiusOf(it, plain), p.colorOf(it)
	if e := it.Extra; e != nil && (e.Glyph != nil || e.Aspect != 0) {
		ry := r * cmp.Or(e.Aspect, 1)
		if e.Glyph != nil {
			p.paintGlyph(i, display.Rect{X0: at.X - r, X1: at.X + r, Y0: at.Y - ry, Y1: at.Y + ry}, fill)
			return
		}
		var circle display.Path
		circle.AppendSector(display.Sector{R1: 1, A1: 2 * math.Pi})
		p.addShape(display.Item{Paint: display.Paint{Fill: fill}, Path: circle.Mapped(display.Matrix{r, 0, 0, ry, at.X, at.Y})}, i)
		return
	}
	// In a cramped panel a dot gives way to the edge of the picture.
	if page := &p.page; r <= glyphRadius && (at.X < r || at.Y < r || at.X > page.Width-r || at.Y > page.Height-r) {
		r = max(min(at.X, at.Y, page.Width-at.X, page.Height-at.Y), 0)
	}
	// Bubbles hide each other, unless they are a little translucent.
	if f.survey.reach > 6 && it.Node.Line == nil && it.Fade == 0 && f.survey.dots > 1 {
		fill = fade(fill, 0.8)
	}
	p.join(dotRun, f.survey.dots <= mostEdged && f.survey.dots > 1 && r >= 2.5 && fill.A > 0xa0, i, fill)
	p.run.dots = append(p.run.dots, display.Dot{X: at.X, Y: at.Y, R: r})
}

// addShape adds an item that is one shape, for the ith mark.
func (p *painter) addShape(item display.Item, i int) {
	p.flush()
	p.identify(&item, i)
	p.add(item)
}

func (p *painter) paintGlyph(i int, room display.Rect, fill color.NRGBA) {
	if p.err != nil || !(width(room) > 0 && height(room) > 0) {
		return
	}
	items, err := flat.Fit(diagram.Of(p.Items[i].Extra.Glyph), room, fill)
	if err != nil {
		p.err = fmt.Errorf("the glyph of mark %d: %w", i+1, err)
	}
	p.flush()
	p.page.Items = append(p.page.Items, items...)
}

func (p *painter) paintRule(f *frame, i int) {
	it := &p.Items[i]
	d, path := it.Dim(), new(display.Path)
	f.trace(path, d, it.End[d], it.Base[1-d], it.End[1-d])
	if len(path.Verbs) > 0 {
		p.addShape(display.Item{Paint: strokeOf(it, p.colorOf(it), 1.5), Path: path}, i)
	}
}

func strokeOf(it *scene.Item, c color.NRGBA, plain float64) display.Paint {
	if s := it.Node.Stroke; s != nil {
		return display.Paint{Stroke: c, Width: s.Width, Dash: s.Dash}
	}
	return display.Paint{Stroke: c, Width: plain}
}
