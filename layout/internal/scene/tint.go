package scene

import (
	"slices"

	"github.com/origami-charts/origami/vis"
)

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
	for i, label := range labels {
		if t, ok := s.tints[label]; ok && !taken[t] {
			tints[i], taken[t] = t, true
		}
	}
	// A new label among known ones must not take the colour of one that is absent.
	var next int32
	if len(taken) > 0 {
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
