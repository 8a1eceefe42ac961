package charttest_test

import (
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/charttest"
)

func ExampleMatch() {
	// In a file of tests, this function is func TestPie(t *testing.T).
	_ = func(t *testing.T) {
		pie := charts.Pie([]float64{325, 285, 706, 885}).Label("1st", "2nd", "3rd", "Crew")
		charttest.Match(t, "testdata/pie.golden", pie)
	}
}
