package raster

import (
	"math"
	"slices"

	"github.com/origami-charts/origami/internal/display"
)

const (
	// sheafSize sectors are accepted or passed over by a band at once.
	sheafSize = 64
	// wedgeWidth is the most that a wedge measures at the rim, in pixels.
	wedgeWidth = 0.5
	// cellsPerPixel is how finely a wedge keeps its ink along the radius.
	cellsPerPixel = 2
)

// fan is what the bands share about a run of sectors.
type fan struct {
	sheaves []box
	// wedgeAngle is the widest wedge; 0 if the sectors cannot be gathered.
	wedgeAngle float64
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
		f.wedgeAngle = wedgeWidth / max(rim, 10)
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

// wedge gathers neighbouring sectors that together are thinner than a pixel,
// so that the pixels under them are painted once for all.
type wedge struct {
	x, y float64
	// taken has angles for x and radii for y.
	taken territory
	// steps holds ink times angle.
	steps steps
	// profile holds the ink of a pixel centred on each border between cells.
	profile []ink
}

func (b *band) sectors(j *job) {
	w, cells := &b.wedge, j.m.scale*cellsPerPixel
	for k, reach := range j.fan.sheaves {
		if !reach.meets(b.view) {
			continue
		}
		for i := k * sheafSize; i < min((k+1)*sheafSize, len(j.Sectors)); i++ {
			s, fill := &j.Sectors[i], j.fill(i)
			if !(s.A0 <= s.A1 && s.R0 <= s.R1 && s.R1 > 0) {
				continue
			}
			if s.A1-s.A0 >= j.fan.wedgeAngle {
				b.emptyWedge(j)
				if sectorBounds(&j.m, *s).grow(j.pen.reach).meets(b.view) {
					o := b.sketch(j)
					o.sector(*s)
					b.shape(o, fill, j)
				}
				continue
			}
			if fill.alpha == 0 {
				continue
			}
			span := box{s.A0, limit(s.R0, 0, s.R1), s.A1, s.R1}
			all := w.taken.bounds().union(span)
			if !w.taken.any || s.X != w.x || s.Y != w.y || all.x1-all.x0 > j.fan.wedgeAngle || !w.taken.claim(span) {
				b.emptyWedge(j)
				w.x, w.y = s.X, s.Y
				w.taken.claim(span)
			}
			w.steps.add(span.y0*cells, span.y1*cells, fill.ink(float32(s.A1-s.A0)))
		}
	}
	b.emptyWedge(j)
}

// emptyWedge gives each pixel the exact share that the wedge's two sides cut
// from it, times the ink that the wedge has at the pixel's radius.
func (b *band) emptyWedge(j *job) {
	w := &b.wedge
	if !w.taken.any {
		return
	}
	w.taken.any = false
	defer w.steps.clear()
	span := w.taken.bounds()
	if span.x1-span.x0 < 1e-15 {
		return
	}
	used := w.steps.used
	w.profile = resize(w.profile, used.to-used.from)
	weight := float32(0.5 / (span.x1 - span.x0))
	var inner, outer ink
	for i, change := range w.steps.changes[used.from:used.to] {
		inner, outer = outer, outer.plus(change)
		w.profile[i] = inner.plus(outer).times(weight)
	}
	if span.y0 == 0 {
		// The centre is no edge.
		w.profile[0] = w.profile[0].times(2)
	}

	o, margin := b.sketch(j), 1.5/j.m.scale
	o.sector(display.Sector{X: w.x, Y: w.y, R0: span.y0 - margin, R1: span.y1 + margin, A0: span.x0, A1: span.x1})
	b.area.add(o)
	centre := j.m.at(w.x, w.y)
	b.area.sweep(func(y, x0, x1 int, cover float32) {
		for x := x0; x < x1; x++ {
			at := length(float64(x)+0.5-centre.X, float64(y)+0.5-centre.Y)*cellsPerPixel - float64(used.from)
			if !(at > -1 && at < float64(len(w.profile)-1)) {
				continue
			}
			i := int(at + 1)
			late := float32(at + 1 - float64(i))
			v := w.profile[min(i, len(w.profile)-1)].times(late * cover)
			if i > 0 {
				v = v.plus(w.profile[i-1].times((1 - late) * cover))
			}
			if v.share > residue*cover {
				b.deposit(b.index(x, y), v)
			}
		}
	})
}
