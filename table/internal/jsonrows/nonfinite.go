package jsonrows

import (
	"bytes"

	"golang.org/x/text/transform"
)

// nonFinite puts quotes around NaN and Infinity. JSON has no such words, but
// Python writes them unless told not to. As strings they are read as they would
// be in CSV.
type nonFinite struct{ inString, escaped bool }

var nonFiniteWords = [...][]byte{[]byte("NaN"), []byte("Infinity"), []byte("-Infinity")}

func (t *nonFinite) Reset() { *t = nonFinite{} }

func (t *nonFinite) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	const room = len(`"-Infinity"`)
	for read < len(src) {
		if len(dst)-written < room {
			return written, read, transform.ErrShortDst
		}
		switch c := src[read]; {
		case t.escaped:
			t.escaped = false
		case c == '"':
			t.inString = !t.inString
		case t.inString:
			t.escaped = c == '\\'
		case c == 'N' || c == 'I' || c == '-':
			word, cut := startsWord(src[read:])
			if cut && !atEOF {
				return written, read, transform.ErrShortSrc
			}
			if word != nil {
				written = len(append(append(append(dst[:written], '"'), word...), '"'))
				read += len(word)
				continue
			}
		}
		dst[written] = src[read]
		written, read = written+1, read+1
	}
	return written, read, nil
}

// startsWord returns the word that b starts with, or reports that b ends inside one.
func startsWord(b []byte) (word []byte, cut bool) {
	for _, w := range nonFiniteWords {
		if bytes.HasPrefix(b, w) {
			return w, false
		}
		cut = cut || bytes.HasPrefix(w, b)
	}
	return nil, cut
}
