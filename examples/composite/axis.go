package main

import (
	"errors"
	"math"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/transform/axis"
)

type penguin struct {
	species       string
	flipper, mass float64
}

var (
	flipper = plot.Number("Flipper length in mm", func(p penguin) float64 { return p.flipper })
	mass    = plot.Number("Body mass in g", func(p penguin) float64 { return p.mass })
	species = plot.Category("Species", func(p penguin) string { return p.species })
)

// spread is the mean and the standard deviation of a measure.
type spread struct{ mean, deviation float64 }

func spreadOf(birds []penguin, measure func(penguin) float64) spread {
	mean := lo.MeanBy(birds, measure)
	return spread{mean, math.Sqrt(lo.MeanBy(birds, func(p penguin) float64 { return math.Pow(measure(p)-mean, 2) }))}
}

func (s spread) standard(v float64) float64 { return (v - s.mean) / s.deviation }

func (s spread) at(z float64) scale.Value { return scale.Num(s.mean + z*s.deviation) }

// components are the principal components of two measures that rise together.
// In standard units, the first runs along the diagonal and the second across it.
type components struct{ x, y spread }

func componentsOf(birds []penguin) components {
	return components{
		x: spreadOf(birds, func(p penguin) float64 { return p.flipper }),
		y: spreadOf(birds, func(p penguin) float64 { return p.mass }),
	}
}

func (c components) first(p penguin) float64 {
	return (c.x.standard(p.flipper) + c.y.standard(p.mass)) / math.Sqrt2
}

// place returns where a plot of the measures has the given components.
func (c components) place(r guide.Region, first, second float64) diagram.Point {
	p, _ := r.Project(c.x.at((first-second)/math.Sqrt2), c.y.at((first+second)/math.Sqrt2))
	return p
}

// The histogram's ends on the first component, and its base on the second.
const lowest, highest, base = -2.75, 3.25, 1.45

func alongAxis(t *table.Table) (diagram.Diagram, error) {
	birds, err := measured(t)
	if err != nil {
		return diagram.Diagram{}, err
	}
	pc := componentsOf(birds)
	scatter, err1 := plot.Of(birds).Color(species).
		X(flipper, axis.Scale(scale.Range(pc.x.at(-3.4), pc.x.at(2.6)))).
		Y(mass, axis.Scale(scale.Range(pc.y.at(-2.3), pc.y.at(3.7)))).
		Draw(plot.Points).Title("Size alone sets Gentoo penguins apart").
		Subtitle("The histogram counts the birds along the principal axis").
		Source("Data: Kristen Gorman and the Palmer Station Antarctica LTER").Size(720, 780).Draw()
	counts, err2 := histogram(birds, pc).Draw()
	if err := errors.Join(err1, err2); err != nil {
		return diagram.Diagram{}, err
	}
	points, _ := scatter.Region(0)
	bins, _ := counts.Region(0)
	left, _ := bins.Project(scale.Num(lowest), scale.Num(0))
	right, _ := bins.Project(scale.Num(highest), scale.Num(0))
	turned := carry(counts.Diagram(), left, right, pc.place(points, lowest, base), pc.place(points, highest, base))
	line := diagram.Line(pc.place(points, lowest, 0), pc.place(points, highest, 0)).Stroke(guide.Light().Ink).Dash(6, 4)
	return scatter.Diagram().Overlay(line, turned), nil
}

// histogram stacks the species in order of first appearance, so they have the
// colours that the scatter plot gives them.
func histogram(birds []penguin, pc components) charts.Chart[charts.Bin] {
	const width = 0.25
	edges := lo.RangeWithSteps(lowest, highest+width/2, width)
	var stack charts.Chart[charts.Bin]
	for _, kin := range lo.PartitionBy(birds, func(p penguin) string { return p.species }) {
		stack = stack.Stacked(charts.Histogram(lo.Map(kin, func(p penguin, _ int) float64 { return pc.first(p) }), edges...))
	}
	hidden := axis.At(axis.None)
	return stack.AutoColor().XAxis(hidden).YAxis(hidden).Theme(seeThrough).Size(600, 150)
}

// carry turns, scales and moves d so that its points a and b land on toA and toB.
func carry(d diagram.Diagram, a, b, toA, toB diagram.Point) diagram.Diagram {
	dx, dy, toX, toY := b.X-a.X, b.Y-a.Y, toB.X-toA.X, toB.Y-toA.Y
	return d.Translate(-a.X, -a.Y).Rotate(math.Atan2(toY, toX)-math.Atan2(dy, dx)).
		Scale(math.Hypot(toX, toY)/math.Hypot(dx, dy)).Translate(toA.X, toA.Y)
}

// measured returns the birds that have both measures.
func measured(t *table.Table) ([]penguin, error) {
	names, err1 := t.Texts("Species")
	flippers, err2 := t.Numbers("Flipper Length (mm)")
	masses, err3 := t.Numbers("Body Mass (g)")
	if err := errors.Join(err1, err2, err3); err != nil {
		return nil, err
	}
	var birds []penguin
	for i := range names {
		if !math.IsNaN(flippers[i] + masses[i]) {
			birds = append(birds, penguin{names[i], flippers[i], masses[i]})
		}
	}
	return birds, nil
}
