package scene

import (
	"math"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/vis"
)

// Node is a subtree other than a bare mark.
type Node struct {
	// From and To are its range in Scene.Items.
	From, To int
	Panel    *Panel
	Axis     [2]*Axis
	Settings []vis.Setting
	Context

	kind     vis.Kind
	subs     []*Node // its children that are not bare marks
	inner    *Panel  // the panel that it holds
	gap      float64
	space    float64
	spaced   bool
	series   bool
	flush    [2]bool // it gets no default gaps, so as to stay in line with other layers
	nest     setting.Nest
	label    string
	children int // other than gaps
	summary

	extent   [2]interval
	measured [2]bool
	own      [2]*Axis // the axes that it is the root of, within its panel
}

// Context is what a node inherits from those around it.
type Context struct {
	// Line is the node that joins its points, in the way of Connect.
	Line    *Node
	Connect setting.Connect
	Stroke  *setting.Stroke
	Values  *setting.Values
	// Whole is the stack or group that its marks are shares of, if any.
	Whole *Node
	// Layer is the series that it belongs to, or -1.
	Layer int
	// Stacked says that its marks touch others along their values.
	Stacked bool

	turn  setting.Turn
	inRow [2]bool // it is one of several children along x, along y
}

// summary is what a node knows of the marks under it, in its own panel.
type summary struct {
	// Total is the sum of their magnitudes, counting layers and parents once.
	Total float64

	dim           int
	any           bool
	shapes, holds bool    // marks placed by values; panels
	bars          [2]bool // bars whose values run in x, in y
	thin          [2]bool // such a bar with none beside it
	parts         [2]bool // such bars end to end
	rows          [2]int  // levels of rows along x, along y
	slots         [2]int
}

// Get returns the node's own setting of type S.
func Get[S vis.Setting](n *Node) (s S, ok bool) {
	for _, held := range n.Settings {
		if s, ok = held.(S); ok {
			break
		}
	}
	return s, ok
}

// all yields each child: a node, or nil and the index of a bare mark.
func (n *Node) all(yield func(*Node, int) bool) {
	if n.inner != nil {
		return
	}
	i := n.From
	for _, sub := range n.subs {
		for ; i < sub.From; i++ {
			if !yield(nil, i) {
				return
			}
		}
		if !yield(sub, -1) {
			return
		}
		i = sub.To
	}
	for ; i < n.To; i++ {
		if !yield(nil, i) {
			return
		}
	}
}

// rowDim returns the dimension of a NextTo or Above, or -1.
func (n *Node) rowDim() int {
	switch n.kind {
	case vis.KindNextTo:
		return visual.X
	case vis.KindAbove:
		return visual.Y
	}
	return -1
}

// banded reports whether the children of a row are charts, each of which needs
// a baseline and ticks of its own in the row's dimension.
func (n *Node) banded(d int) bool {
	return n.rowDim() == d && !n.bars[1-d] && !n.parts[d] && (n.bars[d] || n.shapes)
}

// summarize fills in n's summary from its children.
func (s *Scene) summarize(n *Node) {
	row, labels := n.rowDim(), commonLabel{same: true, all: true}
	var greatest float64
	var before *Item
	for sub, i := range n.all {
		if sub == nil {
			// A mark that is like the one before adds only its amount, label and slot.
			it := &s.Items[i]
			like := before != nil && it.Shape == before.Shape && it.Horizontal == before.Horizontal
			before = it
			if like {
				amount := amountOf(it)
				n.Total += amount
				if amount > greatest {
					greatest = amount
				}
				labels.add(it.Label)
				if row >= 0 {
					n.slots[row]++
				}
				continue
			}
		}
		var c summary
		if sub != nil {
			if sub.kind == vis.KindGap {
				continue
			}
			c = sub.summary
			labels.add(sub.label)
		} else {
			c = summaryOf(&s.Items[i])
			labels.add(s.Items[i].Label)
		}
		if c.any && (!n.any || (c.bars[0] || c.bars[1]) && !n.bars[0] && !n.bars[1]) {
			n.dim, n.any = c.dim, true
		}
		n.Total, greatest = n.Total+c.Total, max(greatest, c.Total)
		n.shapes, n.holds = n.shapes || c.shapes, n.holds || c.holds
		for d := range 2 {
			n.bars[d], n.thin[d], n.parts[d] = n.bars[d] || c.bars[d], n.thin[d] || c.thin[d], n.parts[d] || c.parts[d]
			n.rows[d] = max(n.rows[d], c.rows[d])
			if d == row {
				n.slots[d] += c.slots[d]
			} else {
				n.slots[d] = max(n.slots[d], c.slots[d])
			}
		}
	}
	if row >= 0 {
		n.rows[row]++
		n.parts[row] = n.parts[row] || n.thin[row]
		n.thin[1-row] = n.thin[1-row] && n.children == 1
	}
	if row >= 0 && n.parts[1-row] || n.kind == vis.KindOverlay && n.series {
		n.Total = greatest
	}
	if n.label == "" && labels.same && (row < 0 || n.series || labels.all && n.children > 1) {
		n.label = labels.label
	}
}

func summaryOf(it *Item) summary {
	c := summary{dim: it.Dim(), any: !it.Spans(1 - it.Dim()), Total: amountOf(it), slots: [2]int{1, 1}}
	if it.Shape != visual.Bar {
		c.shapes = true
	} else {
		c.bars[c.dim], c.thin[c.dim] = true, true
	}
	return c
}

func amountOf(it *Item) float64 {
	if it.Value.Missing() {
		return 0
	}
	return math.Abs(it.Value.Float())
}

// commonLabel finds the label that all labelled children share.
type commonLabel struct {
	label     string
	same, all bool
}

func (c *commonLabel) add(label string) {
	switch {
	case label == "":
		c.all = false
	case c.label == "":
		c.label = label
	case c.same && label != c.label:
		c.same = false
	}
}
