package e2e

import (
	"context"
	"crypto/rand"
	"database/sql"
	"encoding/csv"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	_ "github.com/jackc/pgx/v5/stdlib"

	"github.com/origami-charts/origami/charts/report"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
)

// postgresDB is a schema of its own in the scratch database. It notes the
// queries that come through QueryContext.
type postgresDB struct {
	*sql.DB
	t       *testing.T
	schema  string
	queries []string
	args    [][]any
}

func newPostgres(t *testing.T) *postgresDB {
	t.Helper()
	address := os.Getenv("ORIGAMI_TEST_POSTGRES")
	if address == "" {
		t.Fatal("ORIGAMI_TEST_POSTGRES is not set; give it the connection string of a scratch database, or run the tests under .ci/with-postgres")
	}
	conn, err := sql.Open("pgx", address)
	if err != nil {
		t.Fatal(err)
	}
	db := &postgresDB{DB: conn, t: t, schema: `Origami "test" ` + rand.Text()}
	db.exec("CREATE SCHEMA " + pgx.Identifier{db.schema}.Sanitize())
	t.Cleanup(func() {
		db.exec("DROP SCHEMA " + pgx.Identifier{db.schema}.Sanitize() + " CASCADE")
		_ = conn.Close()
	})
	return db
}

func (db *postgresDB) QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error) {
	db.queries, db.args = append(db.queries, query), append(db.args, args)
	return db.DB.QueryContext(ctx, query, args...)
}

func (db *postgresDB) exec(statement string, args ...any) {
	db.t.Helper()
	if _, err := db.Exec(statement, args...); err != nil {
		db.t.Fatalf("%s: %v", statement, err)
	}
}

// load makes a table of a CSV text, with columns of the given types. An empty
// cell becomes NULL. The driver quotes the names, not the code under test.
func (db *postgresDB) load(name, text string, types ...string) table.SQL {
	db.t.Helper()
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil {
		db.t.Fatal(err)
	}
	var columns, cells []string
	for i, column := range rows[0] {
		columns = append(columns, pgx.Identifier{column}.Sanitize()+" "+types[i])
		cells = append(cells, "NULLIF(($1::text[])["+string(rune('1'+i))+"], '')::"+types[i])
	}
	quoted := pgx.Identifier{db.schema, name}.Sanitize()
	db.exec("CREATE TABLE " + quoted + " (" + strings.Join(columns, ", ") + ")")
	for _, row := range rows[1:] {
		db.exec("INSERT INTO "+quoted+" VALUES ("+strings.Join(cells, ", ")+")", row)
	}
	return table.SQL{DB: db, Schema: db.schema, Table: name}
}

// postgresValues returns the value of every node of a report, by its path.
func postgresValues(t *testing.T, source table.Source, q report.Query) map[string]float64 {
	t.Helper()
	r, err := report.FromTable(t.Context(), source, q, report.Options{Top: 200})
	if err != nil {
		t.Fatal(err)
	}
	values := map[string]float64{}
	for todo := []report.Node{r.Root()}; len(todo) > 0; todo = append(todo[1:], todo[0].Children()...) {
		values[strings.Join(todo[0].Path(), "/")] = todo[0].Value()
	}
	return values
}

// postgresAgrees checks that a table and its CSV text give the same report, whose values it returns.
func postgresAgrees(t *testing.T, source table.SQL, text string, q report.Query) map[string]float64 {
	t.Helper()
	got, want := postgresValues(t, source, q), postgresValues(t, table.Reader(strings.NewReader(text), table.Options{}), q)
	if len(got) != len(want) {
		t.Errorf("%+v: the database gives %d nodes and the file %d", q, len(got), len(want))
	}
	for path, w := range want {
		if g, ok := got[path]; !ok || math.IsNaN(g) != math.IsNaN(w) || math.Abs(g-w) > 1e-12*math.Abs(w) {
			t.Errorf("%+v: %q is %v in the database (found: %v) and %v in the file", q, path, g, ok, w)
		}
	}
	return got
}

func TestPostgresGivesWhatTheFileGives(t *testing.T) {
	db := newPostgres(t)
	people := db.load("Titanic", testdata.Titanic, "text", "text", "text", "text", "integer")
	got := postgresAgrees(t, people, testdata.Titanic, report.Query{By: []string{"class", "Sex", "Age"}, Measure: table.Measure{Column: "freq"}})
	if got[""] != 2201 || got["Crew/Female"] != 23 {
		t.Errorf("%v were aboard and %v of the crew were women, want 2201 and 23", got[""], got["Crew/Female"])
	}

	// The penguins have missing values among both the keys and the numbers.
	penguins := db.load("penguins", testdata.Penguins, "text", "varchar(20)", "double precision", "numeric(5,1)", "smallint", "bigint", "text")
	for _, f := range []table.Func{table.Sum, table.Count, table.Mean, table.Min, table.Max} {
		for _, column := range []string{"Beak Length (mm)", "Beak Depth (mm)", "Body Mass (g)"} {
			postgresAgrees(t, penguins, testdata.Penguins, report.Query{By: []string{"Species", "Island", "Sex"}, Measure: table.Measure{Func: f, Column: column}})
		}
	}
	for _, where := range [][]table.Filter{
		{{Column: "Sex", Op: table.NotEqual, Value: "MALE"}},
		{{Column: "Sex", Value: ""}},
		{{Column: "Island", Value: "Dream", Or: []string{"Biscoe"}}, {Column: "Body Mass (g)", Op: table.GreaterOrEqual, Value: "4000"}},
		{{Column: "Flipper Length (mm)", Op: table.Less, Value: "190.5"}},
	} {
		postgresAgrees(t, penguins, testdata.Penguins, report.Query{By: []string{"Species", "Sex"}, Where: where})
	}

	stocks := db.load("stocks", testdata.Stocks, "text", "date", "numeric")
	postgresAgrees(t, stocks, testdata.Stocks, report.Query{
		By: []string{"date", "symbol"}, Measure: table.Measure{Func: table.Mean, Column: "price"},
		Where: []table.Filter{{Column: "date", Op: table.Greater, Value: "2009-06-01"}},
	})
}

func TestPostgresQuotesNamesAndBindsValues(t *testing.T) {
	const awkward = `x' OR '1'='1`
	const text = `select,"say ""when""; --",Größe $1 ?` + "\n" + awkward + ",a,1\n" + awkward + `,b\,2` + "\nplain,a,4\n"
	db := newPostgres(t)
	source := db.load(`my "table"; --`, text, "text", "text", "integer")
	got := postgresAgrees(t, source, text, report.Query{
		By: []string{"select", `say "when"; --`}, Measure: table.Measure{Column: "Größe $1 ?"},
		Where: []table.Filter{{Column: "select", Value: awkward}},
	})
	if got[""] != 3 || got[awkward+`/b\`] != 2 {
		t.Errorf("got %v, want the two rows of that one name", got)
	}
	last := len(db.queries) - 1
	if strings.Contains(db.queries[last], "'1'") || !slices.Equal(db.args[last], []any{awkward}) {
		t.Errorf("the value is not bound: %s with %q", db.queries[last], db.args[last])
	}
}

func TestPostgresDoesTheGrouping(t *testing.T) {
	db := newPostgres(t)
	db.exec("CREATE VIEW " + pgx.Identifier{db.schema, "many"}.Sanitize() + " AS SELECT n % 2 AS two, n % 3 AS three, n FROM generate_series(1, 300000) n")
	got := postgresValues(t, table.SQL{DB: db, Schema: db.schema, Table: "many"}, report.Query{By: []string{"two", "three"}, Measure: table.Measure{Column: "n"}})
	// The sums of 1 to 300,000, and of the 50,000 multiples of 6 among them.
	if got[""] != 300_000*300_001/2 || got["0/0"] != 6*50_000*50_001/2 {
		t.Errorf("got %v", got)
	}
	travelled := 0
	for i, query := range db.queries {
		var rows int
		if err := db.QueryRow("SELECT COUNT(*) FROM ("+query+") q", db.args[i]...).Scan(&rows); err != nil {
			t.Fatal(err)
		}
		travelled += rows
	}
	if travelled != 6 {
		t.Errorf("%q return %d rows, want the 6 groups", db.queries, travelled)
	}
}

func TestPostgresErrorsNameTheThing(t *testing.T) {
	db := newPostgres(t)
	source := db.load("sales", "region,amount\nNorth,1\n", "text", "integer")
	missing := source
	missing.Table = "nowhere"
	for want, c := range map[string]struct {
		source table.SQL
		query  report.Query
	}{
		"amount":  {source, report.Query{By: []string{"city"}}},
		"nowhere": {missing, report.Query{By: []string{"region"}}},
		"North":   {source, report.Query{By: []string{"amount"}, Measure: table.Measure{Column: "region"}}},
	} {
		if _, err := report.FromTable(t.Context(), c.source, c.query, report.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want one with %q", err, want)
		}
	}
}
