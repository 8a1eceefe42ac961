package report

import (
	"cmp"
	"slices"

	"github.com/samber/lo"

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
	table.Sum: {"Sum", "sums"}, table.Count: {"Count", "counts"}, table.Mean: {"Mean", "means"},
	table.Min: {"Minimum", "minima"}, table.Max: {"Maximum", "maxima"},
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

// whole names the node of all rows. A mean of them is no total.
func (m measure) whole() string { return lo.Ternary(m.Func.AddsUp(), "Total", "All") }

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
