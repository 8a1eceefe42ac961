package main

import (
	"context"
	"slices"

	"github.com/origami-charts/origami/charts/report"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
)

// writeReport writes a page in which each band of debt opens into its countries.
func writeReport(out *example.Out) error {
	spells, err := readSpells()
	if err != nil {
		return err
	}
	// A report takes its means over rows, so a spell gets a row for each of its years.
	var years []spell
	for _, s := range spells {
		years = append(years, slices.Repeat([]spell{s}, int(s.Years))...)
	}
	rows, err := table.FromStructs(years)
	if err != nil {
		return err
	}
	r, err := report.FromTable(context.Background(), rows, report.Query{
		By:      []string{"Band", "Country"},
		Measure: table.Measure{Func: table.Mean, Column: "Growth"},
	}, report.Options{
		Title: "Growth and public debt as a share of GDP, 1946–2009", ValueTitle: "Mean growth", Source: credit,
		Top: 20, KeepOrder: true, Format: func(v float64) string { return scale.Fixed(2)(v) + "%" },
	})
	if err != nil {
		return err
	}
	return out.SaveFile("report.html", r.Save)
}
