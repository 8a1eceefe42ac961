package scene

import (
	"cmp"
	"math"
	"slices"

	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// radialHole leaves radial bars room, since the innermost would be a wedge.
const radialHole = 0.25

// prepare checks a panel's marks, and settles what does not depend on places.
func (s *Scene) prepare(p *Panel) {
	var longest [2]float64
	for i, it := range s.Marks(p) {
		s.check(i, it)
		if it.Shape == visual.Bar && !it.Missing {
			longest[it.Dim()] = max(longest[it.Dim()], math.Abs(it.Value.Float()))
		}
	}
	// A panel among bars is as long as the longest of them.
	p.unit = [2]float64{cmp.Or(longest[0], 1), cmp.Or(longest[1], 1)}

	if p.Holder != nil && len(p.Parent.Runs) == 0 {
		p.Title = cmp.Or(p.Title, p.Holder.label)
	}
	if s.polish.On && p.Polar && !p.holeSet && !p.Parts && p.Root.bars[visual.X] {
		p.Hole = radialHole
	}
	for _, n := range p.Nodes {
		for d := range 2 {
			if n.kind == vis.KindOverlay && !n.flush[d] && n.groupedUnlike(d) {
				n.walk(func(n *Node) { n.flush[d] = true })
			}
		}
	}
	if p.Parts || slices.ContainsFunc(p.Nodes, func(n *Node) bool { return n.kind == vis.KindStack && !n.series }) {
		s.tint(p.Root, -1, 0)
	}
}

// groupedUnlike reports whether an overlay has layers of bars along d that the
// gaps between groups would move by different amounts.
func (n *Node) groupedUnlike(d int) bool {
	var first *Node
	for _, sub := range n.subs {
		if !sub.bars[1-d] || sub.rows[d] == 0 || sub.nest[d] != nil {
			continue
		}
		if first = cmp.Or(first, sub); n.rows[d] > 1 && (sub.rows[d] != first.rows[d] || sub.slots[d] != first.slots[d] || sub.children != first.children) {
			return true
		}
	}
	return false
}

func (s *Scene) check(i int, it *Item) {
	switch {
	case it.Value.Missing():
		s.drop(i, "its value is %v", it.Value.Float())
	case it.Cross.Missing() || it.Extra != nil && (it.Extra.Value.Missing() || it.Extra.Cross.Missing()):
		s.drop(i, "its place or size is missing")
	case !(it.Size >= 0 && it.Size <= 1e5) || it.Extra != nil && !(it.Extra.Aspect >= 0 && it.Extra.Aspect <= 1e5):
		s.failf("mark %s: its size is %v pixels; sizes must be from 0 to 100,000", s.name(i), it.Size)
	case it.Shape != visual.Bar:
	case it.Value.Kind() != scale.Continuous || it.Cross.Kind() != scale.Continuous:
		s.failf("bar %s: its size is %v by %v; a bar's sizes are numbers, place a Rect by categories or times", s.name(i), it.At(visual.X), it.At(visual.Y))
	case it.Cross.Float() < 0:
		s.failf("bar %s: its thickness is %v; it cannot be negative", s.name(i), it.Cross.Float())
	case it.Value.Float() < 0 && it.Horizontal && it.Node.Panel.Polar && it.Node.Panel.Parts:
		s.failf("pie: slice %s is %v; a pie cannot show negative values, use bars", s.name(i), it.Value.Float())
	case it.Value.Float() < 0 && it.Node.Panel.Parts && !it.Node.Stacked:
		s.Warnf("bar %s is %v, and lies end to end with others as if it were positive; use Stacked to show its sign", s.name(i), it.Value.Float())
	}
}

// tint tells apart the marks that touch and that no series tells apart: the
// slices of a pie, each with all that is drilled from it, and the segments of
// a stack.
func (s *Scene) tint(n *Node, tint int32, ring uint8) {
	d := n.Panel.Dim
	splits := tint < 0 && n.children > 1 && !n.series && (n.rowDim() == d && n.parts[d] || n.kind == vis.KindStack)
	parent := n.rowDim() == 1-d && n.parts[d]
	var nth int32
	var byLabel []int32
	if splits && n.kind != vis.KindStack && len(s.Panels) > 1 {
		byLabel = s.tintsByLabel(n)
	}
	for sub, i := range n.all {
		if sub != nil && sub.kind == vis.KindGap {
			continue
		}
		t, r := tint, ring
		if splits {
			t = nth
		}
		if byLabel != nil {
			t = byLabel[nth]
		}
		if nth++; parent && int(nth) < n.children && (tint >= 0 || splits) {
			r = min(r, 100) + 1
		}
		if sub != nil {
			s.tint(sub, t, r)
		} else if it := &s.Items[i]; it.Tint < 0 || it.Node.Whole != nil && it.Node.Whole.rowDim() == d && !it.Node.Whole.series {
			it.Tint, it.Ring = t, r
		}
	}
}

// tintsByLabel returns a tint for each child of n: the one that its label has in
// an earlier panel, so that pies can be compared, or else the first free one.
func (s *Scene) tintsByLabel(n *Node) []int32 {
	labels := make([]string, 0, n.children)
	for sub, i := range n.all {
		if sub == nil {
			labels = append(labels, s.Items[i].Label)
		} else if sub.kind != vis.KindGap {
			labels = append(labels, sub.label)
		}
	}
	if s.tints == nil {
		s.tints = map[string]int32{}
	}
	tints, taken := slices.Repeat([]int32{-1}, len(labels)), map[int32]bool{}
	known := false
	for i, label := range labels {
		if t, ok := s.tints[label]; ok && !taken[t] {
			tints[i], taken[t], known = t, true, true
		}
	}
	// A new label among known ones must not take the colour of one that is absent.
	var next int32
	if known {
		next = s.tintCount
	}
	for i, label := range labels {
		if tints[i] < 0 {
			tints[i] = next
			if next++; label != "" {
				s.tints[label], s.tintCount = tints[i], max(s.tintCount, next)
			}
		}
	}
	return tints
}
