package report

import (
	"encoding/json"
	"fmt"
	"image/color"
	"math"

	"github.com/origami-charts/origami/layout/guide"
)

// sheet holds the boxes of a picture in terms that bars and sectors share, so
// that a blend of two sheets is a picture half bent.
//
// The marks stand on a baseline that starts at Origin. For bars it is straight.
// For sectors it has curled up into their centre: it has no length, and bends
// by a full turn. Pixels run right and down, and angles clockwise.
type sheet struct {
	Origin [2]float64 `json:"origin"`
	// Angle is the direction in which the marks rise where the baseline starts.
	Angle  float64 `json:"angle"`
	Bend   float64 `json:"bend"`
	Length float64 `json:"length"`
	// Boxes has an entry for each mark, which is nil if it draws nothing.
	Boxes []*box `json:"boxes"`
}

// box runs between two fractions of the baseline, and two heights above it.
type box struct {
	from, to, low, high float64
	color               color.NRGBA
}

func (b *box) MarshalJSON() ([]byte, error) {
	return json.Marshal([...]any{round(b.from, 1e4), round(b.to, 1e4), round(b.low, 10), round(b.high, 10), hex(b.color)})
}

func round(v, steps float64) float64 { return math.Round(v*steps) / steps }

func hex(c color.Color) string {
	n := color.NRGBAModel.Convert(c).(color.NRGBA)
	return fmt.Sprintf("#%02x%02x%02x%02x", n.R, n.G, n.B, n.A)
}

// newSheet returns the sheet of bars or sectors in a picture of some height. It
// is nil if they have no one baseline, as when a transform has made several pies.
func newSheet(places []guide.Place, horizontal bool, height float64) *sheet {
	var first *guide.Place
	left, right, bottom, top := math.Inf(1), math.Inf(-1), math.Inf(1), math.Inf(-1)
	start := math.Inf(-1)
	for i, p := range places {
		if p.Missing {
			continue
		}
		if first == nil {
			first = &places[i]
		}
		if (p.Sector == nil) != (first.Sector == nil) || p.Sector != nil && p.Sector.Center != first.Sector.Center {
			return nil
		}
		left, right = min(left, p.Bounds.Min.X), max(right, p.Bounds.Max.X)
		bottom, top = min(bottom, p.Bounds.Min.Y), max(top, p.Bounds.Max.Y)
		if p.Sector != nil {
			start = max(start, p.Sector.To)
		}
	}

	var s sheet
	var locate func(p guide.Place) box
	switch {
	case first == nil:
		return nil
	case first.Sector != nil:
		centre := first.Sector.Center
		s = sheet{Origin: [2]float64{centre.X, height - centre.Y}, Angle: math.Remainder(-start, 2*math.Pi), Bend: 2 * math.Pi}
		locate = func(p guide.Place) box {
			return box{(start - p.Sector.To) / s.Bend, (start - p.Sector.From) / s.Bend, p.Sector.Inner, p.Sector.Outer, p.Color}
		}
	case horizontal:
		s = sheet{Origin: [2]float64{left, height - top}, Length: max(top-bottom, 1)}
		locate = func(p guide.Place) box {
			b := p.Bounds
			return box{(top - b.Max.Y) / s.Length, (top - b.Min.Y) / s.Length, b.Min.X - left, b.Max.X - left, p.Color}
		}
	default:
		s = sheet{Origin: [2]float64{left, height - bottom}, Angle: -math.Pi / 2, Length: max(right-left, 1)}
		locate = func(p guide.Place) box {
			b := p.Bounds
			return box{(b.Min.X - left) / s.Length, (b.Max.X - left) / s.Length, b.Min.Y - bottom, b.Max.Y - bottom, p.Color}
		}
	}
	s.Boxes = make([]*box, len(places))
	for i, p := range places {
		if !p.Missing {
			s.Boxes[i] = new(locate(p))
		}
	}
	return &s
}
