// Transformations redraws figures 5 to 9 of Smeltzer, Erwig and Metoyer (2014)
// on made-up numbers: Map for thresholds and logarithms, Bind for bars beside
// bars and for context, and a comprehension over two charts.
//
//	go run ./examples/transformations -out out
package main

import (
	"errors"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/scale"
)

var (
	blue   = scale.DefaultPalette().Nth(0)
	orange = scale.DefaultPalette().Nth(1)
	red    = scale.DefaultPalette().Nth(2)
	green  = scale.DefaultPalette().Nth(3)
)

func main() { example.Main(run) }

func run(out *example.Out) error {
	save := func(name, title string, c charts.Chart[any]) error {
		return out.Save("transformations-"+name, c.Title(title).Source("The numbers are made up."))
	}
	return errors.Join(
		save("thresholds", "Risk by site, coloured by Map", thresholds().Any()),
		save("log", "Cells in a dish, and their logarithm by Map", logarithm().Any()),
		save("beside", "Each bar beside its logarithm, by Bind", beside().Any()),
		save("unzipped", "The pairs unzipped, each side on its own scale", unzipped().Any()),
		save("march", "Profit in March, and the year around it by Bind", march().Any()),
		save("courses", "Who would meet the standard after which course", training().Any()),
	)
}
