package guide_test

import (
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

func TestBarsRiseFromZero(t *testing.T) {
	for _, values := range [][]float64{{7}, {5, 5, 5}, {100, 101, 102}} {
		p := draw(t, bars(values...))
		for i, v := range values {
			low, high := p.valuesOf(i)
			near(t, "the foot", low, 0, v/200)
			near(t, "the top", high, v, v/200)
		}
		p.says(t, "0")
	}
}

func TestNothingToDraw(t *testing.T) {
	days := strings.Fields("Mon Tue Wed Thu Fri Sat Sun")
	draw(t, bars().Title("Sales")).says(t, "Nothing to draw", "Sales")
	draw(t, charts.Chart[int]{}).says(t, "Nothing to draw")
	draw(t, bars(make([]float64, 7)...).Label(days...)).says(t, append(days, "Nothing to draw")...)
	draw(t, pie(0, 0).Label("Yes", "No")).says(t, "Nothing to draw", "Yes", "No")
	if slices.Contains(draw(t, bars(0, 1)).words(), "Nothing to draw") {
		t.Error("a chart with a bar says that it has none")
	}
}

func TestNegativesPileTheOtherWay(t *testing.T) {
	p := draw(t, bars(-20).Stacked(bars(25), bars(12)))
	for i, want := range [][2]float64{{-20, 0}, {0, 25}, {25, 37}} {
		low, high := p.valuesOf(i)
		near(t, "the foot", low, want[0], 0.1)
		near(t, "the top", high, want[1], 0.1)
	}
}

func TestAnInfiniteBarLeavesItsSlot(t *testing.T) {
	p := draw(t, bars(1, math.Inf(1), 3).Label("a", "b", "c"))
	p.warns(t, `"b"`)
	places := p.Places()
	if !places[1].Missing || places[0].Missing {
		t.Errorf("missing: %v, %v", places[0].Missing, places[1].Missing)
	}
	near(t, "the label of the empty slot", p.text(t, "b").X, (places[0].Center.X+places[2].Center.X)/2, 1)
}

func TestHugeValuesGetShortTicks(t *testing.T) {
	for _, values := range [][]float64{{1e20, 3e20}, {-1e308, 1e308}, {5e-324, 1e-323}} {
		p := draw(t, bars(values...))
		ticks := p.words()
		if len(ticks) < 2 || len(lo.Uniq(ticks)) != len(ticks) || slices.ContainsFunc(ticks, func(s string) bool { return utf8.RuneCountInString(s) > 10 }) {
			t.Errorf("ticks of %v: %q", values, ticks)
		}
		if places := p.Places(); values[1] > 1 {
			near(t, "the ratio of the bars", places[0].Bounds.Height()/places[1].Bounds.Height(), math.Abs(values[0]/values[1]), 0.01)
		}
	}
}

func TestAFixedDomainCutsBars(t *testing.T) {
	p := draw(t, bars(2.3, 1.9, 3.2, 9).YAxis(axis.Domain(1, 5)))
	for i, want := range []float64{2.3, 1.9, 3.2, 5} {
		low, high := p.valuesOf(i)
		near(t, "the foot", low, 1, 0.01)
		near(t, "the top", high, want, 0.01)
	}
}

func TestLogAxis(t *testing.T) {
	p := draw(t, bars(0, 10, 100).YAxis(axis.Log()))
	p.warns(t, "log scale")
	if low, high := p.valuesOf(1); !(low > 0 && low < 10) || math.Abs(high-10) > 0.2 {
		t.Errorf("the bar of 10 runs from %v to %v", low, high)
	}
	_, top := draw(t, bars(1e3).Stacked(bars(1e5)).YAxis(axis.Log(), axis.Round(false)).Size(400, 20000)).valuesOf(1)
	near(t, "the top of the stack", top, 101_000, 50)
}

func TestSquareRootAxis(t *testing.T) {
	places := draw(t, bars(25, 100).YAxis(axis.Transform(scale.Sqrt()))).Places()
	near(t, "the ratio of the bars", places[0].Bounds.Height()/places[1].Bounds.Height(), 0.5, 0.01)
}

func TestAWholePieHasNoSeam(t *testing.T) {
	for _, c := range []charts.Chart[float64]{pie(5), pie(5, 0)} {
		p := draw(t, c)
		img, place := p.image(t), p.Places()[0]
		for x := 400; x < 400+int(place.Sector.Outer)-3; x++ {
			for y := 248; y <= 252; y++ {
				if got := color.NRGBAModel.Convert(img.At(x, y)); got != place.Color {
					t.Fatalf("%v: the pixel at (%d, %d) is %v in a disc of %v", c, x, y, got, place.Color)
				}
			}
		}
	}
}

func TestANegativeSliceIsNamed(t *testing.T) {
	_, err := pie(5, 5, -3).Label("Food", "Rent", "Refunds").Draw()
	if err == nil || !strings.Contains(err.Error(), `"Refunds" is -3`) {
		t.Errorf("got %v", err)
	}
}

func TestANodeIsItsWholePath(t *testing.T) {
	type node struct {
		name  string
		value float64
		under []node
	}
	p := draw(t, charts.Sunburst([]node{{"A", 0, []node{{"Other", 1, nil}}}, {"B", 0, []node{{"Other", 2, nil}}}}, charts.Hierarchy[node]{
		Children: func(n node) []node { return n.under },
		Value:    func(n node) float64 { return n.value },
		Label:    func(n node) string { return n.name },
	}))
	if n := lo.Count(p.words(), "Other"); n != 2 {
		t.Errorf("Other is written %d times", n)
	}
	for i, want := range []float64{1, 1, 2, 2} {
		s := p.Places()[i].Sector
		near(t, "the angle", s.To-s.From, want*2*math.Pi/3, 1e-9)
	}
}

func TestADarkStackHasNoPaleJoins(t *testing.T) {
	one := bars(1).Color(color.Black)
	p := draw(t, one.Stacked(one, one).Size(200, 100))
	img, places := p.image(t), p.Places()
	for y := 100 - int(places[2].Bounds.Max.Y); y < 100-int(places[0].Bounds.Min.Y); y++ {
		if r, _, _, _ := img.At(int(places[0].Center.X), y).RGBA(); r != 0 {
			t.Errorf("the pixel at the height %d is %#x", y, r)
		}
	}
}

func TestANegativePartOfAStripIsWarnedOf(t *testing.T) {
	draw(t, bars(3, -1, 2).Label("a", "b", "c").Flop()).warns(t, `bar "b" is -1`)
}

func TestNarrowPanelsNeverRepeatATick(t *testing.T) {
	for width := 100; width < 400; width += 20 {
		words := draw(t, charts.Line([]float64{1, 2, 3}, []float64{.1, .1000001, .1000002}).Size(width, 400)).words()
		if repeated := lo.FindDuplicates(words); len(repeated) > 0 {
			t.Errorf("at %d pixels, %q stands twice", width, repeated)
		}
	}
}
