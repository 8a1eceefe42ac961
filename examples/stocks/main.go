// Stocks draws share prices over time: two lines that share a time axis, each on
// a y axis of its own, over shaded recessions; then five lines on a log scale,
// two with a second axis, and a heat map of yearly changes.
//
//	go run ./examples/stocks -out out
package main

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
	"github.com/origami-charts/origami/transform/axis"
)

func main() { example.Main(run) }

const source = "Monthly prices from vega-datasets"

var dollars = axis.Format(scale.Currency("$"))

func run(out *example.Out) error {
	quotes, err := load()
	if err != nil {
		return err
	}
	return errors.Join(
		out.Save("stocks-nested", nested(quotes).NoLegend().Title("Two shares through two US recessions").Source(source)),
		out.Save("stocks-lines", lines(quotes).YAxis(axis.Log(), dollars).Title("Five shares on a log scale").Source(source)),
		out.Save("stocks-second-axis", twoAxes(quotes).Title("Two shares, each on its own axis").Source(source)),
		out.Save("stocks-heat-map", heatMap(quotes).Title("Change in price from January to January, in per cent").Source(source).Size(800, 360)),
	)
}

type quote struct {
	symbol string
	date   time.Time
	price  float64
}

func load() ([]quote, error) {
	t, err := table.Read(strings.NewReader(testdata.Stocks), table.Options{})
	if err != nil {
		return nil, err
	}
	symbols, err1 := t.Texts("symbol")
	dates, err2 := t.Times("date")
	prices, err3 := t.Numbers("price")
	if err := errors.Join(err1, err2, err3); err != nil {
		return nil, err
	}
	quotes := make([]quote, t.Len())
	for i := range quotes {
		quotes[i] = quote{symbols[i], dates[i], prices[i]}
	}
	return quotes, nil
}

func lines(quotes []quote) charts.Chart[quote] {
	return charts.LinesFrom(quotes,
		func(q quote) time.Time { return q.date },
		func(q quote) float64 { return q.price },
		func(q quote) string { return q.symbol })
}

func line(quotes []quote, symbol string) charts.Chart[quote] {
	own := slices.DeleteFunc(slices.Clone(quotes), func(q quote) bool { return q.symbol != symbol })
	return lines(own).YAxis(axis.Title(symbol), dollars)
}

func month(year int, m time.Month) scale.Value {
	return scale.Time(time.Date(year, m, 1, 0, 0, 0, 0, time.UTC))
}

// nested puts each line between two places on a made-up outer y scale. Only y is
// nested, so the lines and the bands stand on one time axis.
func nested(quotes []quote) charts.Chart[quote] {
	recessions := charts.Of(mark.BandX(quote{}, month(2001, time.March), month(2001, time.November)).WithLabel("Recession")).
		Overlay(charts.Of(mark.BandX(quote{}, month(2007, time.December), month(2009, time.June)).WithLabel("Recession")))
	return recessions.Overlay(
		line(quotes, "AAPL").NestY(scale.Num(54), scale.Num(100)),
		line(quotes, "MSFT").NestY(scale.Num(0), scale.Num(46)),
	)
}

func twoAxes(quotes []quote) charts.Chart[quote] {
	return line(quotes, "AAPL").Overlay(line(quotes, "MSFT").SecondAxis())
}

type change struct {
	symbol  string
	year    int
	percent float64
}

func heatMap(quotes []quote) charts.Chart[change] {
	var changes []change
	for i, q := range quotes {
		if next := i + 12; q.date.Month() == time.January && next < len(quotes) && quotes[next].symbol == q.symbol {
			changes = append(changes, change{q.symbol, q.date.Year(), 100 * (quotes[next].price/q.price - 1)})
		}
	}
	return charts.HeatMap(changes,
		func(c change) string { return strconv.Itoa(c.year) },
		func(c change) string { return c.symbol },
		func(c change) float64 { return c.percent }).
		Map(func(m mark.Mark[change]) mark.Mark[change] { return m.WithLabel(scale.Fixed(0)(m.Data.percent)) })
}
