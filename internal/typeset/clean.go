package typeset

import (
	"strings"
	"unicode/utf8"
)

// Clean returns s as one line that is safe in XML. Tabs and line breaks become
// spaces. Other control characters, bad UTF-8 and the non-characters that XML
// forbids become visible escapes such as \x07, which every font can draw.
// Clean input is returned as it is.
func Clean(s string) string {
	var b strings.Builder
	done := 0
	for i := 0; i < len(s); {
		if c := s[i]; c >= ' ' && c < 0x7f {
			i++
			continue
		}
		r, n := utf8.DecodeRuneInString(s[i:])
		if with := replacement(r, n, s[i]); with != "" {
			b.WriteString(s[done:i])
			b.WriteString(with)
			if strings.HasPrefix(s[i:], "\r\n") {
				n++
			}
			done = i + n
		}
		i += n
	}
	if done == 0 {
		return s
	}
	b.WriteString(s[done:])
	return b.String()
}

// replacement returns what stands for r, or "" if r is harmless.
func replacement(r rune, size int, first byte) string {
	const hex = "0123456789abcdef"
	switch {
	case r >= '\t' && r <= '\r', r == 0x85, r == 0x2028, r == 0x2029:
		return " "
	case r == 0xfffe:
		return `\ufffe`
	case r == 0xffff:
		return `\uffff`
	case r == utf8.RuneError && size == 1:
		r = rune(first)
	case r >= 0xa0:
		return ""
	}
	return string([]byte{'\\', 'x', hex[r>>4], hex[r&15]})
}
