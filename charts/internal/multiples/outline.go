package multiples

import (
	"image/color"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

// palette colours the dimensions. Each colour has a contrast of at least 3 to 1
// on the light and the dark theme, and the first few are far from the blue and
// orange of most marks.
var palette = []color.NRGBA{
	{0xd6, 0x24, 0x9f, 0xff}, {0x16, 0x95, 0x3c, 0xff}, {0x84, 0x5e, 0xf0, 0xff}, {0xb0, 0x76, 0x10, 0xff},
	{0x0c, 0x95, 0xa3, 0xff}, {0xe0, 0x36, 0x2f, 0xff}, {0x70, 0x78, 0x84, 0xff}, {0x2f, 0x7b, 0xe8, 0xff},
}

// take selects one step, and outlines each region that it decides.
func take(v tree, step Step, c color.NRGBA) tree {
	// The settings of a choice replace those of its side, so it takes them all.
	outline := func(n, side tree) tree {
		outer, _ := vis.Get[setting.Outlines](n)
		inner, _ := vis.Get[setting.Outlines](side)
		return vis.With(n, lo.Uniq(slices.Concat(outer, setting.Outlines{c}, inner)))
	}
	marked := vis.Rewrite(v, vis.Rules[cell, cell]{
		Instead: func(n tree) (tree, bool) {
			if n.Kind() == vis.KindDeferred && slices.Contains(n.Dimensions(), step.Dim) {
				return outline(n, tree{}), true
			}
			return n, !n.Varies() || n.Kind() == vis.KindDeferred
		},
		After: func(n tree) tree {
			if n.Dimension() != step.Dim {
				return n
			}
			return outline(n, n.Children()[step.Side])
		},
	})
	return vis.Select(marked, vis.Decision{step.Dim: step.Side})
}

// The pixels between a whole variant and its first outline, and between outlines.
const outlineAir, outlineStep = 6, 3

// rim returns the pixels that the outlines around a whole variant need. Every
// variant gives up as many, so that equal values are drawn equally long.
func (s *Set) rim() int {
	most := 0
	for _, v := range s.Variants {
		outlines, _ := vis.Get[setting.Outlines](v.Tree)
		most = max(most, len(outlines))
	}
	if most == 0 {
		return 0
	}
	return outlineAir + outlineStep*most
}

// inset puts a rim around a panel, and moves its own outlines there, where
// they touch neither its text nor its neighbours.
func inset(panel tree, rim int) tree {
	if rim == 0 {
		return panel
	}
	padded := func(v tree, pixels int) tree {
		p := float64(pixels)
		return transform.Pad(transform.Frame(vis.NextTo(v)), p, p, p, p)
	}
	outlines, _ := vis.Get[setting.Outlines](panel)
	return padded(vis.With(padded(vis.Without[setting.Outlines](panel), outlineAir), outlines), rim-outlineAir)
}

// dropBare removes the nodes that are only an outline around nothing, which
// the variant itself does not have.
func dropBare(v tree) tree {
	return vis.Rewrite(v, vis.Rules[cell, cell]{Instead: func(n tree) (tree, bool) {
		if n.Kind() == vis.KindEmpty && len(vis.Without[setting.Outlines](n).Settings()) == 0 {
			return tree{}, true
		}
		return n, n.Kind() == vis.KindFill
	}})
}
