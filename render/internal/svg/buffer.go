package svg

import (
	"encoding/binary"
	"image/color"
	"math"
	"strconv"
	"unicode/utf8"

	"github.com/origami-charts/origami/internal/display"
)

// buffer is the text of a document. Like append, its methods return the result.
type buffer []byte

func (b *buffer) Write(p []byte) (int, error) {
	*b = append(*b, p...)
	return len(p), nil
}

func (b buffer) str(s string) buffer { return append(b, s...) }

const maxDigits = 7

var powers = [maxDigits + 1]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7}

// fix rounds v to a whole number of units of so many decimals.
func fix(v float64, digits int) int64 {
	const limit = 1e18
	switch v *= powers[digits]; {
	case v >= 0 && v < limit:
		return int64(v + 0.5)
	case v < 0 && v > -limit:
		return int64(v - 0.5)
	case v < 0:
		return -limit
	}
	return limit
}

// num appends v with at most so many decimals.
func (b buffer) num(v float64, digits int) buffer { return b.fixed(fix(v, digits), digits) }

// fixed appends a result of fix, without trailing zeros.
func (b buffer) fixed(n int64, digits int) buffer {
	u := uint64(n)
	if n < 0 {
		b, u = append(b, '-'), -u
	}
	switch {
	case digits == 2 && u < 1000_00:
		return b.small(uint32(u) * 10)
	case digits == 3 && u < 1000_000:
		return b.small(uint32(u))
	}
	for digits > 0 && u%10 == 0 {
		u, digits = u/10, digits-1
	}
	var text [24]byte
	i := len(text)
	for ; u > 0 || digits >= 0; digits-- {
		i--
		text[i], u = byte('0'+u%10), u/10
		if digits == 1 {
			i--
			text[i] = '.'
		}
	}
	return append(b, text[i:]...)
}

// A spelling holds up to four letters, the first lowest, and their count on top.
// The tables spell the numbers below 1,000, and those thousandths after a point.
var wholes, thousandths = func() (wholes, thousandths [1000]uint64) {
	for i := range uint64(len(wholes)) {
		digits := ('0' + i/100) | ('0'+i/10%10)<<8 | ('0'+i%10)<<16
		// A whole drops its leading zeros but the last, and a fraction all its trailing ones.
		whole, count := digits, uint64(3)
		for ; count > 1 && byte(whole) == '0'; count-- {
			whole >>= 8
		}
		wholes[i] = whole | count<<56
		count = 4
		for rest := i; rest > 0 && rest%10 == 0; rest /= 10 {
			count--
		}
		if i > 0 {
			thousandths[i] = '.' | digits<<8 | count<<56
		}
	}
	return wholes, thousandths
}()

// small is fixed for nearly every number of an ordinary picture. It has no
// branch on the digits, which a processor could not predict.
func (b buffer) small(n uint32) buffer {
	whole, part := wholes[n/1000], thousandths[n%1000]
	at := len(b)
	b = binary.LittleEndian.AppendUint64(b, whole&math.MaxUint32|part&math.MaxUint32<<(whole>>56*8))
	return b[:at+int(whole>>56+part>>56)]
}

func (b buffer) point(p display.Point, digits int) buffer {
	return append(b.num(p.X, digits), ' ').num(p.Y, digits)
}

// plain marks the bytes that stand for themselves in XML.
var plain = func() (plain [256]bool) {
	for c := ' '; c < 0x7f; c++ {
		plain[c] = c != '&' && c != '<' && c != '>' && c != '"'
	}
	return plain
}()

// escaped appends s as text, for an element or an attribute in double quotes.
// What XML cannot hold becomes U+FFFD.
func (b buffer) escaped(s string) buffer {
	i := 0
	for i < len(s) && plain[s[i]] {
		i++
	}
	b = b.str(s[:i])
	for _, r := range s[i:] {
		switch {
		case r == '&':
			b = b.str("&amp;")
		case r == '<':
			b = b.str("&lt;")
		case r == '>':
			b = b.str("&gt;")
		case r == '"':
			b = b.str("&quot;")
		case r == '\n':
			b = b.str("&#10;")
		case r == '\t' || r == '\r':
			b = b.str(" ")
		case r < ' ' || r >= 0x7f && r < 0xa0 || r == 0xfffe || r == 0xffff:
			b = b.str("\uFFFD")
		default:
			b = utf8.AppendRune(b, r)
		}
	}
	return b
}

func (b buffer) hex(c color.NRGBA) buffer {
	const h = "0123456789abcdef"
	return append(b, '#', h[c.R>>4], h[c.R&15], h[c.G>>4], h[c.G&15], h[c.B>>4], h[c.B&15])
}

func (b buffer) fill(c color.NRGBA) buffer {
	if c.A == 0 {
		return b.str(` fill="none"`)
	}
	b = b.str(` fill="`).hex(c)
	if c.A < 0xff {
		b = b.str(`" fill-opacity="`).num(float64(c.A)/0xff, 3)
	}
	return append(b, '"')
}

func stroked(p *display.Paint) bool { return p.Stroke.A > 0 && p.Width > 0 }

func (b buffer) stroke(p *display.Paint, digits int) buffer {
	if !stroked(p) {
		return b
	}
	b = b.str(` stroke="`).hex(p.Stroke)
	if p.Stroke.A < 0xff {
		b = b.str(`" stroke-opacity="`).num(float64(p.Stroke.A)/0xff, 3)
	}
	b = b.str(`" stroke-width="`).num(p.Width, digits)
	if p.RoundCaps {
		b = b.str(`" stroke-linecap="round`)
	}
	before := `" stroke-dasharray="`
	for _, length := range p.Dash {
		b, before = b.str(before).num(length, digits), " "
	}
	return append(b, '"')
}

func (b buffer) key(it *display.Item, i int) buffer {
	if i >= len(it.Keys) {
		return b
	}
	return append(strconv.AppendInt(b.str(` data-mark="`), int64(it.Keys[i]), 10), '"')
}
