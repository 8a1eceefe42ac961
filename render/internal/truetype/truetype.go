// Package truetype writes a few glyph outlines as a TrueType font.
//
// Making a subset from outlines works alike for TrueType, CFF and variable
// fonts and for collections, keeps the box of a missing glyph, and carries no
// date. The font has no hints and maps no characters: it is for embedding.
package truetype

import (
	"encoding/binary"
	"math/bits"
)

// Em is the number of font units in an em.
const Em = 2048

// MaxGlyphs is the most glyphs that a font can have.
const MaxGlyphs = 0xffff

// The vertical metrics only size the highlight of selected text.
const ascent, descent, capHeight = 1854, 434, 1409

// table is big-endian data.
type table []byte

// words appends 16-bit numbers, signed or not.
func (t table) words(values ...int) table {
	for _, v := range values {
		t = append(t, byte(v>>8), byte(v))
	}
	return t
}

func (t table) long(v uint32) table { return binary.BigEndian.AppendUint32(t, v) }

func (t table) zeros(n int) table { return append(t, make([]byte, n)...) }

func (t table) padded() table { return t.zeros(-len(t) & 3) }

func (t table) checksum() (sum uint32) {
	for i := 0; i < len(t); i += 4 {
		sum += binary.BigEndian.Uint32(t[i:])
	}
	return sum
}

// Font returns a font file of the glyphs, with an ASCII PostScript name.
func Font(name string, glyphs []*Glyph) []byte {
	var glyf, loca, hmtx table
	var all bounds
	var points, contours, widest int
	for _, g := range glyphs {
		b := g.bounds()
		all = bounds{min(all.x0, b.x0), min(all.y0, b.y0), max(all.x1, b.x1), max(all.y1, b.y1)}
		points, contours, widest = max(points, len(g.points)), max(contours, len(g.starts)), max(widest, g.Advance)
		loca = loca.long(uint32(len(glyf)))
		hmtx = hmtx.words(g.Advance, b.x0)
		glyf = g.appendTo(glyf).padded()
	}
	loca = loca.long(uint32(len(glyf)))

	names := table{}.words(0, 1, 18, 3, 1, 0x409, 6, 2*len(name), 0)
	for _, c := range []byte(name) {
		names = names.words(int(c))
	}
	// The fields are in the order of the OpenType specification.
	return file([]entry{
		{"OS/2", table{}.words(2, Em/2, 400, 5).zeros(54).words(0x40, 0, 0, ascent, -descent, 0, ascent, descent).
			zeros(8).words(Em/2, capHeight, 0, ' ', 0)},
		{"cmap", table{}.words(0, 1, 3, 1).long(12).words(4, 24, 0, 2, 2, 0, 0, 0xffff, 0, 0xffff, 1, 0)},
		{"glyf", glyf},
		{"head", table{}.words(1, 0, 1, 0).long(0).long(0x5f0f3cf5).words(3, Em).zeros(16).
			words(all.x0, all.y0, all.x1, all.y1, 0, 8, 2, 1, 0)},
		{"hhea", table{}.words(1, 0, ascent, -descent, 0, widest, all.x0, 0, all.x1, 1).zeros(14).words(len(glyphs))},
		{"hmtx", hmtx},
		{"loca", loca},
		{"maxp", table{}.words(1, 0, len(glyphs), points, contours, 0, 0, 1).zeros(16)},
		{"name", names},
		{"post", table{}.words(3, 0).zeros(28)},
	})
}

type entry struct {
	tag  string
	data table
}

// file joins tables that are sorted by tag.
func file(tables []entry) []byte {
	n := len(tables)
	log := bits.Len(uint(n)) - 1
	directory := table{}.words(1, 0, n, 16<<log, log, 16*n-16<<log)
	var body table
	adjustment := 0
	for _, t := range tables {
		offset, data := 12+16*n+len(body), t.data.padded()
		if t.tag == "head" {
			adjustment = offset + 8
		}
		directory = append(directory, t.tag...).long(data.checksum()).long(uint32(offset)).long(uint32(len(t.data)))
		body = append(body, data...)
	}
	whole := append(directory, body...)
	binary.BigEndian.PutUint32(whole[adjustment:], 0xb1b0afba-whole.checksum())
	return whole
}
