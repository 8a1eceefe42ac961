package main

import (
	"errors"
	"strings"

	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
)

// spell is the years that one country spent in one band of debt, and their
// mean growth in per cent.
type spell struct {
	Country, Band string
	Years, Growth float64
}

func country(s spell) string { return s.Country }
func band(s spell) string    { return s.Band }

// meanGrowth counts every year alike. A mean of the spells' means would give
// one year as much weight as fifty.
func meanGrowth(spells []spell) float64 {
	var sum, years float64
	for _, s := range spells {
		sum += s.Growth * s.Years
		years += s.Years
	}
	return sum / years
}

func readSpells() ([]spell, error) {
	t, err := table.Read(strings.NewReader(testdata.RR), table.Options{})
	if err != nil {
		return nil, err
	}
	countries, err1 := t.Texts("Country")
	bands, err2 := t.Texts("Debt")
	years, err3 := t.Numbers("Years")
	growth, err4 := t.Numbers("Growth")
	if err := errors.Join(err1, err2, err3, err4); err != nil {
		return nil, err
	}
	spells := make([]spell, t.Len())
	for i := range spells {
		spells[i] = spell{countries[i], bands[i], years[i], growth[i]}
	}
	return spells, nil
}
