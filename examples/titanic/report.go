package main

import (
	"context"
	"strings"

	"github.com/origami-charts/origami/charts/report"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
)

// writeReport writes a page in which the reader clicks from all the people
// aboard down to who survived.
func writeReport(out *example.Out) error {
	people := table.Reader(strings.NewReader(testdata.Titanic), table.Options{})
	r, err := report.FromTable(context.Background(), people, report.Query{
		By:      []string{"Class", "Sex", "Age", "Survived"},
		Measure: table.Measure{Func: table.Sum, Column: "Freq"},
	}, report.Options{Title: "People aboard the Titanic", ValueTitle: "People", Source: credit, KeepOrder: true})
	if err != nil {
		return err
	}
	return out.SaveFile("report.html", r.Save)
}
