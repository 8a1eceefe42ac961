package raster

import "math"

const (
	// dotPhases is the number of places, each way, that a stamp has in a pixel.
	dotPhases = 8
	// largestDot is the radius in pixels above which a dot is drawn as a polygon.
	largestDot = 24
)

// stamps holds the fill and the stroke of like dots at each place in a pixel.
type stamps [dotPhases][dotPhases][2]mask

// smallDot reports whether a dot with radius r in pixels can be a mask.
func (j *job) smallDot(r float64) bool {
	return j.m.similar && j.pen.dash == nil && r+j.pen.reach <= largestDot
}

// newStamps returns nil unless the dots are alike and enough to repay the work.
func newStamps(j *job) *stamps {
	r := j.Dots[0].R
	if len(j.Dots) < 2*dotPhases*dotPhases || !(r > 0) || !j.smallDot(r*j.m.scale) {
		return nil
	}
	for i := range j.Dots {
		if j.Dots[i].R != r {
			return nil
		}
	}
	s := new(stamps)
	for y := range s {
		for x := range s[y] {
			j.dotMasks(&s[y][x], float64(x)/dotPhases, float64(y)/dotPhases, r*j.m.scale)
		}
	}
	return s
}

func (j *job) dotMasks(masks *[2]mask, x, y, r float64) {
	masks[0].ring(x, y, 0, r)
	if j.pen.alpha > 0 {
		masks[1].ring(x, y, r-j.pen.reach, r+j.pen.reach)
	}
}

func (b *band) dots(j *job) {
	b.settleAll()
	if j.swarm != nil {
		b.swarm(j)
		return
	}
	for i := range j.Dots {
		d := &j.Dots[i]
		c, r := j.m.at(d.X, d.Y), d.R*j.m.scale
		if !(r > 0) || !(box{c.X, c.Y, c.X, c.Y}).grow(r+j.pen.reach+1).meets(b.view) {
			continue
		}
		masks := &b.masks
		var x, y, phaseX, phaseY int
		switch {
		case j.stamps != nil:
			x, phaseX = snap(c.X, dotPhases)
			y, phaseY = snap(c.Y, dotPhases)
			masks = &j.stamps[phaseY][phaseX]
		case j.smallDot(r):
			x, y = int(c.X), int(c.Y)
			j.dotMasks(masks, c.X-float64(x), c.Y-float64(y), r)
		default:
			o := b.sketch(j)
			o.disc(*d)
			b.area.add(o)
			b.paintArea(j.fill(i))
			b.shape(o, paint{}, j)
			continue
		}
		b.stamp(&masks[0], x, y, j.fill(i))
		if j.pen.alpha > 0 {
			b.stamp(&masks[1], x, y, j.pen.paint)
		}
	}
}

// snap rounds v to a whole pixel and a number of 1/phases beyond it.
func snap(v, phases float64) (pixel, phase int) {
	n := math.Floor(v*phases + 0.5)
	whole := math.Floor(n / phases)
	return int(whole), int(n - whole*phases)
}

// ring makes m the ring between two radii around (x, y).
func (m *mask) ring(x, y, inner, outer float64) {
	const span = 2 * largestDot
	x0, x1 := pixels(x-outer, x+outer, -span, span)
	y0, y1 := pixels(y-outer, y+outer, -span, span)
	*m = mask{x0, y0, x1 - x0, y1 - y0, resize(m.cover, (x1-x0)*(y1-y0))}
	outside, hole := newDisc(outer), newDisc(inner)
	i := 0
	for row := y0; row < y1; row++ {
		for col := x0; col < x1; col++ {
			dx, dy := float64(col)+0.5-x, float64(row)+0.5-y
			cover := outside.cover(dx, dy)
			if inner > 0 {
				cover -= hole.cover(dx, dy)
			}
			m.cover[i] = uint8(limit(cover, 0, 1)*255 + 0.5)
			i++
		}
	}
}

// disc gives the cover of pixels by a disc, in a way that keeps its area.
type disc struct {
	// A disc that is smaller than a pixel is taken for a square of half this side.
	half float64
	// For others the cover falls from 1 to 0 over one pixel and ends at this radius.
	end float64
}

func newDisc(r float64) disc {
	if r < 0.7 {
		return disc{half: r * math.SqrtPi / 2}
	}
	// A slope one pixel wide adds π/12 to the area.
	return disc{end: math.Sqrt(r*r-1.0/12) + 0.5}
}

// cover is for the pixel whose centre is (dx, dy) from the disc's.
func (d disc) cover(dx, dy float64) float64 {
	if d.end == 0 {
		return overlap(0, 0.5-dx-d.half, 0.5-dx+d.half) * overlap(0, 0.5-dy-d.half, 0.5-dy+d.half)
	}
	return limit(d.end-length(dx, dy), 0, 1)
}
