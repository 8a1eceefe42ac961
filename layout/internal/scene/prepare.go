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
