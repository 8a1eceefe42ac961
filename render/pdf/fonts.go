package pdf

import (
	"fmt"
	"hash/crc32"
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/tdewolff/canvas"
	canvastext "github.com/tdewolff/canvas/text"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/typeset"
	"github.com/origami-charts/origami/render/internal/truetype"
)

// fonts holds the subsets of one document.
//
// Text is shaped by typeset, as for every format, and canvas is only handed
// the result. Its own subsetting is not used: that changes the font it reads,
// drops the box of a missing glyph and the offsets of accents, and cannot tell
// what characters a ligature or an Arabic form stands for.
type fonts struct {
	subsets []*subset
	byFile  map[*typeset.File]*subset
	// lines holds a canvas text of each length, and face is the face of them all.
	lines map[int]*canvas.Text
	face  *canvas.FontFace
}

// subset has one glyph for each character in each shape that it takes.
type subset struct {
	file   *typeset.File
	index  map[letter]uint16
	glyphs []*truetype.Glyph
	runes  characters

	name    string
	program []byte
	font    *canvas.Font
}

// letter is a character as it is drawn.
type letter struct {
	char rune
	// look encodes the glyphs that are drawn for it and their offsets.
	look string
}

// placed is a letter in a run.
type placed struct {
	letter
	glyphs []typeset.Glyph
	// x and advance are in the units of the run.
	x, advance float64
}

// characters is the character of each glyph. As a table of a font, it is what
// canvas makes text selectable with.
type characters []rune

func (characters) Get(rune) (uint16, bool) { return 0, false }

func (c characters) ToUnicode(id uint16) (rune, bool) { return c[id], true }

// letters yields one letter for each character of a run, from left to right.
// Where characters share glyphs, as in a ligature, they share the width, and
// the leftmost draws it all.
func letters(run typeset.Run, size float64) iter.Seq[placed] {
	starts := make([]int, 0, len(run.Glyphs)+1)
	for _, g := range run.Glyphs {
		starts = append(starts, g.Cluster)
	}
	starts = append(starts, len(run.Text))
	slices.Sort(starts)
	return func(yield func(placed) bool) {
		x := 0.0
		for rest := run.Glyphs; len(rest) > 0; {
			from, n, width := rest[0].Cluster, 0, 0.0
			var look []byte
			for ; n < len(rest) && rest[n].Cluster == from; n++ {
				g := rest[n]
				dx, dy := units(g.X-x, size), units(g.Y, size)
				look = append(look, byte(g.ID>>8), byte(g.ID), byte(dx>>8), byte(dx), byte(dy>>8), byte(dy))
				width += g.Advance
			}
			next, _ := slices.BinarySearch(starts, from+1)
			chars := []rune(run.Text[from:starts[next]])
			if run.RightToLeft {
				slices.Reverse(chars)
			}
			p := placed{letter{look: string(look)}, rest[:n], x, width / float64(len(chars))}
			for _, p.char = range chars {
				if !yield(p) {
					return
				}
				p.look, p.glyphs = "", nil
			}
			x, rest = x+width, rest[n:]
		}
	}
}

func units(length, size float64) int { return int(math.Round(length / size * truetype.Em)) }

func subsetFonts(pages []*display.Page) (*fonts, error) {
	f := &fonts{byFile: map[*typeset.File]*subset{}, lines: map[int]*canvas.Text{}}
	for _, page := range pages {
		for i := range page.Items {
			if it := &page.Items[i]; visible(it) {
				for _, run := range it.Text.Face.Shape(it.Text.String) {
					f.add(run, it.Text.Face.Size)
				}
			}
		}
	}
	for i, s := range f.subsets {
		if err := s.build(i); err != nil {
			return nil, fmt.Errorf("cannot embed the font %q: %w", s.file.Family, err)
		}
	}
	return f, nil
}

func (f *fonts) add(run typeset.Run, size float64) {
	s := f.byFile[run.File]
	if s == nil {
		// Glyph 0 is reserved. It has an outline because a font needs one.
		box := &truetype.Glyph{Advance: truetype.Em}
		run.File.Outline(0, box)
		s = &subset{file: run.File, index: map[letter]uint16{}, glyphs: []*truetype.Glyph{box}, runes: characters{0}}
		f.byFile[run.File], f.subsets = s, append(f.subsets, s)
	}
	for p := range letters(run, size) {
		if _, ok := s.index[p.letter]; ok {
			continue
		}
		glyph := &truetype.Glyph{Advance: max(0, min(math.MaxInt16, units(p.advance, size)))}
		for _, g := range p.glyphs {
			glyph.OffsetX, glyph.OffsetY = (g.X-p.x)/size, g.Y/size
			s.file.Outline(g.ID, glyph)
		}
		s.index[p.letter] = uint16(len(s.glyphs))
		s.glyphs, s.runes = append(s.glyphs, glyph), append(s.runes, p.char)
	}
}

// build makes the font file of the document's n-th subset.
func (s *subset) build(n int) (err error) {
	if len(s.glyphs) > truetype.MaxGlyphs {
		return fmt.Errorf("the text takes %d glyphs and a font holds %d; split the document", len(s.glyphs), truetype.MaxGlyphs)
	}
	// A subset's name starts with six capitals that tell it from others, also
	// in a paper that includes several of these files.
	sum := crc32.ChecksumIEEE(truetype.Font("", s.glyphs))
	tag := make([]byte, 6)
	for i, v := 0, uint64(sum)+uint64(n); i < len(tag); i, v = i+1, v/26 {
		tag[i] = byte('A' + v%26)
	}
	family := strings.Map(func(r rune) rune {
		if r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' || r >= '0' && r <= '9' {
			return r
		}
		return -1
	}, s.file.Family)
	s.name = fmt.Sprintf("%s+%.50s-%d", tag, family, n+1)
	s.program = truetype.Font(s.name, s.glyphs)
	if s.font, err = canvas.LoadFont(s.program, 0, canvas.FontRegular); err != nil {
		return err
	}
	s.font.Cmap.Subtables = append(s.font.Cmap.Subtables[:0], s.runes)
	return nil
}

// line returns a run as a canvas text, and the face that gives it its size and
// colour. Both hold until the next call. It is nil if there is nothing to draw.
func (f *fonts) line(run typeset.Run, size float64) (*canvas.Text, *canvas.FontFace) {
	s := f.byFile[run.File]
	var glyphs []canvastext.Glyph
	for p := range letters(run, size) {
		glyphs = append(glyphs, canvastext.Glyph{ID: s.index[p.letter], XAdvance: int32(units(p.advance, size))})
	}
	if glyphs == nil {
		return nil, nil
	}
	if f.face == nil {
		f.face = s.font.Face(12, canvas.Black)
	}
	f.face.Font = s.font
	// canvas makes a text only from a string, so one of the right length is
	// made and its glyphs are overwritten.
	line := f.lines[len(glyphs)]
	if line == nil {
		line = canvas.NewTextLine(f.face, strings.Repeat("x", len(glyphs)), canvas.Left)
		f.lines[len(glyphs)] = line
	}
	line.WalkSpans(func(_, _ float64, span canvas.TextSpan) { copy(span.Glyphs, glyphs) })
	return line, f.face
}
