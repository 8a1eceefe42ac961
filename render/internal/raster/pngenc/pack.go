package pngenc

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"sync"

	"github.com/klauspost/compress/flate"
)

// The filters of PNG that are used here.
const (
	filterNone = 0
	filterUp   = 2
)

// level is klauspost's. On charts, levels 3 to 6 save about 5% for up to twice the time.
const level = 2

// packer filters and compresses one slice at a time.
type packer struct {
	row, above []byte
	filtered   []byte
	deflater   *flate.Writer
}

var packers = sync.Pool{New: func() any {
	deflater, _ := flate.NewWriter(nil, level)
	return &packer{deflater: deflater}
}}

func (p *packer) pack(e *encoder, s *slice) {
	size := e.width * e.depth
	p.row, p.above = resize(p.row, size+8), resize(p.above, size+8)
	p.filtered = resize(p.filtered, (size+1)*(s.bottom-s.top))
	if s.top > 0 {
		e.convert(p.above, s.top-1)
	}
	for y := s.top; y < s.bottom; y++ {
		out := p.filtered[(y-s.top)*(size+1):][:size+1]
		if e.repeats[y] {
			clear(out)
			out[0] = filterUp
			continue
		}
		e.convert(p.row, y)
		if y > 0 && likeAbove(p.row[:size], p.above, e.depth) {
			out[0] = filterUp
			subtract(out[1:], p.row, p.above)
		} else {
			out[0] = filterNone
			copy(out[1:], p.row)
		}
		p.row, p.above = p.above, p.row
	}
	s.sum = sumOf(p.filtered)

	// Writing to a bytes.Buffer cannot fail.
	packed := bytes.NewBuffer(s.packed[:0])
	p.deflater.Reset(packed)
	_, _ = p.deflater.Write(p.filtered)
	if s.bottom == e.height {
		_ = p.deflater.Close()
	} else {
		_ = p.deflater.Flush()
	}
	s.packed = packed.Bytes()
}

// convert writes row y as the file holds it to out, which has 8 bytes to spare.
func (e *encoder) convert(out []byte, y int) {
	row := e.row(y)
	switch e.depth {
	case 1:
		e.palette.index(out, row)
	case 3:
		for ; len(row) >= 8 && len(out) >= 8; row, out = row[8:], out[6:] {
			two := load(row)
			binary.LittleEndian.PutUint64(out, two&0xffffff|two>>32<<24)
		}
		copy(out, row)
	default:
		for len(row) > 0 {
			pixel, size := run(row)
			c := straight(pixel)
			for i := 0; i < size; i += 4 {
				out[i], out[i+1], out[i+2], out[i+3] = c.R, c.G, c.B, c.A
			}
			row, out = row[size:], out[size:]
		}
	}
}

// likeAbove reports whether a row changes much less from the one above than along itself.
func likeAbove(row, above []byte, depth int) bool {
	var down, along int
	// A quarter of the row is enough to tell.
	for i := depth; i+8 <= len(row); i += 32 {
		v := load(row[i:])
		down += nonZero(v ^ load(above[i:]))
		along += nonZero(v ^ load(row[i-depth:]))
	}
	return 3*down < 2*along
}

const highBits = 0x8080808080808080

// nonZero counts the bytes of v that are not 0.
func nonZero(v uint64) int { return bits.OnesCount64((v&^highBits + ^uint64(highBits) | v) & highBits) }

func subtract(out, row, above []byte) {
	i := 0
	for ; i+8 <= len(out); i += 8 {
		a, b := load(row[i:]), load(above[i:])
		binary.LittleEndian.PutUint64(out[i:], ((a|highBits)-b&^highBits)^(a^^b)&highBits)
	}
	for ; i < len(out); i++ {
		out[i] = row[i] - above[i]
	}
}

// common returns how many bytes of a begin b too, which is no shorter.
func common(a, b []byte) int {
	n := 0
	for ; n+8 <= len(a); n += 8 {
		if diff := load(a[n:]) ^ load(b[n:]); diff != 0 {
			return n + bits.TrailingZeros64(diff)/8
		}
	}
	for n < len(a) && a[n] == b[n] {
		n++
	}
	return n
}
