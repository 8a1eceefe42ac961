package plot

import (
	"errors"
	"sync"
	"time"

	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
)

// Record is a row of a table.
type Record struct {
	// Index is the row's place in what the table's Numbers, Texts and Times return.
	Index int
	from  *columns
}

// Records returns the rows of a table, to plot by [Column].
func Records(t *table.Table) []Record {
	from, records := &columns{table: t}, make([]Record, t.Len())
	for i := range records {
		records[i] = Record{i, from}
	}
	return records
}

// Column returns the field that is a column of a table, under the column's
// name. It holds numbers, times or categories, as the table's Kind says.
func Column(name string) Field[Record] { return Field[Record]{source: column(name), name: name} }

type column string

func (c column) open(rows []Record) (reader[Record], error) {
	from := rows[0].from
	for _, r := range rows {
		if r.from == nil || r.from != from || r.Index < 0 || r.Index >= from.table.Len() {
			return reader[Record]{}, errors.New("the records are not all from one table; take them from one call of Records")
		}
	}
	cached, _ := from.readers.LoadOrStore(c, sync.OnceValues(func() (reader[Record], error) { return from.read(string(c)) }))
	return cached.(func() (reader[Record], error))()
}

// columns converts each column of a table once, however many plots are made of
// its records.
type columns struct {
	table   *table.Table
	readers sync.Map
}

func (c *columns) read(name string) (reader[Record], error) {
	kind, err := c.table.Kind(name)
	if err != nil {
		return reader[Record]{}, err
	}
	switch kind {
	case table.Number:
		numbers, err := c.table.Numbers(name)
		return cells(c, scale.Continuous, numbers, scale.Num), err
	case table.Time:
		times, err := c.table.Times(name)
		r := cells(c, scale.Temporal, times, scale.Time)
		r.zone = zoneOf(len(times), func(i int) time.Time { return times[i] })
		return r, err
	}
	texts, err := c.table.Texts(name)
	return cells(c, scale.Categorical, texts, category), err
}

func cells[V any](from *columns, kind scale.Kind, raw []V, convert func(V) scale.Value) reader[Record] {
	values := make([]scale.Value, len(raw))
	for i, v := range raw {
		values[i] = convert(v)
	}
	return reader[Record]{kind: kind, read: func(r Record) scale.Value {
		// A mark that a graphic made up holds the zero Record.
		if r.from != from || r.Index < 0 || r.Index >= len(values) {
			return missing()
		}
		return values[r.Index]
	}}
}
