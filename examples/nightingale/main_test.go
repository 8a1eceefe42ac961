package main

import (
	"math"
	"testing"
	"time"

	"github.com/origami-charts/origami/examples/internal/exampletest"
	"github.com/origami-charts/origami/mark"
)

func TestPictures(t *testing.T) {
	shown := []string{"Preventable disease", "Wounds", "April 1854 to March 1855", "April 1855 to March 1856", "Jan"}
	exampletest.Run(t, run, map[string][]string{"nightingale-bars": shown, "nightingale-rose": shown})
}

func TestAreasShowTheRates(t *testing.T) {
	tolls, err := load()
	if err != nil {
		t.Fatal(err)
	}
	r := rose(bars(tolls))

	// In January 1855 the army had 32,393 men.
	const perDeath = 12000. / 32393
	worst := r.Filter(func(m mark.Mark[toll]) bool {
		return m.Data.month.Year() == 1855 && m.Data.month.Month() == time.January
	})
	exampletest.Values(t, worst, 2761*perDeath, 83*perDeath, 324*perDeath)

	drawing, err := r.Draw()
	if err != nil {
		t.Fatal(err)
	}
	places := drawing.Places()
	if len(places) != 24*3 {
		t.Fatalf("%d wedges for 24 months and 3 causes", len(places))
	}
	// A unit of rate has the same area in every wedge of both years.
	var unit float64
	for m := range r.Marks() {
		s := places[0].Sector
		places = places[1:]
		area := (s.To - s.From) / 2 * (s.Outer*s.Outer - s.Inner*s.Inner)
		if unit == 0 {
			unit = area / m.Value()
		}
		if !(unit > 0 && math.Abs(area-unit*m.Value()) < 1e-3) {
			t.Errorf("%v has an area of %v, want %v", m, area, unit*m.Value())
		}
	}
}
