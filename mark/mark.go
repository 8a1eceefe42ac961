// Package mark is what a chart's leaves hold: a shape, how it looks, and the
// user's datum.
//
// A [Bar] has a width and a height, and its orientation says which of the two
// is its value. The compositions around it give it its place, and in a polar
// panel it is drawn as a sector. The other shapes, such as [Point], are placed
// by domain values. Marks are values: every With method returns a changed
// copy, and none touches Data.
package mark

import (
	"strconv"

	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
)

// Mark is one element of a chart. The zero Mark is a vertical bar of value 0.
type Mark[D any] struct {
	// Data is what the mark stands for.
	Data D
	// Look is all the rest. Copy it to give another datum the same mark.
	Look Look
}

// Look is a mark without its datum.
type Look visual.Opaque

func (l *Look) open() *visual.Params { return visual.Open((*visual.Opaque)(l)) }

func of[D any](data D, p visual.Params) Mark[D] { return Mark[D]{data, Look(visual.Seal(p))} }

// Bar returns a vertical bar of width 1 whose height is value.
func Bar[D any](data D, value float64) Mark[D] {
	return of(data, visual.Params{Value: scale.Num(value)})
}

// Orientation says which way a mark's value runs.
type Orientation uint8

// The orientations. In a polar panel, vertical is outward and horizontal is
// round the centre.
const (
	Vertical Orientation = iota
	Horizontal
)

// Orientation returns the direction of the mark's value.
func (m Mark[D]) Orientation() Orientation {
	if m.Look.open().Horizontal {
		return Horizontal
	}
	return Vertical
}

// Reorient swaps the mark's x and y, so its value runs the other way.
func (m Mark[D]) Reorient() Mark[D] {
	p := m.Look.open()
	p.Horizontal = !p.Horizontal
	return m
}

// Value returns the length of a bar, or the place of another shape, along the
// mark's orientation.
func (m Mark[D]) Value() float64 { return m.Look.open().Value.Float() }

// WithValue changes the value. NaN and infinities are missing values: the mark
// keeps its place and draws nothing.
func (m Mark[D]) WithValue(v float64) Mark[D] {
	p := m.Look.open()
	p.Value = p.Value.WithFloat(v)
	return m
}

// WithUnit gives the value a unit. Different units on one axis are an error.
func (m Mark[D]) WithUnit(unit string) Mark[D] {
	p := m.Look.open()
	p.Value = p.Value.In(unit)
	return m
}

// Width returns a bar's width in data units.
func (m Mark[D]) Width() float64 { return m.X().Float() }

// Height returns a bar's height in data units.
func (m Mark[D]) Height() float64 { return m.Y().Float() }

// WithWidth changes a bar's width.
func (m Mark[D]) WithWidth(w float64) Mark[D] { return m.WithX(m.X().WithFloat(w)) }

// WithHeight changes a bar's height.
func (m Mark[D]) WithHeight(h float64) Mark[D] { return m.WithY(m.Y().WithFloat(h)) }

// Label returns the text that names the mark.
func (m Mark[D]) Label() string { return m.Look.open().Label }

// WithLabel names the mark.
func (m Mark[D]) WithLabel(label string) Mark[D] {
	m.Look.open().Label = label
	return m
}

// Name returns the name of the mark's series.
func (m Mark[D]) Name() string { return m.Look.open().Series }

// WithName puts the mark in a series, which a legend lists.
func (m Mark[D]) WithName(series string) Mark[D] {
	m.Look.open().Series = series
	return m
}

// Selected reports whether the mark is selected.
func (m Mark[D]) Selected() bool { return m.Look.open().Selected }

// WithSelected sets the selection flag. Where any mark is selected, the others
// are drawn pale.
func (m Mark[D]) WithSelected(selected bool) Mark[D] {
	m.Look.open().Selected = selected
	return m
}

// WithTooltip replaces the tooltip, which is otherwise the label and the value.
func (m Mark[D]) WithTooltip(text string) Mark[D] {
	m.Look.open().Own().Tooltip = text
	return m
}

// String returns the mark in short, such as "Crew: 885" or "(1, 2)".
func (m Mark[D]) String() string {
	p := m.Look.open()
	name := p.Label
	if name != "" && p.Series != "" {
		name += ", "
	}
	if name += p.Series; name != "" {
		name += ": "
	}
	switch p.Shape {
	case visual.Bar:
		return name + strconv.FormatFloat(m.Value(), 'g', 10, 64)
	case visual.Rule, visual.Band:
		return name + p.Value.String()
	}
	return name + "(" + m.X().String() + ", " + m.Y().String() + ")"
}
