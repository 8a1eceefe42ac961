package scale

import (
	"image/color"
	"math"
)

// Palette is a list of colours, to pick from by index or to blend along. The
// zero Palette holds the colours of [DefaultPalette].
type Palette struct{ stops *[]stop }

type stop struct {
	color color.NRGBA
	lab   oklab
}

// NewPalette returns the palette of the given colours, leaving out any nil.
// With none it returns the zero Palette.
func NewPalette(colors ...color.Color) Palette {
	var stops []stop
	for _, c := range colors {
		if c != nil {
			n := color.NRGBAModel.Convert(c).(color.NRGBA)
			stops = append(stops, stop{n, toOKLab(n)})
		}
	}
	if stops == nil {
		return Palette{}
	}
	return Palette{&stops}
}

func hexPalette(rgbs ...uint32) Palette {
	colors := make([]color.Color, len(rgbs))
	for i, v := range rgbs {
		colors[i] = color.NRGBA{uint8(v >> 16), uint8(v >> 8), uint8(v), 255}
	}
	return NewPalette(colors...)
}

var (
	standard   = hexPalette(0x3d83e4, 0xf2a03c, 0xdb4059, 0x63cab0, 0x754c9f, 0xabc8fa, 0x25855f, 0xcb8ace, 0x89511a, 0x898e96)
	sequential = hexPalette(0xdfeeb4, 0xaadbb4, 0x72c4c0, 0x3f9ac6, 0x2f69b5, 0x283d85)
	diverging  = hexPalette(0x24529e, 0x5590d6, 0xa9c8ea, 0xf3f1ee, 0xf2b79c, 0xdb6f52, 0xa1282f)
	viridis    = hexPalette(0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58, 0xb5de2b, 0xfde725)
	okabeIto   = hexPalette(0xe69f00, 0x56b4e9, 0x009e73, 0xf0e442, 0x0072b2, 0xd55e00, 0xcc79a7, 0x000000)
	grays      = hexPalette(0xe8e8e8, 0x252525)
)

// DefaultPalette returns ten colours for categories, the first a blue. They
// show on white and on near-black, and stay apart for readers with any of the
// three dichromacies; the first five furthest.
func DefaultPalette() Palette { return standard }

// Sequential returns a ramp for amounts, which darkens steadily from pale
// green to deep blue.
func Sequential() Palette { return sequential }

// Diverging returns a ramp for departures from a middle value: blue below,
// near-white at 0.5, and red above.
func Diverging() Palette { return diverging }

// Viridis returns ten stops of the ramp from dark purple to yellow by Stéfan
// van der Walt, Nathaniel Smith and Eric Firing (CC0).
func Viridis() Palette { return viridis }

// OkabeIto returns the eight colours for categories that Masataka Okabe and
// Kei Ito chose for colour-blind readers. The last is black.
func OkabeIto() Palette { return okabeIto }

// Grays returns a ramp from light to dark grey, for print.
func Grays() Palette { return grays }

func (p Palette) list() []stop {
	if p.stops == nil {
		return *standard.stops
	}
	return *p.stops
}

// Len returns the number of colours, which is at least 1.
func (p Palette) Len() int { return len(p.list()) }

// Nth returns the i-th colour. The colours repeat in both directions.
func (p Palette) Nth(i int) color.NRGBA {
	stops := p.list()
	return stops[mod(i, len(stops))].color
}

// At returns the colour at the fraction t of the way from the first colour to
// the last, blended in OKLab so that equal steps look equal. Fractions beyond
// 0 and 1 give the ends, and NaN gives transparent.
func (p Palette) At(t float64) color.NRGBA {
	if math.IsNaN(t) {
		return color.NRGBA{}
	}
	stops := p.list()
	i, f := math.Modf(min(max(t, 0), 1) * float64(len(stops)-1))
	a := stops[int(i)]
	if f == 0 {
		return a.color
	}
	b := stops[int(i)+1]
	// Weighting by alpha keeps the hue of a transparent stop from showing.
	alpha := lerp(float64(a.color.A), float64(b.color.A), f)
	if alpha > 0 {
		f *= float64(b.color.A) / alpha
	}
	c := oklab{lerp(a.lab.l, b.lab.l, f), lerp(a.lab.a, b.lab.a, f), lerp(a.lab.b, b.lab.b, f)}.color()
	c.A = uint8(alpha + 0.5)
	return c
}
