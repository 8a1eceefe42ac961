// Package pngenc writes PNG files, quickly and small for pictures like charts:
// few colours, flat areas and rows that repeat. Nothing is lost.
package pngenc

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"io"
	"math"
	"slices"
	"sync"

	"github.com/origami-charts/origami/render/internal/raster/parallel"
)

// The colour types of PNG.
const (
	trueColor      = 2
	indexed        = 3
	trueColorAlpha = 6
)

// encoder holds a picture and the buffers for writing it.
type encoder struct {
	img           *image.RGBA
	width, height int
	// repeats tells for each row whether it is the same as the one above.
	repeats []bool
	palette palette
	// depth is the bytes in a pixel: 1, 3 or 4.
	depth  int
	slices []slice
	out    []byte
}

var encoders = sync.Pool{New: func() any { return new(encoder) }}

// Encode writes img, which is not empty. Unless density is 1, the file says
// that it has density times 96 pixels to the inch.
func Encode(w io.Writer, img *image.RGBA, density float64) error {
	e := encoders.Get().(*encoder)
	defer encoders.Put(e)
	e.img, e.width, e.height = img, img.Rect.Dx(), img.Rect.Dy()
	colorType := e.survey()
	e.compress()
	e.img = nil

	e.out = append(e.out[:0], "\x89PNG\r\n\x1a\n"...)
	e.chunk("IHDR", words(uint32(e.width), uint32(e.height)), []byte{8, colorType, 0, 0, 0})
	if perMetre := math.Round(density * 96 / 0.0254); density != 1 && perMetre >= 1 && perMetre <= math.MaxInt32 {
		e.chunk("pHYs", words(uint32(perMetre), uint32(perMetre)), []byte{1})
	}
	if colorType == indexed {
		colors, alphas := e.palette.tables()
		e.chunk("PLTE", colors)
		if len(alphas) > 0 {
			e.chunk("tRNS", alphas)
		}
	}
	// The slices join to one zlib stream, with a chunk each to keep chunks short.
	head, sum := []byte{0x78, 0x5e}, checksum{}
	for i := range e.slices {
		s := &e.slices[i]
		sum = sum.then(s.sum)
		var tail []byte
		if i == len(e.slices)-1 {
			tail = words(sum.adler32())
		}
		e.chunk("IDAT", head, s.packed, tail)
		head = nil
	}
	e.chunk("IEND")
	_, err := w.Write(e.out)
	return err
}

func words(values ...uint32) []byte {
	out := make([]byte, 0, 4*len(values))
	for _, v := range values {
		out = binary.BigEndian.AppendUint32(out, v)
	}
	return out
}

func (e *encoder) chunk(name string, parts ...[]byte) {
	start := len(e.out)
	e.out = append(append(e.out, 0, 0, 0, 0), name...)
	for _, p := range parts {
		e.out = append(e.out, p...)
	}
	binary.BigEndian.PutUint32(e.out[start:], uint32(len(e.out)-start-8))
	e.out = binary.BigEndian.AppendUint32(e.out, crc32.ChecksumIEEE(e.out[start+4:]))
}

func resize[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

func (e *encoder) row(y int) []byte { return e.img.Pix[y*e.img.Stride:][:4*e.width] }

// survey finds the repeated rows and the smallest colour type that holds the picture.
func (e *encoder) survey() (colorType byte) {
	e.repeats = resize(e.repeats, e.height)
	e.palette.reset()
	few, solid := true, true
	for y := range e.height {
		row := e.row(y)
		if e.repeats[y] = y > 0 && bytes.Equal(row, e.row(y-1)); !e.repeats[y] {
			few = few && e.palette.learn(row)
			solid = solid && (few || opaque(row))
		}
	}
	switch {
	case few:
		e.depth = 1
		return indexed
	case solid && e.palette.opaque():
		e.depth = 3
		return trueColor
	}
	e.depth = 4
	return trueColorAlpha
}

func opaque(row []byte) bool {
	const alphas = 0xff000000ff000000
	all := uint64(alphas)
	for ; len(row) >= 32; row = row[32:] {
		all &= load(row) & load(row[8:]) & load(row[16:]) & load(row[24:])
	}
	for ; len(row) >= 4; row = row[4:] {
		all &= uint64(row[3])<<24 | 0xff<<56
	}
	return all == alphas
}

func load(b []byte) uint64 { return binary.LittleEndian.Uint64(b) }

// sliceBytes is about how many bytes of rows that are not repeats are
// compressed together. It alone decides the slices, not the number of cores.
const sliceBytes = 256 << 10

// slice is some rows as deflate blocks that end on a whole byte.
type slice struct {
	top, bottom int
	packed      []byte
	sum         checksum
}

func (e *encoder) compress() {
	e.slices = e.slices[:0]
	top, work := 0, 0
	for y, repeat := range e.repeats {
		if size := e.width*e.depth + 1; repeat {
			work += size/16 + 1
		} else {
			work += size
		}
		if work >= sliceBytes || y == e.height-1 {
			// Growing in place keeps the buffer that the slice had last time.
			e.slices = slices.Grow(e.slices, 1)[:len(e.slices)+1]
			s := &e.slices[len(e.slices)-1]
			s.top, s.bottom = top, y+1
			top, work = y+1, 0
		}
	}
	parallel.For(len(e.slices), true, func(i int) {
		p := packers.Get().(*packer)
		p.pack(e, &e.slices[i])
		packers.Put(p)
	})
}
