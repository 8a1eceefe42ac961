package main

import (
	"math"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
)

var (
	year    = plot.Column("Year").Named("Model year")
	economy = plot.Column("Miles_per_Gallon").Named("Miles per gallon")
	// With a fixed order, every pie gives an origin the same colour.
	origins = []string{"USA", "Europe", "Japan"}
	origin  = plot.Column("Origin").Order(origins...)
)

// petals are the columns that a flower shows, clockwise from the top.
var petals = []struct{ column, name string }{
	{"Horsepower", "Power"}, {"Displacement", "Displacement"}, {"Cylinders", "Cylinders"},
	{"Weight_in_lbs", "Weight"}, {"Acceleration", "Seconds to 60 mph"},
}

// flower is a custom mark: the lengths of its petals, up to 1.
type flower []float64

func petalAngle(i int) float64 { return math.Pi/2 - 2*math.Pi*float64(i)/float64(len(petals)) }

func (f flower) Diagram() diagram.Diagram {
	blades := diagram.Each(f, func(length float64, i int) diagram.Diagram {
		root, tip := diagram.Pt(0, 0), diagram.Pt(length, 0)
		return diagram.From(root).
			CubicTo(diagram.Pt(0.5*length, 0.3*length), diagram.Pt(length, 0.36*length), tip).
			CubicTo(diagram.Pt(length, -0.36*length), diagram.Pt(0.5*length, -0.3*length), root).
			Close().Rotate(petalAngle(i))
	})
	// A glyph is fitted by its envelope, so all flowers are given the same one.
	return diagram.Overlay(diagram.Gap(2, 2), blades, diagram.Circle(0.1).Fill(guide.Light().Ink))
}

func flowerPlot(cars *table.Table) charts.Chart[plot.Record] {
	made, err := cars.Texts("Origin")
	if err != nil {
		return charts.Fail[plot.Record](err)
	}
	maker := plot.Category("Origin", func(r plot.Record) string { return lo.Ternary(made[r.Index] == "USA", "USA", "Europe and Japan") })
	spec := plot.Of(plot.Records(cars)).X(year).Y(economy.Mean()).Color(maker)
	for _, p := range petals {
		spec = spec.Channel(p.name, plot.Column(p.column).Mean(), 0.45, 1)
	}
	return spec.Draw(plot.Glyphs(33, func(part plot.Part[plot.Record]) diagram.Mark {
		f := make(flower, len(petals))
		for i, p := range petals {
			f[i] = part.Channel(p.name)
		}
		return f
	}))
}

func flowers(cars *table.Table) diagram.Diagram {
	const radius = 34
	key := diagram.Of(flower{1, 1, 1, 1, 1}).Scale(radius).Fill(guide.Light().Muted)
	for i, p := range petals {
		key = key.Overlay(diagram.Circle(radius).Fill(nil).Toward(petalAngle(i), caption(p.name).Pad(2)))
	}
	return withKey(key, flowerPlot(cars).Title("American cars shrank towards their rivals").
		Subtitle("Each petal shows a mean of that year's models. The shortest stands for the least mean, not for zero.").Size(900, 620))
}

// withKey puts a key in the upper left corner of a chart's plot area.
func withKey(key diagram.Diagram, c charts.Chart[plot.Record]) diagram.Diagram {
	drawing, err := c.Source("Data: StatLib Datasets Archive, in a copy that has no year 1981").Draw()
	if err != nil {
		return diagram.Fail(err)
	}
	region, _ := drawing.Region(0)
	area, size := region.Bounds(), key.Pad(10).Bounds()
	card := diagram.Rectangle(size.Width(), size.Height()).Fill(guide.Light().Background).Stroke(guide.Light().Grid)
	return drawing.Diagram().Overlay(card.Overlay(key.Center()).Align(diagram.Left, diagram.Top).Translate(area.Min.X+16, area.Max.Y-8))
}

func caption(text string) diagram.Diagram { return diagram.Text(text, 12).Fill(guide.Light().Faint) }

// piePlot has a whole plot as the glyph of each year.
func piePlot(cars *table.Table) charts.Chart[plot.Record] {
	models := plot.Count[plot.Record]().Named("Models")
	return plot.Of(plot.Records(cars)).X(year).Y(economy.Mean()).Size(models, 28).
		Draw(plot.Glyphs(28, func(p plot.Part[plot.Record]) diagram.Mark {
			return plot.Of(p.Rows).Angle(models).Color(origin).Draw(plot.Bars)
		}))
}

func pies(cars *table.Table) diagram.Diagram {
	var key []diagram.Mark
	for i, name := range origins {
		key = append(key, diagram.Row(5, diagram.Rectangle(10, 10).Fill(scale.DefaultPalette().Nth(i)), caption(name)))
	}
	return withKey(diagram.Row(14, key...), piePlot(cars).Title("Fuel economy rose by three quarters in twelve years").
		Subtitle("Each pie divides a year's models by origin").Size(900, 560))
}
