package transform

import (
	"cmp"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Overlay draws the others over v, in its panel and on the same scales. Rows
// of labelled bars are lined up by their labels. A third layer joins the first two.
func Overlay[D any](v Tree[D], others ...Tree[D]) Tree[D] {
	return joinAll(v, others, func(a, b Tree[D]) Tree[D] { return layer(vis.KindOverlay, a, b) })
}

// joinAll folds join over the trees, and through the choices in them.
func joinAll[D any](v Tree[D], others []Tree[D], join func(a, b Tree[D]) Tree[D]) Tree[D] {
	for _, o := range others {
		v = byShape(v, func(a Tree[D]) Tree[D] {
			return byShape(o, func(b Tree[D]) Tree[D] { return join(a, b) })
		})
	}
	return v
}

// layer joins two whole trees as series of one composition.
func layer[D any](k vis.Kind, a, b Tree[D]) Tree[D] {
	var outer []vis.Setting
	var layers []Tree[D]
	for _, v := range []Tree[D]{a, b} {
		if has[setting.Nest](v) {
			layers = append(layers, v)
			continue
		}
		v, wide := unframe(v)
		outer = append(wide, outer...)
		if v.Kind() == k && has[setting.Series](v) && splices(v, len(layers) == 0) {
			outer = append(v.Settings(), outer...)
			layers = append(layers, parts(v)...)
		} else {
			layers = append(layers, v)
		}
	}
	if k == vis.KindOverlay {
		layers = alignRows(layers)
	}
	for i := range layers {
		layers[i] = vis.With(layers[i], setting.Member(i))
	}
	return vis.With(vis.Compose(k, layers...), append(outer, setting.Series(len(layers)))...)
}

// splices reports whether a composition of series can give its layers to a
// larger one, which its settings would then cover as well.
func splices[D any](v Tree[D], first bool) bool {
	return !slices.ContainsFunc(v.Settings(), func(s vis.Setting) bool {
		switch s.(type) {
		case setting.Series:
			return false
		case setting.Axes, setting.Notes, setting.Size, setting.Theme, setting.Density, setting.NoLegend:
			return !first
		}
		return true
	})
}

// alignRows gives the rows of labelled bars among the layers the same slots,
// with a gap where a row lacks a label.
func alignRows[D any](layers []Tree[D]) []Tree[D] {
	var all []slotKey
	keysOf := map[int][]slotKey{}
	for i, l := range layers {
		if p, _ := lead(l); l.Kind() != across(p.Dim()) || p.Shape != visual.Bar || has[setting.Nest](l) && !isSecond(l) {
			continue
		}
		if keys, ok := labelKeys(parts(l)); ok {
			keysOf[i], all = keys, lo.Union(all, keys)
		}
	}
	for i, keys := range keysOf {
		if slices.Equal(keys, all) {
			continue
		}
		byKey := index(keys, parts(layers[i]))
		layers[i] = layers[i].WithChildren(lo.Map(all, func(k slotKey, _ int) Tree[D] {
			return cmp.Or(byKey[k], vis.Gap[mark.Mark[D]](1))
		})...)
	}
	return layers
}

func isSecond[D any](v Tree[D]) bool {
	nest, _ := vis.Get[setting.Nest](v)
	return slices.ContainsFunc(nest[:], func(s *setting.Span) bool { return s != nil && s.Second })
}
