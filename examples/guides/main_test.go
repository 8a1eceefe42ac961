package main

import (
	"testing"

	"github.com/origami-charts/origami/charts/charttest"
	"github.com/origami-charts/origami/examples/internal/exampletest"
)

func TestPictures(t *testing.T) {
	exampletest.Run(t, run, map[string][]string{
		"guides-notes":      {"Survived", "673", "Mean", "Three in four died", "British Board of Trade"},
		"guides-axes":       {"1,000,000", "1M", "10%", "€2,000"},
		"guides-categories": {"bridges", "Environment", "W1"},
		"guides-slices":     {"Stamps", "61.7%"}, // 330 of 535
		"guides-dark":       {"Died"},
		"guides-print":      {"Died"},
	})
}

func TestGoldens(t *testing.T) {
	for _, p := range pictures() {
		charttest.Match(t, "testdata/"+p.name+".golden", p.chart)
	}
}
