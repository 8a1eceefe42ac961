package plot

import (
	"fmt"
	"math"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
)

// maxFacets keeps a field with a key for each row from filling the memory with
// panels that no picture has room for.
const maxFacets = 2500

type facets[D any] struct {
	// by holds the field of a wrapped list, or those down and across a grid.
	by      [2]Field[D]
	columns int
	free    [2]bool
}

// Facet draws a titled panel for each key of a field, in rows of so many
// columns. With 0 columns the grid is about square. The panels share their
// scales, unless FreeScales says otherwise.
func (s Spec[D]) Facet(f Field[D], columns int) Spec[D] {
	s.facets.by, s.facets.columns = [2]Field[D]{1: f}, columns
	return s
}

// FacetGrid is Facet with a row of panels for each key of one field, and a
// column for each key of another. It replaces any Facet.
func (s Spec[D]) FacetGrid(down, across Field[D]) Spec[D] {
	if !across.isSet() {
		return s.Facet(down, 1)
	}
	s.facets.by, s.facets.columns = [2]Field[D]{down, across}, maxFacets
	return s
}

// FreeScales gives each facet a scale of its own in x, in y or in both. Colour,
// size and named channels are always shared.
func (s Spec[D]) FreeScales(x, y bool) Spec[D] {
	s.facets.free = [2]bool{x, y}
	return s
}

// facet draws the panels of a plot.
func (e *encoding[D]) facet(whole Part[D], g Graphic[D]) (c charts.Chart[D], err error) {
	f := e.spec.facets
	if !f.by[1].isSet() {
		return e.panel(whole, g, [2]bool{}), nil
	}
	if f.columns < 0 {
		return c, fmt.Errorf("facets in %d columns; give at least 1, or 0 for a square grid", f.columns)
	}
	cells, count := []cell[D]{{part: whole}}, 1
	columns := f.columns
	for _, field := range f.by {
		if !field.isSet() {
			continue
		}
		b, err := e.bind(field)
		if err != nil {
			return c, err
		}
		if !b.isPlain() {
			return c, b.errNoKeys()
		}
		keys := b.keys().present
		if count *= len(keys); count > maxFacets {
			return c, fmt.Errorf("facets by %q make %d panels, and the limit is %d; use a field with fewer keys", b.name, count, maxFacets)
		}
		cells, columns = divide(cells, b, keys), min(f.columns, len(keys))
	}
	if columns == 0 {
		columns = max(int(math.Ceil(math.Sqrt(float64(count)))), min(count, 3))
	}
	shared := [2]bool{!f.free[visual.X], !f.free[visual.Y]}
	panels := make([]charts.Chart[D], len(cells))
	for i, cell := range cells {
		panels[i] = e.panel(cell.part, g, shared).Title(cell.title)
	}
	return charts.Grid(columns, panels...).ShareScales(shared[visual.X], shared[visual.Y]), nil
}

// cell is a facet. In a grid it may have no rows.
type cell[D any] struct {
	part  Part[D]
	title string
}

// divide splits each cell into one for each of the keys of b.
func divide[D any](cells []cell[D], b *bound[D], keys []string) []cell[D] {
	var divided []cell[D]
	for _, c := range cells {
		var parts []Part[D]
		if len(c.part.Rows) > 0 {
			parts = c.part.by(b)
		}
		for _, key := range keys {
			next := cell[D]{title: key}
			// A bare number does not say what it counts.
			if b.kind == scale.Continuous && b.name != "" {
				next.title = b.name + " " + key
			}
			if c.title != "" {
				next.title = c.title + ", " + next.title
			}
			if len(parts) > 0 && parts[0].Key == key {
				next.part, parts = parts[0], parts[1:]
			}
			divided = append(divided, next)
		}
	}
	return divided
}
