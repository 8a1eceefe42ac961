package plot_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/diagram"
)

func wantError[D any](t *testing.T, c charts.Chart[D], words ...string) {
	t.Helper()
	for _, word := range words {
		if err := c.Err(); err == nil || !strings.Contains(err.Error(), word) {
			t.Errorf("the error is %v, want one with %q", err, word)
		}
	}
}

func TestErrors(t *testing.T) {
	xy := plot.Of(sales).X(year).Y(tonnes)
	var zero plot.Field[sale]
	var stray plot.Part[sale]
	face := func(p plot.Part[sale]) diagram.Mark { return diagram.Circle(1 + p.Channel("nose")) }
	failing := func(plot.Part[sale]) charts.Chart[sale] { return charts.Fail[sale](errors.New("no paint")) }
	for want, c := range map[string]charts.Chart[sale]{
		"graphic is nil":                  xy.Draw(nil),
		"give one such as plot.Points":    xy.Draw(plot.By(fruit, plot.Row, nil)),
		"operator is nil":                 xy.Draw(plot.Each(nil, plot.Points[sale])),
		"draws glyphs is nil":             xy.Draw(plot.Glyphs[sale](5, nil)),
		"radius of glyphs is NaN":         xy.Draw(plot.Glyphs(math.NaN(), face)),
		`"Cost": its function is nil`:     xy.Y(plot.Number[sale, int]("Cost", nil)).Draw(plot.Points),
		`"When": its function is nil`:     xy.X(fruit.OrderBy(plot.Time[sale]("When", nil))).Draw(plot.Points),
		"zero Field":                      xy.Draw(plot.By(zero, plot.Row, plot.Bars)),
		"need two positions":              xy.Y(zero).Draw(plot.Lines),
		"need a number for their length":  plot.Of(sales).X(fruit).Y(region).Draw(plot.Bars),
		`2 rows fall in the bar "2021"`:   xy.Draw(plot.Bars),
		`differ in the Color "Year"`:      xy.X(fruit).Y(tonnes.Sum()).Color(year).Draw(plot.Bars),
		"bars have no Size":               xy.Size(tonnes, 5).Draw(plot.Bars),
		"areas cannot be coloured":        xy.Color(tonnes).Draw(plot.Areas),
		"mixes Cartesian and polar":       xy.Radius(tonnes).Draw(plot.Points),
		`Size field "Fruit"`:              xy.Size(fruit, 5).Draw(plot.Points),
		"radius is -1":                    xy.Size(tonnes, -1).Draw(plot.Points),
		"only numbers can be summarised":  xy.Y(fruit.Mean()).Draw(plot.Points),
		"summary of a summary":            xy.Y(tonnes.Sum().Mean()).Draw(plot.Points),
		"summary cannot be a category":    xy.Y(tonnes.Sum().AsCategory()).Draw(plot.Points),
		"quantile is NaN":                 xy.Y(tonnes.Quantile(math.NaN())).Draw(plot.Points),
		`"Count" is a summary`:            xy.Facet(plot.Count[sale](), 2).Draw(plot.Points),
		`"Tonnes" is a summary`:           xy.Draw(plot.By(tonnes.Sum(), plot.Row, plot.Bars)),
		`not know of the split by "Fruit`: xy.Size(plot.Count[sale](), 5).Draw(plot.By(fruit, plot.Overlay, plot.Points)),
		`no channel "nose" among ["ear"]`: xy.Channel("ear", year, 0, 1).Draw(plot.Glyphs(5, face)),
		"runs from 0 to +Inf":             xy.Channel("ear", year, 0, math.Inf(1)).Draw(plot.Points),
		"-1 columns":                      xy.Facet(fruit, -1).Draw(plot.Points),
		"no paint":                        xy.Color(fruit).Facet(region, 1).Draw(plot.By(fruit, plot.Row, failing)),
		"no plot made":                    plot.Points(stray),
		"hand the graphic to Spec.Draw":   plot.Bars(stray),
		"given a Part":                    plot.By(fruit, plot.Row, plot.Bars)(stray),
	} {
		wantError(t, c, want)
	}

	self := plot.Number("n", func(n int) int { return n })
	wantError(t, plot.Of(lo.Range(100)).X(self).Y(self).FacetGrid(self, self).Draw(plot.Points), "10000 panels")
}

func TestNoRowsMakeAnEmptyChart(t *testing.T) {
	for _, g := range []plot.Graphic[sale]{plot.Points[sale], plot.Lines[sale], plot.Bars[sale]} {
		for _, spec := range []plot.Spec[sale]{{}, plot.Of([]sale{}).X(year).Y(tonnes).Color(fruit).Facet(region, 0)} {
			if c := spec.Draw(g); c.Len() != 0 || c.Err() != nil {
				t.Errorf("got %v and error %v", c, c.Err())
			}
		}
	}
}
