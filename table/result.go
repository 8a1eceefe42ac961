package table

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"github.com/origami-charts/origami/table/internal/number"
)

// Result is the answer to a [Query].
type Result struct {
	By     []string // the columns of the keys, spelled as the source spells them
	Values []string // the columns of the numbers, likewise
	// Groups come in the order of their first rows; from [SQL], in the order of
	// their keys. Without rows there are no groups.
	Groups   []Group
	Warnings []string

	places []int // per value, the most decimal places of any cell
}

// Group is the rows that share their keys.
type Group struct {
	// Keys holds one text per column of By: trimmed, with dates as in ISO 8601 and
	// numbers with a decimal point. An empty cell or a NULL is "".
	Keys []string
	Rows int
	// Values holds one Stats per column of Values.
	Values []Stats
}

// Stats sums up numbers. Cells without a value are not among them.
// The zero Stats holds no numbers; its Min and Max mean nothing.
type Stats struct {
	Sum      float64
	Count    int
	Min, Max float64
}

// Merge returns the Stats of the numbers of both.
func (s Stats) Merge(o Stats) Stats {
	switch {
	case o.Count == 0:
		return s
	case s.Count == 0:
		return o
	}
	return Stats{Sum: s.Sum + o.Sum, Count: s.Count + o.Count, Min: min(s.Min, o.Min), Max: max(s.Max, o.Max)}
}

// Func is a way to make one number of a group.
type Func string

// The functions. Count counts the rows, with a value or without.
const (
	Sum   Func = "sum"
	Count Func = "count"
	Mean  Func = "mean"
	Min   Func = "min"
	Max   Func = "max"
)

// AddsUp reports whether f of a whole is the sum of f of its parts, as stacks
// and pies assume.
func (f Func) AddsUp() bool { return f == Sum || f == Count }

// Measure is a function of a column, such as the mean of "price".
// Count needs no column; with one, it counts the cells that have a value.
type Measure struct {
	Func   Func
	Column string
}

// String returns words such as "mean of price".
func (m Measure) String() string {
	if m.Column == "" {
		return string(m.Func)
	}
	return string(m.Func) + " of " + m.Column
}

// Get returns f of the numbers. Without numbers, all but the count are NaN.
func (s Stats) Get(f Func) float64 {
	switch {
	case f == Count:
		return float64(s.Count)
	case s.Count == 0:
		return math.NaN()
	case f == Sum:
		return s.Sum
	case f == Mean:
		return s.Sum / float64(s.Count)
	case f == Min:
		return s.Min
	case f == Max:
		return s.Max
	}
	return math.NaN()
}

// DefaultMeasures returns what is shown where no measure is named: the sum of each
// column of Values, or else the count.
func (r *Result) DefaultMeasures() []Measure {
	if r == nil || len(r.Values) == 0 {
		return []Measure{{Func: Count}}
	}
	sums := make([]Measure, len(r.Values))
	for i, name := range r.Values {
		sums[i] = Measure{Sum, name}
	}
	return sums
}

// Measure returns m for each group, in order; NaN for a group without numbers.
func (r *Result) Measure(m Measure) ([]float64, error) {
	if r == nil {
		r = &Result{}
	}
	if !slices.Contains([]Func{Sum, Count, Mean, Min, Max}, m.Func) {
		return nil, fmt.Errorf("unknown function %q; use sum, count, mean, min or max", m.Func)
	}
	values := make([]float64, len(r.Groups))
	if m == (Measure{Func: Count}) {
		for i, g := range r.Groups {
			values[i] = float64(g.Rows)
		}
		return values, nil
	}
	k, err := findColumn(r.Values, m.Column)
	if err != nil {
		return nil, fmt.Errorf("%s: among Query.Values there is %w", m, err)
	}
	for i, g := range r.Groups {
		values[i] = g.stats(k).Get(m.Func)
	}
	return values, nil
}

func (g Group) stats(k int) Stats {
	if k < len(g.Values) {
		return g.Values[k]
	}
	return Stats{}
}

// RollUp returns the groups of the first n keys only, as a query for those
// would. With n = 0 that is the grand total.
func (r *Result) RollUp(n int) *Result {
	if r == nil {
		return &Result{}
	}
	n = min(max(n, 0), len(r.By))
	out := &Result{By: slices.Clone(r.By[:n]), Values: slices.Clone(r.Values), Warnings: slices.Clone(r.Warnings), places: r.places}
	width := len(r.Values)
	index := map[string]int{}
	var tallies []tally
	var id []byte
	for _, g := range r.Groups {
		keys := g.Keys[:min(n, len(g.Keys))]
		id = id[:0]
		for _, key := range keys {
			id = appendKey(id, key)
		}
		i, ok := index[string(id)]
		if !ok {
			i = len(out.Groups)
			index[string(id)] = i
			out.Groups = append(out.Groups, Group{Keys: slices.Clone(keys)})
			tallies = append(tallies, make([]tally, width)...)
		}
		out.Groups[i].Rows += g.Rows
		for k := range width {
			tallies[i*width+k].merge(g.stats(k))
		}
	}
	for i, t := range tallies {
		s, g := t.stats(), &out.Groups[i/width]
		if k := i % width; k < len(r.places) {
			s.Sum = number.Round(s.Sum, r.places[k])
		}
		g.Values = append(g.Values, s)
	}
	return out
}

// appendKey extends the identity of a group; the length keeps a,bc from ab,c.
func appendKey[S string | []byte](id []byte, key S) []byte {
	return append(binary.AppendUvarint(id, uint64(len(key))), key...)
}

// tally is Stats whose sum keeps what rounding loses (Neumaier's summation).
type tally struct {
	Stats
	lost float64
}

func (t *tally) add(v float64) { t.merge(Stats{Sum: v, Count: 1, Min: v, Max: v}) }

func (t *tally) merge(o Stats) {
	if o.Count == 0 {
		return
	}
	if t.Count == 0 || o.Min < t.Min {
		t.Min = o.Min
	}
	if t.Count == 0 || o.Max > t.Max {
		t.Max = o.Max
	}
	sum := t.Sum + o.Sum
	if math.Abs(t.Sum) >= math.Abs(o.Sum) {
		t.lost += (t.Sum - sum) + o.Sum
	} else {
		t.lost += (o.Sum - sum) + t.Sum
	}
	t.Sum, t.Count = sum, t.Count+o.Count
}

func (t tally) stats() Stats {
	if finite(t.Sum) {
		t.Sum += t.lost
	}
	return t.Stats
}

func finite(v float64) bool { return math.Abs(v) <= math.MaxFloat64 }
