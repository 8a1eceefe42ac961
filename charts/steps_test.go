package charts_test

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/internal/flat"
)

func ExampleStepsFrom() {
	type chart = charts.Chart[float64]
	steps := charts.StepsFrom("Bar", charts.Bar([]float64{1, 2, 4})).
		Then("Sort", chart.Sort).
		Then("Top(1)", func(c chart) chart { return c.Top(1) })
	// steps.Show() displays the three charts side by side.
	fmt.Println(steps.Last())
	// Output: NextTo(4, Other: 3)
}

// stripOf returns the bold texts of a strip with their places, its number of
// sectors, and its width.
func stripOf(t *testing.T, s charts.Steps[float64]) (captions []string, rows []float64, sectors int, width float64) {
	t.Helper()
	page, err := flat.Page(s.Diagram())
	if err != nil {
		t.Fatal(err)
	}
	for _, item := range page.Items {
		sectors += len(item.Sectors)
		if item.Text != nil && item.Text.Face.Bold {
			captions, rows = append(captions, item.Text.String), append(rows, item.Text.Y)
		}
	}
	return captions, slices.Compact(rows), sectors, page.Width
}

func TestStepsDrawEachChart(t *testing.T) {
	type chart = charts.Chart[float64]
	rose := charts.StepsFrom("bars", charts.Bar([]float64{1, 2, 4}).AutoColor()).Then("rose", chart.Circular)
	pie := rose.Then("pie", chart.Reorient)
	// Two branches of one chain must not share their ends.
	four, other := pie.Then("strip", chart.Cartesian), pie.Then("rose again", chart.Reorient)

	captions, rows, sectors, wide := stripOf(t, four)
	if !slices.Equal(captions, []string{"bars", "rose", "pie", "strip"}) || len(rows) != 1 || sectors != 6 {
		t.Errorf("got %q in %d rows, with %d sectors", captions, len(rows), sectors)
	}
	captions, rows, sectors, width := stripOf(t, other.Then(strings.Repeat("long\n", 500), chart.Sort))
	if len(captions) != 5 || captions[3] != "rose again" || !strings.HasSuffix(captions[4], "…") || len(rows) != 2 || sectors != 12 || width >= wide {
		t.Errorf("got %.60q in %d rows, with %d sectors, %g wide", captions, len(rows), sectors, width)
	}
	for _, size := range [][2]int{{1, 100_000}, {100_000, 1}, {500, 500}} {
		sized := pie.Then("size", func(c chart) chart { return c.Size(size[0], size[1]) })
		if _, _, _, width := stripOf(t, sized); math.Abs(width-wide) > 1 {
			t.Errorf("with a chart of %v the strip is %g wide, want %g", size, width, wide)
		}
	}
}

func TestStepsNameTheirFirstError(t *testing.T) {
	type chart = charts.Chart[float64]
	start, mine := charts.StepsFrom("bars", charts.Bar([]float64{5, -3})), errors.New("mine")
	failed := start.Then("fail", func(chart) chart { return charts.Fail[float64](mine) }).Then("sort", chart.Sort)
	for want, s := range map[string]charts.Steps[float64]{
		`step 2, "fail": mine`:               failed,
		`step 2, "nil": the function is nil`: start.Then("nil", nil),
		`step 3, "pie": `:                    start.Then("turn", chart.Reorient).Then("pie", chart.Circular),
		"StepsFrom":                          {},
	} {
		path := filepath.Join(t.TempDir(), "steps.svg")
		for _, err := range []error{s.Err(), s.Save(path), s.Show()} {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got the error %v, want one with %q", err, want)
			}
		}
		if _, err := os.Stat(path); err == nil {
			t.Errorf("%s: a file was written", want)
		}
	}
	if !errors.Is(failed.Err(), mine) || !errors.Is(failed.Last().Err(), mine) {
		t.Errorf("the cause is lost in %v", failed.Err())
	}
}

func TestStepsShowAsOnePicture(t *testing.T) {
	steps := charts.StepsFrom("<bars>", charts.Bar([]float64{1, math.NaN()})).Then("turned", charts.Chart[float64].Reorient)
	outputs := shownBy(t, steps.Show)
	if len(outputs) != 1 || strings.Count(outputs[0].HTML(), "<svg") != 1 || !strings.Contains(outputs[0].HTML(), "&lt;bars&gt;") {
		t.Fatalf("got %v", outputs)
	}
	warnings := steps.Warnings()
	if len(warnings) != 1 || !strings.HasPrefix(warnings[0], `step 1, "<bars>": `) || outputs[0].Text() != "Steps: <bars> → turned\nWarning: "+warnings[0]+"\n" {
		t.Errorf("got the warnings %q and the text %q", warnings, outputs[0].Text())
	}
}
