// Package visual holds the visual parameters of a mark: everything but its
// datum. Package mark keeps them opaque, and the packages above open them here.
package visual

import (
	"image/color"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/scale"
)

// The two dimensions of a panel, for use as indexes.
const (
	X = iota
	Y
)

// Shape is a mark's primitive.
type Shape uint8

// The shapes. A Bar is placed by the compositions around it, and the others
// by their own domain values.
const (
	Bar Shape = iota
	Point
	Text
	Rect
	// Rule and Band have a place along their value and span the other dimension.
	Rule
	Band
)

// Ink says where a mark's colour comes from.
type Ink uint8

// The sources of colour.
const (
	// Unset leaves the colour to the mark's series and the theme.
	Unset Ink = iota
	// Exact is Params.Color.
	Exact
	// Indexed is the colour at Params.Index in the theme's palette.
	Indexed
	// Muted is the theme's colour for what matters least.
	Muted
)

// Params are a mark's visual parameters. They are kept relative to the mark's
// orientation, so that reorienting only flips Horizontal.
type Params struct {
	// Value is a bar's length or another shape's place along its orientation.
	// Cross is the thickness of a bar that is Sized, or the place across.
	Value, Cross  scale.Value
	Label, Series string
	Extra         *Extra
	Color         color.NRGBA
	// Size is a radius or a text's height in pixels; 0 is the default.
	Size float32
	// Fade is one minus the opacity, so that the zero mark is opaque.
	Fade                        float32
	Index                       uint16
	Shape                       Shape
	Ink                         Ink
	Horizontal, Sized, Selected bool
}

// Extra holds the parameters that few marks have. It is shared, so it is
// copied before a change.
type Extra struct {
	// Value and Cross are the far corner of a Rect or Band. Value is also the
	// lower edge of an area at a Point that is Based.
	Value, Cross scale.Value
	Based        bool
	Glyph        diagram.Mark
	Tooltip      string
	// Aspect is a point's height over its width; 0 is round.
	Aspect float64
	// Align places a Text: -1, 0 or 1 for before, on or after its point, in x and y.
	Align [2]int8
}

var noExtra Extra

// More returns the extra parameters, which are zero where the mark has none.
func (p *Params) More() *Extra {
	if p.Extra == nil {
		return &noExtra
	}
	return p.Extra
}

// Own gives p extra parameters of its own to change.
func (p *Params) Own() *Extra {
	e := *p.More()
	p.Extra = &e
	return p.Extra
}

// Dim returns the dimension along which the mark's value runs.
func (p *Params) Dim() int {
	if p.Horizontal {
		return X
	}
	return Y
}

// At returns the mark's size, for a bar, or its place in the dimension d.
func (p *Params) At(d int) scale.Value {
	switch {
	case d == p.Dim():
		return p.Value
	case p.Shape == Bar && !p.Sized:
		return scale.Num(1)
	}
	return p.Cross
}

// To returns the far end in the dimension d, which for a mark without extent
// there is its place.
func (p *Params) To(d int) scale.Value {
	switch e := p.More(); {
	case d == p.Dim() && (p.Shape == Rect || p.Shape == Band || e.Based):
		return e.Value
	case p.Shape == Rect:
		return e.Cross
	}
	return p.At(d)
}

// Spans reports whether the mark fills the dimension d, having no place in it.
func (p *Params) Spans(d int) bool { return (p.Shape == Rule || p.Shape == Band) && d != p.Dim() }

// Opaque is the underlying type of mark.Look.
type Opaque struct{ params Params }

// Open returns the parameters inside a look.
func Open(o *Opaque) *Params { return &o.params }

// Seal returns the look with the given parameters.
func Seal(p Params) Opaque { return Opaque{p} }
