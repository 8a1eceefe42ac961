// Nightingale specifies stacked bars of the causes of death in the British army
// in the Crimean War, and transforms them into Florence Nightingale's rose, in
// which areas show the rates.
//
//	go run ./examples/nightingale -out out
package main

import (
	"errors"
	"fmt"
	"image/color"
	"strings"
	"time"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/examples/internal/example"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
)

// toll is the deaths from one cause in one month.
type toll struct {
	month        time.Time
	cause        string
	deaths, army float64
}

var (
	month = plot.Category("", func(t toll) string { return t.month.Format("Jan") })
	cause = plot.Category("Cause", func(t toll) string { return t.cause })
	// Nightingale's measure is the deaths that a year at this pace would bring.
	rate = plot.Number("Annual deaths per 1,000", func(t toll) float64 { return 12 * 1000 * t.deaths / t.army })
	// Her years begin in April.
	year = plot.Category("Year", func(t toll) string {
		first := t.month.AddDate(0, -3, 0).Year()
		return fmt.Sprintf("April %d to March %d", first, first+1)
	})
	// She coloured disease blue, wounds red and the rest black.
	hers = scale.NewPalette(color.NRGBA{0x7f, 0xa9, 0xd1, 0xff}, color.NRGBA{0xd9, 0x53, 0x4f, 0xff}, color.NRGBA{0x3a, 0x3d, 0x45, 0xff})
)

func main() { example.Main(run) }

func run(out *example.Out) error {
	tolls, err := load()
	if err != nil {
		return err
	}
	b := bars(tolls)
	return errors.Join(out.Save("nightingale-bars", b), out.Save("nightingale-rose", rose(b)))
}

func bars(tolls []toll) charts.Chart[toll] {
	return plot.Of(tolls).X(month).Y(rate).Color(cause).Palette(hers).Facet(year, 2).Draw(plot.Bars).
		Title("Disease killed far more soldiers than wounds did").
		Source("Data: Florence Nightingale, A contribution to the sanitary history of the British army (1859)").
		Size(1000, 480)
}

// rose runs clockwise, as hers does. Her wedges all start at the centre and hide
// one another; these stay stacked, so each shows its whole area.
func rose(bars charts.Chart[toll]) charts.Chart[toll] {
	return bars.Reverse().Circular().EqualArea().
		Subtitle("The area of a wedge shows the annual rate of deaths per 1,000 soldiers").Size(1000, 640)
}

func load() ([]toll, error) {
	t, err := table.Read(strings.NewReader(testdata.Crimea), table.Options{})
	if err != nil {
		return nil, err
	}
	months, err1 := t.Times("date")
	army, err2 := t.Numbers("army_size")
	if err := errors.Join(err1, err2); err != nil {
		return nil, err
	}
	var tolls []toll
	for _, c := range [][2]string{{"disease", "Preventable disease"}, {"wounds", "Wounds"}, {"other", "Other causes"}} {
		deaths, err := t.Numbers(c[0])
		if err != nil {
			return nil, err
		}
		for i := range deaths {
			tolls = append(tolls, toll{months[i], c[1], deaths[i], army[i]})
		}
	}
	return tolls, nil
}
