package guide

import (
	"fmt"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// The size of a picture, unless Size says otherwise, and the limits on it.
const (
	defaultWidth, defaultHeight = 800, 500
	maxSide                     = 100_000
	maxDensity                  = 100
)

// Size sets the size of the picture in pixels, from 1 to 100,000 each way.
func Size[D any](v vis.Vis[mark.Mark[D]], width, height int) vis.Vis[mark.Mark[D]] {
	if min(width, height) < 1 || max(width, height) > maxSide {
		return fail(v, fmt.Errorf("size: %d x %d pixels; each side must be from 1 to %d", width, height, maxSide))
	}
	return vis.With(v, setting.Size{Width: width, Height: height})
}

// Density gives a PNG x times as many pixels each way as its size.
func Density[D any](v vis.Vis[mark.Mark[D]], x float64) vis.Vis[mark.Mark[D]] {
	if !(x > 0 && x <= maxDensity) {
		return fail(v, fmt.Errorf("density: %v is out of range; it must be above 0 and at most %d", x, maxDensity))
	}
	return vis.With(v, setting.Density(x))
}

// Themed sets the theme of the picture.
func Themed[D any](v vis.Vis[mark.Mark[D]], t Theme) vis.Vis[mark.Mark[D]] {
	if t.FontSize != 0 && !(t.FontSize >= 1 && t.FontSize <= 1000) {
		return fail(v, fmt.Errorf("theme: the font size is %v; it must be from 1 to 1000 pixels", t.FontSize))
	}
	return vis.With(v, setting.Theme{Value: t})
}

// NoLegend hides the legend.
func NoLegend[D any](v vis.Vis[mark.Mark[D]]) vis.Vis[mark.Mark[D]] {
	return vis.With(v, setting.NoLegend{})
}

// LegendTitle says in the legend what the series are.
func LegendTitle[D any](v vis.Vis[mark.Mark[D]], s string) vis.Vis[mark.Mark[D]] {
	return vis.With(v, setting.LegendTitle(s))
}

func fail[A any](v vis.Vis[A], err error) vis.Vis[A] {
	if v.Kind() == vis.KindFailed {
		return v
	}
	return vis.Fail[A](err)
}
