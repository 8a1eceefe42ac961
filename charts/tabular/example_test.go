package tabular_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/origami-charts/origami/charts/tabular"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
)

func ExampleBars() {
	source := table.Reader(strings.NewReader(testdata.Titanic), table.Options{})
	groups, err := source.Group(context.Background(), table.Query{By: []string{"class", "survived"}, Values: []string{"freq"}})
	if err != nil {
		log.Fatal(err)
	}
	for m := range tabular.Bars(groups).Sort().Marks() {
		fmt.Println(m.Label(), m.Name(), m.Value())
	}
	// Output:
	// Crew No 673
	// Crew Yes 212
	// 3rd No 528
	// 3rd Yes 178
	// 1st No 122
	// 1st Yes 203
	// 2nd No 167
	// 2nd Yes 118
}

func ExampleLines() {
	source := table.Reader(strings.NewReader("year,price\n2024,5\n2020,1\n2020,2\n"), table.Options{})
	groups, err := source.Group(context.Background(), table.Query{By: []string{"year"}, Values: []string{"price"}})
	if err != nil {
		log.Fatal(err)
	}
	for m := range tabular.Lines(groups, table.Measure{Func: table.Mean, Column: "price"}).Marks() {
		fmt.Println(m.X(), m.Y(), "from", m.Data.Rows)
	}
	// Output:
	// 2020 1.5 from 2
	// 2024 5 from 1
}
