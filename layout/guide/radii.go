package guide

import (
	"math"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// writeRadii writes the ticks and the categories that lie along the radius.
func (p *painter) writeRadii(f *frame) {
	for _, rings := range f.rim.rings {
		x := p.clearestSpoke(f, rings.Across())
		ticks := slices.DeleteFunc(slices.Clone(rings.ticks), func(t tick) bool { return f.distance(rings.At(t.value)) <= p.face.Size })
		covered := f.distance(p.hiddenAlong(f, x)) + p.face.Size/2
		if free := slices.DeleteFunc(slices.Clone(ticks), func(t tick) bool { return f.distance(rings.At(t.value)) < covered }); len(free) >= 2 {
			ticks = free
		}
		for i := len(ticks) - 1; i >= 0 && f.survey.drawn; i-- {
			text := newBlock(p.scaled(0.9, false), ticks[i].label.first)
			p.sheet.write(&text, centred(f.point([2]float64{x, rings.At(ticks[i].value)})), grown(f.body, 6), p.backed(p.faint))
		}
	}
	for _, ax := range f.Axes[dimY] {
		if len(ax.Slots) == 0 || !shown(ax) || !p.roomy(f) {
			continue
		}
		// Radial bars leave a quarter free. One of its edges is upright, and the
		// labels stand along that.
		across, x := ax.Across(), 0.25+float64(f.Start)/4
		side, with := 0.0, p.backed(p.ink)
		if across.Outer == nil && math.Abs(across.To-across.From) < 0.8 {
			x, with = lo.Ternary(f.Start%2 == 0, 0.75, 0), pen{color: p.ink}
			side = math.Copysign(1, math.Cos(f.angle(0.875)))
		}
		for level, slots := range slotLevels(ax) {
			_, mean := pitches(slots, f.radius*(1-f.Hole))
			face := p.face
			face.Bold = level > 0
			for _, s := range thinned(slots, mean, p.face.Size+0.5) {
				text := oneLine(face, s.Label, 0.9*f.radius)
				at := f.point([2]float64{x, centreOf(s)})
				for gap := axisGap + 0.0; gap < f.radius; gap += f.radius / 8 {
					if p.sheet.write(&text, beyond(at, side, 0, gap), f.body, with) || level == 0 {
						break
					}
				}
			}
		}
	}
}

// hiddenAlong returns the y up to which bars lie on a spoke or close by it.
func (p *painter) hiddenAlong(f *frame, x float64) (y float64) {
	for _, it := range p.Marks(f.Panel) {
		mid, half := (it.Base[dimX]+it.End[dimX])/2, math.Abs(it.End[dimX]-it.Base[dimX])/2
		if it.Shape == visual.Bar && math.Abs(math.Remainder(mid-x, 1)) <= half+0.02 {
			y = max(y, it.End[dimY])
		}
	}
	return y
}

// clearestSpoke returns the x along which labels hide the least of the marks.
func (p *painter) clearestSpoke(f *frame, across *scene.Axis) float64 {
	from, to := min(across.From, across.To), max(across.From, across.To)
	if to-from < 1 {
		return from
	}
	top := 0.25 + float64(f.Start)/4
	if f.survey.marks > mostLabels {
		return top
	}
	best, least := top, math.Inf(1)
	consider := func(x float64) {
		away := func(at float64) float64 { return math.Abs(math.Remainder(at-x, 1)) }
		// Near the top, level labels stand furthest apart.
		cost := 0.3 * away(top)
		hidden := p.hiddenAlong(f, x)
		for _, l := range f.rim.labels {
			if away(l.at) < 0.02 {
				hidden++
				break
			}
		}
		if cost += hidden; cost < least {
			best, least = x, cost
		}
	}
	if len(across.Slots) == 0 || len(across.Slots) > 64 {
		for x := range 24 {
			consider((float64(x) + 0.5) / 24)
		}
		return best
	}
	for _, s := range across.Slots {
		consider(s.From)
	}
	return best
}

func (p *painter) paintPolarGrid(f *frame) {
	var grid, baselines display.Path
	for d, all := range [][]polarTicks{f.rim.spokes, f.rim.rings} {
		for _, a := range all {
			for _, t := range a.ticks {
				switch at := a.At(t.value); {
				case t.value.Float() == 0 && a.Bars() && (d == dimX || at > 0):
					f.trace(&baselines, d, at, a.Across().From, a.Across().To)
				case gridded(a.Axis):
					f.trace(&grid, d, at, a.Across().From, a.Across().To)
				}
			}
			if n := len(a.ticks); d == dimY && gridded(a.Axis) && n > 0 && math.Abs(a.At(a.ticks[n-1].value)-a.To) > 1e-6 {
				f.trace(&grid, d, a.To, a.Across().From, a.Across().To)
			}
		}
	}
	for d, axes := range f.Axes {
		for _, ax := range axes {
			if !shown(ax) || ax.Options.Grid == setting.Off || f.Parts || len(ax.Slots) > 64 || !p.roomy(f) {
				continue
			}
			// Spokes run between petals and through the corners of a radar chart.
			// Rings lead from radial bars to their labels.
			for _, s := range ax.Slots {
				at := lo.Ternary(d == dimX && ax.Across().Bars() && !hasLines(f.Panel), s.From, centreOf(&s))
				if s.Level == 0 {
					f.trace(&grid, d, at, ax.Across().From, ax.Across().To)
				}
			}
		}
	}
	if !f.survey.drawn && len(f.Children) == 0 {
		f.trace(&grid, dimY, 1, 0, 1)
	}
	p.stroke(&grid, p.grid, 1)
	p.stroke(&baselines, p.muted, 1)
}

func hasLines(p *scene.Panel) bool {
	return slices.ContainsFunc(p.Nodes, func(n *scene.Node) bool { return n.Line != nil })
}
