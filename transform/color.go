package transform

import (
	"image/color"
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Color gives every mark the colour c.
func Color[D any](v Tree[D], c color.Color) Tree[D] {
	if c == nil {
		return fail(v, "color: the colour is nil")
	}
	c = color.NRGBAModel.Convert(c)
	return repaint(v, func(m mark.Mark[D]) mark.Mark[D] { return m.WithColor(c) })
}

// repaint is vis.Map for new colours, of which a legend from ColorBy says nothing.
func repaint[D any](v Tree[D], f func(mark.Mark[D]) mark.Mark[D]) Tree[D] {
	return vis.Rewrite(v, vis.Rules[mark.Mark[D], mark.Mark[D]]{Value: f, After: vis.Without[setting.ColorKey, mark.Mark[D]]})
}

// Colors colours the top children in turn, and repeats the list as needed.
func Colors[D any](v Tree[D], cs ...color.Color) Tree[D] {
	if len(cs) == 0 {
		return fail(v, "colors: the list is empty; give at least one colour")
	}
	if i := slices.Index(cs, nil); i >= 0 {
		return fail(v, "colors: colour %d of %d is nil", i+1, len(cs))
	}
	cs = slices.Clone(cs)
	return byShape(v, func(v Tree[D]) Tree[D] {
		return paintParts(v, func(i int, part Tree[D]) Tree[D] { return Color(part, cs[i%len(cs)]) })
	})
}

// ColorNth colours the top child at index n, counting from 0.
func ColorNth[D any](v Tree[D], n int, c color.Color) Tree[D] {
	return byShape(v, func(v Tree[D]) Tree[D] {
		if count := len(parts(v)); n < 0 || n >= count {
			return fail(v, "color: index %d is out of range; the chart has %d children", n, count)
		}
		return mapParts(v, func(i int, part Tree[D]) Tree[D] {
			if i == n {
				return Color(part, c)
			}
			return part
		})
	})
}

// AutoColor colours the top children from the theme's palette, or the series
// where the chart is stacked or grouped. The "Other" of Top stays grey.
func AutoColor[D any](v Tree[D]) Tree[D] {
	nth := func(i int, part Tree[D]) Tree[D] {
		return repaint(part, func(m mark.Mark[D]) mark.Mark[D] {
			if p := params(&m); p.Ink != visual.Muted {
				p.Ink, p.Index, p.Color = visual.Indexed, uint16(i), color.NRGBA{}
			}
			return m
		})
	}
	return eachPanel(v, func(p Tree[D]) Tree[D] {
		layered := has[setting.Series](p)
		return paintParts(p, func(i int, part Tree[D]) Tree[D] {
			if layered || !has[setting.Series](part) {
				return nth(i, part)
			}
			return mapParts(part, func(_ int, member Tree[D]) Tree[D] { return nth(memberOf(member), member) })
		})
	})
}

// paintParts is mapParts, except that a line is one part and not many points.
func paintParts[D any](v Tree[D], f func(int, Tree[D]) Tree[D]) Tree[D] {
	if has[setting.Connect](v) {
		return f(0, v)
	}
	return mapParts(vis.Without[setting.ColorKey](v), f)
}

// Opacity makes every mark translucent, from 0 (unseen) to 1 (opaque).
func Opacity[D any](v Tree[D], opacity float64) Tree[D] {
	if !(0 <= opacity && opacity <= 1) {
		return fail(v, "opacity: %v is out of range; it must be from 0 to 1", opacity)
	}
	return vis.Map(v, func(m mark.Mark[D]) mark.Mark[D] { return m.WithOpacity(opacity) })
}

// SelectWhere selects the marks that pick accepts, and no others. The others
// are drawn pale.
func SelectWhere[D any](v Tree[D], pick func(mark.Mark[D]) bool) Tree[D] {
	if pick == nil {
		return fail(v, "select where: the function is nil")
	}
	return vis.Map(v, func(m mark.Mark[D]) mark.Mark[D] { return m.WithSelected(pick(m)) })
}
