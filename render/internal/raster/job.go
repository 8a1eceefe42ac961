package raster

import "github.com/origami-charts/origami/internal/display"

// job is an item with the work done that all bands share. Bands only read it.
type job struct {
	*display.Item
	m transform
	// reach holds all of the item's ink, in pixels.
	reach box
	// pen is the stroke; its paint's alpha is 0 if there is none.
	pen pen
	// outline is a path, or text too large for masks.
	outline outline
	glyphs  []placedMask
	stamps  *stamps
	swarm   *swarm
	fan     *fan
}

// prepare reports false if the item cannot show.
func prepare(it *display.Item, density float64, page box) (job, bool) {
	m := display.Matrix{density, 0, 0, density, 0, 0}
	if it.Transform != nil {
		m = m.After(*it.Transform)
	}
	j := job{Item: it, reach: page}
	var ok bool
	if j.m, ok = newTransform(m); !ok {
		return j, false
	}
	if it.Text != nil {
		j.prepareText(page)
		return j, true
	}
	j.pen = newPen(it.Paint, j.m)
	switch {
	case it.Path != nil:
		j.outline.reset(j.m, page, j.pen.reach)
		j.outline.path(it.Path)
		j.reach = j.outline.bounds().grow(j.pen.reach)
	case len(it.Dots) > 0:
		j.stamps = newStamps(&j)
		j.swarm = newSwarm(&j)
	case len(it.Sectors) > 0:
		j.fan = newFan(&j, page)
	}
	return j, true
}

// fill returns the paint of shape i.
func (j *job) fill(i int) paint {
	if i < len(j.Fills) {
		return newPaint(j.Fills[i])
	}
	return newPaint(j.Fill)
}

func (b *band) draw(j *job) {
	switch {
	case j.Text != nil:
		b.text(j)
	case j.Path != nil:
		b.shape(&j.outline, j.fill(0), j)
	case len(j.Rects) > 0:
		b.rects(j)
	case len(j.Dots) > 0:
		b.dots(j)
	case len(j.Sectors) > 0:
		b.sectors(j)
	}
}

// shape fills o and then strokes it with j's pen.
func (b *band) shape(o *outline, fill paint, j *job) {
	if fill.alpha > 0 {
		b.area.add(o)
		b.area.sweep(func(y, x0, x1 int, cover float32) { b.span(y, x0, x1, cover, fill) })
	}
	if j.pen.alpha > 0 {
		b.stroke(o, &j.pen, &j.m)
	}
}

// sketch returns the band's spare outline, empty and set up for a shape of j.
func (b *band) sketch(j *job) *outline {
	b.spare.reset(j.m, b.page, j.pen.reach)
	return &b.spare
}
