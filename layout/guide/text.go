package guide

import (
	"cmp"
	"math"
	"sort"
	"strings"
	"unicode"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/typeset"
)

// capHeight is the height of capitals, as a share of the font's size.
const capHeight = 0.7

func lineHeight(f typeset.Face) float64 { return math.Round(1.25 * f.Size) }

// longestText is the most bytes of a text that are ever shown.
const longestText = 2000

const ellipsis = "…"

// block is measured text of one or more lines.
type block struct {
	first string
	rest  []string
	face  typeset.Face
	// whole is all of the text, if the block shows less.
	whole                         string
	width, ascent, descent, pitch float64
}

func newBlock(face typeset.Face, first string, rest ...string) block {
	m := face.Measure(first)
	b := block{first: first, rest: rest, face: face, width: m.Width, ascent: m.Ascent, descent: m.Descent}
	for _, s := range rest {
		m = face.Measure(s)
		b.width, b.ascent, b.descent = max(b.width, m.Width), max(b.ascent, m.Ascent), max(b.descent, m.Descent)
	}
	b.pitch = max(math.Round(1.17*face.Size), b.ascent+b.descent+0.1)
	return b
}

func (b *block) empty() bool { return b.first == "" && len(b.rest) == 0 }

func (b *block) height() float64 {
	if b.empty() {
		return 0
	}
	return b.ascent + float64(len(b.rest))*b.pitch + b.descent
}

// clipped returns s without what lies beyond longestText.
func clipped(s string) string {
	if len(s) <= longestText {
		return s
	}
	return strings.ToValidUTF8(s[:longestText], "") + ellipsis
}

// oneLine returns s, shortened where it is wider than width. The block is
// empty if not even a letter has room.
func oneLine(face typeset.Face, s string, width float64) block {
	b := newBlock(face, clipped(s))
	if b.width > width {
		b = newBlock(face, shorten(face, b.first, width, false))
		b.whole = s
	}
	return b
}

// shorten cuts the end out of s, or the middle, until it fits.
func shorten(face typeset.Face, s string, width float64, keepEnd bool) string {
	runes := []rune(typeset.Clean(s))
	cut := func(n int) string {
		tail := 0
		if keepEnd {
			tail = n / 2
		}
		return strings.TrimRight(string(runes[:n-tail]), " ") + ellipsis + strings.TrimLeft(string(runes[len(runes)-tail:]), " ")
	}
	n := sort.Search(len(runes), func(n int) bool { return face.Width(cut(n+1)) > width })
	if n == 0 {
		return ""
	}
	return cut(n)
}

// wrapped breaks s into at most so many lines, and shortens what is still too
// wide.
func wrapped(face typeset.Face, s string, width float64, most int) block {
	if s == "" {
		return block{}
	}
	if b := newBlock(face, clipped(s)); b.width <= width && !strings.Contains(s, "\n") {
		return b
	}
	var lines []string
	cut := false
	for rest := strings.TrimSpace(clipped(s)); rest != ""; {
		line := rest
		if len(lines) < most-1 {
			line = firstLine(face, rest, width)
		}
		rest = strings.TrimSpace(rest[len(line):])
		if line = strings.TrimSpace(line); face.Width(line) > width {
			line, cut = shorten(face, line, width, false), true
		}
		if line != "" {
			lines = append(lines, line)
		}
	}
	var b block
	if len(lines) > 0 {
		b = newBlock(face, lines[0], lines[1:]...)
	}
	if cut {
		b.whole = s
	}
	return b
}

// firstLine returns the longest start of s that fits and ends where a line may
// break, or else the shortest that ends there.
func firstLine(face typeset.Face, s string, width float64) string {
	s, _, _ = strings.Cut(s, "\n")
	end := 0
	var before rune
	for i, r := range s {
		if i > 0 && breaks(before, r) {
			if face.Width(s[:i]) > width {
				return s[:cmp.Or(end, i)]
			}
			end = i
		}
		before = r
	}
	if end > 0 && face.Width(s) > width {
		return s[:end]
	}
	return s
}

// breaks reports whether a line may end between two letters.
func breaks(before, after rune) bool {
	ideograph := func(r rune) bool {
		return r >= 0x2e80 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
	}
	return after == ' ' || (before == '-' || before == '/') && unicode.IsLetter(after) || ideograph(before) && ideograph(after)
}

// level says which height of a block stands at its anchor.
type level uint8

const (
	byMiddle level = iota
	byTop
	byBottom
)

// spot is where a block goes. It is turned about its anchor.
type spot struct {
	display.Point
	anchor display.Anchor
	level  level
	angle  float64
}

func centred(at display.Point) spot { return spot{Point: at, anchor: display.Middle} }

// beyond returns the spot of a level block that lies in a direction from a point.
func beyond(at display.Point, dx, dy, gap float64) spot {
	const aside = 0.25
	s := centred(display.Point{X: at.X + dx*gap, Y: at.Y + dy*gap})
	switch {
	case dx > aside:
		s.anchor = display.Left
	case dx < -aside:
		s.anchor = display.Right
	}
	switch {
	case dy > 2*aside:
		s.level = byTop
	case dy < -2*aside:
		s.level = byBottom
	}
	return s
}

// baseline returns how far below its anchor the first line of a block stands.
func (b *block) baseline(l level) float64 {
	more := float64(len(b.rest)) * b.pitch
	switch l {
	case byTop:
		return b.ascent
	case byBottom:
		return -b.descent - more
	}
	return (capHeight*b.face.Size - more) / 2
}

// box returns the outline of a block at a spot.
func (b *block) box(at spot) box {
	x0 := -b.width * float64(at.anchor) / 2
	y0 := b.baseline(at.level) - b.ascent
	return newBox(at, display.Rect{X0: x0, Y0: y0, X1: x0 + b.width, Y1: y0 + b.height()})
}

// upright returns the direction of a line of text along an angle that is not
// upside down.
func upright(angle float64) float64 { return math.Remainder(angle, math.Pi) }

// joined returns a label and a value as one line.
func joined(label, value string) string {
	if label == "" || value == "" {
		return label + value
	}
	return label + ": " + value
}
