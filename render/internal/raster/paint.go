package raster

import (
	"encoding/binary"
	"image/color"
)

// paint is a colour ready for blending.
type paint struct {
	// lanes holds the opaque colour, a channel in each 16 bits.
	lanes uint64
	alpha uint32
}

const (
	lowBytes = 0x00ff00ff00ff00ff
	halves   = 0x0080008000800080
)

func newPaint(c color.NRGBA) paint {
	return paint{uint64(c.R) | uint64(c.B)<<16 | uint64(c.G)<<32 | 0xff<<48, uint32(c.A)}
}

// mix returns the pixel under with amount/255 of it replaced by p's opaque colour.
func (p paint) mix(under, amount uint32) uint32 {
	u := uint64(under)
	v := (u|u<<24)&lowBytes*uint64(255-amount) + p.lanes*uint64(amount) + halves
	v = (v + v>>8&lowBytes) >> 8 & lowBytes
	return uint32(v | v>>24)
}

// blend paints the first pixel of pix, of which cover/255 is covered.
func (p paint) blend(pix []byte, cover uint32) {
	binary.LittleEndian.PutUint32(pix, p.mix(binary.LittleEndian.Uint32(pix), (cover*p.alpha*257+0x8080)>>16))
}

func (p paint) premultiplied() uint32 { return p.mix(0, p.alpha) }

// cover paints every pixel of pix.
func (p paint) cover(pix []byte) {
	if p.alpha == 255 {
		setPixels(pix, uint32(p.lanes|p.lanes>>24))
		return
	}
	for ; len(pix) >= 4; pix = pix[4:] {
		binary.LittleEndian.PutUint32(pix, p.mix(binary.LittleEndian.Uint32(pix), p.alpha))
	}
}

func setPixels(pix []byte, pixel uint32) {
	done := min(len(pix), 64)
	for head := pix[:done]; len(head) >= 4; head = head[4:] {
		binary.LittleEndian.PutUint32(head, pixel)
	}
	for done < len(pix) {
		done += copy(pix[done:], pix[:min(done, 8192)])
	}
}

// ink is what fills have put in a pixel: a premultiplied colour in 0..255,
// scaled by the share of the pixel that they cover, and that share.
type ink struct {
	c     channels
	share float32
}

type channels struct{ r, g, b, a float32 }

// ink returns what p puts in a share of a pixel.
func (p paint) ink(share float32) ink {
	a := float32(p.alpha) * share
	k := a * (1.0 / 255)
	return ink{channels{float32(uint8(p.lanes)) * k, float32(uint8(p.lanes>>32)) * k, float32(uint8(p.lanes>>16)) * k, a}, share}
}

func (v ink) plus(w ink) ink {
	return ink{channels{v.c.r + w.c.r, v.c.g + w.c.g, v.c.b + w.c.b, v.c.a + w.c.a}, v.share + w.share}
}

func (v ink) times(k float32) ink {
	return ink{channels{v.c.r * k, v.c.g * k, v.c.b * k, v.c.a * k}, v.share * k}
}

func (v ink) opaque() bool { return v.c.a > 254.5*v.share }

// over returns the pixel under with v laid on it.
func (v ink) over(under uint32) uint32 {
	keep := 1 - v.c.a*(1.0/255)
	a := max(0, min(int32(v.c.a+float32(uint8(under>>24))*keep+0.5), 255))
	r := max(0, min(int32(v.c.r+float32(uint8(under))*keep+0.5), a))
	g := max(0, min(int32(v.c.g+float32(uint8(under>>8))*keep+0.5), a))
	b := max(0, min(int32(v.c.b+float32(uint8(under>>16))*keep+0.5), a))
	return uint32(r) | uint32(g)<<8 | uint32(b)<<16 | uint32(a)<<24
}

func (v ink) lay(pix []byte) {
	binary.LittleEndian.PutUint32(pix, v.over(binary.LittleEndian.Uint32(pix)))
}
