package transform

import (
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Polar makes x the angle and y the radius in each panel, and changes nothing
// else. Horizontal bars become radial bars, and a line a radar chart.
func Polar[D any](v Tree[D]) Tree[D] {
	return eachPanel(v, func(p Tree[D]) Tree[D] { return withCoordinates(p, true) })
}

// Cartesian undoes Polar. A pie becomes a strip.
func Cartesian[D any](v Tree[D]) Tree[D] {
	return eachPanel(v, func(p Tree[D]) Tree[D] { return withCoordinates(p, false) })
}

// Circular turns rectangles into sectors: vertical bars into a rose, and
// horizontal bars into a pie. A polar panel stays as it is.
func Circular[D any](v Tree[D]) Tree[D] {
	return eachPanel(v, func(p Tree[D]) Tree[D] { return bend(p, true) })
}

// Rectangular undoes Circular.
func Rectangular[D any](v Tree[D]) Tree[D] {
	return eachPanel(v, func(p Tree[D]) Tree[D] { return bend(p, false) })
}

func bend[D any](p Tree[D], polar bool) Tree[D] {
	if setting.IsPolar(p) != polar && valueDim(p) == visual.X {
		p = flop(p)
	}
	return withCoordinates(p, polar)
}

// withCoordinates also clears the coordinates inside the panel that only
// repeat its own, since they would open panels after the change.
func withCoordinates[D any](p Tree[D], polar bool) Tree[D] {
	inside := false
	check := func(n Tree[D]) { inside = inside || n != p && has[setting.Coordinates](n) }
	walkPanel(p, check, check)
	if inside {
		p = rewritePanel(p, edits[D]{
			node:  vis.Without[setting.Coordinates, mark.Mark[D]],
			panel: keepFrame[D],
		})
	}
	return vis.With(p, setting.Coordinates{Polar: polar})
}

// EqualArea makes the radius of polar panels a square root, so that the areas
// of a rose are proportional to its values.
func EqualArea[D any](v Tree[D]) Tree[D] {
	return eachPanel(v, func(p Tree[D]) Tree[D] { return vis.With(p, setting.EqualArea{}) })
}

// Donut leaves the given share of the radius of polar panels empty.
func Donut[D any](v Tree[D], hole float64) Tree[D] {
	if !(0 <= hole && hole < 1) {
		return fail(v, "donut: the hole is %v of the radius; it must be at least 0 and below 1", hole)
	}
	return eachPanel(v, func(p Tree[D]) Tree[D] { return vis.With(p, setting.Hole(hole)) })
}
