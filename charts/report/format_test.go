package report

import (
	"math"
	"strings"
	"testing"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/scale"
)

func TestCommonFormat(t *testing.T) {
	for want, values := range map[string][]float64{
		"1,200 3":            {1200, 3},
		"1,200.00 3.50":      {1200, 3.5},
		"3 1":                {3.0000000000000004, 1},
		"219,683,182,399.50": {219683182399.5},
		"0.125 0.5":          {0.125, 0.5},
		"5 0.0012":           {5, 0.0012},
	} {
		format := commonFormat(lo.Map(values, func(v float64, _ int) *node { return &node{value: v} }))
		if got := strings.Join(lo.Map(values, func(v float64, _ int) string { return format(v) }), " "); got != want {
			t.Errorf("%v are written as %s, want %s", values, got, want)
		}
	}
}

func TestBrief(t *testing.T) {
	for v, want := range map[float64]string{999_999: "999,999", 1e6: "1M", -12_345_678: "−12.3M", 999_999_999: "1B", 113_322_622_279: "113B", 2.5e12: "2.5T", 2e15: "2e15"} {
		if got := brief(scale.Label)(v); got != want {
			t.Errorf("%v is written as %s, want %s", v, got, want)
		}
	}
}

func TestShare(t *testing.T) {
	for want, of := range map[string][2]float64{"33.3%": {1, 3}, "25.0%": {-1, -4}, "<0.1%": {1, 1e4}, "0.0%": {0, 5}, "": {math.NaN(), 5}} {
		if got := share(of[0], of[1]); got != want {
			t.Errorf("%v of %v is %q, want %q", of[0], of[1], got, want)
		}
	}
}
