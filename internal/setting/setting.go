// Package setting declares what can be said about a subtree. Transforms write
// settings and layout reads them, so they stand below both.
//
// A setting is immutable, and that includes the slices inside it.
package setting

import (
	"image/color"
	"strconv"

	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// Settings of the whole picture. The outermost, then the first, counts.
type (
	// Size is in pixels.
	Size struct{ Width, Height int }
	// Density is the number of PNG pixels to a pixel of Size.
	Density float64
	// Theme holds a guide.Theme, which is declared above this package.
	Theme struct{ Value any }
	// NoLegend hides the legend.
	NoLegend struct{}
	// LegendTitle says what the series are.
	LegendTitle string
	// Keyed writes each mark's index into the SVG, for scripts.
	Keyed struct{}
)

// PanelWide is implemented by the settings that belong on a panel's root, and
// so move up when the panel's tree becomes part of a larger one in it.
type PanelWide interface{ panelWide() }

// Settings of a panel.
type (
	// Frame opens a panel. Side says that NextTo or Above gave it, and no user.
	Frame struct{ Side bool }
	// Coordinates opens a panel where it differs from those around it.
	Coordinates struct{ Polar bool }
	// Hole is the empty share of a polar panel's radius.
	Hole float64
	// EqualArea makes the radius of a polar panel a square root.
	EqualArea struct{}
	// Start turns a polar panel clockwise by so many quarters.
	Start int
	// Title stands over a panel. Elsewhere it labels its subtree as a group.
	Title string
	// Subtitle stands under the title.
	Subtitle string
	// Source stands under the panel.
	Source string
	// Shared gives the panels inside this one the same scales, along their
	// marks' values or across them. Where those hold panels in turn, the nth of
	// each go together.
	Shared struct{ Value, Cross bool }
)

func (Frame) panelWide()       {}
func (Coordinates) panelWide() {}
func (Hole) panelWide()        {}
func (EqualArea) panelWide()   {}
func (Start) panelWide()       {}
func (Title) panelWide()       {}
func (Subtitle) panelWide()    {}
func (Source) panelWide()      {}
func (Shared) panelWide()      {}

func (Frame) String() string   { return "panel" }
func (t Title) String() string { return "title " + strconv.Quote(string(t)) }

func (c Coordinates) String() string {
	if c.Polar {
		return "polar"
	}
	return "cartesian"
}

// Settings of a composition.
type (
	// Space is the whitespace between children, as a share of their mean size.
	Space float64
	// Group labels a subtree.
	Group string
	// Series marks a stack, group or overlay as made of so many series.
	Series int
	// Member says which of its parent's series a subtree is.
	Member int
	// Origin is the mark that was drilled into this subtree, in the given round.
	Origin struct {
		Data     any
		Look     visual.Opaque
		Settings []vis.Setting
		Round    int
	}
)

func (s Space) String() string { return "space " + strconv.FormatFloat(float64(s), 'g', -1, 64) }
func (g Group) String() string { return strconv.Quote(string(g)) }

// Turn mirrors a subtree, in x and in y. Nested turns cancel out.
type Turn struct {
	// Order reverses compositions and categories, and Measure reverses values.
	Order, Measure [2]bool
}

// Connect joins the points of a subtree, in tree order.
type Connect uint8

// The ways to join points.
const (
	Line Connect = iota + 1
	Area
	Polygon
	Trail
)

func (c Connect) String() string { return [...]string{"", "line", "area", "polygon", "trail"}[c] }

// Stroke styles the lines and rules of a subtree. Lengths are pixels.
type Stroke struct {
	Width float64
	Dash  []float64
}

// Values writes the values of a subtree's marks beside them.
type Values struct {
	Share  bool
	Format scale.Format
}

// Warnings are what a constructor found doubtful about its input.
type Warnings []string

// Padding shrinks a subtree by pixels on each side.
type Padding struct{ Top, Right, Bottom, Left float64 }

// Outlines are dashed frames around a subtree, one for each colour.
type Outlines []color.NRGBA

// Tags are values of the caller's, which a drawing reports with the place of
// the subtree.
type Tags []any

// ColorKey explains a continuous colour scale.
type ColorKey struct {
	Title   string
	Scale   scale.Scale
	Palette scale.Palette
}

// SizeKey explains a size scale in which area is proportional to the number,
// and Max has the given radius.
type SizeKey struct {
	Title       string
	Max, Radius float64
}
