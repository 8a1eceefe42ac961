package scale

import (
	"math"
	"strconv"
	"strings"
)

// Format writes a number for a reader. Nil stands for the default: [Label] for
// one value, and labels with common decimals for ticks.
//
// The formats of this package group digits with commas, use a true minus sign,
// never write a negative zero, and write NaN and infinities as "n/a".
type Format func(float64) string

const (
	minus        = "−"
	notAvailable = "n/a"
)

// Label writes one value, as for a value label or a tooltip. It keeps two
// decimals, or three significant digits where that is more, without trailing
// zeros: 1,250,000, 66.04, 0.00504. Numbers from 1e15 up, and below 1e−4, have
// an exponent.
func Label(f float64) string {
	if a := math.Abs(f); a >= 1 && a < 1e15 {
		return rounded(f, min(decade(a)+3, 15))
	}
	return rounded(f, 3)
}

// Grouped writes up to 15 significant digits, which is all but rounding noise:
// 1,234,567.891.
func Grouped(f float64) string {
	if !finite(f) {
		return notAvailable
	}
	return plainly(split(f, 15))
}

// SI writes up to four significant digits and a metric prefix: 1.25M, 20k, 5µ.
// Beyond the prefixes it writes an exponent.
func SI(f float64) string {
	if !finite(f) || f == 0 {
		return Label(f)
	}
	prefixes := [...]string{"q", "r", "y", "z", "a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T", "P", "E", "Z", "Y", "R", "Q"}
	n, exp := split(f, 4)
	lead := leading(n, exp)
	shift := lead - mod(lead, 3)
	if shift < -30 || shift > 30 {
		return scientific(n, exp)
	}
	return plainly(n, exp-shift) + prefixes[shift/3+10]
}

// Percent writes a share of 1 in per cent, to one decimal or two significant
// digits, whichever is more: 0.25 is 25%, and 1/3 is 33.3%.
func Percent(f float64) string {
	if f *= 100; !finite(f) {
		return notAvailable
	}
	digits := 2
	if a := math.Abs(f); a >= 1 && a < 1e15 {
		digits = min(decade(a)+2, 15)
	}
	return rounded(f, digits) + "%"
}

// Currency returns the format that puts symbol before an amount: $1,200,
// −$3.50. Whole amounts have no decimals, and others two, or three significant
// digits if they are below 0.1.
func Currency(symbol string) Format {
	cents := Fixed(2)
	return func(f float64) string {
		if !finite(f) {
			return notAvailable
		}
		a := math.Abs(f)
		s := strings.TrimSuffix(cents(a), ".00")
		if a < 0.1 || a >= 1e15 {
			s = Label(a)
		}
		if s == "0.1" {
			s = "0.10"
		}
		if f < 0 {
			return minus + symbol + s
		}
		return symbol + s
	}
}

// Fixed returns the format with so many decimals, from 0 to 20.
func Fixed(decimals int) Format {
	decimals = min(max(decimals, 0), 20)
	return func(f float64) string {
		if !finite(f) {
			return notAvailable
		}
		s := strconv.FormatFloat(math.Abs(f), 'f', decimals, 64)
		var b []byte
		if f < 0 && strings.Trim(s, "0.") != "" {
			b = append(b, minus...)
		}
		whole, _, _ := strings.Cut(s, ".")
		return string(append(appendGrouped(b, []byte(whole)), s[len(whole):]...))
	}
}

// exact writes as many digits as tell f from every other float64.
func exact(f float64) string { return rounded(f, 0) }

func rounded(f float64, digits int) string {
	if !finite(f) {
		return notAvailable
	}
	n, exp := split(f, digits)
	if lead := leading(n, exp); lead >= 15 || lead < -4 {
		return scientific(n, exp)
	}
	return plainly(n, exp)
}

// leading returns the power of ten of the first digit of n × 10^exp.
func leading(n int64, exp int) int {
	for n /= 10; n != 0; n /= 10 {
		exp++
	}
	return exp
}

func scientific(n int64, exp int) string {
	lead := leading(n, exp)
	return plainly(n, exp-lead) + exponent(lead)
}

func exponent(e int) string {
	if e < 0 {
		return "e" + minus + strconv.Itoa(-e)
	}
	return "e" + strconv.Itoa(e)
}

func plainly(n int64, exp int) string {
	var buf [48]byte
	return string(appendDecimal(buf[:0], n, exp, true))
}

// appendDecimal writes n × 10^exp in full, with -exp decimals if exp is negative.
func appendDecimal(b []byte, n int64, exp int, group bool) []byte {
	if n < 0 {
		b, n = append(b, minus...), -n
	}
	var buf [48]byte
	digits := buf[:0]
	for range -leading(n, exp) {
		digits = append(digits, '0')
	}
	digits = strconv.AppendInt(digits, n, 10)
	for range exp {
		digits = append(digits, '0')
	}
	point := len(digits) + min(exp, 0)
	if group {
		b = appendGrouped(b, digits[:point])
	} else {
		b = append(b, digits[:point]...)
	}
	if exp < 0 {
		b = append(append(b, '.'), digits[point:]...)
	}
	return b
}

func appendGrouped(b, digits []byte) []byte {
	for i, c := range digits {
		if i > 0 && (len(digits)-i)%3 == 0 {
			b = append(b, ',')
		}
		b = append(b, c)
	}
	return b
}
