package choice_test

import (
	"bytes"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/origami-charts/origami/layout"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/transform/choice"
	"github.com/origami-charts/origami/vis"
)

// dimensions are more than are built unasked, so some trees are deferred.
var dimensions = []string{"A", "B", "C", "D", "E", "F", "G", "H", "I"}

var stepNames = slices.Sorted(maps.Keys(steps))

func oneIn(t *rapid.T, n int) bool { return rapid.IntRange(1, n).Draw(t, "") == n }

func anyChoice(t *rapid.T, side func() tree) tree {
	dim := rapid.SampledFrom(dimensions).Draw(t, "")
	v := vis.Choice(dim, side(), side())
	if oneIn(t, 4) {
		return choice.NameSides(v, dim, "this", "that")
	}
	return v
}

// anyRow returns bars or points, with choices among marks, groups and nothing.
func anyRow(t *rapid.T) tree {
	labelled, points := rapid.Bool().Draw(t, ""), oneIn(t, 6)
	var part func(i, depth int) tree
	part = func(i, depth int) tree {
		switch {
		case depth < 2 && oneIn(t, 2):
			return anyChoice(t, func() tree { return part(i, depth+1) })
		case depth > 0 && oneIn(t, 10):
			return tree{}
		case depth < 2 && oneIn(t, 10):
			return vis.NextTo(part(0, depth+1), part(1, depth+1))
		}
		n := rapid.IntRange(1, 8).Draw(t, "")
		m := mark.Bar(n, float64(n))
		if points {
			m = mark.Point(n, scale.Num(float64(i)), scale.Num(float64(n)))
		}
		if labelled {
			m = m.WithLabel(string(rune('a' + i)))
		}
		return vis.Fill(m)
	}
	parts := make([]tree, rapid.SampledFrom([]int{3, 3, 3, 1, 2, 6}).Draw(t, ""))
	for i := range parts {
		parts[i] = part(i, 0)
	}
	if points {
		return vis.Overlay(parts...)
	}
	return vis.NextTo(parts...)
}

// anyTree returns rows that have been through choices and transforms.
func anyTree(t *rapid.T, depth int) tree {
	switch {
	case depth == 0 || rapid.Bool().Draw(t, ""):
		return anyRow(t)
	case oneIn(t, 3):
		return anyChoice(t, func() tree { return anyTree(t, depth-1) })
	case oneIn(t, 8):
		return vis.Defer(anyTree(t, depth-1), func(v tree) tree { return v })
	}
	v := anyTree(t, depth-1)
	if out := steps[rapid.SampledFrom(stepNames).Draw(t, "made by")](v, anyRow(t)); out.Err() == nil {
		return out
	}
	return v
}

func anyDecision(t *rapid.T) choice.Decision {
	d := choice.Decision{}
	for _, dim := range dimensions {
		d[dim] = rapid.SampledFrom([]choice.Side{left, right}).Draw(t, dim)
	}
	return d
}

func someOf(t *rapid.T, d choice.Decision) choice.Decision {
	part := choice.Decision{}
	for _, dim := range slices.Sorted(maps.Keys(d)) {
		if rapid.Bool().Draw(t, "") {
			part[dim] = d[dim]
		}
	}
	return part
}

// picture returns the boxes of v and its SVG, or that it has none.
func picture(v tree) string {
	boxes, err := layout.Boxes(v)
	if err != nil {
		return "an error"
	}
	var b bytes.Buffer
	for _, box := range boxes {
		fmt.Fprintf(&b, "%v %v %.9g %.9g %.9g %.9g\n", box.Mark, box.Polar, box.X0, box.X1, box.Y0, box.Y1)
	}
	d, err := guide.Draw(v)
	if err == nil {
		err = render.Write(&b, d.Diagram(), render.SVG)
	}
	fmt.Fprint(&b, err)
	return b.String()
}

func identical(a, b tree) bool {
	x, _ := a.Value()
	y, _ := b.Value()
	same := func(s, t vis.Setting) bool { return reflect.DeepEqual(s, t) }
	return a.Kind() == b.Kind() && a.GapSize() == b.GapSize() && x == y &&
		slices.EqualFunc(a.Settings(), b.Settings(), same) && slices.EqualFunc(a.Children(), b.Children(), identical)
}

func wantSamePicture(t *rapid.T, got, want tree) {
	t.Helper()
	if got.Varies() {
		t.Fatalf("%v is still undecided", got)
	}
	if !identical(got, want) && picture(got) != picture(want) {
		t.Fatalf("the pictures differ\ngot  %v\nwant %v", got, want)
	}
}

func TestTransformThenSelectIsSelectThenTransform(t *testing.T) {
	for _, name := range stepNames {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			v, w, d := anyTree(t, 2), anyTree(t, 1), anyDecision(t)
			t.Logf("v = %v\nw = %v", v, w)
			got, plainW := steps[name](v, w), vis.Select(w, d)
			want := steps[name](vis.Select(v, d), plainW)
			// A second step shows what the first left in the tree but not in the picture.
			if oneIn(t, 3) {
				next := steps[rapid.SampledFrom(stepNames).Draw(t, "then")]
				got, want = next(got, w), next(want, plainW)
			}
			wantSamePicture(t, vis.Select(vis.Select(got, someOf(t, d)), d), want)
		}))
	}
}

func TestBranchAndMutateChangeOnlyWhatTheySelect(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		v, d := anyTree(t, 2), anyDecision(t)
		at, hit := choice.Decision{}, true
		// The decision is a path from the root, so it reaches each of its dimensions.
		for rest := v; rest.Varies() && !oneIn(t, 3); {
			dim := rest.Dimensions()[0]
			at[dim] = rapid.SampledFrom([]choice.Side{d[dim], d[dim], left, right}).Draw(t, "")
			rest, hit = vis.Select(rest, at), hit && at[dim] == d[dim]
		}
		old := vis.Select(v, d)
		changed := old
		if hit {
			changed = transform.Sort(old)
		}
		wantSamePicture(t, vis.Select(choice.Mutate(v, transform.Sort, at), d), changed)
		branched := vis.Select(choice.Branch(v, "new", transform.Sort, at), d)
		wantSamePicture(t, vis.Select(branched, choice.Decision{"new": left}), old)
		wantSamePicture(t, vis.Select(branched, choice.Decision{"new": right}), changed)
	})
}

func TestVariantsAreThoseThatSelectGives(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		v, d := anyTree(t, 1), anyDecision(t)
		matches := 0
		for taken, variant := range choice.Variants(v) {
			if !slices.ContainsFunc(dimensions, func(dim string) bool { side, ok := taken[dim]; return ok && side != d[dim] }) {
				matches++
				wantSamePicture(t, variant, vis.Select(v, d))
				wantSamePicture(t, choice.Select(v, taken), variant)
			}
		}
		if matches != 1 {
			t.Fatalf("%d variants of %v agree with %v, want 1", matches, v, d)
		}
	})
}
