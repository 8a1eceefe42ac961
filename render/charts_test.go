package render_test

import (
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/render/internal/rendertest"
)

// Whole charts, with every kind of guide and script, as other programs show them.
func TestViewersShowChartsAsThePNGDoes(t *testing.T) {
	names := strings.Split("R&D <1%,日本語,한국어,中文,שלום 123,مرحبا 45", ",")
	values := []float64{330, 42, 5, 3, 60, 7}
	bars := charts.Bar(values).Label(names...)
	slices.Reverse(values)
	c := charts.Grid(2, bars.Name("a").Stacked(charts.Bar(values).Name("b")), bars.Circular().Reorient().ShowShares(),
		bars.Reorient().ShowValues(nil), bars.Circular()).Title("Mmc Åé Ω").Size(700, 500)
	d := diagram.Of(c)
	for name, view := range viewers {
		t.Run(name, func(t *testing.T) {
			if len(c.Warnings()) > 0 {
				t.Skip("no font has these letters")
			}
			rendertest.Alike(t, view(t, d), image.Point{}, d, 1, 0.2)
		})
	}
}
