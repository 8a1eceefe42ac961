package main

import (
	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// box is a graphic: it draws the fuel economy of some cars as a box with
// whiskers. It gives no mark a colour, so the plot does. charts.BoxPlot is the
// ready-made kind.
func box(p plot.Part[car]) charts.Chart[car] {
	quartile := func(n float64) float64 { return p.Value(economy.Quantile(n / 4)).Float() }
	q1, median, q3 := quartile(1), quartile(2), quartile(3)

	// The whiskers reach the furthest cars within one and a half boxes.
	low, high, reach := q1, q3, 1.5*(q3-q1)
	var outliers []car
	for _, c := range p.Rows {
		switch {
		case c.mpg < q1-reach || c.mpg > q3+reach:
			outliers = append(outliers, c)
		case c.mpg < low:
			low = c.mpg
		case c.mpg > high:
			high = c.mpg
		}
	}

	first := p.Rows[0]
	across := func(share float64) scale.Value { return scale.CatAt(p.Key, share) }
	line := func(x0, y0, x1, y1, width float64) charts.Chart[car] {
		from, to := mark.Point(first, across(x0), scale.Num(y0)), mark.Point(first, across(x1), scale.Num(y1))
		return charts.FromTree(vis.Overlay(vis.Fill(from), vis.Fill(to))).AsLine().LineStyle(width)
	}
	p.Rows = outliers
	return charts.Of(mark.Rect(first, across(0.28), scale.Num(q1), across(0.72), scale.Num(q3)).WithOpacity(0.35)).Overlay(
		line(0.5, low, 0.5, q1, 1.5),
		line(0.5, q3, 0.5, high, 1.5),
		line(0.28, median, 0.72, median, 3),
		plot.Points(p),
	)
}
