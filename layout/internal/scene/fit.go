package scene

import (
	"math"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
)

// What a picture adds around few bars, and leaves free of radial bars.
const (
	fewSlots    = 3
	radialSweep = 0.75
)

// fit chooses the scale of an axis from what stands on it.
func (s *Scene) fit(ax *Axis) {
	if ax.fitted {
		return
	}
	ax.fitted = true
	s.settleSlots(ax)
	e := ax.units
	if math.IsInf(e.lo, -1) || math.IsInf(e.hi, 1) || math.IsNaN(e.lo+e.hi) && !e.empty() {
		s.failf("the values along the %s axis add up to more than a float64 holds; divide them first", ax.name())
		return
	}
	ax.Measures = ax.own && (ax.bars || ax.shapes || !ax.slotted) && len(ax.names) == 0 && (ax.sampled || ax.Panel.Root.From == ax.Panel.Root.To && ax.Dim == visual.Y)
	if ax.Measures {
		ax.Scale = s.valueScale(ax)
		// Whitespace between the parts of a whole is no value to read off.
		ax.Measures = !ax.spaced || !ax.Panel.Parts
	} else {
		e = e.orZero()
		e.lo, e.hi = e.lo-ax.margin, e.hi+ax.margin
		if n := ax.root.slots[ax.Dim]; s.polish.On && ax.slotted && n < fewSlots && !ax.Panel.Polar && !ax.Panel.Parts && ax.Outer == nil && len(ax.Panel.Children) == 0 && len(ax.Slots) < fewSlots {
			pad := e.size() * float64(fewSlots-n) / float64(2*n+2)
			e.lo, e.hi = e.lo-pad, e.hi+pad
		}
		if e.lo == e.hi {
			e.hi++
		}
		ax.Scale = scale.Range(ax.number(e.lo), ax.number(e.hi))
	}
	if err := ax.Scale.Err(); err != nil {
		s.failf("the %s axis: %w", ax.name(), err)
	}
}

// number returns so many units as a value of the axis' scale.
func (ax *Axis) number(units float64) scale.Value {
	if ax.sample.Kind() == scale.Categorical {
		return scale.Num(units)
	}
	return ax.sample.WithFloat(units)
}

func (s *Scene) valueScale(ax *Axis) scale.Scale {
	o, p := ax.Options, ax.Panel
	round := o.Round == setting.On
	var sc scale.Scale
	if o.Scale != nil {
		sc = *o.Scale
	} else {
		e := s.domain(ax)
		sc = scale.Range(ax.number(e.lo), ax.number(e.hi))
		// Lines and histograms fill their width, and parts their whole.
		valueAxis := ax.Dim == p.Dim && (ax.bars || !ax.tiled || ax.units.lo == 0) || ax.loose && !ax.tiled && !p.Polar
		round = round || o.Round == setting.Default && s.polish.On && valueAxis && !p.Parts && !ax.slotted && ax.sample.Kind() != scale.Temporal && (ax.Outer == nil || ax.shapes)
	}
	if o.Transform != nil {
		sc = sc.With(*o.Transform)
	}
	if o.Zone != nil {
		sc = sc.Zone(o.Zone)
	}
	// The parts of a whole fill it however small they are.
	if o.Scale == nil && !ax.bars {
		sc = sc.Widen()
	}
	if round {
		sc = sc.Round()
	}
	return sc
}

// domain returns the range of values that the axis must show.
func (s *Scene) domain(ax *Axis) interval {
	e, p := ax.units, ax.Panel
	if ax.log {
		if math.IsInf(ax.least, 1) {
			return interval{1, 10}
		}
		e.lo = ax.least
		if ax.bars {
			// The floor lies below the least bar, so that it still shows.
			e.lo = max(math.Pow(10, math.Ceil(math.Log10(ax.least)-1e-9)-1), math.SmallestNonzeroFloat64)
		}
		return e
	}
	radius := s.polish.On && p.Polar && ax.Dim == visual.Y && p.Dim == visual.Y
	if (ax.Options.Zero == setting.On || radius) && ax.sample.Kind() == scale.Continuous {
		e = e.join(interval{})
	}
	if e.empty() || ax.bars && e.lo == e.hi {
		return interval{0, 1}
	}
	if s.polish.On && ax.Closes() && ax.vertices > 1 {
		// The last point of a radar chart needs a spoke of its own.
		if hi := e.hi + e.size()/float64(ax.vertices-1); !math.IsInf(hi, 0) {
			e.hi = hi
		}
	}
	return e
}

// length returns the room that a fitted axis takes on the one around it.
func (ax *Axis) length() float64 {
	from, to := ax.Scale.Bounds()
	t := ax.Scale.Transform()
	if size := math.Abs(t.Forward(to.Float()) - t.Forward(from.Float())); size > 0 {
		return size
	}
	return 1
}
