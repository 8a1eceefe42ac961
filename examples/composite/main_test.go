package main

import (
	"math"
	"slices"
	"testing"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/examples/internal/exampletest"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/testdata"
)

// The expected numbers were worked out from the files with Python's csv and
// statistics modules.

func TestPictures(t *testing.T) {
	exampletest.Run(t, run, map[string][]string{
		"composite-axis":    {"Gentoo", "Body mass in g"},
		"composite-links":   {"Rises", "Falls", "Norway"},
		"composite-flowers": {"Displacement", "Europe and Japan"},
		"composite-pies":    {"Models", "Japan", "1982"},
	})
}

func TestTheHistogramCountsAlongThePrincipalAxis(t *testing.T) {
	birds := lo.Must(measured(lo.Must(read(testdata.Penguins))))
	pc := componentsOf(birds)
	// Of two standardised measures, the first component's variance is 1 plus their correlation.
	if variance := math.Pow(spreadOf(birds, pc.first).deviation, 2); math.Abs(variance-1.8712017673) > 1e-9 {
		t.Errorf("the variance is %v", variance)
	}
	counted := 0
	for m := range histogram(birds, pc).Marks() {
		counted += m.Data.Count
	}
	if counted != 342 {
		t.Errorf("the histogram counts %d birds, want 342", counted)
	}
}

func TestCarryLandsOnBothPoints(t *testing.T) {
	a, b := diagram.Pt(1, 1), diagram.Pt(3, 1)
	got := carry(diagram.Line(a, b), a, b, diagram.Pt(10, 20), diagram.Pt(13, 24)).Bounds()
	if !(math.Hypot(got.Min.X-10, got.Min.Y-20)+math.Hypot(got.Max.X-13, got.Max.Y-24) < 1e-9) {
		t.Errorf("the line spans %v", got)
	}
}

func TestBothRankingsHaveTheSameCountries(t *testing.T) {
	low, high := rankings(lo.Must(read(testdata.RR)))
	left, right := countries(low), countries(high)
	if len(left) != 17 || !lo.ElementsMatch(left, right) || left[0] != "Japan" || right[0] != "Norway" {
		t.Errorf("the rankings are %q and %q", left, right)
	}
}

func TestGlyphsStandAtTheMeans(t *testing.T) {
	cars := lo.Must(read(testdata.Cars))
	years := lo.Must(cars.Times("Year"))
	ends := piePlot(cars).Filter(func(m mark.Mark[plot.Record]) bool {
		return slices.Contains([]int{1970, 1982}, years[m.Data.Index].Year())
	})
	exampletest.Values(t, ends, 513./29, 1862.7/60)
	if n := flowerPlot(cars).Len(); n != 12*2 {
		t.Errorf("%d flowers for 12 years and 2 origins", n)
	}
}
