// Package typeset measures and shapes single lines of text.
//
// The default font is Liberation Sans, which has Arial's metrics, so that SVG
// viewers agree with the measurements. A rune that the chosen font lacks comes
// from the default font, and failing that from a system font. Lengths are in
// the units of [Face.Size], and y runs down. Everything here is safe for
// concurrent use.
package typeset

import (
	"bytes"
	"errors"
	"fmt"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
)

const defaultFamily = "Liberation Sans"

// Font is a family with a regular weight and perhaps a bold one. A nil or zero
// Font is the default.
type Font struct {
	regular, bold *weight
}

// weight is one file of a Font, with what has been shaped in it.
type weight struct {
	file *File
	// bold chooses the weight of the fonts that fill in missing glyphs.
	bold bool
	// ascent and descent are the usual ink, in ems.
	ascent, descent float64
	lines           lineCache
	// latin is nil in users' fonts, whose rules may look at more than a pair.
	latin *latinTable
}

var (
	defaultRegular = sync.OnceValue(func() *weight { return embedded(liberationsansregular.TTF, false) })
	defaultBold    = sync.OnceValue(func() *weight { return embedded(liberationsansbold.TTF, true) })
)

func embedded(data []byte, bold bool) *weight {
	file, err := parseFile(data, 0)
	if err != nil {
		panic("typeset: the embedded font is damaged: " + err.Error())
	}
	w := newWeight(file, bold)
	w.latin = newLatinTable(file)
	return w
}

func defaultWeight(bold bool) *weight {
	if bold {
		return defaultBold()
	}
	return defaultRegular()
}

func newWeight(file *File, bold bool) *weight {
	w := &weight{file: file, bold: bold}
	for _, r := range "Hbdfl(/gjpqy" {
		if id, ok := file.face.Font.NominalGlyph(r); ok {
			top, bottom := file.ink(id)
			w.ascent, w.descent = max(w.ascent, top), max(w.descent, bottom)
		}
	}
	// A font with no Latin letters gets the proportions of most that have them.
	if w.ascent == 0 {
		w.ascent = 0.75
	}
	if w.descent == 0 {
		w.descent = 0.2
	}
	return w
}

// Parse reads TrueType or OpenType files; of a collection it takes the first
// font. If bold is empty, the regular weight serves for both.
func Parse(regular, bold []byte) (*Font, error) {
	if len(regular) == 0 {
		return nil, errors.New("font: the regular weight is empty; pass the bytes of a .ttf or .otf file")
	}
	file, err := parseFile(bytes.Clone(regular), 0)
	if err != nil {
		return nil, fmt.Errorf("font: cannot read the regular weight (%w); pass the bytes of a .ttf or .otf file", err)
	}
	f := &Font{regular: newWeight(file, false)}
	if len(bold) > 0 {
		if file, err = parseFile(bytes.Clone(bold), 0); err != nil {
			return nil, fmt.Errorf("font: cannot read the bold weight (%w); pass the bytes of a .ttf or .otf file, or nil", err)
		}
		f.bold = newWeight(file, true)
	}
	return f, nil
}

// Family returns the name that the font gives itself.
func (f *Font) Family() string {
	if f == nil || f.regular == nil {
		return defaultFamily
	}
	return f.regular.file.Family
}

// HasBold reports whether the font has a bold weight of its own.
func (f *Font) HasBold() bool { return f == nil || f.regular == nil || f.bold != nil }

// Face is a font at a size and weight.
type Face struct {
	// Font is the default if nil.
	Font *Font
	// Size is the height of the em.
	Size float64
	Bold bool
}

func (f Face) weight() *weight {
	switch {
	case f.Font == nil || f.Font.regular == nil:
		return defaultWeight(f.Bold)
	case f.Bold && f.Font.bold != nil:
		return f.Font.bold
	}
	return f.Font.regular
}

// File returns the font file that f tries first.
func (f Face) File() *File { return f.weight().file }

// Metrics is the size of a line of text.
type Metrics struct {
	// Width is the distance that the pen moves.
	Width float64
	// Ascent and Descent are positive. They cover all ink above and below the
	// baseline, and at least that of letters such as "d" and "g".
	Ascent, Descent float64
}

// Width returns the distance that the pen moves over Clean(s).
func (f Face) Width(s string) float64 { return f.Measure(s).Width }

// Measure returns the size of Clean(s).
func (f Face) Measure(s string) Metrics {
	w := f.weight()
	m, ok := w.measureLatin(s)
	if !ok {
		m = w.line(s).Metrics
	}
	return Metrics{m.Width * f.Size, m.Ascent * f.Size, m.Descent * f.Size}
}

// Missing returns the runes of Clean(s) that no font has, each once. They are
// drawn as empty boxes.
func (f Face) Missing(s string) []rune {
	w := f.weight()
	if _, ok := w.measureLatin(s); ok {
		return nil
	}
	return append([]rune(nil), w.line(s).missing...)
}
