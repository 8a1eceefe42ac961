package typeset

import (
	"bytes"
	"errors"
	"fmt"
	"sync"

	"github.com/go-text/typesetting/font"
	ot "github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/harfbuzz"
)

// File is one font of one file. Runs that use the same font share the pointer,
// so it can key a map. Its fields must not be changed.
type File struct {
	// Data is the whole file, and Index the font's place if it is a collection.
	Data  []byte
	Index int
	// Family is the name that the font gives itself.
	Family string

	// em is the size of one font unit, in ems.
	em float64
	// mu guards the caches inside face and shaper. face.Font is read-only.
	mu     sync.Mutex
	face   *font.Face
	shaper *harfbuzz.Font
	buffer *harfbuzz.Buffer
}

func parseFile(data []byte, index int) (f *File, err error) {
	// The parser indexes by offsets that it reads from the file.
	defer func() {
		if r := recover(); r != nil {
			f, err = nil, fmt.Errorf("damaged tables: %v", r)
		}
	}()
	loaders, err := ot.NewLoaders(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	if index >= len(loaders) || !hasOutlines(loaders[index]) {
		return nil, errors.New("no glyph outlines")
	}
	parsed, err := font.NewFont(loaders[index])
	if err != nil {
		return nil, err
	}
	about, _ := font.Describe(loaders[index], nil)
	face := font.NewFace(parsed)
	return &File{
		Data: data, Index: index, Family: Clean(about.Family),
		em:   1 / float64(parsed.Upem()),
		face: face, shaper: harfbuzz.NewFont(face), buffer: harfbuzz.NewBuffer(),
	}, nil
}

func hasOutlines(ld *ot.Loader) bool {
	return ld.HasTable(ot.MustNewTag("glyf")) || ld.HasTable(ot.MustNewTag("CFF ")) || ld.HasTable(ot.MustNewTag("CFF2"))
}

func (f *File) has(r rune) bool {
	id, ok := f.face.Font.NominalGlyph(r)
	return ok && id != 0
}

// ink returns how far a glyph reaches above and below the baseline, in ems.
// The caller holds f.mu, or has not shared f yet.
func (f *File) ink(id font.GID) (top, bottom float64) {
	e, _ := f.face.GlyphExtents(id)
	return float64(e.YBearing) * f.em, -float64(e.YBearing+e.Height) * f.em
}

// Pen receives an outline. Each contour is closed by a straight line.
type Pen interface {
	MoveTo(x, y float64)
	LineTo(x, y float64)
	CubicTo(x1, y1, x2, y2, x, y float64)
}

// Outline draws a glyph at size 1, with its origin at (0, 0) and y running
// down. It is to be filled by the non-zero winding rule.
func (f *File) Outline(id uint32, pen Pen) {
	var x, y float64
	for _, s := range f.segments(font.GID(id)) {
		at := func(i int) (float64, float64) { return float64(s.Args[i].X) * f.em, -float64(s.Args[i].Y) * f.em }
		ax, ay := at(0)
		bx, by := at(1)
		switch s.Op {
		case ot.SegmentOpMoveTo:
			x, y = ax, ay
			pen.MoveTo(x, y)
		case ot.SegmentOpLineTo:
			x, y = ax, ay
			pen.LineTo(x, y)
		case ot.SegmentOpQuadTo:
			pen.CubicTo((x+2*ax)/3, (y+2*ay)/3, (bx+2*ax)/3, (by+2*ay)/3, bx, by)
			x, y = bx, by
		case ot.SegmentOpCubeTo:
			x, y = at(2)
			pen.CubicTo(ax, ay, bx, by, x, y)
		}
	}
}

func (f *File) segments(id font.GID) []font.Segment {
	f.mu.Lock()
	defer f.mu.Unlock()
	outline, _ := f.face.GlyphDataOutline(id)
	return outline.Segments
}
