package table

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/origami-charts/origami/table/internal/date"
	"github.com/origami-charts/origami/table/internal/number"
	"github.com/origami-charts/origami/table/internal/record"
)

// errNoValue says that a cell is empty, NA or the like.
var errNoValue = errors.New("no value")

// clue is a cell that shows the decimal mark.
type clue struct {
	mark byte
	cell string
	line int
}

// cellReader reads the numbers and dates of one column, and learns from each
// what it can about the decimal mark and the order of day and month.
type cellReader struct {
	s         *stream
	name      string
	asText    bool
	decimal   clue
	order     date.Order
	orderFrom string // the cell that showed the order, for messages
	unit      string
	mixed     bool // a second unit has been warned of
}

// reader returns a reader for column i that has learnt from the sample.
func (s *stream) reader(i int) cellReader {
	if s.readers != nil {
		r := s.readers[i]
		r.s = s
		return r
	}
	r := s.blankReader(i)
	var n number.Number
	for _, row := range s.sample {
		cell, typ := row.Cell(i)
		if typ != record.Number && r.decimal.mark == 0 && number.Parse(cell, &n) && !n.Doubt {
			r.decimal = clue{n.Mark, string(cell), row.Line}
		}
		if r.order == date.Either {
			_, _ = r.date(string(cell), row.Line) // only to learn the order
		}
	}
	return r
}

func (s *stream) blankReader(i int) cellReader {
	o := s.options
	r := cellReader{s: s, name: s.columns[i], decimal: clue{mark: byte(o.Decimal)}, order: o.DateOrder.order()}
	r.asText = slices.ContainsFunc(o.Text, func(name string) bool { return fold(name) == fold(r.name) })
	return r
}

// checkText reports a name in Options.Text that is no column.
func (s *stream) checkText() error {
	for _, name := range s.options.Text {
		if _, err := findColumn(s.columns, name); err != nil {
			return err
		}
	}
	return nil
}

func (r *cellReader) errorf(line int, format string, args ...any) error {
	return fmt.Errorf("%s, column %q: %s", r.s.at(line), r.name, fmt.Sprintf(format, args...))
}

func markName(mark byte) string {
	if mark == ',' {
		return "comma"
	}
	return "point"
}

// number reads a cell into n. If n.Doubt is set, settle gives the mark to read it with.
func (r *cellReader) number(cell []byte, typ record.Type, line int, n *number.Number) error {
	ok := number.Parse(cell, n)
	if typ == record.Number {
		if n.Doubt = false; ok {
			return nil
		}
		if v, err := strconv.ParseFloat(string(cell), 64); err == nil && math.IsInf(v, 0) {
			*n = number.Number{Value: v, Plain: true}
			return nil
		}
	}
	if !ok {
		if number.Missing(cell) {
			return errNoValue
		}
		return r.errorf(line, "%s is not a number; mend the cell, empty it, or leave its row out with --where", record.Quote(cell))
	}
	if n.Unit != nil && string(n.Unit) != r.unit {
		r.noteUnit(string(n.Unit), line)
	}
	switch known := r.decimal; {
	case n.Mark == 0 || n.Doubt || n.Mark == known.mark:
	case known.mark == 0:
		r.decimal = clue{n.Mark, string(cell), line}
	case known.cell == "":
		return r.errorf(line, "%s is not a number with a decimal %s; mend the cell, or change --decimal (Options.Decimal)", record.Quote(cell), markName(known.mark))
	default:
		return r.errorf(line, "%s is written for a decimal %s, but %s on %s for a decimal %s; write them alike",
			record.Quote(cell), markName(n.Mark), record.Quote(known.cell), r.s.at(known.line), markName(known.mark))
	}
	return nil
}

func (r *cellReader) noteUnit(unit string, line int) {
	if r.unit == "" {
		r.unit = unit
	} else if !r.mixed {
		r.mixed = true
		r.s.warnings.Add("%v", r.errorf(line, "%s follows %s; the units are dropped, not converted", unit, r.unit))
	}
}

// pointCurrencies are the signs after which a comma and three digits are
// thousands. Nothing follows from $1.234, which is also a price of fuel.
var pointCurrencies = []string{"$", "US$", "£", "¥", "₹", "₩"}

// settle returns the decimal mark for a cell such as 1,234: the one that its own
// column shows, or else the other columns, the kind of file or the currency.
func (r *cellReader) settle(cell string, line int) (byte, error) {
	if r.decimal.mark != 0 {
		return r.decimal.mark, nil
	}
	var n number.Number
	number.Parse([]byte(cell), &n)
	switch other := r.s.neighbourClue(); {
	case r.s.barePoint && n.Plain && other.mark != ',':
		r.decimal = clue{'.', cell, line}
	case other.mark != 0:
		r.decimal = other
		r.s.warnings.Add("%v", r.errorf(line, "%s is read as %s, going by %s in another column; if that is wrong, set --decimal",
			record.Quote(cell), number.Format(n.Under(other.mark)), record.Quote(other.cell)))
	case n.Mark == ',' && slices.Contains(pointCurrencies, string(n.Unit)) && !strings.HasSuffix(cell, string(n.Unit)):
		r.decimal = clue{'.', cell, line}
		r.s.warnings.Add("%v", r.errorf(line, "%s is read as %s, going by its %s; if that is wrong, set --decimal", record.Quote(cell), number.Format(n.Whole), n.Unit))
	default:
		return 0, r.errorf(line, "%s may be %s or %s, and nothing in the file says which; set --decimal point or --decimal comma (Options.Decimal)",
			record.Quote(cell), number.Format(n.Whole), number.Format(n.Value))
	}
	return r.decimal.mark, nil
}

// neighbourClue returns the decimal mark on which the sample's columns of
// numbers agree, if they do.
func (s *stream) neighbourClue() clue {
	if s.neighbourKnown {
		return s.neighbour
	}
	s.neighbourKnown = true
	for i := range s.columns {
		if c := s.sampleClue(i); s.neighbour.mark == 0 {
			s.neighbour = c
		} else if c.mark != 0 && c.mark != s.neighbour.mark {
			s.neighbour = clue{}
			break
		}
	}
	return s.neighbour
}

func (s *stream) sampleClue(i int) (c clue) {
	if s.blankReader(i).asText {
		return clue{}
	}
	var n number.Number
	for _, row := range s.sample {
		switch cell, typ := row.Cell(i); {
		case typ != record.Untyped || number.Missing(cell):
		case !number.Parse(cell, &n) || n.Code:
			return clue{}
		case c.mark == 0 && !n.Doubt:
			c = clue{n.Mark, string(cell), row.Line}
		}
	}
	return c
}

// date reads a cell as a date. If that is in doubt, time gives the reading.
func (r *cellReader) date(cell string, line int) (date.Date, error) {
	d, ok := date.Parse(cell)
	switch {
	case !ok && number.Missing([]byte(cell)):
		return d, errNoValue
	case !ok:
		return d, notDateError{r, cell, line}
	case d.Order == date.Either || d.Order == r.order:
	case r.order == date.Either:
		r.order, r.orderFrom = d.Order, record.Quote(cell)+" on "+r.s.at(line)
	case r.orderFrom == "":
		return d, r.errorf(line, "%s is no date in the order %s; mend the cell, or change --date-order (Options.DateOrder)", record.Quote(cell), r.s.options.DateOrder)
	default:
		return d, r.errorf(line, "%s has day and month the other way round from %s; write them alike", record.Quote(cell), r.orderFrom)
	}
	return d, nil
}

// notDateError is worded only when shown: most arise in finding a column's kind.
type notDateError struct {
	r    *cellReader
	cell string
	line int
}

func (e notDateError) Error() string {
	return e.r.errorf(e.line, "%s is not a date; write it as in 2024-01-31, or empty it", record.Quote(e.cell)).Error()
}

func (r *cellReader) time(d date.Date, cell string, line int) (time.Time, error) {
	if d.Doubt && r.order == date.Either {
		const layout = "2 January"
		return time.Time{}, r.errorf(line, "%s may be %s or %s, and nothing in the column says which; set --date-order dmy or mdy (Options.DateOrder), or keep the column as it is with --text",
			record.Quote(cell), d.Time.Format(layout), d.Swapped.Format(layout))
	}
	return d.Under(r.order), nil
}
