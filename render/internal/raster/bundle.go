package raster

import (
	"math"
	"math/bits"

	"github.com/origami-charts/origami/internal/display"
)

const (
	// bundleWidth is the most that a bundle measures across, in pixels.
	bundleWidth = 0.5
	// cellsPerPixel is how finely a bundle keeps its ink along its length.
	cellsPerPixel = 2
)

// bundle gathers neighbouring sectors that together are thinner than a pixel,
// so that the pixels under them are painted once for all. It is a wedge, which
// runs along the radius, or a hoop, which runs round the centre.
type bundle struct {
	hoop bool
	x, y float64
	// taken has x across the bundle and y along it.
	taken territory
	// cells is the number of cells to a unit along the bundle, and lap the
	// number in a hoop's full turn.
	cells float64
	lap   int
	// origin is the whole number of turns, as an angle, from which a hoop measures.
	origin float64
	// steps holds ink times the measure across.
	steps steps
	// profile holds the ink of a pixel centred on each border between cells.
	profile []ink
}

func (b *band) gather(j *job, s *display.Sector, fill paint, hoop bool) {
	if fill.alpha == 0 {
		return
	}
	u, widest := &b.bundle, j.fan.wedgeAngle
	if hoop {
		widest = j.fan.hoopDepth
	}
	span := u.span(s)
	if !u.taken.any || hoop != u.hoop || s.X != u.x || s.Y != u.y || !u.holds(span, widest) || !u.taken.claim(span) {
		b.emptyBundle(j)
		u.hoop, u.x, u.y, u.cells = hoop, s.X, s.Y, j.m.scale*cellsPerPixel
		if hoop {
			// Hoops that share their cells blur a common end alike, and so leave no seam there.
			u.lap = 1 << bits.Len(uint(fullTurn*s.R1*u.cells)+1)
			u.cells, u.origin = float64(u.lap)/fullTurn, fullTurn*math.Floor(s.A0/fullTurn)
		}
		if span = u.span(s); hoop {
			// Rounding can put a huge angle anywhere.
			span.y0, span.y1 = limit(span.y0, 0, fullTurn), limit(span.y1, 0, 2*fullTurn)
		}
		u.taken.claim(span)
	}
	u.steps.add(span.y0*u.cells, span.y1*u.cells, fill.ink(float32((span.x1-span.x0)/widest)))
}

// span returns the place of s across and along u.
func (u *bundle) span(s *display.Sector) box {
	inner := limit(s.R0, 0, s.R1)
	if !u.hoop {
		return box{s.A0, inner, s.A1, s.R1}
	}
	from := s.A0 - u.origin
	return box{inner, from, s.R1, from + limit(s.A1-s.A0, 0, fullTurn)}
}

// holds reports whether u can grow to take in span.
func (u *bundle) holds(span box, widest float64) bool {
	all := u.taken.bounds().union(span)
	return all.x1-all.x0 <= widest && (!u.hoop || span.y0 >= 0 && all.y1-all.y0 <= fullTurn+1e-9)
}

// emptyBundle gives each pixel the exact share that the bundle's two long sides
// cut from it, times the ink that the bundle has at that place along it.
func (b *band) emptyBundle(j *job) {
	u := &b.bundle
	if !u.taken.any {
		return
	}
	u.taken.any = false
	defer u.steps.clear()
	span, margin := u.taken.bounds(), 1.5/j.m.scale
	whole := display.Sector{X: u.x, Y: u.y, R0: span.y0 - margin, R1: span.y1 + margin, A0: span.x0, A1: span.x1}
	filled := (span.x1 - span.x0) / j.fan.wedgeAngle
	if u.hoop {
		margin /= span.x1
		whole = display.Sector{X: u.x, Y: u.y, R0: span.x0, R1: span.x1, A0: span.y0 - margin, A1: span.y1 + margin}
		filled = (span.x1 - span.x0) / j.fan.hoopDepth
	}
	if !(filled > faint) || !sectorBounds(&j.m, whole).meets(b.view) {
		return
	}
	u.makeProfile(float32(1/filled), span.y0 == 0)

	o := b.sketch(j)
	o.sector(whole)
	b.area.add(o)
	b.area.sweep(func(y, x0, x1 int, cover float32) {
		for x := x0; x < x1; x++ {
			p := j.fan.back.at(float64(x)+0.5, float64(y)+0.5)
			if v := u.inkAt(p.X-u.x, u.y-p.Y); v.share > residue {
				b.deposit(b.index(x, y), v.times(cover))
			}
		}
	})
}

func (u *bundle) makeProfile(weight float32, fromCentre bool) {
	used := u.steps.used
	u.profile = resize(u.profile, used.to-used.from)
	var before, after ink
	for i, change := range u.steps.changes[used.from:used.to] {
		before, after = after, after.plus(change)
		u.profile[i] = before.plus(after).times(weight / 2)
	}
	u.profile = append(u.profile, ink{})
	if fromCentre && !u.hoop {
		// The centre is no edge.
		u.profile[0] = u.profile[0].times(2)
	}
}

// inkAt returns the ink of a pixel at (x, y) from the centre, with y upward.
func (u *bundle) inkAt(x, y float64) ink {
	if !u.hoop {
		return u.along(length(x, y) * u.cells)
	}
	// A hoop's angles lie within two turns, so its ink may be on either lap or just beyond.
	var v ink
	at := math.Atan2(y, x) * u.cells
	for lap := range 3 {
		v = v.plus(u.along(at + float64(lap*u.lap)))
	}
	return v
}

func (u *bundle) along(cell float64) ink {
	at := cell - float64(u.steps.used.from) + 1
	if !(at > 0 && at < float64(len(u.profile))) {
		return ink{}
	}
	i := int(at)
	late := float32(at - float64(i))
	v := u.profile[i].times(late)
	if i > 0 {
		v = v.plus(u.profile[i-1].times(1 - late))
	}
	return v
}
