package live

import (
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
	i := len(r.regions[a]) - 1
	for i >= 0 && !r.regions[a][i].Contains(p) {
		i--
	}
	return i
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
