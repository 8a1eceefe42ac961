package svg

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestNumbersAgreeWithStrconv(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 100_000 {
		digits := random.IntN(maxDigits + 1)
		v := math.Round(random.NormFloat64()*math.Pow10(random.IntN(10)))/powers[digits] + 0
		if got, want := string(buffer{}.num(v, digits)), strconv.FormatFloat(v, 'f', -1, 64); got != want && want != "-0" {
			t.Fatalf("%s to %d decimals is %s", want, digits, got)
		}
	}
	for v, want := range map[float64]string{-0.004: "0", 0.996: "1", 999.999: "1000", -1e300: "-10000000000000000"} {
		if got := string(buffer{}.num(v, 2)); got != want {
			t.Errorf("%v is %s, want %s", v, got, want)
		}
	}
}
