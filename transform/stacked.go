package transform

import (
	"cmp"
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Stacked piles the marks of the others on those of v. Marks are paired by
// label where both sides have labels, and otherwise by position; a mark without
// a partner stands alone. A third series joins the stacks, and the others take
// on v's orientation. Areas and points are piled where they have the same x.
// The zero tree is no series, so a loop can start from it.
func Stacked[D any](v Tree[D], others ...Tree[D]) Tree[D] {
	return pairAll(true, append([]Tree[D]{v}, others...))
}

// Grouped is Stacked with the partners side by side. A missing partner leaves
// an empty slot.
func Grouped[D any](v Tree[D], others ...Tree[D]) Tree[D] {
	return pairAll(false, append([]Tree[D]{v}, others...))
}

// pairAll pairs by halves, since one by one each series would be copied once
// for every later one. That gives the same tree unless only some have labels.
func pairAll[D any](stack bool, trees []Tree[D]) Tree[D] {
	join := func(a, b Tree[D]) Tree[D] { return pair(stack, a, b) }
	if len(trees) < 4 || slices.ContainsFunc(trees, Tree[D].Varies) {
		return joinAll(trees[0], trees[1:], join)
	}
	hasLabels := func(v Tree[D]) bool {
		return slices.ContainsFunc(parts(v), func(slot Tree[D]) bool { return labelOf(slot) != "" })
	}
	bare := func(v Tree[D]) bool { return v.Len() > 0 && !hasLabels(v) }
	if slices.ContainsFunc(trees, hasLabels) && slices.ContainsFunc(trees, bare) {
		return joinAll(trees[0], trees[1:], join)
	}
	var halves func(trees []Tree[D]) Tree[D]
	halves = func(trees []Tree[D]) Tree[D] {
		if half := len(trees) / 2; half > 0 {
			return joinAll(halves(trees[:half]), []Tree[D]{halves(trees[half:])}, join)
		}
		return trees[0]
	}
	return halves(trees)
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
	case has[setting.Nest](b):
		return fail(a, "%s: one side has a scale of its own, and partners share theirs; use Overlay", name)
	case !okA && okB:
		pa = pb
		a = absorb(vis.With(vis.Compose[mark.Mark[D]](asRow(b, pb.Dim()).Kind()), a.Settings()...), ofPictureIn(a))
	}
	a = asRow(a, pa.Dim())
	b, wide := unframe(b)
	b = conform(asRow(b, pb.Dim()), pa.Dim(), a.Kind())
	kind := a.Kind()
	if stack {
		kind = vis.KindStack
	}
	rest := append(b.Settings(), wide...)
	if okA {
		rest = without[setting.Turn](without[setting.Start](without[setting.Coordinates](rest)))
	}
	joined := pairing[D]{kind, seriesIn(kind, a), seriesIn(kind, b)}.rows(a, b)
	return vis.Without[setting.Origin](absorb(joined, rest))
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

// pairing joins partners by a kind of composition. The two sides have so many
// series joined in that way already, and at least 1.
type pairing[D any] struct {
	kind        vis.Kind
	first, last int
}

// rows returns a with each slot joined to its partner in b, followed by the
// slots that only b has.
func (p pairing[D]) rows(a, b Tree[D]) Tree[D] {
	if has[setting.Series](a) != has[setting.Series](b) {
		a, b = asSeries(a), asSeries(b)
	}
	ka, kb := pairKeys(a, b)
	bs := parts(b)
	partners := index(kb, bs)
	children := mapParts(a, func(i int, slot Tree[D]) Tree[D] {
		partner := partners[ka[i]]
		delete(partners, ka[i])
		return p.slots(a.Kind(), slot, partner)
	}).Children()
	for i, k := range kb {
		if _, alone := partners[k]; alone {
			children = append(children, p.slots(a.Kind(), Tree[D]{}, bs[i]))
		}
	}
	na, grouped := vis.Get[setting.Series](a)
	nb, _ := vis.Get[setting.Series](b)
	if !grouped {
		return a.WithChildren(children...)
	}
	children = slices.DeleteFunc(children, isGap)
	slices.SortStableFunc(children, func(x, y Tree[D]) int { return cmp.Compare(memberOf(x), memberOf(y)) })
	return underlay(fillSeries(a.Kind(), children, int(max(na, nb))), a.Settings())
}

// slots joins two partners in a row of the given kind. One may be missing.
func (p pairing[D]) slots(row vis.Kind, x, y Tree[D]) Tree[D] {
	isGroup := func(s Tree[D]) bool { return s.IsZero() || s.Kind() == row && !has[setting.Frame](s) }
	if p.kind == vis.KindStack && isGroup(x) && isGroup(y) {
		empty := cmp.Or(x, y).WithChildren()
		x, y = cmp.Or(x, empty), cmp.Or(y, empty)
		// No one mark stands for both, so there is none to roll up to.
		return vis.Without[setting.Origin](absorb(p.rows(x, y), without[setting.Series](y.Settings())))
	}
	joined := fillSeries(p.kind, append(members(p.kind, x, 0), members(p.kind, y, p.first)...), p.first+p.last)
	for _, slot := range [...]Tree[D]{x, y} {
		if joinedBy(p.kind, slot) {
			picture, _ := ofPicture(slot)
			joined = absorb(joined, picture)
		}
	}
	if m, ok := vis.Get[setting.Member](cmp.Or(x, y)); ok {
		return vis.With(joined, m)
	}
	return joined
}
