// Elections draws the seats that six parties won in the UK general elections of
// 2017 and 2019, from rectangles and texts placed by party and by seats. It is
// the first figure of Petricek's "Composable data visualizations" (2021). A
// second picture lays dots over ordinary labelled bars.
//
//	go run ./examples/elections -out out
package main

import (
	"errors"
	"fmt"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/examples/internal/commons"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

func main() { example.Main(run) }

func run(out *example.Out) error {
	return errors.Join(out.Save("elections-seats", seats()), out.Save("elections-over-bars", overBars()))
}

func seats() charts.Chart[commons.Party] {
	before := election(2017, 0.1, 0.49, 0.45, func(p commons.Party) float64 { return p.In2017 })
	after := election(2019, 0.51, 0.9, 1, func(p commons.Party) float64 { return p.In2019 })
	return before.Overlay(after).YAxis(axis.Title("Seats")).
		Title("United Kingdom general elections").Subtitle("Seats won in 2017 (pale) and 2019 (solid)")
}

// election returns a bar with its number for each party, between two ratios of
// the party's band.
func election(year int, from, to, opacity float64, seats func(commons.Party) float64) charts.Chart[commons.Party] {
	bars := charts.Shapes(commons.Parties, func(p commons.Party) mark.Mark[commons.Party] {
		return mark.Rect(p, scale.CatAt(p.Name, from), scale.Num(0), scale.CatAt(p.Name, to), scale.Num(seats(p))).
			WithColor(p.Color).WithOpacity(opacity).WithTooltip(fmt.Sprintf("%s, %d: %v", p.Name, year, seats(p)))
	})
	numbers := charts.Shapes(commons.Parties, func(p commons.Party) mark.Mark[commons.Party] {
		return mark.Text(p, scale.CatAt(p.Name, (from+to)/2), scale.Num(seats(p)), scale.Label(seats(p))).WithAlign(0, 1)
	})
	return bars.Overlay(numbers)
}

// overBars sorts and turns the bars, and the dots find them by the party's name.
func overBars() charts.Chart[commons.Party] {
	name := func(p commons.Party) string { return p.Name }
	bars := charts.BarsFrom(commons.Parties, func(p commons.Party) float64 { return p.In2019 }).
		Map(func(m mark.Mark[commons.Party]) mark.Mark[commons.Party] { return m.WithLabel(name(m.Data)) })
	dots := charts.ScatterFrom(commons.Parties, name, func(p commons.Party) float64 { return p.In2017 }, nil)
	return bars.Sort().Name("2019").Overlay(dots.Name("2017")).
		ReferenceY(scale.Num(commons.Majority), "Majority").
		YAxis(axis.Title("Seats")).Reorient().
		Title("United Kingdom general elections").Size(800, 400)
}
