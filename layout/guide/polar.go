package guide

import (
	"image/color"
	"math"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// rim is what stands around a polar panel.
type rim struct {
	// bands are levels of labels that follow the circle, the innermost first.
	bands [][]*scene.Slot
	// labels stand level outside the bands.
	labels []rimLabel
	// groups are the outermost groups, whose arcs lie outside the bands.
	groups []*scene.Slot
	// spokes and rings hold the ticks of the axes in x and in y.
	spokes, rings []polarTicks
	// depth is the room that all this takes over the circle.
	depth float64
}

type rimLabel struct {
	at    float64
	text  block
	color color.NRGBA
}

type polarTicks struct {
	*scene.Axis
	ticks []tick
}

// ticked reports whether a polar axis shows its values. Those of a pie do only
// when asked to, since the slices say it all.
func ticked(ax *scene.Axis) bool {
	return shown(ax) && ax.Measures && (!ax.Panel.Parts || ax.Options.Sides != setting.DefaultSide)
}

// fitCircles finds the radii of polar panels. Those in cells of one size get the
// same radius, so that they can be compared.
func (p *painter) fitCircles(leaves []*frame) {
	least := map[[2]int]float64{}
	size := func(f *frame) [2]int { return [2]int{int(width(f.body) + 0.5), int(height(f.body) + 0.5)} }
	for _, f := range leaves {
		if f.Polar {
			p.fitCircle(f)
			if r, ok := least[size(f)]; !ok || f.radius < r {
				least[size(f)] = f.radius
			}
		}
	}
	line(leaves, func(f *frame) (key, *float64) { return key{int(f.cell.Y0), f.Polar}, &f.rim.depth })
	for _, f := range leaves {
		if !f.Polar {
			continue
		}
		f.radius = least[size(f)]
		f.data = grown(spanning(f.centre, f.centre), f.radius)
		for _, ax := range f.Axes[dimY] {
			if pixels := math.Abs(f.distance(ax.To) - f.distance(ax.From)); ticked(ax) && p.roomy(f) {
				count := min(int(pixels/(3.5*p.face.Size))+1, 6)
				f.rim.rings = append(f.rim.rings, polarTicks{ax, p.chooseTicks(ax, count, pixels, f.radius, false)})
			}
		}
	}
}

func (p *painter) fitCircle(f *frame) {
	f.plot = within(f.body, padding(f.Root), 1)
	f.centre = middle(f.plot)
	full := min(width(f.plot), height(f.plot)) / 2
	if !f.Parts {
		full -= min(f.survey.reach+1, full/3)
	}
	f.radius = full
	if !p.roomy(f) {
		return
	}
	p.planRim(f, full)
	// leave makes room for text that reaches so far from the circle each way.
	leave := func(sideways, up float64) {
		bands := p.bandsDepth(f)
		f.rim.depth = max(f.rim.depth, up+bands)
		f.radius = max(min(f.radius, full-bands, width(f.plot)/2-sideways-bands, height(f.plot)/2-up-bands), 0.4*full)
	}
	leave(0, 0)
	for i := range f.rim.labels {
		l := &f.rim.labels[i]
		sin, cos := math.Sincos(f.angle(l.at))
		// Only the part of the radius that points sideways competes with the text.
		half := width(f.plot) / 2
		leave(half-(half-l.text.width)/max(math.Abs(cos), 0.01)+axisGap, lo.Ternary(math.Abs(sin) > 0.5, l.text.height()+axisGap, 0))
	}
	// A smaller circle holds fewer labels, which may then need more room.
	for range 3 {
		before, widest := f.radius, p.widestCallouts(f)
		if widest == [2]float64{} {
			break
		}
		for end, w := range widest {
			widest[end] = lo.Ternary(w > 0, w+leaderLength+labelGap, 0)
		}
		if len(f.rim.labels) > 0 || f.Parent != nil {
			widest = [2]float64{max(widest[near], widest[far]), max(widest[near], widest[far])}
		}
		leave((widest[near]+widest[far])/2, p.line+leaderLength)
		// The circle leaves the middle only as far as the labels push it.
		reach := f.radius + p.bandsDepth(f)
		f.centre.X = max(min(middle(f.plot).X, f.plot.X1-widest[far]-reach), f.plot.X0+widest[near]+reach)
		if widest[near] == widest[far] || width(f.plot) < 2*reach+widest[near]+widest[far]-1 {
			f.centre.X = middle(f.plot).X
		}
		if f.radius == before {
			break
		}
	}
}

func (p *painter) bandsDepth(f *frame) float64 {
	depth := float64(len(f.rim.bands)) * (p.line + labelGap)
	if len(f.rim.groups) > 0 {
		depth += labelGap + 1
	}
	return depth
}

func (p *painter) planRim(f *frame, radius float64) {
	r := &f.rim
	widest := max(width(f.plot)/2-0.6*radius-axisGap, 3*p.face.Size)
	for _, ax := range f.Axes[dimX] {
		if ticked(ax) {
			pixels := 2 * math.Pi * radius * math.Abs(ax.To-ax.From)
			ticks := p.chooseTicks(ax, min(int(pixels/(9*p.face.Size))+1, 10), pixels, widest, true)
			r.spokes = append(r.spokes, polarTicks{ax, ticks})
			for _, t := range ticks {
				r.labels = append(r.labels, rimLabel{ax.At(t.value), t.label, p.faint})
			}
		}
		if len(ax.Slots) == 0 || !shown(ax) || f.survey.petals {
			continue
		}
		levels := slotLevels(ax)
		if len(levels) == 0 {
			continue
		}
		outer := levels[len(levels)-1]
		levels = levels[:len(levels)-1]
		r.bands = append(r.bands, levels[max(len(levels)-int(radius/(4*p.line)), 0):]...)
		face := p.face
		if face.Bold = outer[0].Level > 0 || f.Parts || len(f.Axes[dimX]) > 1 && ax.Outer == nil; face.Bold {
			r.groups = append(r.groups, outer...)
		}
		_, mean := pitches(outer, 2*math.Pi*radius)
		for _, s := range thinned(outer, mean, 1.6*p.line) {
			r.labels = append(r.labels, rimLabel{centreOf(s), wrapped(face, s.Label, min(widest, 12*p.face.Size), 2), p.ink})
		}
	}
}

func (p *painter) writeRim(f *frame) {
	r, out := &f.rim, f.radius+labelGap
	room := grown(f.body, 4)
	var arcs display.Path
	arc := func(s *scene.Slot, radius float64) {
		from, to := f.angle(min(s.From, s.To))+2/radius, f.angle(max(s.From, s.To))-2/radius
		if q := f.around(radius, from); from < to && covers(room, grown(spanning(f.centre, f.centre), radius)) {
			arcs.MoveTo(q.X, q.Y)
			arcs.AppendArc(f.centre.X, f.centre.Y, radius, from, to)
		}
	}
	for _, band := range r.bands {
		for _, s := range band {
			if s.Level > 0 || f.Parts {
				arc(s, out-1)
			}
			angle := f.angle(centreOf(s))
			if along := min(2*math.Pi*out*math.Abs(s.To-s.From)-labelGap, out/2); along >= p.face.Size {
				text := oneLine(p.face, s.Label, along)
				at := spot{Point: f.around(out+p.line/2+1, angle), anchor: display.Middle, angle: upright(angle + math.Pi/2)}
				p.sheet.write(&text, at, room, pen{color: p.ink})
			}
		}
		out += p.line + labelGap
	}
	for _, s := range r.groups {
		arc(s, out)
	}
	if len(arcs.Verbs) > 0 {
		p.sheet.add(display.Item{Paint: display.Paint{Stroke: p.muted, Width: 1.25}, Path: new(arcs)})
	}
	out = f.radius + p.bandsDepth(f)
	for i := range r.labels {
		l := &r.labels[i]
		sin, cos := math.Sincos(f.angle(l.at))
		p.sheet.write(&l.text, beyond(f.around(out, f.angle(l.at)), cos, -sin, axisGap-1), room, pen{color: l.color})
	}
}
