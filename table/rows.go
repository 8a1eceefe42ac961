package table

import (
	"context"
	"database/sql"
	"errors"
	"io"
	"reflect"
	"strings"

	"github.com/origami-charts/origami/table/internal/record"
)

// FromRows reads the result of an SQL query into memory, and closes it.
func FromRows(rows *sql.Rows) (*Table, error) { return withRows(rows, collect) }

// Rows is the result of an SQL query as a Source. It streams, and so answers one
// query, after which rows is closed. To leave the grouping to the database, use [SQL].
func Rows(rows *sql.Rows) Source {
	return once("FromRows", func(ctx context.Context, q Query) (*Result, error) {
		return withRows(rows, func(s *stream) (*Result, error) { return aggregate(ctx, s, q) })
	})
}

func withRows[T any](rows *sql.Rows, use func(*stream) (T, error)) (none T, err error) {
	if rows == nil {
		return none, errors.New("the rows are nil; check the error of the query that made them")
	}
	defer rows.Close()
	types, err := rows.ColumnTypes()
	if err != nil {
		return none, err
	}
	names, declared := make([]string, len(types)), make([]record.Type, len(types))
	values, targets := make([]any, len(types)), make([]any, len(types))
	for i, t := range types {
		names[i], declared[i], targets[i] = t.Name(), declaredType(t), &values[i]
	}
	s := &stream{place: "row", barePoint: true}
	s.columns = s.uniqueNames(names)
	row := newRow(len(types))
	s.rows = rowFunc(func() (*record.Row, error) {
		if !rows.Next() {
			if err := rows.Err(); err != nil {
				return nil, err
			}
			return nil, io.EOF
		}
		if err := rows.Scan(targets...); err != nil {
			return nil, err
		}
		row.Line++
		for i, v := range values {
			if err := setCell(row, i, reflect.ValueOf(v)); err != nil {
				return nil, err
			}
			if row.Types[i] == record.Text {
				row.Types[i] = declared[i]
			}
		}
		return row, nil
	})
	return use(s)
}

// declaredType says what a column is whose values a driver hands over as text,
// as most do with decimals.
func declaredType(t *sql.ColumnType) record.Type {
	name, _, _ := strings.Cut(strings.ToUpper(t.DatabaseTypeName()), "(")
	switch {
	case name == "NUMERIC" || name == "DECIMAL" || name == "NUMBER" || name == "DOUBLE" || name == "FLOAT":
		return record.Number
	case strings.Contains(name, "CHAR") || strings.Contains(name, "TEXT") || name == "STRING":
		return record.Text
	}
	return record.Untyped
}
