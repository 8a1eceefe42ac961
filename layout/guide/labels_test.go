package guide_test

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
)

// fromCentre returns how far a text stands from the centre of a sector, as a
// share of its outer radius.
func (p picture) fromCentre(text *display.Text, s *guide.Sector) float64 {
	return math.Hypot(text.X-s.Center.X, p.page.Height-text.Y-s.Center.Y) / s.Outer
}

func (p picture) colorOf(text *display.Text) color.NRGBA {
	item, _ := lo.Find(p.page.Items, func(it display.Item) bool { return it.Text == text })
	return item.Fill
}

func TestSmallSlicesGetLeaderLines(t *testing.T) {
	names := strings.Fields("Alpha Bravo Charlie Delta Echo Foxtrot Golf Hotel")
	p := draw(t, pie(330, 42, 5, 3, 2, 1, 6, 7).Label(names...))
	outside := 0
	for i, name := range names {
		away := p.fromCentre(p.text(t, name), p.Places()[i].Sector)
		if away > 1 {
			outside++
		}
		if i < 2 && away > 1 || i >= 2 && i < 6 && away < 1 {
			t.Errorf("%s stands at %.2f of the radius", name, away)
		}
	}
	leaders := lo.SumBy(p.page.Items, func(it display.Item) int {
		return lo.Count(cmp.Or(it.Path, &display.Path{}).Verbs, display.Move)
	})
	if leaders != outside {
		t.Errorf("%d labels outside have %d lines", outside, leaders)
	}
}

func TestLabelsContrastWithTheirSlices(t *testing.T) {
	for _, c := range []charts.Chart[float64]{pie(1, 1), bars(1, 1).Circular()} {
		p := draw(t, c.Label("Night", "Day").Colors(color.Gray{20}, color.Gray{235}))
		if night, day := p.colorOf(p.text(t, "Night")), p.colorOf(p.text(t, "Day")); night.G < 200 || day.G > 60 {
			t.Errorf("the labels are %v on black and %v on white", night, day)
		}
	}
}

func TestEverySliceIsNamedOrCounted(t *testing.T) {
	for _, n := range []int{8, 45, 300} {
		named := 0
		for _, s := range draw(t, numbered(n, "Slice %d").Circular().Reorient()).words() {
			more := 1
			if _, err := fmt.Sscanf(s, "+%d more", &more); err == nil || strings.HasPrefix(s, "Slice") {
				named += more
			}
		}
		if named != n {
			t.Errorf("%d of %d slices are named or counted", named, n)
		}
	}
}

func TestAnEmptySliceSaysSo(t *testing.T) {
	draw(t, pie(3, 0, 2, math.NaN()).Label("a", "b", "c", "d")).says(t, "a", "b: 0", "c", "d: n/a")
}

func TestValueLabels(t *testing.T) {
	p := draw(t, aboard.ShowValues(nil))
	for i, value := range []string{"325", "285", "706", "885"} {
		text, b := p.text(t, value), p.Places()[i].Bounds
		near(t, value+" in x", text.X, (b.Min.X+b.Max.X)/2, 1)
		near(t, value+" over its bar", 500-text.Y-b.Max.Y, 6, 4)
	}
	draw(t, aboard.Reorient().ShowValues(scale.Currency("$"))).says(t, "$325", "$885")
	draw(t, bars(3.5, -1.25).ShowValues(nil)).says(t, "3.5", "−1.25")
	// 203/325 and 885/2201.
	draw(t, saved.Stacked(lost).ShowShares()).says(t, "62.5%", "37.5%")
	draw(t, aboard.Circular().Reorient().ShowShares()).says(t, "Crew", "40.2%")
}

func TestTheLegendHasSpaceOfItsOwn(t *testing.T) {
	for _, c := range []charts.Chart[float64]{saved.Stacked(lost), saved.Grouped(lost).Reorient(), saved.Stacked(lost).Circular(), saved.NextTo(lost)} {
		p := draw(t, c)
		foot := 500 - corners(p.text(t, "Died"))[2].Y
		for _, place := range p.Places() {
			if place.Bounds.Max.Y > foot {
				t.Errorf("%v: a mark reaches up to %v, and the legend down to %v", c, place.Bounds.Max.Y, foot)
			}
		}
		if places := p.Places(); places[0].Color == places[len(places)-1].Color {
			t.Errorf("%v: the series have one colour", c)
		}
	}
	if slices.Contains(draw(t, saved.NoLegend()).words(), "Survived") {
		t.Error("NoLegend leaves the legend")
	}
	draw(t, saved.Stacked(lost).LegendTitle("Fate")).says(t, "Fate", "Survived", "Died")
}

func TestALongLegendWrapsAndCounts(t *testing.T) {
	series := lo.Times(20, func(i int) charts.Chart[float64] {
		return bars(1, 2).Name(fmt.Sprint("A series with a long name, ", i))
	})
	p := draw(t, series[0].Stacked(series[1:]...).Size(400, 300))
	listed := lo.Filter(p.texts(), func(t *display.Text, _ int) bool { return strings.HasPrefix(t.String, "A series") })
	p.says(t, fmt.Sprintf("+%d more", 20-len(listed)))
	if len(listed) < 2 || listed[0].Y == listed[len(listed)-1].Y {
		t.Errorf("the legend does not wrap: %q", p.words())
	}
}

func TestSeriesKeepTheirColorsThroughTransforms(t *testing.T) {
	stack := saved.Stacked(lost)
	want := draw(t, stack).Places()[1].Color
	died := func(m mark.Mark[float64]) bool { return m.Name() == "Died" }
	for _, c := range []charts.Chart[float64]{stack.Circular(), stack.Unstack().Reorient(), stack.Sort(), stack.Filter(died)} {
		places := draw(t, c).Places()
		for i, m := range slices.Collect(c.Marks()) {
			if died(m) != (places[i].Color == want) {
				t.Errorf("%v: %v is %v, and Died was %v", c, m, places[i].Color, want)
			}
		}
	}
}

func TestSelectionPalesTheRest(t *testing.T) {
	plain := draw(t, aboard).Places()[0].Color
	places := draw(t, aboard.SelectWhere(func(m mark.Mark[float64]) bool { return m.Label() == "Crew" })).Places()
	if places[3].Color != plain || places[0].Color.R <= plain.R {
		t.Errorf("the selected bar is %v and another %v; both were %v", places[3].Color, places[0].Color, plain)
	}
}

func TestTitlesAndNotes(t *testing.T) {
	c := aboard.Title("Aboard").Subtitle("By class").Source("Board of Trade").
		ReferenceY(scale.Num(1178), "Lifeboat seats").Annotate(scale.Cat("3rd"), scale.Num(706), "Steerage").AnnotateAt(0.2, 0.7, "1912")
	for _, c := range []charts.Chart[float64]{c, c.Reorient(), c.Circular(), c.RotRight().RotRight()} {
		p := draw(t, c)
		p.says(t, "Lifeboat seats", "Steerage", "1912")
		if !(p.text(t, "Aboard").Y < p.text(t, "By class").Y && p.text(t, "Board of Trade").Y > 450) {
			t.Errorf("%v: the titles are out of order", c)
		}
	}
	p := draw(t, c)
	line, _ := lo.Find(p.page.Items, func(it display.Item) bool { return it.Dash != nil })
	r, _ := p.Region(0)
	_, y := r.Unproject(diagram.Pt(400, 500-line.Path.Points[0].Y))
	near(t, "the reference line", y.Float(), 1178, 1e-6)
}

func TestRingsAndSpokes(t *testing.T) {
	p := draw(t, bars(100, 200, 400).Circular())
	near(t, "the ring of 400", p.fromCentre(p.text(t, "400"), p.Places()[2].Sector), 1, 0.03)
	draw(t, aboard.Reorient().Polar()).says(t, append([]string{"0"}, classes...)...)
	draw(t, saved.Stacked(lost).Circular()).says(t, classes...)
	draw(t, aboard.Drill(bySex).Circular()).says(t, append([]string{"Male", "Female"}, classes...)...)
}

func TestSlicesDoNotTakeTheColorsOfTheLegend(t *testing.T) {
	places := draw(t, bars(1).Name("a").Stacked(bars(2).Name("b")).NextTo(pie(1, 2, 3))).Places()
	if colors := lo.UniqBy(places, func(p guide.Place) color.NRGBA { return p.Color }); len(colors) != 5 {
		t.Errorf("two series and three slices have %d colours", len(colors))
	}
}

func TestNotesKeepOffTheBars(t *testing.T) {
	p := draw(t, bars(1, 1, 9).Label("a", "b", "c").ReferenceY(scale.Num(5), "Mean").Annotate(scale.CatAt("c", 0.2), scale.Num(7), "Most"))
	for _, s := range []string{"Mean", "Most"} {
		if right, bar := corners(p.text(t, s))[1].X, p.Places()[2].Bounds; right > bar.Min.X {
			t.Errorf("%q reaches to %v, and the bar starts at %v", s, right, bar.Min.X)
		}
	}
}

func TestAKeyNeverHasTheColorOfAnotherSlice(t *testing.T) {
	// The thirty colours repeat, and one side has room for 18 leader lines.
	values := append([]float64{1000}, slices.Repeat([]float64{1}, 30)...)
	p := draw(t, pie(values...).Label(lo.Times(len(values), func(i int) string { return fmt.Sprint("s", i) })...))
	p.says(t, "Too small to label:", "s30")
	if lo.SomeBy(p.page.Items, func(it display.Item) bool { return len(it.Rects) > 0 && it.Fill == p.Places()[30].Color }) {
		t.Error("the legend has a swatch")
	}
}

func TestDrilledSegmentsOfOneColorAreParted(t *testing.T) {
	p := draw(t, bars(10).Stacked(bars(10)).Drill(bySex))
	for _, it := range p.page.Items {
		// The page's y runs down, and the parts of each segment come bottom first.
		if r := it.Rects; len(r) == 4 && it.Fills != nil {
			near(t, "the gap within a segment", r[0].Y0-r[1].Y1, 1, 0)
			near(t, "the gap between segments", r[1].Y0-r[2].Y1, 0, 0)
			return
		}
	}
	t.Fatal("there are no four bars")
}
