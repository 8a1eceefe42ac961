package typeset

import (
	"unicode"

	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"
)

// longestRun bounds the runes handled at once, because bracket pairing and
// mark placement take quadratic time on some input.
const longestRun = 2048

// Run is a stretch of a line in one font, script and direction.
type Run struct {
	// Text is the source of the run, in reading order.
	Text        string
	RightToLeft bool
	// X is the distance from the line's left end to the run's.
	X, Width float64
	File     *File
	// Glyphs go from left to right.
	Glyphs []Glyph
}

// Glyph is a glyph in its place.
type Glyph struct {
	// ID is the glyph's index in its font; 0 is the box for a missing one.
	ID uint32
	// X and Y are its origin, from the run's left end on the baseline, y down.
	X, Y    float64
	Advance float64
	// Cluster is the byte offset in Run.Text of the first rune that it draws.
	Cluster int
}

// Shape returns the runs of Clean(s), from left to right.
func (f Face) Shape(s string) []Run {
	l := f.weight().line(s)
	runs := make([]Run, len(l.runs))
	glyphs := make([]Glyph, 0, l.glyphs)
	for i, run := range l.runs {
		from := len(glyphs)
		for _, g := range run.Glyphs {
			glyphs = append(glyphs, Glyph{g.ID, g.X * f.Size, g.Y * f.Size, g.Advance * f.Size, g.Cluster})
		}
		run.X *= f.Size
		run.Width *= f.Size
		run.Glyphs = glyphs[from:len(glyphs):len(glyphs)]
		runs[i] = run
	}
	return runs
}

// line is text shaped at size 1.
type line struct {
	Metrics
	runs    []Run
	glyphs  int
	missing []rune
}

// piece is the runes from..to of a line, which can be shaped together.
type piece struct {
	from, to int
	level    uint8
	script   language.Script
	file     *File
}

func (w *weight) shape(s string) *line {
	text := []rune(s)
	offsets := make([]int, 0, len(text)+1)
	for i := range s {
		offsets = append(offsets, i)
	}
	offsets = append(offsets, len(s))

	l := &line{Metrics: Metrics{Ascent: w.ascent, Descent: w.descent}}
	var pieces []piece
	pieces, l.missing = w.split(text, levels(s, text))
	reorder(pieces)
	for _, p := range pieces {
		l.add(p, s, text, offsets)
	}
	return l
}

// add shapes p and puts it at the right end of l.
func (l *line) add(p piece, s string, text []rune, offsets []int) {
	f := p.file
	f.mu.Lock()
	defer f.mu.Unlock()
	b := f.shape(text, p)
	run := Run{
		Text: s[offsets[p.from]:offsets[p.to]], RightToLeft: p.level%2 == 1,
		X: l.Width, File: f, Glyphs: make([]Glyph, len(b.Info)),
	}
	pen := 0
	for i, info := range b.Info {
		pos := b.Pos[i]
		g := Glyph{
			ID: uint32(info.Glyph), Cluster: offsets[info.Cluster] - offsets[p.from],
			X: float64(pen+int(pos.XOffset)) * f.em, Y: float64(-pos.YOffset) * f.em,
			Advance: float64(pos.XAdvance) * f.em,
		}
		top, bottom := f.ink(info.Glyph)
		l.Ascent, l.Descent = max(l.Ascent, top-g.Y), max(l.Descent, bottom+g.Y)
		run.Glyphs[i] = g
		pen += int(pos.XAdvance)
	}
	run.Width = float64(pen) * f.em
	l.Width += run.Width
	l.glyphs += len(run.Glyphs)
	l.runs = append(l.runs, run)
}

// shape returns p's glyphs in font units. They hold while the caller has f.mu.
func (f *File) shape(text []rune, p piece) *harfbuzz.Buffer {
	b := f.buffer
	b.Clear()
	b.AddRunes(text, p.from, p.to-p.from)
	// A fixed language keeps the result free of the locale.
	b.Props = harfbuzz.SegmentProperties{Language: "en", Script: p.script, Direction: harfbuzz.LeftToRight}
	if p.level%2 == 1 {
		b.Props.Direction = harfbuzz.RightToLeft
	}
	b.Shape(f.shaper, nil)
	return b
}

// split cuts text wherever the level, the script or the font changes.
func (w *weight) split(text []rune, levels []uint8) (pieces []piece, missing []rune) {
	script := language.Latin
	for _, r := range text {
		if s := language.LookupScript(r); s.Strong() && s != language.Unknown {
			script = s
			break
		}
	}
	file := w.file
	var spare *File
	seen := map[rune]bool{}
	for i, r := range text {
		if s := language.LookupScript(r); s.Strong() && s != language.Unknown {
			script = s
		}
		switch {
		case invisible(r), unicode.Is(unicode.M, r) && file.has(r):
			// Joiners and accents stay in the font of their letter.
		case w.file.has(r), unicode.Is(unicode.Zs, r) && w.file.has(' '):
			// The shaper makes any space out of the plain one.
			file = w.file
		case spare != nil && r >= firstRightToLeft && spare.has(r):
			file = spare
		default:
			if file = w.fallback(r); file != nil {
				spare = file
				break
			}
			file = w.file
			if !seen[r] {
				seen[r] = true
				missing = append(missing, r)
			}
		}
		if n := len(pieces); n > 0 {
			if p := &pieces[n-1]; p.level == levels[i] && p.script == script && p.file == file && i-p.from < longestRun {
				p.to++
				continue
			}
		}
		pieces = append(pieces, piece{i, i + 1, levels[i], script, file})
	}
	return pieces, missing
}

// invisible reports whether r steers the shaper and needs no glyph.
func invisible(r rune) bool {
	return r >= 0xad && unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point) &&
		!unicode.Is(unicode.Prepended_Concatenation_Mark, r)
}

func (w *weight) fallback(r rune) *File {
	if f := defaultWeight(w.bold).file; f.has(r) {
		return f
	}
	return installed().find(r, w.bold)
}
