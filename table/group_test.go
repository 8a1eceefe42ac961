package table_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/origami-charts/origami/table"
)

const orders = `region,item,day,amount
North,Tea,2024-01-15,10
South,Tea,2024-02-01,7
North,Cake,2024-02-20,1
North,Tea,2024-03-05,4
South,Cake,2024-03-09,
`

func TestMeasures(t *testing.T) {
	var measures []table.Measure
	for _, f := range []table.Func{table.Sum, table.Count, table.Mean, table.Min, table.Max} {
		measures = append(measures, table.Measure{Func: f, Column: "Amount"})
	}
	measures = append(measures, table.Measure{Func: table.Count})
	for _, source := range []table.Source{stream(orders), mustRead(t, orders)} {
		got, warnings := grouped(t, source, sumBy("amount", "region"), measures...)
		wantText(t, got, "region,sum of amount,count of amount,mean of amount,min of amount,max of amount,count\nNorth,15,3,5,1,10,3\nSouth,7,1,7,7,7,2\n")
		wantWarning(t, warnings, "no value in 1 row, first on line 6")
	}
}

func TestFilters(t *testing.T) {
	for conditions, want := range map[string]int{
		"region=North": 3, "Region != North": 2, "amount>4": 2, "amount>=4": 3, "amount<10": 3, "amount<=1": 1, "amount=10.0": 1, "amount=": 1, "amount!=": 4,
		"day<2024-02-20": 2, "day==1 Feb 2024": 1, "item>D": 3, "region=North&item=Tea&amount<5": 1,
	} {
		var q table.Query
		for s := range strings.SplitSeq(conditions, "&") {
			f, err := table.ParseFilter(s)
			if err != nil {
				t.Fatal(err)
			}
			q.Where = append(q.Where, f)
		}
		got, _ := grouped(t, stream(orders), q)
		kept, err := mustRead(t, orders).Where(q.Where...)
		if got != fmt.Sprintf("count\n%d\n", want) || err != nil || kept.Len() != want {
			t.Errorf("%s: streamed %q, kept %d, %v; want %d", conditions, got, kept.Len(), err, want)
		}
	}
	got, _ := grouped(t, stream("n\n007\n7\n7,0\n8\n"), table.Query{Where: []table.Filter{{Column: "n", Value: "7", Or: []string{"9"}}}})
	wantText(t, got, "count\n2\n")
	got, warnings := grouped(t, stream(orders), table.Query{Where: []table.Filter{{Column: "region", Value: "north"}}})
	wantText(t, got, "count\n")
	wantWarning(t, warnings, `"North", "South"`)
}

// FuzzParseFilter checks that a condition reads back from its parts, and that
// no row passes both = and != with the same value.
func FuzzParseFilter(f *testing.F) {
	for _, s := range []string{"region=North", " amount >= 4", "day==2024-02-01", "item!=", "a<b>c", "amount=1e1"} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, s string) {
		filter, err := table.ParseFilter(s)
		if err != nil {
			return
		}
		if again, err := table.ParseFilter(filter.Column + " " + string(filter.Op) + " " + filter.Value); err != nil || !reflect.DeepEqual(again, filter) {
			t.Fatalf("%+v reads back as %+v, %v", filter, again, err)
		}
		equal, unequal := filter, filter
		equal.Op, unequal.Op = table.Equal, table.NotEqual
		if r, err := stream(orders).Group(t.Context(), table.Query{Where: []table.Filter{equal, unequal}}); err == nil && len(r.Groups) > 0 {
			t.Fatalf("%d rows pass both", r.Groups[0].Rows)
		}
	})
}

func TestADateFilterJudgesRepeatsAlike(t *testing.T) {
	file := "d\n" + strings.Repeat("31.01.2024\n01.02.2024\n2024-02-01 09:30:00\n2024-01-31T23:59:59\nNA\n", 3)
	got, _ := grouped(t, stream(file), table.Query{Where: []table.Filter{{Column: "d", Op: table.GreaterOrEqual, Value: "2024-02-01"}}})
	wantText(t, got, "count\n6\n")
}

func TestQueryErrors(t *testing.T) {
	where := func(op table.Op, column, value string) table.Query {
		return table.Query{Where: []table.Filter{{Column: column, Op: op, Value: value}}}
	}
	for _, c := range []struct {
		file string
		q    table.Query
		want string
	}{
		{orders, sumBy("amount", "town"), `no column "town"; the columns are "region", "item", "day", "amount"`},
		{`[{"a":1}]`, sumBy("b"), `no column "b"; the columns are "a"`},
		{"ab,AB\nx,y\n", sumBy("Ab"), "fits both"},
		{"a,n\n\"x\ny\",1\n\nz,12x\n", sumBy("n"), `line 5, column "n": "12x" is not a number`},
		{"{\"n\":1}\n\n{\"n\":\"x\"}\n", sumBy("n"), `line 3, column "n"`},
		{`[{"n":1},{"n":"x"}]`, sumBy("n"), `row 2, column "n"`},
		{"a;n\nx;5\ny;1,234\n", sumBy("n"), "--decimal"},
		{"d,n\n01/02/2024,1\n", sumBy("n", "d"), "--date-order"},
		{"n\n1e308\n1e308\n", sumBy("n"), "too large"},
		{orders, where("~", "item", "T"), "unknown comparison"},
		{orders, where(table.Less, "item", "5"), `line 2, column "item"`},
		{orders, where(table.Less, "day", "2025"), "whole date"},
		{orders, where(table.Less, "day", "01/02/2024"), "year first"},
		{orders, where(table.Less, "amount", "1,234"), "decimal point"},
		{"a;n\nx;1,234\n", where(table.Equal, "n", "1234"), "--decimal"},
	} {
		_, err := stream(c.file).Group(t.Context(), c.q)
		wantError(t, err, c.want)
	}
}

func TestCluesAndKeysBeyondTheSample(t *testing.T) {
	got, _ := grouped(t, stream("a;n\n"+strings.Repeat("x;1.001\n", 3000)+"y;0,5\nx;2.000\n"), sumBy("n", "a"))
	wantText(t, got, "a,n\nx,3005000\ny,0.5\n")
	got, _ = grouped(t, stream(strings.Repeat("{\"a\":1}\n", 3000)+`{"a":2,"late":"x"}`), sumBy("a", "late"))
	wantText(t, got, "late,a\n,3000\nx,2\n")
}

func TestKeys(t *testing.T) {
	got, _ := grouped(t, stream("a,b,d\nab,c,2024-01-31\na,bc,2024-01-31\na,bc,31/01/2024\n"), table.Query{By: []string{"a", "b", "d"}})
	wantText(t, got, "a,b,d,count\nab,c,2024-01-31,1\na,bc,2024-01-31,2\n")
	got, _ = grouped(t, stream("s,rate\n1.1,5%\n1.10,5%\n"), table.Query{By: []string{"s", "rate"}})
	wantText(t, got, "s,rate,count\n1.1,5%,1\n1.10,5%,1\n")
	_, warnings := grouped(t, stream("a\nNorth\nnorth.\n"), table.Query{By: []string{"a"}})
	wantWarning(t, warnings, `both "North" and "north."`)
	_, warnings = grouped(t, stream("d\n2024-01-31\n31 Jan 2024\nsoon\n"), table.Query{By: []string{"d"}})
	wantWarning(t, warnings, `line 4, column "d": "soon" is not a time`)
}

func TestSumsHaveNoBinaryNoise(t *testing.T) {
	for cells, want := range map[string]string{"0.1\n0.2": "0.3", "100.10\n-100": "0.1", "1e16\n1\n-1e16": "1"} {
		got, _ := grouped(t, stream("n\n"+cells), sumBy("n"))
		wantText(t, got, "n\n"+want+"\n")
	}
}

func TestTotalRows(t *testing.T) {
	for rows, want := range map[string]string{
		"x,1\ny,2\nTOTAL:,3":         `line 4 ("TOTAL:")`,
		"x,1\nNorth total,1\ny,2":    "line 3",
		"x,1\nGesamt,1":              "line 3",
		"x,10\ny,25\nz,7\nWorld,42":  "line 5",
		"World,42\nx,10\ny,25\nz,7":  "line 2",
		"x,1\ny,2\nz,3":              "",
		"TotalEnergies,5\nSummer,70": "",
	} {
		_, warnings := grouped(t, stream("a,n\n"+rows), sumBy("n", "a"))
		wantWarning(t, warnings, want)
		wantWarning(t, mustRead(t, "a,n\n"+rows).Warnings(), want)
	}
	q := sumBy("n", "a")
	q.Where = []table.Filter{{Column: "a", Op: table.NotEqual, Value: "Total"}}
	_, warnings := grouped(t, mustRead(t, "a,n\nx,1\nTotal,1\n"), q)
	wantWarning(t, warnings, "")
}

// Whole cents give the expected values exactly.
func TestEveryLevelMatchesIntegerArithmetic(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	type cents struct{ sum, count, min, max int }
	want := map[string]cents{}
	var file strings.Builder
	file.WriteString("a;b;c;n\n")
	for range 5000 {
		keys := []string{fmt.Sprint("a", random.IntN(3)), fmt.Sprint("b", random.IntN(5)), fmt.Sprint("c", random.IntN(40))}
		n := random.IntN(2_000_000) - 500_000
		fmt.Fprintf(&file, "%s;%s\n", strings.Join(keys, ";"), strings.Replace(fmt.Sprintf("%.2f", float64(n)/100), ".", ",", 1))
		for depth := range 4 {
			c, ok := want[fmt.Sprint(keys[:depth])]
			if !ok {
				c.min, c.max = math.MaxInt, math.MinInt
			}
			want[fmt.Sprint(keys[:depth])] = cents{c.sum + n, c.count + 1, min(c.min, n), max(c.max, n)}
		}
	}
	by := []string{"a", "b", "c"}
	leaves, err := stream(file.String()).Group(t.Context(), sumBy("n", by...))
	if err != nil {
		t.Fatal(err)
	}
	tab, seen := mustRead(t, file.String()), 0
	for depth := range 4 {
		level := leaves.RollUp(depth)
		direct, err := tab.Group(t.Context(), sumBy("n", by[:depth]...))
		if err != nil || fmt.Sprint(direct.Groups) != fmt.Sprint(level.Groups) {
			t.Fatalf("depth %d: a query and a rollup differ, %v", depth, err)
		}
		for _, g := range level.Groups {
			c := want[fmt.Sprint(g.Keys)]
			if stats := (table.Stats{Sum: float64(c.sum) / 100, Count: c.count, Min: float64(c.min) / 100, Max: float64(c.max) / 100}); g.Values[0] != stats {
				t.Fatalf("%v: got %+v, want %+v", g.Keys, g.Values[0], stats)
			}
			seen++
		}
	}
	if seen != len(want) {
		t.Errorf("got %d groups, want %d", seen, len(want))
	}
}

func TestMerge(t *testing.T) {
	a, b := table.Stats{Sum: 9, Count: 2, Min: 4, Max: 5}, table.Stats{Sum: 3, Count: 1, Min: 3, Max: 3}
	if got, want := (table.Stats{}).Merge(a).Merge(b).Merge(table.Stats{}), (table.Stats{Sum: 12, Count: 3, Min: 3, Max: 5}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestRowsAllocateNothing(t *testing.T) {
	allocations := func(rows int) float64 {
		file := "a,n\n" + strings.Repeat("x,1.5\n\"y\",\"$2,000.25\"\n", rows/2)
		return testing.AllocsPerRun(1, func() { grouped(t, stream(file), sumBy("n", "a")) })
	}
	if few, many := allocations(20_000), allocations(200_000); many > few+1000 {
		t.Errorf("20,000 rows take %v allocations, and 200,000 take %v", few, many)
	}
}

func TestProgressAndCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var last table.Progress
	o := table.Options{Progress: func(p table.Progress) { last = p; cancel() }}
	_, err := table.Reader(io.MultiReader(strings.NewReader("n\n"), endless("1\n")), o).Group(ctx, sumBy("n"))
	if !errors.Is(err, context.Canceled) || last.Rows == 0 || last.Bytes < int64(2*last.Rows) {
		t.Errorf("got %v after %+v", err, last)
	}
}

func TestAReaderAnswersOnce(t *testing.T) {
	s := stream(orders)
	grouped(t, s, table.Query{})
	_, err := s.Group(t.Context(), table.Query{})
	wantError(t, err, "table.Read")
}
