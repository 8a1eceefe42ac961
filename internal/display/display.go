// Package display is the flat list of shapes that every renderer draws.
//
// Lengths are CSS pixels, x runs right and y runs down. Angles are radians,
// counterclockwise as seen on the page, with 0 pointing right. Every number
// in a page is finite, and a page is not changed once it is handed on.
package display

import (
	"image/color"

	"github.com/origami-charts/origami/internal/typeset"
)

// Page is one picture.
type Page struct {
	Width, Height float64
	Background    color.NRGBA
	// Title and Description are for screen readers and document properties.
	Title, Description string
	// Items are drawn in order, later over earlier.
	Items []Item
	// AsGlyph, if set, draws the picture anew as part of another: for a room of
	// so many pixels, with no ground, and in ink where it has no colour.
	AsGlyph func(width, height float64, ink color.NRGBA) (*Page, error)
	// Release, if set, frees what the picture was drawn from, for a caller that has
	// the only use of that and wants no more than the page.
	Release func()
}

// Item is a run of shapes of one kind with one paint. Exactly one of Path,
// Rects, Dots, Sectors and Text is set.
type Item struct {
	Paint
	// Transform, if not nil, moves the item, with its stroke and text size.
	Transform *Matrix

	Path    *Path
	Rects   []Rect
	Dots    []Dot
	Sectors []Sector
	Text    *Text

	// Fills, if not nil, holds a fill for each rectangle, dot or sector, in
	// place of Paint.Fill. The shapes of a run are painted one by one, so
	// translucent ones darken where they overlap.
	Fills []color.NRGBA
	// Tips, if not nil, holds a tooltip for each shape of the item.
	Tips []string
	// Keys, if not nil, holds for each shape the index of the mark that it
	// draws, for scripts that work on the SVG.
	Keys []int
	// Link, if not empty, is the address that a click on the item opens.
	Link string
}

// Paint says how a shape is filled and outlined. A colour whose alpha is 0
// draws nothing. Text takes the fill.
type Paint struct {
	Fill, Stroke color.NRGBA
	// Width is the stroke's. Joins are round.
	Width float64
	// Dash holds lengths of stroke and of gap, in turn; nil is a solid stroke.
	Dash []float64
	// RoundCaps rounds the ends of strokes, which are otherwise cut square.
	RoundCaps bool
}

// Point is a place on the page.
type Point struct{ X, Y float64 }

// Rect is an upright rectangle, with X0 <= X1 and Y0 <= Y1.
type Rect struct{ X0, Y0, X1, Y1 float64 }

// Dot is a disc.
type Dot struct{ X, Y, R float64 }

// Sector is the part of the ring R0 <= R1 around (X, Y) between the angles
// A0 <= A1. A sweep of a full turn is a whole ring or disc with no seam.
type Sector struct{ X, Y, R0, R1, A0, A1 float64 }

// Anchor says which point of a text's baseline stands at its position, as
// seen on the page and whatever the direction of the script.
type Anchor uint8

// The anchors.
const (
	Left Anchor = iota
	Middle
	Right
)

// Text is one line of text.
type Text struct {
	String string
	Face   typeset.Face
	// X and Y are the anchor's place, on the baseline.
	X, Y   float64
	Anchor Anchor
	// Angle turns the text about its anchor.
	Angle float64
}
