package charts_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
)

func ExampleHistogram() {
	for m := range charts.Histogram([]float64{1.5, 2, 2.5, 7, 10}, 0, 5, 10).Marks() {
		fmt.Printf("%+v\n", m.Data)
	}
	// Output:
	// {From:0 To:5 Count:3}
	// {From:5 To:10 Count:2}
}

func ExampleBinEdges() {
	fmt.Println(charts.BinEdges([]float64{0.12, 0.3, 0.47}, 4))
	// Output: [0.1 0.2 0.3 0.4 0.5]
}

type weighedPenguin struct {
	species string
	grams   float64
}

func weighedPenguins(t *testing.T) []weighedPenguin {
	t.Helper()
	tab, err := table.Read(strings.NewReader(testdata.Penguins), table.Options{})
	if err != nil {
		t.Fatal(err)
	}
	species, _ := tab.Texts("Species")
	grams, _ := tab.Numbers("Body Mass (g)")
	birds := make([]weighedPenguin, tab.Len())
	for i := range birds {
		birds[i] = weighedPenguin{species[i], grams[i]}
	}
	return birds
}

func wantBins(t *testing.T, c charts.Chart[charts.Bin], from, width float64, counts ...int) {
	t.Helper()
	var got, want []charts.Bin
	for _, b := range laidOut(t, c) {
		got = append(got, b.Mark.Data)
	}
	for i, n := range counts {
		want = append(want, charts.Bin{From: from + float64(i)*width, To: from + float64(i+1)*width, Count: n})
	}
	if !slices.Equal(got, want) {
		t.Errorf("the bins are %v, want %v", got, want)
	}
}

// Python's statistics module gives 9.4 bins by Sturges and 10.5 by Freedman and
// Diaconis for these 342 masses. 3,600 g in 11 bins is nearest to steps of 500.
// The counts are from its collections.Counter.
func TestHistogramOfPenguins(t *testing.T) {
	var grams []float64
	for _, p := range weighedPenguins(t) {
		grams = append(grams, p.grams)
	}
	if got := charts.Histogram(grams).Warnings(); len(got) != 1 || !strings.Contains(got[0], "2 of 344") {
		t.Errorf("the warnings are %q, want the two birds that were not weighed", got)
	}
	wantBins(t, charts.Histogram(grams), 2500, 500, 9, 62, 94, 59, 51, 34, 29, 4)
	wantBins(t, charts.Histogram(grams, charts.BinEdges(grams, 20)...), 2600, 200,
		1, 8, 14, 27, 40, 39, 36, 23, 22, 20, 28, 17, 14, 14, 17, 11, 7, 3, 1)
}

func TestWholeNumbersGetFairBins(t *testing.T) {
	wantBins(t, charts.Histogram([]float64{1, 2, 2, 3, 4, 5, 5, 5}), .5, 1, 1, 2, 1, 1, 3)
	wantBins(t, charts.Histogram([]float64{7, 7}), 6.5, 1, 2)
	upTo20 := make([]float64, 21)
	for i := range upTo20 {
		upTo20[i] = float64(i)
	}
	wantBins(t, charts.Histogram(upTo20), 0, 5, 5, 5, 5, 5, 1)
}

func TestValuesOnDecimalEdgesGoUp(t *testing.T) {
	tenths := []float64{0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75}
	var counts []int
	for m := range charts.Histogram(tenths, charts.BinEdges(tenths, 7)...).Marks() {
		counts = append(counts, m.Data.Count)
	}
	if want := []int{1, 1, 1, 1, 1, 1, 2}; !slices.Equal(counts, want) {
		t.Errorf("the counts are %v, want %v", counts, want)
	}
}

func TestUnevenBinsShowCountsByArea(t *testing.T) {
	wantCorners(t, charts.Histogram([]float64{0, 0.5, 1, 2, 4}, 0, 1, 4), corners{0, .25, 0, 1}, corners{.25, 1, 0, .5})
}

func TestHistogramsStack(t *testing.T) {
	a, b := charts.Histogram([]float64{0, 1, 1}, 0, 1, 2), charts.Histogram([]float64{0, 0, 0}, 0, 1, 2)
	wantCorners(t, a.Stacked(b), corners{0, .5, 0, .25}, corners{.5, 1, 0, .5}, corners{0, .5, .25, 1}, corners{.5, 1, .5, .5})
}

func TestHistogramCountsEveryValueOnce(t *testing.T) {
	check := func(t interface{ Fatalf(string, ...any) }, values []float64) {
		boxes, err := charts.Histogram(values).Layout()
		if err != nil || len(boxes) > 200 {
			t.Fatalf("%v: %d bins, and the error %v", values, len(boxes), err)
		}
		total := 0
		for i, b := range boxes {
			bin, count := b.Mark.Data, 0
			for _, v := range values {
				if bin.From <= v && (v < bin.To || v == bin.To && i == len(boxes)-1) {
					count++
				}
			}
			if total += count; count != bin.Count || bin.From >= bin.To {
				t.Fatalf("%v: the bin %v holds %d", values, bin, count)
			}
		}
		if total != len(values) {
			t.Fatalf("%v: the bins hold %d", values, total)
		}
	}
	const most, least = math.MaxFloat64, math.SmallestNonzeroFloat64
	for _, values := range [][]float64{
		nil, {0}, {0.5}, {most}, {-most}, {-most, most}, {least, 2 * least}, {99.99999999999996, 100},
		{1e15, 1e15 + 1}, {1, 1.1, 1.2, 1.3, 1.4, 1e12},
	} {
		check(t, values)
	}
	rapid.Check(t, func(t *rapid.T) { check(t, rapid.SliceOf(rapid.Float64()).Draw(t, "values")) })
}

func TestHistogramRefusesBadEdges(t *testing.T) {
	values := []float64{1, math.NaN(), 12}
	wantRefusal(t, charts.Histogram(values, 20).Err(), "only edge", "BinEdges(values, 20)")
	wantRefusal(t, charts.Histogram(values, 0, 20, 20).Err(), "edge 3 of 3", "rise")
	wantRefusal(t, charts.Histogram(values, 0, math.Inf(1)).Err(), "edge 2 of 2", "finite")
	wantRefusal(t, charts.Histogram(values, 0, 10).Err(), "1 to 12", "0 to 10")
}
