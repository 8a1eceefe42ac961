// Package number reads numbers as people write them, and says what each
// spelling tells about the decimal mark.
package number

import (
	"bytes"
	"math"
	"strconv"
	"unicode/utf8"
)

// Number is what one cell spells.
type Number struct {
	// Value is the number; in doubt, with Mark taken as the decimal mark.
	Value float64
	// Whole is, in doubt, the number with Mark taken to separate thousands.
	Whole float64
	// Unit is the currency or per cent sign, as a part of the cell.
	Unit []byte
	// Places counts the digits after the decimal mark.
	Places int
	// Mark is the decimal mark that the spelling implies, or 0 when either fits.
	Mark byte
	// Doubt is set for spellings such as 1,234, which imply no mark.
	Doubt bool
	// Plain is set when the cell is already in the spelling of programs.
	Plain bool
	// Code is set for digits that a number would not keep: 007, or an
	// integer too long for a float64.
	Code bool
}

// Under returns the value, given the decimal mark of its column.
func (n *Number) Under(mark byte) float64 {
	if n.Doubt && mark != n.Mark {
		return n.Whole
	}
	return n.Value
}

// Other returns the decimal mark that is not mark.
func Other(mark byte) byte { return '.' + ',' - mark }

// longest bounds the length of a number, and its exponent.
const longest = 400

// exactDigits is how many decimal digits a float64 always keeps.
const exactDigits = 15

// Parse reads a trimmed cell into n, and reports whether it is a number.
func Parse(b []byte, n *Number) bool {
	return parseShort(b, n) || parseAmount(b, n) || parseDressed(b, n)
}

// parseAmount reads the next most common case in one pass: few digits in threes,
// with a common sign beside them, as in $1,234.50 and 1.234,50 €.
func parseAmount(b []byte, n *Number) bool {
	sign := 1.0
	if len(b) > 0 && b[0] == '-' {
		sign, b = -1, b[1:]
	}
	b, unit := cutCommonUnit(b)
	if len(b) == 0 || len(b) > exactDigits || b[0]-'1' > '9'-'1' {
		return false
	}
	var digits int64
	var first, last byte // of the separators
	separators, run, lead := 0, 0, 0
	for _, c := range b {
		switch {
		case c-'0' <= 9:
			digits, run = digits*10+int64(c-'0'), run+1
			continue
		case c != '.' && c != ',':
			return false
		case separators == 0:
			first, lead = c, run
		case last != first || run != 3 || lead > 3:
			return false
		}
		separators, last, run = separators+1, c, 0
	}
	whole := sign * float64(digits)
	*n = Number{Value: whole, Unit: unit}
	if separators > 1 && last == first {
		n.Mark = Other(last)
		return run == 3
	} else if separators > 0 {
		n.Mark, n.Places, n.Value = last, run, whole/math.Pow10(run)
		n.Doubt, n.Whole = separators == 1 && run == 3 && lead <= 3, whole
	}
	return run > 0 && (unit != nil || separators > 1)
}

func cutCommonUnit(b []byte) (rest, unit []byte) {
	for _, u := range [...]string{"€", "$", "£", "%"} {
		switch n := len(b) - len(u); {
		case n < 1:
		case b[0] == u[0] && string(b[:len(u)]) == u:
			return b[len(u):], b[:len(u)]
		case b[n] != u[0] || string(b[n:]) != u:
		case b[n-1] == ' ':
			return b[:n-1], b[n:]
		default:
			return b[:n], b[n:]
		}
	}
	return b, nil
}

// parseShort reads the common case: a sign, and few digits with at most one mark.
func parseShort(b []byte, n *Number) bool {
	sign := 1.0
	if len(b) > 0 && b[0] == '-' {
		sign, b = -1, b[1:]
	}
	if len(b) == 0 || len(b) > exactDigits {
		return false
	}
	var digits int64
	at := -1
	for i, c := range b {
		switch {
		case c-'0' <= 9:
			digits = digits*10 + int64(c-'0')
		case (c == '.' || c == ',') && at < 0 && i > 0 && i < len(b)-1:
			at = i
		default:
			return false
		}
	}
	whole := sign * float64(digits)
	*n = Number{Value: whole, Plain: true, Code: len(b) > 1 && b[0] == '0' && at != 1}
	if at > 0 {
		n.Mark, n.Places = b[at], len(b)-at-1
		n.Value, n.Whole = whole/math.Pow10(n.Places), whole
		n.Doubt = n.Places == 3 && at <= 3 && b[0] != '0'
		n.Plain = n.Mark == '.'
	}
	return true
}

// parseDressed reads a number with signs, units, separators or an exponent.
func parseDressed(cell []byte, n *Number) bool {
	if len(cell) > longest {
		return false
	}
	*n = Number{}
	if bytes.Contains(cell, fullWidth) {
		ok := parseNarrow(bytes.Map(narrow, cell), n)
		n.Plain = false
		return ok
	}
	return parseNarrow(cell, n)
}

// fullWidth starts the UTF-8 of the digits and signs of East Asian keyboards.
var fullWidth = []byte{0xef, 0xbc}

func narrow(r rune) rune {
	if r >= '！' && r <= '＿' {
		return r - '！' + '!'
	}
	return r
}

func parseNarrow(cell []byte, n *Number) bool {
	body, negative, ok := undress(cell, n)
	if !ok {
		return false
	}
	bare := len(body) == len(cell) || (len(body) == len(cell)-1 && cell[0] == '-')
	var exponent []byte
	if i := bytes.IndexAny(body, "eE"); i >= 0 {
		body, exponent = body[:i], body[i:]
	}
	whole, fraction, ok := split(body, n)
	if !ok {
		return false
	}
	var space [48]byte
	text := space[:0]
	if negative {
		text = append(text, '-')
	}
	start := len(text)
	if text, ok = ungroup(text, whole, n); !ok {
		return false
	}
	digits := len(text) - start
	if digits+len(fraction) == 0 || !allDigits(fraction) {
		return false
	}
	grouped := digits != len(whole)
	n.Places = len(fraction)
	n.Plain = bare && !grouped && n.Mark != ','
	n.Doubt = !grouped && exponent == nil && n.Places == 3 && digits >= 1 && digits <= 3 && whole[0] != '0'
	if integer := !grouped && fraction == nil && exponent == nil && n.Unit == nil; integer {
		const shortestPhone = 8
		n.Code = digits > exactDigits || (digits > 1 && whole[0] == '0') || (cell[0] == '+' && digits >= shortestPhone)
	}
	text = append(append(append(text, '.'), fraction...), exponent...)
	v, err := strconv.ParseFloat(string(text), 64)
	if err != nil {
		return false
	}
	if exponent != nil {
		e, err := strconv.Atoi(string(exponent[1:]))
		if err != nil || e < -longest || e > longest {
			return false
		}
		n.Places = max(0, n.Places-e)
	}
	n.Value = v
	if n.Doubt {
		n.Whole = math.Round(v * 1000)
	}
	return true
}

// split cuts digits at the decimal mark: the last point or comma, unless that
// character occurs twice and so separates thousands.
func split(body []byte, n *Number) (whole, fraction []byte, ok bool) {
	i := bytes.LastIndexAny(body, ".,")
	if i < 0 || bytes.IndexByte(body, body[i]) < i {
		return body, nil, true
	}
	n.Mark = body[i]
	return body[:i], body[i+1:], i < len(body)-1
}

// ungroup appends the digits of an integer part, whose groups must be threes
// (1,234,567) or, as in India, twos and a last three (12,34,567).
func ungroup(dst, whole []byte, n *Number) ([]byte, bool) {
	var separator rune
	run, middle := 0, 0
	for i := 0; i < len(whole); {
		r, size := utf8.DecodeRune(whole[i:])
		i += size
		switch {
		case r >= '0' && r <= '9':
			dst = append(dst, byte(r))
			run++
			continue
		case separator == 0 && separates(r) && run >= 1 && run <= 3 && whole[0] != '0':
			separator = r
		case r == separator && middle == 0 && (run == 3 || (run == 2 && r == ',')):
			middle = run
		case r == separator && middle != 0 && run == middle:
		default:
			return dst, false
		}
		run = 0
	}
	if separator == '.' || separator == ',' {
		n.Mark = Other(byte(separator))
	}
	return dst, separator == 0 || run == 3
}

func separates(r rune) bool {
	switch r {
	case '.', ',', ' ', '\'', '’', '\u00a0', '\u2009', '\u202f':
		return true
	}
	return false
}

func allDigits(b []byte) bool {
	for _, c := range b {
		if c-'0' > 9 {
			return false
		}
	}
	return true
}

// Missing reports whether a trimmed cell stands for no value.
func Missing(b []byte) bool {
	switch string(b) {
	case "", "NA", "na", "N/A", "n/a", "N.A.", "n.a.", "#N/A", "#NV", "<NA>", "NaN", "nan", "NaT", "NULL", "null", "Null",
		"None", "nil", `\N`, "-", "--", "–", "—", ".", "..", "...", "…":
		return true
	}
	return false
}

// Format spells a number in full, with a decimal point and no separators.
// NaN is the empty string.
func Format(v float64) string {
	switch size := math.Abs(v); {
	case math.IsNaN(v):
		return ""
	case v == 0:
		return "0"
	case size < 1e-9 || size >= 1e21:
		return strconv.FormatFloat(v, 'g', -1, 64)
	}
	return strconv.FormatFloat(v, 'f', -1, 64)
}

// Round removes the binary noise from a sum of numbers with so many places.
// It leaves alone a sum whose places a float64 cannot hold.
func Round(sum float64, places int) float64 {
	scale := math.Pow10(places)
	if places > exactDigits || !(math.Abs(sum*scale) < 1e15) {
		return sum
	}
	return math.Round(sum*scale) / scale
}
