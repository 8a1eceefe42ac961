package flat_test

import (
	"image/color"
	"math"
	"reflect"
	"testing"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/flat"
)

var (
	red   = color.NRGBA{R: 0xff, A: 0xff}
	blue  = color.NRGBA{B: 0xff, A: 0xff}
	white = color.NRGBA{R: 0xff, G: 0xff, B: 0xff, A: 0xff}
)

func chart() *display.Page {
	return &display.Page{Width: 800, Height: 500, Background: blue, Title: "Sales", Description: "One bar.", Items: []display.Item{
		{Fills: []color.NRGBA{red}, Keys: []int{0}, Rects: append(make([]display.Rect, 0, 2), display.Rect{X1: 10, Y1: 20})},
	}}
}

func page(t *testing.T, d diagram.Diagram) *display.Page {
	t.Helper()
	p, err := flat.Page(d)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestUntouchedPageIsNotCopied(t *testing.T) {
	p := chart()
	if page(t, diagram.Overlay(flat.Diagram(p))) != p {
		t.Error("got another page")
	}
	if got, want := flat.Diagram(p).Bounds(), (diagram.Box{Max: diagram.Pt(800, 500)}); got != want {
		t.Errorf("the bounds are %v, want %v", got, want)
	}
}

func TestTurnedChartKeepsItsGroundAndWords(t *testing.T) {
	original := chart()
	p := page(t, flat.Diagram(original).Rotate(math.Pi/2).Opacity(0.2).Overlay(diagram.Rectangle(1, 1).Translate(-9, 9).Fill(nil)))
	if p.Width != 532 || p.Height != 832 || p.Background != white || p.Title != "Sales" || p.Description != "One bar." {
		t.Errorf("got %+v", p)
	}
	ground, bar := p.Items[0], p.Items[1]
	if ground.Fill != (color.NRGBA{B: 0xff, A: 51}) || bar.Fills[0].A != 51 || bar.Keys != nil {
		t.Errorf("got %+v and %+v", ground, bar)
	}
	// A quarter turn takes the top left corner to the bottom left.
	if got := bar.Transform.Apply(display.Point{}); got != (display.Point{X: 16, Y: 816}) {
		t.Errorf("the corner is at %v", got)
	}
	if !reflect.DeepEqual(original, chart()) || original.Items[0].Rects[:2][1] != (display.Rect{}) {
		t.Error("the chart's own page was changed")
	}
}

func TestPictureSize(t *testing.T) {
	c := flat.Diagram(chart())
	for name, test := range map[string]struct {
		d             diagram.Diagram
		width, height float64
	}{
		"empty":        {diagram.Diagram{}, 32, 32},
		"units":        {diagram.Rectangle(2, 1), 632, 332},
		"pixels":       {diagram.Rectangle(300, 100), 332, 132},
		"metres":       {diagram.Rectangle(3e6, 1e6), 632, 232},
		"level line":   {diagram.Line(diagram.Pt(0, 0), diagram.Pt(1, 0)), 632, 32},
		"thick stroke": {diagram.Circle(100).StrokeWidth(60), 292, 292},
		"charts":       {c.NextTo(c, c, c), 3232, 532},
		"chosen":       {diagram.Circle(1).Size(10, 10).Size(64, 48), 64, 48},
		"chosen empty": {diagram.Diagram{}.Size(64, 48).Center().Fit(1, 1), 64, 48},
	} {
		if p := page(t, test.d); p.Width != test.width || p.Height != test.height {
			t.Errorf("%s: got %v x %v, want %v x %v", name, p.Width, p.Height, test.width, test.height)
		}
	}
}

func TestFitCentresAndLendsItsColour(t *testing.T) {
	glyph := diagram.Overlay(diagram.Rectangle(2, 2), diagram.Circle(0.5).Translate(0, 0.5).Fill(blue), diagram.Line(diagram.Pt(0, 0), diagram.Pt(1, 1)))
	got, err := flat.Fit(glyph.Translate(7, 7), display.Rect{X0: 100, Y0: 10, X1: 200, Y1: 50}, red)
	want := []display.Item{
		{Paint: display.Paint{Fill: red}, Rects: []display.Rect{{X0: 130, Y0: 10, X1: 170, Y1: 50}}},
		{Paint: display.Paint{Fill: blue}, Dots: []display.Dot{{X: 150, Y: 20, R: 10}}},
		{Paint: display.Paint{Stroke: red, Width: 1}, Path: &display.Path{
			Verbs: []display.Verb{display.Move, display.Line}, Points: []display.Point{{X: 150, Y: 30}, {X: 170, Y: 10}},
		}},
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v\nwant %+v", got, err, want)
	}
}
