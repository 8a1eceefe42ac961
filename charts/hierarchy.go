package charts

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// Hierarchy says how to read a tree of your own.
type Hierarchy[D any] struct {
	// Children returns the nodes under a node, and none for a leaf.
	Children func(D) []D
	// Value returns the value of a leaf. That of another node is the sum of its
	// children's.
	Value func(D) float64
	// Label, if set, names a node.
	Label func(D) string
}

// Sunburst returns a pie of the roots, with each node's children in a ring
// around it.
func Sunburst[D any](roots []D, h Hierarchy[D]) Chart[D] { return Icicle(roots, h).Polar() }

// Icicle returns a strip of the roots, with each node's children above it. It
// is Sunburst made Cartesian.
func Icicle[D any](roots []D, h Hierarchy[D]) Chart[D] {
	if h.Children == nil || h.Value == nil {
		return Fail[D](errors.New("hierarchy: Children and Value must both be set"))
	}
	w := hierarchyWalk[D]{Hierarchy: h, data: newStore[D](0)}
	t, _ := w.level(roots, 0)
	if w.err != nil {
		return Fail[D](w.err)
	}
	return wrap[D](t)
}

type hierarchyWalk[D any] struct {
	Hierarchy[D]
	data  *store[D]
	nodes int
	err   error
}

// level returns the row of the nodes, each under its own children, and their sum.
func (w *hierarchyWalk[D]) level(nodes []D, depth int) (core.Tree, float64) {
	if w.nodes += len(nodes); 2*depth >= vis.MaxDepth || w.nodes > vis.MaxValues {
		w.err = fmt.Errorf("hierarchy: it has more than %d levels or %d nodes, which are the limits; look for a cycle in Children", vis.MaxDepth/2, vis.MaxValues)
	}
	row, sum := make([]core.Tree, 0, len(nodes)), 0.0
	for _, n := range nodes {
		if w.err != nil {
			break
		}
		var column []core.Tree
		var value float64
		if children := w.Children(n); len(children) > 0 {
			var above core.Tree
			above, value = w.level(children, depth+1)
			column = append(column, above)
		} else {
			value = w.Value(n)
		}
		m := mark.Bar(n, value).Reorient()
		if w.Label != nil {
			m = m.WithLabel(w.Label(n))
		}
		if value < 0 && !scale.Num(value).Missing() {
			name := strconv.Quote(m.Label())
			if m.Label() == "" {
				name = fmt.Sprintf("%d of %d on level %d", len(row)+1, len(nodes), depth+1)
			}
			w.err = fmt.Errorf("hierarchy: node %s is %v; the parts of a whole cannot be negative, use bars", name, value)
		} else if !scale.Num(value).Missing() {
			sum += value
		}
		t := core.Fill(w.data.cell(m))
		if column != nil {
			t = core.Compose(vis.KindAbove, append(column, t))
		}
		row = append(row, t)
	}
	return core.Compose(vis.KindNextTo, row), sum
}
