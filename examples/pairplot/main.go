// Pairplot draws how the measurements of 342 penguins are spread: a pair plot of
// four of them, a histogram, a box plot, a scatter plot with scales of colour and
// size, and a radar chart of each species.
//
//	go run ./examples/pairplot -out out
package main

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/transform/axis"
)

func main() { example.Main(run) }

const source = "Data: Kristen Gorman and the Palmer Station Antarctica LTER"

func run(out *example.Out) error {
	birds, err := load()
	if err != nil {
		return err
	}
	flipper, mass := variables[2], variables[3]
	flippers := lo.Map(birds, func(p penguin, _ int) float64 { return flipper.Value(p) })
	return errors.Join(
		out.Save("pairplot-penguins", charts.PairPlot(birds, variables, species).Title("Palmer penguins").Source(source)),
		out.Save("pairplot-histogram", charts.Histogram(flippers).XAxis(axis.Title(flipper.Name)).Title("Two sizes of flipper").Source(source)),
		out.Save("pairplot-boxes", charts.BoxPlot(birds, mass.Value, species).YAxis(axis.Title(mass.Name)).Title("Gentoos weigh most").Source(source)),
		out.Save("pairplot-bubbles", bubbles(birds).Title("Four measures in one scatter plot").Source(source)),
		out.Save("pairplot-radar", radar(birds).Title("Each species' mean, as a share of the largest bird's").Source(source)),
	)
}

type penguin struct {
	species  string
	measures [4]float64
}

func species(p penguin) string { return p.species }

// The names are those of the columns.
var variables = lo.Map([]string{"Beak Length (mm)", "Beak Depth (mm)", "Flipper Length (mm)", "Body Mass (g)"},
	func(name string, i int) charts.Variable[penguin] {
		return charts.Variable[penguin]{Name: name, Value: func(p penguin) float64 { return p.measures[i] }}
	})

// load returns the birds that were measured.
func load() ([]penguin, error) {
	t, err := table.Read(strings.NewReader(testdata.Penguins), table.Options{})
	if err != nil {
		return nil, err
	}
	names, err := t.Texts("Species")
	if err != nil {
		return nil, err
	}
	birds := lo.Map(names, func(name string, _ int) penguin { return penguin{species: name} })
	for i, v := range variables {
		column, err := t.Numbers(v.Name)
		if err != nil {
			return nil, err
		}
		for row, number := range column {
			birds[row].measures[i] = number
		}
	}
	return slices.DeleteFunc(birds, func(p penguin) bool { return slices.ContainsFunc(p.measures[:], math.IsNaN) }), nil
}

func bubbles(birds []penguin) charts.Chart[penguin] {
	length, depth, flipper, mass := variables[0], variables[1], variables[2], variables[3]
	return charts.ScatterFrom(birds, length.Value, depth.Value, nil).
		ColorBy(func(m mark.Mark[penguin]) float64 { return flipper.Value(m.Data) }, transform.Ramp{Title: flipper.Name, Palette: scale.Viridis()}).
		SizeBy(func(m mark.Mark[penguin]) float64 { return mass.Value(m.Data) }, mass.Name, 8).
		XAxis(axis.Title(length.Name)).YAxis(axis.Title(depth.Name))
}

type mean struct {
	species, variable string
	share             float64
}

func radar(birds []penguin) charts.Chart[mean] {
	var means []mean
	for _, flock := range lo.PartitionBy(birds, species) {
		for _, v := range variables {
			largest := lo.Max(lo.Map(birds, func(p penguin, _ int) float64 { return v.Value(p) }))
			name, _, _ := strings.Cut(v.Name, " (")
			means = append(means, mean{flock[0].species, name, lo.MeanBy(flock, v.Value) / largest})
		}
	}
	return charts.LinesFrom(means,
		func(m mean) string { return m.variable },
		func(m mean) float64 { return m.share },
		func(m mean) string { return m.species }).
		YAxis(axis.Format(scale.Percent)).Polar()
}
