package transform

import (
	"cmp"
	"math"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Sort orders the top children of each panel by their totals, the largest
// first. Missing values go last, and equal ones keep their order.
func Sort[D any](v Tree[D]) Tree[D] {
	return SortBy(v, func(a, b mark.Mark[D]) int { return cmp.Compare(orNaN(b.Value()), orNaN(a.Value())) })
}

func orNaN(v float64) float64 {
	if math.IsInf(v, 0) {
		return math.NaN()
	}
	return v
}

// SortBy orders the top children of each panel as slices.SortStableFunc does.
// A child with several marks is compared as its first, with the child's label
// and total.
func SortBy[D any](v Tree[D], compare func(a, b mark.Mark[D]) int) Tree[D] {
	if compare == nil {
		return fail(v, "sort: the function is nil")
	}
	return reorder(v, func(slots []Tree[D]) []int {
		marks := lo.Map(slots, func(s Tree[D], _ int) mark.Mark[D] { return summary(s) })
		order := lo.Range(len(slots))
		slices.SortFunc(order, func(i, j int) int { return cmp.Or(compare(marks[i], marks[j]), cmp.Compare(i, j)) })
		return order
	})
}

// Reverse turns the order of each panel's top children round.
func Reverse[D any](v Tree[D]) Tree[D] {
	return reorder(v, func(slots []Tree[D]) []int {
		order := lo.Range(len(slots))
		slices.Reverse(order)
		return order
	})
}

// reorder puts the top children of each panel in the order given for them.
func reorder[D any](v Tree[D], order func(slots []Tree[D]) []int) Tree[D] {
	return byValue(v, func(v Tree[D]) Tree[D] {
		return panels(v, false, func(p Tree[D]) Tree[D] {
			if overlaysRows(p) {
				return reorderRows(p, order)
			}
			slots := parts(p)
			to := order(slots)
			return mapParts(p, func(i int, _ Tree[D]) Tree[D] { return slots[to[i]] })
		})
	})
}

// summary returns the mark that stands for a subtree.
func summary[D any](v Tree[D]) mark.Mark[D] {
	if m, ok := v.Value(); ok {
		return m
	}
	m, _ := firstMark(v)
	return m.WithValue(total(v, func(x float64) float64 { return x })).WithLabel(labelOf(v))
}

// total sums f over the values of v that are not missing, and is missing if
// all are. It counts once what is drawn twice: layers, and the parents of a
// sunburst or icicle with their children.
func total[D any](v Tree[D], f func(float64) float64) float64 {
	type sum struct {
		value float64
		dim   int
		row   bool // of marks end to end
	}
	return vis.Fold(v, func(n Tree[D], children []sum) sum {
		if m, ok := n.Value(); ok {
			return sum{value: f(orNaN(m.Value())), dim: params(&m).Dim()}
		}
		s, once := sum{value: math.NaN()}, n.Kind() == vis.KindOverlay && has[setting.Series](n)
		for _, c := range children {
			once = once || c.row && n.Kind() == across(c.dim)
		}
		for _, c := range children {
			switch {
			case math.IsNaN(c.value):
			case math.IsNaN(s.value):
				s.value, s.dim = c.value, c.dim
			case once:
				s.value = max(s.value, c.value)
			default:
				s.value += c.value
			}
		}
		s.row = n.Kind() == across(1-s.dim)
		return s
	}).value
}
