package transform

import (
	"github.com/samber/lo"

	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/monad"
	"github.com/origami-charts/origami/vis"
)

// Filter is monad.Filter for marks: overlaid rows of bars stay lined up, since
// a slot closes only when it is empty in all of them.
func Filter[D any](v Tree[D], keep func(mark.Mark[D]) bool) Tree[D] {
	layered := false
	vis.Walk(v, func(n Tree[D]) bool {
		layered = layered || mayBeLinedUp(n)
		return !layered
	})
	if !layered || keep == nil {
		return monad.Filter(v, keep)
	}
	return byValue(v, func(v Tree[D]) Tree[D] { return monad.Prune(filterRows(v, keep)) })
}

func linedUp[D any](v Tree[D]) bool {
	return v.Kind() == vis.KindOverlay && lo.CountBy(v.Children(), isRow) > 1
}

// mayBeLinedUp is linedUp for any variant of v.
func mayBeLinedUp[D any](v Tree[D]) bool {
	mayBeRow := func(c Tree[D]) bool { return isRow(c) || c.Kind() == vis.KindChoice && !likeOneMark(c) }
	return v.Kind() == vis.KindDeferred || v.Kind() == vis.KindOverlay && lo.CountBy(v.Children(), mayBeRow) > 1
}

// filterRows leaves what it empties for Prune to drop.
func filterRows[D any](v Tree[D], keep func(mark.Mark[D]) bool) Tree[D] {
	if v.Kind() == vis.KindFill {
		return monad.Filter(v, keep)
	}
	if !linedUp(v) {
		return mapParts(v, func(_ int, part Tree[D]) Tree[D] { return filterRows(part, keep) })
	}
	before := frontSlots(v)
	v = mapParts(v, func(_ int, layer Tree[D]) Tree[D] {
		if !isRow(layer) {
			return filterRows(layer, keep)
		}
		return mapParts(layer, func(_ int, slot Tree[D]) Tree[D] {
			if slot = filterRows(slot, keep); slot.Len() == 0 {
				return gap[D]()
			}
			return slot
		})
	})
	after := frontSlots(v)
	return inRows(v, func(row Tree[D]) Tree[D] {
		return row.WithChildren(lo.Filter(trimmed(row.Children(), before), func(_ Tree[D], i int) bool { return before[i].IsZero() || !after[i].IsZero() })...)
	})
}
