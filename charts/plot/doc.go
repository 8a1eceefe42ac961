// Package plot makes charts from a specification, in the manner of Vega-Lite:
// rows, the fields that channels show, and a graphic.
//
//	power := plot.Number("Horsepower", func(c Car) float64 { return c.Horsepower })
//	economy := plot.Number("Miles per gallon", func(c Car) float64 { return c.MPG })
//	origin := plot.Category("Origin", func(c Car) string { return c.Origin })
//
//	plot.Of(cars).X(power).Y(economy).Color(origin).Draw(plot.Points)
//	plot.Of(cars).X(origin).Y(economy.Mean()).Draw(plot.Bars)
//
// A [Field] is a function on your rows, or a [Column] of a table. Scales, axis
// titles and legends follow from the fields.
//
// A [Graphic] is a function from rows to a chart. [Points], [Lines], [Areas],
// [Bars] and [Glyphs] are ready-made. [By] and [Each] make graphic expressions,
// as in Barreira's Vizagrams (2025): they split the rows, draw each part, and
// combine the parts with an [Operator]. They nest:
//
//	plot.By(year, plot.Row, plot.By(origin, plot.Stack, plot.Bars))
//
// What [Spec.Draw] returns is an ordinary charts.Chart whose marks hold your
// rows, so it can be made circular, drilled, filtered or varied afterwards.
// Errors come out of that chart's Err, Save and Show.
package plot
