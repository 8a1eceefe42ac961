package transform

import (
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Unzip splits the last series off a grouped, stacked or overlaid chart, and
// so undoes Grouped, Stacked and Overlay. It also splits pairs that Bind made,
// and the last panel off an arrangement.
func Unzip[D any](v Tree[D]) (rest, last Tree[D]) {
	side := func(last bool) Tree[D] { return byShape(v, func(v Tree[D]) Tree[D] { return unzip(v, last) }) }
	return side(false), side(true)
}

func unzip[D any](v Tree[D], last bool) Tree[D] {
	slots := parts(v)
	switch {
	case len(slots) == 0:
		return v
	case has[setting.Series](v):
		return unzipSlot(v, last)
	case len(slots) > 1 && lo.EveryBy(slots, func(s Tree[D]) bool { return setting.Opens(s, setting.IsPolar(v)) }):
		return unzipPanels(v, slots, last)
	case !slices.ContainsFunc(slots, func(s Tree[D]) bool { return s.Kind().Composes() }):
		return fail(v, "unzip: the chart has %d single marks and no pairs; unzip a grouped, stacked or bound chart", len(slots))
	}
	return mapParts(v, func(_ int, slot Tree[D]) Tree[D] { return unzipSlot(slot, last) })
}

// unzipPanels returns the last panel of an arrangement, or the others.
func unzipPanels[D any](v Tree[D], slots []Tree[D], last bool) Tree[D] {
	one := slots[len(slots)-1]
	if !last {
		if one = slots[0]; len(slots) > 2 {
			return v.WithChildren(slots[:len(slots)-1]...)
		}
	}
	// The size and theme hold for the panel too, but not how panels were arranged.
	rest := without[setting.Turn](without[setting.Space](without[setting.PanelWide](v.Settings())))
	return absorb(vis.Without[setting.Frame](one), rest)
}

// holdsSeries reports whether v is joined from series, or is a row of such.
func holdsSeries[D any](v Tree[D]) bool {
	return !has[setting.Frame](v) && (has[setting.Series](v) || isRow(v) && lo.EveryBy(parts(v), holdsSeries[D]))
}

// unzipSlot returns the last series of a slot, or the others.
func unzipSlot[D any](slot Tree[D], last bool) Tree[D] {
	if !slot.Kind().Composes() {
		return lo.Ternary(last, Tree[D]{}, slot)
	}
	all := parts(slot)
	series, joined := vis.Get[setting.Series](slot)
	if !joined && len(all) > 0 && lo.EveryBy(all, holdsSeries[D]) {
		inner := mapParts(slot, func(_ int, s Tree[D]) Tree[D] { return unzipSlot(s, last) })
		return lo.Ternary(inner.Len() == 0, Tree[D]{}, inner)
	}
	kept := lo.Filter(all, func(m Tree[D], i int) bool {
		if joined {
			return last == (memberOf(m) == int(series)-1)
		}
		return last == (i > 0 && i == len(all)-1)
	})
	switch {
	case len(kept) == 0:
		return Tree[D]{}
	case joined && !last && series > 2:
		return underlay(fillSeries(slot.Kind(), kept, int(series)-1), slot.Settings())
	case len(kept) > 1:
		return slot.WithChildren(kept...)
	}
	one := vis.Without[setting.Member](kept[0])
	if g, ok := vis.Get[setting.Group](slot); ok && (isMark(one) || labelOf(one) == "") {
		one = labelPart(one, string(g))
	}
	return absorb(one, slices.DeleteFunc(slot.Settings(), func(s vis.Setting) bool {
		switch s.(type) {
		case setting.Series, setting.Group, setting.Space, setting.Origin:
			return true
		}
		return false
	}))
}

// Zip returns a with each mark combined with the mark at the same position in
// b. Both must have the same number of marks. The result has the warnings of both.
func Zip[A, B, C any](a Tree[A], b Tree[B], f func(mark.Mark[A], mark.Mark[B]) mark.Mark[C]) Tree[C] {
	return vis.Lift(a, nil, func(a Tree[A]) Tree[C] {
		return vis.Lift(b, nil, func(b Tree[B]) Tree[C] {
			switch {
			case f == nil:
				return fail(Tree[C]{}, "zip: the function is nil")
			case a.Len() != b.Len():
				return fail(Tree[C]{}, "zip: the charts have %d and %d marks; they must have the same number", a.Len(), b.Len())
			}
			partners, i := slices.Collect(b.Values()), -1
			zipped := vis.Map(a, func(m mark.Mark[A]) mark.Mark[C] {
				i++
				return f(m, partners[i])
			})
			return absorb(zipped, lo.Filter(ofPictureIn(b), func(s vis.Setting, _ int) bool {
				_, warns := s.(setting.Warnings)
				return warns
			}))
		})
	})
}
