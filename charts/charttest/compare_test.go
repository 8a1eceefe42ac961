package charttest

import (
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
)

var blue, red = color.NRGBA{0x33, 0x66, 0x99, 0xff}, color.NRGBA{0xff, 0, 0, 0xff}

func bars(values ...float64) charts.Chart[float64] {
	return charts.Bar(values).Color(blue).Size(300, 200)
}

func titanic(crew float64) charts.Chart[float64] {
	return bars(325, 285, 706, crew).Label("1st", "2nd", "3rd", "Crew").Title("Aboard the Titanic")
}

func captured(t *testing.T, m diagram.Mark) *golden {
	t.Helper()
	g, err := capture(m)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestChangesToMarks(t *testing.T) {
	type chart = charts.Chart[float64]
	ab := bars(1, 2).Label("a", "b")
	drilled := func(saved float64) chart {
		return ab.Bind(func(m mark.Mark[float64]) chart { return bars(saved*m.Data, 8).Label("saved", "lost") })
	}
	second := func(f func(mark.Mark[float64]) mark.Mark[float64]) chart {
		return ab.Map(func(m mark.Mark[float64]) mark.Mark[float64] {
			if m.Label() == "b" {
				return f(m)
			}
			return m
		})
	}
	line := func(xs, ys []float64) diagram.Mark { return charts.Line(xs, ys).Name("up").Color(blue) }
	for name, c := range map[string]struct {
		old, now diagram.Mark
		want     string
	}{
		"nothing":    {titanic(885), titanic(885), ""},
		"value":      {titanic(885), titanic(858), "Crew: 885 -> 858|1st, 2nd, 3rd: moved"},
		"unlabelled": {bars(1, 2, 3), bars(1, 3, 3), "mark 1: 2 -> 3"},
		"last digit": {bars(1e15 + 1), bars(1e15 + 2), "mark 0: 1000000000000001 -> 1000000000000002"},
		"rounding":   {bars(0.3), bars(math.Nextafter(0.3, 1)), ""},
		"missing":    {bars(1, 2), bars(math.NaN(), 2), "mark 0: 1 -> NaN"},
		"colour":     {ab, ab.ColorNth(1, red), "b: color #336699 -> #ff0000"},
		"label":      {ab, ab.Label("a", "c"), `b: label "b" -> "c"`},
		"added":      {ab, bars(1, 2, 2).Label("a", "new", "b"), "new: added, 2|a, b: moved"},
		"removed":    {bars(1, 2, 3), bars(2, 3), "mark 0: removed, was 1|mark 1, mark 2: moved"},
		"moved":      {ab, ab.Reverse(), "a: moved, x 0..0.5 -> 0.5..1|b: moved, x 0.5..1 -> 0..0.5"},
		"shape":      {bars(1, 2, 3, 4, 5), bars(1, 2, 3, 4, 5).Circular(), "mark 0, mark 1, mark 2 and 2 more: shape bar -> polar-bar"},
		"groups":     {drilled(1), drilled(3), "a / saved: 1 -> 3|b / saved: 2 -> 6"},
		"series":     {ab.Name("x").Grouped(ab.Name("y")), ab.Name("x").Grouped(bars(2, 2).Label("a", "b").Name("y")), "a, y: 1 -> 2"},
		"point":      {line([]float64{1, 2, 3}, []float64{1, 2, 4}), line([]float64{1, 2, 3}, []float64{1, 3, 4}), "up: 2 at 2 -> 3 at 2"},
		"tooltip":    {ab, second(func(m mark.Mark[float64]) mark.Mark[float64] { return m.WithTooltip("hi") }), `b: tooltip "" -> "hi"`},
		"newline":    {bars(1).Label("a\nb"), bars(2).Label("a\nb"), `"a\nb": 1 -> 2`},
	} {
		if got := strings.Join(compareMarks(captured(t, c.old).marks, captured(t, c.now).marks), "|"); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestChangesBesideMarks(t *testing.T) {
	old := captured(t, titanic(885))
	for want, now := range map[string]diagram.Mark{
		`text: "Aboard the Titanic" -> "Aboard"`: titanic(885).Title("Aboard"),
		`text added: "Board of Trade"`:           titanic(885).Source("Board of Trade"),
		"picture: 300 x 200 -> 301 x 200 pixels": titanic(885).Size(301, 200),
		"warning added: ":                        titanic(math.NaN()),
		"pixels changed, between":                titanic(885).Pad(0, 4, 0, 4),
	} {
		if got := strings.Join(compare(old, captured(t, now)), "\n"); !strings.Contains(got, want) {
			t.Errorf("got\n%s\nwant a line with %q", got, want)
		}
	}
}

func TestManyMarks(t *testing.T) {
	values := slices.Repeat([]float64{100}, maxListed+5)
	old := captured(t, bars(values...))
	if n := strings.Count(string(old.listing()), "\nmark "); n != maxListed || old.more != 5 {
		t.Errorf("%d marks are listed and %d are not", n, old.more)
	}
	values[maxListed+2] = 99.999
	if got := compare(old, captured(t, bars(values...))); len(got) == 0 || !strings.Contains(got[0], "after the first 2000 marks") {
		t.Errorf("a change too small to see: got %q", got)
	}
	for i := range 30 {
		values[i] = float64(i)
	}
	got := compare(old, captured(t, bars(values[:maxListed+4]...)))
	if !slices.Contains(got, "marks: 2005 -> 2004") || !strings.Contains(got[maxLines], "more changes to marks") {
		t.Errorf("got %q", got)
	}
}

func TestPlacesMayRoundEitherWay(t *testing.T) {
	if !sameSpan("0..0.1234", "0..0.1235") || !sameSpan("0.5", "0.5..0.5001") || sameSpan("0..0.1234", "0..0.1236") || sameSpan("", "0") {
		t.Error("places must match within one last digit, and no further")
	}
}

func TestValuesAreWrittenInFull(t *testing.T) {
	for want, v := range map[string]scale.Value{
		"0.333333333333": scale.Num(1.0 / 3), "0": scale.Num(math.Copysign(0, -1)), "1e+300": scale.Num(1e300), "+Inf": scale.Num(math.Inf(1)),
		"2.5 kg": scale.Num(2.5).In("kg"), "Crew": scale.Cat("Crew"), "2020-03-05": scale.Time(time.Date(2020, 3, 5, 0, 0, 0, 0, time.UTC)),
	} {
		if got := formatValue(v); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
