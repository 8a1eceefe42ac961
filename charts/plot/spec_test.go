package plot_test

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/transform/axis"
)

func place[D any](m mark.Mark[D]) string { return fmt.Sprintf("%v,%v", m.X(), m.Y()) }

func TestPointsHoldTheirRows(t *testing.T) {
	c := byYearAndFruit.Draw(plot.Points)
	var rows []sale
	for m := range c.Marks() {
		rows = append(rows, m.Data)
	}
	if !slices.Equal(rows, sales) {
		t.Errorf("the marks hold %v, want %v", rows, sales)
	}
	wantMarks(t, c, place, "2022,1 2023,2 2021,3 2022,4 2021,5 2022,3 2023,2")
	wantMarks(t, c, mark.Mark[sale].Name, "apple apple pear pear plum plum plum")
	wantMarks(t, c, colorIndex, "0 0 1 1 2 2 2")
}

func TestLinesAreSplitAndSorted(t *testing.T) {
	lines := plot.Of(sales).X(year).Y(tonnes.Sum()).Color(region).Draw(plot.Lines)
	wantMarks(t, lines, place, "2021,3 2022,1 2023,4 2021,5 2022,7")
	if n := strings.Count(lines.String(), "{line}"); n != 2 {
		t.Errorf("%v has %d lines, want 2", lines, n)
	}

	details := plot.Of(sales).X(year).Y(tonnes).Detail(fruit).Draw(plot.Lines)
	wantMarks(t, details, colorIndex, "0 0 0 0 0 0 0")
	if n := strings.Count(details.String(), "{line}"); n != 3 {
		t.Errorf("%v has %d lines, want 3", details, n)
	}

	downward := plot.Of(sales).X(tonnes.Sum()).Y(fruit.Reverse()).Draw(plot.Lines)
	wantMarks(t, downward, place, "10,plum 7,pear 3,apple")
}

func TestAreasAreStacked(t *testing.T) {
	areas := plot.Of(sales).X(year).Y(tonnes.Sum()).Color(region).Draw(plot.Areas)
	wantBoxes(t, areas,
		[4]float64{0, 0, 0, 3. / 8}, [4]float64{.5, .5, 0, 1. / 8}, [4]float64{1, 1, 0, 4. / 8},
		[4]float64{0, 0, 3. / 8, 1}, [4]float64{.5, .5, 1. / 8, 1})
}

func TestSummaries(t *testing.T) {
	rows := append(slices.Clone(sales), sale{2024, "plum", "north", math.NaN()}, sale{2024, "fig", "north", math.Inf(1)})
	for want, f := range map[string]plot.Field[sale]{
		"apple=2 pear=2 plum=4 fig=1":           plot.Count[sale](),
		"apple=3 pear=7 plum=10 fig=NaN":        tonnes.Sum(),
		"apple=1.5 pear=3.5 plum=3 fig=NaN":     tonnes.Quantile(0.5),
		"apple=1.25 pear=3.25 plum=2.5 fig=NaN": tonnes.Quantile(0.25),
		"apple=2 pear=4 plum=5 fig=NaN":         tonnes.Quantile(1),
	} {
		wantMarks(t, plot.Of(rows).X(fruit).Y(f).Draw(plot.Bars), labelAndValue, want)
	}
	wantMarks(t, plot.Of(rows).X(region).Y(tonnes.Mean()).Draw(plot.Bars), labelAndValue, "north=2 south=4")
	wantMarks(t, plot.Of(sales).Y(tonnes.Sum()).Draw(plot.Bars), labelAndValue, "=20")
	wantMarks(t, plot.Of(sales[:3]).Y(tonnes).Draw(plot.Bars), labelAndValue, "=1 =2 =3")
}

func TestOrder(t *testing.T) {
	for want, f := range map[string]plot.Field[sale]{
		"apple pear plum": fruit,
		"plum pear apple": fruit.Reverse(),
		"plum apple pear": fruit.Order("fig", "plum", "plum"),
		"apple plum pear": fruit.OrderBy(tonnes.Mean()),
		"pear plum apple": fruit.OrderBy(tonnes.Mean()).Reverse(),
		"2021 2022 2023":  year,
		"1 2 3 4 5":       tonnes,
	} {
		wantMarks(t, plot.Of(sales).X(f).Y(plot.Count[sale]()).Draw(plot.Bars), mark.Mark[sale].Label, want)
	}

	// A listed name keeps its colour though no row has it.
	wantMarks(t, plot.Of(sales).Y(tonnes.Sum()).Color(fruit.Order("fig", "plum")).Draw(plot.Bars), colorIndex, "1 2 3")

	// Points come in the order of the rows, and their axis in that of the field.
	dots := plot.Of(sales[:3]).X(fruit.Reverse()).Y(tonnes).Draw(plot.Points)
	wantBoxes(t, dots, [4]float64{.75, .75, 0, 0}, [4]float64{.75, .75, .5, .5}, [4]float64{.25, .25, 1, 1})
}

func TestNamesOfKeys(t *testing.T) {
	tokyo := time.FixedZone("", 9*3600)
	day := func(y int, m time.Month, d, h int) time.Time { return time.Date(y, m, d, h, 0, 0, 0, tokyo) }
	when := plot.Time("When", func(t time.Time) time.Time { return t })
	for want, times := range map[string][]time.Time{
		"2020=1 2021=1 (empty)=2":               {{}, day(2021, 1, 1, 0), day(2020, 1, 1, 0), {}},
		"Jan 2020=1 Mar 2020=1":                 {day(2020, 3, 1, 0), day(2020, 1, 1, 0)},
		"2020-01-01=1 2020-01-02=1":             {day(2020, 1, 1, 0), day(2020, 1, 2, 0)},
		"2020-01-01 00:00=1 2020-01-01 05:00=1": {day(2020, 1, 1, 0), day(2020, 1, 1, 5)},
	} {
		wantMarks(t, plot.Of(times).X(when).Y(plot.Count[time.Time]()).Draw(plot.Bars), labelAndValue, want)
	}

	numbers := []float64{math.NaN(), math.Copysign(0, -1), 0, math.Inf(-1), 0.1, 1970}
	self := plot.Number("", func(v float64) float64 { return v })
	wantMarks(t, plot.Of(numbers).X(self).Y(plot.Count[float64]()).Draw(plot.Bars), labelAndValue, "0=2 0.1=1 1970=1 (empty)=2")
}

func TestColorAndSizeOfNumbers(t *testing.T) {
	grays := scale.NewPalette(color.Black, color.White)
	// By region and fruit, the sums are 3, 3, 4, 8 and 2.
	c := plot.Of(sales).X(region).Y(fruit).Color(tonnes.Sum()).Palette(grays).Size(tonnes.Sum(), 8).Draw(plot.Points)
	if c.Len() != 5 {
		t.Fatalf("%v, want 5 marks", c)
	}
	sums := []float64{3, 3, 4, 8, 2}
	for i, m := range slices.Collect(c.Marks()) {
		if want := grays.At((sums[i] - 2) / 6); m.Color() != want {
			t.Errorf("mark %d is %v, want %v", i, m.Color(), want)
		}
		if want := 8 * math.Sqrt(sums[i]/8); math.Abs(m.Size()-want) > 1e-5 {
			t.Errorf("mark %d has the radius %v, want %v", i, m.Size(), want)
		}
	}
}

func TestAGraphicOfYourOwn(t *testing.T) {
	// A range and a black mean, for each fruit.
	ranges := plot.By(fruit, plot.Overlay, func(p plot.Part[sale]) charts.Chart[sale] {
		low, high := p.Value(tonnes.Quantile(0)), p.Value(tonnes.Quantile(1))
		return charts.Of(mark.Rect(p.Rows[0], p.X().WithFloat(0), low, p.X().WithFloat(1), high)).
			Overlay(charts.Of(mark.Point(p.Rows[0], scale.Cat(p.Key), p.Y()).WithColor(color.Black)))
	})
	spec := plot.Of(sales[:4]).X(fruit).Y(tonnes.Mean())
	wantBoxes(t, spec.Draw(ranges),
		[4]float64{0, .5, 0, 1. / 3}, [4]float64{.25, .25, .5 / 3, .5 / 3},
		[4]float64{.5, 1, 2. / 3, 1}, [4]float64{.75, .75, 2.5 / 3, 2.5 / 3})
	wantMarks(t, spec.Color(fruit).Draw(ranges), colorIndex, "0 -1 1 -1")
	isBlack := func(m mark.Mark[sale]) bool { return m.Color() == color.NRGBA{A: 255} }
	wantMarks(t, spec.Color(tonnes.Mean()).Draw(ranges), isBlack, "false true false true")
}

func TestAnOperatorOfYourOwn(t *testing.T) {
	largest := func(parts []plot.Part[sale], drawn []charts.Chart[sale]) charts.Chart[sale] {
		best := 0
		for i, p := range parts {
			if len(p.Rows) > len(parts[best].Rows) {
				best = i
			}
		}
		return drawn[best].Name(parts[best].Key)
	}
	c := plot.Of(sales).X(year).Y(tonnes).Draw(plot.By(fruit, largest, plot.Bars))
	wantMarks(t, c, mark.Mark[sale].String, "2021, plum: 5 2022, plum: 3 2023, plum: 2")
}

func TestEmptyPartsAreLeftOut(t *testing.T) {
	c := plot.Of(sales).X(fruit).Y(tonnes.Sum()).Draw(plot.By(fruit, plot.Row, func(p plot.Part[sale]) charts.Chart[sale] {
		p.Rows = slices.DeleteFunc(p.Rows, func(s sale) bool { return s.Tonnes < 3 })
		return plot.Bars(p)
	}))
	wantMarks(t, c, labelAndValue, "pear=7 plum=8")
}

func TestNamedChannels(t *testing.T) {
	rows := append(slices.Clone(sales), sale{2024, "plum", "north", math.NaN()})
	var got []string
	c := plot.Of(rows).X(year).Y(fruit).
		Channel("smile", tonnes, 1, -1).Channel("gaze", fruit, 0, 10).Channel("same", plot.Number("", func(sale) int { return 7 }), 0, 3).
		Draw(plot.Glyphs(10, func(p plot.Part[sale]) diagram.Mark {
			got = append(got, fmt.Sprint(p.Channel("smile"), p.Channel("gaze"), p.Channel("same")))
			return diagram.Face{Smile: p.Channel("smile")}
		}))
	want := []string{"1 0 1.5", "0.5 0 1.5", "0 5 1.5", "-0.5 5 1.5", "-1 10 1.5", "0 10 1.5", "0.5 10 1.5"}
	if !slices.Equal(got, want) {
		t.Errorf("the channels gave %q, want %q", got, want)
	}
	if boxes, err := c.Layout(); err != nil || len(boxes) != 8 || !boxes[7].Missing || boxes[0].Mark.Size() != 10 {
		t.Errorf("want 7 glyphs of radius 10 and a missing mark, got %v; error %v", c, err)
	}
}

func TestAxisOptions(t *testing.T) {
	c := plot.Of(sales[:2]).X(year, axis.Domain(2020, 2024)).Y(tonnes, axis.Zero()).Draw(plot.Points)
	wantBoxes(t, c, [4]float64{.5, .5, .5, .5}, [4]float64{.75, .75, 1, 1})
}

func TestColumnsOfATable(t *testing.T) {
	data, err := table.New([]string{"day", "shop", "sold"}, [][]string{
		{"2024-03-02", "b", "5"}, {"2024-03-01", "b", "1,500.5"}, {"2024-03-01", "", "2"}, {"2024-03-02", "", ""},
	})
	if err != nil {
		t.Fatal(err)
	}
	records := plot.Records(data)
	spec := plot.Of(records).X(plot.Column("Day")).Y(plot.Column("sold")).Color(plot.Column("shop"))
	lines := spec.Draw(plot.Lines)
	wantMarks(t, lines, place, "2024-03-01,1500.5 2024-03-02,5 2024-03-01,2 2024-03-02,NaN")
	wantMarks(t, lines, func(m mark.Mark[plot.Record]) int { return m.Data.Index }, "1 0 2 3")
	wantMarks(t, lines, mark.Mark[plot.Record].Name, "b b (empty) (empty)")

	wantError(t, spec.Y(plot.Column("price")).Draw(plot.Lines), "price", "sold")
	mixed := plot.Of(append(records, plot.Records(data)...))
	wantError(t, mixed.Y(plot.Column("sold")).Draw(plot.Bars), "one table")
	wantError(t, plot.Of([]plot.Record{{}}).Y(plot.Column("sold")).Draw(plot.Bars), "Records")
}

func TestASpecIsImmutable(t *testing.T) {
	rows := slices.Clone(sales[:2])
	spec := plot.Of(rows).Y(tonnes).Channel("a", year, 0, 1)
	rows[0].Tonnes = 99
	spec.Channel("a", year, 5, 6).Y(year).Draw(func(p plot.Part[sale]) charts.Chart[sale] {
		slices.Reverse(p.Rows)
		return plot.Bars(p)
	})
	c := spec.Draw(plot.Each(plot.Row[sale], func(p plot.Part[sale]) charts.Chart[sale] {
		return plot.Bars(p).Label(fmt.Sprint(p.Channel("a")))
	}))
	wantMarks(t, c, labelAndValue, "0=1 1=2")
}
