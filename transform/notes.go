package transform

import (
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// Title puts a title over the chart, or over its panel once it is arranged
// with others.
func Title[D any](v Tree[D], s string) Tree[D] { return vis.With(v, setting.Title(s)) }

// Subtitle puts a smaller line under the title.
func Subtitle[D any](v Tree[D], s string) Tree[D] { return vis.With(v, setting.Subtitle(s)) }

// Source puts a note under the chart, such as where its data comes from.
func Source[D any](v Tree[D], s string) Tree[D] { return vis.With(v, setting.Source(s)) }

// ShowValues writes each mark's value on or beside it, where there is room. A
// nil format is that of the value axis.
func ShowValues[D any](v Tree[D], format scale.Format) Tree[D] {
	return vis.With(v, setting.Values{Format: format})
}

// ShowShares is ShowValues with each mark's share of its stack, or else of its
// panel.
func ShowShares[D any](v Tree[D]) Tree[D] { return vis.With(v, setting.Values{Share: true}) }

// ReferenceX draws a labelled line at x in each panel, and keeps x on the
// scale. The line is no mark: Map, Bind and Filter never see it.
func ReferenceX[D any](v Tree[D], x scale.Value, label string) Tree[D] {
	return addNote(v, setting.Note{At: [2]scale.Value{visual.X: x}, Set: [2]bool{visual.X: true}, Text: label})
}

// ReferenceY is ReferenceX for y.
func ReferenceY[D any](v Tree[D], y scale.Value, label string) Tree[D] {
	return addNote(v, setting.Note{At: [2]scale.Value{visual.Y: y}, Set: [2]bool{visual.Y: true}, Text: label})
}

// Annotate points a text at (x, y) in each panel. It follows that place through
// transforms, and is no mark.
func Annotate[D any](v Tree[D], x, y scale.Value, text string) Tree[D] {
	return addNote(v, setting.Note{At: [2]scale.Value{x, y}, Set: [2]bool{true, true}, Text: text})
}

// AnnotateAt writes a text at a fixed place in each panel, given as fractions
// of its width and height from the lower left.
func AnnotateAt[D any](v Tree[D], x, y float64, text string) Tree[D] {
	if !(0 <= x && x <= 1 && 0 <= y && y <= 1) {
		return fail(v, "annotate: (%v, %v) is outside the panel; both fractions must be from 0 to 1", x, y)
	}
	return addNote(v, setting.Note{At: [2]scale.Value{scale.Num(x), scale.Num(y)}, Set: [2]bool{true, true}, Text: text, Free: true})
}

func addNote[D any](v Tree[D], n setting.Note) Tree[D] {
	if n.At[0].Missing() || n.At[1].Missing() {
		return fail(v, "note %q: its place is missing; give finite values", n.Text)
	}
	return eachPanel(v, func(p Tree[D]) Tree[D] {
		notes, _ := vis.Get[setting.Notes](p)
		return vis.With(p, append(slices.Clone(notes), n))
	})
}

// Tag attaches a value of yours to v. A drawing reports it with the region that
// v takes, which is how pointer events find their handlers.
func Tag[D any](v Tree[D], value any) Tree[D] {
	return byShape(v, func(v Tree[D]) Tree[D] {
		tags, _ := vis.Get[setting.Tags](v)
		return vis.With(v, append(slices.Clone(tags), value))
	})
}
