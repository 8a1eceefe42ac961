package jsonrows

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/origami-charts/origami/table/internal/record"
)

// wrapper reads the members of the outermost object until one holds the rows,
// and is called again for the members after them.
func (r *Reader) wrapper() error {
	for r.dec.More() {
		t, err := r.token()
		if err != nil {
			return err
		}
		key, _ := t.(string) // the decoder accepts no other key
		isArray, err := r.opensArray()
		if err != nil {
			return err
		}
		m := member{key: key}
		if !isArray {
			m.value = bytes.Clone(r.raw)
		}
		for isArray && r.dec.More() {
			if err := r.inner(); err != nil {
				return err
			}
			if m.items == nil && r.holdsRows(key) {
				if r.shape != 0 {
					return fmt.Errorf("the JSON holds rows under both %q and %q; choose with --sheet (Options.Sheet)", r.key, key)
				}
				r.key = key
				r.elements(r.wrapper)
				return nil
			}
			m.items = append(m.items, bytes.Clone(r.raw))
		}
		if isArray {
			if _, err := r.token(); err != nil {
				return err
			}
		}
		r.others = append(r.others, m)
	}
	if _, err := r.token(); err != nil {
		return err
	}
	if err := r.end(); r.shape != 0 || !errors.Is(err, io.EOF) {
		return err
	}
	return r.unwrapped()
}

func (r *Reader) holdsRows(key string) bool {
	if r.keyNamed {
		return strings.EqualFold(key, r.key)
	}
	return r.raw[0] == '{'
}

// opensArray enters the next value if that is an array, and else reads it into raw.
func (r *Reader) opensArray() (bool, error) {
	t, err := r.token()
	switch {
	case err != nil:
		return false, err
	case t == json.Delim('['):
		return true, nil
	case t != json.Delim('{'):
		r.raw, err = json.Marshal(t)
		return false, err
	}
	var members []member
	for r.dec.More() {
		if t, err = r.token(); err != nil {
			return false, err
		}
		if err := r.inner(); err != nil {
			return false, err
		}
		key, _ := t.(string)
		members = append(members, member{key: key, value: bytes.Clone(r.raw)})
	}
	r.raw = object(members, 0)
	_, err = r.token()
	return false, err
}

// unwrapped reads an object without an array of objects: as columns when its
// members are arrays of one length, and as one row when none is an array.
func (r *Reader) unwrapped() error {
	var keys []string
	rows, even := 0, !r.keyNamed
	for i, m := range r.others {
		keys = append(keys, record.Quote(m.key))
		if i == 0 {
			rows = len(m.items)
		}
		even = even && len(m.items) == rows && (m.value == nil) == (rows > 0) && !bytes.Contains(m.value, []byte("[{"))
	}
	if !even || len(keys) == 0 {
		return fmt.Errorf("found no rows in the JSON object, whose keys are %s; name the key of an array of rows with --sheet (Options.Sheet)", strings.Join(keys[:min(len(keys), 20)], ", "))
	}
	next := 0
	r.advance = func() error {
		if next == max(rows, 1) {
			return io.EOF
		}
		r.raw, r.line = object(r.others, next), next+1
		next++
		return nil
	}
	return r.advance()
}

// object joins members into JSON, taking item i of those that are arrays.
func object(members []member, i int) json.RawMessage {
	b := []byte{'{'}
	for k, m := range members {
		if k > 0 {
			b = append(b, ',')
		}
		key, _ := json.Marshal(m.key) // a string always marshals
		if m.value == nil {
			m.value = m.items[i]
		}
		b = append(append(append(b, key...), ':'), m.value...)
	}
	return append(b, '}')
}
