package table

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/origami-charts/origami/table/internal/record"
)

var errEmpty = errors.New("the input is empty: it has neither a header nor rows")

// The sample from which the header and the decimal mark are worked out.
const (
	sampleRows  = 1000
	sampleBytes = 8 << 20
)

// stream is the rows under a header, from any source.
type stream struct {
	columns   []string
	grow      func() []string // for JSON objects, whose keys may first appear late
	rows      record.Reader
	sample    []*record.Row // the first of rows, read ahead
	readers   []cellReader  // for a Table, which has seen its whole columns
	options   Options
	place     string // what a row's number counts: "line" or "row"
	barePoint bool
	input     meter
	warnings  record.Warnings

	neighbour      clue // see neighbourClue
	neighbourKnown bool
}

// readSample reads ahead, leaving rows to yield everything.
func (s *stream) readSample() (err error) {
	s.sample, err = readAhead(s.rows, sampleRows)
	s.rows = &replay{held: s.sample, rest: s.rows}
	if s.grow != nil {
		s.columns = s.grow()
	}
	return err
}

func readAhead(rows record.Reader, most int) ([]*record.Row, error) {
	var held []*record.Row
	for size := 0; len(held) < most && size < sampleBytes; {
		row, err := rows.Next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		held, size = append(held, row.Clone()), size+row.Size()
	}
	return held, nil
}

// each visits every row, reporting progress and heeding ctx on the way.
func (s *stream) each(ctx context.Context, visit func(*record.Row) error) error {
	const stride = 1 << 13
	for n := 0; ; n++ {
		if n%stride == 0 {
			if err := ctx.Err(); err != nil {
				return err
			}
			if s.options.Progress != nil && n > 0 {
				s.options.Progress(Progress{Rows: n, Bytes: s.input.read, Size: s.input.size})
			}
		}
		row, err := s.rows.Next()
		if err != nil {
			if errors.Is(err, io.EOF) {
				return nil
			}
			return err
		}
		if s.grow != nil {
			s.columns = s.grow()
		}
		if err := visit(row); err != nil {
			return err
		}
	}
}

// at names a row in a message.
func (s *stream) at(line int) string { return fmt.Sprintf("%s %d", s.place, line) }

// replay yields rows that were read ahead, then the rest.
type replay struct {
	held []*record.Row
	rest record.Reader
}

func (r *replay) Next() (*record.Row, error) {
	if len(r.held) == 0 {
		return r.rest.Next()
	}
	row := r.held[0]
	r.held = r.held[1:]
	return row, nil
}

// rowFunc is a function as a record.Reader.
type rowFunc func() (*record.Row, error)

func (f rowFunc) Next() (*record.Row, error) { return f() }
