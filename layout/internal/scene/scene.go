// Package scene is the layout engine. It turns a tree into panels, axes and
// the places of marks, all as fractions of a panel.
//
// x and y are laid out separately, by the same code. Along one dimension,
// marks are first placed in data units on an Axis. A subtree that needs its
// own baseline or scale gets an Axis of its own, which is placed on the one
// around it. Last, each Axis turns its units into fractions.
package scene

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/vis"
)

// Scene is a laid-out chart.
type Scene struct {
	// Items are the marks, in tree order.
	Items []Item
	// Panels are in tree order, so the first is the whole chart.
	Panels []*Panel
	// Settings are those of the whole picture, the outermost first.
	Settings []vis.Setting

	polish Polish
	// tints holds the tint of each label of a slice, all below tintCount.
	tints     map[string]int32
	tintCount int32
	warnings  []string
	unlisted  int
	err       error
}

// Polish is what a picture adds to the pure layout. The zero Polish adds nothing.
type Polish struct {
	// On rounds value axes, and gives polar and nearly empty panels room.
	On bool
	// Inset is the share of its slot that a bar leaves empty, InnerInset the
	// same within a group, and GroupGap the gap between groups, in slots. They
	// apply where no Space is set.
	Inset, InnerInset, GroupGap float64
	// MaxInset is the most slots, in x and y, that still get insets.
	MaxInset [2]int
}

// Item is a mark with its place.
type Item struct {
	visual.Params
	// Base is where the mark starts and End where it ends or stands, in x and y.
	// Bars, rectangles and bands are cut at their axes; other shapes are not.
	Base, End [2]float64
	// Node is the subtree that directly holds the mark.
	Node *Node
	// Tint is the mark's place in the palette, should nothing else colour it, or
	// -1. Ring counts the parents under it in a sunburst or icicle.
	Tint int32
	Ring uint8
	// Missing marks draw nothing. Named ones have their label on an axis.
	Missing, Named bool
}

// Panel is a region with its own scales and coordinates.
type Panel struct {
	Index    int
	Parent   *Panel
	Children []*Panel
	// Lo and Hi are its corners, as fractions of the parent.
	Lo, Hi [2]float64
	// Holder is its node in the parent, and Root the top of its own tree.
	Holder, Root *Node
	// Nodes are all its nodes, in tree order.
	Nodes []*Node
	// Runs are the ranges of Scene.Items that are its own marks.
	Runs [][2]int
	// Axes are those in x and y, each list starting with the outermost.
	Axes  [2][]*Axis
	Notes []*Note

	Title, Subtitle, Source string

	Polar, EqualArea bool
	Hole             float64
	// Start is where the angle 0 lies, in quarters clockwise from the right.
	Start int
	// Dim is the dimension of its marks' values.
	Dim int
	// Parts says that bars lie end to end along their values, as in a pie.
	Parts bool
	// Nested says that a Nest placed it.
	Nested bool

	shared  setting.Shared
	holeSet bool
	// ownScales keeps it out of the scales that the panels around it share.
	ownScales bool
	unit      [2]float64 // the size of a panel inside it
}

// Note is an annotation, at fractions of its panel.
type Note struct {
	setting.Note
	Place  [2]float64
	placed [2]bool
}

// Placed reports whether the note lies on the panel's scales.
func (n *Note) Placed() bool { return n.Free || n.placed[0] && n.placed[1] }

// Radius returns the share of a polar panel's radius at which y lies.
func (p *Panel) Radius(y float64) float64 {
	if p.EqualArea {
		return math.Sqrt(p.Hole*p.Hole + (1-p.Hole*p.Hole)*max(y, 0))
	}
	return p.Hole + (1-p.Hole)*y
}

// AtRadius undoes Radius.
func (p *Panel) AtRadius(r float64) float64 {
	if p.EqualArea {
		return (r*r - p.Hole*p.Hole) / (1 - p.Hole*p.Hole)
	}
	return (r - p.Hole) / (1 - p.Hole)
}

// Marks yields the panel's own marks with their indexes.
func (s *Scene) Marks(p *Panel) iter.Seq2[int, *Item] {
	return func(yield func(int, *Item) bool) {
		for _, run := range p.Runs {
			for i := run[0]; i < run[1]; i++ {
				if !yield(i, &s.Items[i]) {
					return
				}
			}
		}
	}
}

// Setting returns the picture's setting of type S.
func Setting[S vis.Setting](s *Scene) (S, bool) {
	for _, held := range s.Settings {
		if found, ok := held.(S); ok {
			return found, true
		}
	}
	var zero S
	return zero, false
}

// Solve lays the scene out. It is called once.
func (s *Scene) Solve(polish Polish) error {
	s.polish = polish
	for _, p := range s.Panels {
		s.prepare(p)
		for d := range 2 {
			s.newAxis(p, p.Root, d, inherited{})
		}
	}
	for _, p := range s.Panels {
		for _, axes := range p.Axes {
			for _, ax := range axes {
				s.uniteSeconds(ax)
			}
		}
		share(p)
	}
	for _, p := range s.Panels {
		if s.err == nil {
			s.finish(p)
		}
	}
	return s.err
}

func (s *Scene) failf(format string, args ...any) {
	if s.err == nil {
		s.err = fmt.Errorf(format, args...)
	}
}

const maxWarnings = 20

// Warnf adds a warning.
func (s *Scene) Warnf(format string, args ...any) {
	if len(s.warnings) == maxWarnings {
		s.unlisted++
		return
	}
	s.warnings = append(s.warnings, fmt.Sprintf(format, args...))
}

// Warnings returns what is doubtful about the chart.
func (s *Scene) Warnings() []string {
	if s.unlisted > 0 {
		return append(slices.Clone(s.warnings), fmt.Sprintf("and %d more warnings", s.unlisted))
	}
	return s.warnings
}

// name returns what a message calls the ith mark.
func (s *Scene) name(i int) string {
	it := &s.Items[i]
	name := strconv.Quote(it.Label)
	if it.Label == "" {
		name = fmt.Sprintf("%d of %d", i+1, len(s.Items))
	}
	if it.Series != "" {
		name += " in " + strconv.Quote(it.Series)
	}
	return name
}

// drop makes the ith mark missing, and says why.
func (s *Scene) drop(i int, format string, args ...any) {
	if s.Items[i].Missing {
		return
	}
	s.Items[i].Missing = true
	if len(s.warnings) == maxWarnings {
		s.unlisted++
		return
	}
	s.Warnf("mark %s is not drawn: %s", s.name(i), fmt.Sprintf(format, args...))
}
