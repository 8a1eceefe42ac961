package plot

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/mark"
)

// Points draws a dot for each row, in a layer for each key of Color and of
// Detail. The rows keep their order, so AsLine and AsTrail of the chart follow
// a path.
func Points[D any](p Part[D]) charts.Chart[D] {
	return inLayers(p, Overlay, func(p Part[D]) charts.Chart[D] { return shapes(p.marks(), Part[D].point) })
}

// Glyphs is Points with a diagram, or a whole chart, in place of each dot. It
// has the given radius in pixels, unless the plot has a Size. A row that lacks
// the value of a named channel is a missing mark.
func Glyphs[D any](radius float64, draw func(Part[D]) diagram.Mark) Graphic[D] {
	glyph := func(p Part[D]) mark.Mark[D] {
		m := p.point()
		for _, scaled := range p.split.named {
			if math.IsNaN(scaled(m.Data)) {
				return m.WithValue(math.NaN())
			}
		}
		return m.WithSize(radius).WithGlyph(draw(p))
	}
	return func(p Part[D]) charts.Chart[D] {
		switch {
		case draw == nil:
			return fail[D](errors.New("the function that draws glyphs is nil"))
		case !(radius > 0) || math.IsInf(radius, 0):
			return fail[D](fmt.Errorf("the radius of glyphs is %v; it must be a positive number of pixels", radius))
		}
		return inLayers(p, Overlay, func(p Part[D]) charts.Chart[D] { return shapes(p.marks(), glyph) })
	}
}

// Lines draws a line for each key of Color and of Detail, in the order of X.
// Where only X holds numbers, it is in the order of Y.
func Lines[D any](p Part[D]) charts.Chart[D] {
	return inLayers(p, Overlay, byRamp(func(p Part[D]) charts.Chart[D] { return p.sortedPoints().AsLine() }))
}

// Areas is Lines with the space under them filled, and the series stacked.
func Areas[D any](p Part[D]) charts.Chart[D] {
	return inLayers(p, Stack, func(p Part[D]) charts.Chart[D] {
		if e := p.split; e.color.isNumber() {
			return fail[D](fmt.Errorf("areas cannot be coloured by the number %q; use its AsCategory", e.color.name))
		}
		return p.sortedPoints().AsArea()
	})
}

// byRamp gives each number of Color a line of its own, since a line has one colour.
func byRamp[D any](line Graphic[D]) Graphic[D] {
	return func(p Part[D]) charts.Chart[D] {
		if e := p.split; e.color.isNumber() && (e.detail == nil || e.color.isPlain()) {
			return unlessFixed(e.color, Overlay, line)(p)
		}
		return line(p)
	}
}

// inLayers draws a graphic of points for each series.
func inLayers[D any](p Part[D], combine Operator[D], layer Graphic[D]) charts.Chart[D] {
	e := p.split
	switch {
	case e == nil:
		return fail[D](errStrayPart)
	case e.x == nil || e.y == nil:
		return fail[D](errors.New("points, lines and areas need two positions; set X and Y, or Angle and Radius"))
	}
	return unlessFixed(e.series(), combine, unlessFixed(e.detail, combine, layer))(p)
}

func (p Part[D]) point() mark.Mark[D] {
	m := mark.Point(p.Rows[0], p.split.across.value(p.Rows), p.split.along.value(p.Rows))
	if p.split.horizontal {
		return m.Reorient()
	}
	return m
}

func (p Part[D]) sortedPoints() charts.Chart[D] {
	type placed struct {
		at    float64
		index int
	}
	marks := p.marks()
	order := make([]placed, len(marks))
	for i, m := range marks {
		order[i] = placed{p.split.across.number(m.Rows), i}
	}
	slices.SortFunc(order, func(a, b placed) int { return cmp.Or(cmp.Compare(a.at, b.at), a.index-b.index) })
	sorted := make([]Part[D], len(marks))
	for i, o := range order {
		sorted[i] = marks[o.index]
	}
	return shapes(sorted, Part[D].point)
}

// shapes returns the marks of the parts, on the same scales.
func shapes[D any](parts []Part[D], shape func(Part[D]) mark.Mark[D]) charts.Chart[D] {
	// Shapes takes the items in order, so the nth call is for the nth part.
	n := -1
	return charts.Shapes(make([]D, len(parts)), func(D) mark.Mark[D] {
		n++
		return shape(parts[n])
	})
}

// Bars draws a bar for each key of X, as long as Y and stacked by Color and
// Detail. Where X holds the numbers, the bars are horizontal. With one position
// only, there is a bar for each key of Color, or else for each row.
//
// Each bar must be one row, unless its length is a summary such as [Field.Sum].
func Bars[D any](p Part[D]) charts.Chart[D] {
	e := p.split
	switch {
	case e == nil:
		return fail[D](errStrayPart)
	case !e.along.isNumber():
		return fail[D](errors.New("bars need a number for their length; set X or Y to a field of numbers, or to Count"))
	case e.size != nil:
		return fail[D](errors.New("bars have no Size; show that field by Color, or draw Points"))
	}
	slots, series := e.across, e.series()
	if slots == nil {
		slots, series = cmp.Or(series, e.detail), nil
	}
	if slots == nil {
		if e.fixes(nil) || e.summarized && e.color == nil {
			return bar(p)
		}
		return drawAll(p.marks(), Row, bar)
	}
	g := unlessFixed(slots, Row, bar[D])
	for _, b := range []*bound[D]{e.detail, series} {
		if b != nil && !b.splitsLike(slots.Field) {
			g = unlessFixed(b, Stack, g)
		}
	}
	return g(p)
}

func bar[D any](p Part[D]) charts.Chart[D] {
	e := p.split
	if len(p.Rows) == 0 {
		return charts.Chart[D]{}
	}
	label := ""
	if e.across != nil && e.across.isPlain() {
		label = e.across.key(p.Rows[0])
	}
	switch {
	case len(p.Rows) == 1:
	case e.along.isPlain():
		return fail[D](fmt.Errorf("%d rows fall in the bar %q; summarise %q with Sum or Mean, or tell the rows apart by Color or Detail", len(p.Rows), cmp.Or(label, p.Key), e.along.name))
	case e.color.isNumber() && e.color.isPlain() && len(p.by(e.color)) > 1:
		return fail[D](fmt.Errorf("the rows of the bar %q differ in the Color %q; use its Mean or its AsCategory", cmp.Or(label, p.Key), e.color.name))
	}
	m := mark.Bar(p.Rows[0], e.along.value(p.Rows).Float()).WithLabel(label)
	if e.horizontal {
		m = m.Reorient()
	}
	return charts.Of(m)
}
