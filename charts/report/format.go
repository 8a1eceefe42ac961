package report

import (
	"math"
	"slices"
	"strconv"

	"github.com/origami-charts/origami/scale"
)

// commonFormat gives all values the same decimals, so that a column lines up.
// Where two would hide a value, each gets the digits that it needs.
func commonFormat(nodes []*node) scale.Format {
	decimals, largest := 0, 0.0
	for _, n := range nodes {
		if a := math.Abs(n.value); !math.IsNaN(a) {
			largest = max(largest, a)
			if off := math.Abs(a - math.Round(a)); off > 1e-9*min(a, 1e6) {
				decimals = 2
			}
		}
	}
	tiny := slices.ContainsFunc(nodes, func(n *node) bool { return n.value != 0 && math.Abs(n.value) < 0.005 })
	if tiny || largest >= 1e15 || decimals > 0 && largest < 1 {
		return scale.Label
	}
	return scale.Fixed(decimals)
}

// brief shortens millions and more to three digits, in the units of an axis's
// ticks. That leaves the room to the bars; the table has every digit.
func brief(f scale.Format) scale.Format {
	return func(v float64) string {
		units := [...]string{"M", "B", "T"}
		short, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', 2, 64), 64)
		for i, unit := range units {
			if in := short / math.Pow10(6+3*i); math.Abs(v) >= 1e6 && math.Abs(in) < 1000 {
				return scale.Label(in) + unit
			}
		}
		return f(v)
	}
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
