package table

import (
	"context"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/origami-charts/origami/table/internal/record"
)

// Table is rows in memory under named columns. It never changes, so goroutines
// may share it. The zero Table and a nil *Table have no columns and no rows.
//
// A column is found by its exact name, or else whatever its letter case and
// spacing. The error for an unknown column lists those that exist.
type Table struct {
	source  stream // its header, options and the warnings of reading; no rows
	columns []column
	lines   []int
	doubts  []string // warnings about the values, which a query finds anew
}

// Read reads a whole file into memory. To group one that is large, use [Reader].
func Read(r io.Reader, o Options) (*Table, error) { return withReader(r, o, collect) }

// ReadFile is [Read] for the file at path.
func ReadFile(path string, o Options) (*Table, error) { return withFile(path, o, collect) }

// New makes a table of cells, which are read as those of a CSV file are.
func New(columns []string, rows [][]string) (*Table, error) {
	s := &stream{place: "row", barePoint: true}
	s.columns = s.uniqueNames(columns)
	var row record.Row
	s.rows = rowFunc(func() (*record.Row, error) {
		if row.Line == len(rows) {
			return nil, io.EOF
		}
		cells := rows[row.Line]
		if row.Line++; len(cells) != len(columns) {
			return nil, fmt.Errorf("row %d has %d cells; give one for each of the %d columns", row.Line, len(cells), len(columns))
		}
		row.Cells = row.Cells[:0]
		for _, cell := range cells {
			row.Cells = append(row.Cells, record.Trim([]byte(cell)))
		}
		return &row, nil
	})
	if err := s.readSample(); err != nil {
		return nil, err
	}
	return collect(s)
}

func collect(s *stream) (*Table, error) {
	t := &Table{columns: make([]column, len(s.columns))}
	err := s.each(context.Background(), func(row *record.Row) error {
		for len(t.columns) < len(s.columns) {
			t.columns = append(t.columns, column{cells: make([]string, len(t.lines)), types: make([]record.Type, len(t.lines))})
		}
		for i := range t.columns {
			t.columns[i].add(row.Cell(i))
		}
		t.lines = append(t.lines, row.Line)
		return nil
	})
	if err == nil {
		err = s.checkText()
	}
	if err != nil {
		return nil, err
	}
	for i := range t.columns {
		t.columns[i].lines = t.lines
		t.columns[i].classify(s.blankReader(i))
	}
	t.source = stream{
		columns: slices.Clone(s.columns), place: s.place, barePoint: s.barePoint, warnings: s.warnings,
		options: Options{DateOrder: s.options.DateOrder}, neighbour: s.neighbourClue(), neighbourKnown: true,
	}
	for i := range t.columns {
		t.columns[i].reader.s = &t.source
		t.source.readers = append(t.source.readers, t.columns[i].reader)
	}
	t.findDoubts()
	return t, nil
}

// findDoubts looks for stray cells, and for rows that are totals of the others.
func (t *Table) findDoubts() {
	s := t.stream()
	s.warnings = record.Warnings{}
	labels := totalLabels{s: s}
	_ = s.each(context.Background(), func(row *record.Row) error { labels.see(row); return nil }) // rows in memory cannot fail
	for _, c := range t.columns {
		c.reader.s = s
		c.warnOfStrays(Number, Time)
		c.warnOfSerials()
		if c.kind != Number || c.doubt != nil {
			continue
		}
		values, _ := c.numbers(&c.reader) // classify found no error
		var sums totalSums
		for i, v := range values {
			sums.see(v, t.lines[i])
		}
		labels.checkSums(&sums, c.reader.name)
	}
	t.doubts = s.warnings.List()
}

// stream returns the rows as a stream of the caller's own.
func (t *Table) stream() *stream {
	t = t.orEmpty()
	s := t.source
	s.warnings = record.Warnings{}
	for _, w := range t.source.warnings.List() {
		s.warnings.Add("%s", w)
	}
	row := record.Row{Cells: make([][]byte, len(t.columns)), Types: make([]record.Type, len(t.columns))}
	next := 0
	s.rows = rowFunc(func() (*record.Row, error) {
		if next == len(t.lines) {
			return nil, io.EOF
		}
		for i := range t.columns {
			c := &t.columns[i]
			row.Cells[i], row.Types[i] = append(row.Cells[i][:0], c.cells[next]...), c.types[next]
		}
		row.Line = t.lines[next]
		next++
		return &row, nil
	})
	return &s
}

func (t *Table) orEmpty() *Table {
	if t == nil {
		return &Table{}
	}
	return t
}

// Len returns the number of rows.
func (t *Table) Len() int { return len(t.orEmpty().lines) }

// Columns returns the names of the columns, which are distinct.
func (t *Table) Columns() []string { return slices.Clone(t.orEmpty().source.columns) }

// Warnings returns what was doubtful in reading: lines left out, an encoding
// assumed, rows that look like totals.
func (t *Table) Warnings() []string {
	t = t.orEmpty()
	return append(t.source.warnings.List(), t.doubts...)
}

// column returns a copy of a column whose reader is the caller's own.
func (t *Table) column(name string) (*column, error) {
	t = t.orEmpty()
	i, err := findColumn(t.source.columns, name)
	if err != nil {
		return nil, err
	}
	c, s := t.columns[i], t.source
	s.warnings = record.Warnings{}
	c.reader.s = &s
	return &c, nil
}

// Kind returns what a column holds. If that is ambiguous numbers or dates,
// [Table.Numbers] or [Table.Times] says so.
func (t *Table) Kind(column string) (Kind, error) {
	c, err := t.column(column)
	if err != nil {
		return Text, err
	}
	return c.kind, nil
}

// Texts returns a column of any kind as text, one string per row, spelled as the
// keys of a [Group] are.
func (t *Table) Texts(column string) ([]string, error) {
	c, err := t.column(column)
	if err != nil {
		return nil, err
	}
	return c.labels(), nil
}

// Numbers returns a column as numbers, one per row, with NaN where a cell has no
// value. The error for any other cell that is no number names its line.
func (t *Table) Numbers(column string) ([]float64, error) {
	c, err := t.column(column)
	if err != nil {
		return nil, err
	}
	return c.numbers(&c.reader)
}

// Times returns a column as times, one per row, with the zero time where a cell
// has no value. A time without a zone is in UTC; a year is its first day.
func (t *Table) Times(column string) ([]time.Time, error) {
	c, err := t.column(column)
	if err != nil {
		return nil, err
	}
	times, _, err := c.times(&c.reader)
	return times, err
}

// Where returns the rows that pass all the filters. Columns keep their kinds.
func (t *Table) Where(filters ...Filter) (*Table, error) {
	t = t.orEmpty()
	s := t.stream()
	sieve, err := newSieve(s, filters)
	if err != nil {
		return nil, err
	}
	if err := sieve.bind(); err != nil {
		return nil, err
	}
	out := &Table{columns: slices.Clone(t.columns)}
	for i := range out.columns {
		out.columns[i].cells, out.columns[i].types = nil, nil
	}
	err = s.each(context.Background(), func(row *record.Row) error {
		ok, err := sieve.passes(row)
		if ok {
			for i := range out.columns {
				out.columns[i].add(row.Cell(i))
			}
			out.lines = append(out.lines, row.Line)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	sieve.warn()
	out.source = *s
	out.source.rows = nil
	for i := range out.columns {
		out.columns[i].lines = out.lines
	}
	out.findDoubts()
	return out, nil
}

// Group answers a query from the rows in memory.
func (t *Table) Group(ctx context.Context, q Query) (*Result, error) {
	return aggregate(ctx, t.stream(), q)
}
