// Package delimited reads comma-, semicolon- and tab-separated text.
//
// It stands in for encoding/csv, which puts no bound on a cell, turns CRLF
// inside quotes into LF, takes no lone CR for a line end, and allocates for
// every row.
package delimited

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/origami-charts/origami/table/internal/record"
)

// Reader yields the rows of delimited text, empty ones included.
type Reader struct {
	in        io.Reader
	delimiter byte
	stops     [256]bool // the bytes that end a cell without quotes
	buf       []byte
	pos       int
	eof       bool
	line      int
	row       record.Row
	escaped   []int // the cells of row that hold doubled quotes
}

// errShort says that the buffer ends inside a row.
var errShort = errors.New("short buffer")

// NewReader reads UTF-8 text whose cells are separated by delimiter.
func NewReader(in io.Reader, delimiter byte) *Reader {
	r := &Reader{in: in, delimiter: delimiter, buf: make([]byte, 0, 64<<10), line: 1}
	r.stops[delimiter], r.stops['\n'], r.stops['\r'] = true, true, true
	return r
}

// Next returns the next row, or io.EOF.
func (r *Reader) Next() (*record.Row, error) {
	for {
		if r.eof && r.pos == len(r.buf) {
			return nil, io.EOF
		}
		switch err := r.parse(); {
		case err == nil:
			return &r.row, nil
		case !errors.Is(err, errShort):
			return nil, err
		}
		if err := r.fill(); err != nil {
			return nil, err
		}
	}
}

// fill fills the whole buffer, doubling it when one row takes it all, so that
// a long row is parsed again only a few times.
func (r *Reader) fill() error {
	rest := r.buf[r.pos:]
	if len(rest) >= record.MaxRow {
		return record.RowTooLong(r.line)
	}
	if len(rest) == cap(r.buf) {
		r.buf = make([]byte, 0, 2*cap(r.buf))
	}
	r.buf, r.pos = append(r.buf[:0], rest...), 0
	for len(r.buf) < cap(r.buf) {
		n, err := r.in.Read(r.buf[len(r.buf):cap(r.buf)])
		r.buf = r.buf[:len(r.buf)+n]
		if errors.Is(err, io.EOF) {
			r.eof = true
			break
		} else if err != nil {
			return err
		}
	}
	return nil
}

// parse reads one row. It changes nothing in the buffer until the row is whole.
func (r *Reader) parse() error {
	b, i, line := r.buf, r.pos, r.line
	cells := r.row.Cells[:0]
	r.escaped = r.escaped[:0]
	for {
		start := i
		for i < len(b) && !r.stops[b[i]] {
			i++
		}
		cell := record.Trim(b[start:i])
		if n := len(cell); n > 1 && cell[0] == '"' && bytes.IndexByte(cell[1:], '"') == n-2 {
			cell = record.Trim(cell[1 : n-1])
		} else if n > 0 && (cell[0] == '"' || (cell[0] == '=' && forcedText(cell))) {
			inner, end, err := r.quoted(start+bytes.IndexByte(b[start:i], '"'), i, line)
			if err != nil {
				return err
			}
			if inner != nil {
				if bytes.IndexByte(inner, '"') >= 0 {
					r.escaped = append(r.escaped, len(cells))
				}
				cell, i, line = record.Trim(inner), end, line+lineBreaks(inner)
			}
		}
		if len(cell) > record.MaxCell {
			return record.CellTooLong(r.line)
		}
		if cells = append(cells, cell); len(cells) > record.MaxColumns {
			return record.TooManyColumns(r.line)
		}
		if i == len(b) || b[i] != r.delimiter {
			break
		}
		i++
	}
	if !r.eof && i+1 >= len(b) { // an LF may yet follow a CR
		return errShort
	}
	if i+1 < len(b) && b[i] == '\r' && b[i+1] == '\n' {
		i++
	}
	for _, k := range r.escaped {
		cells[k] = unescape(cells[k])
	}
	r.row.Cells, r.row.Line, r.row.EndLine = cells, r.line, line
	r.pos, r.line = min(i+1, len(b)), line+1
	return nil
}

// forcedText knows ="007", by which exports keep leading zeros from a spreadsheet.
func forcedText(cell []byte) bool {
	return len(cell) > 2 && cell[1] == '"' && bytes.IndexByte(cell[2:], '"') == len(cell)-3
}

// quoted reads the cell whose quote opens at open, and which would end at stop
// without quotes. It returns nil when the quotes are only part of the text, as
// in: "Big" Joe.
func (r *Reader) quoted(open, stop, line int) (inner []byte, end int, err error) {
	b := r.buf
	for end = open + 1; ; end += 2 {
		n := bytes.IndexByte(b[end:], '"')
		switch {
		case n < 0 && len(b)-open > record.MaxCell:
			return nil, 0, record.CellTooLong(line)
		case n < 0 && r.eof:
			return nil, 0, fmt.Errorf("line %d: the quote before %s is never closed; close it, or see whether the file is cut short", line, record.Quote(b[open+1:stop]))
		case n < 0:
			return nil, 0, errShort
		}
		if end += n; end+1 == len(b) || b[end+1] != '"' {
			break
		}
	}
	inner = b[open+1 : end]
	end++
	after := end
	for end < len(b) && !r.stops[b[end]] {
		end++
	}
	switch {
	case end == len(b) && !r.eof && end-after <= record.MaxCell:
		return nil, 0, errShort
	case len(record.Trim(b[after:end])) == 0:
		return inner, end, nil
	case end == stop:
		return nil, 0, nil
	}
	return nil, 0, fmt.Errorf(`line %d: the quoted cell %s is followed by %s; close the quote, or double a quote that is part of the text ("")`, line, record.Quote(inner), record.Quote(b[after:end]))
}

func lineBreaks(b []byte) int {
	n := 0
	for i, c := range b {
		if c == '\n' || (c == '\r' && (i+1 == len(b) || b[i+1] != '\n')) {
			n++
		}
	}
	return n
}

// unescape halves doubled quotes in place.
func unescape(b []byte) []byte {
	out := b[:0]
	for i := 0; i < len(b); i++ {
		out = append(out, b[i])
		if b[i] == '"' {
			i++
		}
	}
	return out
}
