package multiples_test

import (
	"bytes"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/internal/boxtest"
	"github.com/origami-charts/origami/charts/internal/chartgen"
	"github.com/origami-charts/origami/internal/seeded"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/transform/choice"
)

func TestMain(m *testing.M) { seeded.Main(m, 1, 100) }

type chart = chartgen.Chart

// undecided returns a chart that varies, and builds without any choice the
// chart that a decision should select from it.
func undecided(t *rapid.T) (chart, func(choice.Decision) chart) {
	o := chartgen.Options{Missing: true, Overlays: true, Points: true}
	a, b := chartgen.Charts(o).Draw(t, "a"), chartgen.Charts(o).Draw(t, "b")
	row, other := chartgen.Rows(o).Draw(t, "row"), chartgen.Rows(o).Draw(t, "other")
	detail := chartgen.Details(o).Draw(t, "detail")
	shape := rapid.IntRange(0, 5).Draw(t, "shape")
	build := func(either func(dim string, left, right chart) chart) chart {
		switch shape {
		case 0:
			return either("A", a, either("B", b, row))
		case 1:
			return either("A", a, b).NextTo(either("B", row, other))
		case 2:
			return row.Stacked(either("A", other, row))
		case 3:
			return row.Overlay(either("A", other, row), either("B", row, other))
		case 4:
			return row.Bind(func(m chartgen.Mark) chart { return either("A", charts.Of(m), detail.Of(m)) })
		}
		return either("A", row, other).Grouped(either("A", other, row))
	}
	return build(charts.Choice), func(d choice.Decision) chart {
		return build(func(dim string, left, right chart) chart { return []chart{left, right}[d[dim]] })
	}
}

// anyChain leaves out the steps that look at the chart to decide whether to run.
func anyChain(t *rapid.T) chartgen.Chain {
	return slices.DeleteFunc(chartgen.Chains().Draw(t, "chain"), func(s chartgen.Step) bool { return !s.Keeps })
}

func written(t *rapid.T, c chart, f render.Format) []byte {
	var b bytes.Buffer
	if err := c.Write(&b, f); err != nil {
		t.Fatalf("%v: %v", c, err)
	}
	return b.Bytes()
}

func TestSelectingDrawsWhatWasNeverAChoice(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c, plain := undecided(t)
		chain := anyChain(t)
		c = chain.Apply(c)
		for d := range c.Variants() {
			got, want := c.Select(d), chain.Apply(plain(d))
			boxtest.Same(t, got, want)
			if !bytes.Equal(written(t, got, render.SVG), written(t, want, render.SVG)) {
				t.Fatalf("at %v the pictures differ:\n got %v\nwant %v", d, got, want)
			}
		}
	})
}

func TestMultiplesAndViewerHoldEveryVariant(t *testing.T) {
	marks := func(t *rapid.T, c chart) (all []string) {
		for _, b := range boxtest.Of(t, c) {
			all = append(all, fmt.Sprint(b.Mark, b.Polar))
		}
		return all
	}
	rapid.Check(t, func(t *rapid.T) {
		c, _ := undecided(t)
		c = anyChain(t).Apply(c)
		var want []string
		variants := 0
		for _, v := range c.Variants() {
			want, variants = append(want, marks(t, v)...), variants+1
		}
		if got := marks(t, c); !slices.Equal(got, want) {
			t.Fatalf("the small multiples hold %v, want %v", got, want)
		}
		written(t, c, render.SVG)
		if n := bytes.Count(written(t, c, render.HTML), []byte("<figure ")); n != variants {
			t.Fatalf("the viewer has %d figures for %d variants", n, variants)
		}
	})
}
