package table

import (
	"database/sql/driver"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strconv"
	"time"

	"github.com/origami-charts/origami/table/internal/record"
)

// FromStructs makes a table with a column for each exported field of T, a struct
// or a pointer to one. The fields of embedded structs count as T's own. The tag
// `table:"name"` renames a column, and `table:"-"` leaves it out.
//
// Numbers and time.Time keep their kind; a driver.Valuer gives its value, a
// fmt.Stringer its text, and a nil pointer no value. Strings are Text.
func FromStructs[T any](items []T) (*Table, error) {
	s := &stream{place: "row", barePoint: true}
	fields, names, err := structFields(reflect.TypeFor[T]())
	if err != nil {
		return nil, err
	}
	s.columns = s.uniqueNames(names)
	row := newRow(len(fields))
	s.rows = rowFunc(func() (*record.Row, error) {
		if row.Line == len(items) {
			return nil, io.EOF
		}
		item := reflect.Indirect(reflect.ValueOf(&items[row.Line]).Elem())
		if row.Line++; !item.IsValid() {
			return nil, fmt.Errorf("row %d is a nil pointer; leave it out of the slice", row.Line)
		}
		for i, index := range fields {
			field, _ := item.FieldByIndexErr(index) // behind a nil embedded pointer there is no value
			if err := setCell(row, i, field); err != nil {
				return nil, fmt.Errorf("row %d, column %q: %w", row.Line, names[i], err)
			}
		}
		return row, nil
	})
	return collect(s)
}

func structFields(t reflect.Type) (fields [][]int, names []string, err error) {
	if t = pointee(t); t.Kind() != reflect.Struct {
		return nil, nil, fmt.Errorf("a row must be a struct or a pointer to one, not %s", t)
	}
	var closed [][]int // embedded structs whose fields are no columns
	for _, f := range reflect.VisibleFields(t) {
		if slices.ContainsFunc(closed, func(c []int) bool { return len(f.Index) > len(c) && slices.Equal(f.Index[:len(c)], c) }) {
			continue
		}
		name := f.Tag.Get("table")
		if name != "-" && f.Anonymous && pointee(f.Type).Kind() == reflect.Struct && pointee(f.Type) != reflect.TypeFor[time.Time]() {
			continue
		}
		if closed = append(closed, f.Index); name == "-" || !f.IsExported() {
			continue
		}
		if name == "" {
			name = f.Name
		}
		fields, names = append(fields, f.Index), append(names, name)
	}
	if len(fields) == 0 {
		return nil, nil, fmt.Errorf("%s has no exported fields; start the name of each column's field with a capital", t)
	}
	return fields, names, nil
}

func pointee(t reflect.Type) reflect.Type {
	if t.Kind() == reflect.Pointer {
		return t.Elem()
	}
	return t
}

func newRow(width int) *record.Row {
	return &record.Row{Cells: make([][]byte, width), Types: make([]record.Type, width)}
}

// setCell spells a Go value as cell i.
func setCell(row *record.Row, i int, v reflect.Value) error {
	v, err := underlying(v)
	if err != nil {
		return err
	}
	b, typ := row.Cells[i][:0], record.Number
	if !v.IsValid() {
		row.Cells[i], row.Types[i] = b, record.Untyped
		return nil
	}
	switch x := v.Interface().(type) {
	case time.Time:
		if typ = record.Time; !x.IsZero() {
			b = x.AppendFormat(b, time.RFC3339Nano)
		}
	case []byte:
		b, typ = append(b, x...), record.Text
	case time.Duration:
		b = strconv.AppendFloat(b, x.Seconds(), 'f', -1, 64)
	default:
		_, named := x.(fmt.Stringer)
		switch {
		case v.CanFloat():
			b = strconv.AppendFloat(b, v.Float(), floatFormat(v.Float()), -1, v.Type().Bits())
		case v.CanInt() && !named:
			b = strconv.AppendInt(b, v.Int(), 10)
		case v.CanUint() && !named:
			b = strconv.AppendUint(b, v.Uint(), 10)
		case !named && v.CanAddr() && v.Addr().Type().Implements(reflect.TypeFor[fmt.Stringer]()):
			b, typ = fmt.Append(b, v.Addr().Interface()), record.Text
		default:
			b, typ = fmt.Append(b, x), record.Text
		}
	}
	row.Cells[i], row.Types[i] = record.Trim(b), typ
	return nil
}

func floatFormat(v float64) byte {
	if v*v < 1e-18 || v*v >= 1e42 {
		return 'g'
	}
	return 'f'
}

// underlying follows pointers, interfaces and driver.Valuer to a plain value.
func underlying(v reflect.Value) (reflect.Value, error) {
	const deepest = 16 // a pointer may lead back to itself
	for range deepest {
		if !v.IsValid() {
			return v, nil
		}
		if v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
			v = v.Elem()
			continue
		}
		valuer, ok := reflect.TypeAssert[driver.Valuer](v)
		if !ok {
			return v, nil
		}
		x, err := valuer.Value()
		if err != nil {
			return v, err
		}
		v = reflect.ValueOf(x)
	}
	return v, fmt.Errorf("the value is more than %d pointers deep; leave the field out with the tag `table:\"-\"`", deepest)
}
