package transform

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Stacked piles the marks of the others on those of v. Marks are paired by
// label where both sides have labels, and otherwise by position; a mark without
// a partner stands alone. A third series joins the stacks, and the others take
// on v's orientation. Areas and points are piled where they have the same x.
func Stacked[D any](v Tree[D], others ...Tree[D]) Tree[D] {
	return joinAll(v, others, func(a, b Tree[D]) Tree[D] { return pair(true, a, b) })
}

// Grouped is Stacked with the partners side by side. A missing partner leaves
// an empty slot.
func Grouped[D any](v Tree[D], others ...Tree[D]) Tree[D] {
	return joinAll(v, others, func(a, b Tree[D]) Tree[D] { return pair(false, a, b) })
}

func pair[D any](stack bool, a, b Tree[D]) Tree[D] {
	name := "grouped"
	if stack {
		name = "stacked"
	}
	pa, okA := lead(a)
	pb, okB := lead(b)
	placedA, placedB := okA && pa.Shape != visual.Bar, okB && pb.Shape != visual.Bar
	switch {
	case !okA && a.Len() > 0 || !okB && b.Len() > 0:
		return fail(a, "%s: one side is an arrangement of panels; pair the charts first, then arrange them", name)
	case stack && (placedA || placedB) && (placedA || !okA) && (placedB || !okB):
		return layer(vis.KindStack, a, b)
	case placedA || placedB:
		return fail(a, "%s: points and lines have no slots to pair with bars; use Overlay", name)
	case has[setting.Series](a) && a.Kind() == vis.KindOverlay || has[setting.Series](b) && b.Kind() == vis.KindOverlay:
		return fail(a, "%s: one side is an overlay; pair the charts first, then overlay them", name)
	case !okA && okB:
		pa = pb
		a = underlay(vis.Compose[mark.Mark[D]](asRow(b, pb.Dim()).Kind()), a.Settings())
	}
	a = asRow(a, pa.Dim())
	b, wide := unframe(b)
	b = conform(asRow(b, pb.Dim()), pa.Dim(), a.Kind())
	kind := across(pa.Dim())
	if stack {
		kind = vis.KindStack
	}
	joined := pairRows(kind, a, b)
	if okA {
		wide = slices.DeleteFunc(wide, func(s vis.Setting) bool { return reflect.TypeOf(s) == reflect.TypeFor[setting.Coordinates]() })
	}
	return underlay(joined, append(b.Settings(), wide...))
}

// asRow returns v as a NextTo or Above of slots.
func asRow[D any](v Tree[D], valueDim int) Tree[D] {
	switch {
	case isRow(v):
		return v
	case v.Kind() == vis.KindEmpty:
		return underlay(vis.Compose[mark.Mark[D]](across(valueDim)), v.Settings())
	}
	v, wide := unframe(v)
	return vis.With(vis.Compose(across(valueDim), v), wide...)
}

// conform turns v so that its values run in the given dimension and, if it is a
// row, so that it is one of the given kind.
func conform[D any](v Tree[D], dim int, kind vis.Kind) Tree[D] {
	if p, ok := lead(v); ok && p.Dim() != dim {
		v = transpose(v, true)
	}
	if isRow(v) && v.Kind() != kind {
		v = flop(v)
	}
	return v
}

// slotKey tells apart slots that have the same label by their order.
type slotKey struct {
	label string
	nth   int
}

// labelKeys returns the keys of the slots, if they all have labels.
func labelKeys[D any](slots []Tree[D]) ([]slotKey, bool) {
	keys, seen := make([]slotKey, len(slots)), map[string]int{}
	for i, s := range slots {
		l := labelOf(s)
		if l == "" {
			return nil, false
		}
		keys[i] = slotKey{l, seen[l]}
		seen[l]++
	}
	return keys, true
}

// pairKeys returns keys that are equal for partners.
func pairKeys[D any](a, b Tree[D]) (ka, kb []slotKey) {
	as, bs := parts(a), parts(b)
	key := func(_ Tree[D], i int) slotKey { return slotKey{nth: i} }
	if has[setting.Series](a) && has[setting.Series](b) {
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

// pairRows returns a with each slot joined to its partner in b, followed by
// the slots that only b has.
func pairRows[D any](kind vis.Kind, a, b Tree[D]) Tree[D] {
	ka, kb := pairKeys(a, b)
	bs := parts(b)
	partners := index(kb, bs)
	na, nb := seriesIn(kind, a), seriesIn(kind, b)
	join := func(x, y Tree[D]) Tree[D] {
		if kind == vis.KindStack && x.Kind() == a.Kind() && y.Kind() == a.Kind() {
			return pairRows(kind, x, y)
		}
		joined := fillSeries(kind, append(members(x, 0, na), members(y, max(na, 1), nb)...), max(na, 1)+max(nb, 1))
		if m, ok := vis.Get[setting.Member](cmp.Or(x, y)); ok {
			joined = vis.With(joined, m)
		}
		return joined
	}
	children := mapParts(a, func(i int, slot Tree[D]) Tree[D] {
		partner := partners[ka[i]]
		delete(partners, ka[i])
		return join(slot, partner)
	}).Children()
	for i, k := range kb {
		if _, alone := partners[k]; alone {
			children = append(children, join(Tree[D]{}, bs[i]))
		}
	}
	return a.WithChildren(children...)
}

// seriesIn returns how many series the slots of a row are already joined from
// by the given kind, or 0 if they are not.
func seriesIn[D any](kind vis.Kind, row Tree[D]) int {
	n := 0
	for _, slot := range parts(row) {
		series, ok := vis.Get[setting.Series](slot)
		if !ok || slot.Kind() != kind {
			return 0
		}
		n = max(n, int(series))
	}
	return n
}

// members returns the series in a slot, numbered from first. Unless the slot
// is joined from several, it is a single series.
func members[D any](slot Tree[D], first, joined int) []Tree[D] {
	switch {
	case slot.IsZero():
		return nil
	case joined == 0:
		return []Tree[D]{vis.With(slot, setting.Member(first))}
	case first == 0:
		return parts(slot)
	}
	return lo.Map(parts(slot), func(m Tree[D], _ int) Tree[D] { return vis.With(m, setting.Member(first+memberOf(m))) })
}

func memberOf[D any](v Tree[D]) int {
	m, _ := vis.Get[setting.Member](v)
	return int(m)
}

// fillSeries composes members, which are in order. In a group, each of the n
// series that is not among them leaves a gap.
func fillSeries[D any](kind vis.Kind, members []Tree[D], n int) Tree[D] {
	if kind != vis.KindStack && len(members) < n {
		var slots []Tree[D]
		pad := func(to int) {
			for len(slots) < to {
				slots = append(slots, vis.Gap[mark.Mark[D]](1))
			}
		}
		for _, m := range members {
			pad(memberOf(m))
			slots = append(slots, m)
		}
		pad(n)
		members = slots
	}
	return vis.With(vis.Compose(kind, members...), setting.Series(n))
}

// Unstack turns stacked bars into grouped bars.
func Unstack[D any](v Tree[D]) Tree[D] {
	return eachPanel(v, func(p Tree[D]) Tree[D] {
		return rewritePanel(p, edits[D]{node: func(n Tree[D]) Tree[D] {
			if n.Kind() != vis.KindStack {
				return n
			}
			first, _ := lead(n)
			series, ok := vis.Get[setting.Series](n)
			switch kind := across(first.Dim()); {
			case first.Shape != visual.Bar:
				return n.WithKind(vis.KindOverlay)
			case !ok:
				return n.WithKind(kind)
			default:
				return underlay(fillSeries(kind, parts(n), int(series)), n.Settings())
			}
		}})
	})
}

// Restack turns grouped bars into stacked bars, and so undoes Unstack. Groups
// that Bind or Drill made are stacked too.
func Restack[D any](v Tree[D]) Tree[D] {
	return eachPanel(v, func(p Tree[D]) Tree[D] {
		first, _ := lead(p)
		if first.Shape != visual.Bar && has[setting.Series](p) {
			return p.WithKind(vis.KindStack)
		}
		return inRows(p, func(row Tree[D]) Tree[D] { return restack(row, across(first.Dim())) })
	})
}

func restack[D any](row Tree[D], kind vis.Kind) Tree[D] {
	return mapParts(row, func(_ int, slot Tree[D]) Tree[D] {
		switch {
		case slot.Kind() != kind || has[setting.Frame](slot):
			return slot
		case has[setting.Series](slot) || !slices.ContainsFunc(slot.Children(), isRow):
			return vis.Without[setting.Space](slot.WithChildren(parts(slot)...).WithKind(vis.KindStack))
		}
		return restack(slot, kind)
	})
}
