package scene

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Build reads a tree into a scene that is ready to be solved.
func Build[D any](v vis.Vis[mark.Mark[D]]) (*Scene, error) {
	if err := v.Err(); err != nil {
		return nil, err
	}
	if v.Varies() {
		return nil, fmt.Errorf("layout: the dimensions %q are undecided; select a variant first", v.Dimensions())
	}
	if _, ok := vis.Get[setting.Nest](v); ok {
		v = vis.Overlay(v)
	}
	b := builder[D]{&Scene{Items: newItems(v.Len())}}
	b.panel(v, nil, Context{Layer: -1})
	return b.Scene, nil
}

type builder[D any] struct{ *Scene }

func (b builder[D]) panel(v vis.Vis[mark.Mark[D]], holder *Node, outer Context) *Panel {
	p := &Panel{Index: len(b.Panels), Holder: holder, Polar: setting.IsPolar(v), Hi: [2]float64{1, 1}}
	b.Panels = append(b.Panels, p)
	if holder != nil {
		p.Parent = holder.Panel
		p.Parent.Children = append(p.Parent.Children, p)
	}
	p.Root = b.node(v, p, Context{Stroke: outer.Stroke, Values: outer.Values, Layer: -1}, true)
	p.Dim = p.Root.dim
	if !p.Root.any {
		p.Dim = visual.Y
	}
	p.Parts = p.Root.parts[p.Dim]
	return p
}

func (b builder[D]) node(v vis.Vis[mark.Mark[D]], p *Panel, c Context, root bool) *Node {
	n := &Node{From: len(b.Items), Panel: p, Settings: v.Settings(), Context: c, kind: v.Kind(), gap: v.GapSize()}
	p.Nodes = append(p.Nodes, n)
	if !root && len(n.Settings) > 0 && setting.Opens(v, p.Polar) {
		group, _ := Get[setting.Group](n)
		n.nest, _ = Get[setting.Nest](n)
		n.kind, n.label, n.Settings = vis.KindEmpty, string(group), nil
		n.holds, n.slots = true, [2]int{1, 1}
		n.inner = b.panel(v, n, c)
		n.inner.Nested = n.nest.Opens()
		n.To = len(b.Items)
		return n
	}
	b.read(n, root)

	if m, ok := v.Value(); ok {
		b.add(n, &m)
	}
	children, inner := v.Children(), n.Context
	if d := n.rowDim(); d >= 0 && len(children) > 1 {
		inner.inRow[d] = true
	}
	for _, child := range children {
		if m, ok := child.Value(); ok && len(child.Settings()) == 0 {
			b.add(n, &m)
			continue
		}
		n.subs = append(n.subs, b.node(child, p, inner, false))
		if child.Kind() != vis.KindGap {
			n.children++
		}
	}
	n.To = len(b.Items)
	b.summarize(n)
	return n
}

func (b builder[D]) add(n *Node, m *mark.Mark[D]) {
	i, p := len(b.Items), n.Panel
	b.Items = b.Items[:i+1]
	it := &b.Items[i]
	it.Params, it.Node, it.Tint = *visual.Open((*visual.Opaque)(&m.Look)), n, int32(n.Layer)
	it.Base, it.End, it.Ring, it.Missing, it.Named = [2]float64{}, [2]float64{}, 0, false, false
	n.children++
	if last := len(p.Runs) - 1; last >= 0 && p.Runs[last][1] == i {
		p.Runs[last][1]++
	} else {
		p.Runs = append(p.Runs, [2]int{i, i + 1})
	}
}

// read takes a node's settings into the node, its panel and the scene.
func (s *Scene) read(n *Node, root bool) {
	p := n.Panel
	for _, held := range n.Settings {
		switch set := held.(type) {
		case setting.Size, setting.Density, setting.Theme, setting.NoLegend, setting.LegendTitle, setting.Keyed,
			setting.ColorKey, setting.SizeKey, setting.OutlineKey:
			s.Settings = append(s.Settings, held)
		case setting.Warnings:
			for _, w := range set {
				if !slices.Contains(s.warnings, w) {
					s.Warnf("%s", w)
				}
			}
		case setting.Space:
			n.space, n.spaced = float64(set), true
		case setting.Group:
			n.label = string(set)
		case setting.Series:
			n.series = true
		case setting.Member:
			n.Layer = int(set)
		case setting.Connect:
			n.Line, n.Connect = n, set
		case setting.Stroke:
			n.Stroke = &set
		case setting.Values:
			n.Values = &set
		case setting.Nest:
			if !root {
				n.nest = set
			}
		case setting.Turn:
			for d := range 2 {
				n.turn.Order[d] = n.turn.Order[d] != set.Order[d]
				n.turn.Measure[d] = n.turn.Measure[d] != set.Measure[d] && !p.Polar
			}
		case setting.Title:
			if root {
				p.Title = string(set)
			} else {
				n.label = cmp.Or(n.label, string(set))
			}
		case setting.PanelWide:
			if root {
				p.read(set)
			}
		}
	}
	if n.kind == vis.KindStack || n.series && n.kind != vis.KindOverlay {
		if n.Whole == nil || !n.Stacked {
			n.Whole = n
		}
		n.Stacked = n.Stacked || n.kind == vis.KindStack
	} else if _, layer := Get[setting.Member](n); layer && n.Whole == nil && n.kind.Composes() {
		n.Whole = n
	}
}

func (p *Panel) read(held setting.PanelWide) {
	switch set := held.(type) {
	case setting.Subtitle:
		p.Subtitle = string(set)
	case setting.Source:
		p.Source = string(set)
	case setting.Shared:
		p.shared = set
	case setting.OwnScales:
		p.ownScales = true
	case setting.Hole:
		if p.Polar {
			p.Hole, p.holeSet = float64(set), true
		}
	case setting.EqualArea:
		p.EqualArea = p.Polar
	case setting.Start:
		p.Start = int(set)
	}
}
