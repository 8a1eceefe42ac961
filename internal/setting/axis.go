package setting

import (
	"cmp"
	"time"

	"github.com/origami-charts/origami/scale"
)

// Sides says where an axis is drawn.
type Sides uint8

// The sides. Near is the left or the bottom.
const (
	DefaultSide Sides = iota
	Near
	Far
	Both
	Hidden
)

// Switch is an option that may be left to its default.
type Switch uint8

// The positions of a switch.
const (
	Default Switch = iota
	On
	Off
)

// Axis holds the options of one axis. A zero field is not set.
type Axis struct {
	Title       string
	Format      scale.Format
	Scale       *scale.Scale
	Transform   *scale.Transform
	Zone        *time.Location
	Sides       Sides
	Grid, Round Switch
	// Zero keeps 0 in the domain.
	Zero Switch
	// Percent shows shares, unless there is a Format.
	Percent bool
}

// Or returns a with its unset options taken from b.
func (a Axis) Or(b Axis) Axis {
	if a.Format == nil {
		a.Format = b.Format
	}
	return Axis{
		Title: cmp.Or(a.Title, b.Title), Format: a.Format,
		Scale: cmp.Or(a.Scale, b.Scale), Transform: cmp.Or(a.Transform, b.Transform), Zone: cmp.Or(a.Zone, b.Zone),
		Sides: cmp.Or(a.Sides, b.Sides), Grid: cmp.Or(a.Grid, b.Grid), Round: cmp.Or(a.Round, b.Round),
		Zero: cmp.Or(a.Zero, b.Zero), Percent: a.Percent || b.Percent,
	}
}

// Axes holds the options for x and y. Options from anywhere on one scale are
// merged, and the outermost, then the first, counts.
type Axes [2]Axis

// Span is the part of an outer scale that holds a scale of its own.
type Span struct {
	From, To scale.Value
	// Second fills the whole outer scale, with the axis on the far side.
	Second bool
}

// Nest gives a subtree its own scale in x or y. With spans in both it opens a
// panel.
type Nest [2]*Span

// Opens reports whether n opens a panel.
func (n Nest) Opens() bool { return n[0] != nil && n[1] != nil && !n[0].Second && !n[1].Second }

// Note is a reference line, where one dimension is set, or an annotation, where
// both are. It is no mark, so Map and Bind never see it.
type Note struct {
	At   [2]scale.Value
	Set  [2]bool
	Text string
	// Free takes At as fractions of the panel, which transforms leave alone.
	Free bool
}

// Notes are the notes on a subtree's scales.
type Notes []Note
