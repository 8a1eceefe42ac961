package charts_test

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/internal/boxtest"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/transform/choice"
)

func halved(m numberMark) numberMark { return m.WithValue(m.Value() / 2) }

func TestVariantsShareTheirScales(t *testing.T) {
	c := barsOf(2, 4).VaryMarks("Half", halved)
	boxtest.Want(t, c, 2, 4, "0-1/0-2 1-2/0-4  0-1/0-1 1-2/0-2")
	boxtest.Want(t, c.FillFrame(), 2, 4, "0-1/0-2 1-2/0-4  0-1/0-2 1-2/0-4")
	boxtest.Want(t, c.FillFrame().Sort(), 2, 4, "0-1/0-4 1-2/0-2  0-1/0-4 1-2/0-2")
	boxtest.Want(t, c.Ignore("Half"), 2, 4, "0-1/0-2 1-2/0-4")

	// A panel shares with the same panel of the other variants, not with its neighbour.
	boxtest.Want(t, barsOf(4).NextTo(barsOf(4000)).VaryMarks("Half", halved), 1, 2, "0-1/0-2 0-1/0-2  0-1/0-1 0-1/0-1")
	// The scale follows the value when it turns.
	boxtest.Want(t, charts.Choice("A", barsOf(4), barsOf(1).Reorient()), 4, 4, "0-4/0-4  0-1/0-4")

	points := charts.Choice("A", charts.Scatter([]float64{0, 1}, []float64{0, 4}), charts.Scatter([]float64{2, 4}, []float64{1, 2}))
	boxtest.Want(t, points, 4, 4, "0-0/0-0 1-1/4-4  2-2/1-1 4-4/2-2")
}

func TestEqualValuesAreDrawnEquallyLong(t *testing.T) {
	// The variants have different numbers of outlines, and captions of different lengths.
	c := barsOf(8).VaryMarks("Half", halved).BranchMarks("A rather long name for a second half", halved, choice.Decision{"Half": choice.Left})
	var heights []float64
	for _, p := range drawingOf(t, c).Places() {
		heights = append(heights, p.Bounds.Max.Y-p.Bounds.Min.Y)
	}
	if len(heights) != 3 || math.Abs(heights[0]-2*heights[1]) > 1 || math.Abs(heights[1]-heights[2]) > 1 {
		t.Errorf("8, 4 and 4 are %v pixels high", heights)
	}
}

func TestVariantsAreCaptioned(t *testing.T) {
	text := func(c numberChart) string { return strings.ReplaceAll(strings.Join(wordsOf(t, c), " "), "\u00a0", " ") }
	sizes := charts.OneOf("Size", []string{"S", "M", "<L>"}, barsOf(1), barsOf(2), barsOf(3))
	got := text(sizes.Branch("Sort", numberChart.Sort, choice.Decision{"Size": choice.Left}).Title("Shirts"))
	for _, want := range []string{"Size: S, Sort: off", "Size: S, Sort: on", "Size: M", "Size: <L>", "Shirts"} {
		if n := strings.Count(got, want); n != 1 {
			t.Errorf("%q stands %d times in %q", want, n, got)
		}
	}
	got = text(eitherBars(6))
	if strings.Contains(got, "…") || strings.Count(got, "d5: right") != 32 {
		t.Errorf("some of 64 captions are cut: %.300s", got)
	}
}

func TestVaryingRegionsAreOutlined(t *testing.T) {
	dashed := regexp.MustCompile(`<path[^>]* stroke="(#\w+)"[^>]* stroke-dasharray`)
	// outlines counts those of each colour, without the one in the legend.
	outlines := func(c numberChart) (counts []int) {
		byColor := map[string]int{}
		for _, m := range dashed.FindAllSubmatch(bytesOf(t, c, render.SVG), -1) {
			byColor[string(m[1])]++
		}
		for _, n := range byColor {
			counts = append(counts, n-1)
		}
		slices.Sort(counts)
		return counts
	}
	c := charts.VariationalBar([]choice.Number{choice.Either("A", 1, 2), choice.One(3), choice.Either("B", 4, 5), choice.Either("B", 6, 7)})
	for _, test := range []struct {
		chart numberChart
		want  []int
	}{
		{c, []int{4 * 1, 4 * 2}},
		{c.Circular().Reorient(), []int{4 * 1, 4 * 2}},
		{c.Ignore("B"), []int{2 * 1}},
		{c.Ignore("A", "B"), nil},
		{barsOf(1, 2).VaryMarks("A", halved).BranchMarks("B", halved, choice.Decision{"A": choice.Left}), []int{2, 3}},
	} {
		if got := outlines(test.chart); !slices.Equal(got, test.want) {
			t.Errorf("%v has %v outlines of each colour, want %v", test.chart, got, test.want)
		}
	}
}
