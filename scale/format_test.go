package scale

import (
	"math"
	"testing"
)

func TestFormats(t *testing.T) {
	tenth := 0.1
	for name, c := range map[string]struct {
		format Format
		want   map[float64]string
	}{
		"Label": {Label, map[float64]string{
			math.Copysign(0, -1): "0", 885: "885", -1250000: "−1,250,000", 66.04: "66.04", tenth + 0.2: "0.3", 1234.567: "1,234.57",
			0.00504: "0.00504", 999.999: "1,000", 3e20: "3e20", -1.5e-12: "−1.5e−12", math.MaxFloat64: "1.8e308", 5e-324: "4.94e−324",
		}},
		"Grouped":  {Grouped, map[float64]string{0: "0", 1234567.891: "1,234,567.891", tenth + 0.2: "0.3", 1e18: "1,000,000,000,000,000,000"}},
		"SI":       {SI, map[float64]string{0: "0", 1250000: "1.25M", -20000: "−20k", 999999: "1M", 5e-6: "5µ", 0.5: "500m", 12: "12", 1e40: "1e40"}},
		"Percent":  {Percent, map[float64]string{0: "0%", 0.07: "7%", 1.0 / 3: "33.3%", -0.00012: "−0.012%", 12.5: "1,250%"}},
		"Currency": {Currency("$"), map[float64]string{0: "$0", 1200: "$1,200", -3.5: "−$3.50", 0.1: "$0.10", 0.005: "$0.005", 9.999: "$10"}},
		"Fixed":    {Fixed(2), map[float64]string{-0.001: "0.00", -1234.5: "−1,234.50", 0.256: "0.26"}},
		"Fixed<0":  {Fixed(-1), map[float64]string{1234.6: "1,235"}},
	} {
		c.want[math.NaN()], c.want[math.Inf(-1)] = "n/a", "n/a"
		for f, want := range c.want {
			if got := c.format(f); got != want {
				t.Errorf("%s(%v) = %q, want %q", name, f, got, want)
			}
		}
	}
}
