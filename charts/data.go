package charts

import (
	"sync/atomic"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// ref is how a chart holds a datum. It is a single pointer, so that an any
// takes it without an allocation.
type ref[D any] struct{ to *D }

func (r ref[D]) Datum() any { return *r.to }

// datum returns the data of a cell, which is the zero D for a mark that a
// transform has made.
func datum[D any](data any) D {
	if r, ok := data.(ref[D]); ok {
		return *r.to
	}
	if r, ok := data.(core.Ref); ok {
		data = r.Datum()
	}
	d, _ := data.(D)
	return d
}

func toMark[D any](c core.Cell) mark.Mark[D] {
	return mark.Mark[D]{Data: datum[D](c.Data), Look: c.Look}
}

// store has room for the data of so many marks in one allocation, and goes on
// one by one after that. Deferred variants may use it from several goroutines.
type store[D any] struct {
	room []D
	used atomic.Int64
}

func newStore[D any](n int) *store[D] { return &store[D]{room: make([]D, min(n, vis.MaxValues))} }

func (s *store[D]) cell(m mark.Mark[D]) core.Cell {
	var to *D
	if i := s.used.Add(1) - 1; i < int64(len(s.room)) {
		to = &s.room[i]
	} else {
		to = new(D)
	}
	*to = m.Data
	return core.Cell{Data: ref[D]{to}, Look: m.Look}
}

// roomFor returns n, or 0 if so many marks will be refused.
func roomFor(n int) int {
	if n > vis.MaxValues {
		return 0
	}
	return n
}

// generate returns the composition of n marks.
func generate[D any](k vis.Kind, n int, f func(i int) mark.Mark[D]) core.Tree {
	room := make([]D, roomFor(n))
	return core.Generate(k, n, func(i int) core.Cell {
		m := f(i)
		room[i] = m.Data
		return core.Cell{Data: ref[D]{&room[i]}, Look: m.Look}
	})
}

// The adapters below keep a nil function nil, so that core can report it.

func onMark[D, R any](f func(mark.Mark[D]) R) func(core.Cell) R {
	if f == nil {
		return nil
	}
	return func(c core.Cell) R { return f(toMark[D](c)) }
}

func toChart[D, E any](f func(mark.Mark[D]) Chart[E]) func(core.Cell) core.Tree {
	if f == nil {
		return nil
	}
	return func(c core.Cell) core.Tree { return f(toMark[D](c)).t }
}

func toCell[D, E any](f func(mark.Mark[D]) mark.Mark[E], n int) func(core.Cell) core.Cell {
	if f == nil {
		return nil
	}
	s := newStore[E](n)
	return func(c core.Cell) core.Cell { return s.cell(f(toMark[D](c))) }
}

// retype returns t as a chart of E that was one of D.
func retype[D, E any](t core.Tree) Chart[E] {
	if _, same := any((*D)(nil)).(*E); !same {
		t = core.Retype(t)
	}
	return wrap[E](t)
}
