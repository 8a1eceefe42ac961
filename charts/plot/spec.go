package plot

import (
	"errors"
	"fmt"
	"slices"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

// Spec is the specification of a plot: rows, and the field that each channel
// shows. It is immutable, so one Spec can be the start of many plots. Setting a
// channel again replaces it, and the zero Field clears it.
type Spec[D any] struct {
	rows                []D
	position            [2]position[D]
	color, size, detail Field[D]
	palette             *scale.Palette
	radius              float64
	channels            []channel[D]
	facets              facets[D]
}

type position[D any] struct {
	field   Field[D]
	polar   bool
	options []axis.Option
}

// channel is one that the user has named.
type channel[D any] struct {
	name     string
	field    Field[D]
	from, to float64
}

// Of starts the specification of a plot of rows. Those of a table come from
// [Records].
func Of[D any](rows []D) Spec[D] { return Spec[D]{rows: slices.Clone(rows)} }

// X shows a field along the x axis, which has the field's name as its title
// unless the options say otherwise.
func (s Spec[D]) X(f Field[D], opts ...axis.Option) Spec[D] { return s.place(visual.X, false, f, opts) }

// Y is X for the y axis.
func (s Spec[D]) Y(f Field[D], opts ...axis.Option) Spec[D] { return s.place(visual.Y, false, f, opts) }

// Angle is X in polar coordinates. Bars of a number as the angle are a pie, or
// radial bars if there is a Radius.
func (s Spec[D]) Angle(f Field[D], opts ...axis.Option) Spec[D] {
	return s.place(visual.X, true, f, opts)
}

// Radius is Y in polar coordinates. Bars of a number as the radius are a rose,
// and lines a radar chart.
func (s Spec[D]) Radius(f Field[D], opts ...axis.Option) Spec[D] {
	return s.place(visual.Y, true, f, opts)
}

func (s Spec[D]) place(dim int, polar bool, f Field[D], opts []axis.Option) Spec[D] {
	s.position[dim] = position[D]{f, polar && f.isSet(), slices.Clone(opts)}
	return s
}

// Color colours the marks by a field, with a legend. Categories and times make
// series, and numbers lie on a ramp. A mark that the graphic has coloured stays
// as it is.
func (s Spec[D]) Color(f Field[D]) Spec[D] {
	s.color = f
	return s
}

// Palette sets the colours for Color. The default is the theme's palette for
// series, and scale.Sequential for numbers.
func (s Spec[D]) Palette(p scale.Palette) Spec[D] {
	s.palette = &p
	return s
}

// Size makes the area of each point or glyph proportional to a field of
// numbers, with a legend. The largest has the given radius in pixels.
func (s Spec[D]) Size(f Field[D], radius float64) Spec[D] {
	s.size, s.radius = f, radius
	return s
}

// Detail splits lines, areas, bars and summaries by a field, and shows it in no
// other way.
func (s Spec[D]) Detail(f Field[D]) Spec[D] {
	s.detail = f
	return s
}

// Channel adds a channel of your own, which a graphic reads with [Part.Channel].
// Its scale takes the field's least value to from and its greatest to to, and
// spreads categories evenly between them.
func (s Spec[D]) Channel(name string, f Field[D], from, to float64) Spec[D] {
	s.channels = slices.DeleteFunc(slices.Clone(s.channels), func(c channel[D]) bool { return c.name == name })
	if f.isSet() {
		s.channels = append(s.channels, channel[D]{name, f, from, to})
	}
	return s
}

// Draw returns the chart that the graphic makes of the rows. Without rows it is
// an empty chart.
func (s Spec[D]) Draw(g Graphic[D]) charts.Chart[D] {
	c, err := s.draw(g)
	if err != nil {
		return fail[D](err)
	}
	return c
}

func fail[D any](err error) charts.Chart[D] { return charts.Fail[D](fmt.Errorf("plot: %w", err)) }

func (s Spec[D]) draw(g Graphic[D]) (c charts.Chart[D], err error) {
	x, y := s.position[visual.X], s.position[visual.Y]
	switch {
	case g == nil:
		return c, errNilGraphic
	case x.field.isSet() && y.field.isSet() && x.polar != y.polar:
		return c, errors.New("it mixes Cartesian and polar channels; use X with Y, or Angle with Radius")
	case len(s.rows) == 0:
		return s.withAxes(c), nil
	}
	e, err := encode(s)
	if err != nil {
		return c, err
	}
	// The graphic gets a copy, which it is free to sort.
	if c, err = e.facet(Part[D]{Rows: slices.Clone(s.rows), split: &split[D]{encoding: e}}, g); err != nil {
		return c, err
	}
	c = e.resize(e.paint(c))
	if err := e.fault.Load(); err != nil {
		return c, *err
	}
	return c, nil
}
