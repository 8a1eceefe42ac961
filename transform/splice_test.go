package transform_test

import (
	"slices"
	"testing"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/monad"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

// Many transforms take a node apart and keep only its children. What was said
// of that node must not go with it.

func forms() map[string]tree {
	row := transform.Label(bars(1, 2, 3), "x", "y", "z")
	area := transform.AsArea(vis.Generate(vis.KindOverlay, 2, func(i int) mark.Mark[float64] {
		return mark.Point(0.0, scale.Num(float64(i)), scale.Num(1))
	}))
	stacks := transform.Stacked(row, row)
	return map[string]tree{
		"a bar":          vis.Fill(mark.Bar(1.0, 1)),
		"no bars":        bars(),
		"bars":           row,
		"a pie":          transform.Circular(transform.Reorient(row)),
		"stacks":         stacks,
		"one stack":      stacks.Children()[0],
		"groups":         transform.Grouped(row, row, row),
		"one group":      transform.Grouped(row, row).Children()[0],
		"overlaid bars":  transform.Overlay(row, row),
		"an area":        area,
		"stacked areas":  transform.Stacked(area, area),
		"overlaid areas": transform.Overlay(area, area),
		"panels":         transform.NextTo(row, row),
	}
}

func saying(v tree, word string) tree {
	return vis.With(v, setting.LegendTitle(word), setting.Warnings{word})
}

// wantSaid checks that v has the warnings, and one of them as its legend's
// title. Failures are tested elsewhere.
func wantSaid(t *testing.T, what string, v tree, words ...string) {
	t.Helper()
	if v.Err() != nil {
		return
	}
	if got := slices.Concat(all[setting.Warnings](v)...); !lo.Every(got, words) {
		t.Errorf("%s: the warnings are %q, want %q", what, got, words)
	}
	if got := all[setting.LegendTitle](v); len(got) == 0 || !slices.Contains(words, string(got[0])) {
		t.Errorf("%s: the legend's titles are %q, want one of %q", what, got, words)
	}
}

func TestLegendTitleAndWarningsSurviveTransforms(t *testing.T) {
	halves := func(mark.Mark[float64]) tree { return bars(1, 1) }
	ops := map[string]func(tree) tree{
		"AutoColor": transform.AutoColor[float64], "Circular": transform.Circular[float64],
		"Clean": transform.Clean[float64], "Reorient": transform.Reorient[float64],
		"Restack": transform.Restack[float64], "Reverse": transform.Reverse[float64],
		"RotRight": transform.RotRight[float64], "Shares": transform.Shares[float64],
		"Sort": transform.Sort[float64], "Unstack": transform.Unstack[float64],
		"Top":    func(v tree) tree { return transform.Top(v, 1) },
		"Bind":   func(v tree) tree { return transform.Bind(v, halves) },
		"Drill":  func(v tree) tree { return transform.Drill(v, halves) },
		"RollUp": func(v tree) tree { return transform.RollUp(transform.Drill(v, halves)) },
		"Filter": func(v tree) tree {
			return transform.Filter(v, func(m mark.Mark[float64]) bool { return m.Value() > 2 })
		},
		"Unzip, the rest": func(v tree) tree { rest, _ := transform.Unzip(v); return rest },
		"Unzip, the last": func(v tree) tree { _, last := transform.Unzip(v); return last },
	}
	for form, v := range forms() {
		for name, op := range ops {
			wantSaid(t, name+" of "+form, op(saying(v, "a")), "a")
		}
		drilled := transform.Drill(v, halves)
		wantSaid(t, "RollUp of drilled "+form, transform.RollUp(saying(drilled, "a")), "a")
	}
}

func TestLegendTitleAndWarningsSurviveJoining(t *testing.T) {
	joins := map[string]func(a, b tree) tree{
		"Stacked": func(a, b tree) tree { return transform.Stacked(a, b) },
		"Grouped": func(a, b tree) tree { return transform.Grouped(a, b) },
		"Overlay": func(a, b tree) tree { return transform.Overlay(a, b) },
		"NextTo":  func(a, b tree) tree { return transform.NextTo(a, b) },
		"Concat":  monad.NextToMonoid[mark.Mark[float64]]().Concat,
		"Zip": func(a, b tree) tree {
			return transform.Zip(a, b, func(m, _ mark.Mark[float64]) mark.Mark[float64] { return m })
		},
		"Stacked slots": func(a, b tree) tree { return transform.Stacked(vis.NextTo(a), vis.NextTo(b)) },
		"Grouped slots": func(a, b tree) tree { return transform.Grouped(vis.NextTo(a), vis.NextTo(b)) },
	}
	for formA, a := range forms() {
		for formB, b := range forms() {
			for name, join := range joins {
				what := name + " of " + formA + " and " + formB
				wantSaid(t, what, join(saying(a, "a"), saying(b, "b")), "a", "b")
				wantSaid(t, what, join(saying(a, "a"), b), "a")
				if name != "Zip" { // whose legend is that of the first
					wantSaid(t, what, join(a, saying(b, "b")), "b")
				}
			}
		}
	}
}

func TestWarningsOfADetailSurvive(t *testing.T) {
	for form, v := range forms() {
		if v.Len() == 0 {
			continue
		}
		detail := func(mark.Mark[float64]) tree { return saying(v, "b") }
		wantSaid(t, "Bind to "+form, transform.Bind(saying(bars(1), "a"), detail), "a", "b")
		wantSaid(t, "Drill to "+form, transform.Drill(saying(bars(1), "a"), detail), "a", "b")
	}
}

func TestRollUpForgetsWhatTheDetailSaid(t *testing.T) {
	drilled := transform.Drill(bars(1), func(mark.Mark[float64]) tree { return saying(bars(2, 3), "b") })
	if v := transform.RollUp(drilled); v.Len() != 1 || len(all[setting.Warnings](v))+len(all[setting.LegendTitle](v)) > 0 {
		t.Errorf("%v has the warnings %q", v, all[setting.Warnings](v))
	}
}

func TestUnzipKeepsTheWarningsOfBoth(t *testing.T) {
	for _, join := range []func(a, b tree) tree{
		func(a, b tree) tree { return transform.Overlay(a, b) },
		func(a, b tree) tree { return transform.NextTo(a, b) },
	} {
		_, last := transform.Unzip(saying(join(bars(1), saying(bars(2), "b")), "a"))
		wantSaid(t, last.String(), last, "a", "b")
	}
}
