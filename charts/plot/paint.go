package plot

import (
	"slices"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform"
)

// Colour and size are applied to the finished chart, by each mark's Data. So
// they reach the marks of any graphic, and all facets have one scale.

func params(l *mark.Look) *visual.Params { return visual.Open((*visual.Opaque)(l)) }

func hasColor(l mark.Look) bool { return params(&l).Ink != visual.Unset }

// nthColor gives a mark a colour of whichever theme it is drawn in, as
// AutoColor does.
func nthColor[D any](m mark.Mark[D], n int) mark.Mark[D] {
	p := params(&m.Look)
	p.Ink, p.Index = visual.Indexed, uint16(n)
	return m
}

func (e *encoding[D]) paint(c charts.Chart[D]) charts.Chart[D] {
	switch {
	case e.color.isNumber():
		return e.paintRamp(c)
	case e.color != nil:
		return e.paintSeries(c)
	case e.detail != nil:
		// Layers that have no colour would each get their own.
		return c.Map(func(m mark.Mark[D]) mark.Mark[D] {
			if hasColor(m.Look) {
				return m
			}
			return nthColor(m, 0)
		})
	}
	return c
}

func (e *encoding[D]) paintSeries(c charts.Chart[D]) charts.Chart[D] {
	// A legend would repeat what an axis, or the titles of facets, say.
	told := slices.ContainsFunc(e.spec.facets.by[:], e.color.splitsLike) ||
		e.across.isCategory() && e.color.splitsLike(e.across.Field)
	named := false
	c = c.Map(func(m mark.Mark[D]) mark.Mark[D] {
		if hasColor(m.Look) {
			return m
		}
		rank := e.color.rank(m.Data)
		if name := e.color.nameOf(rank); !told && (e.across != nil || m.Label() != name) {
			m, named = m.WithName(name), true
		}
		if p := e.spec.palette; p != nil {
			return m.WithColor(p.Nth(rank))
		}
		return nthColor(m, rank)
	})
	if named && e.color.name != "" {
		return c.LegendTitle(e.color.name)
	}
	return c
}

func (e *encoding[D]) paintRamp(c charts.Chart[D]) charts.Chart[D] {
	ramp, number := transform.Ramp{Title: e.color.name}, e.numbers(e.color)
	if p := e.spec.palette; p != nil {
		ramp.Palette = *p
	}
	painted := c.ColorBy(func(m mark.Mark[D]) float64 { return number(m.Data) }, ramp)
	for m := range c.Marks() {
		if hasColor(m.Look) {
			return charts.Zip(painted, c, func(now, before mark.Mark[D]) mark.Mark[D] {
				if hasColor(before.Look) {
					return before
				}
				return now
			})
		}
	}
	return painted
}

func (e *encoding[D]) resize(c charts.Chart[D]) charts.Chart[D] {
	if e.size == nil {
		return c
	}
	number := e.numbers(e.size)
	return c.SizeBy(func(m mark.Mark[D]) float64 { return number(m.Data) }, e.size.name, e.spec.radius)
}
