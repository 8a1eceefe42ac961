package charts

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
	"github.com/origami-charts/origami/vis"
)

// Summary is the datum of every mark of one box in a box plot.
type Summary struct {
	Group string
	// Count is the number of values that are not missing. Where it is 0, the
	// numbers below are NaN.
	Count int
	// Q1, Median and Q3 are interpolated linearly, as R and NumPy do by default.
	Q1, Median, Q3 float64
	// Low and High are the ends of the whiskers: the furthest values within one
	// and a half times Q3-Q1 of the box.
	Low, High float64
}

// BoxPlot returns a box with whiskers for each group of items, in order of
// first appearance, and a dot for each value beyond the whiskers. Missing
// values are left out with a warning. A nil group puts all items in one box.
func BoxPlot[D any](items []D, value func(D) float64, group func(D) string) Chart[Summary] {
	if value == nil {
		return Fail[Summary](errors.New("box plot: the value function is nil"))
	}
	var boxes []Chart[Summary]
	kept := 0
	for _, g := range groupsOf(items, group) {
		values := make([]float64, len(g.Indexes))
		for i, at := range g.Indexes {
			values[i] = value(items[at])
		}
		s, outliers := summarize(g.Name, core.Present(values))
		boxes, kept = append(boxes, boxAndWhiskers(s, outliers)), kept+s.Count
	}
	all := core.LeftOut(core.Compose(vis.KindOverlay, trees(boxes)), "box plot", kept, len(items))
	return wrap[Summary](all).YAxis(axis.Round(true))
}

func summarize(group string, sorted []float64) (s Summary, outliers []float64) {
	if len(sorted) == 0 {
		nan := math.NaN()
		return Summary{group, 0, nan, nan, nan, nan, nan}, nil
	}
	s = Summary{Group: group, Count: len(sorted), Q1: core.Quantile(sorted, 0.25), Median: core.Quantile(sorted, 0.5), Q3: core.Quantile(sorted, 0.75)}
	reach := 1.5 * (s.Q3 - s.Q1)
	s.Low, s.High = s.Q1, s.Q3
	for _, v := range sorted {
		if v < s.Q1-reach || v > s.Q3+reach {
			outliers = append(outliers, v)
		} else {
			s.Low, s.High = min(s.Low, v), max(s.High, v)
		}
	}
	return s, outliers
}

func boxAndWhiskers(s Summary, outliers []float64) Chart[Summary] {
	// Places across the group's band.
	const left, middle, right = 0.25, 0.5, 0.75
	at := func(ratio, y float64) mark.Mark[Summary] {
		return mark.Point(s, scale.CatAt(s.Group, ratio), scale.Num(y))
	}
	overlay := func(marks ...mark.Mark[Summary]) Chart[Summary] {
		return wrap[Summary](generate(vis.KindOverlay, len(marks), func(i int) mark.Mark[Summary] { return marks[i] }))
	}
	box := mark.Rect(s, scale.CatAt(s.Group, left), scale.Num(s.Q1), scale.CatAt(s.Group, right), scale.Num(s.Q3))
	if s.Count == 0 {
		// A missing mark keeps the slot of the group, and names it in a warning.
		return overlay(box.WithLabel(s.Group))
	}
	tip := fmt.Sprintf("median %s, quartiles %s and %s, count %s", scale.Label(s.Median), scale.Label(s.Q1), scale.Label(s.Q3), scale.Label(float64(s.Count)))
	if s.Group != "" {
		tip = s.Group + ": " + tip
	}
	parts := []Chart[Summary]{
		Of(box.WithOpacity(0.35).WithTooltip(tip)),
		overlay(at(middle, s.Low), at(middle, s.Q1)).AsLine().LineStyle(1.5),
		overlay(at(middle, s.Q3), at(middle, s.High)).AsLine().LineStyle(1.5),
		overlay(at(left, s.Median), at(right, s.Median)).AsLine().LineStyle(2.5),
	}
	for _, v := range slices.Compact(outliers) {
		parts = append(parts, Of(at(middle, v).WithSize(2.5)))
	}
	return wrap[Summary](core.Compose(vis.KindOverlay, trees(parts)))
}
