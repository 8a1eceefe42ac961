package guide_test

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/internal/seeded"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/transform/axis"
)

func TestMain(m *testing.M) { seeded.Main(m, 1912, 600) }

type chart = charts.Chart[float64]

var (
	anyValue = rapid.OneOf(rapid.Float64Range(0, 100), rapid.Float64Range(-10, 1e7),
		rapid.SampledFrom([]float64{0, 1, 2, 1e-9, 1e300, -1e300, math.NaN(), math.Inf(1)}))
	anyText = rapid.OneOf(rapid.StringMatching(`[A-Za-z]{1,9}( [a-z]{1,12}){0,4}`), rapid.StringMatching(`[0-9]{4}`),
		rapid.SampledFrom([]string{"", " ", "R&D <1%", "Ågjpqy", "two\nlines", "\x00\xff", "שלום 12", strings.Repeat("W", 90)}))
	anySide = rapid.OneOf(rapid.IntRange(200, 1200), rapid.IntRange(1, 300))
)

func anyRow(t *rapid.T, most int) chart {
	values := rapid.SliceOfN(anyValue, 0, most).Draw(t, "values")
	c := charts.Bar(values)
	if rapid.IntRange(0, 3).Draw(t, "shape") == 0 {
		x := 0.0
		c = charts.Shapes(values, func(v float64) mark.Mark[float64] {
			x++
			return mark.Point(v, scale.Num(x), scale.Num(v))
		})
		c = []chart{c, c.AsLine(), c.AsArea(), c.AsPolygon(), c.AsTrail()}[rapid.IntRange(0, 4).Draw(t, "joined")]
	}
	if rapid.IntRange(0, 3).Draw(t, "labelled") > 0 {
		c = c.Label(rapid.SliceOfN(anyText, len(values), len(values)).Draw(t, "labels")...)
	}
	if rapid.Bool().Draw(t, "named") {
		c = c.Name(anyText.Draw(t, "series"))
	}
	return c
}

func anyStep(t *rapid.T, c chart) chart {
	plain := []func(chart) chart{
		chart.Circular, chart.Circular, chart.Reorient, chart.Reorient, chart.Rectangular, chart.RotRight, chart.RotLeft, chart.Polar, chart.Cartesian,
		chart.Flop, chart.EqualArea, chart.AutoColor, chart.Sort, chart.Shares, chart.Unstack, chart.Restack, chart.ShowShares,
		func(c chart) chart { return c.ShowValues(nil) },
		func(c chart) chart { return c.Donut(0.6) },
		func(c chart) chart { return c.Space(0.7) },
		func(c chart) chart { return c.Top(3) },
		func(c chart) chart { return c.Pad(5, 40, 5, 0) },
		func(c chart) chart { return c.ShareScales(true, true) },
		func(c chart) chart { return c.ValueAxis(axis.Log()) },
		func(c chart) chart { return c.ValueAxis(axis.Domain(1, 50), axis.At(axis.Both)) },
		func(c chart) chart { return c.ColorBy(mark.Mark[float64].Value, transform.Ramp{Title: "Value"}) },
		func(c chart) chart { return c.SizeBy(mark.Mark[float64].Value, "Size", 15) },
	}
	worded := []func(chart, string) chart{
		chart.Title, chart.Subtitle, chart.Source, chart.LegendTitle,
		func(c chart, s string) chart { return c.XAxis(axis.Title(s)).YAxis(axis.Title(s)) },
		func(c chart, s string) chart { return c.ReferenceY(scale.Num(20), s) },
		func(c chart, s string) chart { return c.AnnotateAt(1, 1, s) },
	}
	paired := []func(chart, ...chart) chart{
		chart.NextTo, chart.Above, chart.Overlay, chart.Stacked, chart.Grouped,
		func(c chart, o ...chart) chart { return c.Overlay(o[0].SecondAxis()) },
		func(c chart, o ...chart) chart { return c.Bind(func(mark.Mark[float64]) chart { return o[0] }) },
		func(c chart, o ...chart) chart {
			return c.Bind(func(mark.Mark[float64]) chart { return o[0].Circular() })
		},
		func(c chart, o ...chart) chart { return c.Drill(func(mark.Mark[float64]) chart { return o[0] }) },
	}
	switch i := rapid.IntRange(0, len(plain)+len(worded)+len(paired)-1).Draw(t, "step"); {
	case i < len(paired):
		return paired[i](c, anyRow(t, 5))
	case i < len(paired)+len(worded):
		return worded[i-len(paired)](c, anyText.Draw(t, "text"))
	default:
		return plain[i-len(paired)-len(worded)](c)
	}
}

// The checks are those of draw: no two texts overlap, all ink is inside the
// picture, and the SVG parses.
func TestRandomChartsAreTidy(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := anyRow(t, 30)
		for range rapid.IntRange(0, 7).Draw(t, "steps") {
			// A step that does not apply, such as stacking a line on bars, is left out.
			if next := anyStep(t, c); next.Len() < 500 && next.Err() == nil {
				c = next
			}
		}
		c = c.Size(anySide.Draw(t, "width"), anySide.Draw(t, "height"))
		t.Log(c)
		if p := draw(t, c); len(p.Places()) != c.Len() {
			t.Fatalf("%d places for %d marks", len(p.Places()), c.Len())
		}
	})
}
