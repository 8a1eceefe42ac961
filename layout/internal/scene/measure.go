package scene

import (
	"math"

	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// interval is a range of data units. It is empty where lo > hi.
type interval struct{ lo, hi float64 }

var nowhere = interval{math.Inf(1), math.Inf(-1)}

func (a interval) empty() bool { return a.lo > a.hi }

func (a interval) size() float64 { return max(a.hi-a.lo, 0) }

func (a interval) join(b interval) interval {
	// The built-in min and max are slower, since they look for NaN.
	if b.lo < a.lo {
		a.lo = b.lo
	}
	if b.hi > a.hi {
		a.hi = b.hi
	}
	return a
}

func between(a, b float64) interval {
	if a > b {
		return interval{b, a}
	}
	return interval{a, b}
}

// orZero gives what has no extent a place all the same.
func (a interval) orZero() interval {
	if a.empty() {
		return interval{}
	}
	return a
}

// sign is -1 for a subtree that is mirrored against its axis.
func (ax *Axis) sign(n *Node) float64 {
	if n.turn.Measure[ax.Dim] != ax.flipped {
		return -1
	}
	return 1
}

// descends reports whether n's children, or categories, run down the units.
func (ax *Axis) descends(n *Node) bool {
	return (ax.Dim == visual.Y) != n.turn.Order[ax.Dim] != ax.flipped
}

// length returns a bar's signed size in the dimension d. A missing value has
// none, but keeps its slot.
func length(it *Item, d int) float64 {
	if v := it.At(d); !v.Missing() && (!it.Missing || d != it.Dim()) {
		return v.Float()
	}
	if d == it.Dim() {
		return 0
	}
	return 1
}

// extent returns the units that a child of n covers, from its own origin.
func (s *Scene) extent(ax *Axis, n, sub *Node, i int) interval {
	if sub != nil {
		return s.measure(ax, sub)
	}
	it, d := &s.Items[i], ax.Dim
	switch {
	case it.Shape == visual.Bar:
		return between(0, ax.sign(n)*length(it, d))
	case it.Missing || it.Spans(d) || it.At(d).Kind() == scale.Categorical:
		return nowhere
	}
	return between(it.At(d).Float(), it.To(d).Float())
}

func (s *Scene) measure(ax *Axis, n *Node) interval {
	d := ax.Dim
	if !n.measured[d] {
		n.extent[d], n.measured[d] = s.measureAnew(ax, n), true
	}
	return n.extent[d]
}

func (s *Scene) measureAnew(ax *Axis, n *Node) interval {
	d := ax.Dim
	switch span := n.nest[d]; {
	case span != nil && n != ax.root:
		if span.Second || span.From.Kind() == scale.Categorical {
			return nowhere
		}
		return between(span.From.Float(), span.To.Float())
	case n.inner != nil:
		return interval{0, n.Panel.unit[d]}
	case n.rowDim() == d:
		return between(0, ax.sign(n)*s.row(ax, n).length)
	case n.kind == vis.KindStack && n.dim == d && !n.shapes:
		p := s.newPile(ax, n)
		for sub, i := range n.all {
			p.add(s, sub, i)
		}
		return interval{p.down, p.up}
	}
	all := nowhere
	for sub, i := range n.all {
		all = all.join(s.extent(ax, n, sub, i))
	}
	return all
}

// rowPlan holds the sizes of a row, in data units.
type rowPlan struct {
	length, gap, inset float64
	// pitch is the distance between slots that a scale of categories places.
	pitch float64
}

// size returns the room that a child of the row n takes.
func (s *Scene) size(ax *Axis, n, sub *Node, i int) float64 {
	switch {
	case sub == nil && s.Items[i].Shape == visual.Bar:
		return math.Abs(length(&s.Items[i], ax.Dim))
	case sub != nil && sub.kind == vis.KindGap:
		return sub.gap
	case sub != nil && n.banded(ax.Dim):
		return s.band(ax, sub).length()
	}
	if e := s.extent(ax, n, sub, i); !e.empty() {
		return e.size()
	}
	return 0
}

func (s *Scene) row(ax *Axis, n *Node) rowPlan {
	var plan rowPlan
	var sum float64
	count := 0
	for sub, i := range n.all {
		size := s.size(ax, n, sub, i)
		plan.length += size
		count++
		if sub == nil || sub.kind != vis.KindGap {
			sum += size
			plan.pitch = max(plan.pitch, size)
		}
	}
	mean := sum / float64(max(n.children, 1))
	if n.spaced {
		plan.gap = n.space * mean
	} else {
		plan.gap, plan.inset = s.defaultSpace(ax, n, mean)
	}
	if ax.orders(n) {
		count = len(ax.order)
		plan.length = float64(count) * plan.pitch
	}
	plan.pitch += plan.gap
	gaps := max(count-1, 0)
	if ax.Panel.Polar && ax.Dim == visual.X && !n.inRow[visual.X] {
		gaps = count
	}
	plan.length += float64(gaps) * plan.gap
	return plan
}

// bandGap is the default gap between charts in one panel, by their mean size.
const bandGap = 0.14

// defaultSpace returns the gap between a row's children and the inset of its
// bars, where the user has set no Space.
func (s *Scene) defaultSpace(ax *Axis, n *Node, mean float64) (gap, inset float64) {
	d, p, polish := ax.Dim, ax.Panel, s.polish
	switch {
	case !polish.On:
		return 0, 0
	case n.banded(d):
		return bandGap * mean, 0
	case p.Parts || !n.bars[1-d] || p.Root.slots[d] > polish.MaxInset[d]:
		return 0, 0
	case n.flush[d]:
	case n.rows[d] > 1:
		slot := mean * float64(n.children) / float64(max(n.slots[d], 1))
		gap = polish.GroupGap * max(slot*float64(min(n.rows[d], 4))/2, mean/6)
	}
	if p.Polar && d == visual.X {
		return gap / 2, 0
	}
	if n.inRow[d] || n.rows[d] > 1 {
		return gap, polish.InnerInset
	}
	return 0, polish.Inset
}

// pile adds the children of a stack up, and the negative ones down.
type pile struct {
	ax       *Axis
	n        *Node
	up, down float64
	gap      float64
}

func (s *Scene) newPile(ax *Axis, n *Node) *pile {
	p := &pile{ax: ax, n: n}
	if n.spaced && n.children > 0 {
		p.gap = n.space * n.Total / float64(n.children)
	}
	return p
}

// add returns the origin of the next child.
func (p *pile) add(s *Scene, sub *Node, i int) float64 {
	e := s.extent(p.ax, p.n, sub, i).orZero()
	if sub != nil && sub.kind == vis.KindGap {
		e = between(0, p.ax.sign(p.n)*sub.gap)
	}
	if e.hi <= 0 && e.lo < 0 {
		if p.down < 0 {
			p.down -= p.gap
		}
		origin := p.down - e.hi
		p.down = origin + e.lo
		return origin
	}
	if p.up > 0 && e.hi > e.lo {
		p.up += p.gap
	}
	origin := p.up - e.lo
	if p.up == 0 && p.down == 0 && e.lo < 0 {
		// A first child with both signs keeps its own baseline.
		origin, p.down = 0, e.lo
	}
	p.up = origin + e.hi
	return origin
}
