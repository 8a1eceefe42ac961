package table_test

import (
	"database/sql"
	"fmt"
	"io"
	"math"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/origami-charts/origami/table"
)

func TestTypedColumns(t *testing.T) {
	tab := mustRead(t, sales)
	for name, want := range map[string]table.Kind{"item": table.Text, "code": table.Text, " Day": table.Time, "AMOUNT": table.Number} {
		if got, err := tab.Kind(name); got != want || err != nil {
			t.Errorf("%s: got %v, %v; want %v", name, got, err, want)
		}
	}
	wantText(t, fmt.Sprint(tab.Numbers("amount")), "[1234.5 -20 NaN] <nil>")
	wantText(t, fmt.Sprint(tab.Numbers("code")), "[7 10 7] <nil>")
	wantText(t, fmt.Sprint(tab.Texts("code")), "[007 010 007] <nil>")
	wantText(t, fmt.Sprint(mustRead(t, "y,x\n1952,a\n,b\n").Times("y")), "[1952-01-01 00:00:00 +0000 UTC 0001-01-01 00:00:00 +0000 UTC] <nil>")
	_, err := tab.Numbers("item")
	wantError(t, err, `line 2, column "item"`)
	_, err = tab.Times("item")
	wantError(t, err, `line 2, column "item"`, "not a date")
	_, err = tab.Texts("price")
	wantError(t, err, `"item", "code", "day", "amount"`)
}

func TestAnAmbiguousColumnSparesTheOthers(t *testing.T) {
	tab := mustRead(t, "a;n\nx;1,234\n")
	wantText(t, fmt.Sprint(tab.Texts("n")), "[1,234] <nil>")
	_, err := tab.Numbers("n")
	wantError(t, err, "Options.Decimal")
}

func TestWhereKeepsWhatDroppedRowsShowed(t *testing.T) {
	kept, err := mustRead(t, "a;n;d\nx;1,234;01/02/2024\ny;0,5;31/12/2024\n").Where(table.Filter{Column: "a", Value: "x"})
	var out strings.Builder
	if err != nil || kept.WriteCSV(&out) != nil {
		t.Fatal(err)
	}
	wantText(t, out.String(), "a,n,d\nx,1.234,2024-02-01\n")
}

func TestATableIsSharedSafely(t *testing.T) {
	columns, cells := []string{"a", "n"}, [][]string{{"x", "$1"}, {"y", "€2"}}
	tab, err := table.New(columns, cells)
	if err != nil {
		t.Fatal(err)
	}
	columns[0], cells[0][0] = "changed", "changed"
	var wg sync.WaitGroup
	for range 8 {
		wg.Go(func() {
			tab.Columns()[0] = "changed"
			numbers, _ := tab.Numbers("n")
			numbers[0] = 99
			got, _ := grouped(t, tab, sumBy("n", "a"))
			wantText(t, got, "a,n\nx,1\ny,2\n")
		})
	}
	wg.Wait()
}

func TestZeroValues(t *testing.T) {
	for _, tab := range []*table.Table{nil, {}} {
		_, err := tab.Numbers("a")
		wantError(t, err, "the columns are none")
		if got, _ := grouped(t, tab, table.Query{}); got != "count\n" || tab.Len() != 0 || tab.Warnings() != nil || tab.WriteCSV(io.Discard) != nil {
			t.Errorf("an empty table groups as %q", got)
		}
	}
	for want, source := range map[string]table.Source{
		"reader is nil": table.Reader(nil, table.Options{}), "rows are nil": table.Rows(nil), "DB is nil": table.SQL{DB: (*sql.DB)(nil)},
		"directory": table.File(t.TempDir(), table.Options{}),
	} {
		_, err := source.Group(t.Context(), table.Query{})
		wantError(t, err, want)
	}
	_, err := table.New([]string{"a"}, [][]string{{"x", "y"}})
	wantError(t, err, "row 1 has 2 cells")
	_, err = table.FromStructs([]int{1})
	wantError(t, err, "must be a struct")
	_, err = table.FromStructs([]struct{ _ int }{})
	wantError(t, err, "no exported fields")
	_, err = table.FromStructs([]*struct{ A int }{nil})
	wantError(t, err, "row 1 is a nil pointer")
	_, err = (*table.Result)(nil).RollUp(1).Measure(table.Measure{})
	wantError(t, err, "unknown function")
}

func TestFromStructs(t *testing.T) {
	type place struct{ City string }
	type Secret struct{ PIN int }
	type order struct {
		*place
		Secret `table:"-"`
		Zip    string
		Price  float32 `table:"unit price"`
		Count  *int
		Month  time.Month
		When   time.Time
		Rating sql.NullFloat64
		Paid   bool
		note   string
	}
	three := 3
	tab, err := table.FromStructs([]order{
		{&place{"Oslo"}, Secret{1}, "1234", 1.234, &three, time.May, time.Date(2024, 5, 1, 0, 0, 0, 0, time.UTC), sql.NullFloat64{Float64: 4.5, Valid: true}, true, "x"},
		{Zip: "5678", Price: float32(math.NaN()), Month: time.June},
	})
	var out strings.Builder
	if err != nil || tab.WriteCSV(&out) != nil {
		t.Fatal(err)
	}
	wantText(t, out.String(), "City,Zip,unit price,Count,Month,When,Rating,Paid\nOslo,1234,1.234,3,May,2024-05-01,4.5,true\n,5678,,,June,,,false\n")
	wantText(t, fmt.Sprint(tab.Kind("Zip")), "text <nil>")

	extremes, err := table.FromStructs([]struct{ N float64 }{{1}, {math.Inf(1)}, {2.5e-20}})
	if err != nil {
		t.Fatal(err)
	}
	got, warnings := grouped(t, extremes, sumBy("n"), table.Measure{Func: table.Min, Column: "n"})
	wantText(t, got, "N\n2.5e-20\n")
	wantWarning(t, warnings, "row 2")
}
