package raster

import (
	"encoding/binary"
	"math"
	"sync"
)

// swarm draws many like dots of one colour, without an edge.
//
// Each dot lets a share of what is under it show through, and those shares
// multiply. So their logarithms, the depths, add up: four pixels in one
// addition, in any order. Each pixel is then blended once.
type swarm struct {
	stamps [dotPhases][dotPhases]depths
	// reach is more pixels than any stamp covers from its dot, padding included.
	reach int
}

// depths is a mask whose rows are words of four depths.
type depths struct {
	left, top, words int
	rows             []uint64
}

const (
	fewestInSwarm = 4000
	// depthUnit is the depth that lets 1/e through, and opaqueDepth one that lets
	// less than half a level through.
	depthUnit   = 1024
	opaqueDepth = 6400
	topBits     = 0x8000800080008000
)

// opacityAt gives the opacity of each depth, from 0 to 255.
var opacityAt = sync.OnceValue(func() *[opaqueDepth + 1]uint8 {
	table := new([opaqueDepth + 1]uint8)
	for depth := range table {
		table[depth] = uint8(255*(1-math.Exp(-float64(depth)/depthUnit)) + 0.5)
	}
	return table
})

// newSwarm returns nil unless the dots suit it.
func newSwarm(j *job) *swarm {
	if j.stamps == nil || j.Fills != nil || j.pen.alpha > 0 || len(j.Dots) < fewestInSwarm {
		return nil
	}
	var depthOf [256]uint64
	for cover := range depthOf {
		through := 1 - float64(cover)/255*float64(j.Fill.A)/255
		depthOf[cover] = uint64(min(-depthUnit*math.Log(through)+0.5, opaqueDepth))
	}
	s := &swarm{reach: int(j.Dots[0].R*j.m.scale) + 6}
	for y := range s.stamps {
		for x := range s.stamps[y] {
			m := &j.stamps[y][x][0]
			d := depths{left: m.left, top: m.top, words: (m.width + 3) / 4}
			d.rows = make([]uint64, d.words*m.height)
			for i, cover := range m.cover {
				row, column := i/m.width, i%m.width
				d.rows[row*d.words+column/4] |= depthOf[cover] << (16 * (column % 4))
			}
			s.stamps[y][x] = d
		}
	}
	return s
}

func (b *band) swarm(j *job) {
	// The margin holds all of any dot that comes near the band, so none is clipped.
	margin := 2 * j.swarm.reach
	stride := 2 * (b.width + 2*margin)
	b.depths = resize(b.depths, stride*(b.bottom-b.top+2*margin))
	clear(b.depths)
	m, near := &j.m.Matrix, b.view.grow(float64(j.swarm.reach-1))
	for i := range j.Dots {
		dot := &j.Dots[i]
		x, y := m[0]*dot.X+m[2]*dot.Y+m[4], m[1]*dot.X+m[3]*dot.Y+m[5]
		// Half of all dots lie on each side, and one test is easier to predict than two.
		if !(math.Abs(2*y-near.y0-near.y1) < near.y1-near.y0 && x > near.x0 && x < near.x1) {
			continue
		}
		column, row := uint((x+float64(margin))*dotPhases+0.5), uint((y+float64(margin-b.top))*dotPhases+0.5)
		d := &j.swarm.stamps[row%dotPhases][column%dotPhases]
		at, left := (int(row/dotPhases)+d.top)*stride+2*(int(column/dotPhases)+d.left), d.words
		for _, word := range d.rows {
			sum := binary.LittleEndian.Uint64(b.depths[at:]) + word
			// A depth that nears overflow drops back to one that is as opaque.
			binary.LittleEndian.PutUint64(b.depths[at:], sum&^topBits|sum&topBits>>1)
			if at, left = at+8, left-1; left == 0 {
				at, left = at+stride-8*d.words, d.words
			}
		}
	}
	ink, opacity := newPaint(j.Fill), opacityAt()
	for row := range b.bottom - b.top {
		from, pix := b.depths[(row+margin)*stride+2*margin:], b.pix[4*row*b.width:]
		for x := range b.width {
			if depth := binary.LittleEndian.Uint16(from[2*x:]); depth > 0 {
				under := binary.LittleEndian.Uint32(pix[4*x:])
				binary.LittleEndian.PutUint32(pix[4*x:], ink.mix(under, uint32(opacity[min(depth, opaqueDepth)])))
			}
		}
	}
}
