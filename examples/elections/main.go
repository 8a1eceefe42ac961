// Elections draws the seats that six parties won in the UK general elections of
// 2017 and 2019, from rectangles and texts placed by party and by seats. It is
// the first figure of Petricek's "Composable data visualizations" (2021).
//
//	go run ./examples/elections -out out
package main

import (
	"fmt"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/examples/internal/commons"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

func main() { example.Main(run) }

func run(out *example.Out) error { return out.Save("elections-seats", seats()) }

func seats() charts.Chart[commons.Party] {
	before := election(2017, 0.1, 0.49, 0.45, func(p commons.Party) float64 { return p.In2017 })
	after := election(2019, 0.51, 0.9, 1, func(p commons.Party) float64 { return p.In2019 })
	return before.Overlay(after).
		ReferenceY(scale.Num(commons.Majority), "Majority").
		YAxis(axis.Title("Seats")).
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
