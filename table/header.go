package table

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/origami-charts/origami/table/internal/date"
	"github.com/origami-charts/origami/table/internal/number"
	"github.com/origami-charts/origami/table/internal/record"
)

// headerSearch is how many rows are searched for the header.
const headerSearch = 50

// readGrid finds the header among rows of cells, and sets the stream to yield
// the rows below it. With exact, every row should have a cell for each column.
func (s *stream) readGrid(all record.Reader, exact bool) error {
	o := s.options
	filled := rowFunc(func() (*record.Row, error) {
		for {
			if row, err := all.Next(); err != nil || (row.Line >= o.HeaderRow && row.Span() > 0) {
				return row, err
			}
		}
	})
	rows, err := readAhead(filled, sampleRows)
	switch {
	case err != nil:
		return err
	case o.HeaderRow > 0 && (len(rows) == 0 || rows[0].Line != o.HeaderRow):
		return fmt.Errorf("no header starts on %s; check --header-row (Options.HeaderRow)", s.at(o.HeaderRow))
	case len(rows) == 0:
		return errEmpty
	}
	header, rest := s.findHeader(rows)
	if len(header) > 0 && o.HeaderRow == 0 && len(rest) > 1 && holdsUnits(rest[0], rest[1]) {
		s.warnings.Add("%s (%s) is taken to give units and is left out; to keep it, set --header-row", s.at(rest[0].Line), quoteRow(rest[0]))
		rest = rest[1:]
	}
	b := &body{stream: s, rows: &replay{held: rest, rest: filled}, exact: exact}
	b.first, b.end = extent(header, rest, exact)
	s.columns = s.uniqueNames(joinHeader(header, b.first, b.end))
	if len(header) > 0 {
		b.header, b.last = header[0], header[len(header)-1].Last()
	}
	s.rows = b
	return s.readSample()
}

func (s *stream) findHeader(rows []*record.Row) (header, rest []*record.Row) {
	o := s.options
	if o.NoHeader {
		return nil, rows
	}
	if o.HeaderRow > 0 {
		n := 1
		for n < len(rows) && rows[n].Line < o.HeaderRow+o.HeaderRows {
			n++
		}
		return rows[:n], rows[n:]
	}
	if n := countTitles(rows); n > 0 {
		s.warnings.Add("the header is taken to be on %s, and what is above it (%s) to be a title; if that is wrong, set --header-row",
			s.at(rows[n].Line), quoteRow(rows[0]))
		rows = rows[n:]
	}
	n := countHeaderRows(rows)
	if n > 1 {
		s.warnings.Add("%ss %d to %d are joined to make the column names; if that is wrong, set --header-row", s.place, rows[0].Line, rows[n-1].Line)
	} else if values := countValues(rows[0]); values > 0 && len(rows) > 1 && values >= countValues(rows[1]) {
		s.warnings.Add("%s is taken for the header but looks like data (%s); if it is, set --no-header or --header-row", s.at(rows[0].Line), quoteRow(rows[0]))
	}
	return rows[:n], rows[n:]
}

func quoteRow(row *record.Row) string {
	return record.Quote(bytes.Trim(bytes.Join(row.Cells, []byte(", ")), ", "))
}

// countValues counts numbers and dates, other than years, which often name columns.
func countValues(row *record.Row) int {
	count := 0
	var n number.Number
	for _, cell := range row.Cells {
		if number.Parse(cell, &n) {
			if len(cell) != 4 || n.Value < 1800 || n.Value > 2200 {
				count++
			}
		} else if d, ok := date.Parse(string(cell)); ok && !d.Month {
			count++
		}
	}
	return count
}

// commonest returns the most frequent measure of the rows; the larger in a tie.
func commonest(rows []*record.Row, measure func(*record.Row) int) int {
	counts, best := map[int]int{}, 0
	for _, row := range rows {
		m := measure(row)
		if counts[m]++; counts[m] > counts[best] || (counts[m] == counts[best] && m > best) {
			best = m
		}
	}
	return best
}

func hasValues(rows []*record.Row) bool {
	return slices.ContainsFunc(rows[:min(len(rows), headerSearch)], func(r *record.Row) bool { return countValues(r) > 0 })
}

// countTitles counts the rows above the header.
func countTitles(rows []*record.Row) int {
	n := 0
	for n < min(len(rows), headerSearch) && (rows[n].Filled() == 1 || isComment(rows, n)) {
		n++
	}
	if n == len(rows) || n == headerSearch {
		return 0
	}
	span := commonest(rows[n:], (*record.Row).Span)
	if n > 0 && countValues(rows[n]) > 0 && len(rows[n-1].Cells[0]) == 0 && rows[n-1].Span() == span {
		return n - 1 // a header whose first column has no name
	}
	if span == 1 && countValues(rows[n]) > 0 || n > 0 && rows[n].Span() > span && span == 1 {
		return 0
	}
	// Lines such as "Exported by,Ann" are narrower than a full row of names below them.
	widest := 0
	for i := n; i < min(len(rows), headerSearch) && widest < span; i++ {
		apart := i > n && rows[i].Line > rows[i-1].Last()+1
		if i > n && rows[i].Span() >= span && isNames(rows[i]) && (apart || hasValues(rows[i+1:])) {
			return i
		}
		widest = max(widest, rows[i].Span())
	}
	if n+2 < len(rows) && groupsNames(rows[n], rows[n+1], rows[n+2]) {
		return n + 1
	}
	return n
}

// groupsNames knows a row such as "Details,,Values" above a full row of names.
func groupsNames(upper, names, data *record.Row) bool {
	hasGaps := len(upper.Cells[0]) > 0 && upper.Filled() < names.Filled()
	return hasGaps && names.Span() <= len(upper.Cells) && isNames(names) && countValues(data) > 0 && !hasYears(names)
}

// hasYears reports whether a row in which countValues finds nothing has years or months.
func hasYears(row *record.Row) bool {
	var n number.Number
	return slices.ContainsFunc(row.Cells, func(cell []byte) bool {
		_, isDate := date.Parse(string(cell))
		return isDate || number.Parse(cell, &n)
	})
}

// holdsUnits knows a row such as ",,kg,$": short words, only above numbers, and
// nothing above the text that names the next row.
func holdsUnits(row, below *record.Row) bool {
	const longest = 12
	var n number.Number
	for i, cell := range row.Cells {
		under, _ := below.Cell(i)
		if len(cell) > 0 && (len(cell) > longest || !number.Parse(under, &n) || bytes.ContainsAny(cell, "0123456789")) {
			return false
		}
	}
	return len(row.Cells[0]) == 0 && len(below.Cells[0]) > 0
}

// isComment tells "# made by x, y" from a header such as "#,name".
func isComment(rows []*record.Row, i int) bool {
	return bytes.HasPrefix(rows[i].Cells[0], []byte("# ")) && i+1 < len(rows) && countValues(rows[i+1]) == 0 && hasValues(rows[i+1:])
}

// isNames reports whether a row could be a whole header: distinct words without gaps.
func isNames(row *record.Row) bool {
	seen := map[string]bool{}
	for _, cell := range row.Cells[:row.Span()] {
		if seen[string(cell)] || (len(seen) > 0 && number.Missing(cell)) {
			return false
		}
		if len(cell) > 0 {
			seen[string(cell)] = true
		}
	}
	return countValues(row) == 0
}

// countHeaderRows counts the rows of a header in which each row puts words into
// gaps of those above, over columns of numbers.
func countHeaderRows(rows []*record.Row) int {
	const most = 4
	data := slices.IndexFunc(rows[:min(len(rows), most+1)], func(r *record.Row) bool { return countValues(r) > 0 })
	var value number.Number
	for n := 1; n < data; n++ {
		fills := false
		for i, cell := range rows[n].Cells {
			above, _ := rows[n-1].Cell(i)
			below, _ := rows[data].Cell(i)
			fills = fills || (len(above) == 0 && !number.Missing(cell) && number.Parse(below, &value))
		}
		if !fills {
			return n
		}
	}
	return max(data, 1)
}

// extent returns the columns of the table, without empty ones at either side.
func extent(header, rest []*record.Row, exact bool) (first, end int) {
	first, room := record.MaxColumns, 0
	for _, row := range header {
		room = max(room, len(row.Cells))
	}
	for _, row := range slices.Concat(header, rest) {
		first = min(first, slices.IndexFunc(row.Cells, func(c []byte) bool { return len(c) > 0 }))
		end = max(end, row.Span())
	}
	if exact && len(header) > 0 {
		end = min(end, room)
	}
	return first, end
}

// joinHeader names each column by the cells above it. A cell of an upper row
// reaches to the right until the next cell of its own or a higher row.
func joinHeader(header []*record.Row, first, end int) []string {
	var names []string
	reach := make([]string, len(header))
	for i := first; i < end; i++ {
		top := slices.IndexFunc(header, func(r *record.Row) bool { return i < len(r.Cells) && len(r.Cells[i]) > 0 })
		if top < 0 {
			names = append(names, "")
			continue
		}
		for level := top; level < len(header); level++ {
			cell, _ := header[level].Cell(i)
			reach[level] = string(cell)
		}
		names = append(names, strings.Join(strings.Fields(strings.Join(slices.Compact(slices.Clone(reach)), " ")), " "))
	}
	return names
}
