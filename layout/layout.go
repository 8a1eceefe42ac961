// Package layout places the marks of a chart in unitless boxes. It knows no
// pixel and no font.
//
// Inside a panel, sizes are added up in data units and the whole is then
// scaled to the unit square:
//
//   - A bar runs from 0 to its value along its orientation, and from 0 to 1 across.
//   - NextTo puts its children side by side in x, on one baseline in y.
//   - Above puts them one over another in y, the first on top, on one baseline in x.
//   - Stack piles them along their values, and negative ones the other way.
//   - Overlay puts them in the same place.
//
// Other shapes stand at their domain values, on the same scales. In a polar
// panel x is the angle, counterclockwise from the right with 1 a full turn,
// and y is the radius.
//
// The boxes are pure. Rounded axes, margins and the default space between bars
// are added when a picture is drawn.
package layout

import (
	"slices"

	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Box is the place of one mark.
type Box[D any] struct {
	Mark mark.Mark[D]
	// Polar says that x is an angle and y a radius.
	Polar bool
	// Missing says that the mark draws nothing.
	Missing bool
	// X0 <= X1 and Y0 <= Y1 are fractions of the panel, with y upward.
	X0, X1, Y0, Y1 float64
	// Panel is shared by the boxes in it.
	Panel *Panel

	// The path is kept as a chain, so that deep trees cost no more than flat ones.
	parent *step
	index  int
}

type step struct {
	parent *step
	index  int
}

// Path returns the mark's path in the tree.
func (b Box[D]) Path() vis.Path {
	path := vis.Path{}
	for s := (&step{b.parent, b.index}); s.parent != nil; s = s.parent {
		path = append(path, s.index)
	}
	slices.Reverse(path)
	return path
}

// Panel is a region with its own scales and coordinates.
type Panel struct {
	// Index counts panels in tree order, from 0 for the whole chart.
	Index int
	// Parent is nil for the whole chart.
	Parent *Panel
	// X0 <= X1 and Y0 <= Y1 are fractions of the parent, in its coordinates.
	X0, X1, Y0, Y1 float64
	Polar          bool
	// Start is where a polar panel's x begins, in turns clockwise from the right.
	Start float64
}

// Boxes returns one box for each mark of v, in tree order. All its choices must
// be decided.
func Boxes[D any](v vis.Vis[mark.Mark[D]]) ([]Box[D], error) {
	s, err := solve(v)
	if err != nil {
		return nil, err
	}
	panels := make([]Panel, len(s.Panels))
	for i, p := range s.Panels {
		panels[i] = Panel{Index: i, X0: p.Lo[0], X1: p.Hi[0], Y0: p.Lo[1], Y1: p.Hi[1], Polar: p.Polar}
		if p.Polar {
			panels[i].Start = float64(p.Start) / 4
		}
		if p.Parent != nil {
			panels[i].Parent = &panels[p.Parent.Index]
		}
	}

	boxes := make([]Box[D], 0, len(s.Items))
	var visit func(v vis.Vis[mark.Mark[D]], parent *step, index int)
	visit = func(v vis.Vis[mark.Mark[D]], parent *step, index int) {
		if m, ok := v.Value(); ok {
			it := &s.Items[len(boxes)]
			p := it.Node.Panel
			b := Box[D]{Mark: m, Polar: p.Polar, Missing: it.Missing, Panel: &panels[p.Index], parent: parent, index: index}
			b.X0, b.X1 = ordered(it, visual.X)
			b.Y0, b.Y1 = ordered(it, visual.Y)
			b.Y0, b.Y1 = p.Radius(b.Y0), p.Radius(b.Y1)
			boxes = append(boxes, b)
			return
		}
		here, next := &step{parent, index}, 0
		for _, c := range v.Children() {
			if c.Kind() != vis.KindGap {
				visit(c, here, next)
				next++
			}
		}
	}
	visit(v, nil, 0)
	return boxes, nil
}

func ordered(it *scene.Item, d int) (lo, hi float64) {
	base, end := min(max(it.Base[d], 0), 1), min(max(it.End[d], 0), 1)
	return min(base, end), max(base, end)
}

// Check returns the error that Boxes would.
func Check[D any](v vis.Vis[mark.Mark[D]]) error {
	_, err := solve(v)
	return err
}

func solve[D any](v vis.Vis[mark.Mark[D]]) (*scene.Scene, error) {
	s, err := scene.Build(v)
	if err != nil {
		return nil, err
	}
	return s, s.Solve(scene.Polish{})
}

// WithData returns the box of the same mark with another datum.
func WithData[D, E any](b Box[D], data E) Box[E] {
	return Box[E]{mark.Mark[E]{Data: data, Look: b.Mark.Look}, b.Polar, b.Missing, b.X0, b.X1, b.Y0, b.Y1, b.Panel, b.parent, b.index}
}
