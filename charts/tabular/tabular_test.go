package tabular_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/tabular"
	"github.com/origami-charts/origami/layout"
	"github.com/origami-charts/origami/table"
)

// East sells no tea, and comes between two regions that do.
const sales = "Region,Item,Amount,Cost\nNorth,Tea,1,1\nEast,Cake,4,1\nSouth,Tea,2,1\nNorth,Tea,3,1\nNorth,Cake,4,1\n"

func group(t *testing.T, file string, values []string, by ...string) *table.Result {
	t.Helper()
	r, err := table.Reader(strings.NewReader(file), table.Options{}).Group(t.Context(), table.Query{By: by, Values: values})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func wantBoxes(t *testing.T, c charts.Chart[table.Group], describe func(layout.Box[table.Group]) string, want ...string) {
	t.Helper()
	boxes, err := c.Layout()
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, b := range boxes {
		got = append(got, describe(b))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// extent gives x in sixths and y in eighths.
func extent(b layout.Box[table.Group]) string {
	return fmt.Sprintf("%s/%s %.3g-%.3g %.3g-%.3g", b.Mark.Data.Keys[0], b.Mark.Name(), 6*b.X0, 6*b.X1, 8*b.Y0, 8*b.Y1)
}

var amount = []string{"amount"}

func TestOneKey(t *testing.T) {
	r := group(t, sales, amount, "region")
	wantBoxes(t, tabular.Bars(r), extent, "North/ 0-2 0-8", "East/ 2-4 0-4", "South/ 4-6 0-2")
	value := func(b layout.Box[table.Group]) string { return fmt.Sprint(b.Mark.Label(), " ", b.Mark.Value()) }
	wantBoxes(t, tabular.Bars(r, table.Measure{Func: table.Count}), value, "North 3", "East 1", "South 1")
	wantBoxes(t, tabular.Bars(r, table.Measure{Func: table.Min, Column: "amount"}).Sort(), value, "East 4", "South 2", "North 1")
}

func TestSumsStackAndKeepTheOrderOfThePlaces(t *testing.T) {
	wantBoxes(t, tabular.Bars(group(t, sales, amount, "region", "item")), extent,
		"North/Tea 0-2 0-4", "North/Cake 0-2 4-8", "East/Cake 2-4 0-4", "South/Tea 4-6 0-2")
}

func TestMeansStandSideBySide(t *testing.T) {
	c := tabular.Bars(group(t, sales, amount, "region", "item"), table.Measure{Func: table.Mean, Column: "amount"})
	wantBoxes(t, c, extent, "North/Tea 0-1 0-4", "North/Cake 1-2 0-8", "East/Cake 3-4 0-8", "South/Tea 4-5 0-4")
}

func TestSeveralMeasuresAreSeries(t *testing.T) {
	wantBoxes(t, tabular.Bars(group(t, sales, []string{"amount", "cost"}, "region")), extent,
		"North/Amount 0-1 0-8", "North/Cost 1-2 0-3", "East/Amount 2-3 0-4", "East/Cost 3-4 0-1", "South/Amount 4-5 0-2", "South/Cost 5-6 0-1")
}

func TestEachOfManySeriesKeepsItsSlot(t *testing.T) {
	const n = 7
	file := "place,series,v\n"
	var want []string
	for i := range n {
		file += fmt.Sprintf("p%d,s%d,1\n", i, i)
		want = append(want, fmt.Sprint("s", i, " ", i*n+i))
	}
	c := tabular.Bars(group(t, file, []string{"v"}, "place", "series"), table.Measure{Func: table.Max, Column: "v"})
	wantBoxes(t, c, func(b layout.Box[table.Group]) string { return fmt.Sprint(b.Mark.Name(), " ", math.Round(b.X0*n*n)) }, want...)
}

func TestOrderOfKeys(t *testing.T) {
	for keys, want := range map[string]string{
		"b a c":                   "b a c",
		"10 9 NA -1.5":            "-1.5 9 10 (blank)",
		"1/31/2024 12/1/2023":     "2023-12-01 2024-01-31",
		"2024-02 2023-11":         "2023-11 2024-02",
		"010 007":                 "010 007",
		"Inf 2 1":                 "Inf 2 1",
		"2024-01-01T09:00 NA 1 0": "2024-01-01T09:00 NA 1 0",
	} {
		c := tabular.Bars(group(t, "k\n"+strings.ReplaceAll(keys, " ", "\n"), nil, "k"))
		wantBoxes(t, c, func(b layout.Box[table.Group]) string { return b.Mark.Label() }, strings.Fields(want)...)
	}
}

func TestLinesLieOnAContinuousAxis(t *testing.T) {
	place := func(b layout.Box[table.Group]) string {
		return fmt.Sprintf("%s %.3g %v", b.Mark.Name(), b.X0, b.Mark.Value())
	}
	for _, file := range []string{
		"x,s,v\n4,a,1\n0,a,2\n1,b,3\n",
		"x,s,v\n2024-03-02,a,1\n2024-02-27,a,2\n2024-02-28,b,3\n",
	} {
		wantBoxes(t, tabular.Lines(group(t, file, []string{"v"}, "x", "s")), place, "a 0 2", "a 1 1", "b 0.25 3")
	}
	wantBoxes(t, tabular.Lines(group(t, sales, amount, "region", "item")), place, "Tea 0.167 4", "Tea 0.833 2", "Cake 0.167 4", "Cake 0.5 4")
}

func TestAChartKeepsNothingOfItsResult(t *testing.T) {
	r := group(t, sales, amount, "item")
	c := tabular.Bars(r)
	r.Groups[0].Keys[0] = "changed"
	wantBoxes(t, c, func(b layout.Box[table.Group]) string { return b.Mark.Data.Keys[0] }, "Tea", "Cake")
}

func TestNoGroupsMakeAnEmptyChart(t *testing.T) {
	for _, by := range [][]string{{"a"}, {"a", "b"}} {
		r := group(t, "a,b\n", nil, by...)
		wantBoxes(t, tabular.Bars(r), extent)
		wantBoxes(t, tabular.Lines(r), extent)
	}
}

func TestErrors(t *testing.T) {
	wide := &table.Result{By: []string{"a", "b"}}
	for i := range 1500 {
		wide.Groups = append(wide.Groups, table.Group{Keys: []string{fmt.Sprint(i), fmt.Sprint(i)}})
	}
	for want, c := range map[string]charts.Chart[table.Group]{
		"is nil":           tabular.Lines(nil),
		"no key":           tabular.Bars(&table.Result{}),
		"RollUp(2)":        tabular.Bars(group(t, sales, nil, "region", "item", "cost")),
		"not both":         tabular.Bars(group(t, sales, []string{"amount", "cost"}, "region", "item")),
		"unknown function": tabular.Bars(group(t, sales, nil, "region"), table.Measure{}),
		`no column "cost"`: tabular.Bars(group(t, sales, amount, "region"), table.Measure{Func: table.Sum, Column: "cost"}),
		"one for each":     tabular.Bars(&table.Result{By: []string{"a"}, Groups: []table.Group{{}}}),
		"limit":            tabular.Bars(wide),
	} {
		if err := c.Err(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want one with %q", err, want)
		}
	}
}
