package chartgen

import (
	"image/color"
	"slices"
	"strings"

	"pgregory.net/rapid"
)

// Step is a transform with a name to print.
type Step struct {
	Name  string
	Apply func(Chart) Chart
	// Keeps says that the result has the same marks, with the same Data.
	Keeps bool
}

// GoString returns the name, which is how rapid reports a step.
func (s Step) GoString() string { return s.Name }

// Chain is steps in order.
type Chain []Step

// Apply returns c after all the steps.
func (chain Chain) Apply(c Chart) Chart {
	for _, s := range chain {
		c = s.Apply(c)
	}
	return c
}

// GoString returns the names of the steps.
func (chain Chain) GoString() string {
	var b strings.Builder
	for _, s := range chain {
		b.WriteString("." + s.Name)
	}
	return b.String()
}

var (
	reorient = Step{"Reorient", Chart.Reorient, true}
	circular = Step{"Circular", Chart.Circular, true}
	polar    = Step{"Polar", Chart.Polar, true}
	flop     = Step{"Flop", Chart.Flop, true}
	rotLeft  = Step{"RotLeft", Chart.RotLeft, true}

	geometry = []Step{
		reorient, circular, polar, flop, rotLeft,
		{"RotRight", Chart.RotRight, true},
		{"Rectangular", Chart.Rectangular, true},
		{"Cartesian", Chart.Cartesian, true},
	}

	others = []Step{
		{"Sort", Chart.Sort, true},
		{"Reverse", Chart.Reverse, true},
		{"Shares", Chart.Shares, true},
		{"Unstack", Chart.Unstack, true},
		{"Restack", Chart.Restack, true},
		{"Clean", Chart.Clean, true},
		{"AutoColor", Chart.AutoColor, true},
		{"EqualArea", Chart.EqualArea, true},
		{"Donut(.5)", func(c Chart) Chart { return c.Donut(.5) }, true},
		{"Space(.25)", func(c Chart) Chart { return c.Space(.25) }, true},
		{"Colors", func(c Chart) Chart { return c.Colors(color.Gray{Y: 0x30}, color.NRGBA{R: 0xe6, G: 0x9f, A: 0xff}) }, true},
		{"ShowValues", func(c Chart) Chart { return c.ShowValues(nil) }, true},
		{"Map(double)", func(c Chart) Chart { return c.Map(func(m Mark) Mark { return m.WithValue(2 * m.Value()) }) }, true},
		{"SelectWhere(>2)", func(c Chart) Chart { return c.SelectWhere(func(m Mark) bool { return m.Value() > 2 }) }, true},
		{"Filter(>2)", func(c Chart) Chart { return c.Filter(func(m Mark) bool { return m.Value() > 2 }) }, false},
		{"Top(2)", func(c Chart) Chart { return unlessFailed(c.Top(2), c) }, false},
		{"Unzip", func(c Chart) Chart { rest, _ := c.Unzip(); return unlessFailed(rest, c) }, false},
		{"RollUp", func(c Chart) Chart { return unlessFailed(c.RollUp(), c) }, false},
	}
)

// unlessFailed skips a step that does not suit the chart.
func unlessFailed(after, before Chart) Chart {
	if after.Len() == 0 && after.Err() != nil {
		return before
	}
	return after
}

// Forms generates what makes vertical bars horizontal, a rose, a pie, radial
// bars, a strip and so on.
func Forms() *rapid.Generator[Chain] {
	return rapid.SampledFrom([]Chain{{}, {reorient}, {circular}, {circular, reorient}, {reorient, polar}, {reorient, flop}, {rotLeft}, {rotLeft, rotLeft}})
}

// Turns generates up to four transforms of geometry.
func Turns() *rapid.Generator[Chain] { return chains(geometry) }

// Steps generates any one transform.
func Steps() *rapid.Generator[Step] { return rapid.SampledFrom(slices.Concat(geometry, others)) }

// Chains generates up to four transforms of any kind.
func Chains() *rapid.Generator[Chain] { return chains(slices.Concat(geometry, others)) }

func chains(steps []Step) *rapid.Generator[Chain] {
	return rapid.Map(rapid.SliceOfN(rapid.SampledFrom(steps), 0, 4), func(s []Step) Chain { return s })
}
