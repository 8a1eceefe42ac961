package table

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/origami-charts/origami/table/internal/date"
	"github.com/origami-charts/origami/table/internal/number"
	"github.com/origami-charts/origami/table/internal/record"
)

// Kind is what all the values of a column are.
type Kind uint8

// The kinds of column. Codes such as 007 are Text, and so is a column without values.
const (
	Text Kind = iota
	Number
	Time
)

// String returns "text", "number" or "time".
func (k Kind) String() string {
	switch k {
	case Text:
		return "text"
	case Number:
		return "number"
	case Time:
		return "time"
	}
	return fmt.Sprintf("Kind(%d)", uint8(k))
}

// column is cells as they were written, and what they turn out to be.
type column struct {
	cells []string
	types []record.Type
	lines []int

	reader cellReader
	kind   Kind
	doubt  error // why the cells of a Number or Time column cannot be read
}

func (c *column) add(cell []byte, typ record.Type) {
	c.cells, c.types = append(c.cells, string(cell)), append(c.types, typ)
}

// classify works out the kind, and leaves the reader knowing all that the cells show.
func (c *column) classify(r cellReader) {
	c.reader = r
	if r.asText {
		return
	}
	switch c.kind = c.guessKind(); c.kind {
	case Number:
		_, c.doubt = c.numbers(&c.reader)
	case Time:
		_, _, c.doubt = c.times(&c.reader)
	}
}

func (c *column) guessKind() Kind {
	var n number.Number
	var numbers, dates, weak int
	for i, cell := range c.cells {
		switch typ := c.types[i]; {
		case cell == "" || (typ != record.Text && number.Missing([]byte(cell))):
		case typ == record.Text:
			return Text
		case number.Parse([]byte(cell), &n):
			// A program's long integer is an amount only if a float64 keeps it.
			if n.Code && (typ != record.Number || number.Format(n.Value) != cell) {
				return Text
			}
			numbers++
		case typ == record.Number:
			numbers++
		default:
			d, ok := date.Parse(cell)
			if !ok {
				return Text
			}
			if dates++; d.Weak && c.reader.order == date.Either {
				weak++
			}
		}
	}
	switch {
	case numbers > 0 && dates == 0:
		return Number
	case numbers == 0 && dates > weak:
		return Time
	}
	return Text
}

// numbers reads every cell as a number; one without a value is NaN.
func (c *column) numbers(r *cellReader) ([]float64, error) {
	values := make([]float64, len(c.cells))
	var doubtful []int
	var n number.Number
	for i, cell := range c.cells {
		switch err := r.number([]byte(cell), c.types[i], c.lines[i], &n); {
		case errors.Is(err, errNoValue):
			values[i] = math.NaN()
		case err != nil:
			return nil, err
		case n.Doubt:
			doubtful = append(doubtful, i)
		default:
			values[i] = n.Value
		}
	}
	for _, i := range doubtful {
		mark, err := r.settle(c.cells[i], c.lines[i])
		if err != nil {
			return nil, err
		}
		number.Parse([]byte(c.cells[i]), &n)
		values[i] = n.Under(mark)
	}
	return values, nil
}

// times reads every cell as a time; one without a value is the zero time.
func (c *column) times(r *cellReader) ([]time.Time, []date.Date, error) {
	dates := make([]date.Date, len(c.cells))
	for i, cell := range c.cells {
		d, err := r.date(cell, c.lines[i])
		if err != nil && !errors.Is(err, errNoValue) {
			var ok bool
			if d.Time, ok = digitsAsTime(cell); !ok {
				return nil, nil, err
			}
		}
		dates[i] = d
	}
	times := make([]time.Time, len(dates))
	for i, d := range dates {
		var err error
		if times[i], err = r.time(d, c.cells[i], c.lines[i]); err != nil {
			return nil, nil, err
		}
	}
	return times, dates, nil
}

// digitsAsTime reads 2024 and 20240131, which are dates only to one who asks for dates.
func digitsAsTime(cell string) (time.Time, bool) {
	for _, layout := range [...]string{"2006", "20060102"} {
		if t, err := time.Parse(layout, cell); err == nil {
			return t, true
		}
	}
	return time.Time{}, false
}

// labels returns the cells as names for things: dates as in ISO 8601, and numbers
// with a decimal point, though with their units and their trailing zeros.
// Cells that cannot be read stay as they are written.
func (c *column) labels() []string {
	out := make([]string, len(c.cells))
	r := c.reader // a copy, as a Table may be shared
	switch {
	case c.kind == Text || c.doubt != nil:
		for i, cell := range c.cells {
			out[i] = tidy(cell)
		}
	case c.kind == Number:
		values, _ := c.numbers(&r) // classify found no error
		var n number.Number
		for i, cell := range c.cells {
			if number.Parse([]byte(cell), &n) && (n.Unit != nil || (n.Plain && values[i] == n.Value)) {
				out[i] = cell
			} else {
				out[i] = number.Format(values[i])
			}
		}
	default:
		times, dates, _ := c.times(&r) // classify found no error
		withClock := false
		for _, t := range times {
			withClock = withClock || date.HasClock(t)
		}
		for i, t := range times {
			if !number.Missing([]byte(c.cells[i])) {
				out[i] = dates[i].Format(t, withClock)
			}
		}
	}
	return out
}

// clean returns the cells as WriteCSV gives them: like labels, but with each
// number in its shortest spelling.
func (c *column) clean() ([]string, error) {
	if c.doubt != nil {
		return nil, c.doubt
	}
	out := c.labels()
	if c.kind != Number || c.zerosMatter() {
		return out, nil
	}
	r := c.reader
	values, err := c.numbers(&r)
	for i, v := range values {
		out[i] = number.Format(v)
	}
	return out, err
}

// zerosMatter reports whether two cells differ only in zeros after a decimal
// digit, as the sections 1.1 and 1.10 do.
func (c *column) zerosMatter() bool {
	padded := map[string]bool{}
	for i, cell := range c.cells {
		if short := strings.TrimRight(cell, "0"); short != cell && c.types[i] == record.Untyped && strings.Contains(strings.TrimSuffix(short, "."), ".") {
			padded[short] = true
		}
	}
	var n number.Number
	for _, cell := range c.cells {
		if padded[cell] && number.Parse([]byte(cell), &n) && n.Plain {
			return true
		}
	}
	return false
}

// warnOfStrays names the first cell that keeps a column from being of one of the kinds.
func (c *column) warnOfStrays(kinds ...Kind) {
	if c.kind != Text || c.reader.asText {
		return
	}
	var n number.Number
	first, strays, values, kind := 0, 0, 0, Number
	for i, cell := range c.cells {
		if strays*3 > len(c.cells) || c.types[i] == record.Text {
			return
		}
		if number.Parse([]byte(cell), &n) {
			if values++; n.Code {
				return
			}
		} else if _, ok := date.Parse(cell); ok {
			values, kind = values+1, Time
		} else if !number.Missing([]byte(cell)) {
			if strays++; strays == 1 {
				first = i
			}
		}
	}
	if strays > 0 && values >= 2*strays && slices.Contains(kinds, kind) {
		c.reader.s.warnings.Add("%v", c.reader.errorf(c.lines[first], "%s is not a %s like most of the column, which is therefore kept as text", record.Quote(c.cells[first]), kind))
	}
}
