// Guides shows the axes, labels, legends and themes that every chart gets from
// its marks. The people aboard the Titanic are real counts; other numbers are
// made up.
//
//	go run ./examples/guides -out out
package main

import (
	"errors"
	"fmt"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

func main() { example.Main(run) }

type chart = charts.Chart[float64]

const madeUp = "Made-up numbers"

func run(out *example.Out) error {
	var errs []error
	for _, p := range pictures() {
		errs = append(errs, out.Save("guides-"+p.name, p.chart))
	}
	return errors.Join(errs...)
}

type picture struct {
	name  string
	chart chart
}

func pictures() []picture {
	classes := []string{"1st", "2nd", "3rd", "Crew"}
	survived := charts.Bar([]float64{203, 118, 178, 212}).Label(classes...).Name("Survived")
	died := charts.Bar([]float64{122, 167, 528, 673}).Label(classes...).Name("Died")
	fates := survived.Stacked(died)
	themed := fates.ShowValues(nil).NextTo(fates.Circular()).Size(800, 360)
	return []picture{
		{"notes", survived.Grouped(died).ShowValues(nil).
			Title("Who survived the Titanic").Subtitle("Only in first class did most people live").
			Source("British Board of Trade").ValueAxis(axis.Title("People")).
			ReferenceY(scale.Num(2201.0/8), "Mean").Annotate(scale.CatAt("3rd", 0.7), scale.Num(450), "Three in four died")},
		{"axes", axes()},
		{"categories", categories()},
		{"slices", slices().NextTo(fates.Reorient().Shares().ShowValues(nil).Title("Shares of each class")).Size(900, 380)},
		{"dark", themed.Theme(guide.Dark()).Title("The dark theme")},
		{"print", themed.Theme(guide.Print()).Title("The print theme")},
	}
}

func axes() chart {
	years := []string{"2022", "2023", "2024", "2025"}
	bars := func(values ...float64) chart { return charts.Bar(values).Label(years...) }
	return charts.Grid(3,
		bars(150_000, 420_000, 980_000, 1_250_000).Title("By default"),
		bars(150_000, 420_000, 980_000, 1_250_000).ValueAxis(axis.Format(scale.SI)).Title("SI"),
		bars(-0.04, 0.02, 0.11, 0.07).ValueAxis(axis.Format(scale.Percent)).Title("Per cent"),
		bars(-800, 1200, 2600, 3100).ValueAxis(axis.Format(scale.Currency("€"))).Title("Currency"),
		bars(3, 80, 2400, 51_000).ValueAxis(axis.Log()).Title("Log"),
		bars(2.3, 1.9, 3.2, 4.6).ValueAxis(axis.Domain(1, 5)).Title("A fixed domain"),
	).Source(madeUp).Size(900, 460)
}

func categories() chart {
	bars := func(labels ...string) chart {
		values := make([]float64, len(labels))
		for i := range values {
			values[i] = float64(3 + (i*5+2)%7)
		}
		return charts.Bar(values).Label(labels...)
	}
	weeks := make([]string, 52)
	for i := range weeks {
		weeks[i] = fmt.Sprint("W", i+1)
	}
	return bars("Roads and bridges", "Public health", "Parks").Title("Wrapped").NextTo(
		bars("Transport", "Education", "Housing", "Environment", "Libraries", "Policing", "Culture").Title("Turned"),
		bars(weeks...).Title("Thinned"),
	).Source(madeUp).Size(900, 300)
}

func slices() chart {
	return charts.Pie([]float64{330, 142, 42, 7, 6, 5, 3}).
		Label("Rent", "Food", "Travel", "Books", "Music", "Stamps", "Tea").ShowShares().Title("A made-up budget")
}
