package setting

import "github.com/origami-charts/origami/vis"

// Opens reports whether v opens a panel inside one with the given coordinates.
func Opens[A any](v vis.Vis[A], inPolar bool) bool {
	if _, ok := vis.Get[PanelWide](v); ok {
		if _, framed := vis.Get[Frame](v); framed {
			return true
		}
		if c, ok := vis.Get[Coordinates](v); ok && c.Polar != inPolar {
			return true
		}
	}
	nest, _ := vis.Get[Nest](v)
	return nest.Opens()
}

// IsPolar reports whether the panel whose root is v is polar.
func IsPolar[A any](v vis.Vis[A]) bool {
	c, _ := vis.Get[Coordinates](v)
	return c.Polar
}
