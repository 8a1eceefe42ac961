package transform

import (
	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/vis"
)

// A slot is a child of a row. Where it is joined from series, it says how many
// there are, and each of its members says which one it is.

// slotKey tells apart slots that have the same label, or none, by their order.
type slotKey struct {
	label string
	nth   int
}

// labelKeys returns the keys of the slots, and whether any has a label.
func labelKeys[D any](slots []Tree[D]) (keys []slotKey, labelled bool) {
	keys, seen := make([]slotKey, len(slots)), map[string]int{}
	for i, s := range slots {
		l := labelOf(s)
		keys[i] = slotKey{l, seen[l]}
		seen[l]++
	}
	return keys, seen[""] < len(slots)
}

// pairKeys returns keys that are equal for partners.
func pairKeys[D any](a, b Tree[D]) (ka, kb []slotKey) {
	as, bs := parts(a), parts(b)
	key := func(_ Tree[D], i int) slotKey { return slotKey{nth: i} }
	if has[setting.Series](a) {
		key = func(s Tree[D], _ int) slotKey { return slotKey{nth: memberOf(s)} }
	} else if ka, ok := labelKeys(as); ok {
		if kb, ok := labelKeys(bs); ok {
			return ka, kb
		}
	}
	return lo.Map(as, key), lo.Map(bs, key)
}

func index[D any](keys []slotKey, slots []Tree[D]) map[slotKey]Tree[D] {
	byKey := make(map[slotKey]Tree[D], len(keys))
	for i, k := range keys {
		byKey[k] = slots[i]
	}
	return byKey
}

// seriesIn returns how many series the slots of a row are joined from by the
// given kind, which is 1 if they are not.
func seriesIn[D any](kind vis.Kind, row Tree[D]) int {
	n := 1
	for _, slot := range parts(row) {
		if series, ok := vis.Get[setting.Series](slot); ok && slot.Kind() == kind {
			n = max(n, int(series))
		} else if kind == vis.KindStack && slot.Kind() == row.Kind() {
			n = max(n, seriesIn(kind, slot))
		}
	}
	return n
}

// joinedBy reports whether a slot is a composition of series of the given kind.
func joinedBy[D any](kind vis.Kind, slot Tree[D]) bool {
	return slot.Kind() == kind && has[setting.Series](slot)
}

// members returns the series in a slot, numbered from first. Unless the slot is
// joined by the given kind, it is a single series.
func members[D any](kind vis.Kind, slot Tree[D], first int) []Tree[D] {
	switch {
	case slot.IsZero():
		return nil
	case !joinedBy(kind, slot):
		return []Tree[D]{vis.With(slot, setting.Member(first))}
	case first == 0:
		return parts(slot)
	}
	return lo.Map(parts(slot), func(m Tree[D], _ int) Tree[D] { return vis.With(m, setting.Member(first+memberOf(m))) })
}

// asSeries returns a row as a group, in which each slot is a series.
func asSeries[D any](row Tree[D]) Tree[D] {
	if has[setting.Series](row) {
		return row
	}
	row = mapParts(row, func(i int, slot Tree[D]) Tree[D] { return vis.With(slot, setting.Member(i)) })
	return vis.With(row, setting.Series(len(parts(row))))
}

func memberOf[D any](v Tree[D]) int {
	m, _ := vis.Get[setting.Member](v)
	return int(m)
}

// fillSeries composes members, which are in order. In a group, each of the n
// series that is not among them leaves a gap.
func fillSeries[D any](kind vis.Kind, members []Tree[D], n int) Tree[D] {
	if (kind == vis.KindNextTo || kind == vis.KindAbove) && len(members) < n {
		var slots []Tree[D]
		for _, m := range members {
			slots = append(padded(slots, memberOf(m)), m)
		}
		members = padded(slots, n)
	}
	return vis.With(vis.Compose(kind, members...), setting.Series(n))
}

// padded appends gaps to the slots until there are n.
func padded[D any](slots []Tree[D], n int) []Tree[D] {
	for len(slots) < n {
		slots = append(slots, gap[D]())
	}
	return slots
}
