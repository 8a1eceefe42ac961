package scale

import (
	"image/color"
	"math"
	"testing"
)

// The matrices on linear RGB of Machado, Oliveira and Fernandes (2009), at
// severity 1.
var visions = map[string][3][3]float64{
	"full colour":  {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
	"protanopia":   {{0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216}, {-0.003882, -0.048116, 1.051998}},
	"deuteranopia": {{0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413}, {-0.011820, 0.042940, 0.968881}},
	"tritanopia":   {{1.255528, -0.076749, -0.178779}, {-0.078411, 0.930809, 0.147602}, {0.004733, 0.691367, 0.303900}},
}

func dot(row [3]float64, c color.NRGBA) float64 {
	return min(max(row[0]*toLinear(c.R)+row[1]*toLinear(c.G)+row[2]*toLinear(c.B), 0), 1)
}

// leastDistance is the least OKLab distance among the first n colours as seen.
func leastDistance(p Palette, n int, m [3][3]float64) float64 {
	seen := func(i int) oklab { c := p.Nth(i); return linearToOKLab(dot(m[0], c), dot(m[1], c), dot(m[2], c)) }
	least := math.Inf(1)
	for i := range n {
		for j := range i {
			a, b := seen(i), seen(j)
			least = min(least, math.Hypot(a.l-b.l, math.Hypot(a.a-b.a, a.b-b.b)))
		}
	}
	return least
}

func TestDefaultPaletteForDichromats(t *testing.T) {
	// The yardstick is the closest pair of the best-known safe palette.
	yardstick := math.Inf(1)
	for _, m := range visions {
		yardstick = min(yardstick, leastDistance(OkabeIto(), 8, m))
	}
	for name, m := range visions {
		all, five := leastDistance(DefaultPalette(), 10, m), leastDistance(DefaultPalette(), 5, m)
		if all < max(yardstick, 0.075) || five < 0.12 {
			t.Errorf("%s: ten colours are %.3f apart and five %.3f; Okabe and Ito's are %.3f", name, all, five, yardstick)
		}
	}
}

func TestDefaultPaletteOnLightAndDark(t *testing.T) {
	// WCAG's contrast is a ratio of these.
	level := func(c color.NRGBA) float64 { return dot([3]float64{0.2126, 0.7152, 0.0722}, c) + 0.05 }
	for i := range DefaultPalette().Len() {
		c := level(DefaultPalette().Nth(i))
		light, dark := 1.05/c, c/level(color.NRGBA{0x16, 0x18, 0x1d, 255})
		if light < 1.65 || dark < 2.7 || i == 0 && min(light, dark) < 3 {
			t.Errorf("colour %d: contrast %.2f on white, %.2f on near-black", i, light, dark)
		}
	}
}

func TestRampsDarkenSteadily(t *testing.T) {
	for name, at := range map[string]func(float64) color.NRGBA{
		"Sequential": Sequential().At, "Grays": Grays().At,
		"Viridis":         func(f float64) color.NRGBA { return Viridis().At(1 - f) },
		"Diverging, low":  func(f float64) color.NRGBA { return Diverging().At(0.5 - f/2) },
		"Diverging, high": func(f float64) color.NRGBA { return Diverging().At(0.5 + f/2) },
	} {
		for i := range 20 {
			if d := toOKLab(at(float64(i)/20)).l - toOKLab(at(float64(i+1)/20)).l; d < 0.015 || d > 0.045 {
				t.Errorf("%s: step %d changes the lightness by %.3f", name, i, d)
			}
		}
	}
}

func TestOKLab(t *testing.T) {
	// Red as in CSS Color 4: oklab(0.628 0.2249 0.1258).
	if c := toOKLab(color.NRGBA{255, 0, 0, 255}); math.Abs(c.l-0.628)+math.Abs(c.a-0.2249)+math.Abs(c.b-0.1258) > 3e-4 {
		t.Errorf("red is %v", c)
	}
	for v := 0; v < 1<<24; v += 997 {
		if c := (color.NRGBA{uint8(v >> 16), uint8(v >> 8), uint8(v), 255}); toOKLab(c).color() != c {
			t.Fatalf("%v comes back as %v", c, toOKLab(c).color())
		}
	}
}

func TestPaletteLookUp(t *testing.T) {
	black, white := color.NRGBA{A: 255}, color.NRGBA{255, 255, 255, 255}
	p := NewPalette(color.Black, nil, color.White)
	for i, c := range [][2]color.NRGBA{
		{p.Nth(2), black}, {p.Nth(-1), white}, {p.At(-3), black}, {p.At(math.Inf(1)), white}, {p.At(math.NaN()), {}},
		{p.At(0.5), {99, 99, 99, 255}}, // 0.5³ in linear light
		{NewPalette(color.Transparent, white).At(0.5), {255, 255, 255, 128}},
		{NewPalette(white).At(0.7), white},
		{NewPalette().Nth(1), DefaultPalette().Nth(1)},
	} {
		if c[0] != c[1] {
			t.Errorf("case %d: got %v, want %v", i, c[0], c[1])
		}
	}
}
