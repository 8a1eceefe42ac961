package charts_test

import (
	"bytes"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/internal/boxtest"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/transform/choice"
)

// eitherBars returns n bars in n dimensions: bar i is i+1 or 100-i.
func eitherBars(n int) numberChart {
	numbers := make([]choice.Number, n)
	for i := range numbers {
		numbers[i] = choice.Either(fmt.Sprint("d", i), float64(i+1), float64(100-i))
	}
	return charts.VariationalBar(numbers)
}

// everyThird decides the dimensions d0, d1 and so on: every third to the right.
func everyThird(n int) choice.Decision {
	d := choice.Decision{}
	for i := range n {
		d[fmt.Sprint("d", i)] = []choice.Side{choice.Right, choice.Left, choice.Left}[i%3]
	}
	return d
}

// historyOf returns n chained calls of Vary. Step i adds 2^i to the first of two
// bars, so each variant has a value of its own.
func historyOf(n int) numberChart {
	c := barsOf(0, 1).Label("sum", "other")
	for i := range n {
		c = c.Vary(fmt.Sprint("d", i), func(c numberChart) numberChart {
			return c.Map(func(m numberMark) numberMark { return m.WithValue(m.Value() + math.Ldexp(1-m.Data, i)) }).Sort()
		})
	}
	return c
}

func TestChoicesKeepTheirDataType(t *testing.T) {
	type word = charts.Chart[string]
	words := charts.BarsFrom([]string{"a", "bcd"}, func(s string) float64 { return float64(len(s)) })
	shout := func(m mark.Mark[string]) mark.Mark[string] { m.Data = strings.ToUpper(m.Data); return m }
	off, on := choice.Decision{"A": choice.Left}, choice.Decision{"A": choice.Right}
	varied := words.VaryMarks("A", shout)
	for want, c := range map[string]word{
		"a bcd | A BCD":         varied,
		"a bcd | bcd a | A BCD": varied.Branch("B", word.Sort, off),
		"a bcd | A BCD | A BCD": varied.BranchMarks("B", shout, off),
		"a bcd | BCD A":         varied.Mutate(word.Sort, on),
		"bcd a | A BCD":         varied.Replace(words.Reverse(), off),
		"a bcd":                 varied.Ignore("A"),
		"A BCD":                 varied.NameSides("A", "quiet", "loud").Pick("A", "loud"),
		"A BCD a bcd":           varied.Flatten(func(l, r word) word { return r.NextTo(l) }),
		"aA bcdBCD":             varied.FlattenMarks(func(l, r mark.Mark[string]) mark.Mark[string] { l.Data += r.Data; return l }),
		"a | A": varied.PerVariant(func(c word) word {
			return charts.Of(slices.Collect(c.Marks())[0])
		}),
	} {
		var variants []string
		for _, v := range c.Variants() {
			var data []string
			for _, b := range boxtest.Of(t, v) {
				data = append(data, b.Mark.Data)
			}
			variants = append(variants, strings.Join(data, " "))
		}
		if got := strings.Join(variants, " | "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestMutateWhereAsksAboutEachChart(t *testing.T) {
	four, three := barsOf(1, 2, 3, 4), barsOf(1, 2, 3)
	asPies := func(c numberChart, at choice.Decision) numberChart {
		return c.MutateWhere(func(c numberChart) bool { return c.Len() == 4 }, func(c numberChart) numberChart { return c.Circular().Reorient() }, at)
	}
	boxtest.WantPolar(t, asPies(four.NextTo(three).Above(four), nil), "PPPPCCCPPPP")
	boxtest.WantPolar(t, asPies(charts.Row(three, four), nil), "CCCPPPP")
	boxtest.WantPolar(t, asPies(barsOf(1, 2).NextTo(barsOf(3, 4)), nil), "CCCC")

	left, right := choice.Decision{"A": choice.Left}, choice.Decision{"A": choice.Right}
	varied := asPies(four.NextTo(charts.Choice("A", four, three)), left)
	boxtest.WantPolar(t, varied.Select(left), "PPPPPPPP")
	boxtest.WantPolar(t, varied.Select(right), "CCCCCCC")
}

func TestLenAndMarksOfUndecidedCharts(t *testing.T) {
	c := charts.VariationalBar([]choice.Number{choice.One(1), choice.Either("A", 2, 3)})
	if got := fmt.Sprint(c.Len(), slices.Collect(c.Marks())); got != "3 [1 2 3]" {
		t.Errorf("got %s, want the shared mark once and both sides", got)
	}
	boxtest.WantMarks(t, c, "1; 2; 1; 3")
	if deferred := eitherBars(40).Sort(); deferred.Len() != 0 || len(deferred.Dimensions()) != 40 {
		t.Errorf("%v has %d marks", deferred, deferred.Len())
	}
}

func TestIndependentChoicesCostWhatMarksCost(t *testing.T) {
	steps := func(c numberChart) numberChart {
		return c.AutoColor().Bind(quarterAndRest).Sort().Shares().Circular().Reorient()
	}
	want := make([]float64, 40)
	for i := range want {
		want[i] = []float64{float64(100 - i), float64(i + 1), float64(i + 1)}[i%3]
	}
	boxtest.Same(t, steps(eitherBars(40)).Select(everyThird(40)), steps(barsOf(want...)))

	cost := func(n int) float64 {
		count, _ := allocatedBy(func() { boxtest.Of(t, steps(eitherBars(n)).Select(everyThird(n))) })
		return count
	}
	plain, _ := allocatedBy(func() { boxtest.Of(t, steps(barsOf(want...))) })
	forty, eighty := cost(40), cost(80)
	t.Logf("allocations: %v for 40 marks, %v for 40 choices, %v for 80", plain, forty, eighty)
	if forty > 10*plain || eighty > 2.5*forty {
		t.Error("choices cost more than a multiple of what marks cost")
	}
}

func TestLongHistoryStaysUsable(t *testing.T) {
	sum := 0
	for i := 0; i < 20; i += 3 {
		sum += 1 << i
	}
	c := historyOf(20)
	boxtest.WantMarks(t, c.Select(everyThird(20)), fmt.Sprintf("sum: %d; other: 1", sum))
	// With the last two steps left open, it draws their four variants.
	sum -= 1 << 18
	wantVariants := fmt.Sprintf("sum: %d; other: 1; sum: %d; other: 1; sum: %d; other: 1; sum: %d; other: 1", sum, sum+1<<18, sum+1<<19, sum+3<<18)
	boxtest.WantMarks(t, c.Select(everyThird(18)), wantVariants)

	cost := func(n int) float64 {
		count, _ := allocatedBy(func() { boxtest.Of(t, historyOf(n).Select(everyThird(n))) })
		return count
	}
	// All the variants would take a thousand times as much.
	if ten, twenty := cost(10), cost(20); twenty > 8*ten {
		t.Errorf("10 steps take %v allocations and 20 take %v", ten, twenty)
	}
}

func TestTooManyVariantsAreRefused(t *testing.T) {
	if boxes := boxtest.Of(t, eitherBars(6)); len(boxes) != 64*6 {
		t.Errorf("64 variants of 6 bars have %d boxes", len(boxes))
	}
	dir := t.TempDir()
	t.Setenv("TMPDIR", dir)
	t.Setenv("GONB_PIPE", "")
	for count, c := range map[string]numberChart{
		"65":            charts.Choice("A", eitherBars(6), barsOf(1)),
		"1048576":       historyOf(20),
		"1099511627776": eitherBars(40).Sort(),
	} {
		_, err := c.Layout()
		for _, err := range []error{err, c.Write(io.Discard, render.SVG), c.Write(io.Discard, render.HTML), c.Save(filepath.Join(dir, "a.html")), c.Show()} {
			wantRefusal(t, err, "has "+count+" variants", "at most 64", "Select(")
		}
		if err := c.Err(); err != nil {
			t.Errorf("a chart that can still be selected has failed: %v", err)
		}
	}
	if files, err := os.ReadDir(dir); err != nil || len(files) > 0 {
		t.Errorf("the refusals left %v, %v", files, err)
	}
}

func TestErrorNamesItsVariant(t *testing.T) {
	c := charts.VariationalBar([]choice.Number{choice.One(1), choice.Either("Refunds", 2, -3)}).
		NameSides("Refunds", "without", "with").Circular().Reorient()
	boxtest.Refused(t, c, "negative", "in the variant Refunds: with)")
	boxtest.WantPolar(t, c.Pick("Refunds", "without"), "PP")
}

func TestShowOfAnUndecidedChartIsTheViewer(t *testing.T) {
	c := charts.Choice("A", barsOf(1, 2), barsOf(1, math.NaN()))
	outputs := shownBy(t, c.Show)
	frame, under, _ := strings.Cut(outputs[0].HTML(), "</iframe>")
	if len(outputs) != 1 || !strings.Contains(frame, "type=&quot;checkbox&quot;") || !strings.Contains(under, "NaN") {
		t.Errorf("got %d outputs; the first is %.200s ... %s", len(outputs), frame, under)
	}
	if got := outputs[0].Text(); !strings.HasPrefix(got, c.String()) {
		t.Errorf("the plain text is %q", got)
	}
	t.Setenv("ORIGAMI_SHOW", "png")
	if outputs := shownBy(t, c.Show); !bytes.Equal(outputs[0].PNG(), bytesOf(t, c, render.PNG)) {
		t.Error("with ORIGAMI_SHOW=png the output is not the small multiples")
	}
}

func BenchmarkFortyChoices(b *testing.B) {
	d := everyThird(40)
	for b.Loop() {
		boxtest.Of(b, eitherBars(40).Sort().Select(d))
	}
}

func BenchmarkHistoryOfTwenty(b *testing.B) {
	d := everyThird(20)
	for b.Loop() {
		boxtest.Of(b, historyOf(20).Select(d))
	}
}
