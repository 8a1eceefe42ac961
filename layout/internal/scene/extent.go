package scene

import "slices"

// Root returns the subtree that the axis lays out.
func (ax *Axis) Root() *Node { return ax.root }

// Across returns the axis that this one runs across.
func (ax *Axis) Across() *Axis { return ax.root.Axis[1-ax.Dim] }

// Gapped reports whether whitespace parts the bars that stand across the axis.
func (ax *Axis) Gapped() bool { return ax.spaced || ax.inset > 0 }

// walk calls visit on n and on the nodes under it in its panel.
func (n *Node) walk(visit func(*Node)) {
	visit(n)
	for _, sub := range n.subs {
		sub.walk(visit)
	}
}

// Extent returns the fractions of its panel that a subtree covers in the
// dimension d: all of an axis that is its own, and else what its marks do.
func (s *Scene) Extent(n *Node, d int) (lo, hi float64, ok bool) {
	if ax := n.Axis[d]; ax != nil && ax.root == n {
		e := between(ax.From, ax.To)
		return e.lo, e.hi, true
	}
	e := nowhere
	n.walk(func(n *Node) {
		if n.inner != nil {
			e = e.join(interval{n.inner.Lo[d], n.inner.Hi[d]})
		}
		for sub, i := range n.all {
			if sub == nil && (!s.Items[i].Missing || n.bars[1-d] || n.bars[d]) {
				ax := n.Axis[d]
				e = e.join(between(ax.clamp(s.Items[i].Base[d]), ax.clamp(s.Items[i].End[d])))
			}
		}
	})
	return e.lo, e.hi, !e.empty()
}

// Shrink draws a subtree in from both ends of its extent, by fractions of its
// panel. The axes that are its own go with it.
func (s *Scene) Shrink(n *Node, d int, low, high float64) {
	lo, hi, ok := s.Extent(n, d)
	if !ok || lo == hi || low+high == 0 {
		return
	}
	if over := (low + high) / (hi - lo); over > 1 {
		low, high = low/over, high/over
	}
	move := func(fractions ...*float64) {
		for _, f := range fractions {
			*f = lo + low + (*f-lo)/(hi-lo)*(hi-lo-low-high)
		}
	}
	n.walk(func(n *Node) {
		if n.inner != nil {
			move(&n.inner.Lo[d], &n.inner.Hi[d])
		}
		if ax := n.Axis[d]; ax != nil && ax.root == n {
			move(&ax.From, &ax.To)
			for i := range ax.Slots {
				move(&ax.Slots[i].From, &ax.Slots[i].To)
			}
			for i := range ax.References {
				move(&ax.References[i].At)
			}
			for _, note := range n.Panel.Notes {
				if slices.Contains(ax.notes, note) {
					move(&note.Place[d])
				}
			}
		}
		for sub, i := range n.all {
			if sub == nil {
				move(&s.Items[i].Base[d], &s.Items[i].End[d])
			}
		}
	})
}
