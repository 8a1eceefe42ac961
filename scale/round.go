package scale

import (
	"errors"
	"math"
	"time"
)

// Round returns the scale with its ends moved outward to round values:
// multiples of a step near a tenth of the range, powers of ten on a log scale,
// and calendar steps for times. An end stays where moving it would overflow or
// leave the transform undefined. Categories and faulty scales are unchanged.
func (s Scale) Round() Scale {
	d := s.domain()
	if d.err != nil || d.bands != nil {
		return s
	}
	lo, hi := d.extent()
	var a, b float64
	switch {
	case s.Kind() == Temporal:
		a, b = roundTimes(lo, hi, d.zone)
	case d.transform.IsLog():
		a, b = decimal(1, decade(lo)), decimal(1, decade(hi))
		if b < hi*(1-noise) {
			b = decimal(1, decade(hi)+1)
		}
	default:
		a, b = roundNumbers(lo, hi)
	}
	return s.firstSound([2]float64{a, b}, [2]float64{a, hi}, [2]float64{lo, b})
}

// firstSound returns s with the first pair of ends that is not faulty, or s.
func (s Scale) firstSound(ends ...[2]float64) Scale {
	for _, e := range ends {
		if r := s.domain().between(e[0], e[1]); r.Err() == nil {
			return r
		}
	}
	return s
}

// noise is the relative difference up to which two numbers count as one
// number computed in two ways.
const noise = 1e-13

// narrow reports whether only rounding noise lies between lo and hi.
func narrow(lo, hi float64) bool {
	return hi-lo <= max(noise*max(math.Abs(lo), math.Abs(hi)), 1e-305)
}

func roundNumbers(lo, hi float64) (a, b float64) {
	if narrow(lo, hi) {
		return lo, hi
	}
	// Wider ends can call for a coarser step, so go on until they hold still.
	a, b = lo, hi
	for range 4 {
		tenth := b/10 - a/10
		st := step{1, decade(tenth)}
		switch lead := tenth / st.size(); {
		case lead >= math.Sqrt(50):
			st.exp++
		case lead >= math.Sqrt(10):
			st.digits = 5
		case lead >= math.Sqrt2:
			st.digits = 2
		}
		na, nb := st.at(st.floor(a)), st.at(st.ceil(b))
		if !finite(na) {
			na = a
		}
		if !finite(nb) {
			nb = b
		}
		if na == a && nb == b {
			break
		}
		a, b = na, nb
	}
	return a, b
}

// Widen returns a readable range around one that is empty, or only rounding
// noise wide: 3..3 becomes 2..4, and a single date gains a day on either side.
// Any other scale is unchanged.
func (s Scale) Widen() Scale {
	d := s.domain()
	lo, hi := d.extent()
	if errors.Is(d.err, unset.err) || s.Kind() == Categorical || !finite(lo) || !finite(hi) {
		return s
	}
	if s.Kind() == Temporal {
		if hi-lo >= 2e-6 || math.Abs(lo) > maxSeconds {
			return s
		}
		t := instant(lo).In(d.zone)
		a, b := t.Add(-time.Hour), t.Add(time.Hour)
		if y, m, day := t.Date(); t.Equal(startOfDay(y, m, day, d.zone)) {
			a, b = startOfDay(y, m, day-1, d.zone), startOfDay(y, m, day+1, d.zone)
		}
		return s.firstSound([2]float64{seconds(a), seconds(b)})
	}
	if !narrow(lo, hi) {
		return s
	}
	mid := significant(hi, 12)
	switch {
	case d.transform.IsLog():
		return s.firstSound([2]float64{mid / 2, mid * 2}, [2]float64{mid / 2, hi}, [2]float64{lo, mid * 2})
	case math.Abs(mid) < 1e-290:
		return s.firstSound([2]float64{-1, 1}, [2]float64{min(lo, 0), 1})
	}
	exp := decade(math.Abs(mid) / 2)
	// A custom transform may be defined only close by, or on one side.
	for e := exp; e > exp-6; e-- {
		a, b := significant(mid-decimal(1, e), 12), significant(mid+decimal(1, e), 12)
		if r := s.firstSound([2]float64{a, b}, [2]float64{a, hi}, [2]float64{lo, b}); r != s {
			return r
		}
	}
	return s
}
