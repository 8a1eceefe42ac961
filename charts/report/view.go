package report

import (
	"fmt"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// View is a way to draw a level.
type View string

// The views. Pie and Sunburst show parts of a whole, so they are offered only
// for sums and counts, and not for a level with a negative value.
const (
	Bars     View = "bars"
	Rose     View = "rose"
	Pie      View = "pie"
	Sunburst View = "sunburst"
)

// views is the order of the switch, in which each is one transform from the last.
var views = [...]View{Bars, Rose, Pie, Sunburst}

// refusal tells the reader why l does not offer v. It is empty if it does.
func (r *Report) refusal(l *level, v View) string {
	if v != Pie && v != Sunburst {
		return ""
	}
	const lead = "No pie or sunburst here: "
	if !r.measure.Func.AddsUp() {
		return lead + funcWords[r.measure.Func].many + " do not add up to a whole."
	}
	positive := false
	for m := range l.bars.Marks() {
		if positive = positive || m.Value() > 0; m.Value() < 0 {
			return fmt.Sprintf(lead+"“%s” is negative, and a slice cannot be.", m.Label())
		}
	}
	if !positive {
		return lead + "there is no value above zero to divide."
	}
	return ""
}

// opening returns the view that l is first shown in.
func (r *Report) opening(l *level) View {
	if r.refusal(l, r.options.View) != "" {
		return Bars
	}
	return r.options.View
}

// view returns the chart of l in a view that it offers.
func (r *Report) view(l *level, v View) chart {
	if v == Bars {
		return withValues(l, l.bars)
	}
	upright := l.bars.Rectangular()
	if isHorizontal(upright) {
		upright = upright.Reorient()
	}
	// The library's circles run counterclockwise from the right. These run as a
	// clock does, which is the way that a row of bars bends without crossing.
	round := upright.Reverse().Circular()
	switch v {
	case Rose:
		// With radii in proportion, a few large values leave the rest as specks.
		round = round.EqualArea()
	case Pie:
		round = round.Reorient().ShowShares()
	case Sunburst:
		round = round.Reorient()
		whole := lo.SumBy(slices.Collect(round.Marks()), func(m bar) float64 { return lo.Ternary(m.Value() > 0, m.Value(), 0) })
		round = round.Bind(func(m bar) chart { return r.rings(m, whole, sunburstRings) }).Donut(sunburstHole)
	}
	return round.RotLeft()
}

// withValues writes the values by the marks of c, a view of l, unless the user's
// transform has seen to that.
func withValues(l *level, c chart) chart {
	if _, chosen := vis.Get[setting.Values](charts.Tree(l.bars)); chosen {
		return c
	}
	return c.ShowValues(l.format)
}

func isHorizontal(c chart) bool {
	for m := range c.Marks() {
		return m.Orientation() == mark.Horizontal
	}
	return false
}

const (
	sunburstRings = 3
	sunburstHole  = 0.2
	// A slice below this share of the turn is too thin to divide.
	thinnestDivided = 0.002
)

// rings returns the slice m with its children around it, so many rings in all.
// An Other stays whole, since its children belong to its own ring.
func (r *Report) rings(m bar, whole float64, count int) chart {
	n := m.Data.get()
	if count == 1 || n.level == nil || n.isOther() || !r.measure.divides(n) || !(m.Value() > thinnestDivided*whole) {
		return charts.Of(m)
	}
	parts := lo.Filter(n.level.rows, func(c *node, _ int) bool { return c.value/n.value > 0 })
	slices.Reverse(parts)
	ring := lo.Map(parts, func(c *node, _ int) chart {
		part := mark.Bar(Node{c}, m.Value()*c.value/n.value).Reorient().WithLabel(c.name)
		if m.Color() != nil {
			part = part.WithColor(mix(m.Color(), r.options.Theme.Background, 0.3))
		}
		return r.rings(part, whole, count-1)
	})
	return charts.Column(charts.Row(ring...), charts.Of(m))
}
