package scale

import (
	"flag"
	"os"
	"strings"
	"testing"
	"time"
	_ "time/tzdata"
)

func TestMain(m *testing.M) {
	// Set before the flags are parsed, so that the command line can override them.
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "2000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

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
