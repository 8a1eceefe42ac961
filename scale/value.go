package scale

import (
	"math"
	"strconv"
	"time"
	"unique"
)

// Kind says what sort of value stands on an axis.
type Kind uint8

// The kinds.
const (
	Continuous  Kind = iota // numbers
	Categorical             // names, each with a band of its own
	Temporal                // instants
)

// String returns "continuous", "categorical" or "temporal".
func (k Kind) String() string {
	switch k {
	case Continuous:
		return "continuous"
	case Categorical:
		return "categorical"
	case Temporal:
		return "temporal"
	}
	return "Kind(" + strconv.Itoa(int(k)) + ")"
}

// Value is a place on an axis in the terms of the data: a number, a place
// within a category, or an instant. The zero Value is the number 0. Values
// compare with ==, except that NaN differs from itself.
type Value struct {
	f   float64
	tag handle
}

// A tag is interned so that a Value is two words and compares without reading
// a string. The zero handle stands for a number without a unit.
type (
	tag struct {
		kind Kind
		name string // the category or the unit
	}
	handle = unique.Handle[tag]
)

var temporal = unique.Make(tag{kind: Temporal})

// maxSeconds, some 31,000 years either side of 1970, keeps microseconds
// within an int64.
const maxSeconds = 1e12

// Num returns a number without a unit.
func Num(f float64) Value { return Value{f: f} }

// Cat returns the middle of a category's band.
func Cat(name string) Value { return CatAt(name, 0.5) }

// CatAt returns a place within a category's band, which runs from the ratio 0
// to the ratio 1.
func CatAt(name string, ratio float64) Value {
	return Value{ratio, unique.Make(tag{Categorical, name})}
}

// Time returns an instant, without its zone. It is exact to the microsecond
// between the years 1700 and 2240. The zero time.Time is a missing value.
func Time(t time.Time) Value {
	if t.IsZero() {
		return Value{math.NaN(), temporal}
	}
	return Value{seconds(t), temporal}
}

func seconds(t time.Time) float64 { return float64(t.Unix()) + float64(t.Nanosecond())/1e9 }

func instant(seconds float64) time.Time {
	whole, part := math.Modf(seconds)
	return time.Unix(int64(whole), int64(math.Round(part*1e6))*1e3).UTC()
}

func finite(f float64) bool { return f-f == 0 }

func (v Value) info() tag {
	if v.tag == (handle{}) {
		return tag{}
	}
	return v.tag.Value()
}

// In returns the number with the given unit, or with none for "". Nothing is
// converted. Categories and times have no unit and are returned as they are.
func (v Value) In(unit string) Value {
	switch {
	case v.Kind() != Continuous:
		return v
	case unit == "":
		return Num(v.f)
	}
	return Value{v.f, unique.Make(tag{Continuous, unit})}
}

// Kind returns the kind of v.
func (v Value) Kind() Kind { return v.info().kind }

// Float returns the number, the ratio within the category, or Unix seconds.
func (v Value) Float() float64 { return v.f }

// WithFloat returns the value of the same kind, category and unit whose Float is f.
func (v Value) WithFloat(f float64) Value { return Value{f, v.tag} }

// Category returns the name of a category, and "" for other kinds.
func (v Value) Category() string {
	if t := v.info(); t.kind == Categorical {
		return t.name
	}
	return ""
}

// Unit returns the unit of a number, and "" if it has none.
func (v Value) Unit() string {
	if t := v.info(); t.kind == Continuous {
		return t.name
	}
	return ""
}

// Time returns the instant in UTC. It returns the zero time.Time for other
// kinds, for a missing time, and for one over 31,000 years from 1970.
func (v Value) Time() time.Time {
	if v.tag != temporal || !(math.Abs(v.f) <= maxSeconds) {
		return time.Time{}
	}
	return instant(v.f)
}

// Missing reports whether Float is NaN or infinite.
func (v Value) Missing() bool { return !finite(v.f) }

// Mixes reports whether v and o can stand on one axis: they are of one kind
// and, if both are numbers with a unit, of one unit.
func (v Value) Mixes(o Value) bool {
	if v.tag == o.tag {
		return true
	}
	a, b := v.info(), o.info()
	return a.kind == b.kind && (a.kind != Continuous || a.name == "" || b.name == "")
}

// String returns v as a message would name it: 3.5, 3.5 kg, Crew, Crew@0.25,
// 2020-03-05 or 2020-03-05T12:30:00Z. Use [Label] for numbers in a picture.
func (v Value) String() string {
	t := v.info()
	number := strconv.FormatFloat(v.f, 'g', -1, 64)
	if a := math.Abs(v.f); a >= 1e6 && a < 1e15 {
		number = strconv.FormatFloat(v.f, 'f', -1, 64)
	}
	switch {
	case t.kind == Categorical && v.f == 0.5:
		return t.name
	case t.kind == Categorical:
		return t.name + "@" + number
	case t.kind == Temporal && v.Missing():
		return "missing time"
	case t.kind == Temporal && math.Abs(v.f) > maxSeconds:
		return "Unix time " + number
	case t.kind == Temporal && math.Mod(v.f, 86400) == 0:
		return v.Time().Format(time.DateOnly)
	case t.kind == Temporal:
		return v.Time().Format(time.RFC3339Nano)
	case t.name != "":
		return number + " " + t.name
	}
	return number
}
