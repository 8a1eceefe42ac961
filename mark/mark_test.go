package mark_test

import (
	"image/color"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
)

func TestOrientationSaysWhichSizeIsTheValue(t *testing.T) {
	bar := mark.Bar("datum", 5)
	for _, c := range []struct {
		m                    mark.Mark[string]
		width, height, value float64
		orientation          mark.Orientation
	}{
		{mark.Mark[string]{Data: "datum"}, 1, 0, 0, mark.Vertical},
		{bar, 1, 5, 5, mark.Vertical},
		{bar.WithValue(7), 1, 7, 7, mark.Vertical},
		{bar.WithWidth(2).WithHeight(3), 2, 3, 3, mark.Vertical},
		{bar.WithWidth(0), 0, 5, 5, mark.Vertical},
		{bar.Reorient(), 5, 1, 5, mark.Horizontal},
		{bar.WithWidth(2).Reorient().WithValue(7), 7, 2, 7, mark.Horizontal},
		{bar.Reorient().WithWidth(2).WithHeight(3), 2, 3, 2, mark.Horizontal},
	} {
		if m := c.m; m.Width() != c.width || m.Height() != c.height || m.Value() != c.value || m.Orientation() != c.orientation || m.Data != "datum" {
			t.Errorf("%v is %v by %v, in orientation %d with %q; want %+v", m, m.Width(), m.Height(), m.Orientation(), m.Data, c)
		}
	}
}

func TestWithLeavesTheMarkAsItWas(t *testing.T) {
	m := mark.Bar(1, 2).WithTooltip("first")
	if m.WithTooltip("second"); !reflect.DeepEqual(m, mark.Bar(1, 2).WithTooltip("first")) {
		t.Error("the tooltip was changed in place")
	}
	changed := m.WithLabel("label").WithName("series").WithSelected(true)
	if changed.Label() != "label" || changed.Name() != "series" || !changed.Selected() || m.Label() != "" || m.Name() != "" || m.Selected() {
		t.Errorf("%v became %v", m, changed)
	}
}

func TestValueKeepsItsUnit(t *testing.T) {
	if y := mark.Bar(0, 2).WithUnit("kg").WithValue(3).Y(); y != scale.Num(3).In("kg") {
		t.Errorf("the height is %v, want 3 kg", y)
	}
}

func TestPlacedMarksPrintTheirPlace(t *testing.T) {
	one, two, crew := scale.Num(1), scale.Num(2), scale.Cat("Crew")
	for want, m := range map[string]mark.Mark[int]{
		"(1, 2)":        mark.Point(0, one, two),
		"(2, 1)":        mark.Point(0, one, two).Reorient(),
		"(1, 9)":        mark.Point(0, one, two).WithValue(9),
		"(Crew, 1)":     mark.Bubble(0, one, two, 4, 6).WithX(crew).WithY(one),
		"hi: (Crew, 2)": mark.Text(0, crew, two, "hi"),
		"Crew":          mark.RuleX(0, crew),
		"a, b: 0.3":     mark.Bar(0, math.Nextafter(.3, 1)).WithLabel("a").WithName("b"),
	} {
		if m.String() != want {
			t.Errorf("got %v, want %s", m, want)
		}
	}
}

func TestAnyColourBecomesNRGBA(t *testing.T) {
	for _, c := range []color.Color{
		color.Black, color.Transparent, color.Gray{Y: 77}, color.RGBA{64, 32, 0, 128}, color.NRGBA{1, 2, 3, 4},
		color.CMYK{10, 20, 30, 40}, color.YCbCr{90, 100, 200}, color.RGBA64{0x1234, 0, 0x8000, 0x8000},
	} {
		if got, want := mark.Bar(0, 1).WithColor(c).Color(), color.NRGBAModel.Convert(c); got != want {
			t.Errorf("%#v became %v, want %v", c, got, want)
		}
	}
	if m := mark.Bar(0, 1); m.Color() != nil || m.WithColor(color.White).WithColor(nil) != m {
		t.Error("nil does not leave the colour to the theme")
	}
}

func TestOpacityStaysInRange(t *testing.T) {
	for given, want := range map[float64]float64{.25: .25, 0: 0, -1: 0, 2: 1, math.NaN(): 1} {
		if got := mark.Bar(0, 1).WithOpacity(.5).WithOpacity(given).Opacity(); got != want {
			t.Errorf("an opacity of %v became %v, want %v", given, got, want)
		}
	}
}

func TestParseColor(t *testing.T) {
	for text, want := range map[string]color.NRGBA{
		"steelblue": {70, 130, 180, 255}, " Light Green": {144, 238, 144, 255}, "#4682B4": {70, 130, 180, 255},
		"#f80": {255, 136, 0, 255}, "#f808": {255, 136, 0, 136}, "#01020304": {1, 2, 3, 4},
	} {
		if got, err := mark.ParseColor(text); got != want || err != nil {
			t.Errorf("%q is %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"", "#", "bleu", "4682b4", "#12345", "#ggg", "#é1"} {
		if got, err := mark.ParseColor(text); err == nil || !strings.Contains(err.Error(), `"`+text+`"`) {
			t.Errorf("%q is %v, %v; want an error that names it", text, got, err)
		}
	}
}
