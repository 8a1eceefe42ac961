package diagram

import (
	"image/color"
	"math"
)

// Face is a Chernoff face: it shows up to six numbers as features. Each runs
// from -1 to 1, and the zero value is a neutral face. The head has the fill as
// its rim and a tint of it inside, so the features show on any colour.
type Face struct {
	// Head runs from narrow to wide.
	Head float64
	// Eyes runs from small to large.
	Eyes float64
	// Gaze runs from left to right.
	Gaze float64
	// Brows runs from angry to worried.
	Brows float64
	// Nose runs from short to long.
	Nose float64
	// Smile runs from a frown to a grin.
	Smile float64
}

// Diagram returns the face. Its envelope is the square from -1 to 1 whatever
// the features, so faces in a row or in a chart share one scale.
func (f Face) Diagram() Diagram {
	for _, v := range [...]float64{f.Head, f.Eyes, f.Gaze, f.Brows, f.Nose, f.Smile} {
		if math.IsNaN(v) || math.Abs(v) > 1+1e-9 {
			return failf("a feature of the face %+v is %v; scale each to the range -1 to 1", f, v)
		}
	}
	// Features are areas, not strokes, so that they shrink with the face.
	ink := color.NRGBA{R: 0x2b, G: 0x26, B: 0x2e, A: 0xff}
	rx, ry := 0.86+0.13*f.Head, 0.92-0.07*f.Head
	apart, r := 0.38*rx, 0.155+0.055*f.Eyes
	eye := Overlay(
		Circle(r+0.018),
		Circle(r).Fill(color.White),
		Circle(0.52*r).Translate(0.42*r*f.Gaze, 0),
		Circle(0.15*r).Fill(color.White).Translate(0.42*r*f.Gaze+0.18*r, 0.2*r),
	)
	brow := brush(0.32, 0.025, 0.055).Rotate(-0.45*f.Brows).Translate(apart, 0.3+r)
	tip := -0.14 - 0.09*f.Nose
	nose := Trail([]Point{{0, 0.08}, {0.07, tip}, {-0.04, tip - 0.015}}, []float64{0.015, 0.04, 0.03})
	mouth := brush(0.8*rx, -0.19*f.Smile, 0.07).Translate(0, -0.47+0.09*f.Smile)
	features := Overlay(eye.Translate(-apart, 0.17), eye.Translate(apart, 0.17), brow, brow.Mirror(math.Pi/2), nose, mouth)
	tint := Ellipse(rx-0.05, ry-0.05).Fill(color.NRGBA{R: 0xff, G: 0xff, B: 0xff, A: 0xa0})
	return Overlay(Gap(2, 2), Ellipse(rx, ry), Overlay(tint, features).Fill(ink).Stroke(nil))
}

// brush returns a level brush stroke that bulges upward and thins at its ends.
func brush(length, bulge, width float64) Diagram {
	x, y := length/2, width/4
	return From(Pt(-x, y)).
		QuadraticTo(Pt(0, 2*bulge+3*y), Pt(x, y)).CubicTo(Pt(x+1.4*y, y), Pt(x+1.4*y, -y), Pt(x, -y)).
		QuadraticTo(Pt(0, 2*bulge-3*y), Pt(-x, -y)).CubicTo(Pt(-x-1.4*y, -y), Pt(-x-1.4*y, y), Pt(-x, y)).
		Close()
}
