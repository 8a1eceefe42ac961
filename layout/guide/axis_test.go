package guide_test

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

func TestTicks(t *testing.T) {
	domain := func(from, to float64) charts.Chart[float64] { return bars(to).YAxis(axis.Domain(from, to)) }
	for _, test := range []struct {
		chart charts.Chart[float64]
		want  []string
	}{
		{domain(-0.65, 0.65), []string{"−0.6", "0", "0.6"}},
		{domain(0, 0.5), []string{"0", "0.3", "0.5"}},
		{domain(0.005, 0.00504), []string{"0.005000", "0.005040"}},
		{bars(1, 2, 1), []string{"0", "1", "2"}},
		{bars(4000, 12_000), []string{"12,000"}},
		{bars(4e6, 12e6).ValueAxis(axis.Format(scale.SI)), []string{"12M"}},
		{bars(400, 1200).ValueAxis(axis.Format(scale.Currency("€"))), []string{"€1,200"}},
		{bars(1, 3).Stacked(bars(1, 1)).Shares(), []string{"0%", "100%"}},
		{bars(1, 2).ValueAxis(axis.Format(func(f float64) string { return fmt.Sprint(f, " h") })), []string{"1 h"}},
	} {
		p := draw(t, test.chart)
		p.says(t, test.want...)
		ticks := p.words()
		if len(lo.Uniq(ticks)) != len(ticks) || slices.ContainsFunc(ticks, regexp.MustCompile(`^[-−]0(\.0*)?$|\d{9}`).MatchString) {
			t.Errorf("ticks: %q", ticks)
		}
	}
	if ticks := draw(t, bars(1, 2, 1)).words(); len(ticks) != 3 {
		t.Errorf("counts have the ticks %q", ticks)
	}
}

func TestTicksStandAtTheirValues(t *testing.T) {
	p := draw(t, bars(300, 1000).Reorient())
	near(t, "the tick 0", p.text(t, "0").X, p.Places()[1].Bounds.Min.X, 0.5)
	near(t, "the tick 1,000", p.text(t, "1,000").X, p.Places()[1].Bounds.Max.X, 0.5)
}

func TestTheMarginIsMeasured(t *testing.T) {
	left := func(c charts.Chart[float64]) (margin, widest float64) {
		p := draw(t, c)
		r, _ := p.Region(0)
		return r.Bounds().Min.X, slices.Max(lo.Map(p.texts(), func(t *display.Text, _ int) float64 { return t.Face.Width(t.String) }))
	}
	wide, long := left(bars(150_000, 1_250_000))
	narrow, short := left(bars(1, 2))
	near(t, "the extra margin", wide-narrow, long-short, 1)
}

func TestLongLabelsAreNeverLost(t *testing.T) {
	for _, long := range []string{"Supercalifragilisticexpialidocious", "The department of very long names"} {
		for at := range 5 {
			labels := []string{"a", "b", "c", "d", "e"}
			labels[at] = long
			for _, c := range []charts.Chart[float64]{bars(1, 2, 3, 4, 5), bars(1, 2, 3, 4, 5).Reorient()} {
				p := draw(t, c.Label(labels...).Size(300, 200))
				p.says(t, slices.Delete(slices.Clone(labels), at, at+1)...)
				if !slices.ContainsFunc(p.words(), func(s string) bool { return strings.HasPrefix(s, long[:3]) }) {
					t.Errorf("%q is lost among %q", long, p.words())
				}
			}
		}
	}
}

func TestLabelsWrapThenTurnThenThin(t *testing.T) {
	if p := draw(t, numbered(8, "Category number %d")); lo.Count(p.words(), "Category") != 8 || p.text(t, "number 7").Angle != 0 {
		t.Errorf("8 labels are not wrapped: %q", p.words())
	}
	if got := draw(t, numbered(24, "Category number %d")).text(t, "Category number 23").Angle; got != math.Pi/4 {
		t.Errorf("24 labels are turned by %v", got)
	}
	for _, c := range []charts.Chart[float64]{numbered(200, "Item %d"), numbered(200, "Item with a long name %d"), numbered(200, "Item %d").Reorient()} {
		p := draw(t, c)
		labels := lo.CountBy(p.words(), func(s string) bool { return strings.HasPrefix(s, "Item") })
		drawn := lo.SumBy(p.page.Items, func(it display.Item) int { return lo.Ternary(it.Fill == p.Places()[0].Color, len(it.Rects), 0) })
		if drawn != 200 || labels < 8 || labels > 100 {
			t.Errorf("%d bars have %d labels", drawn, labels)
		}
	}
}

func TestShortenedLabelsStillDiffer(t *testing.T) {
	words := draw(t, numbered(10, "A label that goes on and on and on and on, number %d").Size(400, 250)).words()
	if len(lo.Uniq(words)) != len(words) || lo.CountBy(words, func(s string) bool { return strings.Contains(s, "…") }) != 10 {
		t.Errorf("got %q", words)
	}
}

func TestDescendersStayInside(t *testing.T) {
	for _, n := range []int{3, 12, 20} {
		img := draw(t, numbered(n, "gypsy jig (%d)").Title("Ågjpqy").Source("gjpqy").Size(320, 200)).image(t)
		for y := range 200 {
			for x := range 320 {
				if r, _, _, _ := img.At(x, y).RGBA(); r != 0xffff && (x == 0 || y == 0 || x == 319 || y == 199) {
					t.Fatalf("%d labels: there is ink on the edge at (%d, %d)", n, x, y)
				}
			}
		}
	}
}

func TestAGroupIsLabelledOnceUnderItsMembers(t *testing.T) {
	p := draw(t, aboard.Drill(bySex))
	places := p.Places()
	member, _ := lo.Find(p.texts(), func(t *display.Text) bool { return t.String == "Male" })
	for i, class := range classes {
		label := p.text(t, class)
		near(t, class, label.X, (places[2*i].Center.X+places[2*i+1].Center.X)/2, 1)
		if label.Y <= member.Y {
			t.Errorf("%s stands at %v, over its members at %v", class, label.Y, member.Y)
		}
	}
	if n := lo.Count(p.words(), "Female"); n != 4 {
		t.Errorf("Female is written %d times", n)
	}
}

func TestEachBoundChartHasItsOwnTicks(t *testing.T) {
	p := draw(t, aboard.Bind(func(m mark.Mark[float64]) charts.Chart[float64] { return bySex(m).Reorient() }))
	zeros := lo.Filter(p.texts(), func(t *display.Text, _ int) bool { return t.String == "0" })
	if len(zeros) != 4 {
		t.Fatalf("%d baselines are labelled: %q", len(zeros), p.words())
	}
	slices.SortFunc(zeros, func(a, b *display.Text) int { return cmp.Compare(a.X, b.X) })
	for i, zero := range zeros {
		near(t, "a baseline", zero.X, p.Places()[2*i].Bounds.Min.X, 1)
	}
}

func TestPanelsLineUp(t *testing.T) {
	area := func(p picture, i int) diagram.Box {
		r, _ := p.Region(i)
		return r.Bounds()
	}
	p := draw(t, bars(1).Above(bars(1e9).ValueAxis(axis.Title("Euros"))))
	near(t, "the left edge", area(p, 0).Min.X, area(p, 1).Min.X, 1e-3)
	near(t, "the right edge", area(p, 0).Max.X, area(p, 1).Max.X, 1e-3)
	p = draw(t, bars(1).Title("Titled").NextTo(numbered(12, "A long label %d")))
	near(t, "the baseline", area(p, 0).Min.Y, area(p, 1).Min.Y, 1e-3)
	near(t, "the top", area(p, 0).Max.Y, area(p, 1).Max.Y, 1e-3)
}

func TestAxisSidesAndTitles(t *testing.T) {
	p := draw(t, bars(1, 2).YAxis(axis.At(axis.Far), axis.Title("Count")))
	if right := p.Places()[1].Bounds.Max.X; p.text(t, "2").X < right || p.text(t, "Count").X < p.text(t, "2").X {
		t.Errorf("the axis is not on the right")
	}
	if words := draw(t, bars(1, 2).YAxis(axis.At(axis.Both))).words(); lo.Count(words, "2") != 2 {
		t.Errorf("both sides: %q", words)
	}
	if words := draw(t, bars(1, 2).YAxis(axis.At(axis.None))).words(); len(words) != 0 {
		t.Errorf("no side: %q", words)
	}
	weighed := bars(1, 2).Map(func(m mark.Mark[float64]) mark.Mark[float64] { return m.WithUnit("kg") })
	draw(t, weighed.YAxis(axis.Title("Mass"))).says(t, "Mass (kg)")
}
