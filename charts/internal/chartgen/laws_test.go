package chartgen_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/internal/boxtest"
	"github.com/origami-charts/origami/charts/internal/chartgen"
	"github.com/origami-charts/origami/internal/seeded"
)

func TestMain(m *testing.M) { seeded.Main(m, 1, 300) }

type (
	chart = chartgen.Chart
	mark  = chartgen.Mark
)

// Negative values are left out where a chart may become a pie.
var (
	anyChart = chartgen.Options{Missing: true, Overlays: true, Points: true}
	anyBars  = chartgen.Options{Missing: true, Overlays: true}
)

func transformed(t *rapid.T, o chartgen.Options) chart {
	return chartgen.Chains().Draw(t, "chain").Apply(chartgen.Charts(o).Draw(t, "chart"))
}

func TestFunctorLaws(t *testing.T) {
	f := func(m mark) mark { return m.WithValue(m.Value() + 1) }
	g := func(m mark) mark { return m.WithValue(m.Value() * 3).WithLabel(m.Label() + "!") }
	rapid.Check(t, func(t *rapid.T) {
		c := transformed(t, anyChart)
		boxtest.Same(t, c.Map(func(m mark) mark { return m }), c)
		boxtest.Same(t, c.Map(f).Map(g), c.Map(func(m mark) mark { return g(f(m)) }))
	})
}

func TestMonadLaws(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := transformed(t, anyBars)
		f, g := chartgen.Details(anyBars).Draw(t, "f").Of, chartgen.Details(anyBars).Draw(t, "g").Of
		for m := range c.Marks() {
			// Bind hands a label on to what it puts in the mark's place.
			m = m.WithLabel("")
			boxtest.Same(t, charts.Of(m).Bind(f), f(m))
			break
		}
		// The laws hold up to pruning, which is what a filter that keeps all does.
		boxtest.Same(t, c.Bind(charts.Of), c.Filter(func(mark) bool { return true }))
		boxtest.Same(t, c.Bind(f).Bind(g), c.Bind(func(m mark) chart { return f(m).Bind(g) }))
	})
}

func TestSquareCommutes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := transformed(t, anyChart)
		boxtest.Same(t, c.Circular().Reorient(), c.Reorient().Circular())
		boxtest.Same(t, c.Rectangular().Reorient(), c.Reorient().Rectangular())
	})
}

func TestInversesUndo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := transformed(t, anyChart)
		boxtest.Same(t, c.Reorient().Reorient(), c)
		boxtest.Same(t, c.Flop().Flop(), c)
		boxtest.Same(t, c.RotRight().RotLeft(), c)
		boxtest.Same(t, c.RotLeft().RotRight(), c)
		boxtest.Same(t, c.RotRight().RotRight().RotRight().RotRight(), c)
		boxtest.Same(t, c.Reverse().Reverse(), c)
		flat, round := c.Cartesian(), c.Polar()
		boxtest.Same(t, flat.Polar().Cartesian(), flat)
		boxtest.Same(t, flat.Circular().Rectangular(), flat)
		boxtest.Same(t, round.Rectangular().Circular(), round)
	})
}

func TestRollUpUndoesDrill(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c, detail := transformed(t, anyBars), chartgen.Details(anyBars).Draw(t, "detail")
		boxes := boxtest.Of(t, c)
		if len(boxes) == 0 {
			t.Skip("there is nothing to drill")
		}
		detail.Skip = 0
		turns := chartgen.Turns().Draw(t, "turns")
		boxtest.Same(t, turns.Apply(c.Drill(detail.Of)).RollUp(), turns.Apply(c))
		boxtest.Same(t, c.DrillAt(rapid.SampledFrom(boxes).Draw(t, "box").Path(), detail.Of).RollUp(), c)
	})
}

func TestUnzipUndoesPairing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := chartgen.Rows(anyBars).Draw(t, "a").Space(0), chartgen.Rows(anyBars).Draw(t, "b").Space(0)
		form := chartgen.Forms().Draw(t, "form")
		boxtest.Same(t, form.Apply(a.Stacked(b)).Unstack(), form.Apply(a.Grouped(b)))
		boxtest.Same(t, form.Apply(a.Grouped(b)).Restack(), form.Apply(a.Stacked(b)))
		for _, joined := range []chart{a.Grouped(b), a.Stacked(b)} {
			rest, last := form.Apply(joined).Unzip()
			boxtest.Same(t, rest, form.Apply(a))
			// Pairing by label may have moved b's marks.
			if firstLabel(a) == "" || firstLabel(b) == "" {
				boxtest.Same(t, last, form.Apply(b))
			} else if got, want := sorted(last, mark.String), sorted(b, mark.String); !slices.Equal(got, want) {
				t.Fatalf("the last series is %q, want %q", got, want)
			}
		}
	})
}

func firstLabel(c chart) string { return slices.Collect(c.Marks())[0].Label() }

// sorted returns what text gives for each mark, in the order of the alphabet.
func sorted(c chart, text func(mark) string) []string {
	var all []string
	for m := range c.Marks() {
		all = append(all, text(m))
	}
	slices.Sort(all)
	return all
}

func data(m mark) string { return fmt.Sprint(m.Data) }

func TestPairingDropsNoMark(t *testing.T) {
	o := chartgen.Options{Missing: true, Negative: true}
	rapid.Check(t, func(t *rapid.T) {
		cs := rapid.SliceOfN(chartgen.Panels(o), 2, 5).Draw(t, "series")
		want := sorted(charts.Row(cs...), data)
		for _, c := range []chart{cs[0].Stacked(cs[1:]...), cs[0].Grouped(cs[1:]...), cs[0].Overlay(cs[1:]...)} {
			if got := sorted(c, data); !slices.Equal(got, want) {
				t.Fatalf("%v holds %v, want %v", c, got, want)
			}
		}
	})
}

func TestNoTransformChangesItsInputOrAnyData(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c, step := transformed(t, anyChart), chartgen.Steps().Draw(t, "step")
		snapshot := func() string {
			text := c.String()
			for _, b := range boxtest.Of(t, c) {
				text += fmt.Sprintln(b.Mark.Data, b.Mark.Look, b.Path(), boxtest.Outward(boxtest.In(b), b.Panel))
			}
			return text
		}
		before := snapshot()
		after := step.Apply(c)
		if snapshot() != before {
			t.Fatalf("the input has changed to %v", c)
		}
		if got, want := sorted(after, data), sorted(c, data); step.Keeps && !slices.Equal(got, want) {
			t.Fatalf("the data are %v, want %v", got, want)
		}
	})
}

func TestRotRightIsARotation(t *testing.T) {
	o := chartgen.Options{Missing: true, Negative: true, Overlays: true, Points: true}
	rapid.Check(t, func(t *rapid.T) {
		c := transformed(t, o).Cartesian()
		before, after := boxtest.Of(t, c), boxtest.Of(t, c.RotRight())
		for i, b := range before {
			r := boxtest.Outward(boxtest.In(b), b.Panel)
			want := boxtest.Rect{r[2], r[3], 1 - r[1], 1 - r[0]}
			if got := boxtest.Outward(boxtest.In(after[i]), after[i].Panel); !b.Missing && b.Mark.Value() != 0 && !got.Near(want) {
				t.Fatalf("mark %d of %v went from %v to %v, want %v", i, c, r, got, want)
			}
		}
	})
}

// signed returns a chart that may have negative values, and so has no pies.
func signed(t *rapid.T, o chartgen.Options) chart {
	o.Negative = true
	c := transformed(t, o)
	if c.Err() != nil {
		return c.Cartesian()
	}
	return c
}

func TestBoxesStayInTheirPanel(t *testing.T) {
	inside := func(r boxtest.Rect) bool {
		return 0 <= r[0] && r[0] <= r[1] && r[1] <= 1 && 0 <= r[2] && r[2] <= r[3] && r[3] <= 1
	}
	rapid.Check(t, func(t *rapid.T) {
		c := signed(t, anyChart)
		boxes := boxtest.Of(t, c)
		if len(boxes) != c.Len() {
			t.Fatalf("%d marks have %d boxes", c.Len(), len(boxes))
		}
		for i, b := range boxes {
			if p := b.Panel; !inside(boxtest.In(b)) || !inside(boxtest.Rect{p.X0, p.X1, p.Y0, p.Y1}) {
				t.Fatalf("mark %d of %v is at %v in %+v", i, c, boxtest.In(b), *p)
			}
		}
	})
}

func TestBoxesDoNotOverlapOutsideOverlay(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := signed(t, chartgen.Options{Missing: true})
		var placed []boxtest.Rect
		for i, b := range boxtest.Of(t, c) {
			r := boxtest.Outward(boxtest.In(b), b.Panel)
			for j, o := range placed {
				if min(r[1], o[1])-max(r[0], o[0]) > boxtest.Noise && min(r[3], o[3])-max(r[2], o[2]) > boxtest.Noise {
					t.Fatalf("marks %d and %d of %v are at %v and %v", j, i, c, o, r)
				}
			}
			placed = append(placed, r)
		}
	})
}

func TestLengthsAndAnglesAreProportionalToValues(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		chain := chartgen.Chains().Draw(t, "chain")
		c := chain.Apply(chartgen.Charts(chartgen.Options{Missing: true, Negative: true, Overlays: true}).Draw(t, "chart"))
		if c.Err() != nil {
			c = c.Cartesian()
		}
		byArea := slices.ContainsFunc(chain, func(s chartgen.Step) bool { return s.Name == "EqualArea" })
		units := map[int]float64{}
		for i, b := range boxtest.Of(t, c) {
			length, value := b.Y1-b.Y0, math.Abs(b.Mark.Value())
			if b.Mark.Orientation() != (mark{}).Orientation() {
				length = b.X1 - b.X0
			} else if byArea && b.Polar {
				length = b.Y1*b.Y1 - b.Y0*b.Y0
			}
			if b.Missing {
				value = 0
			}
			if units[b.Panel.Index] == 0 && value > 0 {
				units[b.Panel.Index] = length / value
			}
			if want := value * units[b.Panel.Index]; math.Abs(length-want) > boxtest.Noise || value > 0 && length == 0 {
				t.Fatalf("mark %d of %v is %v long, want %v", i, c, length, want)
			}
		}
	})
}
