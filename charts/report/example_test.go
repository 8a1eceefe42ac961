package report_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"strings"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/report"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
)

func ExampleFromTable() {
	people := table.Reader(strings.NewReader(testdata.Titanic), table.Options{})
	r, err := report.FromTable(context.Background(), people, report.Query{
		By:      []string{"Class", "Sex", "Age"},
		Measure: table.Measure{Func: table.Sum, Column: "Freq"},
	}, report.Options{Title: "Aboard the Titanic", Top: 2})
	if err != nil {
		log.Fatal(err)
	}
	if err := r.Write(io.Discard, render.HTML); err != nil {
		log.Fatal(err)
	}
	for _, class := range r.Root().Children() {
		fmt.Println(class.Name(), class.Value())
	}
	// Output:
	// Crew 885
	// 3rd 706
	// Other (2) 610
}

func ExampleFromHierarchy() {
	type file struct {
		name  string
		bytes float64
		files []file
	}
	// The sizes are made up.
	disk := []file{
		{name: "photos", files: []file{{name: "sea.jpg", bytes: 4200}, {name: "hills.jpg", bytes: 3100}}},
		{name: "notes.txt", bytes: 120},
	}
	r, err := report.FromHierarchy(disk, charts.Hierarchy[file]{
		Children: func(f file) []file { return f.files },
		Value:    func(f file) float64 { return f.bytes },
		Label:    func(f file) string { return f.name },
	}, report.Options{Title: "Disk use", ValueTitle: "Bytes", View: report.Sunburst})
	if err != nil {
		log.Fatal(err)
	}
	sea := r.Root().Children()[0].Children()[0]
	fmt.Println(sea.Path(), sea.Value(), "of", r.Root().Value())
	// Output: [photos sea.jpg] 4200 of 7420
}
