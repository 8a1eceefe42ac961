package raster

import (
	"encoding/binary"
	"sync"
)

// band is some rows of a picture, with the scratch space for drawing them.
//
// Blending two half-covered pixels in turn leaves a quarter of the background,
// which is the pale seam between shapes that abut. So a fill that covers part
// of a pixel stays wet: further fills are taken to lie beside it while there
// is room, and the pixel is blended when it is full or something goes on top.
type band struct {
	pix                []byte
	width, top, bottom int
	view, page         box

	// wetAt holds for each pixel its place in wet plus one, or 0.
	wetAt []int32
	wet   []wetPixel

	area    area
	spare   outline
	samples samples
	strips  strips
	bundle  bundle
	masks   [2]mask
	depths  []byte
}

type wetPixel struct {
	ink
	at int32
}

var bands = sync.Pool{New: func() any { return new(band) }}

// A share between these counts as the whole pixel.
const nearlyFull, barelyOver = 0.999, 1.002

func (b *band) start(pix []byte, width, top, bottom int) {
	b.pix, b.width, b.top, b.bottom = pix, width, top, bottom
	b.view = box{0, float64(top), float64(width), float64(bottom)}
	b.wetAt = resize(b.wetAt, width*(bottom-top))
	b.area.start(width, top, bottom)
}

func (b *band) index(x, y int) int { return (y-b.top)*b.width + x }

// wetten puts the first ink in pixel i.
func (b *band) wetten(i int, v ink) {
	b.wet = append(b.wet, wetPixel{v, int32(i)})
	b.wetAt[i] = int32(len(b.wet))
}

// deposit adds a fill's ink to pixel i.
func (b *band) deposit(i int, v ink) {
	place := b.wetAt[i]
	if place == 0 {
		if v.share > nearlyFull {
			v.lay(b.pix[4*i:])
			return
		}
		b.wetten(i, v)
		return
	}
	w := &b.wet[place-1].ink
	sum := w.plus(v)
	switch {
	case sum.share <= nearlyFull:
		*w = sum
	case sum.share < barelyOver:
		sum.times(1 / sum.share).lay(b.pix[4*i:])
		*w = ink{}
	case v.opaque() && w.opaque():
		// They overlap, and whatever the newer leaves uncovered is the older's.
		w.times(1 / w.share).lay(b.pix[4*i:])
		*w = v
	default:
		// The newer takes the room that is left, and the rest of it goes on top.
		fits := (1 - w.share) / v.share
		w.plus(v.times(fits)).lay(b.pix[4*i:])
		*w = v.times(1 - fits)
	}
}

// settle blends any wet ink in pixels from..to-1, so that they can be painted over.
func (b *band) settle(from, to int) {
	if len(b.wet) == 0 {
		return
	}
	for i, place := range b.wetAt[from:to] {
		if place != 0 {
			w := &b.wet[place-1].ink
			w.lay(b.pix[4*(from+i):])
			*w = ink{}
		}
	}
}

func (b *band) settleAll() {
	// Along an edge, the same ink goes on the same colour many times over.
	var last ink
	var under, result uint32
	for i := range b.wet {
		w := &b.wet[i]
		pix := b.pix[4*int(w.at):]
		if pixel := binary.LittleEndian.Uint32(pix); pixel != under || w.share != last.share || w.c != last.c {
			last, under, result = w.ink, pixel, w.over(pixel)
		}
		binary.LittleEndian.PutUint32(pix, result)
		b.wetAt[w.at] = 0
	}
	b.wet = b.wet[:0]
}

// span fills the same share of each of the pixels x0..x1-1 in row y.
func (b *band) span(y, x0, x1 int, share float32, p paint) {
	from, to := b.index(x0, y), b.index(x1, y)
	if share > nearlyFull {
		b.settle(from, to)
		p.cover(b.pix[4*from : 4*to])
		return
	}
	v := p.ink(share)
	for i := from; i < to; i++ {
		b.deposit(i, v)
	}
}

// paintArea lays p over the polygons in b.area, as a shape that abuts nothing.
func (b *band) paintArea(p paint) {
	b.area.sweep(func(y, x0, x1 int, cover float32) {
		from, to := b.index(x0, y), b.index(x1, y)
		b.settle(from, to)
		faded := paint{p.lanes, uint32(float32(p.alpha)*cover + 0.5)}
		faded.cover(b.pix[4*from : 4*to])
	})
}

// mask is the cover, in 0..255, of a small shape.
type mask struct {
	// left and top place it relative to the pixel at which it is stamped.
	left, top     int
	width, height int
	cover         []uint8
}

// stamp lays p through m at pixel (x, y). No pixel may be wet.
func (b *band) stamp(m *mask, x, y int, p paint) {
	x, y = x+m.left, y+m.top
	x0, x1 := max(x, 0), min(x+m.width, b.width)
	if x0 >= x1 || p.alpha == 0 {
		return
	}
	for row := max(y, b.top); row < min(y+m.height, b.bottom); row++ {
		pix := b.pix[4*b.index(x0, row):]
		for i, cover := range m.cover[(row-y)*m.width+x0-x:][:x1-x0] {
			if cover != 0 {
				p.blend(pix[4*i:4*i+4], uint32(cover))
			}
		}
	}
}
