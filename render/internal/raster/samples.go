package raster

import (
	"math"
	"math/bits"
	"sync/atomic"
)

// samples is a nib that marks which of 64 points in each pixel a stroke covers,
// one bit each. Parts that overlap set the same bits, so they count once.
type samples struct {
	width, top, bottom int
	radius             float64
	// covered is all zero between strokes.
	covered []uint64
	touched []int32
}

const allSamples = math.MaxUint64

// samplePoints are offsets from a pixel's centre. They form a lattice in which
// each has a row and a column of its own, so level and upright edges take all
// 64 shades.
var samplePoints = func() (points [64]point) {
	for i := range points {
		points[i] = point{X: (float64(i)+0.5)/64 - 0.5, Y: (float64((i*19+9)%64)+0.5)/64 - 0.5}
	}
	return points
}()

// ruler holds, for one direction, the samples that lie short of each distance
// from the pixel's centre, from -1 in steps of 1/64.
type ruler [128]uint64

// rulers has one for each 1/256 of a turn, made when it is first needed.
var rulers [256]atomic.Pointer[ruler]

func rulerAngle(u point) uint8 {
	return uint8(int(math.Round(math.Atan2(u.Y, u.X) * (256 / fullTurn))))
}

func rulerAt(angle uint8) *ruler {
	if r := rulers[angle].Load(); r != nil {
		return r
	}
	r := new(ruler)
	sin, cos := math.Sincos(float64(angle) * (fullTurn / 256))
	for i, p := range samplePoints {
		r[int((p.X*cos+p.Y*sin)*64+65)] |= 1 << i
	}
	for i := 1; i < len(r); i++ {
		r[i] |= r[i-1]
	}
	rulers[angle].Store(r)
	return r
}

func (r *ruler) short(distance float64) uint64 {
	if distance > 0.75 {
		return allSamples
	}
	if distance > -0.75 {
		return r[int(distance*64+64.5)&127]
	}
	return 0
}

// behind returns the samples of the pixel centred on (x, y) that are behind p
// in direction u. Bodies and corners share it, so no sample falls between them.
func (r *ruler) behind(p, u point, x, y float64) uint64 { return r.short(u.X*(p.X-x) + u.Y*(p.Y-y)) }

func (s *samples) start(b *band, radius float64) {
	s.width, s.top, s.bottom, s.radius = b.width, b.top, b.bottom, radius
	s.covered = resize(s.covered, len(b.wetAt))
}

func (s *samples) mark(i int, set uint64) {
	if s.covered[i] == 0 && set != 0 {
		s.touched = append(s.touched, int32(i))
	}
	s.covered[i] |= set
}

func (s *samples) body(p, q, u point) {
	angle := rulerAngle(u)
	along, across := rulerAt(angle), rulerAt(angle+64)
	r, ends := s.radius, around(p, q)
	left, right := pixels(ends.x0-r*math.Abs(u.Y), ends.x1+r*math.Abs(u.Y), 0, s.width)
	top, bottom := pixels(ends.y0-r*math.Abs(u.X), ends.y1+r*math.Abs(u.X), s.top, s.bottom)
	// In each row, only pixels within half of the line's middle can be touched.
	slope, half := 0.0, math.Inf(1)
	if math.Abs(u.Y) > 1e-6 {
		slope, half = u.X/u.Y, (r+math.Abs(u.X)/2)/math.Abs(u.Y)
	}
	first, last := float64(left), float64(right)
	for row := top; row < bottom; row++ {
		y := float64(row) + 0.5
		middle := p.X + (y-p.Y)*slope
		from, to := int(limit(middle-half, first, last)), int(limit(middle+half+1, first, last))
		start := (row - s.top) * s.width
		for col := from; col < to; col++ {
			if s.covered[start+col] == allSamples {
				continue
			}
			x := float64(col) + 0.5
			side := u.X*(p.Y-y) - u.Y*(p.X-x)
			s.mark(start+col, across.short(side+r)&^across.short(side-r)&along.behind(q, u, x, y)&^along.behind(p, u, x, y))
		}
	}
}

func (s *samples) corner(p, in, out point) {
	r := s.radius
	reachX, reachY := r, r
	if in.X*out.X+in.Y*out.Y > 0.99 {
		// A slight turn leaves only a sliver across the line.
		reachX, reachY = min(r, r*(math.Abs(in.Y)+0.15)), min(r, r*(math.Abs(in.X)+0.15))
	}
	left, right := pixels(p.X-reachX, p.X+reachX, 0, s.width)
	top, bottom := pixels(p.Y-reachY, p.Y+reachY, s.top, s.bottom)
	if left >= right || top >= bottom {
		return
	}
	before, after := rulerAt(rulerAngle(in)), rulerAt(rulerAngle(out))
	for row := top; row < bottom; row++ {
		for col := left; col < right; col++ {
			i, x, y := (row-s.top)*s.width+col, float64(col)+0.5, float64(row)+0.5
			open := after.behind(p, out, x, y) &^ before.behind(p, in, x, y) &^ s.covered[i]
			if open != 0 {
				s.mark(i, within(open, x-p.X, y-p.Y, r))
			}
		}
	}
}

// within returns those of a set of samples that are in a disc of radius r, for
// the pixel whose centre is (dx, dy) from the disc's.
func within(set uint64, dx, dy, r float64) uint64 {
	const halfDiagonal = math.Sqrt2 / 2
	switch d := length(dx, dy); {
	case d+halfDiagonal <= r:
		return set
	case d-halfDiagonal >= r:
		return 0
	}
	for rest := set; rest != 0; rest &= rest - 1 {
		i := bits.TrailingZeros64(rest) & 63
		if x, y := dx+samplePoints[i].X, dy+samplePoints[i].Y; x*x+y*y > r*r {
			set &^= 1 << i
		}
	}
	return set
}

// paint lays p over what is marked, and clears the marks.
func (s *samples) paint(b *band, p paint) {
	for _, at := range s.touched {
		i := int(at)
		b.settle(i, i+1)
		p.blend(b.pix[4*i:], (uint32(bits.OnesCount64(s.covered[i]))*255+32)/64)
		s.covered[i] = 0
	}
	s.touched = s.touched[:0]
}
