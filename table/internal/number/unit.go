package number

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// undress takes the sign, brackets and unit from around the digits.
func undress(cell []byte, n *Number) (body []byte, negative, ok bool) {
	first, last := 0, len(cell)
	for first < last && cell[first]-'0' > 9 {
		first++
	}
	for first < last && cell[last-1]-'0' > 9 {
		last--
	}
	if first == last {
		return nil, false, false
	}
	if first > 0 && (cell[first-1] == '.' || cell[first-1] == ',') && (first == 1 || !letter(cell[first-2])) {
		first--
	}
	var signs, opened, closed int
	for side, b := range [2][]byte{cell[:first], cell[last:]} {
		for len(b) > 0 {
			r, size := utf8.DecodeRune(b)
			switch {
			case unicode.IsSpace(r):
			case r == '-' || r == '−' || r == '–':
				signs, negative = signs+1, true
			case r == '+' && side == 0:
				signs++
			case r == '(' && side == 0:
				signs, opened, negative = signs+1, opened+1, true
			case r == ')' && side == 1:
				closed++
			default:
				if size = unitLength(b); size == 0 || n.Unit != nil {
					return nil, false, false
				}
				n.Unit = b[:size]
			}
			b = b[size:]
		}
	}
	// USD-100 and CHF1 are more likely the names of things than amounts.
	if n.Unit != nil && letter(n.Unit[len(n.Unit)-1]) && first > 0 && bytes.HasPrefix(cell, n.Unit) && !startsWithSpace(cell[len(n.Unit):]) && allDigits(cell[first:last]) {
		return nil, false, false
	}
	return cell[first:last], negative, signs <= 1 && opened == closed
}

func startsWithSpace(b []byte) bool {
	r, _ := utf8.DecodeRune(b)
	return unicode.IsSpace(r)
}

func letter(c byte) bool { return (c|0x20)-'a' <= 'z'-'a' }

var currencies = []string{
	"EUR", "USD", "GBP", "CHF", "JPY", "CNY", "INR", "CAD", "AUD", "NZD", "SEK", "NOK", "DKK", "PLN", "CZK",
	"HUF", "BRL", "MXN", "ZAR", "KRW", "HKD", "SGD", "RUB", "TRY", "kr.", "kr", "zł", "Kč", "Fr.", "Rs.", "円", "元",
}

// unitLength is the length of the currency or per cent sign that b starts with.
func unitLength(b []byte) int {
	country := 0 // as in US$ and R$
	for country < 2 && country < len(b) && b[country]-'A' <= 'Z'-'A' {
		country++
	}
	r, size := utf8.DecodeRune(b[country:])
	if unicode.Is(unicode.Sc, r) || (country == 0 && r == '%') {
		return country + size
	}
	for _, c := range currencies {
		if len(b) >= len(c) && string(b[:len(c)]) == c {
			return len(c)
		}
	}
	return 0
}
