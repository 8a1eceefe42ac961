package raster

import (
	"math"
	"sync"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/typeset"
)

const (
	// glyphPhases is the number of places, each way, that a glyph has in a pixel.
	glyphPhases = 4
	// glyphShades is the number of steps from no cover to full. The eye tells no
	// more, and with few shades most charts fit a PNG's palette.
	glyphShades = 31
	// largestGlyph is the size in pixels above which text is drawn as polygons.
	largestGlyph = 128
	// glyphReach is how many ems from its origin a glyph's ink is looked for.
	glyphReach = 12
	// glyphBudget bounds the bytes in the cache of masks.
	glyphBudget = 8 << 20
)

type placedMask struct {
	*mask
	x, y int
}

func (j *job) prepareText(page box) {
	t := j.Text
	j.reach = nowhere
	sin, cos := math.Sincos(t.Angle)
	line := transform{Matrix: j.m.After(display.Matrix{cos, -sin, sin, cos, t.X, t.Y})}
	size := t.Face.Size
	em, ok := newTransform(line.After(display.Matrix{size, 0, 0, size, 0, 0}))
	if !ok || size < 0 || j.Fill.A == 0 {
		return
	}
	runs := t.Face.Shape(t.String)
	if len(runs) == 0 {
		return
	}
	shift := 0.0
	switch last := runs[len(runs)-1]; t.Anchor {
	case display.Middle:
		shift = -(last.X + last.Width) / 2
	case display.Right:
		shift = -(last.X + last.Width)
	}
	// A baseline that runs along the pixels is put between them, as browsers do, to keep it sharp.
	if em.upright() {
		across := 5
		if math.Abs(em.Matrix[0]) < math.Abs(em.Matrix[1]) {
			across = 4
		}
		line.Matrix[across] = math.Floor(line.Matrix[across] + 0.5)
	}

	view := page.grow(glyphReach * em.scale)
	j.outline.reset(em, page, 0)
	j.glyphs = make([]placedMask, 0, len(t.String))
	for _, run := range runs {
		for _, g := range run.Glyphs {
			at := line.at(shift+run.X+g.X, g.Y)
			switch {
			case !around(at).meets(view):
			case em.scale > largestGlyph:
				j.outline.m.Matrix[4], j.outline.m.Matrix[5] = at.X, at.Y
				run.File.Outline(g.ID, &j.outline)
			default:
				j.place(run.File, g.ID, &em, at)
			}
		}
	}
	j.reach = j.reach.union(j.outline.bounds())
}

func (j *job) place(file *typeset.File, id uint32, em *transform, at point) {
	x, phaseX := snap(at.X, glyphPhases)
	y, phaseY := snap(at.Y, glyphPhases)
	key := glyphKey{file: file, id: id, phaseX: int16(phaseX), phaseY: int16(phaseY)}
	for i := range key.m {
		key.m[i] = int32(math.Round(em.Matrix[i] * matrixSteps))
	}
	if m := glyphs.get(key); len(m.cover) > 0 {
		j.glyphs = append(j.glyphs, placedMask{m, x, y})
		left, top := float64(x+m.left), float64(y+m.top)
		j.reach = j.reach.union(box{left, top, left + float64(m.width), top + float64(m.height)})
	}
}

func (b *band) text(j *job) {
	b.settleAll()
	fill := newPaint(j.Fill)
	for _, g := range j.glyphs {
		b.stamp(g.mask, g.x, g.y, fill)
	}
	if len(j.outline.points) > 0 {
		b.area.add(&j.outline)
		b.paintArea(fill)
	}
}

// glyphKey holds all that a mask is made from, so a mask from the cache is the
// same as a fresh one.
type glyphKey struct {
	file           *typeset.File
	id             uint32
	phaseX, phaseY int16
	// m takes ems to 1/matrixSteps of a pixel.
	m [4]int32
}

const matrixSteps = 256

// glyphCache remembers masks, and starts afresh when it is full.
type glyphCache struct {
	mu    sync.Mutex
	masks map[glyphKey]*mask
	bytes int
	// files counts towards the budget too, because a key keeps its font alive.
	files   map[*typeset.File]bool
	outline outline
	area    area
}

const mostFiles = 32

var glyphs glyphCache

func (c *glyphCache) get(key glyphKey) *mask {
	c.mu.Lock()
	defer c.mu.Unlock()
	if m := c.masks[key]; m != nil {
		return m
	}
	if c.masks == nil || c.bytes > glyphBudget || len(c.files) > mostFiles {
		c.masks, c.files, c.bytes = map[glyphKey]*mask{}, map[*typeset.File]bool{}, 0
	}
	const overhead = 128
	m := c.draw(key)
	c.masks[key], c.files[key.file] = m, true
	c.bytes += len(m.cover) + overhead
	return m
}

func (c *glyphCache) draw(key glyphKey) *mask {
	matrix := display.Matrix{4: float64(key.phaseX) / glyphPhases, 5: float64(key.phaseY) / glyphPhases}
	for i, v := range key.m {
		matrix[i] = float64(v) / matrixSteps
	}
	const most = glyphReach * largestGlyph
	o := &c.outline
	o.reset(transform{Matrix: matrix}, box{}, most)
	key.file.Outline(key.id, o)
	ink := o.bounds()
	x0, x1 := pixels(ink.x0, ink.x1, -most, most)
	y0, y1 := pixels(ink.y0, ink.y1, -most, most)
	if x0 >= x1 || y0 >= y1 {
		return new(mask)
	}
	m := &mask{x0, y0, x1 - x0, y1 - y0, make([]uint8, (x1-x0)*(y1-y0))}
	for i, p := range o.points {
		o.points[i] = point{X: p.X - float64(x0), Y: p.Y - float64(y0)}
	}
	c.area.start(m.width, 0, m.height)
	c.area.add(o)
	c.area.sweep(func(y, from, to int, cover float32) {
		shade := uint8((int(cover*glyphShades+0.5)*255 + glyphShades/2) / glyphShades)
		for x := from; x < to; x++ {
			m.cover[y*m.width+x] = shade
		}
	})
	return m
}
