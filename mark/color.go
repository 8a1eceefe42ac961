package mark

import (
	"encoding/hex"
	"fmt"
	"image/color"
	"strings"

	"golang.org/x/image/colornames"

	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
)

// Color returns the mark's colour, or nil if that is left to the theme. A
// colour from AutoColor is given as in the default palette.
func (m Mark[D]) Color() color.Color {
	switch p := m.Look.open(); p.Ink {
	case visual.Exact:
		return p.Color
	case visual.Indexed:
		return scale.DefaultPalette().Nth(int(p.Index))
	}
	return nil
}

// WithColor colours the mark. Nil leaves the colour to the theme.
func (m Mark[D]) WithColor(c color.Color) Mark[D] {
	p := m.Look.open()
	p.Ink, p.Index = visual.Exact, 0
	switch c := c.(type) {
	case nil:
		p.Ink, p.Color = visual.Unset, color.NRGBA{}
	case color.NRGBA:
		p.Color = c
	default:
		p.Color = unpremultiply(c.RGBA())
	}
	return m
}

// unpremultiply does what color.NRGBAModel does, without an allocation.
func unpremultiply(r, g, b, a uint32) color.NRGBA {
	if a == 0 {
		return color.NRGBA{}
	}
	channel := func(c uint32) uint8 { return uint8(min(c*0xffff/a, 0xffff) >> 8) }
	return color.NRGBA{channel(r), channel(g), channel(b), uint8(a >> 8)}
}

// Opacity returns how opaque the mark is, from 0 to 1.
func (m Mark[D]) Opacity() float64 { return float64(1 - m.Look.open().Fade) }

// WithOpacity sets the opacity, which is kept between 0 and 1.
func (m Mark[D]) WithOpacity(o float64) Mark[D] {
	p := m.Look.open()
	p.Fade = 0
	if o < 1 {
		p.Fade = float32(1 - max(o, 0))
	}
	return m
}

// ParseColor reads an X11 colour name as CSS has them, such as "steelblue" or
// "Light Green", or hex digits: "#rgb", "#rgba", "#rrggbb" or "#rrggbbaa".
func ParseColor(s string) (color.NRGBA, error) {
	name := strings.ToLower(strings.Join(strings.Fields(s), ""))
	if c, ok := colornames.Map[name]; ok {
		return color.NRGBA(c), nil
	}
	digits, isHex := strings.CutPrefix(name, "#")
	if len(digits) == 3 || len(digits) == 4 {
		var doubled []byte
		for _, d := range []byte(digits) {
			doubled = append(doubled, d, d)
		}
		digits = string(doubled)
	}
	if len(digits) == 6 {
		digits += "ff"
	}
	b, err := hex.DecodeString(digits)
	if !isHex || err != nil || len(b) != 4 {
		return color.NRGBA{}, fmt.Errorf("colour %q is unknown; use an X11 name such as \"steelblue\" or hex such as \"#4682b4\"", s)
	}
	return color.NRGBA{b[0], b[1], b[2], b[3]}, nil
}
