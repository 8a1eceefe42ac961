package charts_test

import (
	"fmt"
	"testing"

	"github.com/origami-charts/origami/charts"
)

func ExamplePairPlot() {
	type person struct{ Height, Weight float64 }
	madeUp := []person{{160, 55}, {172, 70}, {181, 84}}
	boxes, err := charts.PairPlot(madeUp, []charts.Variable[person]{
		{Name: "Height", Value: func(p person) float64 { return p.Height }},
		{Name: "Weight", Value: func(p person) float64 { return p.Weight }},
	}, nil).Layout()
	if err != nil {
		fmt.Println(err)
	}
	people := map[int]int{}
	for _, b := range boxes {
		people[b.Panel.Index] += len(b.Mark.Data)
	}
	fmt.Println(people)
	// Output: map[1:3 2:3 3:3 4:3]
}

var dayAndAmount = []charts.Variable[rainfall]{
	{Name: "day", Value: func(r rainfall) float64 { return float64(r.day) }},
	{Name: "mm", Value: rainfall.amount},
}

func TestPairPlotPutsEachVariableOnOneScale(t *testing.T) {
	// Both variables are whole, so their bins run from 0.5 to 2.5 and from 3.5 to 5.5.
	items := []rainfall{{"Ayr", 1, 5}, {"Wick", 1, 4}, {"Wick", 2, 4}}
	plot := charts.PairPlot(items, dayAndAmount, rainfall.where)
	wantCorners(t, plot,
		corners{0, .5, 0, .5}, corners{.5, 1, 0, 0}, corners{0, .5, .5, 1}, corners{.5, 1, 0, .5},
		spot(.75, .25), spot(.25, .25), spot(.25, .75),
		spot(.25, .75), spot(.25, .25), spot(.75, .25),
		corners{0, .5, 0, 0}, corners{.5, 1, 0, .5}, corners{0, .5, 0, 1}, corners{.5, 1, .5, .5})
	for _, b := range laidOut(t, plot) {
		for _, r := range b.Mark.Data {
			if r.town != b.Mark.Name() {
				t.Errorf("%v stands for %v", b.Mark, r)
			}
		}
	}
}

func TestPairPlotRefusesBadInput(t *testing.T) {
	wantRefusal(t, charts.PairPlot(rainfalls, nil, nil).Err(), "no variables")
	wantRefusal(t, charts.PairPlot(rainfalls, []charts.Variable[rainfall]{{Name: "mm"}}, nil).Err(), `"mm"`, "nil")
	wantCorners(t, charts.PairPlot(nil, dayAndAmount, nil))
}
