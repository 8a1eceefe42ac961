package raster

import (
	"image"
	"math"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/typeset"
)

// centre returns the centre of the ink on a clear page.
func centre(img *image.RGBA) (x, y float64) {
	total := 255 * inked(img)
	for row := range img.Rect.Dy() {
		for col := range img.Rect.Dx() {
			weight := float64(img.RGBAAt(col, row).A) / total
			x, y = x+weight*(float64(col)+0.5), y+weight*(float64(row)+0.5)
		}
	}
	return x, y
}

func TestGlyphsAgreeWithOpenType(t *testing.T) {
	parsed, err := opentype.Parse(liberationsansregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	for _, size := range []float64{12, 40, 150} {
		face, err := opentype.NewFace(parsed, &opentype.FaceOptions{Size: size, DPI: 72})
		if err != nil {
			t.Fatal(err)
		}
		for _, s := range []string{"g", "R", "é"} {
			want := image.NewRGBA(image.Rect(0, 0, 200, 200))
			(&font.Drawer{Dst: want, Src: image.NewUniform(grey), Face: face, Dot: fixed.Point26_6{X: 20*64 + 16, Y: 140 * 64}}).DrawString(s)
			got := alone(label(s, size, 20.25, 140, display.Left))
			// The other rasteriser takes longer chords for curves.
			if worst, mean := compare(got, want); worst > 64 || mean > 14 {
				t.Errorf("%q at size %v is off by %d at worst and %.1f on average", s, size, worst, mean)
			}
		}
	}
}

func TestTextPlacement(t *testing.T) {
	const s = "Hamburg"
	upright := alone(label(s, 14, 100, 100, display.Left))
	x, y := centre(upright)
	x, y = x-100, y-100
	width := typeset.Face{Size: 14}.Width(s)
	for anchor, back := range map[display.Anchor]float64{display.Left: 0, display.Middle: width / 2, display.Right: width} {
		for _, angle := range []float64{0, 0.6, math.Pi / 2, -2} {
			it := label(s, 7, 50, 50, anchor)
			it.Text.Angle, it.Transform = angle, &display.Matrix{2, 0, 0, 2, 0, 0}
			img := alone(it)
			sin, cos := math.Sincos(angle)
			wantX, wantY := 100+(x-back)*cos+y*sin, 100-(x-back)*sin+y*cos
			if gotX, gotY := centre(img); math.Hypot(gotX-wantX, gotY-wantY) > 0.25 || math.Abs(inked(img)/inked(upright)-1) > 0.02 {
				t.Errorf("anchor %d, angle %v: centre (%.2f, %.2f), want (%.2f, %.2f)", anchor, angle, gotX, gotY, wantX, wantY)
			}
		}
	}
	for _, by := range []float64{0.25, 0.5, 0.75} {
		if moved, _ := centre(alone(label(s, 14, 100+by, 100, display.Left))); math.Abs(moved-100-x-by) > 0.125 {
			t.Errorf("%v of a pixel moved the text by %.2f", by, moved-100-x)
		}
	}
}

func TestOtherScriptsAreDrawn(t *testing.T) {
	face := typeset.Face{Size: 20}
	for _, pair := range [][2]string{{"中文", "日本"}, {"かな", "カナ"}, {"한국", "서울"}, {"אב 12", "גד 12"}, {"عربي", "سلام"}} {
		if len(face.Missing(pair[0]+pair[1])) > 0 {
			absent(t, "a font for "+pair[0])
		}
		// Boxes for missing glyphs would make the two words alike.
		img := alone(label(pair[0], 20, 50, 100, display.Left))
		if worst, _ := compare(img, alone(label(pair[1], 20, 50, 100, display.Left))); worst < 200 {
			t.Errorf("%q and %q look alike", pair[0], pair[1])
		}
		m := face.Measure(pair[0])
		room := image.Rect(49, int(100-m.Ascent), int(52+m.Width), int(101+m.Descent))
		for y := range 200 {
			for x := range 200 {
				if img.RGBAAt(x, y).A > 0 && !image.Pt(x, y).In(room) {
					t.Fatalf("%q has ink at (%d, %d), outside %v", pair[0], x, y, room)
				}
			}
		}
	}
}
