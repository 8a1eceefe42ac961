package guide

import (
	"slices"

	"github.com/origami-charts/origami/layout/internal/scene"
)

// window is the part of a panel that a pair of axes spans, in fractions.
type window struct{ lo, hi [2]float64 }

func windowOf(n *scene.Node) window {
	const noise = 1e-9
	var w window
	for d, ax := range n.Axis {
		w.lo[d], w.hi[d] = min(ax.From, ax.To)-noise, max(ax.From, ax.To)+noise
	}
	return w
}

func (w window) holds(q [2]float64) bool {
	return w.lo[0] <= q[0] && q[0] <= w.hi[0] && w.lo[1] <= q[1] && q[1] <= w.hi[1]
}

func (w window) clamp(q [2]float64) [2]float64 {
	return [2]float64{min(max(q[0], w.lo[0]), w.hi[0]), min(max(q[1], w.lo[1]), w.hi[1])}
}

// beyond reports whether q lies outside one edge of the window.
func (w window) beyond(q [2]float64, d, end int) bool {
	return end == near && q[d] < w.lo[d] || end == far && q[d] > w.hi[d]
}

// crossing returns where the line from a to b meets an edge.
func (w window) crossing(a, b [2]float64, d, end int) [2]float64 {
	if w.beyond(a, d, end) {
		// Starting from the nearer point keeps the precision.
		a, b = b, a
	}
	var q [2]float64
	q[d] = [2]float64{w.lo[d], w.hi[d]}[end]
	// Halving keeps the differences of the largest numbers finite.
	t := (q[d]/2 - a[d]/2) / (b[d]/2 - a[d]/2)
	q[1-d] = a[1-d]*(1-t) + b[1-d]*t
	return q
}

// cut returns the part of the line from a to b that is in the window.
func (w window) cut(a, b [2]float64) (from, to [2]float64, ok bool) {
	if w.holds(a) && w.holds(b) {
		return a, b, true
	}
	for edge := range 4 {
		d, end := edge/2, edge%2
		switch outA, outB := w.beyond(a, d, end), w.beyond(b, d, end); {
		case outA && outB:
			return a, b, false
		case outA:
			a = w.crossing(a, b, d, end)
		case outB:
			b = w.crossing(a, b, d, end)
		}
	}
	return w.clamp(a), w.clamp(b), true
}

// crop returns the part of a polygon that is in the window, by the method of
// Sutherland and Hodgman.
func (w window) crop(corners [][2]float64) [][2]float64 {
	for edge := range 4 {
		d, end := edge/2, edge%2
		if !slices.ContainsFunc(corners, func(q [2]float64) bool { return w.beyond(q, d, end) }) {
			continue
		}
		kept, before := make([][2]float64, 0, len(corners)), corners[len(corners)-1]
		for _, q := range corners {
			if w.beyond(q, d, end) != w.beyond(before, d, end) {
				kept = append(kept, w.crossing(before, q, d, end))
			}
			if !w.beyond(q, d, end) {
				kept = append(kept, q)
			}
			before = q
		}
		corners = kept
	}
	return corners
}
