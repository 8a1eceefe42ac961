package plot

import (
	"slices"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

// panel draws one facet, or the whole of a plot that has none. An axis gets a
// fixed list of categories only where it needs one, since that list would
// outlast Sort and Filter.
func (e *encoding[D]) panel(p Part[D], g Graphic[D], shared [2]bool) (c charts.Chart[D]) {
	if len(p.Rows) == 0 {
		return e.spec.withAxes(c)
	}
	c = g(p)
	for dim, b := range [2]*bound[D]{e.x, e.y} {
		if b == nil || !b.isPlain() {
			continue
		}
		slots := p.split.slots.Load()
		inSlots := slots != nil && slots.splitsLike(b.Field)
		if !inSlots && !b.isCategory() {
			continue
		}
		drawn := b.drawnKeys(c, dim, inSlots)
		wanted := b.keys().present
		if !shared[dim] {
			ranks := b.keys().byName
			wanted = slices.SortedFunc(slices.Values(drawn), func(x, y string) int { return ranks[x] - ranks[y] })
		}
		// Bars are in order already, or else in one that the graphic chose.
		if len(drawn) > 0 && (len(drawn) < len(wanted) || !inSlots && !slices.Equal(drawn, wanted)) {
			c = setAxis(c, dim, axis.Scale(scale.Categories(wanted...)))
		}
	}
	return e.spec.withAxes(c)
}

// drawnKeys returns the keys of b at which c has marks in one dimension, in
// order of appearance. It returns none if the graphic has categories of its own.
func (b *bound[D]) drawnKeys(c charts.Chart[D], dim int, inSlots bool) (drawn []string) {
	seen, known := map[string]bool{}, b.keys().byName
	for m := range c.Marks() {
		p := params(&m.Look)
		name := p.At(dim).Category()
		if p.Shape == visual.Bar {
			if !inSlots || p.Dim() == dim {
				return nil
			}
			name = b.key(m.Data)
		}
		if name == "" || seen[name] {
			continue
		}
		if _, ok := known[name]; !ok {
			return nil
		}
		seen[name], drawn = true, append(drawn, name)
	}
	return drawn
}

// withAxes gives the chart of one panel its axes and coordinates.
func (s Spec[D]) withAxes(c charts.Chart[D]) charts.Chart[D] {
	x, y := s.position[visual.X], s.position[visual.Y]
	for dim, p := range s.position {
		if p.field.name != "" {
			c = setAxis(c, dim, axis.Title(p.field.name))
		}
		if len(p.options) > 0 {
			c = setAxis(c, dim, p.options...)
		}
	}
	switch {
	case x.polar && !y.field.isSet():
		return c.Circular()
	case x.polar || y.polar:
		return c.Polar()
	}
	return c
}

func setAxis[D any](c charts.Chart[D], dim int, opts ...axis.Option) charts.Chart[D] {
	if dim == visual.X {
		return c.XAxis(opts...)
	}
	return c.YAxis(opts...)
}
