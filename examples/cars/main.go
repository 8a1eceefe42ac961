// Cars specifies plots of 406 car models by fields of a struct: a scatter plot,
// grouped lines, a box plot and stacked bars built by graphic expressions, and
// facets with shared and with free scales.
//
//	go run ./examples/cars -out out
package main

import (
	"errors"
	"time"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/transform/axis"
)

var (
	power     = plot.Number("Horsepower", func(c car) float64 { return c.horsepower })
	economy   = plot.Number("Miles per gallon", func(c car) float64 { return c.mpg })
	weight    = plot.Number("Weight in pounds", func(c car) float64 { return c.pounds })
	cylinders = plot.Number("Cylinders", func(c car) float64 { return c.cylinders }).AsCategory()
	origin    = plot.Category("Origin", func(c car) string { return c.origin })
	year      = plot.Time("Model year", func(c car) time.Time { return c.made })
	models    = plot.Count[car]().Named("Models")
)

func main() { example.Main(run) }

func run(out *example.Out) error {
	cars, err := load()
	if err != nil {
		return err
	}
	save := func(name string, c charts.Chart[car]) error {
		return out.Save("cars-"+name, c.Source("Data: StatLib Datasets Archive, in a copy that has no year 1981"))
	}
	all := plot.Of(cars)
	return errors.Join(
		save("scatter", scatter(all)),
		save("lines", lines(all)),
		save("box", boxes(all)),
		save("stacked", stacked(all)),
		save("facets", facets(all)),
		save("facets-free", freeFacets(all)),
	)
}

func scatter(cars plot.Spec[car]) charts.Chart[car] {
	return cars.X(power).Y(economy).Color(origin).Size(weight, 7).Draw(plot.Points).
		Opacity(0.7).Title("Power costs fuel")
}

func lines(cars plot.Spec[car]) charts.Chart[car] {
	return cars.X(year).Y(power.Mean(), axis.Zero()).Color(origin).Draw(plot.Lines).
		Title("American engines lost almost half their power")
}

func boxes(cars plot.Spec[car]) charts.Chart[car] {
	return cars.X(origin.OrderBy(economy.Quantile(0.5))).Y(economy).Color(origin).
		Draw(plot.By(origin, plot.Overlay, box)).
		Title("Japanese cars went furthest on a gallon")
}

// stacked spells out what plot.Bars would do by itself.
func stacked(cars plot.Spec[car]) charts.Chart[car] {
	return cars.X(year).Y(models).Color(cylinders).
		Draw(plot.By(year, plot.Row, plot.By(cylinders, plot.Stack, plot.Bars))).
		Title("Eight cylinders gave way to four")
}

func facets(cars plot.Spec[car]) charts.Chart[car] {
	return cars.X(weight).Y(economy).Color(cylinders).Facet(origin, 3).Draw(plot.Points).
		Title("The heaviest cars were all American").Size(900, 420)
}

func freeFacets(cars plot.Spec[car]) charts.Chart[car] {
	return cars.X(weight).Y(economy).Color(cylinders).Facet(origin, 3).FreeScales(true, true).Draw(plot.Points).
		Title("Weight costs fuel, wherever a car is made").Subtitle("Each panel has its own scales").Size(900, 420)
}
