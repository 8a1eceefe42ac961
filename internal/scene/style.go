package scene

import (
	"image/color"
	"math"

	"github.com/origami-charts/origami/internal/display"
)

// Property is a set of the fields of a Style.
type Property uint8

// The properties.
const (
	Fill Property = 1 << iota
	Stroke
	Width
	Dash
	RoundCaps
	Opacity
	Tip
	Link
)

// Style holds the properties named in Set. Lengths are pixels of the page.
type Style struct {
	Set            Property
	RoundCaps      bool
	Fill, Stroke   color.NRGBA
	Width, Opacity float64
	Dash           []float64
	Tip, Link      string
}

var (
	defaultInk   = color.NRGBA{R: 0x2b, G: 0x30, B: 0x38, A: 0xff}
	defaultStyle = Style{Width: 1, Opacity: 1}
)

// with returns s overridden by all that inner sets.
func (s Style) with(inner *Style) *Style {
	override(&s.Fill, inner.Fill, inner.Set&Fill)
	override(&s.Stroke, inner.Stroke, inner.Set&Stroke)
	override(&s.Width, inner.Width, inner.Set&Width)
	override(&s.Dash, inner.Dash, inner.Set&Dash)
	override(&s.RoundCaps, inner.RoundCaps, inner.Set&RoundCaps)
	override(&s.Opacity, inner.Opacity, inner.Set&Opacity)
	override(&s.Tip, inner.Tip, inner.Set&Tip)
	override(&s.Link, inner.Link, inner.Set&Link)
	s.Set |= inner.Set
	return &s
}

func override[T any](field *T, value T, set Property) {
	if set != 0 {
		*field = value
	}
}

// paint gives ink to an area that has no fill and to a line that has no stroke.
func (s *Style) paint(ink color.NRGBA, area bool) display.Paint {
	fill, stroke := s.Fill, s.Stroke
	switch {
	case area && s.Set&Fill == 0:
		fill = ink
	case !area && s.Set&Stroke == 0:
		fill, stroke = color.NRGBA{}, ink
	case !area:
		fill = color.NRGBA{}
	}
	p := display.Paint{Fill: s.fade(fill)}
	if stroke.A > 0 && s.Width > 0 {
		p.Stroke, p.Width, p.Dash, p.RoundCaps = s.fade(stroke), s.Width, s.Dash, s.RoundCaps
	}
	return p
}

func (s *Style) fade(c color.NRGBA) color.NRGBA {
	c.A = uint8(math.Round(float64(c.A) * s.Opacity))
	return c
}
