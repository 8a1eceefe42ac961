package guide

import (
	"cmp"
	"math"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
	"github.com/origami-charts/origami/scale"
)

// Region is a part of a picture with the scales that hold there. The zero
// Region holds no point.
type Region struct {
	// Tag is the value given to transform.Tag, in the regions of Tagged.
	Tag any

	d      *Drawing
	f      *frame
	axes   [2]*scene.Axis
	window window
}

// Region returns the region of the scales that the ith mark stands on, if there
// is such a mark.
func (d *Drawing) Region(i int) (Region, bool) {
	if i < 0 || i >= len(d.p.Items) {
		return Region{}, false
	}
	n := d.p.Items[i].Node
	return Region{d: d, f: &d.p.frames[n.Panel.Index], axes: n.Axis, window: windowOf(n)}, true
}

// Tagged returns a region for each tag, outer before inner and else in tree
// order. A subtree takes all of a scale that is its own, and else what its marks
// cover.
func (d *Drawing) Tagged() []Region {
	var regions []Region
	for i := range d.p.frames {
		f := &d.p.frames[i]
		for _, n := range f.Nodes {
			tags, _ := scene.Get[setting.Tags](n)
			if len(tags) == 0 {
				continue
			}
			lo, hi, ok := d.p.extent(n)
			if !ok {
				continue
			}
			r := Region{d: d, f: f, axes: n.Axis, window: window{lo, hi}}
			if n != f.Root && f.survey.reach > 0 && d.p.Items[n.From].Shape == visual.Point {
				// Points have no extent, but their dots do.
				for dim := range 2 {
					by := f.survey.reach / max(length(f.data, dim), 1)
					r.window.lo[dim], r.window.hi[dim] = lo[dim]-by, hi[dim]+by
				}
			}
			for _, tag := range slices.Backward(tags) {
				r.Tag = tag
				regions = append(regions, r)
			}
		}
	}
	return regions
}

// Bounds returns the rectangle around the region.
func (r Region) Bounds() diagram.Box {
	switch {
	case r.f == nil:
		return diagram.Box{}
	case r.f.Polar:
		return r.d.box(sectorBounds(r.f.sector(r.window.lo, r.window.hi)))
	}
	return r.d.box(r.f.rect(r.window.lo, r.window.hi))
}

func (r Region) fractions(p diagram.Point) [2]float64 {
	return r.f.fractions(display.Point{X: p.X, Y: r.d.p.page.Height - p.Y})
}

// Contains reports whether p is in the region.
func (r Region) Contains(p diagram.Point) bool {
	const noise = 1e-9
	if r.f == nil {
		return false
	}
	q := r.fractions(p)
	nearest := r.window.clamp(q)
	return math.Abs(q[dimX]-nearest[dimX]) <= noise && math.Abs(q[dimY]-nearest[dimY]) <= noise
}

// Project returns the point at which two domain values lie, if they have one.
func (r Region) Project(x, y scale.Value) (diagram.Point, bool) {
	if r.f == nil {
		return diagram.Point{}, false
	}
	q := r.f.point([2]float64{r.axes[dimX].Locate(x), r.axes[dimY].Locate(y)})
	if math.IsNaN(q.X+q.Y) || math.IsInf(q.X+q.Y, 0) {
		return diagram.Point{}, false
	}
	return r.d.flipped(q), true
}

// Unproject undoes Project. Beyond the region the values go on; among
// categories it gives the nearest, with a ratio below 0 or above 1.
func (r Region) Unproject(p diagram.Point) (x, y scale.Value) {
	if r.f == nil {
		return scale.Num(math.NaN()), scale.Num(math.NaN())
	}
	q := r.fractions(p)
	return r.axes[dimX].Value(q[dimX]), r.axes[dimY].Value(q[dimY])
}

// Scales returns the scales in x and y. That of labelled bars lists their labels.
func (r Region) Scales() (x, y scale.Scale) {
	if r.f == nil {
		return x, y
	}
	return scaleOf(r.axes[dimX]), scaleOf(r.axes[dimY])
}

func scaleOf(ax *scene.Axis) scale.Scale {
	levels := slotLevels(ax)
	if ax.Measures || len(levels) == 0 {
		return ax.Scale
	}
	slots := levels[len(levels)-1]
	slices.SortStableFunc(slots, func(a, b *scene.Slot) int {
		return cmp.Compare(centreOf(a)*math.Copysign(1, a.To-a.From), centreOf(b)*math.Copysign(1, b.To-b.From))
	})
	return scale.Categories(lo.Uniq(lo.Map(slots, func(s *scene.Slot, _ int) string { return s.Label }))...)
}
