package transform

import (
	"cmp"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// Overlaid rows are lined up by position, so whatever moves or removes a slot
// in one must do so in all.

func overlaysRows[D any](v Tree[D]) bool {
	return v.Kind() == vis.KindOverlay && slices.ContainsFunc(v.Children(), isRow)
}

// inRows applies f to v, or to each layer of bars if v overlays such layers.
func inRows[D any](v Tree[D], f func(Tree[D]) Tree[D]) Tree[D] {
	if !overlaysRows(v) {
		return f(v)
	}
	return mapParts(v, func(_ int, layer Tree[D]) Tree[D] {
		if !isRow(layer) {
			return layer
		}
		return f(layer)
	})
}

// alignRows gives the rows of bars among the layers the same slots. Labelled
// rows get a gap for each label that they lack, and a row without a Space gets
// that of the first which has one.
func alignRows[D any](layers []Tree[D]) []Tree[D] {
	var all []slotKey
	var space []vis.Setting
	seen, keysOf := map[slotKey]bool{}, map[int][]slotKey{}
	for i, l := range layers {
		if !isRow(l) || has[setting.Nest](l) && !isSecond(l) {
			continue
		}
		if p, ok := lead(l); !ok || l.Kind() != across(p.Dim()) || p.Shape != visual.Bar {
			continue
		}
		if s, ok := vis.Get[setting.Space](l); ok && space == nil {
			space = []vis.Setting{s}
		}
		keys, labelled := labelKeys(parts(l))
		if !labelled {
			keys = nil
		}
		keysOf[i] = keys
		for _, k := range keys {
			if !seen[k] {
				seen[k], all = true, append(all, k)
			}
		}
	}
	for i, keys := range keysOf {
		layers[i] = underlay(layers[i], space)
		if keys == nil || slices.Equal(keys, all) {
			continue
		}
		byKey := index(keys, parts(layers[i]))
		slots := lo.Map(all, func(k slotKey, _ int) Tree[D] { return cmp.Or(byKey[k], gap[D]()) })
		layers[i] = layers[i].WithChildren(lo.DropRightWhile(slots, isGap[D])...)
	}
	return layers
}

func isSecond[D any](v Tree[D]) bool {
	nest, _ := vis.Get[setting.Nest](v)
	return slices.ContainsFunc(nest[:], func(s *setting.Span) bool { return s != nil && s.Second })
}

// frontSlots returns, for each position in the rows that v overlays, the first
// slot there that is no gap, or else the zero tree.
func frontSlots[D any](v Tree[D]) []Tree[D] {
	var front []Tree[D]
	for _, row := range v.Children() {
		if !isRow(row) {
			continue
		}
		for i, slot := range row.Children() {
			if i == len(front) {
				front = append(front, Tree[D]{})
			}
			if front[i].IsZero() && !isGap(slot) {
				front[i] = slot
			}
		}
	}
	return front
}

// trimmed drops the gaps from the end of a row that only keep the place of a
// slot in another.
func trimmed[D any](slots, front []Tree[D]) []Tree[D] {
	for last := len(slots) - 1; last >= 0 && isGap(slots[last]) && !front[last].IsZero(); last-- {
		slots = slots[:last]
	}
	return slots
}

// reorderRows puts the slots of the rows that p overlays in the order given for
// the first. Lines through their labels follow.
func reorderRows[D any](p Tree[D], order func(slots []Tree[D]) []int) Tree[D] {
	front := frontSlots(p)
	at := lo.Filter(lo.Range(len(front)), func(i, _ int) bool { return !front[i].IsZero() })
	to := order(lo.Map(at, func(i, _ int) Tree[D] { return front[i] }))
	p = inRows(p, func(row Tree[D]) Tree[D] {
		before := padded(row.Children(), len(front))
		after := slices.Clone(before)
		for k, i := range at {
			after[i] = before[at[to[k]]]
		}
		return row.WithChildren(trimmed(after, front)...)
	})

	// Ranks are negative, so that a category without a bar goes last.
	rank := map[string]int{}
	for k, from := range slices.Backward(to) {
		rank[labelOf(front[at[from]])] = k - len(to)
	}
	place := func(point Tree[D]) scale.Value {
		m, _ := point.Value()
		return params(&m).Cross
	}
	return rewritePanel(p, edits[D]{node: func(n Tree[D]) Tree[D] {
		if how, _ := vis.Get[setting.Connect](n); how == 0 || how == setting.Polygon || !n.Kind().Composes() {
			return n
		}
		points := n.Children()
		slices.SortStableFunc(points, func(a, b Tree[D]) int {
			if place(a).Kind() != scale.Categorical {
				return 0
			}
			return cmp.Compare(rank[place(a).Category()], rank[place(b).Category()])
		})
		return n.WithChildren(points...)
	}})
}
