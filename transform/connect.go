package transform

import (
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/vis"
)

// AsLine joins the points of v by a line, in tree order. A missing point breaks
// the line, and a point that has a size also gets a dot.
func AsLine[D any](v Tree[D]) Tree[D] { return connect(v, setting.Line) }

// AsArea is AsLine with the space down to zero, or to the points' bases, filled.
func AsArea[D any](v Tree[D]) Tree[D] { return connect(v, setting.Area) }

// AsPolygon fills the shape whose corners are the points of v.
func AsPolygon[D any](v Tree[D]) Tree[D] { return connect(v, setting.Polygon) }

// AsTrail is AsLine with the line as wide at each point as that point is.
func AsTrail[D any](v Tree[D]) Tree[D] { return connect(v, setting.Trail) }

// AsPoints undoes AsLine, AsArea, AsPolygon and AsTrail.
func AsPoints[D any](v Tree[D]) Tree[D] { return connect(v, 0) }

// connect changes the way in which the series of v are joined, or, where it has
// none, joins all its points.
func connect[D any](v Tree[D], how setting.Connect) Tree[D] {
	return eachPanel(v, func(p Tree[D]) Tree[D] {
		found := false
		p = rewritePanel(p, edits[D]{node: func(n Tree[D]) Tree[D] {
			if !has[setting.Connect](n) {
				return n
			}
			found = true
			return withUnlessZero(n, how)
		}})
		switch {
		case found || how == 0:
			return p
		case has[setting.Series](p):
			return mapParts(p, func(_ int, layer Tree[D]) Tree[D] { return vis.With(layer, how) })
		}
		return vis.With(p, how)
	})
}

// LineStyle sets the width of the lines and rules in v, and their dashes as
// lengths of line and gap in turn. All are in pixels.
func LineStyle[D any](v Tree[D], width float64, dash ...float64) Tree[D] {
	for _, px := range append([]float64{width}, dash...) {
		if !(0.01 <= px && px <= 1e4) {
			return fail(v, "line style: %v pixels; a width or dash must be from 0.01 to 10,000", px)
		}
	}
	return vis.With(v, setting.Stroke{Width: width, Dash: slices.Clone(dash)})
}
