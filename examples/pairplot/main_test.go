package main

import (
	"math"
	"os"
	"strings"
	"testing"

	"github.com/origami-charts/origami/examples/internal/exampletest"
)

func TestPictures(t *testing.T) {
	out := exampletest.Run(t, run, nil)
	// The median is from Python's statistics module.
	for name, want := range map[string]string{"penguins": ">Chinstrap<", "histogram": "230 to 235: 8", "boxes": "Gentoo: median 5,000", "bubbles": ">Body Mass (g)<", "radar": ">Beak Depth<"} {
		if svg, err := os.ReadFile(out.Path("pairplot-" + name + ".svg")); !strings.Contains(string(svg), want) {
			t.Errorf("%s lacks %s; %v", name, want, err)
		}
	}
}

func TestRadarShowsMeansOverTheLargest(t *testing.T) {
	birds, err := load()
	if err != nil || len(birds) != 342 {
		t.Fatalf("there are %d birds, want 342; %v", len(birds), err)
	}
	shares := map[string]float64{}
	for m := range radar(birds).Marks() {
		shares[m.Name()+", "+m.X().Category()] = m.Value()
	}
	if got, want := shares["Gentoo, Body Mass"], 5076.016260162602/6300; len(shares) != 12 || math.Abs(got-want) > 1e-12 {
		t.Errorf("the shares are %v, want twelve, with %v for the mass of Gentoos", shares, want)
	}
}
