package pdf_test

import (
	"image"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/render/internal/rendertest"
)

func TestAChartKeepsItsTextAndItsLook(t *testing.T) {
	names := []string{"Crew", "日本語", "한국어", "שלום"}
	bars := charts.Bar([]float64{885, 325, 285, 706}).Label(names...).AutoColor()
	c := bars.NextTo(bars.Circular().Reorient()).Title("Mmc Åé Ω").Size(600, 300)
	if len(c.Warnings()) > 0 {
		t.Skip("no font has these letters")
	}
	text := string(rendertest.Run(t, "pdftotext", "-enc", "UTF-8", file(t, c.Diagram(), render.PDF), "-"))
	for _, want := range append(names, "Mmc Åé Ω", "600") {
		if !strings.Contains(text, want) {
			t.Errorf("pdftotext gives no %q in %q", want, text)
		}
	}
	rendertest.Alike(t, poppler(t, c.Diagram()), image.Point{}, c.Diagram(), 3, 0.1)
	rendertest.Alike(t, ghostscript(t, c.Diagram(), render.EPS), image.Point{}, c.Diagram(), 3, 0.1)
}
