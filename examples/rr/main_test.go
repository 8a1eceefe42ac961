package main

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/examples/internal/exampletest"
)

func TestPictures(t *testing.T) {
	out := exampletest.Run(t, run, map[string][]string{
		"rr-growth":  {"Australia", "New Zealand", "US"},
		"rr-omitted": {"Finland", "US"},
		"rr-bands":   {"0-30%", "4.2", "2.2"},
		"rr-drill":   {"Japan", "−3.8", "−2.0"},
	})
	if page, err := os.ReadFile(out.Path("report.html")); !strings.Contains(string(page), "New Zealand") {
		t.Errorf("report.html does not name New Zealand; %v", err)
	}
}

func TestGrowth(t *testing.T) {
	spells, err := readSpells()
	if err != nil {
		t.Fatal(err)
	}
	countries := growthBy(spells, country)
	if all, kept := countries.Len(), countries.Filter(counted).Len(); all != 20 || kept != 15 {
		t.Errorf("%d of %d countries are counted, want 15 of 20", kept, all)
	}

	// Sums of Years × Growth, and of Years, over rr.csv.
	bands := growthBy(spells, band)
	exampletest.Values(t, bands, 1778.07/426, 1357.81/439, 637.08/200, 238.58/110)

	drilled := bands.Drill(intoCountries).Map(redIfNegative)
	var red []string
	for m := range drilled.Marks() {
		if m.Color() != nil {
			red = append(red, m.String())
		}
	}
	if want := []string{"Austria: -3.82", "US: -1.99"}; drilled.Len() != 66 || !slices.Equal(red, want) {
		t.Errorf("of %d marks %q are red, want %q of 66", drilled.Len(), red, want)
	}
}
