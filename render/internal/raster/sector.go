package raster

import (
	"math"
	"slices"

	"github.com/origami-charts/origami/internal/display"
)

// sheafSize sectors are accepted or passed over by a band at once.
const sheafSize = 64

// fan is what the bands share about a run of sectors.
type fan struct {
	sheaves []box
	// wedgeAngle and hoopDepth are the most that a bundle measures across. They
	// are 0 if the sectors cannot be bundled.
	wedgeAngle, hoopDepth float64
	back                  transform
}

func newFan(j *job, page box) *fan {
	f := &fan{sheaves: make([]box, 0, len(j.Sectors)/sheafSize+1)}
	rim := 0.0
	for sheaf := range slices.Chunk(j.Sectors, sheafSize) {
		reach, x, y, span := nowhere, sheaf[0].X, sheaf[0].Y, nowhere
		finish := func() {
			reach = reach.union(sectorBounds(&j.m, display.Sector{X: x, Y: y, R0: span.y0, R1: span.y1, A0: span.x0, A1: span.x1}))
			rim = max(rim, span.y1*j.m.scale)
		}
		for i := range sheaf {
			s := &sheaf[i]
			if s.X != x || s.Y != y {
				finish()
				x, y, span = s.X, s.Y, nowhere
			}
			span = span.union(box{s.A0, s.R0, s.A1, s.R1})
		}
		finish()
		f.sheaves = append(f.sheaves, reach.grow(j.pen.reach+1))
	}
	if j.m.similar && j.pen.alpha == 0 && rim < 4*(page.x1+page.y1) {
		f.wedgeAngle, f.hoopDepth, f.back = bundleWidth/max(rim, 10), bundleWidth/j.m.scale, j.m.inverse()
	}
	return f
}

// sectorBounds returns a box around s, in pixels.
func sectorBounds(m *transform, s display.Sector) box {
	// Along either axis, the point at (r, a) is at r·amplitude·cos(a + phase).
	along := func(centre, cosine, sine float64) (float64, float64) {
		amplitude, phase := length(cosine, sine), math.Atan2(sine, cosine)
		a0, a1 := s.A0+phase, s.A1+phase
		c0, c1 := math.Cos(a0), math.Cos(a1)
		lo, hi := min(c0, c1), max(c0, c1)
		if math.Floor(a1/fullTurn) > math.Floor(a0/fullTurn) {
			hi = 1
		}
		if math.Floor(a1/fullTurn+0.5) > math.Floor(a0/fullTurn+0.5) {
			lo = -1
		}
		return centre + amplitude*min(lo*s.R0, lo*s.R1), centre + amplitude*max(hi*s.R0, hi*s.R1)
	}
	c := m.at(s.X, s.Y)
	x0, x1 := along(c.X, m.Matrix[0], m.Matrix[2])
	y0, y1 := along(c.Y, m.Matrix[1], m.Matrix[3])
	return box{x0, y0, x1, y1}
}

func (b *band) sectors(j *job) {
	for k, reach := range j.fan.sheaves {
		if !reach.meets(b.view) {
			continue
		}
		for i := k * sheafSize; i < min((k+1)*sheafSize, len(j.Sectors)); i++ {
			s := &j.Sectors[i]
			if !(s.A0 <= s.A1 && s.R0 <= s.R1 && s.R1 > 0) {
				continue
			}
			narrow, shallow := s.A1-s.A0 < j.fan.wedgeAngle, s.R1-s.R0 < j.fan.hoopDepth
			if narrow || shallow {
				b.gather(j, s, j.fill(i), shallow && (!narrow || b.bundle.hoop))
				continue
			}
			b.emptyBundle(j)
			if sectorBounds(&j.m, *s).grow(j.pen.reach).meets(b.view) {
				o := b.sketch(j)
				o.sector(*s)
				b.shape(o, j.fill(i), j)
			}
		}
	}
	b.emptyBundle(j)
	b.bundle.hoop = false
}
