package charts_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
)

func ExampleBoxPlot() {
	values := []float64{1, 2, 3, 4, 5, 6, 7, 8, 30}
	for m := range charts.BoxPlot(values, func(v float64) float64 { return v }, nil).Marks() {
		fmt.Printf("%+v\n", m.Data)
		break
	}
	// Output: {Group: Count:9 Q1:3 Median:5 Q3:7 Low:1 High:8}
}

func massBySpecies(birds []weighedPenguin) charts.Chart[charts.Summary] {
	return charts.BoxPlot(birds, func(p weighedPenguin) float64 { return p.grams }, func(p weighedPenguin) string { return p.species })
}

// The numbers are from Python's statistics.quantiles(method="inclusive").
func TestBoxPlotOfPenguins(t *testing.T) {
	plot := massBySpecies(weighedPenguins(t))
	if got := plot.Warnings(); len(got) != 1 || !strings.Contains(got[0], "2 of 344") {
		t.Errorf("the warnings are %q, want the two birds that were not weighed", got)
	}
	var summaries []charts.Summary
	var outliers []float64
	for _, b := range laidOut(t, plot) {
		s, v := b.Mark.Data, b.Mark.Value()
		if summaries = append(summaries, s); v < s.Low || v > s.High {
			outliers = append(outliers, v)
		}
	}
	want := []charts.Summary{
		{Group: "Adelie", Count: 151, Q1: 3350, Median: 3700, Q3: 4000, Low: 2850, High: 4775},
		{Group: "Chinstrap", Count: 68, Q1: 3487.5, Median: 3700, Q3: 3950, Low: 2900, High: 4550},
		{Group: "Gentoo", Count: 123, Q1: 4700, Median: 5000, Q3: 5500, Low: 3950, High: 6300},
	}
	if got := slices.Compact(summaries); !slices.Equal(got, want) || !slices.Equal(outliers, []float64{2700, 4800}) {
		t.Errorf("got %v with the outliers %v, want %v with 2700 and 4800", got, outliers, want)
	}
}

func TestBoxAndWhiskersStandAtTheSummary(t *testing.T) {
	// The quartiles are 2 and 4, so the whiskers reach no further than 7.
	birds := []weighedPenguin{{"a", 0}, {"a", 2}, {"a", 3}, {"a", 4}, {"a", 10}}
	wantCorners(t, massBySpecies(birds), corners{.25, .75, .2, .4},
		spot(.5, 0), spot(.5, .2), spot(.5, .4), spot(.5, .4), spot(.25, .3), spot(.75, .3), spot(.5, 1))
}

func TestBoxPlotOfLittleData(t *testing.T) {
	boxes := laidOut(t, massBySpecies([]weighedPenguin{{"none", math.NaN()}, {"one", 5}}))
	if !boxes[0].Missing || boxes[0].Mark.Data.Count != 0 {
		t.Errorf("the group without values is %+v, want it missing", boxes[0])
	}
	if b := boxes[1]; b.X0 != .625 || b.Y0 != .5 || b.Y1 != .5 {
		t.Errorf("the box of one value is %+v, want it level in the second slot", b)
	}
	wantCorners(t, massBySpecies(nil))
	wantRefusal(t, charts.BoxPlot([]int{1}, nil, nil).Err(), "box plot", "nil")
}
