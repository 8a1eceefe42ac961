package guide

import (
	"cmp"
	"image/color"
	"math"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/flat"
	"github.com/origami-charts/origami/internal/typeset"
	"github.com/origami-charts/origami/scale"
)

// Theme holds the colours and the font of a picture. Start from [Light], [Dark]
// or [Print]; a field that is left zero is as in Light.
type Theme struct {
	// Background fills the picture. color.Transparent leaves it clear.
	Background color.Color
	// Ink is for titles and labels, and Faint for ticks and notes.
	Ink, Faint color.Color
	// Grid is for grid lines, and Muted for marks such as "Other".
	Grid, Muted color.Color
	// Palette colours series and slices.
	Palette scale.Palette
	// Font is for all text, and FontSize the size of labels in pixels.
	Font     diagram.Font
	FontSize float64
}

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 0xff}
}

// Light returns the default theme: dark text on white.
func Light() Theme {
	return Theme{
		Background: rgb(0xffffff), Ink: rgb(0x1f2329), Faint: rgb(0x5f6670),
		Grid: rgb(0xe6e8eb), Muted: rgb(0xb3b9c1), FontSize: 12,
	}
}

// Dark returns the theme of light text on near-black.
func Dark() Theme {
	return Theme{
		Background: rgb(0x16181d), Ink: rgb(0xe9ebee), Faint: rgb(0xa3aab4),
		Grid: rgb(0x2d3139), Muted: rgb(0x626a75), FontSize: 12,
	}
}

// Print returns the theme of black text and grey marks, for one-colour printing.
func Print() Theme {
	return Theme{
		Background: rgb(0xffffff), Ink: rgb(0x000000), Faint: rgb(0x303030),
		Grid: rgb(0xd9d9d9), Muted: rgb(0xe0e0e0), FontSize: 12,
		Palette: scale.NewPalette(rgb(0x484848), rgb(0xb0b0b0), rgb(0x7c7c7c), rgb(0xd2d2d2), rgb(0x181818)),
	}
}

// style is a theme with every field settled.
type style struct {
	background, ink, faint, grid, muted color.NRGBA
	// ground is the background, or white where that is clear.
	ground  color.NRGBA
	palette scale.Palette
	face    typeset.Face
	// The height of a line of labels, and that of its capitals.
	line, cap float64
}

var light = Light()

func (t Theme) settle() style {
	or := func(c, fallback color.Color) color.NRGBA {
		if c == nil {
			c = fallback
		}
		return color.NRGBAModel.Convert(c).(color.NRGBA)
	}
	s := style{
		background: or(t.Background, light.Background), ink: or(t.Ink, light.Ink), faint: or(t.Faint, light.Faint),
		grid: or(t.Grid, light.Grid), muted: or(t.Muted, light.Muted), palette: t.Palette,
		face: typeset.Face{Font: flat.Font(t.Font), Size: cmp.Or(t.FontSize, light.FontSize)},
	}
	s.ground = s.background
	if s.background.A < 0xff {
		s.ground = lo.Ternary(luminance(s.ink) > 0.5, rgb(0x16181d), rgb(0xffffff))
	}
	s.line, s.cap = lineHeight(s.face), capHeight*s.face.Size
	return s
}

// scaled returns the face of labels at another size.
func (s *style) scaled(factor float64, bold bool) typeset.Face {
	return typeset.Face{Font: s.face.Font, Size: math.Round(s.face.Size*factor*2) / 2, Bold: bold}
}

// blend returns the colour that lies the fraction t from a to b, with a's alpha.
func blend(a, b color.NRGBA, t float64) color.NRGBA {
	mix := func(x, y uint8) uint8 { return uint8(float64(x) + t*(float64(y)-float64(x)) + 0.5) }
	return color.NRGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), a.A}
}

func fade(c color.NRGBA, opacity float64) color.NRGBA {
	c.A = uint8(float64(c.A)*opacity + 0.5)
	return c
}

// luminance is the relative luminance of WCAG 2.
func luminance(c color.NRGBA) float64 {
	linear := func(v uint8) float64 {
		x := float64(v) / 255
		if x <= 0.04045 {
			return x / 12.92
		}
		return math.Pow((x+0.055)/1.055, 2.4)
	}
	return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B)
}

// over returns the colour of text that stands out on a fill.
func (s *style) over(fill color.NRGBA) color.NRGBA {
	// White is kept up to here, where its contrast is 3.5 to 1 and black's 6 to 1,
	// since black reads worse on saturated colours than that ratio says.
	const lightFill = 0.25
	if luminance(blend(s.ground, fill, float64(fill.A)/255)) > lightFill {
		return rgb(0x101216)
	}
	return rgb(0xffffff)
}
