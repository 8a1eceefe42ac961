package live

import (
	"math"
	"slices"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/layout/guide"
)

// router takes the pointer to the handlers of the current picture.
type router struct {
	height  float64
	regions map[action][]guide.Region

	pressed bool
	pressAt diagram.Point
	holds   map[action]hold
}

// hold is the handler that has a drag. Each picture has new handlers, so it is
// known by its place among the count of its kind.
type hold struct{ index, count int }

// use takes the handlers from a new picture.
func (r *router) use(d *guide.Drawing) {
	_, height := d.Size()
	r.height, r.regions = float64(height), map[action][]guide.Region{}
	for _, region := range d.Tagged() {
		if l, ok := region.Tag.(listener); ok {
			r.regions[l.action] = append(r.regions[l.action], region)
		}
	}
	for a, h := range r.holds {
		if h.count != len(r.regions[a]) {
			r.hold(a)
		}
	}
}

func (r *router) hold(a action) { r.holds[a] = hold{r.hit(a, r.pressAt), len(r.regions[a])} }

// hit returns the index of the handler at p, or -1. Tree order puts inner after
// outer, and upper layers after lower.
func (r *router) hit(a action, p diagram.Point) int {
	nearest, least := -1, math.Inf(1)
	for i, region := range slices.Backward(r.regions[a]) {
		distance, near := missBy(region.Bounds(), p)
		if region.Contains(p) {
			// A near miss counts over what lies beneath, unless that is as hard to hit.
			if near || nearest < 0 {
				return i
			}
			break
		}
		if near && distance < least {
			nearest, least = i, distance
		}
	}
	return nearest
}

// leastTarget is the size in pixels that a thinner region is taken to have, so
// that a rule, a corner of a line or an empty bar can be grabbed.
const leastTarget = 12

// missBy returns how far p is from b, and whether b is thin and p within its
// enlarged target.
func missBy(b diagram.Box, p diagram.Point) (distance float64, near bool) {
	dx, dy := max(b.Min.X-p.X, p.X-b.Max.X, 0), max(b.Min.Y-p.Y, p.Y-b.Max.Y, 0)
	reachX, reachY := max(leastTarget-b.Width(), 0)/2, max(leastTarget-b.Height(), 0)/2
	return math.Hypot(dx, dy), reachX+reachY > 0 && dx <= reachX && dy <= reachY
}

// route calls the handler that an input is for, if there is one.
func (r *router) route(in input) {
	p := diagram.Point{X: in.X, Y: r.height - in.Y}
	i := r.hit(in.Action, p)
	if h, held := r.holds[in.Action]; held && h.index >= 0 {
		i = h.index
	}
	switch in.Action {
	case down:
		r.pressed, r.pressAt, r.holds = true, p, map[action]hold{}
		r.hold(move)
		r.hold(up)
	case up:
		r.pressed, r.holds = false, nil
	}
	if i >= 0 {
		region := r.regions[in.Action][i]
		x, y := region.Unproject(p)
		region.Tag.(listener).handle(Pointer{x, y, r.pressed})
	}
}
