package table

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"github.com/origami-charts/origami/table/internal/number"
	"github.com/origami-charts/origami/table/internal/record"
)

// SQL is a table or view in a database as a [Source]. The database does the
// grouping, so only the groups travel. Names are quoted, and values are bound.
type SQL struct {
	// DB is a *sql.DB, *sql.Conn or *sql.Tx.
	DB interface {
		QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
	}
	Schema  string // optional
	Table   string // in the letter case that the database keeps
	Dialect Dialect
}

// Dialect is what differs between databases. A field left empty is as in PostgreSQL.
type Dialect struct {
	// Quotes is the two characters around a name: `""`, "``" or "[]".
	Quotes string
	// Placeholder marks a bound value; a # in it stands for the value's number:
	// "$#", "?", "@p#" or ":#".
	Placeholder string
	// NumberType is the type to which values are cast before they are summed:
	// "NUMERIC", "DOUBLE" or "DECIMAL(38,10)". It goes into the query as it is.
	NumberType string
}

func (d Dialect) quote(name string) string {
	return d.Quotes[:1] + strings.ReplaceAll(name, d.Quotes[1:], d.Quotes[1:]+d.Quotes[1:]) + d.Quotes[1:]
}

// Group sends two queries: one without rows to learn the columns, and one to group.
func (t SQL) Group(ctx context.Context, q Query) (*Result, error) {
	d := t.Dialect
	d = Dialect{cmp.Or(d.Quotes, `""`), cmp.Or(d.Placeholder, "$#"), cmp.Or(d.NumberType, "NUMERIC")}
	switch {
	case ctx == nil:
		return nil, errNilContext
	case t.DB == nil || t.DB == (*sql.DB)(nil) || t.DB == (*sql.Conn)(nil) || t.DB == (*sql.Tx)(nil):
		return nil, errors.New("SQL.DB is nil; set it to an open database")
	case t.Table == "" || strings.ContainsRune(t.Schema+t.Table, 0):
		return nil, fmt.Errorf("SQL.Table is %q; set it to the name of a table or view", t.Table)
	case len(d.Quotes) != 2:
		return nil, fmt.Errorf("Dialect.Quotes is %q; give the two characters around a name", d.Quotes)
	}
	st := &statement{Dialect: d, from: d.quote(t.Table)}
	if t.Schema != "" {
		st.from = d.quote(t.Schema) + "." + st.from
	}
	r, err := t.run(ctx, st, q)
	if err != nil {
		return nil, fmt.Errorf("table %s: %w", st.from, err)
	}
	return r, nil
}

func (t SQL) run(ctx context.Context, st *statement, q Query) (*Result, error) {
	probe, err := t.DB.QueryContext(ctx, "SELECT * FROM "+st.from+" WHERE 1 = 0")
	if err != nil {
		return nil, err
	}
	types, err := probe.ColumnTypes()
	if err = errors.Join(err, probe.Close()); err != nil {
		return nil, err
	}
	st.types = types
	for _, c := range types {
		st.columns = append(st.columns, c.Name())
	}
	r := &Result{}
	if r.By, err = st.resolve(q.By); err != nil {
		return nil, err
	}
	if r.Values, err = st.resolve(q.Values); err != nil {
		return nil, err
	}
	text, err := st.build(r.By, r.Values, q.Where)
	if err != nil {
		return nil, err
	}
	rows, err := t.DB.QueryContext(ctx, text, st.args...)
	if err != nil {
		return nil, fmt.Errorf("%w, in: %s", err, text)
	}
	r, err = withRows(rows, func(s *stream) (*Result, error) { return r.readGroups(ctx, s) })
	if err == nil && len(r.Groups) == 0 && len(q.Where) > 0 {
		r.Warnings = append(r.Warnings, noRowPasses)
	}
	return r, err
}

// readGroups fills r from the rows of the grouping query.
func (r *Result) readGroups(ctx context.Context, s *stream) (*Result, error) {
	keys, missing := make([]column, len(r.By)), make([]int, len(r.Values))
	r.places = make([]int, len(r.Values))
	var lines []int
	err := s.each(ctx, func(row *record.Row) error {
		g, err := r.readGroup(row)
		if err != nil || g.Rows == 0 {
			return err
		}
		for k := range keys {
			keys[k].add(row.Cell(k))
		}
		for k, v := range g.Values {
			missing[k] += g.Rows - v.Count
		}
		r.Groups, lines = append(r.Groups, g), append(lines, row.Line)
		return nil
	})
	if err != nil {
		return nil, err
	}
	var warnings record.Warnings
	for k := range keys {
		keys[k].lines = lines
		keys[k].classify(cellReader{s: s, name: r.By[k]})
		for g, label := range keys[k].labels() {
			if r.Groups[g].Keys[k] = label; isTotal([]byte(label)) {
				warnings.Repeat("total", func() string {
					return fmt.Sprintf("%q in column %q looks like a total of other rows, and is counted with them; a filter can leave it out", label, r.By[k])
				})
			}
		}
	}
	for k, n := range missing {
		if n > 0 {
			warnings.Add("%s", missingValues(r.Values[k], n))
		}
	}
	r.Warnings = warnings.List()
	return r.finish()
}

func (r *Result) readGroup(row *record.Row) (Group, error) {
	var failure error
	var n number.Number
	at := len(r.By)
	next := func(column string) float64 {
		cell, _ := row.Cell(at)
		at++
		if n = (number.Number{}); len(cell) > 0 && !number.Parse(cell, &n) {
			failure = fmt.Errorf("column %q adds up to %s; filter out the values that are no finite numbers", column, record.Quote(cell))
		}
		return n.Value
	}
	g := Group{Keys: make([]string, len(r.By)), Rows: int(next("COUNT(*)"))}
	for k, name := range r.Values {
		s := Stats{Sum: next(name)}
		r.places[k] = max(r.places[k], n.Places)
		s.Count, s.Min, s.Max = int(next(name)), next(name), next(name)
		g.Values = append(g.Values, s)
	}
	return g, failure
}
