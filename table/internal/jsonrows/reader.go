// Package jsonrows reads rows from JSON: an array of objects or of arrays, JSON
// Lines, an object that holds such an array, or an object of columns.
package jsonrows

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/transform"

	"github.com/origami-charts/origami/table/internal/record"
)

// Reader yields one row per object or inner array.
type Reader struct {
	in       *lineReader
	dec      *json.Decoder
	advance  func() error // puts the next row's JSON into raw
	raw      json.RawMessage
	line     int
	key      string // the member of a wrapping object that holds the rows
	keyNamed bool
	others   []member // the other members of a wrapping object
	shape    byte     // the first byte of every row
	cells
}

type member struct {
	key   string
	value json.RawMessage
	items []json.RawMessage // instead of value, for an array
}

// NewReader reads JSON whose first bytes are head. key names the member of a
// wrapping object that holds the rows, and may be empty when only one does.
func NewReader(in io.Reader, head []byte, lines bool, key string) *Reader {
	in = transform.NewReader(in, &nonFinite{})
	head, _, _ = transform.Bytes(&nonFinite{}, head) // it refuses nothing
	r := &Reader{in: &lineReader{in: in, line: 1}, key: key, keyNamed: key != ""}
	r.dec = json.NewDecoder(r.in)
	r.dec.UseNumber()
	r.advance = r.start
	head = bytes.TrimSpace(head)
	if severalValues(head) || (lines && bytes.HasPrefix(head, []byte("{"))) {
		r.advance = r.decode
	}
	return r
}

func severalValues(head []byte) bool {
	dec := json.NewDecoder(bytes.NewReader(head))
	var first json.RawMessage
	if dec.Decode(&first) != nil {
		return false
	}
	rest := bytes.TrimSpace(head[dec.InputOffset():])
	return len(rest) > 0 && rest[0] == first[0] && !bytes.HasPrefix(bytes.TrimSpace(first[1:]), []byte("{"))
}

// Keyed reports whether the rows read so far are objects.
func (r *Reader) Keyed() bool { return r.shape == '{' }

// Columns returns the keys met so far.
func (r *Reader) Columns() []string { return r.names }

// Next returns the next row, or io.EOF.
func (r *Reader) Next() (*record.Row, error) {
	if err := r.advance(); err != nil {
		return nil, err
	}
	if r.shape == 0 {
		r.shape = r.raw[0]
	}
	if r.raw[0] != r.shape || (r.shape != '{' && r.shape != '[') {
		return nil, fmt.Errorf("line %d: %s is no row; rows must be all objects or all arrays", r.line, record.Quote([]byte(r.raw)))
	}
	return r.split(r.raw, r.line)
}

// decode reads one value into raw.
func (r *Reader) decode() error {
	if err := r.dec.Decode(&r.raw); err != nil {
		return r.explain(err)
	}
	r.line = r.in.lineAt(r.dec.InputOffset() - int64(len(r.raw)))
	return nil
}

func (r *Reader) explain(err error) error {
	var syntax *json.SyntaxError
	if !errors.As(err, &syntax) && !errors.Is(err, io.ErrUnexpectedEOF) {
		return err
	}
	// The decoder's offsets are not those of the file, so the fault is found
	// again in what it has not consumed.
	rest, _ := io.ReadAll(r.dec.Buffered()) // reads from memory
	value := bytes.TrimLeft(rest, ", \t\r\n")
	offset := r.dec.InputOffset() + int64(len(rest)-len(value))
	if again := (*json.SyntaxError)(nil); errors.As(json.NewDecoder(bytes.NewReader(value)).Decode(new(json.RawMessage)), &again) {
		offset += again.Offset - 1
	}
	if syntax == nil {
		return r.cutShort()
	}
	return fmt.Errorf("line %d: not valid JSON: %w; JSON has double quotes, no comments or fences, and no comma before a closing bracket", r.in.lineAt(offset), err)
}

func (r *Reader) cutShort() error {
	return fmt.Errorf("line %d: the JSON ends before its brackets are closed; see whether the file is cut short", r.in.lineAt(r.in.offset))
}

// token reads a token that must be there.
func (r *Reader) token() (json.Token, error) {
	t, err := r.dec.Token()
	if errors.Is(err, io.EOF) {
		return nil, r.cutShort()
	} else if err != nil {
		return nil, r.explain(err)
	}
	return t, nil
}

// inner reads a value that must be there.
func (r *Reader) inner() error {
	err := r.decode()
	if errors.Is(err, io.EOF) {
		return r.cutShort()
	}
	return err
}

func (r *Reader) start() error {
	switch t, err := r.token(); {
	case err != nil:
		return err
	case t == json.Delim('['):
		return r.elements(r.end)()
	case t == json.Delim('{'):
		return r.wrapper()
	}
	return errors.New("the JSON is a single value; a table is an array of objects, or one object per line")
}

// elements makes the rest of an open array the rows, and goes on with then.
func (r *Reader) elements(then func() error) func() error {
	r.advance = func() error {
		if r.dec.More() {
			return r.inner()
		}
		if _, err := r.token(); err != nil {
			return err
		}
		return then()
	}
	return r.advance
}

func (r *Reader) end() error {
	r.advance = func() error { return io.EOF }
	if err := r.decode(); err != nil {
		return err
	}
	return fmt.Errorf("line %d: more follows the end of the JSON; for one object per line use --format jsonl (Options.Format)", r.line)
}
