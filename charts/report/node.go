package report

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
)

// Node is a group in a report, and the Data of its mark. The zero Node is that
// of a mark which stands for no group: it has no name and its value is NaN.
type Node struct{ n *node }

// Name returns the node's label: its key, "(blank)" for an empty key, "Total"
// or "All" for the root, or such as "Other (12)".
func (n Node) Name() string { return n.get().name }

// Value returns the measure of the node's rows, or NaN if they have no number.
func (n Node) Value() float64 { return n.get().value }

// Path returns the names from the first level down to the node. An "Other" on
// the way is left out.
func (n Node) Path() []string {
	return lo.Map(n.get().trail()[1:], func(step *node, _ int) string { return step.name })
}

// Children returns what the node's level shows, an "Other" last.
func (n Node) Children() []Node {
	return lo.Map(n.get().children, func(c *node, _ int) Node { return Node{c} })
}

func (n Node) get() *node { return cmp.Or(n.n, noNode) }

var noNode = &node{value: math.NaN()}

const blankName = "(blank)"

type node struct {
	name  string
	value float64
	rows  int
	stats table.Stats

	children []*node
	// parent is the level that shows the node. owner is the nearest node above
	// that is no Other.
	parent, owner *node
	// skipped is 0 except for an Other, where it counts the siblings ranked before it.
	skipped int
	// depth counts the keys of the node. An Other has those of its owner.
	id, depth int
	level     *level
}

func (n *node) isOther() bool { return n.skipped > 0 }

// trail returns the owners of n from the root down, and n.
func (n *node) trail() []*node {
	var trail []*node
	for ; n != nil; n = n.owner {
		trail = append(trail, n)
	}
	slices.Reverse(trail)
	return trail
}

// place names n in a message.
func (n *node) place() string {
	if n.owner == nil {
		return "the first level"
	}
	return "level " + strconv.Quote(strings.Join(Node{n}.Path(), " / "))
}

// absorb adds the rows of o to those of n.
func (n *node) absorb(o *node) {
	n.rows, n.stats = n.rows+o.rows, n.stats.Merge(o.stats)
}

// arrange orders the children throughout a tree, folds wide levels, and returns
// the nodes by id, which puts each level before those under it.
func arrange(root *node, m measure, o Options) []*node {
	var nodes []*node
	var visit func(n *node)
	visit = func(n *node) {
		n.id, nodes = len(nodes), append(nodes, n)
		owner := n.owner
		if !n.isOther() {
			owner = n
			fold(n, m, o)
		}
		for _, c := range n.children {
			c.parent, c.owner, c.depth = n, owner, owner.depth+lo.Ternary(c.isOther(), 0, 1)
			visit(c)
		}
	}
	visit(root)
	return nodes
}

// fold leaves n its Top children and an Other of the rest, which is folded in
// turn. An Other is measured from its rows, like any group.
func fold(n *node, m measure, o Options) {
	all := n.children
	if len(all) == 0 {
		return
	}
	// cmp.Compare puts NaN below all numbers, so missing values come last.
	ranked := lo.Range(len(all))
	slices.SortStableFunc(ranked, func(i, j int) int { return cmp.Compare(math.Abs(all[j].value), math.Abs(all[i].value)) })

	var rest *node
	end := len(all)
	for start := max(len(all)-2, 0) / o.Top * o.Top; start >= 0; start, end = start-o.Top, start {
		shown := ranked[start:end]
		slices.Sort(shown)
		children := lo.Map(shown, func(i, _ int) *node { return all[i] })
		if !o.KeepOrder {
			slices.SortStableFunc(children, func(a, b *node) int { return cmp.Compare(b.value, a.value) })
		}
		if rest != nil {
			children = append(children, rest)
		}
		if start == 0 {
			n.children = children
			return
		}
		rest = &node{name: "Other (" + scale.Label(float64(len(all)-start)) + ")", children: children, skipped: start}
		for _, c := range children {
			rest.absorb(c)
		}
		rest.value = m.of(rest)
	}
}
