package report

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/table"
)

// Query says what a report of a table shows.
type Query struct {
	// By names one column for each step down, at least one.
	By []string
	// Measure gives each node its value, from the node's own rows. Without a Func
	// it is the sum of its Column, and without either the count of rows.
	Measure table.Measure
	// Where keeps the rows that pass all of its filters.
	Where []table.Filter
}

// FromTable makes the report of a file, a table or a database. It asks the
// source once, for the groups of all the columns in By, so a database does the
// grouping and only the groups travel.
func FromTable(ctx context.Context, source table.Source, q Query, o Options) (*Report, error) {
	m := measure{Measure: q.Measure, given: o.ValueTitle}
	ask := table.Query{By: q.By, Where: q.Where}
	if m.Column != "" {
		m.Func, ask.Values = cmp.Or(m.Func, table.Sum), []string{m.Column}
	}
	m.Func = cmp.Or(m.Func, table.Count)
	_, known := funcWords[m.Func]
	switch {
	case source == nil:
		return nil, errors.New("report: the source is nil; pass a table, table.File or table.SQL")
	case len(q.By) == 0 || len(q.By) > maxDepth:
		return nil, fmt.Errorf("report: Query.By has %d columns; name 1 to %d, one for each step down", len(q.By), maxDepth)
	case !known:
		return nil, fmt.Errorf("report: there is no function %q; use sum, count, mean, min or max", m.Func)
	case m.Column == "" && m.Func != table.Count:
		return nil, fmt.Errorf("report: the %s needs a column; set Query.Measure.Column", m.Func)
	}
	// Bad options are reported before a large source is read.
	if _, err := o.settle(""); err != nil {
		return nil, err
	}
	result, err := source.Group(ctx, ask)
	switch {
	case err != nil:
		return nil, err
	case result == nil || len(result.Groups) == 0:
		return nil, errors.New("report: there are no rows to show; check the source and the filters")
	case len(result.By) != len(ask.By) || len(result.Values) != len(ask.Values):
		return nil, fmt.Errorf("report: the source answered with the keys %q and the values %q; it must answer with those of the query", result.By, result.Values)
	}
	if m.by = result.By; m.Column != "" {
		m.Column = result.Values[0]
	}
	root, err := groupTree(result, m)
	if err != nil {
		return nil, err
	}
	o, _ = o.settle(m.label() + " by " + inWords(m.by))
	return build(root, m, o, result.Warnings[:len(result.Warnings):len(result.Warnings)])
}

// groupTree returns the root over the groups of each number of keys.
func groupTree(result *table.Result, m measure) (*node, error) {
	var root *node
	var above map[string]*node
	count := 0
	for depth := range len(result.By) + 1 {
		groups := result.RollUp(depth).Groups
		if count += len(groups); count > maxNodes {
			return nil, fmt.Errorf("report: it would have more than %d nodes, which is the limit; group by fewer columns, or filter the rows", maxNodes)
		}
		here := make(map[string]*node, len(groups))
		for _, g := range groups {
			if len(g.Keys) != depth {
				return nil, fmt.Errorf("report: the source answered with the keys %q for the columns %q; a group needs one for each", g.Keys, result.By)
			}
			n := &node{name: m.whole(), rows: g.Rows}
			if len(g.Values) > 0 {
				n.stats = g.Values[0]
			}
			n.value, here[fmt.Sprintf("%q", g.Keys)] = m.of(n), n
			if depth == 0 {
				root = n
				continue
			}
			parent := above[fmt.Sprintf("%q", g.Keys[:depth-1])]
			n.name, parent.children = cmp.Or(g.Keys[depth-1], blankName), append(parent.children, n)
		}
		above = here
	}
	return root, nil
}

// FromHierarchy makes the report of a tree of your own, which may be 100 deep.
// The value of a node with children is their sum. All of h must be set.
func FromHierarchy[D any](roots []D, h charts.Hierarchy[D], o Options) (*Report, error) {
	o, err := o.settle("Report")
	switch {
	case err != nil:
		return nil, err
	case h.Children == nil || h.Value == nil || h.Label == nil:
		return nil, errors.New("report: a function of the hierarchy is nil; set Children, Value and Label")
	case len(roots) == 0:
		return nil, errors.New("report: the hierarchy is empty; pass at least one root")
	}
	m := measure{Measure: table.Measure{Func: table.Sum}, given: o.ValueTitle}
	count := 0
	var grow func(parent *node, items []D, depth int) error
	grow = func(parent *node, items []D, depth int) error {
		if count += len(items); depth > maxDepth || count > maxNodes {
			return fmt.Errorf("report: the hierarchy is more than %d deep or has more than %d nodes, which are the limits; look for a cycle in Children", maxDepth, maxNodes)
		}
		for _, item := range items {
			n := &node{name: cmp.Or(h.Label(item), blankName)}
			if children := h.Children(item); len(children) > 0 {
				if err := grow(n, children, depth+1); err != nil {
					return err
				}
			} else {
				n.rows, n.stats = 1, statsOf(h.Value(item))
				n.value = m.of(n)
			}
			parent.children = append(parent.children, n)
			parent.absorb(n)
		}
		parent.value = m.of(parent)
		return nil
	}
	root := &node{name: m.whole()}
	if err := grow(root, roots, 1); err != nil {
		return nil, err
	}
	return build(root, m, o, nil)
}

// statsOf takes NaN and infinities as missing.
func statsOf(v float64) table.Stats {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return table.Stats{}
	}
	return table.Stats{Sum: v, Count: 1, Min: v, Max: v}
}

// inWords joins names as "a, b and c".
func inWords(names []string) string {
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
