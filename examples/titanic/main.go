// Titanic makes one bar chart of the 2,201 people aboard and transforms it:
// into a rose and a pie, into survivors and dead, and down from class to sex
// to age.
//
//	go run ./examples/titanic -out out
package main

import (
	"errors"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform/axis"
	"github.com/origami-charts/origami/vis"
)

const credit = "Source: British Board of Trade, via Dawson (1995)"

func main() { example.Main(run) }

func run(out *example.Out) error {
	classes, err := readClasses()
	if err != nil {
		return err
	}
	bars := barsOf(classes, aboard).AutoColor()
	rose := bars.Circular()
	pie := rose.Reorient()

	save := func(name, title string, c charts.Chart[group]) error {
		return out.Save("titanic-"+name, c.Title(title).Source(credit))
	}
	return errors.Join(
		out.Save("titanic-fold", bars.NextTo(rose, pie).Size(900, 300).Density(2)),
		save("bars", "People aboard the Titanic, by class", bars.ShowValues(nil)),
		save("rose", "People aboard the Titanic, by class", rose),
		save("pie", "Two in five people aboard were crew", pie.ShowShares()),
		save("survival", "Only in first class did most people survive", survival(classes)),
		save("drill", "Third class by sex, and its males by age", drillThird(bars)),
		save("drill-all", "People aboard by class, sex and age", drillAll(bars)),
		save("sunburst", "People aboard by class, sex and age", sunburst(classes)),
		writeReport(out),
	)
}

// barsOf returns a labelled bar for each group, which the bar keeps as its Data.
func barsOf(groups []group, value func(group) float64) charts.Chart[group] {
	return charts.BarsFrom(groups, value).Map(func(m mark.Mark[group]) mark.Mark[group] {
		return m.WithLabel(m.Data.Name)
	})
}

// survival pairs the same two charts in two ways.
func survival(classes []group) charts.Chart[group] {
	survived := barsOf(classes, func(g group) float64 { return g.Survived }).Name("Survived")
	died := barsOf(classes, func(g group) float64 { return g.Died }).Name("Died")
	grouped := survived.Grouped(died).Title("Grouped")
	stacked := survived.Stacked(died).Title("Stacked")
	return grouped.NextTo(stacked).AutoColor().ShareScales(false, true)
}

// detail is what a mark opens into.
func detail(m mark.Mark[group]) charts.Chart[group] { return barsOf(m.Data.Parts, aboard) }

// drillThird opens the third bar, and then the first bar inside it.
func drillThird(bars charts.Chart[group]) charts.Chart[group] {
	return bars.DrillAt(vis.Path{2}, detail).DrillAt(vis.Path{2, 0}, detail).ShowValues(nil)
}

// drillAll opens every bar twice. The detail takes on the chart's orientation.
func drillAll(bars charts.Chart[group]) charts.Chart[group] {
	return bars.Reorient().Drill(detail).Drill(detail).ShowValues(nil).ValueAxis(axis.Title("People")).Size(800, 600)
}

func sunburst(classes []group) charts.Chart[group] {
	return charts.Sunburst(classes, charts.Hierarchy[group]{
		Children: func(g group) []group { return g.Parts },
		Value:    aboard,
		Label:    func(g group) string { return g.Name },
	}).AutoColor().Size(700, 700)
}
