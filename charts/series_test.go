package charts_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/scale"
)

func march(day int) time.Time { return time.Date(2020, time.March, day, 0, 0, 0, 0, time.UTC) }

type rainfall struct {
	town string
	day  int
	mm   float64
}

var rainfalls = []rainfall{{"Ayr", 5, 0}, {"Wick", 1, 8}, {"Ayr", 1, 2}, {"Wick", 2, 4}}

func (r rainfall) where() string   { return r.town }
func (r rainfall) when() time.Time { return march(r.day) }
func (r rainfall) amount() float64 { return r.mm }

func ExampleLinesFrom() {
	type reading struct {
		City string
		Year int
		Rent float64
	}
	madeUp := []reading{{"North", 2020, 700}, {"South", 2020, 650}, {"North", 2021, 720}, {"South", 2021, 710}}
	lines := charts.LinesFrom(madeUp,
		func(r reading) int { return r.Year },
		func(r reading) float64 { return r.Rent },
		func(r reading) string { return r.City })
	for m := range lines.Marks() {
		fmt.Println(m)
	}
	// Output:
	// North: (2020, 700)
	// North: (2021, 720)
	// South: (2020, 650)
	// South: (2021, 710)
}

func ExampleTimeSeries() {
	day := func(d int) time.Time { return time.Date(2020, time.March, d, 0, 0, 0, 0, time.UTC) }
	for m := range charts.TimeSeries([]time.Time{day(9), day(2)}, []float64{3, 5}).Marks() {
		fmt.Println(m)
	}
	// Output:
	// (2020-03-02, 5)
	// (2020-03-09, 3)
}

func TestLinesFromSplitsSeriesAndOrdersTimes(t *testing.T) {
	lines := charts.LinesFrom(rainfalls, rainfall.when, rainfall.amount, rainfall.where)
	wantCorners(t, lines, spot(0, .25), spot(1, 0), spot(0, 1), spot(.25, .5))
	for i, b := range laidOut(t, lines) {
		if want := rainfalls[[]int{2, 0, 1, 3}[i]]; b.Mark.Data != want || b.Mark.Name() != want.town {
			t.Errorf("mark %d is %v of %v, want that of %v", i, b.Mark, b.Mark.Data, want)
		}
	}
	_, wick := lines.Unzip()
	wantCorners(t, wick, spot(0, 1), spot(1, 0))
}

func TestOnlyLinesOverTimeAreReordered(t *testing.T) {
	asGiven := []corners{spot(1, 0), spot(0, 1), spot(0, .25), spot(.25, .5)}
	wantCorners(t, charts.LinesFrom(rainfalls, func(r rainfall) int { return r.day }, rainfall.amount, nil), asGiven...)
	wantCorners(t, charts.ScatterFrom(rainfalls, rainfall.when, rainfall.amount, nil), asGiven...)
}

func TestScatterFromTakesCategoriesAndUnits(t *testing.T) {
	inMM := func(r rainfall) scale.Value { return scale.Num(r.mm).In("mm") }
	dots := charts.ScatterFrom(rainfalls, rainfall.where, inMM, nil)
	wantCorners(t, dots, spot(.25, 0), spot(.75, 1), spot(.25, .25), spot(.75, .5))
	wantRefusal(t, dots.ReferenceY(scale.Num(1).In("in"), "").Err(), "0 mm", "1 in")
}

func TestSeriesOfAreasStack(t *testing.T) {
	both := []rainfall{{"Ayr", 1, 1}, {"Ayr", 2, 2}, {"Wick", 1, 3}, {"Wick", 2, 6}}
	wantCorners(t, charts.LinesFrom(both, rainfall.when, rainfall.amount, rainfall.where).AsArea().Restack(),
		corners{0, 0, 0, .125}, corners{1, 1, 0, .25}, corners{0, 0, .125, .5}, corners{1, 1, .25, 1})
}

func TestSeriesRefuseBadInput(t *testing.T) {
	var none func(rainfall) float64
	wantRefusal(t, charts.LinesFrom(rainfalls, rainfall.when, none, nil).Err(), "lines", "nil")
	wantRefusal(t, charts.ScatterFrom(rainfalls, none, rainfall.amount, nil).Err(), "scatter", "nil")
	wantRefusal(t, charts.TimeSeries([]time.Time{march(1)}, nil).Err(), "1 times", "0 values")
	wantCorners(t, charts.LinesFrom(nil, rainfall.when, rainfall.amount, rainfall.where))
	wantCorners(t, charts.TimeSeries(nil, nil))
}
