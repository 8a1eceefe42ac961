package plot_test

import (
	"cmp"
	"strconv"
	"testing"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform/axis"
	"github.com/origami-charts/origami/transform/choice"
)

var byYearAndFruit = plot.Of(sales).X(year).Y(tonnes).Color(fruit)

// byHand makes the bars of byYearAndFruit without this package.
func byHand(join func(charts.Chart[sale], ...charts.Chart[sale]) charts.Chart[sale]) charts.Chart[sale] {
	series := func(name string) charts.Chart[sale] {
		rows := lo.Filter(sales, func(s sale, _ int) bool { return s.Fruit == name })
		years := lo.Map(rows, func(s sale, _ int) string { return strconv.Itoa(s.Year) })
		return charts.BarsFrom(rows, func(s sale) float64 { return s.Tonnes }).Label(years...).Name(name)
	}
	return join(series("apple"), series("pear"), series("plum")).
		SortBy(func(a, b mark.Mark[sale]) int { return cmp.Compare(a.Label(), b.Label()) }).
		AutoColor().LegendTitle("Fruit").XAxis(axis.Title("Year")).YAxis(axis.Title("Tonnes"))
}

func TestSpecifiedBarsAreTheTreeThatStackedAndGroupedMake(t *testing.T) {
	stacked, grouped := byHand(charts.Chart[sale].Stacked), byHand(charts.Chart[sale].Grouped)
	for name, c := range map[string]struct {
		graphic plot.Graphic[sale]
		want    charts.Chart[sale]
	}{
		"Bars":                 {plot.Bars[sale], stacked},
		"series, then slots":   {plot.By(fruit, plot.Stack, plot.By(year, plot.Row, plot.Bars)), stacked},
		"slots, then series":   {plot.By(year, plot.Row, plot.By(fruit, plot.Stack, plot.Bars)), stacked},
		"down to single rows":  {plot.By(year, plot.Row, plot.By(fruit, plot.Stack, plot.Each(plot.Stack[sale], plot.Bars))), stacked},
		"grouped":              {plot.By(fruit, plot.Group, plot.Bars), grouped},
		"grouped within slots": {plot.By(year, plot.Row, plot.By(fruit, plot.Group, plot.Bars)), grouped},
	} {
		t.Run(name, func(t *testing.T) { wantSameTree(t, byYearAndFruit.Draw(c.graphic), c.want) })
	}
}

// The stacks are 3+5, 1+4+3 and 2+2 high.
var stackedBoxes = [][4]float64{
	{0, 1. / 3, 0, 3. / 8}, {0, 1. / 3, 3. / 8, 1},
	{1. / 3, 2. / 3, 0, 1. / 8}, {1. / 3, 2. / 3, 1. / 8, 5. / 8}, {1. / 3, 2. / 3, 5. / 8, 1},
	{2. / 3, 1, 0, 2. / 8}, {2. / 3, 1, 2. / 8, 4. / 8},
}

func TestAPlotIsAnOrdinaryChart(t *testing.T) {
	bars := byYearAndFruit.Draw(plot.Bars)
	wantBoxes(t, bars, stackedBoxes...)

	t.Run("Circular", func(t *testing.T) {
		rose := bars.Circular()
		wantBoxes(t, rose, stackedBoxes...)
		if boxes, _ := rose.Layout(); !boxes[0].Polar {
			t.Error("the rose is not polar")
		}
		wantSameTree(t, plot.Of(sales).Angle(year).Radius(tonnes).Color(fruit).Draw(plot.Bars), rose)
	})
	t.Run("Reorient", func(t *testing.T) {
		wantSameTree(t, plot.Of(sales).Y(year.AsCategory()).X(tonnes).Color(fruit).Draw(plot.Bars), bars.Reorient())
	})
	t.Run("Unstack", func(t *testing.T) {
		wantBoxes(t, bars.Unstack(),
			[4]float64{1. / 9, 2. / 9, 0, .6}, [4]float64{2. / 9, 3. / 9, 0, 1},
			[4]float64{3. / 9, 4. / 9, 0, .2}, [4]float64{4. / 9, 5. / 9, 0, .8}, [4]float64{5. / 9, 6. / 9, 0, .6},
			[4]float64{6. / 9, 7. / 9, 0, .4}, [4]float64{8. / 9, 1, 0, .4})
	})
	t.Run("Unzip", func(t *testing.T) {
		_, plums := bars.Unzip()
		wantMarks(t, plums, labelAndValue, "2021=5 2022=3 2023=2")
	})
	t.Run("Filter", func(t *testing.T) {
		south := bars.Filter(func(m mark.Mark[sale]) bool { return m.Data.Region == "south" })
		wantBoxes(t, south, [4]float64{0, .5, 0, 5. / 7}, [4]float64{.5, 1, 0, 4. / 7}, [4]float64{.5, 1, 4. / 7, 1})
		// The plums keep the third colour.
		wantMarks(t, south, colorIndex, "2 1 2")
	})
	t.Run("Drill", func(t *testing.T) {
		totals := plot.Of(sales).X(region).Y(tonnes.Sum()).Draw(plot.Bars)
		drilled := totals.Drill(func(m mark.Mark[sale]) charts.Chart[sale] {
			rows := lo.Filter(sales, func(s sale, _ int) bool { return s.Region == m.Data.Region })
			return plot.Of(rows).X(fruit).Y(tonnes.Sum()).Draw(plot.Bars)
		})
		wantMarks(t, drilled, labelAndValue, "apple=3 pear=3 plum=2 pear=4 plum=8")
		wantSameTree(t, drilled.RollUp(), totals)

		halves := bars.Drill(func(m mark.Mark[sale]) charts.Chart[sale] {
			return charts.BarsFrom([]sale{m.Data, m.Data}, func(s sale) float64 { return s.Tonnes / 2 })
		})
		wantMarks(t, halves, colorIndex, "1 1 2 2 0 0 1 1 2 2 0 0 2 2")
		if boxes, _ := halves.Layout(); boxes[2].Y0 != 3./8 || boxes[2].Y1 != 5.5/8 {
			t.Errorf("the first half of the plums runs from %v to %v, want 3/8 to 5.5/8", boxes[2].Y0, boxes[2].Y1)
		}
	})
	t.Run("Vary", func(t *testing.T) {
		varied := bars.Vary("layout", charts.Chart[sale].Unstack)
		wantSameTree(t, varied.Select(choice.Decision{"layout": choice.Left}), bars)
		wantSameTree(t, varied.Select(choice.Decision{"layout": choice.Right}), byHand(charts.Chart[sale].Grouped))
	})
}

func TestAngleAloneIsAPie(t *testing.T) {
	pie := plot.Of(sales).Angle(tonnes.Sum()).Color(fruit).Draw(plot.Bars)
	wantMarks(t, pie, labelAndValue, "apple=3 pear=7 plum=10")
	wantBoxes(t, pie, [4]float64{0, .15, 0, 1}, [4]float64{.15, .5, 0, 1}, [4]float64{.5, 1, 0, 1})

	radial := plot.Of(sales).Angle(tonnes.Sum()).Radius(region).Draw(plot.Bars)
	wantBoxes(t, radial, [4]float64{0, 8. / 12, .5, 1}, [4]float64{0, 1, 0, .5})
	for _, c := range []charts.Chart[sale]{pie, radial} {
		if boxes, _ := c.Layout(); !boxes[0].Polar {
			t.Errorf("%v is not polar", c)
		}
	}
}
