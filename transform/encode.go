package transform

import (
	"cmp"
	"math"
	"reflect"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// Ramp describes a continuous colour scale.
type Ramp struct {
	// Title names the legend.
	Title string
	// Palette is blended along. The default is scale.Sequential.
	Palette scale.Palette
	// Scale takes numbers to the palette. The default spans the numbers.
	Scale scale.Scale
}

// ColorBy colours each mark by a number, and adds a legend. A mark whose number
// is missing turns grey.
func ColorBy[D any](v Tree[D], number func(mark.Mark[D]) float64, r Ramp) Tree[D] {
	if number == nil {
		return fail(v, "color by: the function is nil")
	}
	if reflect.ValueOf(r.Palette).IsZero() {
		r.Palette = scale.Sequential()
	}
	return byValue(v, func(v Tree[D]) Tree[D] {
		s := r.Scale
		if reflect.ValueOf(s).IsZero() {
			lo, hi := bounds(v, number)
			s = scale.Range(scale.Num(lo), scale.Num(hi)).Widen()
		}
		if err := s.Err(); err != nil {
			return fail(v, "color by: %w", err)
		}
		if s.Kind() != scale.Continuous {
			return fail(v, "color by: the scale is %v; it must be a range of numbers", s.Kind())
		}
		return vis.With(vis.Map(v, func(m mark.Mark[D]) mark.Mark[D] {
			p := params(&m)
			p.Ink = visual.Muted
			if t := s.Project(scale.Num(number(m))); !math.IsNaN(t) {
				p.Ink, p.Color = visual.Exact, r.Palette.At(t)
			}
			return m
		}), setting.ColorKey{Title: r.Title, Scale: s, Palette: r.Palette})
	})
}

// SizeBy makes the area of each point proportional to a number, and adds a
// legend. The largest has the given radius in pixels. A point whose number is
// missing is missing itself, and a negative number is an error.
func SizeBy[D any](v Tree[D], number func(mark.Mark[D]) float64, title string, radius float64) Tree[D] {
	switch {
	case number == nil:
		return fail(v, "size by: the function is nil")
	case !(radius > 0) || math.IsInf(radius, 0):
		return fail(v, "size by: the radius is %v; it must be a positive number of pixels", radius)
	}
	return byValue(v, func(v Tree[D]) Tree[D] {
		lo, hi := bounds(v, number)
		if lo < 0 {
			return fail(v, "size by: a number is %v; an area cannot show negative values, use colour", lo)
		}
		hi = cmp.Or(hi, 1)
		return vis.With(vis.Map(v, func(m mark.Mark[D]) mark.Mark[D] {
			if params(&m).Shape != visual.Point {
				return m
			}
			n := number(m)
			if scale.Num(n).Missing() {
				return m.WithValue(math.NaN())
			}
			// A size of exactly 0 would mean the default.
			return m.WithSize(max(radius*math.Sqrt(n/hi), 1e-6))
		}), setting.SizeKey{Title: title, Max: hi, Radius: radius})
	})
}

// bounds returns the least and greatest number that is not missing, or zeros.
func bounds[D any](v Tree[D], number func(mark.Mark[D]) float64) (lo, hi float64) {
	lo, hi = math.Inf(1), math.Inf(-1)
	for m := range v.Values() {
		if n := number(m); !scale.Num(n).Missing() {
			lo, hi = min(lo, n), max(hi, n)
		}
	}
	if lo > hi {
		return 0, 0
	}
	return lo, hi
}
