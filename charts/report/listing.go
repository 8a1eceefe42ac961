package report

import (
	"cmp"
	"image/color"
	"math"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/typeset"
	"github.com/origami-charts/origami/scale"
)

// listing is the words and numbers of a level, for the page and the PDF alike.
// Its fields are exported for the template.
type listing struct {
	// Above leads from the root down to the level's owner.
	Above         []entry
	Name, Subject string
	// Ahead names the columns that are still to be opened.
	Ahead []string
	// Columns head the names, the values, and the shares or counts of rows.
	Columns [3]string
	Rows    []entry
	Total   entry
	// Context sets the level against the whole report.
	Context string
}

type entry struct {
	ID                int
	Name, Value, Part string
	Color             color.NRGBA
	Opens             bool
}

func (r *Report) listing(l *level, colors map[*node]color.NRGBA) listing {
	n, m := l.node, r.measure
	s := listing{
		Above:   lo.Map(n.owner.trail(), func(step *node, _ int) entry { return r.entry(step) }),
		Name:    typeset.Clean(n.name),
		Ahead:   lo.Map(lo.Drop(m.by, n.depth), func(column string, _ int) string { return typeset.Clean(column) }),
		Subject: typeset.Clean(r.subject(n)),
		Columns: [3]string{typeset.Clean(cmp.Or(m.key(n), "Name")), typeset.Clean(m.label())},
		Total:   entry{Name: m.whole(), Value: r.entry(n).Value},
		Context: r.context(n),
	}
	switch {
	case !m.Func.AddsUp():
		s.Columns[2], s.Total.Part = "Rows", r.entry(n).Part
	case m.divides(n):
		s.Columns[2], s.Total.Part = "Share", share(1, 1)
	}
	for _, c := range l.rows {
		e := r.entry(c)
		e.Color = colors[c]
		s.Rows = append(s.Rows, e)
	}
	return s
}

// entry returns the row of n in the table of its parent.
func (r *Report) entry(n *node) entry {
	e := entry{ID: n.id, Name: typeset.Clean(n.name), Value: "n/a", Opens: n.level != nil}
	if !math.IsNaN(n.value) {
		e.Value = typeset.Clean(r.options.Format(n.value))
	}
	switch {
	case !r.measure.Func.AddsUp():
		// These are the rows that the value comes from, so not those without a number.
		e.Part = scale.Label(float64(n.stats.Count))
	case n.parent != nil && r.measure.divides(n.parent):
		e.Part = share(n.value, n.parent.value)
	}
	return e
}

// subject says what the level of n shows, such as "Revenue by City".
func (r *Report) subject(n *node) string {
	if key := r.measure.key(n); key != "" {
		return r.measure.label() + " by " + key
	}
	return r.measure.label()
}

// context returns the share of the total that n has, or for a mean the number
// of its rows. It is empty where neither makes sense.
func (r *Report) context(n *node) string {
	if !r.measure.Func.AddsUp() {
		return "from " + scale.Label(float64(n.stats.Count)) + lo.Ternary(n.stats.Count == 1, " row", " rows")
	}
	total := r.nodes[0]
	if part := n.value / total.value; n == total || !(part >= 0 && part <= 1) {
		return ""
	}
	return share(n.value, total.value) + " of the total"
}
