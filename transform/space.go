package transform

import (
	"math"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/monad"
	"github.com/origami-charts/origami/vis"
)

// Space puts f times their mean size between the top children, and around a
// full circle also after the last. It outlasts filtering and sorting, and a
// second call replaces the first.
func Space[D any](v Tree[D], f float64) Tree[D] {
	if !(0 <= f && f <= 1e6) {
		return fail(v, "space: %v is out of range; it must be from 0 to a million times the children's size", f)
	}
	return byShape(v, func(v Tree[D]) Tree[D] {
		return inRows(v, func(row Tree[D]) Tree[D] { return vis.With(row, setting.Space(f)) })
	})
}

// Pad draws v smaller by so many pixels on each side.
func Pad[D any](v Tree[D], top, right, bottom, left float64) Tree[D] {
	for _, px := range []float64{top, right, bottom, left} {
		if !(px >= 0) || math.IsInf(px, 0) {
			return fail(v, "pad: %v pixels; padding must be finite and not negative", px)
		}
	}
	return vis.With(v, setting.Padding{Top: top, Right: right, Bottom: bottom, Left: left})
}

// Clean removes gaps and every subtree that holds no mark.
func Clean[D any](v Tree[D]) Tree[D] {
	return monad.Prune(vis.Rewrite(v, vis.Rules[mark.Mark[D], mark.Mark[D]]{Instead: func(n Tree[D]) (Tree[D], bool) {
		if isGap(n) {
			return Tree[D]{}, true
		}
		return n, n.Kind() == vis.KindFill
	}}))
}
