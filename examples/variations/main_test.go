package main

import (
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/examples/internal/exampletest"
	"github.com/origami-charts/origami/transform/choice"
)

func TestRun(t *testing.T) {
	out := exampletest.Run(t, run, map[string][]string{
		"variations-regions": {"North:\u00a0total", "West:\u00a0detail", "Lakes"},
		"variations-detail":  {"Totals", "All details", "Isles"},
		"variations-overlay": {"Cautious", "Bold"},
		"variations-steps":   {"Pie", "Reoriented"},
		"variations-months":  {"41 mm", "66 mm"},
		"variations-history": {"Sqrt:\u00a0on", "Recip:\u00a0on"},
		"variations-pies":    {"Revenue this year", "Orders"},
		"variations-sensors": {"roof", "garden"},
		"variations-average": {"Higher reading", "Mean", "Lower reading"},
	})
	for file, want := range map[string]int{"variations-regions.html": 8, "variations-months.html": 4} {
		page, err := os.ReadFile(out.Path(file))
		if got := strings.Count(string(page), "<figure "); err != nil || got != want {
			t.Errorf("%s has %d variants, want %d; error: %v", file, got, want, err)
		}
	}
}

func TestEveryLevelOfDetailAddsUp(t *testing.T) {
	for d, variant := range regions().Variants() {
		sum := 0.0
		for m := range variant.Marks() {
			sum += m.Value()
		}
		if sum != 100 {
			t.Errorf("at %v the slices add up to %v", d, sum)
		}
	}
}

func TestHistory(t *testing.T) {
	exampletest.Values(t, history().Ignore("Sqrt", "Recip"), 4, 0.25, 9, 1, 0.5)
	exampletest.Values(t, history().Select(choice.Decision{"Sqrt": choice.Right}), 2, 0.5, 3, 1, math.Sqrt2/2)
	exampletest.Values(t, history().Select(choice.Decision{"Sqrt": choice.Left, "Recip": choice.Right}), 0.25, 4, 1.0/9, 1, 2)
}

func TestOnlyFourBarsBecomePies(t *testing.T) {
	boxes, err := fourBarsAsPies(dashboard()).Layout()
	if err != nil || len(boxes) != 16 {
		t.Fatalf("got %d boxes and %v", len(boxes), err)
	}
	for _, b := range boxes {
		if quarter := strings.HasPrefix(b.Mark.Label(), "Q"); b.Polar != quarter {
			t.Errorf("%v: polar is %t", b.Mark, b.Polar)
		}
	}
}

func TestSensors(t *testing.T) {
	higher, means, lower := []float64{12, 20, 19, 22, 23, 16}, []float64{12, 17, 19, 22, 19, 16}, []float64{12, 14, 19, 22, 15, 16}
	exampletest.Values(t, flattened(sensors(), mean), means...)
	exampletest.Values(t, spread(sensors()), slices.Concat(higher, means, lower)...)
}
