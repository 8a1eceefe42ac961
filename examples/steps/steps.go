package main

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

type (
	chart = charts.Chart[float64]
	bar   = mark.Mark[float64]
)

// The numbers are sums over testdata/titanic.csv.
var (
	classes = []string{"1st", "2nd", "3rd", "Crew"}

	aboard = []float64{325, 285, 706, 885}
	saved  = []float64{203, 118, 178, 212}
	lost   = []float64{122, 167, 528, 673}
	female = []float64{145, 106, 196, 23}

	navy   = color.NRGBA{0x2b, 0x4c, 0x7e, 0xff}
	orange = color.NRGBA{0xe6, 0x9f, 0x00, 0xff}
)

// bySex splits a class into female and male.
func bySex(m bar) chart {
	f := female[slices.Index(classes, m.Label())]
	return charts.Bar([]float64{f, m.Value() - f}).Label("F", "M")
}

// ring puts the parts of a slice around it.
func ring(m bar) chart {
	return charts.Column(bySex(m).Circular().Reorient().Color(m.Color()).Opacity(0.7), charts.Of(m))
}

// sexPie is a pie of the same parts, which a legend names.
func sexPie(m bar) chart {
	return bySex(m).Map(func(m bar) bar { return m.WithName(m.Label()).WithLabel("") }).Circular().Reorient()
}

func large(m bar) bool    { return m.Value() > 500 }
func logarithm(m bar) bar { return m.WithValue(math.Log10(m.Value())) }
func minus(a, b bar) bar  { return a.WithValue(a.Value() - b.Value()).WithName("Survived − died") }
func rising(a, b bar) int { return cmp.Compare(a.Value(), b.Value()) }

func difference(a, b bar) (bar, bool) {
	return b.WithValue(a.Value() - b.Value()), a.Value() > 700 && b.Value() < 700
}

func steps() []step {
	bare := charts.Bar(aboard)
	plain := bare.Label(classes...)
	bars := plain.AutoColor()
	small := bare.AutoColor()
	rose := bars.Circular()
	pie := rose.Reorient()
	lying := bars.Reorient()
	survived := charts.Bar(saved).Label(classes...).Name("Survived")
	died := charts.Bar(lost).Label(classes...).Name("Died")
	stacked, grouped := survived.Stacked(died), survived.Grouped(died)
	rest, last := grouped.Unzip()
	both := survived.NextTo(died)
	total := plain.Name("Aboard")
	sunburst := pie.Bind(ring)
	drilled := bars.Drill(bySex)
	m := slices.Collect(bars.Marks())
	gapped := charts.Row(charts.Of(m[0]), charts.Of(m[1]), charts.Of(m[2]), charts.Gap[float64](1), charts.Of(m[3]))

	return []step{
		{"circular", bars, bars.Circular()},
		{"reorient", bars, bars.Reorient()},
		{"pie", rose, rose.Reorient()},
		{"rectangular", pie, pie.Rectangular()},
		{"polar", lying, lying.Polar()},
		{"cartesian", pie, pie.Cartesian()},
		{"flop", lying, lying.Flop()},
		{"rot-right", both, both.RotRight()},
		{"rot-left", bars, bars.RotLeft()},
		{"equal-area", rose, rose.EqualArea()},
		{"donut", pie, pie.Donut(0.5)},
		{"space", bars, bars.Space(1)},
		{"clean", gapped, gapped.Clean()},

		{"label", bare, bare.Label("1st", "2nd", "3rd", "Crew")},
		{"name", plain, plain.Name("Aboard")},
		{"show-values", bars, bars.ShowValues(nil)},
		{"show-shares", pie, pie.ShowShares()},
		{"color", bars, bars.Color(navy)},
		{"colors", plain, plain.Colors(navy, orange)},
		{"color-nth", plain, plain.ColorNth(3, orange)},
		{"auto-color", plain, plain.AutoColor()},
		{"color-by", plain, plain.ColorBy(bar.Value, transform.Ramp{})},
		{"opacity", bars, bars.Opacity(0.5)},
		{"select-where", bars, bars.SelectWhere(large)},

		{"next-to", bars, bars.NextTo(pie)},
		{"above", survived, survived.Above(died)},
		{"grid", small, charts.Grid(2, small, small.Reorient(), small.Circular(), small.Reorient().Circular())},
		{"share-scales", both, both.ShareScales(false, true)},
		{"overlay", total, total.Overlay(survived)},
		{"stacked", survived, survived.Stacked(died)},
		{"grouped", survived, survived.Grouped(died)},
		{"unstack", stacked, stacked.Unstack()},
		{"restack", grouped, grouped.Restack()},
		{"unzip", grouped, rest.NextTo(last)},
		{"nightingale", stacked, stacked.Circular()},

		{"sort", bars, bars.Sort()},
		{"sort-by", bars, bars.SortBy(rising)},
		{"reverse", bars, bars.Reverse()},
		{"top", bars, bars.Top(2)},
		{"shares", stacked, stacked.Shares()},

		{"map", bars, bars.Map(logarithm)},
		{"filter", bars, bars.Filter(large)},
		{"zip", grouped, charts.Zip(survived, died, minus)},
		{"for2", bars, charts.For2(bars, bars, difference)},
		{"bind", bars, bars.Bind(bySex)},
		{"bind-pies", bars, bars.Bind(sexPie)},
		{"sunburst", pie, pie.Bind(ring)},
		{"icicle", sunburst, sunburst.Cartesian()},
		{"drill", bars, bars.Drill(bySex)},
		{"drill-at", pie, pie.DrillAt(vis.Path{2}, bySex)},
		{"roll-up", drilled, drilled.RollUp()},
	}
}
