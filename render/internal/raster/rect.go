package raster

import (
	"encoding/binary"
	"slices"
)

func (b *band) rects(j *job) {
	upright, stroked := j.m.upright(), j.pen.alpha > 0
	view := b.view.grow(j.pen.reach)
	if len(j.Rects) > b.width {
		// So many may leave most pixels wet, and growing by steps would copy them often.
		b.wet = slices.Grow(b.wet, len(b.wetAt)-len(b.wet))
	}
	for i := range j.Rects {
		r := &j.Rects[i]
		p, q := j.m.at(r.X0, r.Y0), j.m.at(r.X1, r.Y1)
		at := box{p.X, p.Y, q.X, q.Y}
		if !upright {
			at = around(p, q, j.m.at(r.X0, r.Y1), j.m.at(r.X1, r.Y0))
		} else if p.X > q.X || p.Y > q.Y {
			at = around(p, q)
		}
		if !at.meets(view) {
			continue
		}
		fill := j.fill(i)
		if upright {
			b.rect(at, fill)
			if !stroked {
				continue
			}
			b.emptyStrips()
			fill = paint{}
		}
		o := b.sketch(j)
		o.rect(*r)
		b.shape(o, fill, j)
	}
	b.emptyStrips()
	// The band is reused, and must not carry a leaning into the next picture.
	b.strips.level = false
}

// rect fills r, perhaps by way of b.strips.
func (b *band) rect(r box, p paint) {
	narrow, flat := r.x1-r.x0 < 1, r.y1-r.y0 < 1
	v := &b.view
	r = box{limit(r.x0, v.x0, v.x1), limit(r.y0, v.y0, v.y1), limit(r.x1, v.x0, v.x1), limit(r.y1, v.y0, v.y1)}
	if p.alpha == 0 || r.x0 >= r.x1 || r.y0 >= r.y1 {
		return
	}
	if narrow || flat {
		b.sliver(r, p, flat && (!narrow || b.strips.level))
		return
	}
	b.emptyStrips()
	x0, x1 := pixels(r.x0, r.x1, 0, b.width)
	y0, y1 := pixels(r.y0, r.y1, b.top, b.bottom)
	left, right := float32(overlap(x0, r.x0, r.x1)), float32(overlap(x1-1, r.x0, r.x1))
	for y := y0; y < y1; y++ {
		from, to, height := x0, x1, float32(overlap(y, r.y0, r.y1))
		if left < 1 {
			b.deposit(b.index(from, y), p.ink(left*height))
			from++
		}
		if right < 1 && from < to {
			to--
			b.deposit(b.index(to, y), p.ink(right*height))
		}
		b.span(y, from, to, height, p)
	}
}

// strips gathers rectangles thinner than a pixel, so that a column of pixels
// is painted once however many bars stand in it.
type strips struct {
	// level is true for rows of pixels, and false for columns.
	level bool
	// Two lines are open, an even and an odd, because a sliver may straddle them.
	open [2]strip
}

// strip is one line of pixels. Its slivers have x across it and y along it.
type strip struct {
	line  int
	steps steps
	taken territory
}

func (b *band) sliver(r box, p paint, level bool) {
	if level != b.strips.level {
		b.emptyStrips()
		b.strips.level = level
	}
	if level {
		r = box{r.y0, r.x0, r.y1, r.x1}
	} else {
		r.y0, r.y1 = r.y0-b.view.y0, r.y1-b.view.y0
	}
	for line := int(r.x0); float64(line) < r.x1; line++ {
		s := &b.strips.open[line&1]
		if s.line != line || !s.taken.claim(r) {
			b.emptyStrip(s)
			s.line = line
			s.taken.claim(r)
		}
		s.steps.add(r.y0, r.y1, p.ink(float32(overlap(line, r.x0, r.x1))))
	}
}

func (b *band) emptyStrips() {
	b.emptyStrip(&b.strips.open[0])
	b.emptyStrip(&b.strips.open[1])
}

func (b *band) emptyStrip(s *strip) {
	if !s.taken.any {
		return
	}
	s.taken.any = false
	first, stride, length := s.line, b.width, b.bottom-b.top
	if b.strips.level {
		first, stride, length = b.index(0, s.line), 1, b.width
	}
	e := s.steps.used
	var v ink
	var pixel uint32
	solid := false
	for k := e.from; k < min(e.to, length); k++ {
		if change := &s.steps.changes[k]; *change != (ink{}) {
			v = v.plus(*change)
			if solid = v.share > nearlyFull && v.opaque(); solid {
				pixel = v.times(1 / v.share).over(0)
			}
		}
		switch i := first + k*stride; {
		case solid && b.wetAt[i] == 0:
			binary.LittleEndian.PutUint32(b.pix[4*i:], pixel)
		case v.share <= residue:
		case v.share <= nearlyFull && b.wetAt[i] == 0:
			b.wetten(i, v)
		default:
			b.deposit(i, v)
		}
	}
	s.steps.clear()
}
