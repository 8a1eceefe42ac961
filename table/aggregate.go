package table

import (
	"context"
	"errors"
	"fmt"

	"github.com/origami-charts/origami/table/internal/number"
	"github.com/origami-charts/origami/table/internal/record"
)

// aggregator folds rows into groups. It keys them by their cells as written,
// and reads only the distinct keys as numbers or dates, at the end.
type aggregator struct {
	s      *stream
	query  Query
	sieve  *sieve
	bound  int   // how many columns the stream had when names were last looked up
	by     []int // per key, its column, or -1 while JSON has not shown it
	keys   []column
	values []valueColumn
	index  map[string]int
	id     []byte
	rows   []int // per group
	lines  []int // per group, its first
	labels totalLabels
	n      number.Number
}

// valueColumn sums up one column for every group.
type valueColumn struct {
	column  int
	reader  cellReader
	tallies []tally
	places  int
	sums    totalSums

	// Cells such as 1,234 are tallied under both marks until the column shows its own.
	doubtful  map[int]*[2]tally
	doubtSums [2]totalSums
	doubtCell string
	doubtLine int

	missing, missingLine int
}

var marks = [2]byte{'.', ','}

func aggregate(ctx context.Context, s *stream, q Query) (*Result, error) {
	if ctx == nil {
		return nil, errNilContext
	}
	sieve, err := newSieve(s, q.Where)
	if err != nil {
		return nil, err
	}
	a := &aggregator{
		s: s, query: q, sieve: sieve, index: map[string]int{}, labels: totalLabels{s: s},
		by: make([]int, len(q.By)), keys: make([]column, len(q.By)), values: make([]valueColumn, len(q.Values)),
	}
	if err := a.bind(); err != nil && s.grow == nil {
		return nil, err
	}
	if err := s.each(ctx, a.add); err != nil {
		return nil, err
	}
	if err := a.bind(); err != nil {
		return nil, err
	}
	return a.result()
}

var errNilContext = errors.New("the context is nil; pass context.Background()")

// bind looks up every column that it can, and returns the first failure.
func (a *aggregator) bind() error {
	a.bound = len(a.s.columns)
	first := a.s.checkText()
	find := func(name string) int {
		i, err := findColumn(a.s.columns, name)
		if first == nil {
			first = err
		}
		return i
	}
	for k, name := range a.query.By {
		a.by[k] = find(name)
	}
	for k, name := range a.query.Values {
		v := &a.values[k]
		if v.column = find(name); v.column >= 0 && v.reader.s == nil {
			v.reader = a.s.reader(v.column)
		}
	}
	if err := a.sieve.bind(); first == nil {
		first = err
	}
	return first
}

func (a *aggregator) add(row *record.Row) error {
	if a.bound != len(a.s.columns) {
		_ = a.bind() // a column that is still unknown may come later
	}
	if ok, err := a.sieve.passes(row); !ok {
		return err
	}
	a.labels.see(row)
	g := a.group(row)
	a.rows[g]++
	for k := range a.values {
		if err := a.values[k].add(row, g, &a.n); err != nil {
			return err
		}
	}
	return nil
}

// group returns the index of the row's group, which it makes if need be.
func (a *aggregator) group(row *record.Row) int {
	a.id = a.id[:0]
	for _, i := range a.by {
		cell, _ := row.Cell(i)
		a.id = appendKey(a.id, cell)
	}
	g, ok := a.index[string(a.id)]
	if ok {
		return g
	}
	g = len(a.rows)
	a.index[string(a.id)] = g
	a.rows, a.lines = append(a.rows, 0), append(a.lines, row.Line)
	for k, i := range a.by {
		a.keys[k].add(row.Cell(i))
	}
	for k := range a.values {
		a.values[k].tallies = append(a.values[k].tallies, tally{})
	}
	return g
}

func (v *valueColumn) add(row *record.Row, g int, n *number.Number) error {
	cell, typ := row.Cell(v.column)
	err := errNoValue
	if len(cell) > 0 {
		err = v.reader.number(cell, typ, row.Line, n)
	}
	if err != nil || !finite(n.Value) {
		if err != nil && !errors.Is(err, errNoValue) {
			return err
		}
		if v.missing++; v.missing == 1 {
			v.missingLine = row.Line
		}
		return nil
	}
	v.places = max(v.places, n.Places)
	mark := v.reader.decimal.mark
	if !n.Doubt || mark != 0 {
		v.tallies[g].add(n.Under(mark))
	} else {
		v.addDoubtful(cell, row.Line, g, n)
	}
	if v.doubtful == nil {
		v.sums.see(n.Under(mark), row.Line)
		return nil
	}
	for i, m := range marks {
		v.doubtSums[i].see(n.Under(m), row.Line)
	}
	return nil
}

func (v *valueColumn) addDoubtful(cell []byte, line, g int, n *number.Number) {
	if v.doubtful == nil {
		v.doubtful, v.doubtSums = map[int]*[2]tally{}, [2]totalSums{v.sums, v.sums}
		v.doubtCell, v.doubtLine = string(cell), line
	}
	if v.doubtful[g] == nil {
		v.doubtful[g] = new([2]tally)
	}
	for i, m := range marks {
		v.doubtful[g][i].add(n.Under(m))
	}
}

// settle adds the doubtful cells under the mark that the file has shown.
func (v *valueColumn) settle() error {
	if v.doubtful == nil {
		return nil
	}
	mark, err := v.reader.settle(v.doubtCell, v.doubtLine)
	if err != nil {
		return err
	}
	i := 0
	if mark == marks[1] {
		i = 1
	}
	for g, both := range v.doubtful {
		v.tallies[g].merge(both[i].stats())
	}
	v.sums = v.doubtSums[i]
	return nil
}

func (a *aggregator) result() (*Result, error) {
	a.index = nil
	r := &Result{Groups: make([]Group, len(a.rows))}
	for g := range r.Groups {
		r.Groups[g] = Group{Rows: a.rows[g], Keys: make([]string, len(a.keys)), Values: make([]Stats, len(a.values))}
	}
	for k := range a.keys {
		c := &a.keys[k]
		c.lines = a.lines
		// Numbers that cannot be read can still name groups; they stay as written.
		if c.classify(a.s.reader(a.by[k])); c.kind == Time && c.doubt != nil {
			return nil, c.doubt
		}
		labels := c.labels()
		for g, label := range labels {
			r.Groups[g].Keys[k] = label
		}
		if c.kind == Text {
			warnOfTwins(&a.s.warnings, c.reader.name, labels)
			c.warnOfStrays(Time) // numbers beside a key such as "5+" lose nothing as text
		}
		c.warnOfSerials()
		r.By = append(r.By, c.reader.name)
	}
	for k := range a.values {
		v := &a.values[k]
		if err := v.settle(); err != nil {
			return nil, err
		}
		for g, t := range v.tallies {
			r.Groups[g].Values[k] = t.stats()
		}
		if v.missing > 0 {
			a.s.warnings.Add("%s, first on %s", missingValues(v.reader.name, v.missing), a.s.at(v.missingLine))
		}
		a.labels.checkSums(&v.sums, v.reader.name)
		r.Values, r.places = append(r.Values, v.reader.name), append(r.places, v.places)
	}
	a.sieve.warn()
	r.Warnings = a.s.warnings.List()
	return r.finish()
}

func missingValues(column string, rows int) string {
	if rows == 1 {
		return fmt.Sprintf("column %q has no value in 1 row", column)
	}
	return fmt.Sprintf("column %q has no value in %d rows", column, rows)
}

// finish merges groups whose keys were only spelled differently, and refuses
// sums that are no numbers.
func (r *Result) finish() (*Result, error) {
	r = r.RollUp(len(r.By))
	for _, g := range r.Groups {
		for k, s := range g.Values {
			if finite(s.Sum) {
				continue
			}
			sum := "the sum"
			if len(g.Keys) > 0 {
				sum += " for " + quoteList(g.Keys, len(g.Keys))
			}
			return nil, fmt.Errorf("column %q: %s is too large or not a number; use a larger unit, or filter out such values", r.Values[k], sum)
		}
	}
	return r, nil
}
