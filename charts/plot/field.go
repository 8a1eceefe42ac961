package plot

import (
	"errors"
	"math"
	"slices"
	"time"

	"github.com/origami-charts/origami/scale"
)

// Field is something to read from rows of type D: a number, a category or a
// time. Its name titles its axis or legend. A Field is immutable.
//
// Make a field once, outside the graphics that use it: a plot reads all its
// rows once for each distinct field.
type Field[D any] struct {
	source   source[D]
	name     string
	summary  summary
	discrete bool
	order    *order[D]
	reversed bool
}

// source is where a field's values come from. Sources compare equal if they
// are known to read the same.
type source[D any] interface {
	open(rows []D) (reader[D], error)
}

type reader[D any] struct {
	read func(D) scale.Value
	kind scale.Kind
	// zone is the one that times are named in.
	zone *time.Location
}

// accessor is a source that is a function.
type accessor[D any] struct {
	reader[D]
	time func(D) time.Time
}

func (a *accessor[D]) open(rows []D) (reader[D], error) {
	r := a.reader
	if r.read == nil {
		return r, errors.New("its function is nil")
	}
	if a.time != nil {
		r.zone = zoneOf(len(rows), func(i int) time.Time { return a.time(rows[i]) })
	}
	return r, nil
}

func zoneOf(n int, at func(i int) time.Time) *time.Location {
	for i := range n {
		if t := at(i); !t.IsZero() {
			return t.Location()
		}
	}
	return time.UTC
}

func newAccessor[D, V any](kind scale.Kind, get func(D) V, convert func(V) scale.Value) *accessor[D] {
	a := &accessor[D]{reader: reader[D]{kind: kind}}
	if get != nil {
		a.read = func(row D) scale.Value { return convert(get(row)) }
	}
	return a
}

type number interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~float32 | ~float64
}

// Number returns a field of numbers, of any integer or floating-point type. NaN
// and infinities are missing values.
func Number[D any, N number](name string, get func(D) N) Field[D] {
	return Field[D]{name: name, source: newAccessor(scale.Continuous, get, func(n N) scale.Value { return scale.Num(float64(n)) })}
}

// Category returns a field of names, which are in order of first appearance.
// The empty name is shown as "(empty)".
func Category[D any, S ~string](name string, get func(D) S) Field[D] {
	return Field[D]{name: name, source: newAccessor(scale.Categorical, get, func(s S) scale.Value { return category(string(s)) })}
}

// Time returns a field of instants. The zero time is a missing value.
func Time[D any](name string, get func(D) time.Time) Field[D] {
	a := newAccessor(scale.Temporal, get, scale.Time)
	a.time = get
	return Field[D]{name: name, source: a}
}

// Named returns the field under another name. An empty one gives its axis or
// legend no title.
func (f Field[D]) Named(name string) Field[D] {
	f.name = name
	return f
}

// AsCategory makes each distinct number or time a category, in rising order,
// with a band on an axis and a colour of its own.
func (f Field[D]) AsCategory() Field[D] {
	f.discrete = true
	return f
}

// order is a list of names, or a number to rank the keys by.
type order[D any] struct {
	names []string
	by    *Field[D]
}

// Order puts the named keys first, in that order. A name keeps its colour
// whether or not the rows have it, so plots of different rows can agree.
func (f Field[D]) Order(names ...string) Field[D] {
	f.order = &order[D]{names: slices.Clone(names)}
	return f
}

// OrderBy orders the keys by what another field gives for the rows of each,
// the least first and missing values last:
//
//	origin.OrderBy(economy.Mean())
func (f Field[D]) OrderBy(by Field[D]) Field[D] {
	f.order = &order[D]{by: &by}
	return f
}

// Reverse turns the order of the field's keys round.
func (f Field[D]) Reverse() Field[D] {
	f.reversed = !f.reversed
	return f
}

func (f Field[D]) isSet() bool { return f.source != nil }

// isPlain reports whether f has a value in each row, and so is no summary.
func (f Field[D]) isPlain() bool { return f.isSet() && f.summary.kind == none }

// splitsLike reports whether two fields split rows into the same parts.
func (f Field[D]) splitsLike(o Field[D]) bool {
	return f.isPlain() && o.isPlain() && f.source == o.source
}

func missing() scale.Value { return scale.Num(math.NaN()) }
