package transform

import (
	"cmp"
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/vis"
)

// Overlay draws the others over v, in its panel and on the same scales. Rows
// of labelled bars are lined up by their labels. A third layer joins the first
// two, and the zero tree adds none.
func Overlay[D any](v Tree[D], others ...Tree[D]) Tree[D] {
	all := slices.DeleteFunc(append([]Tree[D]{v}, others...), Tree[D].IsZero)
	if len(all) > 2 && !slices.ContainsFunc(all, Tree[D].Varies) {
		// One by one, each layer would be copied once for every later one.
		return layer(vis.KindOverlay, all...)
	}
	return joinAll(v, others, func(a, b Tree[D]) Tree[D] { return layer(vis.KindOverlay, a, b) })
}

// joinAll folds join over the trees, and through the choices in them.
func joinAll[D any](v Tree[D], others []Tree[D], join func(a, b Tree[D]) Tree[D]) Tree[D] {
	for _, o := range others {
		v = byShape(v, func(a Tree[D]) Tree[D] {
			return byShape(o, func(b Tree[D]) Tree[D] {
				if a.IsZero() || b.IsZero() {
					return cmp.Or(a, b)
				}
				return join(a, b)
			})
		})
	}
	return v
}

// layer joins whole trees as series of one composition.
func layer[D any](k vis.Kind, trees ...Tree[D]) Tree[D] {
	var outer Tree[D] // holds the settings of the whole, of which the first counts
	var layers []Tree[D]
	settled := false
	for _, v := range trees {
		if has[setting.Nest](v) {
			layers = append(layers, v)
			continue
		}
		v, wide := unframe(v)
		if settled {
			wide = without[setting.Coordinates](wide)
		}
		outer, settled = underlay(outer, wide), settled || v.Len() > 0
		if joinedBy(k, v) && splices(v, len(layers) == 0) {
			outer = underlay(outer, v.Settings())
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
	return vis.With(vis.Compose(k, layers...), append(outer.Settings(), setting.Series(len(layers)))...)
}

// splices reports whether a composition of series can give its layers to a
// larger one, which its settings would then cover as well.
func splices[D any](v Tree[D], first bool) bool {
	return !slices.ContainsFunc(v.Settings(), func(s vis.Setting) bool {
		switch s.(type) {
		case setting.Series:
			return false
		case setting.Axes, setting.Notes, setting.Size, setting.Theme, setting.Density, setting.NoLegend, setting.LegendTitle, setting.Warnings:
			return !first
		}
		return true
	})
}
