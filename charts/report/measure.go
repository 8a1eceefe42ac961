package report

import (
	"cmp"
	"slices"

	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
)

// measure is what the values of a report are.
type measure struct {
	table.Measure
	// by names the columns of the keys. A hierarchy has none.
	by []string
	// given is the user's label, if any.
	given string
}

var funcWords = map[table.Func]struct{ one, many string }{
	table.Sum: {"Sum", "Sums"}, table.Count: {"Count", "Counts"}, table.Mean: {"Mean", "Means"},
	table.Min: {"Minimum", "Minima"}, table.Max: {"Maximum", "Maxima"},
}

func (m measure) of(n *node) float64 {
	if m.Func == table.Count && m.Column == "" {
		return float64(n.rows)
	}
	return n.stats.Get(m.Func)
}

// label heads the column of values.
func (m measure) label() string {
	switch {
	case m.given != "":
		return m.given
	case m.Func == table.Sum:
		return cmp.Or(m.Column, "Value")
	case m.Column == "":
		return "Count"
	}
	return funcWords[m.Func].one + " of " + m.Column
}

// key returns the column that tells the children of n apart, if it has a name.
func (m measure) key(n *node) string {
	if n.depth < len(m.by) {
		return m.by[n.depth]
	}
	return ""
}

// divides reports whether the children of n are shares of it. Those of mixed
// signs are not: their percentages would be negative, or above 100.
func (m measure) divides(n *node) bool {
	positive := slices.ContainsFunc(n.children, func(c *node) bool { return c.value > 0 })
	return m.Func.AddsUp() && positive != (firstNegative(n) != nil)
}

func firstNegative(n *node) *node {
	for _, c := range n.children {
		if c.value < 0 {
			return c
		}
	}
	return nil
}

// share writes part as a percentage of whole, with one decimal so that a column
// lines up. Rounding never turns a small share into none.
func share(part, whole float64) string {
	switch percent := 100 * part / whole; {
	case scale.Num(percent).Missing():
		return ""
	case percent > 0 && percent < 0.05:
		return "<0.1%"
	default:
		return scale.Fixed(1)(percent) + "%"
	}
}
