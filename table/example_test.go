package table_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/origami-charts/origami/table"
)

func ExampleRead() {
	file := "Shop;Day;Takings\n007;31.01.2024;1.234,50 €\n012;01.02.2024;(20,00 €)\n"
	t, err := table.Read(strings.NewReader(file), table.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(t.Numbers("takings"))
	if err := t.WriteCSV(os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output:
	// [1234.5 -20] <nil>
	// Shop,Day,Takings
	// 007,2024-01-31,1234.5
	// 012,2024-02-01,-20
}

func ExampleReader() {
	file := "region,year,amount\nNorth,2023,5\nNorth,2024,10\nSouth,2024,7\nNorth,2024,2\n"
	r, err := table.Reader(strings.NewReader(file), table.Options{}).Group(context.Background(), table.Query{
		By:     []string{"region"},
		Values: []string{"amount"},
		Where:  []table.Filter{{Column: "year", Op: table.GreaterOrEqual, Value: "2024"}},
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, g := range r.Groups {
		fmt.Println(g.Keys, g.Values[0].Sum)
	}
	// Output:
	// [North] 12
	// [South] 7
}

// The mean of a level comes from the rows: North's is 3, and not the mean of 2 and 5.
func ExampleResult_RollUp() {
	type sale struct {
		Region, Item string
		Amount       float64
	}
	sales, err := table.FromStructs([]sale{{"North", "Tea", 1}, {"North", "Tea", 3}, {"North", "Cake", 5}, {"South", "Tea", 7}})
	if err != nil {
		log.Fatal(err)
	}
	r, err := sales.Group(context.Background(), table.Query{By: []string{"Region", "Item"}, Values: []string{"Amount"}})
	if err != nil {
		log.Fatal(err)
	}
	for depth := 2; depth >= 0; depth-- {
		fmt.Println(r.RollUp(depth).Measure(table.Measure{Func: table.Mean, Column: "Amount"}))
	}
	// Output:
	// [2 5 7] <nil>
	// [3 7] <nil>
	// [4] <nil>
}
