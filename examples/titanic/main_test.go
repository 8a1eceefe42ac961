package main

import (
	"math"
	"os"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/charttest"
	"github.com/origami-charts/origami/examples/internal/exampletest"
)

func TestPictures(t *testing.T) {
	out := exampletest.Run(t, run, map[string][]string{
		"titanic-fold":      {"1st", "Crew"},
		"titanic-bars":      {"325", "285", "706", "885", credit},
		"titanic-rose":      {"1st", "Crew"},
		"titanic-pie":       {"Crew", "40"},
		"titanic-survival":  {"Survived", "Died", "Grouped", "Stacked"},
		"titanic-drill":     {"3rd", "Male", "Child", "462"},
		"titanic-drill-all": {"Crew", "Female", "Adult", "862"},
		"titanic-sunburst":  {"Crew", "Male", "Adult"},
	})
	if page, err := os.ReadFile(out.Path("report.html")); !strings.Contains(string(page), "Crew") {
		t.Errorf("report.html does not name the crew; %v", err)
	}
}

func TestCounts(t *testing.T) {
	classes, err := readClasses()
	if err != nil {
		t.Fatal(err)
	}
	bars := barsOf(classes, aboard)
	exampletest.Values(t, bars, 325, 285, 706, 885)
	exampletest.Values(t, survival(classes), 203, 122, 118, 167, 178, 528, 212, 673, 203, 122, 118, 167, 178, 528, 212, 673)
	exampletest.Values(t, drillThird(bars), 325, 285, 48, 462, 196, 885)
	exampletest.Values(t, drillAll(bars), 5, 175, 1, 144, 11, 168, 13, 93, 48, 462, 31, 165, 0, 862, 0, 23)
	exampletest.Values(t, drillAll(bars).RollUp().RollUp(), 325, 285, 706, 885)

	for name, c := range map[string]charts.Chart[group]{"pie": bars.Circular().Reorient(), "sunburst": sunburst(classes)} {
		boxes, err := c.Layout()
		if err != nil {
			t.Fatal(err)
		}
		crew := boxes[len(boxes)-1]
		if turn := crew.X1 - crew.X0; !crew.Polar || math.Abs(turn-885.0/2201) > 1e-12 {
			t.Errorf("%v has %v of a turn of the %s, want 885/2201", crew.Mark, turn, name)
		}
	}
}

func TestGoldens(t *testing.T) {
	classes, err := readClasses()
	if err != nil {
		t.Fatal(err)
	}
	bars := barsOf(classes, aboard).AutoColor()
	for name, c := range map[string]charts.Chart[group]{
		"bars": bars, "rose": bars.Circular(), "pie": bars.Circular().Reorient(),
		"survival": survival(classes), "drill": drillAll(bars), "sunburst": sunburst(classes),
	} {
		charttest.Match(t, "testdata/"+name+".golden", c)
	}
}
