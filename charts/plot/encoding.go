package plot

import (
	"fmt"
	"math"
	"sync"
	"sync/atomic"

	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
)

// encoding is a Spec whose fields have met its rows, for one call of Draw.
type encoding[D any] struct {
	spec                      Spec[D]
	x, y, color, size, detail *bound[D]
	// along is the position that the marks' values run along, and across the other.
	along, across *bound[D]
	horizontal    bool
	named         map[string]func(row D) float64
	// plain holds the channels that are no summary.
	plain []*bound[D]
	// summarized says that some channel is a summary, and scaledSummary names
	// one that is no position, and so was taken before any graphic split the rows.
	summarized    bool
	scaledSummary *bound[D]
	// cells numbers the combinations of the plain channels.
	cells func() combinations[D]

	fields sync.Map
	// fault is the first error of a method that can return none.
	fault atomic.Pointer[error]
}

func encode[D any](s Spec[D]) (*encoding[D], error) {
	e := &encoding[D]{spec: s, named: map[string]func(D) float64{}}
	e.cells = sync.OnceValue(func() combinations[D] { return newCombinations(e.plain, s.rows) })
	e.x, e.y = e.channel(s.position[visual.X].field), e.channel(s.position[visual.Y].field)
	e.color, e.size, e.detail = e.channel(s.color), e.channel(s.size), e.channel(s.detail)
	for _, f := range s.facets.by {
		e.channel(f)
	}
	scaled := []*bound[D]{e.color, e.size}
	for _, c := range s.channels {
		scaled = append(scaled, e.channel(c.field))
		if scale.Num(c.to - c.from).Missing() {
			return nil, fmt.Errorf("channel %q runs from %v to %v; give two finite numbers", c.name, c.from, c.to)
		}
	}
	if err := e.fault.Load(); err != nil {
		return nil, *err
	}
	if e.size != nil && !e.size.isNumber() {
		return nil, fmt.Errorf("the Size field %q does not hold numbers; show it by Color", e.size.name)
	}
	for _, b := range scaled {
		if b != nil && !b.isPlain() {
			e.scaledSummary = b
		}
	}
	for i, c := range s.channels {
		e.named[c.name] = e.linear(scaled[2+i], c.from, c.to)
	}
	e.along, e.across = e.y, e.x
	if e.horizontal = e.x.isNumber() && (!e.y.isNumber() || !e.x.isPlain() && e.y.isPlain()); e.horizontal {
		e.along, e.across = e.x, e.y
	}
	return e, nil
}

// channel binds the field of a channel, which may be unset.
func (e *encoding[D]) channel(f Field[D]) *bound[D] {
	if !f.isSet() {
		return nil
	}
	b, err := e.bind(f)
	switch {
	case err != nil:
		e.report(err)
	case f.isPlain():
		e.plain = append(e.plain, b)
	default:
		e.summarized = true
	}
	return b
}

// bind binds each distinct field once, so that nested graphics stay linear.
func (e *encoding[D]) bind(f Field[D]) (*bound[D], error) {
	if b, ok := e.fields.Load(f); ok {
		return b.(*bound[D]), nil
	}
	b, err := bind(f, e.spec.rows)
	if err == nil {
		e.fields.Store(f, b)
	}
	return b, err
}

func (e *encoding[D]) report(err error) { e.fault.CompareAndSwap(nil, &err) }

// numbers returns the number that a channel shows for the mark that holds a
// row. For a summary, that is over the rows that agree with it in the plain
// channels.
func (e *encoding[D]) numbers(b *bound[D]) func(row D) float64 {
	switch {
	case b.isCategory():
		return func(row D) float64 { return float64(b.rank(row)) }
	case b.isPlain():
		return func(row D) float64 { return b.read(row).Float() }
	}
	cells, summaries := e.cells(), map[int]float64{}
	for _, g := range groupBy(e.spec.rows, cells.of) {
		summaries[g.rank] = b.number(g.rows)
	}
	return func(row D) float64 {
		if n, ok := summaries[cells.of(row)]; ok {
			return n
		}
		return math.NaN()
	}
}

// linear returns the scale of a named channel. If all rows agree, it gives the
// middle of the range.
func (e *encoding[D]) linear(b *bound[D], from, to float64) func(row D) float64 {
	number := e.numbers(b)
	least, greatest := math.Inf(1), math.Inf(-1)
	if b.isCategory() {
		least, greatest = 0, float64(len(b.keys().names)-1)
	} else {
		for _, row := range e.spec.rows {
			if n := number(row); !scale.Num(n).Missing() {
				least, greatest = min(least, n), max(greatest, n)
			}
		}
	}
	domain := scale.Range(scale.Num(least), scale.Num(greatest))
	return func(row D) float64 {
		n := scale.Num(number(row))
		switch {
		case n.Missing():
			return math.NaN()
		case least == greatest:
			return from + (to-from)/2
		}
		// Rounding must not carry a value out of the range.
		return min(max(from+domain.Project(n)*(to-from), min(from, to)), max(from, to))
	}
}

// shows reports whether a plain channel splits rows as f does.
func (e *encoding[D]) shows(f Field[D]) bool {
	for _, b := range e.plain {
		if b.splitsLike(f) {
			return true
		}
	}
	return false
}

// series returns the colour channel if its keys make series, or else nil.
func (e *encoding[D]) series() *bound[D] {
	if e.color.isNumber() {
		return nil
	}
	return e.color
}
