// Package scale relates the values of data to places on an axis.
//
// A [Value] is a number, a category or a time. A [Scale] is a range of numbers
// or times, or a list of categories: it projects a value to a fraction of an
// axis and back, rounds its own ends, and chooses labelled ticks. A [Format]
// writes numbers, and a [Palette] turns an index or a fraction into a colour.
//
// Everything here is immutable and safe to share between goroutines. No result
// depends on the locale or on the local time zone.
package scale

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"time"
)

// Scale maps values to fractions of an axis. A faulty scale reports its fault
// through Err, has no ticks, and gives no value a place. So does the zero Scale.
type Scale struct{ d *domain }

type domain struct {
	from, to  Value
	transform Transform
	zone      *time.Location
	names     []string
	bands     map[handle]int
	err       error

	// A transformed value y stands at (y*shrink - origin) / span. Shrink is 1
	// unless the span would overflow.
	shrink, origin, span float64
}

var unset = &domain{
	zone: time.UTC,
	err:  errors.New("scale: the scale is empty; make one with Range or Categories"),
}

func (s Scale) domain() *domain {
	if s.d == nil {
		return unset
	}
	return s.d
}

// Range returns the linear scale between two numbers or two times. If from is
// the greater, the scale runs backwards. A unit on one end holds for both.
func Range(from, to Value) Scale {
	if from.Mixes(to) && from.Kind() == Continuous {
		if from.tag == (handle{}) {
			from.tag = to.tag
		}
		to.tag = from.tag
	}
	return domain{from: from, to: to, zone: time.UTC}.scale()
}

// Categories returns the scale that gives each name an equal band, in order.
func Categories(names ...string) Scale {
	d := domain{
		from: CatAt("", 0), to: CatAt("", 1), zone: time.UTC,
		names: slices.Clone(names), bands: make(map[handle]int, len(names)),
	}
	for i, name := range names {
		d.bands[Cat(name).tag] = i
	}
	if len(names) > 0 {
		d.from, d.to = CatAt(names[0], 0), CatAt(names[len(names)-1], 1)
	}
	return d.scale()
}

// scale derives what Project needs from a copy of d.
func (d domain) scale() Scale {
	if d.err = d.check(); d.err == nil && d.bands == nil {
		a, b := d.transform.Forward(d.from.f), d.transform.Forward(d.to.f)
		d.shrink = 1
		if max(math.Abs(a), math.Abs(b)) > 1e290 {
			d.shrink = 0.5
		}
		d.origin, d.span = a*d.shrink, b*d.shrink-a*d.shrink
		if d.span == 0 {
			d.err = fmt.Errorf("scale: transform %q puts %v and %v in the same place; give a wider range", d.transform.Name(), d.from, d.to)
		}
	}
	return Scale{&d}
}

func (d *domain) check() error {
	kind := d.from.Kind()
	switch {
	case kind != d.to.Kind():
		return fmt.Errorf("scale: %v is %v and %v is %v; give two numbers or two times", d.from, kind, d.to, d.to.Kind())
	case !d.from.Mixes(d.to):
		return fmt.Errorf("scale: %v and %v differ in unit; convert one of them", d.from, d.to)
	case kind != Continuous && d.transform != Transform{}:
		return fmt.Errorf("scale: transform %q needs numbers, and this scale is %v; leave it linear", d.transform.Name(), kind)
	case d.bands != nil:
		return d.checkNames()
	case kind == Categorical:
		return fmt.Errorf("scale: a range cannot run between the categories %q and %q; list them with Categories", d.from.Category(), d.to.Category())
	case d.from.Missing() || d.to.Missing():
		return fmt.Errorf("scale: a range cannot run from %v to %v; give two finite ends", d.from, d.to)
	case kind == Temporal && max(math.Abs(d.from.f), math.Abs(d.to.f)) > maxSeconds:
		return fmt.Errorf("scale: %v to %v reaches over 31,000 years from 1970; use numbers for such times", d.from, d.to)
	case d.from.f == d.to.f:
		return fmt.Errorf("scale: both ends are %v; give two different ends, or call Widen", d.from)
	}
	return d.transform.check(d.from.f, d.to.f)
}

func (d *domain) checkNames() error {
	if len(d.names) == 0 {
		return errors.New("scale: there are no categories; give at least one name")
	}
	if len(d.bands) < len(d.names) {
		for i, name := range d.names {
			if d.bands[Cat(name).tag] != i {
				return fmt.Errorf("scale: category %q is listed twice; list each name once", name)
			}
		}
	}
	return nil
}

// With returns the scale with t in place of its transform. Only numbers can
// be transformed.
func (s Scale) With(t Transform) Scale {
	d := *s.domain()
	if d.transform == t {
		return s
	}
	d.transform = t
	return d.scale()
}

// Zone returns the scale with its calendar in the given zone, which decides
// where days begin and what the labels say. The default, and nil, is UTC.
func (s Scale) Zone(zone *time.Location) Scale {
	d := *s.domain()
	if d.zone = zone; zone == nil {
		d.zone = time.UTC
	}
	return Scale{&d}
}

// Transform returns the scale's transform.
func (s Scale) Transform() Transform { return s.domain().transform }

// Kind returns the kind of the values on the scale.
func (s Scale) Kind() Kind { return s.domain().from.Kind() }

// Bounds returns the values at the fractions 0 and 1.
func (s Scale) Bounds() (from, to Value) { return s.domain().from, s.domain().to }

// Names returns a copy of the categories, or nil for other kinds.
func (s Scale) Names() []string { return slices.Clone(s.domain().names) }

// Err returns what is wrong with the scale, or nil.
func (s Scale) Err() error { return s.domain().err }

// Project returns the place of v: 0 at the first bound, 1 at the second, and
// less or more beyond them. It is never infinite. It is NaN where v has no
// place: v is missing, does not mix with the bounds, is an unknown category,
// or lies where the transform is not defined.
func (s Scale) Project(v Value) float64 {
	d := s.domain()
	if d.err != nil {
		return math.NaN()
	}
	if d.bands != nil {
		i, ok := d.bands[v.tag]
		if !ok || v.Missing() {
			return math.NaN()
		}
		return (float64(i) + v.f) / float64(len(d.names))
	}
	if v.Missing() || v.tag != d.from.tag && !v.Mixes(d.from) {
		return math.NaN()
	}
	y := d.transform.Forward(v.f)
	f := (y*d.shrink - d.origin) / d.span
	switch {
	case finite(f):
		return f
	case finite(y):
		return math.Copysign(math.MaxFloat64, f)
	}
	return math.NaN()
}

// Unproject returns the value at the fraction f, and so undoes Project. Beyond
// the ends of a categorical scale it returns the first or last category, with
// a ratio below 0 or above 1. The result is missing if f is NaN or infinite,
// or the scale is faulty.
func (s Scale) Unproject(f float64) Value {
	d := s.domain()
	switch {
	case d.err != nil || !finite(f):
		return d.from.WithFloat(math.NaN())
	case f == 0:
		return d.from
	case f == 1:
		return d.to
	case d.bands != nil:
		n := float64(len(d.names))
		i := min(max(math.Floor(f*n), 0), n-1)
		return CatAt(d.names[int(i)], f*n-i)
	}
	t := d.transform
	return d.from.WithFloat(t.Inverse(lerp(t.Forward(d.from.f), t.Forward(d.to.f), f)))
}

// extent returns the ends in rising order.
func (d *domain) extent() (lo, hi float64) {
	return min(d.from.f, d.to.f), max(d.from.f, d.to.f)
}

// between returns the scale with other ends, in the same direction.
func (d domain) between(lo, hi float64) Scale {
	if d.from.f > d.to.f {
		lo, hi = hi, lo
	}
	d.from.f, d.to.f = lo, hi
	return d.scale()
}
