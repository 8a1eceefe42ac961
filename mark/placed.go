package mark

import (
	"cmp"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
)

// Point returns a dot at (x, y). Its value is y. Points are also the corners
// of lines, areas and polygons.
func Point[D any](data D, x, y scale.Value) Mark[D] {
	return of(data, visual.Params{Shape: visual.Point, Value: y, Cross: x})
}

// Bubble returns an ellipse at (x, y), width by height pixels.
func Bubble[D any](data D, x, y scale.Value, width, height float64) Mark[D] {
	m := Point(data, x, y).WithSize(width / 2)
	if width != height {
		m.Look.open().Own().Aspect = height / width
	}
	return m
}

// Text returns text centred on (x, y). The text is the mark's label.
func Text[D any](data D, x, y scale.Value, text string) Mark[D] {
	return of(data, visual.Params{Shape: visual.Text, Value: y, Cross: x, Label: text})
}

// Rect returns the rectangle between two corners. Its value is y1.
func Rect[D any](data D, x0, y0, x1, y1 scale.Value) Mark[D] {
	return of(data, visual.Params{Shape: visual.Rect, Value: y1, Cross: x0, Extra: &visual.Extra{Value: y0, Cross: x1}})
}

// RuleY returns a line across the panel at the height y.
func RuleY[D any](data D, y scale.Value) Mark[D] {
	return of(data, visual.Params{Shape: visual.Rule, Value: y})
}

// RuleX returns a line up the panel at x.
func RuleX[D any](data D, x scale.Value) Mark[D] { return RuleY(data, x).Reorient() }

// BandY returns a shaded band across the panel, between two heights.
func BandY[D any](data D, from, to scale.Value) Mark[D] {
	return of(data, visual.Params{Shape: visual.Band, Value: to, Extra: &visual.Extra{Value: from}})
}

// BandX returns a shaded band up the panel, such as a period of time.
func BandX[D any](data D, from, to scale.Value) Mark[D] { return BandY(data, from, to).Reorient() }

// X returns the mark's place in x, or the width of a bar.
func (m Mark[D]) X() scale.Value { return m.Look.open().At(visual.X) }

// Y returns the mark's place in y, or the height of a bar.
func (m Mark[D]) Y() scale.Value { return m.Look.open().At(visual.Y) }

// WithX changes what X returns.
func (m Mark[D]) WithX(x scale.Value) Mark[D] { return m.withAt(visual.X, x) }

// WithY changes what Y returns.
func (m Mark[D]) WithY(y scale.Value) Mark[D] { return m.withAt(visual.Y, y) }

func (m Mark[D]) withAt(d int, v scale.Value) Mark[D] {
	if p := m.Look.open(); d == p.Dim() {
		p.Value = v
	} else {
		p.Cross, p.Sized = v, true
	}
	return m
}

// WithBase makes an area through this point start at base and not at zero.
func (m Mark[D]) WithBase(base scale.Value) Mark[D] {
	if p := m.Look.open(); p.Shape == visual.Point {
		e := p.Own()
		e.Value, e.Based = base, true
	}
	return m
}

// Size returns what WithSize set, or 0 for the default.
func (m Mark[D]) Size() float64 { return float64(m.Look.open().Size) }

// WithSize sets, in pixels, the radius of a point or of its glyph, half the
// width of a trail at that point, or the size of a text. 0 is the default.
func (m Mark[D]) WithSize(pixels float64) Mark[D] {
	m.Look.open().Size = float32(pixels)
	return m
}

// WithAlign moves a text off its point: by the sign of dx to the left or
// right of it, and by the sign of dy below or above it.
func (m Mark[D]) WithAlign(dx, dy int) Mark[D] {
	m.Look.open().Own().Align = [2]int8{int8(cmp.Compare(dx, 0)), int8(cmp.Compare(dy, 0))}
	return m
}

// WithGlyph draws g, which may be a whole chart, in place of a point or inside
// a bar or rectangle. Parts of g without a fill take the mark's colour.
func (m Mark[D]) WithGlyph(g diagram.Mark) Mark[D] {
	m.Look.open().Own().Glyph = g
	return m
}
