// Variations keeps the alternatives of a chart and decides later: regions with
// optional detail, a history of square roots and reciprocals, four-bar charts
// turned into pies, and sensors that disagree. It also saves two viewers, in
// which you select among the variants.
//
// The pictures follow figures 1 to 6 of Smeltzer and Erwig, "A Domain-Specific
// Language for Exploratory Data Visualization" (2018). All numbers are made up.
package main

import (
	"image/color"
	"math"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/choice"
)

type (
	chart = charts.Chart[float64]
	bar   = mark.Mark[float64]
)

const madeUp = "Made-up numbers"

var blue, red = scale.DefaultPalette().Nth(0), scale.DefaultPalette().Nth(2)

func main() { example.Main(run) }

func run(out *example.Out) error {
	sales, rain, readings := regions(), months(), sensors()
	totals := sales.Ignore(sales.Dimensions()...)
	details := sales.Select(choice.Decision{"North": choice.Right, "South": choice.Right, "West": choice.Right})
	averages := flattened(readings, mean).Title("Mean").NextTo(spread(readings).Title("Mean between the readings"))
	for _, picture := range []struct {
		name, title string
		chart       chart
	}{
		{"regions", "Sales, with or without the detail of each region", sales.Size(1120, 620)},
		{"detail", "Sales by region", totals.Title("Totals").NextTo(details.Title("All details"))},
		{"overlay", "Two variants in one chart", plans().Opacity(0.55).Flatten(func(left, right chart) chart { return left.Overlay(right) })},
		{"steps", "One chart, transformed twice", steps().Size(900, 340)},
		{"months", "Rainfall, with June decided", rain.Select(choice.Decision{"June": choice.Right}).Size(900, 400)},
		{"history", "A history with a branch", history().Size(900, 380)},
		{"history-filled", "The same history, each variant filling its frame", history().FillFrame().Size(900, 380)},
		{"dashboard", "Bar charts of several sizes", dashboard()},
		{"pies", "Those with four bars, as pies", fourBarsAsPies(dashboard())},
		{"sensors", "Two sensors that disagree at two hours", readings.Size(900, 400)},
		{"average", "The two sensors, flattened", averages.ShareScales(false, true).Size(900, 400)},
	} {
		if err := out.Save("variations-"+picture.name, picture.chart.Title(picture.title).Source(madeUp)); err != nil {
			return err
		}
	}
	if err := out.SaveFile("variations-regions.html", sales.Title("Sales by region").Source(madeUp).Save); err != nil {
		return err
	}
	return out.SaveFile("variations-months.html", rain.Title("Rainfall").Source(madeUp).Save)
}

// regions is figure 1: each slice is a choice between itself and its parts.
func regions() chart {
	parts := map[string]chart{
		"North": charts.Pie([]float64{18, 14, 10}).Label("Hills", "Lakes", "Moors"),
		"South": charts.Pie([]float64{20, 13}).Label("Coast", "Plain"),
		"West":  charts.Pie([]float64{11, 8, 6}).Label("Bay", "Cape", "Isles"),
	}
	pie := charts.Pie([]float64{42, 33, 25}).Label("North", "South", "West").AutoColor()
	return pie.Bind(func(m bar) chart {
		region := m.Label()
		return charts.Choice(region, charts.Of(m), parts[region].Color(m.Color())).NameSides(region, "total", "detail")
	})
}

// plans is the chart whose two variants figure 1c overlays.
func plans() chart {
	quarters := func(name string, values ...float64) chart {
		return charts.Bar(values).Label("Q1", "Q2", "Q3", "Q4").Name(name)
	}
	return charts.Choice("Plan", quarters("Cautious", 21, 24, 26, 29).Color(blue), quarters("Bold", 15, 20, 31, 38).Color(red))
}

// steps is figure 2: a pie becomes a rose, and the rose becomes bars.
func steps() chart {
	pie := charts.Pie([]float64{5, 3, 8, 2, 6}).Color(color.NRGBA{0x2e, 0x8b, 0x57, 0xff})
	rose := pie.Reorient()
	bars := rose.Cartesian().Space(0.1).Label("A", "B", "C", "D", "E")
	return pie.Title("Pie").NextTo(rose.Title("Reoriented"), bars.Title("Cartesian, spaced and labelled"))
}

// months is figure 3: two of the values have two possible readings.
func months() chart {
	one := choice.One
	return charts.VariationalBar([]choice.Number{
		one(78), choice.Either("February", 41, 66), one(58), one(49), one(53), choice.Either("June", 35, 92), one(44), one(51),
	}).Label("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug").
		NameSides("February", "41 mm", "66 mm").NameSides("June", "35 mm", "92 mm")
}

// history is figure 4, with the branch of section 5.2.
func history() chart {
	onValue := func(f func(float64) float64) func(bar) bar {
		return func(m bar) bar { return m.WithValue(f(m.Value())) }
	}
	return charts.Bar([]float64{4, 0.25, 9, 1, 0.5}).Label("A", "B", "C", "D", "E").
		VaryMarks("Sqrt", onValue(math.Sqrt)).
		BranchMarks("Recip", onValue(func(x float64) float64 { return 1 / x }), choice.Decision{"Sqrt": choice.Left})
}

// dashboard is what figure 5 starts from.
func dashboard() chart {
	revenue := func(title string, values ...float64) chart {
		return charts.Bar(values).Label("Q1", "Q2", "Q3", "Q4").AutoColor().Title(title)
	}
	return charts.Grid(2,
		revenue("Revenue last year", 12, 18, 15, 25),
		charts.Bar([]float64{31, 44, 38, 52, 47}).Label("Mon", "Tue", "Wed", "Thu", "Fri").Title("Orders"),
		charts.Bar([]float64{9, 14, 6}).Label("North", "South", "West").Title("Shops"),
		revenue("Revenue this year", 20, 16, 22, 32),
	)
}

func fourBarsAsPies(c chart) chart {
	return c.MutateWhere(
		func(c chart) bool { return c.Len() == 4 },
		func(c chart) chart { return c.Circular().Reorient() },
		nil)
}

// sensors is figures 6a and 6b. One dimension decides both readings.
func sensors() chart {
	one := choice.One
	return charts.VariationalBar([]choice.Number{
		one(12), choice.Either("Sensor", 14, 20), one(19), one(22), choice.Either("Sensor", 23, 15), one(16),
	}).Label("8:00", "10:00", "12:00", "14:00", "16:00", "18:00").NameSides("Sensor", "roof", "garden")
}

func mean(a, b float64) float64 { return (a + b) / 2 }

// flattened is figure 6c, if f is mean.
func flattened(c chart, f func(a, b float64) float64) chart {
	return c.FlattenMarks(func(left, right bar) bar { return left.WithValue(f(left.Value(), right.Value())) })
}

// spread is figure 6d: the mean, overlaid with the readings that it comes from.
func spread(c chart) chart {
	layer := func(pick func(a, b float64) float64, name string, fill color.Color) chart {
		return flattened(c, pick).Name(name).Color(fill)
	}
	return layer(math.Max, "Higher reading", color.NRGBA{0xb9, 0xd4, 0xf7, 0xff}).
		Overlay(layer(mean, "Mean", blue), layer(math.Min, "Lower reading", color.NRGBA{0x1c, 0x4a, 0x8c, 0xff}))
}
