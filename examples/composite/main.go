// Composite combines charts and diagrams in both directions: a scatter plot with
// a histogram turned along its principal axis, bar charts linked by lines,
// flowers as glyphs, and pies as glyphs.
//
//	go run ./examples/composite -out out
package main

import (
	"errors"
	"image/color"
	"strings"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
)

// seeThrough is the theme of a chart that lies over another.
var seeThrough = guide.Theme{Background: color.Transparent}

func main() { example.Main(run) }

func run(out *example.Out) error {
	penguins, err1 := read(testdata.Penguins)
	cars, err2 := read(testdata.Cars)
	rr, err3 := read(testdata.RR)
	if err := errors.Join(err1, err2, err3); err != nil {
		return err
	}
	return errors.Join(
		out.Save("composite-axis", orFailed(alongAxis(penguins))),
		out.Save("composite-links", orFailed(linkedBars(rr))),
		out.Save("composite-flowers", flowers(cars)),
		out.Save("composite-pies", pies(cars)),
	)
}

func read(csv string) (*table.Table, error) {
	return table.Read(strings.NewReader(csv), table.Options{})
}

func orFailed(d diagram.Diagram, err error) diagram.Diagram {
	if err != nil {
		return diagram.Fail(err)
	}
	return d
}
