package table

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/origami-charts/origami/table/internal/date"
	"github.com/origami-charts/origami/table/internal/number"
	"github.com/origami-charts/origami/table/internal/record"
)

// Op is how a [Filter] compares.
type Op string

// The comparisons. The zero Op is Equal.
const (
	Equal          Op = "="
	NotEqual       Op = "!="
	Less           Op = "<"
	LessOrEqual    Op = "<="
	Greater        Op = ">"
	GreaterOrEqual Op = ">="
)

// Filter is a condition on one column.
//
// A Value such as 1234.5 is compared as a number, one such as 2024-01-31 as a
// time, and any other as text, in which letter case counts. A cell without a
// value is neither less nor greater than anything.
type Filter struct {
	Column string
	Op     Op
	Value  string
	// Or holds further values for Equal (any of them) and NotEqual (none of them).
	Or []string
}

// ParseFilter reads a condition such as "year>=2020" or "region=North".
func ParseFilter(s string) (Filter, error) {
	for i := 1; i < len(s); i++ {
		for _, op := range [...]Op{"==", NotEqual, LessOrEqual, GreaterOrEqual, Equal, Less, Greater} {
			if value, ok := strings.CutPrefix(s[i:], string(op)); ok {
				if op == "==" {
					op = Equal
				}
				return Filter{Column: strings.TrimSpace(s[:i]), Op: op, Value: strings.TrimSpace(value)}, nil
			}
		}
	}
	return Filter{}, fmt.Errorf("%q is no condition; write a column, one of = != < <= > >=, and a value, as in year>=2020", s)
}

// checked returns the filter with its Op spelled out.
func (f Filter) checked() (Filter, error) {
	switch f.Op = cmp.Or(f.Op, Equal); f.Op {
	case Equal, NotEqual:
	case Less, LessOrEqual, Greater, GreaterOrEqual:
		if len(f.Or) > 0 || f.Value == "" {
			return f, fmt.Errorf("filter on %q: %s needs exactly one value", f.Column, f.Op)
		}
	default:
		return f, fmt.Errorf("filter on %q: unknown comparison %q; use one of = != < <= > >=", f.Column, f.Op)
	}
	return f, nil
}

func (f Filter) values() []string { return append([]string{f.Value}, f.Or...) }

func (f Filter) ordered() bool { return f.Op != Equal && f.Op != NotEqual }

// sieve applies filters to the rows of a stream.
type sieve struct {
	s            *stream
	tests        []test
	seen, passed int
}

type test struct {
	Filter
	column  int
	reader  cellReader
	targets []target
	n       number.Number
	matched bool     // some cell was equal
	samples []string // until then, some that were not
	// verdicts remembers cells that were compared as dates, which are slow to read and often repeat.
	verdicts map[string]bool
}

// target is a filter's value.
type target struct {
	kind   Kind
	text   []byte
	number float64
	time   time.Time
}

func newSieve(s *stream, filters []Filter) (*sieve, error) {
	v := &sieve{s: s}
	for _, f := range filters {
		f, err := f.checked()
		if err != nil {
			return nil, err
		}
		t := test{Filter: f}
		for _, value := range f.values() {
			x, err := newTarget(value, f.ordered())
			if err != nil {
				return nil, fmt.Errorf("filter on %q: %w", f.Column, err)
			}
			if t.targets = append(t.targets, x); x.kind == Time {
				t.verdicts = map[string]bool{}
			}
		}
		v.tests = append(v.tests, t)
	}
	return v, nil
}

func newTarget(value string, ordered bool) (target, error) {
	x := target{text: record.Trim([]byte(tidy(value)))}
	var n number.Number
	if number.Parse(x.text, &n) {
		if n.Plain && !n.Code {
			x.kind, x.number = Number, n.Value
		} else if ordered && !n.Code {
			return x, fmt.Errorf("write the number %q without separators or units and with a decimal point, as in 1234.5", value)
		}
	} else if d, ok := date.Parse(string(x.text)); ok {
		if !d.Doubt && !d.Weak {
			x.kind, x.time = Time, d.Time
		} else if ordered {
			return x, fmt.Errorf("write the date %q with the year first, as in 2024-01-31", value)
		}
	}
	return x, nil
}

// bind looks up every column that it can, and returns the first failure.
func (v *sieve) bind() (first error) {
	for i := range v.tests {
		t := &v.tests[i]
		var err error
		if t.column, err = findColumn(v.s.columns, t.Column); err != nil {
			first = cmp.Or(first, err)
		} else if t.reader.s == nil {
			t.reader = v.s.reader(t.column)
		}
	}
	return first
}

// passes tries every filter, so that each learns whether its value occurs. A
// cell that cannot be compared is an error unless another filter drops its row.
func (v *sieve) passes(row *record.Row) (bool, error) {
	v.seen++
	all := true
	var failure error
	for i := range v.tests {
		if ok, err := v.tests[i].passes(row); err != nil {
			failure = cmp.Or(failure, err)
		} else if !ok {
			all = false
		}
	}
	if !all {
		return false, nil
	}
	v.passed++
	return failure == nil, failure
}

func (t *test) passes(row *record.Row) (bool, error) {
	cell, typ := row.Cell(t.column)
	if t.verdicts == nil {
		return t.judge(cell, typ, row.Line)
	}
	if ok, known := t.verdicts[string(cell)]; known {
		return ok, nil
	}
	const most, longest = 1 << 14, 64
	ok, err := t.judge(cell, typ, row.Line)
	if err == nil && len(t.verdicts) < most && len(cell) <= longest {
		t.verdicts[string(cell)] = ok
	}
	return ok, err
}

func (t *test) judge(cell []byte, typ record.Type, line int) (bool, error) {
	if t.ordered() {
		order, err := t.compare(cell, typ, line, &t.targets[0])
		if errors.Is(err, errNoValue) {
			return false, nil
		}
		return (order < 0 && t.Op[0] == '<') || (order > 0 && t.Op[0] == '>') || (order == 0 && len(t.Op) == 2), err
	}
	for i := range t.targets {
		if equal, err := t.equal(cell, typ, line, &t.targets[i]); equal || err != nil {
			t.matched = true
			return t.Op == Equal, err
		}
	}
	const most = 8
	if !t.matched && len(t.samples) < most && !slices.Contains(t.samples, string(cell)) {
		t.samples = append(t.samples, string(cell))
	}
	return t.Op == NotEqual, nil
}

func (t *test) equal(cell []byte, typ record.Type, line int, x *target) (bool, error) {
	switch {
	case bytes.Equal(cell, x.text):
		return true, nil
	case len(cell) == 0 || t.reader.asText:
		return false, nil
	case x.kind == Text:
		return len(cell) > len(x.text) && !record.IsASCII(cell) && tidy(string(cell)) == string(x.text), nil
	case x.kind == Number:
		n := &t.n
		if typ == record.Text || !number.Parse(cell, n) || n.Code || (n.Value != x.number && (!n.Doubt || n.Whole != x.number)) {
			return false, nil
		}
	default:
		if d, ok := date.Parse(string(cell)); !ok || (!d.Time.Equal(x.time) && !d.Swapped.Equal(x.time)) {
			return false, nil
		}
	}
	order, err := t.compare(cell, typ, line, x)
	return err == nil && order == 0, err
}

func (t *test) compare(cell []byte, typ record.Type, line int, x *target) (int, error) {
	r := &t.reader
	switch {
	case len(cell) == 0:
		return 0, errNoValue
	case x.kind == Text || r.asText:
		return bytes.Compare(cell, x.text), nil
	case x.kind == Time:
		d, err := r.date(string(cell), line)
		if err != nil {
			return 0, err
		}
		when, err := r.time(d, string(cell), line)
		return when.Compare(x.time), err
	}
	if err := r.number(cell, typ, line, &t.n); err != nil {
		if _, isDate := date.Parse(string(cell)); isDate {
			return 0, r.errorf(line, "%s is a date; compare it with a whole date, such as 2024-01-31", record.Quote(cell))
		}
		return 0, err
	}
	if t.n.Doubt && r.decimal.mark == 0 {
		if _, err := r.settle(string(cell), line); err != nil {
			return 0, err
		}
	}
	return cmp.Compare(t.n.Under(r.decimal.mark), x.number), nil
}

// warn tells of filters that may be mistyped.
func (v *sieve) warn() {
	if v.seen == 0 {
		return
	}
	explained := false
	for _, t := range v.tests {
		if !t.ordered() && !t.matched && t.Value != "" {
			explained = explained || t.Op == Equal
			v.s.warnings.Add("no row has %s in column %q, which holds values such as %s", quoteList(t.values(), 8), t.reader.name, quoteList(t.samples, 8))
		}
	}
	if v.passed == 0 && !explained {
		v.s.warnings.Add(noRowPasses)
	}
}

const noRowPasses = "no row passes the filters"
