package charts_test

import (
	"fmt"
	"image/color"
	"math"
	"strconv"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/scale"
)

func ExampleHeatMap() {
	type visits struct {
		Day, Time string
		Count     float64
	}
	madeUp := []visits{{"Mon", "am", 3}, {"Tue", "am", 5}, {"Mon", "pm", 8}, {"Tue", "pm", 1}}
	boxes, err := charts.HeatMap(madeUp,
		func(v visits) string { return v.Day },
		func(v visits) string { return v.Time },
		func(v visits) float64 { return v.Count }).Layout()
	if err != nil {
		fmt.Println(err)
	}
	for _, b := range boxes {
		fmt.Println(b.Mark.Data, b.X0, b.X1, b.Y0, b.Y1)
	}
	// Output:
	// {Mon am 3} 0 0.5 0.5 1
	// {Tue am 5} 0.5 1 0.5 1
	// {Mon pm 8} 0 0.5 0 0.5
	// {Tue pm 1} 0.5 1 0 0.5
}

func rainByDay(items ...rainfall) charts.Chart[rainfall] {
	return charts.HeatMap(items, func(r rainfall) string { return strconv.Itoa(r.day) }, rainfall.where, rainfall.amount)
}

func TestHeatMapColours(t *testing.T) {
	amounts, departures := scale.Sequential(), scale.Diverging()
	for name, c := range map[string]struct {
		values [3]float64
		want   [3]color.Color
	}{
		"one sign":   {[3]float64{2, 10, 4}, [3]color.Color{amounts.At(0), amounts.At(1), amounts.At(.25)}},
		"both signs": {[3]float64{-2, 0, 4}, [3]color.Color{departures.At(.25), departures.At(.5), departures.At(1)}},
		"missing":    {[3]float64{1, math.NaN(), 2}, [3]color.Color{amounts.At(0), nil, amounts.At(1)}},
	} {
		cells := rainByDay(rainfall{"Ayr", 1, c.values[0]}, rainfall{"Ayr", 2, c.values[1]}, rainfall{"Wick", 1, c.values[2]})
		for i, b := range laidOut(t, cells) {
			if got := b.Mark.Color(); got != c.want[i] {
				t.Errorf("%s: cell %d is %v, want %v", name, i, got, c.want[i])
			}
		}
	}
}

func TestHeatMapRefusesBadInput(t *testing.T) {
	wantRefusal(t, rainByDay(rainfall{"Ayr", 1, 2}, rainfall{"Ayr", 1, 3}).Err(), `column "1"`, `row "Ayr"`)
	wantRefusal(t, charts.HeatMap(rainfalls, rainfall.where, nil, rainfall.amount).Err(), "heat map", "nil")
	wantCorners(t, rainByDay())
}
