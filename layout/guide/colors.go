package guide

import (
	"image/color"
	"math"

	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// series is a name that marks share.
type series struct {
	name string
	// first is its first mark, and slot its place in the palette.
	first, slot int
	// color is that of most of its marks, if votes is above zero.
	color color.NRGBA
	votes int
}

// colors holds what decides the colours that marks leave to the theme.
type colors struct {
	series []series
	byName map[string]int
	// slots takes a layer to its place in the palette, where they differ.
	slots     []int
	plain     color.NRGBA
	selecting bool
	// sliced marks the panels whose parts are all one series, and so are told
	// apart by colour in its place.
	sliced map[*scene.Panel]bool
	// firstTint is where slices start in the palette: after the series, whose legend
	// would else seem to name them.
	firstTint int
	last      int
}

// neutral reports whether a shape is grey by default, as part of the scenery.
func neutral(s visual.Shape) bool { return s == visual.Rule || s == visual.Band || s == visual.Text }

func (p *painter) assignColors() {
	c := &p.colors
	const hasScenery, hasData, hasUnnamed = 1, 2, 4
	// layers[0] is for the marks outside any.
	layers := make([]uint8, 1, 8)
	for i := range p.Items {
		it := &p.Items[i]
		c.selecting = c.selecting || it.Selected
		at := it.Node.Layer + 1
		for len(layers) <= at {
			layers = append(layers, 0)
		}
		switch {
		case it.Series != "":
			layers[at] |= hasData
			c.meet(it.Series, i)
		case neutral(it.Shape):
			layers[at] |= hasScenery
		case it.Ink == visual.Unset:
			layers[at] |= hasData | hasUnnamed
		default:
			layers[at] |= hasData
		}
	}
	taken := map[int]bool{}
	if len(layers) > 1 || len(c.series) > 0 {
		taken[0] = layers[0]&hasUnnamed != 0 && len(p.Panels) == 1
		next := 0
		for _, has := range layers[1:] {
			c.slots = append(c.slots, next)
			taken[next] = taken[next] || has&hasUnnamed != 0
			if has != hasScenery {
				next++
			}
		}
	}
	if len(c.series) > 0 {
		p.assignSeries(taken)
	}
}

func (c *colors) meet(name string, i int) {
	if c.find(name) == nil {
		if c.byName == nil {
			c.byName = map[string]int{}
		}
		c.byName[name] = len(c.series)
		c.series = append(c.series, series{name: name, first: i, slot: -1})
	}
}

func (c *colors) find(name string) *series {
	if c.last < len(c.series) && c.series[c.last].name == name {
		return &c.series[c.last]
	}
	i, ok := c.byName[name]
	if !ok {
		return nil
	}
	c.last = i
	return &c.series[i]
}

// assignSeries gives each series the colour of its layer where that is free,
// which keeps it through sorting and filtering, and else the first free one.
func (p *painter) assignSeries(taken map[int]bool) {
	c := &p.colors
	for i := range c.series {
		s := &c.series[i]
		if layer := p.Items[s.first].Node.Layer; layer >= 0 && !taken[c.slots[layer]] {
			s.slot = c.slots[layer]
			taken[s.slot] = true
		}
	}
	next := 0
	for i := range c.series {
		if s := &c.series[i]; s.slot < 0 {
			for taken[next] {
				next++
			}
			s.slot, taken[next] = next, true
		}
	}
	if most := shades * p.palette.Len(); len(c.series) > most && p.Items[c.series[most].first].Ink != visual.Exact {
		p.Warnf("there are %d series and %d colours, so some look alike; use Top, or facets", len(c.series), most)
	}
	c.sliced = map[*scene.Panel]bool{}
	for _, panel := range p.Panels {
		if panel.Parts && len(panel.Runs) > 0 {
			name, one := p.Items[panel.Runs[0][0]].Series, true
			for _, it := range p.Marks(panel) {
				one = one && it.Series == name
			}
			c.sliced[panel] = one
		}
	}
	for i := range p.Items {
		if it := &p.Items[i]; it.Series != "" && !c.sliced[it.Node.Panel] {
			s, own := c.find(it.Series), p.ownColor(it)
			switch {
			case s.votes == 0:
				s.color, s.votes = own, 1
			case s.color == own:
				s.votes++
			default:
				s.votes--
			}
			if s.votes == 0 {
				s.color = p.muted
			}
			if it.Ink == visual.Unset && len(p.Panels) > 1 {
				c.firstTint = max(c.firstTint, s.slot+1)
			}
		}
	}
}

// nth returns the ith colour for categories. When the palette is used up, it
// comes round lighter, and then darker.
func (p *painter) nth(i int) color.NRGBA {
	c := p.palette.Nth(i)
	switch i / p.palette.Len() % shades {
	case 1:
		return blend(c, p.ground, 0.45)
	case 2:
		return blend(c, p.ink, 0.45)
	}
	return c
}

const shades = 3

// ownColor returns a mark's colour, whatever is selected.
func (p *painter) ownColor(it *scene.Item) color.NRGBA {
	c := p.colors.plain
	switch {
	case it.Ink == visual.Exact:
		c = it.Color
	case it.Ink == visual.Indexed:
		c = p.nth(int(it.Index))
	case it.Ink == visual.Muted:
		c = p.muted
	case it.Series != "" && !p.colors.sliced[it.Node.Panel]:
		c = p.nth(p.colors.find(it.Series).slot)
	case it.Shape == visual.Text:
		c = p.ink
	case it.Shape == visual.Rule:
		c = p.faint
	case it.Shape == visual.Band:
		c = p.muted
	case it.Tint >= 0 && int(it.Tint) == it.Node.Layer:
		c = p.nth(p.colors.slots[it.Tint])
	case it.Tint >= 0:
		c = p.nth(p.colors.firstTint + int(it.Tint))
	}
	if it.Ring > 0 && it.Ink != visual.Exact {
		c = blend(c, p.ground, 0.75*(1-math.Pow(0.7, float64(it.Ring))))
	}
	if it.Shape == visual.Band && c.A == 0xff && it.Fade == 0 {
		return fade(c, 0.25)
	}
	if it.Fade > 0 {
		c = fade(c, float64(1-it.Fade))
	}
	return c
}

// colorOf returns the colour in which a mark is drawn.
func (p *painter) colorOf(it *scene.Item) color.NRGBA {
	c := p.ownColor(it)
	if p.colors.selecting && !it.Selected {
		return blend(c, p.ground, 0.7)
	}
	return c
}
