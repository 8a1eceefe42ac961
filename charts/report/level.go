package report

import (
	"cmp"
	"fmt"
	"image/color"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

type (
	chart = charts.Chart[Node]
	bar   = mark.Mark[Node]
)

// level is a node with the chart of its children.
type level struct {
	node *node
	// bars is that chart after the user's transform.
	bars chart
	// format writes the values by the bars. It is nil if the transform has
	// changed them, since they may then be in another unit.
	format scale.Format
	// rows are all the children, those that the chart shows first and in its order.
	rows []*node
}

// newLevel drills the mark of n into its children.
func newLevel(n *node, p painter, o Options, format scale.Format) (*level, error) {
	bars := charts.Of(mark.Bar(Node{n}, n.value).Reorient()).Drill(func(m bar) chart {
		return charts.Row(lo.Map(m.Data.Children(), func(c Node, i int) chart {
			return charts.Of(mark.Bar(c, c.Value()).WithLabel(c.Name()).WithColor(p.color(c.n, i)))
		})...)
	}).Theme(o.Theme).NoLegend()
	if o.Transform != nil {
		bars = o.Transform(bars)
	}
	if err := bars.Err(); err != nil {
		return nil, fmt.Errorf("report: %s: %w", n.place(), err)
	}
	var shown []*node
	for m := range bars.Marks() {
		c := m.Data.get()
		if c.parent == n {
			shown = append(shown, c)
		}
		if m.Data.n != nil && cmp.Compare(m.Value(), c.value) != 0 {
			format = nil
		}
	}
	if format != nil && o.Format != nil {
		bars = bars.ValueAxis(axis.Format(o.Format))
	}
	return &level{node: n, bars: bars, format: format, rows: lo.Uniq(append(shown, n.children...))}, nil
}

// painter colours the marks of all levels.
type painter struct {
	theme  guide.Theme
	colors []color.NRGBA
	// byName holds, for each depth with few names, the colour of each. So "Female"
	// has one colour under every class, wherever it ranks.
	byName map[int]map[string]int
}

func newPainter(nodes []*node, t guide.Theme) painter {
	p := painter{theme: t, byName: map[int]map[string]int{}}
	for i := range t.Palette.Len() {
		p.colors = append(p.colors, t.Palette.Nth(i))
	}
	// Grey is for Other, unless the palette has nothing else.
	if hues := lo.Reject(p.colors, func(c color.NRGBA, _ int) bool { return max(c.R, c.G, c.B)-min(c.R, c.G, c.B) < 24 }); len(hues) > 0 {
		p.colors = hues
	}
	for _, n := range nodes {
		if n.isOther() {
			continue
		}
		if p.byName[n.depth] == nil {
			p.byName[n.depth] = map[string]int{}
		}
		names := p.byName[n.depth]
		if _, seen := names[n.name]; !seen && len(names) <= len(p.colors) {
			names[n.name] = len(names)
		}
	}
	return p
}

// color returns the colour of n, which is the ith child of its level.
func (p painter) color(n *node, i int) color.Color {
	if n.isOther() {
		return p.theme.Muted
	}
	if names := p.byName[n.depth]; len(names) <= len(p.colors) {
		i = names[n.name]
	}
	// When the palette has run out it comes again paler, and then deeper. Each
	// round starts further in, since the default palette has a pale blue already.
	round := i / len(p.colors)
	c := p.colors[(i+2*round)%len(p.colors)]
	switch round % 3 {
	case 1:
		return mix(c, p.theme.Background, 0.45)
	case 2:
		return mix(c, p.theme.Ink, 0.35)
	}
	return c
}

// mix returns the colour that lies the fraction t from a to b.
func mix(a, b color.Color, t float64) color.NRGBA { return scale.NewPalette(a, b).At(t) }
