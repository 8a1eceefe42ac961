package scale

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestNumberTicks(t *testing.T) {
	none, whole := TickOptions{}, TickOptions{Whole: true}
	for _, c := range []struct {
		s     Scale
		count int
		opt   TickOptions
		want  string
	}{
		{numbers(-0.65, 0.65), 7, none, "−0.6|−0.4|−0.2|0|0.2|0.4|0.6"},
		{numbers(0, 0.5), 6, none, "0|0.1|0.2|0.3|0.4|0.5"},
		{numbers(0.005, 0.00504), 5, none, "0.00500|0.00501|0.00502|0.00503|0.00504"},
		{numbers(0, 2), 8, whole, "0|1|2"},
		{numbers(0, 10), 4, whole, "0|5|10"},
		{numbers(0.2, 0.4), 3, whole, "0.2|0.3|0.4"},
		{numbers(0, 2), 5, none, "0|0.5|1.0|1.5|2.0"},
		{numbers(0, 1250000), 6, none, "0|250,000|500,000|750,000|1,000,000|1,250,000"},
		{numbers(0, 3e20), 4, none, "0|1e20|2e20|3e20"},
		{numbers(-1e308, 1e308), 5, none, "−1.0e308|−0.5e308|0|0.5e308|1.0e308"},
		{numbers(0, 2e-12), 3, none, "0|1e−12|2e−12"},
		{numbers(0, 2e9), 5, none, "0|0.5B|1.0B|1.5B|2.0B"},
		{numbers(1e9, 1e9+1), 2, none, "1,000,000,000|1,000,000,001"},
		{numbers(1990, 2020), 4, none, "1990|2000|2010|2020"},
		{numbers(0, 900), 6, none, "0|300|600|900"},
		{numbers(0, 70), 6, none, "0|10|20|30|40|50|60|70"},
		{numbers(400, 0), 6, none, "400|300|200|100|0"},
		{numbers(0, 1), -3, none, "0|1"},
		{numbers(99.99999999999996, 100), 5, none, "99.99999999999996|100"},
		{numbers(0, 1), 3, TickOptions{Format: Percent}, "0%|50%|100%"},
		{numbers(0, 2), 10, TickOptions{Format: Fixed(0)}, "0|1|2"},
		{numbers(0, 10), 4, TickOptions{Format: Fixed(0)}, "0|5|10"},
		{numbers(0.1, 0.3), 3, TickOptions{Format: Fixed(0)}, "0.1|0.2|0.3"},
		{numbers(0, 2), 3, TickOptions{Format: func(float64) string { return "" }}, "||"},
		{numbers(1, 100).With(Log()), 7, none, "1|2|5|10|20|50|100"},
		{numbers(0.01, 1000).With(Log()), 6, none, "0.01|0.1|1|10|100|1,000"},
		{numbers(0.01, 1000).With(Log()), 4, whole, "1|10|100|1,000"},
		{numbers(1, 1e9).With(Log()), 3, none, "1|1k|1M|1B"},
		{numbers(1e-20, 1e20).With(Log()), 5, none, "1e−20|1e−10|1|1e10|1e20"},
		{numbers(20, 50).With(Log()), 4, none, "20|30|40|50"},
	} {
		if got := labels(c.s.Ticks(c.count, c.opt)); got != c.want {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}
}

func TestTicksKeepTheUnit(t *testing.T) {
	if got := Range(Num(0).In("kg"), Num(1)).Ticks(2, TickOptions{})[1].Value; got != Num(1).In("kg") {
		t.Errorf("got %v", got)
	}
}

// checkTicks checks what holds for the ticks of every range.
func checkTicks(t *rapid.T, s Scale, count, least int, ticks []Tick) {
	from, to := s.Bounds()
	fail := func(why string) { t.Fatalf("%v..%v, count %d: %s: %s", from, to, count, why, labels(ticks)) }
	if len(ticks) < least || len(ticks) > count+max(1, count/3) {
		fail("too few or too many")
	}
	seen := map[string]bool{}
	for i, tick := range ticks {
		if f := s.Project(tick.Value); !(f > -1e-3 && f < 1+1e-3) {
			fail("outside")
		}
		if i > 0 && (tick.Value.f > ticks[i-1].Value.f) != (to.f > from.f) {
			fail("out of order")
		}
		if seen[tick.Label] {
			fail("repeated")
		}
		seen[tick.Label] = true
	}
}

func TestEveryLabelNamesItsTick(t *testing.T) {
	plain := strings.NewReplacer(",", "", "−", "-", "k", "e3", "M", "e6", "B", "e9", "T", "e12")
	rapid.Check(t, func(t *rapid.T) {
		s, count := anyNumbers(t), rapid.IntRange(2, 30).Draw(t, "count")
		if rapid.Bool().Draw(t, "round") {
			s = s.Round()
		}
		opt, least := TickOptions{Whole: rapid.Bool().Draw(t, "whole")}, 2
		if lo, hi := s.d.extent(); opt.Whole && hi-lo < 2 {
			least = 1
		}
		ticks := s.Ticks(count, opt)
		checkTicks(t, s, count, least, ticks)
		for _, tick := range ticks {
			if f, err := strconv.ParseFloat(plain.Replace(tick.Label), 64); err != nil || f != tick.Value.f || f == 0 && (tick.Label != "0" || math.Signbit(tick.Value.f)) {
				t.Fatalf("%v is labelled %q", tick.Value, tick.Label)
			}
		}
	})
}

func BenchmarkTicks(b *testing.B) {
	for name, s := range map[string]Scale{
		"linear": numbers(0, 1300000), "log": numbers(1, 1e6).With(Log()), "time": Range(at("2000-01-01"), at("2010-03-01")),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				s.Ticks(8, TickOptions{})
			}
		})
	}
}
