// Package charset turns the bytes of a text file into UTF-8, or says why it
// cannot tell how.
package charset

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"

	"github.com/origami-charts/origami/table/internal/record"
)

const (
	window = 64 << 10
	cure   = "name the encoding with --encoding (Options.Encoding), such as shift_jis, gbk, windows-1251 or windows-1252, or save the file as UTF-8"
)

// NewReader returns the text of r as valid UTF-8. A byte-order mark decides the
// encoding, then named if that is not nil, then the first bytes beyond ASCII,
// however late they come.
func NewReader(r io.Reader, named encoding.Encoding, w *record.Warnings) (io.Reader, error) {
	in := bufio.NewReaderSize(r, window)
	head, err := in.Peek(512)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if marked, size := byMark(head); marked != nil {
		named = marked
		_, _ = in.Discard(size) // cannot fail: the bytes are buffered
	} else if named == nil {
		named = byZeros(head)
	}
	d := &reader{in: in, line: 1, warnings: w, settled: named != nil}
	if named != nil && named != unicode.UTF8 {
		d.decode(named)
	}
	return d, nil
}

func byMark(head []byte) (encoding.Encoding, int) {
	for _, m := range []struct {
		mark string
		enc  encoding.Encoding
	}{
		{"\xef\xbb\xbf", unicode.UTF8},
		{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
		{"\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	} {
		if bytes.HasPrefix(head, []byte(m.mark)) {
			return m.enc, len(m.mark)
		}
	}
	return nil, 0
}

// byZeros knows UTF-16 without a mark by the zero beside each ASCII character.
func byZeros(head []byte) encoding.Encoding {
	var zeros [2]int
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch least := len(head) / 8; {
	case zeros[1] > least && zeros[0] <= zeros[1]/8:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case zeros[0] > least && zeros[1] <= zeros[0]/8:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

type reader struct {
	in       *bufio.Reader
	checked  int  // buffered bytes that are known to be good
	line     int  // of the first byte that is not checked
	settled  bool // the encoding is known
	decoded  bool // in comes from a decoder, which writes U+FFFD for bad bytes
	warnings *record.Warnings
}

func (d *reader) decode(e encoding.Encoding) {
	d.in = bufio.NewReaderSize(transform.NewReader(d.in, e.NewDecoder()), window)
	d.settled, d.decoded = true, true
}

func (d *reader) Read(p []byte) (int, error) {
	for d.checked == 0 {
		if err := d.check(); err != nil {
			return 0, err
		}
	}
	n, err := d.in.Read(p[:min(len(p), d.checked)])
	d.checked -= n
	return n, err
}

// check vouches for the next window, or switches to a decoder.
func (d *reader) check() error {
	b, err := d.in.Peek(window)
	if len(b) == 0 || (err != nil && !errors.Is(err, io.EOF)) {
		return err
	}
	if err == nil {
		b = wholeRunes(b)
	}
	if i := bytes.IndexByte(b, 0); i >= 0 {
		return fmt.Errorf("line %d holds a zero byte, so this is no text file or its encoding is unknown; %s", d.lineOf(b, i), cure)
	}
	if d.decoded {
		if i := bytes.Index(b, []byte("\ufffd")); i >= 0 {
			return fmt.Errorf("line %d holds bytes that are no text in the file's encoding; %s", d.lineOf(b, i), cure)
		}
	}
	if !utf8.Valid(b) {
		return d.notUTF8(b)
	}
	d.settled = d.settled || !record.IsASCII(b)
	d.checked, d.line = len(b), d.lineOf(b, len(b))
	return nil
}

func (d *reader) notUTF8(b []byte) error {
	bad, multibyte := survey(b)
	line := d.lineOf(b, bad)
	switch {
	case d.settled || multibyte:
		return fmt.Errorf("line %d is not UTF-8, though other parts of the file read as that; mend the line, or %s", line, cure)
	case !western(b):
		return fmt.Errorf("line %d is not UTF-8, and the file does not read as Windows-1252; %s", line, cure)
	}
	d.warnings.Add("line %d is not UTF-8, so the file is read as Windows-1252; if letters look wrong, name the encoding with --encoding", line)
	d.decode(charmap.Windows1252)
	return nil
}

// survey finds the first byte that is not UTF-8, and reports whether too much
// is UTF-8 beyond ASCII for that to be chance.
func survey(b []byte) (first int, multibyte bool) {
	var good, bad int
	for i := 0; i < len(b); {
		r, size := utf8.DecodeRune(b[i:])
		if size > 1 {
			good++
		} else if r == utf8.RuneError {
			if bad++; bad == 1 {
				first = i
			}
		}
		i += size
	}
	return first, good*10 > bad
}

func (d *reader) lineOf(b []byte, i int) int { return d.line + bytes.Count(b[:i], []byte{'\n'}) }

// wholeRunes leaves a character that the window cuts for the next window.
func wholeRunes(b []byte) []byte {
	for i := len(b) - 1; i > len(b)-utf8.UTFMax && i > 0; i-- {
		if utf8.RuneStart(b[i]) {
			if !utf8.FullRune(b[i:]) {
				return b[:i]
			}
			break
		}
	}
	return b
}
