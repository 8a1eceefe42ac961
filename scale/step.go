package scale

import (
	"math"
	"strconv"
)

// step is the distance digits × 10^exp between ticks. Ticks are counted in
// whole steps and labelled from integers, so no rounding error can build up.
type step struct {
	digits int64
	exp    int
}

func (s step) size() float64 { return s.at(1) }

// at returns the i-th multiple of the step.
func (s step) at(i int64) float64 { return decimal(i*s.digits, s.exp) }

// floor returns the index of the last multiple at or below x. One that is
// above x by rounding noise alone counts as at x.
func (s step) floor(x float64) int64 {
	q := x / s.size()
	i := math.Round(q)
	if i-q >= min(noise*math.Abs(q), 1e-9) && s.at(int64(i)) > x {
		i--
	}
	return int64(i)
}

func (s step) ceil(x float64) int64 { return -s.floor(-x) }

// decimal returns the float64 nearest to n × 10^exp.
func decimal(n int64, exp int) float64 {
	// Powers of ten are exact up to 1e22, so one operation rounds correctly.
	switch {
	case exp >= 0 && exp <= 22:
		return float64(n) * math.Pow10(exp)
	case exp < 0 && exp >= -22:
		return float64(n) / math.Pow10(-exp)
	}
	f, _ := strconv.ParseFloat(strconv.FormatInt(n, 10)+"e"+strconv.Itoa(exp), 64) // ±Inf on overflow
	return f
}

// decade returns the greatest e with 10^e <= x, for a positive, finite x.
func decade(x float64) int {
	e := int(math.Round(log10(x)))
	if decimal(1, e) > x {
		e--
	}
	return e
}

// split rounds a finite f to so many significant digits, at most 17 or 0 for
// as many as identify it, and returns it as n × 10^exp with no zero ending n.
func split(f float64, digits int) (n int64, exp int) {
	if f == 0 {
		return 0, 0
	}
	var buf [32]byte
	b := strconv.AppendFloat(buf[:0], math.Abs(f), 'e', digits-1, 64)
	i := 0
	for exp = 1; b[i] != 'e'; i++ {
		if b[i] != '.' {
			n, exp = n*10+int64(b[i]-'0'), exp-1
		}
	}
	power, _ := strconv.Atoi(string(b[i+1:]))
	for exp += power; n%10 == 0; exp++ {
		n /= 10
	}
	if f < 0 {
		n = -n
	}
	return n, exp
}

// significant rounds f to so many digits, unless that overflows.
func significant(f float64, digits int) float64 {
	if !finite(f) {
		return f
	}
	if r := decimal(split(f, digits)); finite(r) {
		return r
	}
	return f
}
