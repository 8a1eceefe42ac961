// Package boxtest lets tests state the layout of a chart in a line.
package boxtest

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/layout"
)

// T is what *testing.T and *rapid.T have in common.
type T interface {
	Helper()
	Errorf(format string, args ...any)
	Fatalf(format string, args ...any)
}

// Noise is the most by which two fractions of a panel differ and are the same.
const Noise = 1e-9

// Of returns the boxes of c, and stops the test if it has none.
func Of[D any](t T, c charts.Chart[D]) []layout.Box[D] {
	t.Helper()
	boxes, err := c.Layout()
	if err != nil {
		t.Fatalf("%v: %v", c, err)
	}
	return boxes
}

// Rect is x0, x1, y0 and y1.
type Rect [4]float64

// In returns the place of a box in its panel.
func In[D any](b layout.Box[D]) Rect { return Rect{b.X0, b.X1, b.Y0, b.Y1} }

// Outward returns r, which is given in the panel p, as fractions of the whole chart.
func Outward(r Rect, p *layout.Panel) Rect {
	for ; p != nil; p = p.Parent {
		w, h := p.X1-p.X0, p.Y1-p.Y0
		r = Rect{p.X0 + r[0]*w, p.X0 + r[1]*w, p.Y0 + r[2]*h, p.Y0 + r[3]*h}
	}
	return r
}

// Near reports whether r and o differ only by noise.
func (r Rect) Near(o Rect) bool {
	return slices.EqualFunc(r[:], o[:], func(a, b float64) bool { return math.Abs(a-b) <= Noise })
}

// Want checks the boxes of c, written as "x0-x1/y0-y1" with spaces between, in
// units of which a panel is width by height.
func Want[D any](t T, c charts.Chart[D], width, height float64, want string) {
	t.Helper()
	check(t, c, width, height, want, In)
}

// WantPanels is Want for the panel of each mark, within the whole chart.
func WantPanels[D any](t T, c charts.Chart[D], width, height float64, want string) {
	t.Helper()
	check(t, c, width, height, want, func(b layout.Box[D]) Rect { return Outward(Rect{0, 1, 0, 1}, b.Panel) })
}

func check[D any](t T, c charts.Chart[D], width, height float64, want string, place func(layout.Box[D]) Rect) {
	t.Helper()
	var got []string
	round := func(x float64) float64 { return math.Round(x*1e7)/1e7 + 0 } // adding 0 turns -0 into 0
	for _, b := range Of(t, c) {
		r := place(b)
		got = append(got, fmt.Sprintf("%v-%v/%v-%v", round(r[0]*width), round(r[1]*width), round(r[2]*height), round(r[3]*height)))
	}
	if !slices.Equal(got, strings.Fields(want)) {
		t.Errorf("%v, in %v by %v:\n got %s\nwant %s", c, width, height, strings.Join(got, " "), want)
	}
}

// WantMarks checks the marks of c, each as it prints, with "; " between.
func WantMarks[D any](t T, c charts.Chart[D], want string) {
	t.Helper()
	var got []string
	for _, b := range Of(t, c) {
		got = append(got, b.Mark.String())
	}
	if got := strings.Join(got, "; "); got != want {
		t.Errorf("%v:\n got %s\nwant %s", c, got, want)
	}
}

// WantPolar checks which marks of c are in polar panels: a letter for each, P
// where it is and C where it is not.
func WantPolar[D any](t T, c charts.Chart[D], want string) {
	t.Helper()
	got := ""
	for _, b := range Of(t, c) {
		got += map[bool]string{true: "P", false: "C"}[b.Polar]
	}
	if got != want {
		t.Errorf("%v: the coordinates are %s, want %s", c, got, want)
	}
}

// Same checks that two charts have the same marks in the same places.
func Same[D any](t T, got, want charts.Chart[D]) {
	t.Helper()
	gs, ws := Of(t, got), Of(t, want)
	if len(gs) != len(ws) {
		t.Fatalf("%d marks, want %d:\n got %v\nwant %v", len(gs), len(ws), got, want)
	}
	for i := range gs {
		g, w := gs[i], ws[i]
		if describe(g) != describe(w) || !In(g).Near(In(w)) || !Outward(In(g), g.Panel).Near(Outward(In(w), w.Panel)) {
			t.Fatalf("mark %d differs:\n got %s at %v in %+v of %v\nwant %s at %v in %+v of %v",
				i, describe(g), In(g), *g.Panel, got, describe(w), In(w), *w.Panel, want)
		}
	}
}

func describe[D any](b layout.Box[D]) string {
	m := b.Mark
	return fmt.Sprintf("[%v, data %v, colour %v, orientation %d, polar %t from %v]", m, m.Data, m.Color(), m.Orientation(), b.Polar, b.Panel.Start)
}

// Refused checks that c has an error which holds all the words, and no boxes.
func Refused[D any](t T, c charts.Chart[D], words ...string) {
	t.Helper()
	boxes, err := c.Layout()
	if err == nil || boxes != nil || c.Err() == nil {
		t.Fatalf("%v: Layout gives %d boxes and %v, and Err %v; want an error with %q", c, len(boxes), err, c.Err(), words)
	}
	for _, w := range words {
		if !strings.Contains(err.Error(), w) {
			t.Errorf("the error %q lacks %q", err, w)
		}
	}
}
