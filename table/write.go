package table

import (
	"bufio"
	"errors"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/origami-charts/origami/table/internal/number"
)

// WriteCSV writes the table as clean CSV: UTF-8, commas, a header, numbers with
// a decimal point, dates as in ISO 8601, and nothing where a value is missing.
// Text that a spreadsheet would run as a formula gets an apostrophe in front.
// If a column is ambiguous, it writes nothing and returns the reason.
func (t *Table) WriteCSV(w io.Writer) error {
	names := t.Columns()
	columns := make([][]string, len(names))
	for i := range names {
		var err error
		if columns[i], err = t.columns[i].clean(); err != nil {
			return err
		}
	}
	return writeCSV(w, names, columns)
}

// WriteCSV writes one row per group, as [Table.WriteCSV] would: the keys, then
// the measures. With none given, those are [Result.DefaultMeasures].
// A lone measure of a column has that column's name.
func (r *Result) WriteCSV(w io.Writer, measures ...Measure) error {
	if r == nil {
		r = &Result{}
	}
	if len(measures) == 0 {
		measures = r.DefaultMeasures()
	}
	var names []string
	var columns [][]string
	for k, name := range r.By {
		keys := make([]string, len(r.Groups))
		for i, g := range r.Groups {
			if k < len(g.Keys) {
				keys[i] = g.Keys[k]
			}
		}
		names, columns = append(names, name), append(columns, keys)
	}
	for _, m := range measures {
		values, err := r.Measure(m)
		if err != nil {
			return err
		}
		cells := make([]string, len(values))
		for i, v := range values {
			cells[i] = number.Format(withoutNoise(v, m.Func))
		}
		names, columns = append(names, r.heading(m, len(measures) == 1)), append(columns, cells)
	}
	return writeCSV(w, names, columns)
}

func (r *Result) heading(m Measure, alone bool) string {
	if k, err := findColumn(r.Values, m.Column); err == nil {
		m.Column = r.Values[k]
		if _, err := findColumn(r.By, m.Column); alone && m.Func != Count && err != nil {
			return m.Column
		}
	}
	return m.String()
}

// withoutNoise rounds a quotient to the 15 digits that a float64 vouches for.
func withoutNoise(v float64, f Func) float64 {
	if f != Mean || v == math.Trunc(v) {
		return v
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', 15, 64), 64) // reads its own spelling
	return rounded
}

func writeCSV(w io.Writer, names []string, columns [][]string) error {
	if w == nil {
		return errors.New("the writer is nil; pass an open file or other io.Writer")
	}
	if len(names) == 0 {
		return nil
	}
	out := bufio.NewWriter(w)
	var line []byte
	for row := -1; row < len(columns[0]); row++ {
		line = line[:0]
		for i, cell := range names {
			if row >= 0 {
				cell = columns[i][row]
			}
			if i > 0 {
				line = append(line, ',')
			}
			line = appendCell(line, cell, len(names) == 1)
		}
		if _, err := out.Write(append(line, '\n')); err != nil {
			return err
		}
	}
	return out.Flush()
}

// appendCell also quotes semicolons and tabs, which encoding/csv does not: a
// spreadsheet that splits at them would find a formula in the middle of a cell.
func appendCell(line []byte, cell string, alone bool) []byte {
	if isFormula(cell) {
		cell = "'" + cell
	}
	if !strings.ContainsAny(cell, ",;\t\"\r\n") && (cell != "" || !alone) {
		return append(line, cell...)
	}
	return append(append(append(line, '"'), strings.ReplaceAll(cell, `"`, `""`)...), '"')
}

func isFormula(cell string) bool {
	cell = strings.TrimLeft(cell, " \t\r\n")
	// Spreadsheets in East Asia also take the full-width signs.
	if first, size := utf8.DecodeRuneInString(cell); len(cell) == size || !strings.ContainsRune("=+-@＝＋－＠", first) {
		return false
	}
	var n number.Number
	return !number.Parse([]byte(cell), &n) || n.Code && cell[0] == '+'
}
