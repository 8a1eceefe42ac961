package plot

import (
	"errors"
	"fmt"
	"math"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/scale"
)

type summaryKind uint8

const (
	none summaryKind = iota
	count
	sum
	mean
	quantile
	// twice is a summary of a summary, which is an error.
	twice
)

// summary makes one number of many rows.
type summary struct {
	kind summaryKind
	q    float64
}

// Count returns the summary that counts rows.
//
// Where a channel of a plot shows a summary, the rows that agree in all its
// other channels make one mark, whose Data is the first of them.
func Count[D any]() Field[D] {
	return Field[D]{source: everyRow[D]{}, name: "Count", summary: summary{kind: count}}
}

type everyRow[D any] struct{}

func (everyRow[D]) open([]D) (reader[D], error) {
	return reader[D]{read: func(D) scale.Value { return scale.Num(1) }}, nil
}

// Sum returns the summary that adds up the field's numbers; see [Count].
// Missing values are left out, and if all are missing so is the summary.
func (f Field[D]) Sum() Field[D] { return f.summarized(summary{kind: sum}, "") }

// Mean is Sum for the arithmetic mean.
func (f Field[D]) Mean() Field[D] { return f.summarized(summary{kind: mean}, "mean") }

// Quantile is Sum for a quantile, interpolated linearly as R and NumPy do by
// default: 0 is the least number, 0.5 the median and 1 the greatest.
func (f Field[D]) Quantile(q float64) Field[D] {
	what := scale.Percent(q) + " quantile"
	switch q {
	case 0:
		what = "least"
	case 0.5:
		what = "median"
	case 1:
		what = "greatest"
	}
	return f.summarized(summary{quantile, q}, what)
}

func (f Field[D]) summarized(s summary, what string) Field[D] {
	if f.summary.kind != none {
		s.kind = twice
	}
	if f.summary = s; what != "" && f.name != "" {
		f.name += " (" + what + ")"
	}
	return f
}

// check reports why s cannot summarise values of a kind.
func (s summary) check(kind scale.Kind, asCategory bool) error {
	switch {
	case s.kind == none:
	case s.kind == twice:
		return errors.New("it is a summary of a summary; keep one of them")
	case kind != scale.Continuous:
		return fmt.Errorf("it is %v, and only numbers can be summarised; use Count to count rows", kind)
	case asCategory:
		return errors.New("a summary cannot be a category; leave out AsCategory")
	case !(0 <= s.q && s.q <= 1):
		return fmt.Errorf("the quantile is %v; it must be from 0 to 1", s.q)
	}
	return nil
}

// of returns the summary of n numbers.
func (s summary) of(n int, at func(i int) float64) float64 {
	switch s.kind {
	case count:
		return float64(n)
	case quantile:
		all := make([]float64, n)
		for i := range all {
			all[i] = at(i)
		}
		if sorted := core.Present(all); len(sorted) > 0 {
			return core.Quantile(sorted, s.q)
		}
		return math.NaN()
	}
	var total, present float64
	for i := range n {
		if v := at(i); !scale.Num(v).Missing() {
			total += v
			present++
		}
	}
	if s.kind == mean || present == 0 {
		return total / present
	}
	return total
}
