package scene

import (
	"math"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
)

// finish turns a panel's units into fractions.
func (s *Scene) finish(p *Panel) {
	for d := range 2 {
		to := 1.0
		if s.polish.On && p.Polar && d == visual.X && p.Root.bars[d] && !p.Parts && len(p.Axes[d]) == 1 {
			to = radialSweep
		}
		s.finishAxis(p.Axes[d][0], 0, to)
	}
	if s.err != nil {
		return
	}
	for i, it := range s.Marks(p) {
		s.finishMark(i, it, visual.X)
		s.finishMark(i, it, visual.Y)
	}
	for _, note := range p.Notes {
		if note.Free {
			note.Place = [2]float64{note.At[0].Float(), note.At[1].Float()}
		}
	}
}

func (s *Scene) finishAxis(ax *Axis, from, to float64) {
	if s.fit(ax); s.err != nil {
		return
	}
	ax.From, ax.To = from, to
	if ax.flipped {
		ax.From, ax.To = to, from
	}
	for i := range ax.Slots {
		slot := &ax.Slots[i]
		slot.From, slot.To = ax.clamp(ax.fraction(slot.From)), ax.clamp(ax.fraction(slot.To))
	}
	for _, note := range ax.notes {
		at := ax.Locate(note.At[ax.Dim])
		switch {
		case !ax.Holds(at):
			s.Warnf("note %q is not drawn: %v is not on the %s axis", note.Text, note.At[ax.Dim], ax.name())
		case !note.Set[1-ax.Dim]:
			ax.References = append(ax.References, Reference{at, note.Text})
		case !note.placed[ax.Dim]:
			note.Place[ax.Dim], note.placed[ax.Dim] = at, true
		}
	}
	for i, e := range s.rooms(ax) {
		t := ax.tenants[i]
		if t.axis != nil {
			t.axis.Outer = ax
			s.finishAxis(t.axis, e.lo, e.hi)
		} else {
			t.panel.Lo[ax.Dim], t.panel.Hi[ax.Dim] = e.lo, e.hi
		}
	}
}

// nestGap is what a picture takes from each of two nests that touch, as a share
// of the panel in x and in y. Their axes would else read as one.
var nestGap = [2]float64{0.02, 0.035}

// rooms returns the room of each tenant of the axis.
func (s *Scene) rooms(ax *Axis) []interval {
	rooms := make([]interval, len(ax.tenants))
	type edge struct {
		at   int64
		high bool
	}
	edgeAt := func(f float64, high bool) edge { return edge{int64(math.Round(f * 1e6)), high} }
	ticked := func(t tenant) bool {
		return s.polish.On && t.span != nil && !t.span.Second && t.axis != nil && t.axis.Options.Sides != setting.Hidden
	}
	edges := map[edge]bool{}
	for i, t := range ax.tenants {
		if rooms[i] = s.room(ax, t); ticked(t) {
			edges[edgeAt(rooms[i].lo, false)], edges[edgeAt(rooms[i].hi, true)] = true, true
		}
	}
	for i, t := range ax.tenants {
		if e := &rooms[i]; ticked(t) {
			gap := min(nestGap[ax.Dim], e.size()/8)
			if edges[edgeAt(e.lo, true)] {
				e.lo += gap
			}
			if edges[edgeAt(e.hi, false)] {
				e.hi -= gap
			}
		}
	}
	return rooms
}

// room returns the fractions of the panel that a tenant of the axis has.
func (s *Scene) room(ax *Axis, t tenant) interval {
	switch {
	case t.span == nil:
		return between(ax.clamp(ax.fraction(t.units.lo)), ax.clamp(ax.fraction(t.units.hi)))
	case t.span.Second:
		return between(ax.From, ax.To)
	}
	var ends [2]float64
	for i, v := range []scale.Value{t.span.From, t.span.To} {
		if v.Kind() != scale.Categorical {
			v = v.WithFloat(v.Float() + t.units.lo)
		} else {
			// What is nested in the band of a bar stays within the bar.
			v = v.WithFloat(ax.inset/2 + v.Float()*(1-ax.inset))
		}
		if ends[i] = ax.Locate(v); math.IsNaN(ends[i]) {
			s.failf("nest: %v is not on the %s axis; widen its scale", v, ax.name())
		}
	}
	return between(ax.clamp(ends[0]), ax.clamp(ends[1]))
}

// fraction returns where so many units lie in the panel. What has no place, as
// zero on a log scale, lies at the start.
func (ax *Axis) fraction(units float64) float64 {
	f := ax.Scale.Project(ax.number(units))
	if math.IsNaN(f) {
		f = 0
		if from, to := ax.Scale.Bounds(); math.IsInf(units, 1) != (from.Float() > to.Float()) {
			f = 1
		}
	}
	return ax.From + f*(ax.To-ax.From)
}

func (ax *Axis) clamp(fraction float64) float64 {
	e := between(ax.From, ax.To)
	switch {
	case fraction > e.hi:
		return e.hi
	case fraction >= e.lo:
		return fraction
	}
	return e.lo
}

// Holds reports whether a fraction of the panel is on the axis.
func (ax *Axis) Holds(fraction float64) bool {
	const noise = 1e-9
	e := between(ax.From, ax.To)
	return e.lo-noise <= fraction && fraction <= e.hi+noise
}

func (s *Scene) finishMark(i int, it *Item, d int) {
	ax := it.Node.Axis[d]
	base, end := it.Base[d], it.End[d]
	if it.Shape == visual.Bar || it.Spans(d) {
		it.Base[d], it.End[d] = ax.clamp(ax.fraction(base)), ax.clamp(ax.fraction(end))
		return
	}
	switch at := it.At(d); {
	case at.Kind() == scale.Categorical:
		base, end = ax.Locate(it.To(d)), ax.Locate(at)
		if math.IsNaN(base + end) {
			s.drop(i, "%q is not among the categories of the %s axis", at.Category(), ax.name())
		}
	case base == end:
		end = ax.At(ax.number(end))
		base = end
	default:
		base, end = ax.fraction(base), ax.At(ax.number(end))
	}
	switch {
	case math.IsNaN(base + end):
		s.drop(i, "%v has no place on the %s axis", it.At(d), ax.name())
		base, end = ax.From, ax.From
	case it.Shape == visual.Rect || it.Shape == visual.Band:
		base, end = ax.clamp(base), ax.clamp(end)
	case !ax.Holds(end) && (it.Node.Line == nil || it.Shape != visual.Point):
		s.drop(i, "%v is beyond the %s axis", it.At(d), ax.name())
	}
	it.Base[d], it.End[d] = base, end
}
