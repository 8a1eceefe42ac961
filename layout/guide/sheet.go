package guide

import (
	"cmp"
	"image/color"
	"iter"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/origami-charts/origami/internal/display"
)

// box is a rectangle that may be turned.
type box struct {
	corners [4]display.Point
	bounds  display.Rect
	turned  bool
}

// newBox returns the box of r, which is given from the anchor of a spot.
func newBox(at spot, r display.Rect) box {
	b := box{turned: at.angle != 0, corners: [4]display.Point{{X: r.X0, Y: r.Y0}, {X: r.X1, Y: r.Y0}, {X: r.X1, Y: r.Y1}, {X: r.X0, Y: r.Y1}}}
	for i, c := range b.corners {
		b.corners[i] = at.offset(c.X, c.Y)
	}
	b.bounds = spanning(b.corners[0], b.corners[2])
	if b.turned {
		o := spanning(b.corners[1], b.corners[3])
		b.bounds = display.Rect{X0: min(b.bounds.X0, o.X0), Y0: min(b.bounds.Y0, o.Y0), X1: max(b.bounds.X1, o.X1), Y1: max(b.bounds.Y1, o.Y1)}
	}
	return b
}

// offset returns the point that lies x along a spot's text and y below it.
func (s spot) offset(x, y float64) display.Point {
	if s.angle == 0 {
		return display.Point{X: s.X + x, Y: s.Y + y}
	}
	sin, cos := display.Sincos(s.angle)
	return display.Point{X: s.X + x*cos + y*sin, Y: s.Y - x*sin + y*cos}
}

// The least room between texts, sideways and up or down.
const clearX, clearY = 2, 0.25

// meets reports whether two boxes overlap or nearly do.
func (b *box) meets(o *box) bool {
	if b.bounds.X1+clearX <= o.bounds.X0 || o.bounds.X1+clearX <= b.bounds.X0 ||
		b.bounds.Y1+clearY <= o.bounds.Y0 || o.bounds.Y1+clearY <= b.bounds.Y0 {
		return false
	}
	return !b.turned && !o.turned || !b.parts(o) && !o.parts(b)
}

// parts reports whether o lies wholly beyond an edge of b.
func (b *box) parts(o *box) bool {
	for i, from := range b.corners {
		to := b.corners[(i+1)%4]
		dx, dy := to.X-from.X, to.Y-from.Y
		margin := clearY * math.Hypot(dx, dy)
		if margin > 0 && !slices.ContainsFunc(o.corners[:], func(c display.Point) bool { return (c.X-from.X)*dy-(c.Y-from.Y)*dx < margin }) {
			return true
		}
	}
	return false
}

// sheet holds the texts of a picture and what goes with them, and keeps them apart.
type sheet struct {
	bounds display.Rect
	items  []display.Item
	boxes  []box
	// squares lists the boxes that touch each square of the page, once they are
	// too many to go through.
	squares map[[2]int32][]int32
	spare   []display.Text
	// shunned holds what text keeps clear of for now, besides other text.
	shunned []display.Rect
}

const (
	fewBoxes   = 64
	squareSide = 64
)

func squaresOf(r display.Rect) iter.Seq[[2]int32] {
	return func(yield func([2]int32) bool) {
		r = grown(r, clearX)
		for x := int32(r.X0 / squareSide); x <= int32(r.X1/squareSide); x++ {
			for y := int32(r.Y0 / squareSide); y <= int32(r.Y1/squareSide); y++ {
				if !yield([2]int32{x, y}) {
					return
				}
			}
		}
	}
}

// free reports whether a box is on the page and clear of all text.
func (s *sheet) free(b *box) bool {
	if !covers(s.bounds, b.bounds) {
		return false
	}
	for _, r := range s.shunned {
		if r = grown(r, clearX); r.X0 < b.bounds.X1 && b.bounds.X0 < r.X1 && r.Y0 < b.bounds.Y1 && b.bounds.Y0 < r.Y1 {
			return false
		}
	}
	if s.squares == nil {
		for i := range s.boxes {
			if b.meets(&s.boxes[i]) {
				return false
			}
		}
		return true
	}
	for square := range squaresOf(b.bounds) {
		for _, i := range s.squares[square] {
			if b.meets(&s.boxes[i]) {
				return false
			}
		}
	}
	return true
}

// claim keeps later texts out of a box that is on the page.
func (s *sheet) claim(b box) {
	if s.boxes == nil {
		s.boxes = make([]box, 0, fewBoxes/2)
	}
	s.boxes = append(s.boxes, b)
	if len(s.boxes) <= fewBoxes {
		return
	}
	first := len(s.boxes) - 1
	if s.squares == nil {
		s.squares, first = map[[2]int32][]int32{}, 0
	}
	for i := first; i < len(s.boxes); i++ {
		for square := range squaresOf(s.boxes[i].bounds) {
			s.squares[square] = append(s.squares[square], int32(i))
		}
	}
}

// pen says how a block is written.
type pen struct {
	color color.NRGBA
	// backing, unless clear, lies behind the text, for it to be read over marks.
	backing color.NRGBA
}

// write writes a block at a spot, if it lies in room and is clear of all text.
func (s *sheet) write(b *block, at spot, room display.Rect, with pen) bool {
	if b.empty() {
		return false
	}
	if y := at.Y + b.baseline(at.level); at.angle == 0 {
		// Letters are sharpest on a whole pixel.
		sharp := at
		sharp.Y += math.Round(y) - y
		if s.try(b, sharp, room, with) {
			return true
		}
	}
	return s.try(b, at, room, with)
}

func (s *sheet) try(b *block, at spot, room display.Rect, with pen) bool {
	outline := b.box(at)
	if !covers(room, outline.bounds) || !s.free(&outline) {
		return false
	}
	s.claim(outline)
	if with.backing.A > 0 && !outline.turned {
		r := cropped(grown(outline.bounds, 1.5), s.bounds)
		s.add(display.Item{Paint: display.Paint{Fill: with.backing}, Rects: []display.Rect{r}})
	}
	s.put(b, at, with.color)
	return true
}

// put writes a block whatever is in its way.
func (s *sheet) put(b *block, at spot, c color.NRGBA) {
	y := b.baseline(at.level)
	for i := -1; i < len(b.rest); i++ {
		text := b.first
		if i >= 0 {
			text = b.rest[i]
		}
		if len(s.spare) == 0 {
			s.spare = make([]display.Text, fewBoxes/2)
		}
		origin := at.offset(0, y+float64(i+1)*b.pitch)
		s.spare[0] = display.Text{String: text, Face: b.face, X: origin.X, Y: origin.Y, Anchor: at.anchor, Angle: at.angle}
		item := display.Item{Paint: display.Paint{Fill: c}, Text: &s.spare[0]}
		if b.whole != "" {
			item.Tips = []string{clipped(b.whole)}
		}
		s.add(item)
		s.spare = s.spare[1:]
	}
}

func (s *sheet) add(item display.Item) {
	if s.items == nil {
		s.items = make([]display.Item, 0, fewBoxes/2)
	}
	s.items = append(s.items, item)
}

// nudged returns the spot, moved as little as brings the block into room.
func nudged(b *block, at spot, room display.Rect) spot {
	r := b.box(at).bounds
	at.X += max(room.X0-r.X0, 0) + min(room.X1-r.X1, 0)
	at.Y += max(room.Y0-r.Y0, 0) + min(room.Y1-r.Y1, 0)
	return at
}

// warnOfGlyphs names the letters that no font has.
func (p *painter) warnOfGlyphs() {
	var missing []rune
	example := ""
	for i := range p.sheet.items {
		t := p.sheet.items[i].Text
		if t == nil || !strings.ContainsFunc(t.String, func(r rune) bool { return r > unicode.MaxASCII }) {
			continue
		}
		for _, r := range t.Face.Missing(t.String) {
			if !slices.Contains(missing, r) && len(missing) < 10 {
				missing, example = append(missing, r), cmp.Or(example, t.String)
			}
		}
	}
	if len(missing) > 0 {
		p.Warnf("no font has a glyph for %U in %q, so PNG and PDF show a box; install or load a font that has it", missing, example)
	}
}
