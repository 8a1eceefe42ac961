package table_test

import (
	"cmp"
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/origami-charts/origami/table"
)

// script is a database that gives set answers in turn, and notes what it is asked.
type script struct {
	answers []*answer
	asked   []string
}

type answer struct {
	columns []string // each a name, a colon and a type
	rows    [][]driver.Value
	err     error // after the rows
}

func (s *script) open(t *testing.T) *sql.DB {
	db := sql.OpenDB(s)
	t.Cleanup(func() { db.Close() })
	return db
}

func (s *script) Connect(context.Context) (driver.Conn, error) { return s, nil }
func (s *script) Driver() driver.Driver                        { return nil }
func (s *script) Prepare(string) (driver.Stmt, error)          { return nil, errors.ErrUnsupported }
func (s *script) Begin() (driver.Tx, error)                    { return nil, errors.ErrUnsupported }
func (s *script) Close() error                                 { return nil }

func (s *script) QueryContext(_ context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	for _, a := range args {
		query += fmt.Sprintf(" <%v>", a.Value)
	}
	s.asked = append(s.asked, query)
	return s.answers[len(s.asked)-1], nil
}

func (a *answer) Close() error { return nil }

func (a *answer) Columns() (names []string) {
	for _, c := range a.columns {
		names = append(names, strings.Split(c, ":")[0])
	}
	return names
}

func (a *answer) ColumnTypeDatabaseTypeName(i int) string { return strings.Split(a.columns[i], ":")[1] }

func (a *answer) Next(dest []driver.Value) error {
	if len(a.rows) == 0 {
		return cmp.Or(a.err, io.EOF)
	}
	copy(dest, a.rows[0])
	a.rows = a.rows[1:]
	return nil
}

func TestSQLQuotesNamesAndBindsValues(t *testing.T) {
	q := table.Query{By: []string{`RE"GION]`}, Values: []string{"n"}, Where: []table.Filter{
		{Column: `re"gion]`, Op: table.NotEqual, Value: "x'; --", Or: []string{"y"}}, {Column: "n", Op: table.GreaterOrEqual, Value: "1"}, {Column: "n", Op: table.NotEqual},
	}}
	for dialect, want := range map[table.Dialect]string{
		{}: `SELECT "re""gion]", COUNT(*) AS "origami_2", SUM(CAST("n" AS NUMERIC)) AS "origami_3", COUNT(CAST("n" AS NUMERIC)) AS "origami_4", ` +
			`MIN(CAST("n" AS NUMERIC)) AS "origami_5", MAX(CAST("n" AS NUMERIC)) AS "origami_6" FROM "s"."a.b" ` +
			`WHERE ("re""gion]" NOT IN ($1, $2) OR "re""gion]" IS NULL) AND "n" >= $3 AND ("n" IS NOT NULL) GROUP BY "re""gion]" ORDER BY "re""gion]" <x'; --> <y> <1>`,
		{Quotes: "[]", Placeholder: "?", NumberType: "FLOAT"}: `SELECT [re"gion]]], COUNT(*) AS [origami_2], SUM(CAST([n] AS FLOAT)) AS [origami_3], COUNT(CAST([n] AS FLOAT)) AS [origami_4], ` +
			`MIN(CAST([n] AS FLOAT)) AS [origami_5], MAX(CAST([n] AS FLOAT)) AS [origami_6] FROM [s].[a.b] ` +
			`WHERE ([re"gion]]] NOT IN (?, ?) OR [re"gion]]] IS NULL) AND [n] >= ? AND ([n] IS NOT NULL) GROUP BY [re"gion]]] ORDER BY [re"gion]]] <x'; --> <y> <1>`,
	} {
		db := &script{answers: []*answer{{columns: []string{`re"gion]:TEXT`, "n:NUMERIC"}}, {
			columns: []string{"a:TEXT", "b:INT8", "c:NUMERIC", "d:INT8", "e:NUMERIC", "f:NUMERIC"},
			rows: [][]driver.Value{
				{"", int64(1), "0.1", int64(1), "0.1", "0.1"},
				{"East", int64(3), []byte("3.234"), int64(2), "1.234", "2"},
				{"West", int64(1), nil, int64(0), nil, nil},
				{nil, int64(1), "0.2", int64(1), "0.2", "0.2"},
			},
		}}}
		got, warnings := grouped(t, table.SQL{DB: db.open(t), Schema: "s", Table: "a.b", Dialect: dialect}, q, table.Measure{Func: table.Mean, Column: "n"})
		wantText(t, db.asked[1], want)
		wantText(t, got, "\"re\"\"gion]\",n\n,0.15\nEast,1.617\nWest,\n")
		wantWarning(t, warnings, "no value in 2 rows")
	}
}

func TestSQLComparesNumbersAsNumbers(t *testing.T) {
	for condition, want := range map[string]string{
		"small<190":   `"small" < $1 <190>`,
		"small<190.5": `"small" < CAST($1 AS NUMERIC) <190.5>`,
		"small=40000": `("small" IN (CAST($1 AS NUMERIC))) <40000>`,
		"big=40000":   `("big" IN ($1)) <40000>`,
		"words>9":     `CAST("words" AS NUMERIC) > CAST($1 AS NUMERIC) <9>`,
		"words>m":     `"words" > $1 <m>`,
	} {
		filter, err := table.ParseFilter(condition)
		if err != nil {
			t.Fatal(err)
		}
		db := &script{answers: []*answer{{columns: []string{"small:INT2", "big:INT8", "words:TEXT"}}, {columns: []string{"n:INT8"}}}}
		grouped(t, table.SQL{DB: db.open(t), Table: "t"}, table.Query{Where: []table.Filter{filter}})
		_, got, _ := strings.Cut(db.asked[1], "WHERE ")
		wantText(t, got, want)
	}
}

func TestSQLListsItsColumns(t *testing.T) {
	db := &script{answers: []*answer{{columns: []string{"a:TEXT", "b:INT4"}}}}
	_, err := table.SQL{DB: db.open(t), Table: "t"}.Group(t.Context(), sumBy("c"))
	wantError(t, err, `table "t": no column "c"; the columns are "a", "b"`)
}

func TestRows(t *testing.T) {
	query := func(failure error) *sql.Rows {
		db := &script{answers: []*answer{{columns: []string{"zip:VARCHAR", "day:DATE", "n:NUMERIC"}, err: failure, rows: [][]driver.Value{
			{"1234", time.Date(2024, 1, 2, 0, 0, 0, 0, time.UTC), []byte("1.234")}, {"1234", nil, "2.000"},
		}}}}
		rows, err := db.open(t).Query("SELECT")
		if err != nil {
			t.Fatal(err)
		}
		return rows
	}
	got, _ := grouped(t, table.Rows(query(nil)), sumBy("n", "zip", "day"))
	wantText(t, got, "zip,day,n\n1234,2024-01-02,1.234\n1234,,2\n")
	tab, err := table.FromRows(query(nil))
	if err != nil {
		t.Fatal(err)
	}
	wantText(t, fmt.Sprint(tab.Kind("zip")), "text <nil>")
	_, err = table.FromRows(query(errors.New("connection lost")))
	wantError(t, err, "connection lost")
}
