package main

import (
	"slices"
	"testing"

	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/examples/internal/exampletest"
	"github.com/origami-charts/origami/mark"
)

// The expected numbers were worked out from testdata/cars.csv with Python's
// csv and statistics modules.

func TestPictures(t *testing.T) {
	exampletest.Run(t, run, map[string][]string{
		"cars-scatter":     {"Horsepower", "Miles per gallon", "Origin", "Japan", "Weight in pounds"},
		"cars-lines":       {"Horsepower (mean)", "1970", "Europe"},
		"cars-box":         {"USA Europe Japan"},
		"cars-stacked":     {"Cylinders", "Models", "1982"},
		"cars-facets":      {"USA", "Europe", "Japan", "Cylinders"},
		"cars-facets-free": {"USA", "Europe", "Japan", "its own scales"},
	})
}

func allCars(t *testing.T) plot.Spec[car] {
	t.Helper()
	cars, err := load()
	if err != nil {
		t.Fatal(err)
	}
	return plot.Of(cars)
}

func in(years ...int) func(mark.Mark[car]) bool {
	return func(m mark.Mark[car]) bool { return slices.Contains(years, m.Data.made.Year()) }
}

func TestLinesShowMeans(t *testing.T) {
	exampletest.Values(t, lines(allCars(t)).Filter(in(1970, 1982)), 4481./27, 2751./32, 546./6, 466./6, 183./2, 1606./21)
}

func TestStacksCountModels(t *testing.T) {
	exampletest.Values(t, stacked(allCars(t)).Filter(in(1970, 1982)), 8, 4, 23, 50, 10, 1)
}

func TestBoxOfJapan(t *testing.T) {
	const low, q1, median, q3, high, outlier = 18, 25.7, 31.6, 34.05, 44.6, 46.6
	japan := boxes(allCars(t)).Filter(func(m mark.Mark[car]) bool { return m.Data.origin == "Japan" })
	exampletest.Values(t, japan, q3, low, q1, q3, high, median, median, outlier)
}

func TestOnlyFreeFacetsFillTheirPanels(t *testing.T) {
	furthest := func(free bool) (x float64) {
		draw := facets
		if free {
			draw = freeFacets
		}
		boxes, err := draw(allCars(t)).Layout()
		if err != nil || len(boxes) != 406 {
			t.Fatalf("%d boxes for 406 cars: %v", len(boxes), err)
		}
		for _, b := range boxes {
			if b.Mark.Data.origin == "Japan" {
				x = max(x, b.X1)
			}
		}
		return x
	}
	// Japan's heaviest car weighs 2,930 pounds, on a shared scale of 1,613 to 5,140.
	if shared, free := furthest(false), furthest(true); shared > 0.4 || free < 0.9 {
		t.Errorf("it is at %v of the shared scale and at %v of its own", shared, free)
	}
}
