// Package chartgen generates random charts and chains of transforms for
// property tests.
//
//	c := chartgen.Charts(chartgen.Options{Missing: true}).Draw(t, "chart")
//	c = chartgen.Chains().Draw(t, "chain").Apply(c)
//
// No chart and no chain fails, except that negative values can end up in a pie.
package chartgen

import (
	"math"

	"pgregory.net/rapid"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
)

type (
	// Chart is what is generated. Each mark's Data is the value that it started with.
	Chart = charts.Chart[float64]
	// Mark is a mark of such a chart.
	Mark = mark.Mark[float64]
)

// Options say what a chart may hold. The zero Options give bars of values from
// 0 to 100 with short labels, arranged in every way that does not overlap.
type Options struct {
	// Values and Labels replace the defaults. Labels also name series and charts.
	Values *rapid.Generator[float64]
	Labels *rapid.Generator[string]
	// Slots is the most bars in a row. The default is 4.
	Slots int
	// Negative and Missing add such values, Overlays adds overlaid bars, and
	// Points adds scatter plots, lines and areas.
	Negative, Missing, Overlays, Points bool
}

func (o Options) value(t *rapid.T) float64 {
	var v float64
	if o.Values != nil {
		v = o.Values.Draw(t, "value")
	} else {
		v = float64(rapid.IntRange(0, 400).Draw(t, "quarters")) / 4
	}
	switch sort := rapid.IntRange(0, 9).Draw(t, "sort of value"); {
	case o.Missing && sort == 7:
		return rapid.SampledFrom([]float64{math.NaN(), math.Inf(1), math.Inf(-1)}).Draw(t, "missing")
	case o.Negative && sort >= 8:
		return -v
	}
	return v
}

func (o Options) values(t *rapid.T) []float64 {
	most := o.Slots
	if most == 0 {
		most = 4
	}
	return rapid.SliceOfN(rapid.Custom(o.value), 1, most).Draw(t, "values")
}

func (o Options) label() *rapid.Generator[string] {
	if o.Labels != nil {
		return o.Labels
	}
	return rapid.SampledFrom([]string{"North", "South", "East", "West", "Centre"})
}

// Rows generates plain vertical bars, with or without labels, colours, a series
// name and space.
func Rows(o Options) *rapid.Generator[Chart] {
	return rapid.Custom(func(t *rapid.T) Chart {
		values := o.values(t)
		c := charts.Bar(values)
		if rapid.Bool().Draw(t, "labelled") {
			c = c.Label(rapid.SliceOfN(o.label(), len(values), len(values)).Draw(t, "labels")...)
		}
		switch rapid.IntRange(0, 4).Draw(t, "style") {
		case 1:
			return c.AutoColor()
		case 2:
			return c.Name(o.label().Draw(t, "series"))
		case 3:
			return c.Space(.5)
		}
		return c
	})
}

// Panels generates vertical bars in one Cartesian panel: plain, stacked, grouped
// or drilled, and such of such.
func Panels(o Options) *rapid.Generator[Chart] {
	return rapid.Custom(func(t *rapid.T) Chart {
		c := o.paired(t, 2)
		if o.Overlays && rapid.IntRange(0, 3).Draw(t, "overlaid") == 3 {
			return c.Overlay(o.paired(t, 1))
		}
		return c
	})
}

func (o Options) paired(t *rapid.T, depth int) Chart {
	switch rapid.IntRange(0, min(depth, 1)*4).Draw(t, "pairing") {
	case 1:
		return o.paired(t, depth-1).Stacked(o.paired(t, depth-1))
	case 2:
		return o.paired(t, depth-1).Grouped(o.paired(t, depth-1))
	case 3:
		return o.paired(t, depth-1).Drill(Details(o).Draw(t, "detail").Of)
	}
	return Rows(o).Draw(t, "row")
}

// Charts generates whole charts: panels in any orientation and coordinates,
// sunbursts, panels inside bars, and arrangements of them all.
func Charts(o Options) *rapid.Generator[Chart] {
	return rapid.Custom(func(t *rapid.T) Chart { return o.chart(t, 2) })
}

func (o Options) chart(t *rapid.T, depth int) Chart {
	switch sort := rapid.IntRange(0, 5+min(depth, 1)*4).Draw(t, "sort of chart"); {
	case sort == 3 && o.Points:
		return o.points(t)
	case sort == 4:
		return o.sunburst(t)
	case sort == 6:
		return o.chart(t, depth-1).NextTo(o.chart(t, depth-1))
	case sort == 7:
		return o.chart(t, depth-1).Above(o.chart(t, depth-1))
	case sort == 8:
		return o.chart(t, depth-1).Title(o.label().Draw(t, "title"))
	case sort == 9:
		inner := Forms().Draw(t, "inner form").Apply(Rows(o).Draw(t, "inner"))
		return Rows(o).Draw(t, "outer").Bind(func(Mark) Chart { return inner })
	}
	return Forms().Draw(t, "form").Apply(Panels(o).Draw(t, "panel"))
}

func (o Options) points(t *rapid.T) Chart {
	series := func() Chart {
		x := 0.0
		return charts.Shapes(o.values(t), func(y float64) Mark {
			x++
			return mark.Point(y, scale.Num(x), scale.Num(y))
		})
	}
	switch rapid.IntRange(0, 3).Draw(t, "joined") {
	case 1:
		return series().AsLine()
	case 2:
		return series().AsLine().Overlay(series().AsLine())
	case 3:
		return series().AsArea().Stacked(series().AsArea())
	}
	return series()
}

func (o Options) sunburst(t *rapid.T) Chart {
	o.Negative = false
	detail := Details(o).Draw(t, "children")
	pie := func(c Chart) Chart { return c.Circular().Reorient() }
	return pie(Rows(o).Draw(t, "roots")).Bind(func(m Mark) Chart {
		if children := detail.Of(m); children.Len() > 0 {
			return charts.Column(pie(children), charts.Of(m))
		}
		return charts.Of(m)
	})
}

// Detail is a pure function from a mark to bars, for Bind and Drill.
type Detail struct {
	// Parts are the shares of the mark's value that the bars get.
	Parts []float64
	// Labels is nil, or names them.
	Labels []string
	// Skip gives no bars for a value below it.
	Skip float64
}

// Of returns the bars for a mark.
func (d Detail) Of(m Mark) Chart {
	if math.Abs(m.Value()) < d.Skip {
		return Chart{}
	}
	values := make([]float64, len(d.Parts))
	for i, part := range d.Parts {
		values[i] = part * m.Value()
	}
	if d.Labels == nil {
		return charts.Bar(values)
	}
	return charts.Bar(values).Label(d.Labels...)
}

// Details generates details whose bars add up to their mark.
func Details(o Options) *rapid.Generator[Detail] {
	return rapid.Custom(func(t *rapid.T) Detail {
		d := Detail{
			Parts: rapid.SampledFrom([][]float64{{.25, .75}, {1}, {.5, .125, .375}}).Draw(t, "parts"),
			Skip:  rapid.SampledFrom([]float64{0, 0, 1}).Draw(t, "skip"),
		}
		if rapid.Bool().Draw(t, "labelled") {
			d.Labels = rapid.SliceOfN(o.label(), len(d.Parts), len(d.Parts)).Draw(t, "labels")
		}
		return d
	})
}
