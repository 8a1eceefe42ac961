package scale

import (
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/origami-charts/origami/internal/seeded"
)

func TestMain(m *testing.M) { seeded.Main(m, 1, 2000) }

func numbers(from, to float64) Scale { return Range(Num(from), Num(to)) }

func at(text string) Value {
	if len(text) == len(time.DateOnly) {
		text += "T00:00:00Z"
	}
	t, err := time.Parse(time.RFC3339Nano, text)
	if err != nil {
		panic(err)
	}
	return Time(t)
}

func zone(name string) *time.Location {
	z, err := time.LoadLocation(name)
	if err != nil {
		panic(err)
	}
	return z
}

func labels(ticks []Tick) string {
	texts := make([]string, len(ticks))
	for i, tick := range ticks {
		texts[i] = tick.Label
	}
	return strings.Join(texts, "|")
}
