package main

import (
	"math"
	"slices"
	"testing"

	"github.com/origami-charts/origami/examples/internal/exampletest"
)

func TestPictures(t *testing.T) {
	exampletest.Run(t, run, map[string][]string{
		"transformations-thresholds": {"Above 0.75", "made up"},
		"transformations-log":        {"Cells", "Natural logarithm", "7 h"},
		"transformations-beside":     {"Cells", "Natural logarithm", "7 h"},
		"transformations-unzipped":   {"Cells", "Natural logarithm", "7 h"},
		"transformations-march":      {"2010", "2013", "$20,000"},
		"transformations-courses":    {"No. 2", "No. 28", "Coaching"},
	})
}

func TestThresholds(t *testing.T) {
	var initials []rune
	for m := range thresholds().Marks() {
		initials = append(initials, map[any]rune{red: 'r', orange: 'o', green: 'g'}[m.Color()])
	}
	if got, want := string(initials), "gogrggorggog"; got != want {
		t.Errorf("the colours are %s, want %s", got, want)
	}
}

func TestLogarithms(t *testing.T) {
	counts := []float64{2, 3, 6, 10, 17, 31, 54, 96}
	var logs, pairs []float64
	for _, n := range counts {
		logs = append(logs, math.Log(n))
		pairs = append(pairs, n, math.Log(n))
	}
	exampletest.Values(t, logarithm(), slices.Concat(counts, logs)...)
	exampletest.Values(t, beside(), pairs...)
	exampletest.Values(t, unzipped(), slices.Concat(counts, logs)...)
}

func TestMarch(t *testing.T) {
	exampletest.Values(t, march(), slices.Concat([]float64{15, -8, 21, -4}, years[0][:], years[1][:], years[2][:], years[3][:])...)
}

func TestTraining(t *testing.T) {
	var want []float64
	for _, below := range []float64{-7, -3, -12, -5, -10, -1, -8, -15} {
		want = append(want, below+2, below+4, below+6, below+9, below+13)
	}
	exampletest.Values(t, training(), want...)
}
