package transform

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// Top keeps the n largest top children of each panel, in their order, and adds
// up the rest in a grey mark labelled "Other", whose Data is the zero value.
// Size is the magnitude, so a large loss is kept.
func Top[D any](v Tree[D], n int) Tree[D] {
	if n < 1 {
		return fail(v, "top: n is %d; keep at least 1", n)
	}
	return byValue(v, func(v Tree[D]) Tree[D] { return panels(v, false, func(p Tree[D]) Tree[D] { return top(p, n) }) })
}

func top[D any](p Tree[D], n int) Tree[D] {
	slots := parts(p)
	if first, ok := lead(p); ok && (first.Shape != visual.Bar || p.Kind() == vis.KindOverlay) {
		return fail(p, "top: only bars and slices can be added up; take the top before overlaying")
	}
	if len(slots) <= n {
		return p
	}
	sizes := lo.Map(slots, func(s Tree[D], _ int) float64 { return total(s, math.Abs) })
	order := lo.Range(len(slots))
	slices.SortFunc(order, func(i, j int) int { return cmp.Or(cmp.Compare(sizes[j], sizes[i]), cmp.Compare(i, j)) })
	slices.Sort(order[:n])
	sorted := lo.Map(order, func(i, _ int) Tree[D] { return slots[i] })
	kept, rest := sorted[:n:n], sorted[n:]
	label := "Other"
	if slices.ContainsFunc(kept, func(s Tree[D]) bool { return labelOf(s) == label }) {
		label = fmt.Sprintf("Other (%d)", len(rest))
	}
	return p.WithChildren(append(kept, addUp(rest, label, true))...)
}

// addUp returns one slot for many. Stacks and groups are added series by series.
func addUp[D any](slots []Tree[D], label string, grey bool) Tree[D] {
	if lo.EveryBy(slots, has[setting.Series, D]) {
		n, _ := vis.Get[setting.Series](slots[0])
		bySeries := lo.GroupBy(lo.FlatMap(slots, func(s Tree[D], _ int) []Tree[D] { return parts(s) }), memberOf)
		sums := lo.Map(slices.Sorted(maps.Keys(bySeries)), func(i, _ int) Tree[D] {
			return vis.With(addUp(bySeries[i], label, false), setting.Member(i))
		})
		return fillSeries(slots[0].Kind(), sums, int(n))
	}
	sum := math.NaN()
	for _, s := range slots {
		if t := summary(s).Value(); math.IsNaN(sum) {
			sum = orNaN(t)
		} else if !scale.Num(t).Missing() {
			sum += t
		}
	}
	first, _ := firstMark(vis.Overlay(slots...))
	other := mark.Mark[D]{Look: first.Look}.WithValue(sum).WithLabel(label).WithSelected(false)
	p := params(&other)
	p.Extra = nil
	if grey {
		p.Ink = visual.Muted
		if slices.ContainsFunc(slots, func(s Tree[D]) bool { return summary(s).Name() != p.Series }) {
			p.Series = ""
		}
	}
	return vis.Fill(other)
}
