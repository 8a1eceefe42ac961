package charts

import (
	"image/color"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/layout/guide"
)

// Color gives every mark one colour.
func (c Chart[D]) Color(col color.Color) Chart[D] { return wrap[D](core.Color(c.t, col)) }

// Colors colours the top children in turn, and repeats the list as needed.
func (c Chart[D]) Colors(cs ...color.Color) Chart[D] { return wrap[D](core.Colors(c.t, cs...)) }

// ColorNth colours the top child at index n, counting from 0.
func (c Chart[D]) ColorNth(n int, col color.Color) Chart[D] {
	return wrap[D](core.ColorNth(c.t, n, col))
}

// AutoColor colours the top children from the theme's palette, or the series
// where the chart is stacked or grouped.
func (c Chart[D]) AutoColor() Chart[D] { return wrap[D](core.AutoColor(c.t)) }

// Opacity makes every mark translucent, from 0 (unseen) to 1 (opaque).
func (c Chart[D]) Opacity(opacity float64) Chart[D] { return wrap[D](core.Opacity(c.t, opacity)) }

// LineStyle sets the width of lines and rules, and their dashes as lengths of line
// and gap in turn. All are in pixels.
func (c Chart[D]) LineStyle(width float64, dash ...float64) Chart[D] {
	return wrap[D](core.LineStyle(c.t, width, dash))
}

// Size sets the size of the picture in pixels. The default is 800 by 500.
func (c Chart[D]) Size(width, height int) Chart[D] { return wrap[D](core.Size(c.t, width, height)) }

// Density gives a PNG x times as many pixels each way as its Size.
func (c Chart[D]) Density(x float64) Chart[D] { return wrap[D](core.Density(c.t, x)) }

// Theme sets the colours and the font of the picture.
func (c Chart[D]) Theme(t guide.Theme) Chart[D] { return wrap[D](core.Theme(c.t, t)) }
