package transform

import (
	"cmp"
	"math"
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// Shares turns values into shares of 1, shown in per cent. Each stack or group
// of series is a whole; in a panel without any, all marks together are. Negative
// values count by their magnitude and keep their sign.
func Shares[D any](v Tree[D]) Tree[D] {
	return byValue(v, func(v Tree[D]) Tree[D] {
		return panels(v, false, func(p Tree[D]) Tree[D] {
			dim := valueDim(p)
			return editAxis(shares(p), dim, func(a *setting.Axis) { a.Percent, a.Format, a.Scale = true, nil, nil })
		})
	})
}

func shares[D any](p Tree[D]) Tree[D] {
	first, _ := lead(p)
	switch {
	case first.Shape != visual.Bar && p.Kind() == vis.KindStack:
		return sharesAtEachPlace(p)
	case p.Kind() == vis.KindOverlay && has[setting.Series](p):
		return mapParts(p, func(_ int, layer Tree[D]) Tree[D] { return shares(layer) })
	}
	isWhole := func(n Tree[D]) bool { return n.Kind() == vis.KindStack || has[setting.Series](n) }
	found := false
	walkPanel(p, func(n Tree[D]) { found = found || isWhole(n) }, nil)
	if !found {
		return divide(p)
	}
	var each func(n Tree[D]) Tree[D]
	each = func(n Tree[D]) Tree[D] {
		switch {
		case n != p && setting.Opens(n, setting.IsPolar(p)):
			return n
		case isMark(n), n.Kind() == vis.KindStack,
			isWhole(n) && !slices.ContainsFunc(n.Children(), func(c Tree[D]) bool { return c.Kind() == vis.KindStack }):
			return divide(n)
		}
		return mapParts(n, func(_ int, c Tree[D]) Tree[D] { return each(c) })
	}
	return each(p)
}

// divide scales the marks of a panel, or of a part of one, to a total of 1.
func divide[D any](v Tree[D]) Tree[D] {
	own := rewritePanel(v, edits[D]{panel: func(Tree[D]) Tree[D] { return Tree[D]{} }})
	// Halving many times over keeps a sum of the largest numbers finite.
	unit := 1.0
	whole := total(own, math.Abs)
	if math.IsInf(whole, 0) {
		unit = 0x1p-32
		whole = total(own, func(x float64) float64 { return math.Abs(x) * unit })
	}
	if !(whole > 0) {
		return v
	}
	return rewritePanel(v, edits[D]{
		mark: func(m mark.Mark[D]) mark.Mark[D] { return m.WithValue(m.Value() * unit / whole).WithUnit("") },
		// What rolls up later must be a share like the marks beside it.
		node: func(n Tree[D]) Tree[D] {
			o, ok := vis.Get[setting.Origin](n)
			if !ok {
				return n
			}
			p := visual.Open(&o.Look)
			p.Value = scale.Num(p.Value.Float() * unit / whole)
			return vis.With(n, o)
		},
	})
}

func sharesAtEachPlace[D any](p Tree[D]) Tree[D] {
	wholes := map[scale.Value]float64{}
	for m := range p.Values() {
		if !scale.Num(m.Value()).Missing() {
			wholes[params(&m).Cross] += math.Abs(m.Value())
		}
	}
	return vis.Map(p, func(m mark.Mark[D]) mark.Mark[D] {
		return m.WithValue(m.Value() / cmp.Or(wholes[params(&m).Cross], 1)).WithUnit("")
	})
}
