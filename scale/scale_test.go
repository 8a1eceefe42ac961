package scale

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

var logit = Custom("logit",
	func(p float64) float64 { return math.Log(p / (1 - p)) },
	func(y float64) float64 { return 1 / (1 + math.Exp(-y)) })

func reciprocal(x float64) float64 { return 1 / x }

func TestProject(t *testing.T) {
	nan := math.NaN()
	for i, c := range []struct {
		s    Scale
		v    Value
		want float64
	}{
		{numbers(0, 10), Num(2.5), 0.25},
		{numbers(10, 0), Num(2.5), 0.75},
		{numbers(0, 10), Num(-5), -0.5},
		{numbers(-1e308, 1e308), Num(5e307), 0.75},
		{numbers(0, 1e-300), Num(1e300), math.MaxFloat64},
		{numbers(1, 1000).With(Log()), Num(10), 1.0 / 3},
		{numbers(1, 1000).With(Log()), Num(0), nan},
		{numbers(-4, 4).With(Sqrt()), Num(-1), 0.25},
		{numbers(1, 4).With(Custom("1/x", reciprocal, reciprocal)), Num(2), 2.0 / 3},
		{numbers(0, 1), Num(math.Inf(1)), nan},
		{numbers(0, 1), Cat("a"), nan},
		{Range(Num(0), Num(2).In("kg")), Num(1), 0.5},
		{Range(Num(0), Num(2).In("kg")), Num(1).In("lb"), nan},
		{Categories("a", "b"), Cat("b"), 0.75},
		{Categories("a", "b"), CatAt("a", 0), 0},
		{Categories("a", "b"), Cat("c"), nan},
		{Categories("a", ""), Num(0), nan},
		{Range(at("2020-01-01"), at("2020-01-05")), at("2020-01-02"), 0.25},
	} {
		if got := c.s.Project(c.v); math.IsNaN(got) != math.IsNaN(c.want) || math.Abs(got-c.want) > 1e-15 {
			t.Errorf("case %d: %v is at %v, want %v", i, c.v, got, c.want)
		}
	}
}

func TestFaults(t *testing.T) {
	for want, s := range map[string]Scale{
		"Range or Categories":   {},
		"is categorical":        Range(Num(1), Cat("a")),
		"list them":             Range(Cat("a"), Cat("b")),
		"1 kg and 2 lb":         Range(Num(1).In("kg"), Num(2).In("lb")),
		"finite ends":           numbers(0, math.NaN()),
		"both ends are 3":       numbers(3, 3),
		"make both ends positi": numbers(0, 10).With(Log()),
		"same place":            numbers(1e300, math.Nextafter(1e300, 2e300)).With(Log()),
		`"b" is listed twice`:   Categories("a", "b", "b"),
		"no categories":         Categories(),
		"needs numbers":         Categories("a").With(Log()),
		"31,000 years":          Range(at("2020-01-01"), at("2020-01-01").WithFloat(1e300)),
		"nil function":          numbers(0, 1).With(Custom("", nil, nil)),
		"monotonic":             numbers(0, 7).With(Custom("sin", math.Sin, math.Asin)),
		"must undo":             numbers(1, 7).With(Custom("exp", math.Exp, math.Sqrt)),
		"where it is defined":   numbers(0, 1).With(logit),
	} {
		if err := s.Err(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
		if !math.IsNaN(s.Project(Num(1))) || !s.Unproject(0.5).Missing() || s.Ticks(5, TickOptions{}) != nil || s.Round() != s {
			t.Errorf("%s: a faulty scale is in use", want)
		}
		if mended := s.Widen().Err() == nil; mended != (want == "both ends are 3" || want == "same place") {
			t.Errorf("%s: mended by Widen: %v", want, mended)
		}
	}
}

func TestCategoriesKeepNoSlice(t *testing.T) {
	names := []string{"a", "b"}
	s := Categories(names...)
	names[0], s.Names()[1] = "x", "y"
	if got := labels(s.Ticks(1, TickOptions{})); got != "a|b" {
		t.Errorf("got %s", got)
	}
}

func TestRoundAndWiden(t *testing.T) {
	day := at("2020-03-05")
	for i, c := range []struct {
		s        Scale
		from, to Value
	}{
		{numbers(0, 365).Round(), Num(0), Num(400)},
		{numbers(0, 66.04).Round(), Num(0), Num(70)},
		{numbers(885, 0).Round(), Num(900), Num(0)},
		{numbers(0, 0.1+0.2+0.3).Round(), Num(0), Num(0.6)},
		{numbers(-0.65, 0.65).Round(), Num(-0.7), Num(0.7)},
		{numbers(0, math.MaxFloat64).Round(), Num(0), Num(math.MaxFloat64)},
		{numbers(3, 1000).With(Log()).Round(), Num(1), Num(1000)},
		{numbers(0.02, 101000).With(Log()).Round(), Num(0.01), Num(1e6)},
		{numbers(0.12, 0.99).With(logit).Round(), Num(0.1), Num(0.99)},
		{Range(at("2000-02-10"), at("2010-03-01")).Round(), at("2000-01-01"), at("2011-01-01")},
		{Range(at("2020-03-05T09:10:00Z"), at("2020-03-05T17:50:00Z")).Round(), at("2020-03-05T09:00:00Z"), at("2020-03-05T18:00:00Z")},
		{numbers(3, 3).Widen(), Num(2), Num(4)},
		{numbers(0, 0).Widen(), Num(-1), Num(1)},
		{numbers(99.99999999999996, 100).Widen(), Num(90), Num(110)},
		{numbers(0.005, 0.00504).Widen(), Num(0.005), Num(0.00504)},
		{numbers(10, 10).With(Log()).Widen(), Num(5), Num(20)},
		{Range(day, day).Widen(), at("2020-03-04"), at("2020-03-06")},
		{Range(day, day).Zone(zone("Asia/Tokyo")).Widen(), at("2020-03-04T23:00:00Z"), at("2020-03-05T01:00:00Z")},
	} {
		if from, to := c.s.Bounds(); from != c.from || to != c.to || c.s.Err() != nil {
			t.Errorf("case %d: %v..%v (%v), want %v..%v", i, from, to, c.s.Err(), c.from, c.to)
		}
	}
}

// anyNumbers draws a sound scale of any size, from subnormal to the largest.
func anyNumbers(t *rapid.T) Scale {
	a, b := rapid.Float64().Draw(t, "from"), rapid.Float64().Draw(t, "to")
	if near := a * (1 + math.Pow(10, -rapid.Float64Range(0, 17).Draw(t, "digits"))); rapid.Bool().Draw(t, "near") && finite(near) {
		b = near
	}
	transform := rapid.SampledFrom([]Transform{{}, Sqrt(), Log()}).Draw(t, "transform")
	if transform.IsLog() {
		a, b = max(math.Abs(a), 5e-324), max(math.Abs(b), 5e-324)
	}
	s := numbers(a, b).With(transform).Widen()
	if s.Err() != nil && !transform.IsLog() { // 1e300 and its near neighbours have one logarithm
		t.Fatal(s.Err())
	} else if s.Err() != nil {
		t.Skip()
	}
	return s
}

func TestProjectAndUnprojectAreInverse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := math.Pow10(rapid.IntRange(-290, 305).Draw(t, "size"))
		lo := rapid.Float64Range(0.01, 100).Draw(t, "lo")
		hi := lo + rapid.Float64Range(0.01, 100).Draw(t, "width")
		s := rapid.SampledFrom([]Scale{
			numbers(lo*size, hi*size), numbers(hi*size, -lo*size), numbers(-1e308, 1e308),
			numbers(lo*size, hi*size).With(Log()), numbers(-lo*size, hi*size).With(Sqrt()),
			numbers(lo/300, hi/300).With(logit), Categories("a", "b", "c"),
			Range(at("2020-01-01"), at("2020-01-01").WithFloat(hi*1e6)),
		}).Draw(t, "scale")
		f := rapid.Float64Range(-0.2, 1.2).Draw(t, "f")
		if v := s.Unproject(f); !(math.Abs(s.Project(v)-f) < 1e-8) {
			t.Fatalf("%v went to %v and back to %v", f, v, s.Project(v))
		}
	})
}

func TestRoundKeepsTheRange(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyNumbers(t)
		r := s.Round()
		lo, hi := s.d.extent()
		a, b := r.d.extent()
		if r.Err() != nil || a-lo > 2*noise*math.Abs(lo) || hi-b > 2*noise*math.Abs(hi) || (r.d.from.f < r.d.to.f) != (s.d.from.f < s.d.to.f) {
			t.Fatalf("%v..%v became %v..%v: %v", lo, hi, a, b, r.Err())
		}
	})
}

func BenchmarkProject(b *testing.B) {
	for name, c := range map[string]struct {
		s Scale
		v Value
	}{"linear": {numbers(0, 9), Num(3)}, "log": {numbers(1, 9).With(Log()), Num(3)}, "category": {Categories("a", "b"), Cat("b")}} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				c.s.Project(c.v)
			}
		})
	}
}
