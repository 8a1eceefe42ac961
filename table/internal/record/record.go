// Package record is what every reader of rows has in common: the row, the
// limits on it, and the warnings that reading gives.
package record

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"slices"
	"strconv"
	"unicode"
	"unicode/utf8"
)

// Limits on input. A reader refuses input as soon as it passes one.
const (
	MaxCell     = 1 << 20   // bytes in a cell
	MaxRow      = 16 << 20  // bytes in a row
	MaxColumns  = 16384     // cells in a row
	MaxUnpacked = 512 << 20 // bytes in an xlsx file, packed or unpacked
)

// Type is what the source itself says about a cell.
type Type uint8

// The types of a cell.
const (
	Untyped Type = iota // text that may spell a number or a date
	Text                // declared to be text
	Number              // spelled as strconv.ParseFloat reads it
	Time                // spelled as in ISO 8601
)

// Row is one row of a source. Its cells are trimmed.
type Row struct {
	Line    int // where the row starts, from 1
	EndLine int // where it ends; 0 when that is Line
	Cells   [][]byte
	Types   []Type // nil when all cells are Untyped
}

// Reader yields rows, then io.EOF. A row is valid until the next call.
type Reader interface {
	Next() (*Row, error)
}

// Workbook reads the rows of one sheet.
type Workbook interface {
	Reader
	io.Closer
}

// OpenWorkbook is set by package xlsx when that is imported.
var OpenWorkbook func(r io.Reader, sheet string, w *Warnings) (Workbook, error)

// Cell returns cell i, which is empty when the row has none.
func (r *Row) Cell(i int) ([]byte, Type) {
	switch {
	case i < 0 || i >= len(r.Cells):
		return nil, Untyped
	case r.Types == nil:
		return r.Cells[i], Untyped
	}
	return r.Cells[i], r.Types[i]
}

// Last returns the line on which the row ends.
func (r *Row) Last() int { return max(r.Line, r.EndLine) }

// Filled counts the cells that are not empty.
func (r *Row) Filled() int {
	n := 0
	for _, c := range r.Cells {
		if len(c) > 0 {
			n++
		}
	}
	return n
}

// Span is the number of cells up to the last one that is not empty.
func (r *Row) Span() int {
	n := len(r.Cells)
	for n > 0 && len(r.Cells[n-1]) == 0 {
		n--
	}
	return n
}

// Size is about the memory that the row takes, in bytes.
func (r *Row) Size() int {
	const sliceHeader = 24
	n := sliceHeader * len(r.Cells)
	for _, c := range r.Cells {
		n += len(c)
	}
	return n
}

// Clone returns a row that outlives the next call to the reader.
func (r *Row) Clone() *Row {
	c := &Row{Line: r.Line, EndLine: r.EndLine, Cells: make([][]byte, len(r.Cells)), Types: slices.Clone(r.Types)}
	for i, cell := range r.Cells {
		c.Cells[i] = bytes.Clone(cell)
	}
	return c
}

// Trim removes white space and invisible marks from both ends of a cell.
func Trim(b []byte) []byte {
	if len(b) == 0 || (b[0]-'!' <= '~'-'!' && b[len(b)-1]-'!' <= '~'-'!') {
		return b
	}
	return trimSlowly(b)
}

func trimSlowly(b []byte) []byte {
	first, _ := utf8.DecodeRune(b)
	last, _ := utf8.DecodeLastRune(b)
	if !invisible(first) && !invisible(last) {
		return b
	}
	return bytes.TrimFunc(b, invisible)
}

func invisible(r rune) bool {
	if r > ' ' && r < 0x85 || r > 0x205f && r < 0x3000 { // ASCII and currency signs
		return false
	}
	return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' || r == '\u200e' || r == '\u200f'
}

// IsASCII reports whether b has no byte beyond ASCII.
func IsASCII(b []byte) bool {
	var all uint64
	for ; len(b) >= 8; b = b[8:] {
		all |= binary.LittleEndian.Uint64(b)
	}
	for _, c := range b {
		all |= uint64(c)
	}
	return all&0x8080808080808080 == 0
}

// Quote shows a cell in a message, shortened when it is long.
func Quote[S string | []byte](cell S) string {
	const most = 60
	if len(cell) <= most {
		return strconv.Quote(string(cell))
	}
	n := most
	for n > 0 && !utf8.RuneStart(cell[n]) {
		n--
	}
	return strconv.Quote(string(cell[:n]) + "…")
}

// CellTooLong is the error for a cell over MaxCell.
func CellTooLong(line int) error {
	return fmt.Errorf("line %d: a cell is longer than the limit of %d MiB; shorten it, or look for a quote that is not closed", line, MaxCell>>20)
}

// RowTooLong is the error for a row over MaxRow.
func RowTooLong(line int) error {
	return fmt.Errorf("line %d: the row is longer than the limit of %d MiB; leave out the columns that hold long text", line, MaxRow>>20)
}

// TooManyColumns is the error for a row over MaxColumns.
func TooManyColumns(line int) error {
	return fmt.Errorf("line %d: more than the limit of %d columns; leave some out, or turn columns into rows", line, MaxColumns)
}
