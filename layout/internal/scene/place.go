package scene

import (
	"cmp"
	"math"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// spot is where a subtree goes on an axis.
type spot struct {
	origin float64
	inset  float64
	// slot is the room that the nearest row gave it, if it is in one.
	slot   interval
	inSlot bool
	// named is the label that the axis already shows for it.
	named string
	// piles holds the heights so far, where points are stacked.
	piles map[pileKey]float64
}

type pileKey struct {
	at       scale.Value
	negative bool
}

// place puts the subtree n on the axis, in data units. It returns how many
// levels of labels that adds to the axis.
func (s *Scene) place(ax *Axis, n *Node, at spot) (levels int) {
	d := ax.Dim
	n.Axis[d] = ax
	switch span := n.nest[d]; {
	case span != nil && n != ax.root:
		s.placeNest(ax, n, *span, at.origin)
		return 0
	case n.inner != nil:
		e := interval{at.origin, at.origin + n.Panel.unit[d]}
		ax.cover(e)
		ax.tenants = append(ax.tenants, tenant{panel: n.inner, units: e})
		return 0
	case n.rowDim() == d:
		return s.placeRow(ax, n, at)
	}

	var stack *pile
	if n.kind == vis.KindStack && n.dim == d {
		if !n.shapes {
			stack = s.newPile(ax, n)
		} else if at.piles == nil {
			at.piles = map[pileKey]float64{}
		}
	}
	// Layers of bars start together, which down an axis is at the top.
	alignEnds := n.rowDim() < 0 && n.bars[1-d] && n.rows[d] > 0 && ax.descends(n) != (ax.sign(n) < 0) && !ax.Panel.Parts
	for sub, i := range n.all {
		here := at
		if stack != nil {
			here.origin += stack.add(s, sub, i)
		} else if alignEnds && sub != nil && sub.bars[1-d] {
			whole, part := s.measure(ax, n), s.measure(ax, sub)
			if ax.sign(n) > 0 {
				here.origin += whole.hi - part.hi
			} else {
				here.origin += whole.lo - part.lo
			}
		}
		levels = max(levels, s.placeChild(ax, n, sub, i, &here))
	}
	return levels
}

func (s *Scene) placeChild(ax *Axis, n, sub *Node, i int, at *spot) (levels int) {
	if sub != nil {
		return s.place(ax, sub, *at)
	}
	it := &s.Items[i]
	if at.named != "" && it.Label == at.named {
		it.Named = true
	}
	if it.Shape == visual.Bar {
		s.placeBar(ax, n, i, at)
	} else {
		s.placeShape(ax, i, at)
	}
	return 0
}

func (s *Scene) placeRow(ax *Axis, n *Node, at spot) (levels int) {
	d, plan := ax.Dim, s.row(ax, n)
	whole := between(at.origin, at.origin+ax.sign(n)*plan.length)
	ax.cover(whole)
	if n.bars[1-d] && !n.inRow[d] && !n.spaced && !ax.Panel.Polar {
		ax.margin = max(ax.margin, plan.gap/2)
	}
	ax.spaced = ax.spaced || n.spaced && n.space > 0
	banded, descends, ordered := n.banded(d), ax.descends(n), ax.orders(n)
	// In a pie, marks carry their own labels, and only groups go on the axis.
	labels := (n.bars[1-d] || banded) && !ax.Panel.Parts
	groups := ax.Panel.Parts && d == ax.Panel.Dim

	used := 0.0
	for sub, i := range n.all {
		size := s.size(ax, n, sub, i)
		var label string
		if sub != nil {
			label = sub.label
		} else {
			label = s.Items[i].Label
		}
		if ordered && (sub == nil || sub.kind != vis.KindGap) {
			used = plan.pitch * float64(s.rank(ax, label, sub, i))
		}
		here := at
		here.slot, here.inSlot, here.inset = interval{whole.lo + used, whole.lo + used + size}, true, plan.inset
		if descends {
			here.slot = interval{whole.hi - used - size, whole.hi - used}
		}
		used += size + plan.gap
		if sub != nil && sub.kind == vis.KindGap {
			ax.spaced = true
			continue
		}
		show := label != "" && label != at.named && (labels || groups && sub != nil && sub.rowDim() == d)
		if show {
			here.named = label
		}
		below := 0
		if banded && sub != nil {
			ax.tenants = append(ax.tenants, tenant{axis: s.band(ax, sub), units: here.slot})
		} else {
			here.origin = here.slot.lo - s.extent(ax, n, sub, i).orZero().lo
			below = s.placeChild(ax, n, sub, i, &here)
		}
		if show {
			ax.addSlot(label, here.slot, descends, below, n.children)
			below++
		}
		levels = max(levels, below)
	}
	return levels
}

// rank returns the place of a slot in an axis' given order of categories.
func (s *Scene) rank(ax *Axis, label string, sub *Node, i int) int {
	rank, ok := ax.order[label]
	if !ok {
		from, to := i, i+1
		if sub != nil {
			from, to = sub.From, sub.To
		}
		for i := from; i < to; i++ {
			s.drop(i, "%q is not among the categories of the %s axis", label, ax.name())
		}
	}
	return rank
}

func (s *Scene) placeBar(ax *Axis, n *Node, i int, at *spot) {
	it, d := &s.Items[i], ax.Dim
	size := ax.sign(n) * length(it, d)
	base, end := at.origin, at.origin+size
	if d == it.Dim() {
		ax.bars = true
		s.admit(ax, it.Value)
		if ax.log && !it.Missing && it.Value.Float() <= 0 {
			s.drop(i, "its value is %v, which a log scale cannot show", it.Value.Float())
		}
		ax.see(end)
		ax.cover(between(base, end))
	} else {
		ax.slotted, ax.inset = true, max(ax.inset, at.inset)
		ax.cover(between(base, end))
		base, end = base+size*at.inset/2, end-size*at.inset/2
	}
	it.Base[d], it.End[d] = base, end
}

func (s *Scene) placeShape(ax *Axis, i int, at *spot) {
	it, d := &s.Items[i], ax.Dim
	if it.Spans(d) {
		it.Base[d], it.End[d] = math.Inf(-1), math.Inf(1)
		if at.inSlot {
			it.Base[d], it.End[d] = at.slot.lo, at.slot.hi
		}
		return
	}
	from, to := it.To(d), it.At(d)
	if it.Shape == visual.Point && it.Node.Line != nil {
		ax.vertices = max(ax.vertices, it.Node.Line.To-it.Node.Line.From)
	}
	if to.Missing() || from.Missing() {
		it.Base[d], it.End[d] = math.NaN(), math.NaN()
		return
	}
	ax.shapes = true
	s.admit(ax, to)
	if from != to {
		s.admit(ax, from)
	}
	if to.Kind() == scale.Categorical {
		// Categories get their places once all bars have theirs.
		ax.addCategory(to.Category())
		ax.addCategory(from.Category())
		return
	}
	base, end := from.Float(), to.Float()
	if d == it.Dim() && it.Shape == visual.Point && (it.Node.Connect == setting.Area || at.piles != nil) && !it.More().Based {
		if to.Kind() == scale.Continuous {
			base, ax.bars = 0, true
		}
	}
	if at.piles != nil && d == it.Dim() && !it.Missing {
		key := pileKey{it.Cross, end < base}
		base, end = at.piles[key], at.piles[key]+end-base
		at.piles[key] = end
	}
	if ax.log && end <= 0 {
		s.drop(i, "its %s is %v, which a log scale cannot show", ax.name(), end)
	}
	it.Base[d], it.End[d] = at.origin+base, at.origin+end
	if !it.Missing || d != it.Dim() && !(ax.log && end <= 0) {
		ax.see(it.Base[d])
		ax.see(it.End[d])
		ax.cover(between(it.Base[d], it.End[d]))
		ax.tiled = ax.tiled || it.Shape == visual.Rect
		ax.loose = ax.loose || it.Shape == visual.Point && it.Node.Line == nil
	}
}

func (s *Scene) placeNest(ax *Axis, n *Node, span setting.Span, origin float64) {
	t := tenant{span: &span, units: interval{origin, origin}, panel: n.inner}
	if n.inner == nil {
		// A second axis has a scale of its own in every way.
		var handed inherited
		if !span.Second {
			handed = ax.handsOn
		}
		t.axis = s.newAxis(ax.Panel, n, ax.Dim, handed)
		t.axis.Options.Title = cmp.Or(t.axis.Options.Title, titleOf(n))
		t.axis.Second = span.Second
	}
	ax.tenants = append(ax.tenants, t)
	if !span.Second {
		s.include(ax, span.From, origin)
		s.include(ax, span.To, origin)
	}
}

func titleOf(n *Node) string {
	title, _ := Get[setting.Title](n)
	return string(title)
}

// include makes room on an axis for a value that is no mark.
func (s *Scene) include(ax *Axis, v scale.Value, origin float64) {
	s.admit(ax, v)
	if v.Kind() == scale.Categorical {
		ax.addCategory(v.Category())
	} else if at := origin + v.Float(); !ax.log || at > 0 {
		ax.see(at)
		ax.cover(interval{at, at})
	}
}
