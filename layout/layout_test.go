package layout_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/layout"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

type tree = vis.Vis[mark.Mark[float64]]

func boxesOf(t testing.TB, v tree) []layout.Box[float64] {
	t.Helper()
	boxes, err := layout.Boxes(v)
	if err != nil {
		t.Fatal(err)
	}
	return boxes
}

func TestRuleOfEachNode(t *testing.T) {
	lying := func(value float64) tree { return vis.Fill(mark.Bar(value, value).Reorient()) }
	gap := vis.Gap[mark.Mark[float64]](2)
	for _, c := range []struct {
		v    tree
		want string // in quarters
	}{
		{tree{}, ""},
		{gap, ""},
		{bar(7), "0-4/0-4"},
		{vis.NextTo(bar(1), bar(4)), "0-2/0-1 2-4/0-4"},
		{vis.NextTo(lying(1), lying(3)), "0-1/0-4 1-4/0-4"},
		{vis.NextTo(bar(1), gap, bar(-3)), "0-1/3-4 3-4/0-3"},
		{vis.Above(bar(1), bar(3)), "0-4/3-4 0-4/0-3"},
		{vis.Above(lying(-1), lying(3)), "0-1/2-4 1-4/0-2"},
		{vis.Stack(bar(1), bar(-1), bar(2)), "0-4/1-2 0-4/0-1 0-4/2-4"},
		{vis.Stack(lying(1), gap, lying(1)), "0-1/0-4 3-4/0-4"},
		{vis.Overlay(bar(4), bar(1)), "0-4/0-4 0-4/0-1"},
		{vis.NextTo(vis.Above(bar(1), bar(3)), bar(2)), "0-2/3-4 0-2/0-3 2-4/0-2"},
		{vis.Stack(vis.NextTo(bar(1), bar(3)), bar(1)), "0-2/0-1 2-4/0-3 0-2/3-4"},
	} {
		var got []string
		for _, b := range boxesOf(t, c.v) {
			got = append(got, fmt.Sprintf("%v-%v/%v-%v", 4*b.X0, 4*b.X1, 4*b.Y0, 4*b.Y1))
		}
		if !slices.Equal(got, strings.Fields(c.want)) {
			t.Errorf("%v is at %v, want %s", c.v, got, c.want)
		}
	}
}

func TestBoxTellsItsPathAndPanel(t *testing.T) {
	v := transform.NextTo(bar(1), transform.Above(transform.Circular(vis.NextTo(bar(2), vis.Gap[mark.Mark[float64]](1), bar(3))), bar(4)))
	boxes, i := boxesOf(t, v), 0
	for path, m := range v.All() {
		if b := boxes[i]; !slices.Equal(b.Path(), path) || b.Mark != m || b.Polar != b.Panel.Polar || b.Panel.Index != []int{1, 3, 3, 4}[i] {
			t.Errorf("box %d is %v at %v in %+v; want %v at %v", i, b.Mark, b.Path(), *b.Panel, m, path)
		}
		i++
	}
	rose := boxes[1].Panel
	if want := (layout.Panel{Index: 3, Parent: rose.Parent, X1: 1, Y0: .5, Y1: 1, Polar: true}); *rose != want || rose != boxes[2].Panel {
		t.Errorf("the rose is in %+v, want %+v", *rose, want)
	}
	if right := rose.Parent; right.X0 != .5 || right.X1 != 1 || right.Parent.Parent != nil {
		t.Errorf("the right half is %+v", *right)
	}
	if path := boxesOf(t, bar(1))[0].Path(); len(path) != 0 {
		t.Errorf("a lone mark is at %v", path)
	}
}

func TestWhatCannotBeLaidOut(t *testing.T) {
	sized := func(unit string) tree { return vis.Fill(mark.Bar(1.0, 1).WithUnit(unit)) }
	for want, v := range map[string]tree{
		`["A"] are undecided`: vis.Choice("A", bar(1), bar(2)),
		"thickness is -1":     vis.Fill(mark.Bar(1.0, 1).WithWidth(-1)),
		"1 kg":                vis.NextTo(sized("kg"), sized("m")),
	} {
		boxes, err := layout.Boxes(v)
		if boxes != nil || err == nil || !strings.Contains(err.Error(), want) || layout.Check(v).Error() != err.Error() {
			t.Errorf("%v gives %v, want an error with %q", v, err, want)
		}
	}
}

func BenchmarkBoxes(b *testing.B) {
	deep := func(nest func(...tree) tree) func(int) tree {
		return func(n int) (v tree) {
			for range n {
				v = nest(v, bar(1))
			}
			return v
		}
	}
	shapes := []struct {
		name string
		tree func(n int) tree
	}{
		{"flat", func(n int) tree { return vis.NextTo(slices.Repeat([]tree{bar(1)}, n)...) }},
		{"rows", deep(vis.NextTo)},
		{"columns", deep(vis.Above)},
		{"stacks", deep(vis.Stack)},
		{"panels", deep(transform.NextTo)},
	}
	for _, shape := range shapes {
		for _, n := range []int{1000, 10_000} {
			b.Run(fmt.Sprintf("%s/%d", shape.name, n), func(b *testing.B) {
				v := shape.tree(n)
				b.ReportAllocs()
				for b.Loop() {
					boxesOf(b, v)
				}
			})
		}
	}
}
