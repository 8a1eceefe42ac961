package plot_test

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

type sale struct {
	Year          int
	Fruit, Region string
	Tonnes        float64
}

// The numbers are made up. There are no apples in 2021, and no pears in 2023.
var sales = []sale{
	{2022, "apple", "north", 1},
	{2023, "apple", "north", 2},
	{2021, "pear", "north", 3},
	{2022, "pear", "south", 4},
	{2021, "plum", "south", 5},
	{2022, "plum", "south", 3},
	{2023, "plum", "north", 2},
}

var (
	year   = plot.Number("Year", func(s sale) int { return s.Year })
	fruit  = plot.Category("Fruit", func(s sale) string { return s.Fruit })
	region = plot.Category("Region", func(s sale) string { return s.Region })
	tonnes = plot.Number("Tonnes", func(s sale) float64 { return s.Tonnes })
)

// wantBoxes checks the layout against x0, x1, y0, y1 for each mark.
func wantBoxes[D any](t *testing.T, c charts.Chart[D], want ...[4]float64) {
	t.Helper()
	boxes, err := c.Layout()
	if err != nil || len(boxes) != len(want) {
		t.Fatalf("%d boxes and error %v, want %d, in %v", len(boxes), err, len(want), c)
	}
	for i, b := range boxes {
		got := [4]float64{b.X0, b.X1, b.Y0, b.Y1}
		for j := range got {
			if !(math.Abs(got[j]-want[i][j]) < 1e-9) {
				t.Errorf("mark %d (%v) is at %.4g, want %.4g", i, b.Mark, got, want[i])
				break
			}
		}
	}
}

// wantMarks checks what describe says of each mark, joined by spaces.
func wantMarks[D, V any](t *testing.T, c charts.Chart[D], describe func(mark.Mark[D]) V, want string) {
	t.Helper()
	var got []string
	for m := range c.Marks() {
		got = append(got, fmt.Sprint(describe(m)))
	}
	if all := strings.Join(got, " "); all != want || c.Err() != nil {
		t.Errorf("the marks are %q, want %q; error %v", all, want, c.Err())
	}
}

func labelAndValue[D any](m mark.Mark[D]) string { return fmt.Sprintf("%s=%v", m.Label(), m.Value()) }

// wantSameTree checks kinds, settings and marks, node by node.
func wantSameTree[D any](t *testing.T, got, want charts.Chart[D]) {
	t.Helper()
	if got.Len() == 0 || !sameTree(charts.Tree(got), charts.Tree(want)) {
		t.Errorf("the trees differ:\n got %v\nwant %v", got, want)
	}
}

func sameTree[A any](a, b vis.Vis[A]) bool {
	byType := func(v vis.Vis[A]) map[reflect.Type]vis.Setting {
		settings := map[reflect.Type]vis.Setting{}
		for _, s := range v.Settings() {
			settings[reflect.TypeOf(s)] = s
		}
		return settings
	}
	x, _ := a.Value()
	y, _ := b.Value()
	as, bs := a.Children(), b.Children()
	if a.Kind() != b.Kind() || len(as) != len(bs) || !reflect.DeepEqual(x, y) || !reflect.DeepEqual(byType(a), byType(b)) {
		return false
	}
	for i := range as {
		if !sameTree(as[i], bs[i]) {
			return false
		}
	}
	return true
}

// colorIndex returns the place of a mark's colour in the default palette, or -1.
func colorIndex[D any](m mark.Mark[D]) int {
	palette := scale.DefaultPalette()
	for i := range palette.Len() {
		if m.Color() == palette.Nth(i) {
			return i
		}
	}
	return -1
}
