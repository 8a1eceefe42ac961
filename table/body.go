package table

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/origami-charts/origami/table/internal/record"
)

// maxNotes is how many lines under a table can be its footnotes.
const maxNotes = 30

// body yields the rows below a header, cut to the table's columns. It leaves out
// repeats of the header and footnotes, each with a warning.
type body struct {
	*stream
	rows       record.Reader
	header     *record.Row
	first, end int
	exact      bool
	last       int           // the line on which the row before ended
	spaced     bool          // an empty line came before that row
	held       []*record.Row // rows that looked like footnotes but have rows below
	row        record.Row
}

func (b *body) Next() (*record.Row, error) {
	for len(b.held) == 0 {
		row, err := b.rows.Next()
		if err != nil {
			return nil, err
		}
		gap := row.Line > b.last+1
		apart := gap && !b.spaced
		b.last, b.spaced = row.Last(), gap
		switch {
		case b.skipsHeader(row):
		case b.end-b.first > 1 && (apart || startsNote(row.Cells[0])) && row.Filled() == 1:
			if err := b.holdNotes(row); err != nil {
				return nil, err
			}
		default:
			return b.fit(row)
		}
	}
	row := b.held[0]
	b.held = b.held[1:]
	if b.skipsHeader(row) {
		return b.Next()
	}
	return b.fit(row)
}

// skipsHeader reports, and warns, that a row repeats the header.
func (b *body) skipsHeader(row *record.Row) bool {
	if b.header == nil || b.end-b.first < 2 || len(row.Cells) <= b.first {
		return false
	}
	name, _ := b.header.Cell(b.first)
	if !bytes.Equal(row.Cells[b.first], name) || !slices.EqualFunc(row.Cells[:row.Span()], b.header.Cells[:b.header.Span()], bytes.Equal) {
		return false
	}
	b.warnings.Repeat("header", func() string { return b.at(row.Line) + " repeats the header and is left out" })
	return true
}

func startsNote(cell []byte) bool {
	if len(cell) < len("```") || (cell[0] != '`' && cell[0] != '*' && cell[0] != '#' && cell[0] != 'S' && cell[0] != 'N') {
		return false
	}
	return slices.ContainsFunc([]string{"* ", "# ", "```", "Source:", "Note:", "Notes:"}, func(p string) bool { return bytes.HasPrefix(cell, []byte(p)) })
}

// holdNotes reads on from a lone cell. If only such cells follow, they are
// footnotes; if not, they are all kept as rows.
func (b *body) holdNotes(row *record.Row) error {
	b.held = []*record.Row{row.Clone()}
	for row.Filled() == 1 && len(b.held) <= maxNotes {
		var err error
		if row, err = b.rows.Next(); errors.Is(err, io.EOF) {
			for _, note := range b.held {
				b.warnings.Repeat("note", func() string {
					return fmt.Sprintf("%s (%s) is taken for a footnote and left out", b.at(note.Line), quoteRow(note))
				})
			}
			b.held = nil
		}
		if err != nil {
			return err
		}
		b.held, b.last = append(b.held, row.Clone()), row.Last()
	}
	return nil
}

func (b *body) fit(row *record.Row) (*record.Row, error) {
	n := len(row.Cells)
	if n == b.end && b.first == 0 {
		return row, nil
	}
	for i, cell := range row.Cells {
		if len(cell) > 0 && (i < b.first || i >= b.end) {
			return nil, fmt.Errorf("%s: cell %d (%s) is outside the header's %d columns; name its column, put quotes around cells that hold the delimiter, or set --header-row or --delimiter",
				b.at(row.Line), i+1, record.Quote(cell), b.end-b.first)
		}
	}
	if b.exact && n < b.end {
		b.warnings.Repeat("short", func() string {
			return fmt.Sprintf("%s has only %d of %d cells; the rest are taken to be empty", b.at(row.Line), n, b.end)
		})
	}
	end := min(n, b.end)
	b.row = record.Row{Line: row.Line, Cells: row.Cells[b.first:end]}
	if row.Types != nil {
		b.row.Types = row.Types[b.first:end]
	}
	return &b.row, nil
}
