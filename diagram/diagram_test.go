package diagram_test

import (
	"errors"
	"image/color"
	"io"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/gomono"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/flat"
)

var (
	red  = color.NRGBA{R: 0xff, A: 0xff}
	blue = color.NRGBA{B: 0xff, A: 0xff}
	pt   = diagram.Pt
)

func items(t *testing.T, d diagram.Diagram) []display.Item {
	t.Helper()
	p, err := flat.Page(d)
	if err != nil {
		t.Fatal(err)
	}
	return p.Items
}

func TestBounds(t *testing.T) {
	box, half := diagram.Rectangle(4, 2), math.Sqrt(3)/2
	for name, test := range map[string]struct {
		mark diagram.Mark
		want [4]float64
	}{
		"empty":         {diagram.Overlay().NextTo().Center().Pad(1), [4]float64{}},
		"ellipse":       {diagram.Ellipse(3, 1).Rotate(math.Pi / 4), [4]float64{-math.Sqrt(5), -math.Sqrt(5), math.Sqrt(5), math.Sqrt(5)}},
		"triangle":      {diagram.RegularPolygon(3, 1), [4]float64{-half, -0.5, half, 1}},
		"arc":           {diagram.Arc(2, 0, math.Pi), [4]float64{-2, 0, 2, 2}},
		"clockwise arc": {diagram.Arc(2, 0, -math.Pi/2), [4]float64{0, -2, 2, 0}},
		"endless arc":   {diagram.Arc(2, 0, 1e300), [4]float64{-2, -2, 2, 2}},
		"slice":         {diagram.Slice(1, 2, 0, math.Pi/3), [4]float64{0.5, 0, 2, 2 * half}},
		"quadratic":     {diagram.Quadratic(pt(0, 0), pt(1, 2), pt(2, 0)), [4]float64{0, 0, 2, 1}},
		"cubic":         {diagram.Cubic(pt(0, 0), pt(0, 4), pt(2, 4), pt(2, 0)), [4]float64{0, 0, 2, 3}},
		"rotate":        {box.Translate(3, 0).Rotate(math.Pi / 2), [4]float64{-1, 1, 1, 5}},
		"mirror":        {box.Translate(3, 5).Mirror(math.Pi / 2), [4]float64{-5, 4, -1, 6}},
		"align":         {box.Align(diagram.Left, diagram.Top), [4]float64{0, -2, 4, 0}},
		"fit":           {box.Align(diagram.Right, diagram.Bottom).Fit(10, 10), [4]float64{-10, 0, 0, 5}},
		"pad":           {box.Pad(1).Scale(2), [4]float64{-6, -4, 6, 4}},
		"row":           {diagram.Row(1, diagram.Diagram{}, box, diagram.Diagram{}, box), [4]float64{-2, -1, 7, 1}},
		"column":        {diagram.Column(1, box, diagram.Gap(0, 3)), [4]float64{-2, -5, 2, 1}},
		"arrow":         {diagram.Arrow{From: pt(0, 1), To: pt(0, 11), Width: 0.2}, [4]float64{-0.42, 1, 0.42, 11}},
		"trail":         {diagram.Trail([]diagram.Point{{}, {X: 10}}, []float64{2, 4}), [4]float64{-1, -2, 12, 2}},
		"face":          {diagram.Face{Head: 1, Smile: -1}, [4]float64{-1, -1, 1, 1}},
	} {
		d := diagram.Of(test.mark)
		b := d.Bounds()
		for i, got := range [...]float64{b.Min.X, b.Min.Y, b.Max.X, b.Max.Y} {
			if near := math.Abs(got-test.want[i]) < 1e-4; !near || d.Err() != nil {
				t.Errorf("%s: got %v and %v, want %v", name, b, d.Err(), test.want)
				break
			}
		}
	}
}

func TestInnerStyleWins(t *testing.T) {
	dashes := []float64{4, 2}
	inner := diagram.Circle(1).Fill(red).Dash().Opacity(1).StrokeWidth(3)
	d := diagram.Overlay(inner, diagram.Circle(1), diagram.Arc(1, 0, 1), diagram.Circle(1).Fill(nil).Stroke(nil)).
		Fill(blue).Stroke(red).Dash(dashes...).Opacity(0.2).RoundCaps(true).Scale(9)
	dashes[0] = 9
	faint := display.Paint{Stroke: color.NRGBA{R: 0xff, A: 51}, Width: 1, Dash: []float64{4, 2}, RoundCaps: true}
	filled := faint
	filled.Fill = color.NRGBA{B: 0xff, A: 51}
	var got []display.Paint
	for _, it := range items(t, d) {
		got = append(got, it.Paint)
	}
	if want := []display.Paint{{Fill: red, Stroke: red, Width: 3, RoundCaps: true}, filled, faint, {}}; !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func TestLikeShapesShareAnItem(t *testing.T) {
	dot := diagram.Circle(1)
	got := items(t, dot.NextTo(dot, dot.Tooltip("a"), dot.Tooltip("b"), dot.Link("#c")))
	if len(got) != 3 || len(got[0].Dots) != 2 || !reflect.DeepEqual(got[1].Tips, []string{"a", "b"}) || got[2].Link != "#c" {
		t.Errorf("got %+v", got)
	}
}

func TestText(t *testing.T) {
	// In Arial's metrics an M is 1706 of 2048 units wide.
	b := diagram.Label{Text: "M\nMM", Size: 0.01, Align: diagram.Right}.Diagram().Bounds()
	if math.Abs(b.Min.X+0.02*1706/2048) > 1e-9 || b.Max.X != 0 || math.Abs(b.Min.Y+b.Max.Y) > 1e-12 {
		t.Errorf("the bounds are %v", b)
	}
	got := items(t, diagram.Gap(200, 200).Overlay(diagram.Text("a", 10).Scale(2).Rotate(1), diagram.Text("b", 10).Mirror(0)))
	if a := got[0]; math.Abs(a.Text.Face.Size-20) > 1e-9 || math.Abs(a.Text.Angle-1) > 1e-9 || a.Transform != nil {
		t.Errorf("the turned text is %+v", a.Text)
	}
	if m := got[1].Transform; m == nil || m[0] <= 0 || m[3] >= 0 {
		t.Errorf("the mirrored text has the transform %v", m)
	}
}

func TestLoadFont(t *testing.T) {
	path := filepath.Join(t.TempDir(), "mono.ttf")
	if _, err := diagram.LoadFont(path, ""); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
	if _, err := diagram.ParseFont([]byte("no font"), nil); err == nil {
		t.Error("text was read as a font")
	}
	if err := os.WriteFile(path, gomono.TTF, 0o600); err != nil {
		t.Fatal(err)
	}
	font, err := diagram.LoadFont(path, path)
	width := func(s string) float64 {
		return diagram.Of(diagram.Label{Text: s, Size: 1, Font: font}).Bounds().Width()
	}
	if err != nil || font.Family() != "Go Mono" || width("iii") != width("MMM") {
		t.Errorf("got %q, %v, and the widths %v and %v", font.Family(), err, width("iii"), width("MMM"))
	}
	if zero := (diagram.Font{}); zero.Family() != "Liberation Sans" || flat.Font(zero) != nil {
		t.Errorf("the default font is %q", zero.Family())
	}
}

func TestBadInputIsAnError(t *testing.T) {
	dot, nan := diagram.Circle(1), math.NaN()
	doubled, deep := dot, dot
	for range 100 {
		doubled = doubled.NextTo(doubled)
	}
	for range 300_000 {
		deep = deep.Translate(1, 0)
	}
	for want, d := range map[string]diagram.Diagram{
		"Circle was given the size -1": diagram.Circle(-1),
		"Rectangle was given NaN":      diagram.Rectangle(1, nan),
		"Polygon was given +Inf":       diagram.Polygon(pt(0, math.Inf(1))),
		"a path was given NaN":         diagram.Path{}.LineTo(pt(nan, 0)).Close(),
		"2 sides":                      diagram.RegularPolygon(2, 1),
		"Rotate was given NaN":         diagram.Diagram{}.Rotate(nan),
		"Row was given NaN":            diagram.Row(nan, dot),
		"Toward was given NaN":         dot.Toward(nan, dot),
		"overflow":                     dot.Scale(1e300).Scale(1e300).Center(),
		"opacity is 2":                 dot.Opacity(2),
		"too short":                    dot.Dash(0, 0),
		"cannot link":                  dot.Link("JavaScript:alert(1)"),
		"no side 9":                    dot.Align(9),
		"0 x 5":                        dot.Size(0, 5),
		"positive size":                diagram.Text("a", 0),
		"one width for each":           diagram.Trail([]diagram.Point{{}}, nil),
		"range -1 to 1":                diagram.Of(diagram.Face{Smile: 3}),
		"a mark is nil":                dot.NextTo(nil),
		"nil *diagram.Face":            diagram.Of((*diagram.Face)(nil)),
		"nil function":                 diagram.Each([]int{1}, nil),
		"20000000 parts":               doubled,
		"200000 deep":                  deep,
	} {
		d = dot.Above(d.Fill(red).Translate(1, 1))
		if err := d.Err(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
		if d.Bounds() != (diagram.Box{}) || d.Envelope(1) != 0 {
			t.Errorf("%s: a failed diagram has an envelope", want)
		}
	}
}

func TestFailedKeepsTheFirstError(t *testing.T) {
	if err := diagram.Circle(1).NextTo(diagram.Fail(io.EOF), diagram.Circle(-1)).Opacity(7).Err(); !errors.Is(err, io.EOF) {
		t.Errorf("got %v", err)
	}
	if err := diagram.Fail(nil).Err(); err != nil {
		t.Errorf("got %v", err)
	}
}
