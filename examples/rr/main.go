// RR charts the data of Reinhart and Rogoff on public debt and growth. A filter
// shows the five countries that their spreadsheet left out, and a drill-down
// shows the countries behind each band's mean.
//
//	go run ./examples/rr -out out
package main

import (
	"errors"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

const credit = "Source: Reinhart and Rogoff (2010), as prepared by Herndon, Ash and Pollin (2013)"

// A chart's datum is the rows that a bar is the mean of.
type chart = charts.Chart[[]spell]

func main() { example.Main(run) }

func run(out *example.Out) error {
	spells, err := readSpells()
	if err != nil {
		return err
	}
	countries := growthBy(spells, country).Reorient().ShowValues(scale.Fixed(1))
	bands := growthBy(spells, band).Reorient().ShowValues(scale.Fixed(1))

	save := func(name, title string, c chart) error {
		c = c.ValueAxis(axis.Title("Mean growth of real GDP, 1946–2009, per cent a year"))
		return out.Save("rr-"+name, c.Title(title).Source(credit))
	}
	return errors.Join(
		save("growth", "Growth in twenty advanced economies", countries.Size(800, 600)),
		save("omitted", "The fifteen that the spreadsheet added up", countries.Filter(counted).
			Subtitle("Australia, Austria, Belgium, Canada and Denmark are missing")),
		save("bands", "Growth by public debt as a share of GDP", bands.Size(800, 300)),
		save("drill", "The countries in each band of public debt", bands.Drill(intoCountries).Map(redIfNegative).Size(800, 1300)),
		writeReport(out),
	)
}

// growthBy returns a labelled bar of mean growth for each key.
func growthBy(spells []spell, key func(spell) string) chart {
	return charts.BarsFrom(lo.PartitionBy(spells, key), meanGrowth).Map(func(m mark.Mark[[]spell]) mark.Mark[[]spell] {
		return m.WithLabel(key(m.Data[0]))
	})
}

// counted reports whether the spreadsheet's formula reached a country's row.
func counted(m mark.Mark[[]spell]) bool {
	return !slices.Contains([]string{"Australia", "Austria", "Belgium", "Canada", "Denmark"}, m.Label())
}

func intoCountries(m mark.Mark[[]spell]) chart { return growthBy(m.Data, country).Sort() }

func redIfNegative(m mark.Mark[[]spell]) mark.Mark[[]spell] {
	if m.Value() < 0 {
		return m.WithColor(scale.DefaultPalette().Nth(2))
	}
	return m
}
