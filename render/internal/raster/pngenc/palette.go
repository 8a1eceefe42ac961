package pngenc

import (
	"encoding/binary"
	"image/color"
	"slices"
)

// palette numbers up to 256 premultiplied pixels in the order that they come.
type palette struct {
	pixels []uint32
	// table is hashed by pixel, and holds a place in pixels plus one, or 0.
	table [1024]uint16
}

func (p *palette) reset() {
	p.pixels = p.pixels[:0]
	clear(p.table[:])
}

// slot returns the entry of the table that holds pixel, or that would.
func (p *palette) slot(pixel uint32) *uint16 {
	for i := pixel * 0x9e3779b1 >> 22; ; i++ {
		if s := &p.table[i&1023]; *s == 0 || p.pixels[*s-1] == pixel {
			return s
		}
	}
}

// run returns the first pixel of row, and for how many bytes it lasts.
func run(row []byte) (pixel uint32, size int) {
	return binary.LittleEndian.Uint32(row), 4 + common(row[4:], row)&^3
}

// learn adds the colours of a row, and reports whether they fit.
func (p *palette) learn(row []byte) bool {
	for len(row) > 0 {
		pixel, size := run(row)
		if s := p.slot(pixel); *s == 0 {
			if len(p.pixels) == 256 {
				return false
			}
			p.pixels = append(p.pixels, pixel)
			*s = uint16(len(p.pixels))
		}
		row = row[size:]
	}
	return true
}

// index writes the numbers of a row's pixels to out, which has 8 bytes to spare.
func (p *palette) index(out, row []byte) {
	for len(row) > 0 {
		pixel, size := run(row)
		eight := uint64(*p.slot(pixel)-1) * 0x0101010101010101
		for i := 0; i < size/4; i += 8 {
			binary.LittleEndian.PutUint64(out[i:], eight)
		}
		out, row = out[size/4:], row[size:]
	}
}

func (p *palette) opaque() bool {
	return !slices.ContainsFunc(p.pixels, func(pixel uint32) bool { return pixel>>24 != 0xff })
}

// tables returns the contents of the PLTE and tRNS chunks.
func (p *palette) tables() (colors, alphas []byte) {
	colors, alphas = make([]byte, 0, 3*len(p.pixels)), make([]byte, 0, len(p.pixels))
	for _, pixel := range p.pixels {
		c := straight(pixel)
		colors, alphas = append(colors, c.R, c.G, c.B), append(alphas, c.A)
	}
	for len(alphas) > 0 && alphas[len(alphas)-1] == 0xff {
		alphas = alphas[:len(alphas)-1]
	}
	return colors, alphas
}

// straight undoes a pixel's premultiplication.
func straight(pixel uint32) color.NRGBA {
	a := pixel >> 24
	if a == 0 || a == 0xff {
		return color.NRGBA{R: uint8(pixel), G: uint8(pixel >> 8), B: uint8(pixel >> 16), A: uint8(a)}
	}
	channel := func(shift int) uint8 { return uint8(min((pixel>>shift&0xff*255+a/2)/a, 255)) }
	return color.NRGBA{R: channel(0), G: channel(8), B: channel(16), A: uint8(a)}
}
