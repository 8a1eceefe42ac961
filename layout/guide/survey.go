package guide

import (
	"cmp"
	"math"
	"slices"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// survey is what one pass over a panel's marks finds.
type survey struct {
	marks, dots, texts int
	// crowd is the most dots of any panel that it is compared with.
	crowd int
	// reach is the radius of the largest dot or glyph.
	reach float64
	// drawn says that some mark leaves ink, and worded that some has a label or
	// a value to write beside it.
	drawn, worded bool
	// rings says that not all slices reach from the inside to the outside.
	rings bool
	// petals says that each slot of a rose holds one mark, which so carries the label.
	petals bool
}

// mostPetals is the most marks of a rose that carry their own labels.
const mostPetals = 16

// glyphRadius is the default size of a glyph, in pixels.
const glyphRadius = 16

func (p *painter) takeSurvey(f *frame) {
	var s survey
	for _, run := range f.Runs {
		s.marks += run[1] - run[0]
		for i := run[0]; i < run[1]; i++ {
			it := &p.Items[i]
			s.worded = s.worded || it.Label != "" && !it.Named || it.Node.Values != nil
			switch {
			case it.Missing:
			case it.Shape == visual.Bar:
				s.drawn = s.drawn || it.Base[dimX] != it.End[dimX] && it.Base[dimY] != it.End[dimY]
				s.rings = s.rings || f.Parts && math.Abs(it.End[1-f.Dim]-it.Base[1-f.Dim]) < 0.9
			case it.Shape == visual.Point:
				s.drawn = true
				if it.Node.Line == nil {
					s.dots++
				}
				if it.Size > 0 || it.Extra != nil {
					s.reach = max(s.reach, radiusOf(it, 0)*max(it.More().Aspect, 1))
				}
			default:
				s.drawn = true
				if it.Shape == visual.Text {
					s.texts++
				}
			}
		}
	}
	if s.dots > 0 {
		s.reach = max(s.reach, s.dotRadius())
	}
	if ax := f.Axes[dimX][0]; f.Polar && f.Dim == dimY && f.Axes[dimY][0].Bars() && s.marks <= mostPetals && len(ax.Slots) == s.marks && shown(ax) {
		s.petals = s.drawn
		for _, it := range p.Marks(f.Panel) {
			s.petals = s.petals && it.Shape == visual.Bar && it.Named
		}
		s.worded = s.worded || s.petals
	}
	f.survey = s
}

// dotRadius returns the default size of dots, which is less the more there are.
func (s *survey) dotRadius() float64 {
	switch dots := max(s.dots, s.crowd); {
	case dots <= 100:
		return 4
	case dots <= 2000:
		return 3
	case dots <= 20_000:
		return 2
	}
	return 1.25
}

func radiusOf(it *scene.Item, plain float64) float64 {
	switch {
	case it.Size > 0:
		return float64(it.Size)
	case it.Extra != nil && it.Extra.Glyph != nil:
		return glyphRadius
	}
	return plain
}

// insets returns the room that a Cartesian panel's marks need beyond the ends
// of its scales, were those to span the given rectangle.
func (p *painter) insets(f *frame, plot display.Rect) sides {
	var need sides
	s := &f.survey
	// over makes room for what reaches so many pixels each way from a fraction.
	over := func(d int, at, before, after float64) {
		size := length(plot, d)
		if at = min(max(at, 0), 1); before > at*size {
			need[d][near] = max(need[d][near], (before-at*size)/max(1-at, 0.5))
		}
		if after > (1-at)*size {
			need[d][far] = max(need[d][far], (after-(1-at)*size)/max(at, 0.5))
		}
	}
	for d := range 2 {
		if slices.ContainsFunc(f.Axes[d], (*scene.Axis).Loose) && !f.Axes[d][0].Bars() {
			r := min(s.reach, s.dotRadius()) + 2
			need[d] = [2]float64{r, r}
		}
	}
	if s.marks <= mostLabels && (s.texts > 0 || s.worded || s.reach > s.dotRadius()) || s.reach > 2*s.dotRadius() {
		for _, it := range p.Marks(f.Panel) {
			switch {
			case it.Missing:
			case it.Shape == visual.Text:
				b, at := p.textMark(f, it)
				r := b.box(at).bounds
				over(dimX, it.End[dimX], at.X-r.X0+1, r.X1-at.X+1)
				over(dimY, it.End[dimY], r.Y1-at.Y+1, at.Y-r.Y0+1)
			case it.Shape == visual.Point:
				r := radiusOf(it, 0) + 1
				over(dimX, it.End[dimX], r, r)
				r *= cmp.Or(it.More().Aspect, 1)
				if it.Node.Values != nil && p.roomy(f) {
					r += p.line + 4
				}
				over(dimY, it.End[dimY], radiusOf(it, 0)+1, r)
			case it.Shape == visual.Bar && it.Node.Axis[it.Dim()].Options.Scale != nil:
				// A fixed scale stays where it is, whatever the values.
			case it.Shape == visual.Bar && !it.Node.Stacked && !f.Parts && p.roomy(f):
				words := joined(p.words(f, it))
				if words == "" {
					continue
				}
				d, room := it.Dim(), p.line+2
				if d == dimX {
					room = min(p.face.Width(words), width(plot)/4) + 2*labelGap
				}
				if rises(it) {
					over(d, it.End[d], 0, room)
				} else {
					over(d, it.End[d], room, 0)
				}
			}
		}
	}
	pad := padding(f.Root)
	for d := range 2 {
		for end := range 2 {
			need[d][end] = math.Ceil(min(need[d][end], length(plot, d)/3)) + pad[d][end]
		}
	}
	return need
}

// rises reports whether a bar runs towards the greater fractions of its panel.
func rises(it *scene.Item) bool {
	d := it.Dim()
	if it.End[d] == it.Base[d] {
		return it.Node.Axis[d].To > it.Node.Axis[d].From
	}
	return it.End[d] > it.Base[d]
}
