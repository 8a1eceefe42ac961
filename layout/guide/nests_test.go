package guide_test

import (
	"strings"
	"testing"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
)

func rising(top float64) charts.Chart[charts.Point] {
	return charts.Line([]float64{0, 1}, []float64{0, top})
}

func TestLayersOnTheSecondAxisShareIt(t *testing.T) {
	p := draw(t, rising(1).Overlay(rising(200).SecondAxis(), rising(400).SecondAxis()))
	y := func(i int) float64 { return p.Places()[i].Center.Y }
	near(t, "200 by 400", (y(3)-y(2))/(y(5)-y(4)), 0.5, 1e-9)
	p.text(t, "200")

	metres := charts.Shapes([]float64{1, 2}, func(v float64) mark.Mark[float64] { return mark.Point(v, scale.Num(v), scale.Num(v).In("m")) })
	seconds := metres.Map(func(m mark.Mark[float64]) mark.Mark[float64] {
		return mark.Point(m.Data, scale.Num(m.Data), scale.Num(m.Data).In("s"))
	})
	if err := metres.Overlay(metres.SecondAxis(), seconds.SecondAxis()).Err(); err == nil || !strings.Contains(err.Error(), "cannot mix") {
		t.Errorf("metres and seconds on one axis: %v", err)
	}
}

func TestNestsThatTouchAreParted(t *testing.T) {
	p := draw(t, rising(1).NestY(scale.Num(0), scale.Num(1)).Overlay(rising(1).NestY(scale.Num(1), scale.Num(2))))
	if gap := p.Places()[2].Center.Y - p.Places()[1].Center.Y; gap < 14 {
		t.Errorf("the nests are %v pixels apart, which is less than a line of text", gap)
	}
}

func TestANestStaysInItsBar(t *testing.T) {
	inner := rising(1).NestX(scale.CatAt("b", 0), scale.CatAt("b", 1))
	places := draw(t, bars(8, 5, 3).Label("a", "b", "c").Any().Overlay(inner.Any())).Places()
	near(t, "the left end", places[3].Center.X, places[1].Bounds.Min.X, 1)
	near(t, "the right end", places[4].Center.X, places[1].Bounds.Max.X, 1)
}

func TestComparedPanelsHaveDotsOfOneSize(t *testing.T) {
	dots := func(n int) charts.Chart[charts.Point] {
		return charts.Scatter(lo.RangeFrom(0.0, n), lo.RangeFrom(0.0, n))
	}
	places := draw(t, dots(5).NextTo(dots(500)).ShareScales(true, true)).Places()
	across := func(i int) float64 { return places[i].Bounds.Max.X - places[i].Bounds.Min.X }
	near(t, "a dot among few", across(0), across(5), 1e-9)
}

func TestLayersStayInLineWhereOneHasAGroup(t *testing.T) {
	halves := bars(2, 3).Map(func(m mark.Mark[float64]) mark.Mark[float64] { return m.WithWidth(0.5) })
	one := func(v float64) charts.Chart[float64] { return charts.Of(mark.Bar(v, v)) }
	places := draw(t, charts.Row(one(1), halves, one(4)).Overlay(bars(1, 2, 4))).Places()
	near(t, "the middle of the last bar", places[3].Center.X, places[6].Center.X, 1)
}
