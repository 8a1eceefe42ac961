package table

import (
	"context"
	"errors"
	"io"
	"slices"
	"sync/atomic"
)

// Source is rows that can be grouped: a [*Table], an [SQL] table, or what
// [File], [Reader] and [Rows] return.
type Source interface {
	Group(ctx context.Context, q Query) (*Result, error)
}

// Query says how to group rows.
type Query struct {
	// By names the columns whose values make a group's keys. With none, all
	// rows fall into one group.
	By []string
	// Values names the columns of numbers to sum up. With none, rows are only counted.
	Values []string
	// Where keeps the rows that pass all of its filters.
	Where []Filter
}

type sourceFunc func(context.Context, Query) (*Result, error)

func (f sourceFunc) Group(ctx context.Context, q Query) (*Result, error) { return f(ctx, q) }

// File is the file at path as a Source. Each query streams through it anew.
func File(path string, o Options) Source {
	o.Text = slices.Clone(o.Text)
	return sourceFunc(func(ctx context.Context, q Query) (*Result, error) {
		return withFile(path, o, func(s *stream) (*Result, error) { return aggregate(ctx, s, q) })
	})
}

// Reader is the content of r as a Source. It streams, and so answers one query.
func Reader(r io.Reader, o Options) Source {
	o.Text = slices.Clone(o.Text)
	return once("Read", func(ctx context.Context, q Query) (*Result, error) {
		return withReader(r, o, func(s *stream) (*Result, error) { return aggregate(ctx, s, q) })
	})
}

// once refuses a second query, which would find no rows left.
func once(instead string, f sourceFunc) Source {
	var used atomic.Bool
	return sourceFunc(func(ctx context.Context, q Query) (*Result, error) {
		if used.Swap(true) {
			return nil, errors.New("this source has been read already; for several queries, keep the rows with table." + instead)
		}
		return f(ctx, q)
	})
}
