package jsonrows

import (
	"bytes"
	"encoding/json"
	"fmt"

	"github.com/origami-charts/origami/table/internal/record"
)

// maxDepth is how deep objects are spread into columns; deeper ones stay JSON.
const maxDepth = 8

// cells spreads valid JSON over a row.
type cells struct {
	names []string
	index map[string]int
	set   []bool
	row   record.Row
}

func (c *cells) split(raw []byte, line int) (*record.Row, error) {
	c.row.Line = line
	clear(c.row.Cells)
	clear(c.row.Types)
	clear(c.set)
	if raw[0] == '{' {
		return &c.row, c.spread(raw, nil, 1)
	}
	c.row.Cells, c.row.Types = c.row.Cells[:0], c.row.Types[:0]
	for value, rest := next(raw[1:]); value != nil; value, rest = next(rest) {
		if err := c.grow(); err != nil {
			return nil, err
		}
		if err := c.put(len(c.row.Cells)-1, value); err != nil {
			return nil, err
		}
	}
	return &c.row, nil
}

func (c *cells) grow() error {
	if len(c.row.Cells) == record.MaxColumns {
		return record.TooManyColumns(c.row.Line)
	}
	c.row.Cells, c.row.Types = append(c.row.Cells, nil), append(c.row.Types, record.Untyped)
	return nil
}

// spread gives each member a column; those of an inner object are named outer.inner.
func (c *cells) spread(object, prefix []byte, depth int) error {
	for key, rest := next(object[1:]); key != nil; key, rest = next(rest) {
		var value []byte
		value, rest = next(rest)
		name := record.Trim(unquote(key))
		if prefix != nil {
			name = bytes.Join([][]byte{prefix, name}, []byte{'.'})
		}
		if len(name) > record.MaxCell {
			return record.CellTooLong(c.row.Line)
		}
		var err error
		if value[0] == '{' && depth < maxDepth {
			err = c.spread(value, name, depth+1)
		} else {
			err = c.putNamed(name, value)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *cells) putNamed(name, value []byte) error {
	i, ok := c.index[string(name)]
	if !ok {
		if err := c.grow(); err != nil {
			return err
		}
		if c.index == nil {
			c.index = map[string]int{}
		}
		i = len(c.names)
		c.names, c.set = append(c.names, string(name)), append(c.set, false)
		c.index[c.names[i]] = i
	}
	if c.set[i] {
		return fmt.Errorf("line %d: the key %s occurs twice in one object; remove or rename one", c.row.Line, record.Quote(name))
	}
	c.set[i] = true
	return c.put(i, value)
}

func (c *cells) put(i int, value []byte) error {
	switch value[0] {
	case 'n':
		value = nil
	case '"':
		value = record.Trim(unquote(value))
	case 't', 'f':
		c.row.Types[i] = record.Text
	case '[', '{':
		var compact bytes.Buffer
		if err := json.Compact(&compact, value); err != nil {
			return err
		}
		value, c.row.Types[i] = compact.Bytes(), record.Text
	default:
		c.row.Types[i] = record.Number
	}
	if len(value) > record.MaxCell {
		return record.CellTooLong(c.row.Line)
	}
	c.row.Cells[i] = value
	return nil
}

func unquote(s []byte) []byte {
	if bytes.IndexByte(s, '\\') < 0 {
		return s[1 : len(s)-1]
	}
	var text string
	_ = json.Unmarshal(s, &text) // the decoder has validated s
	return []byte(text)
}

// next cuts the first key or value from the inside of a valid object or array.
// It returns nil at the closing bracket.
func next(b []byte) (value, rest []byte) {
	b = bytes.TrimLeft(b, " \t\r\n,:")
	switch b[0] {
	case '}', ']':
		return nil, nil
	case '"', '{', '[':
	default:
		end := bytes.IndexAny(b, " \t\r\n,]}")
		return b[:end], b[end:]
	}
	depth, inString := 0, false
	for i := 0; ; i++ {
		switch c := b[i]; {
		case c == '\\':
			i++
		case c == '"':
			inString = !inString
		case inString:
		case c == '{' || c == '[':
			depth++
		case c == '}' || c == ']':
			depth--
		}
		if depth == 0 && !inString {
			return b[:i+1], b[i+1:]
		}
	}
}
