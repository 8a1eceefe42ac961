// Package report makes drill-down reports: one file in which the reader clicks
// from a total down to its detail.
//
//	r, err := report.FromTable(ctx, table.File("sales.csv", table.Options{}), report.Query{
//		By:      []string{"Region", "City", "Product"},
//		Measure: table.Measure{Func: table.Sum, Column: "Revenue"},
//	}, report.Options{Title: "Sales"})
//	...
//	err = r.Save("sales.html")
//
// A report is a tree of [Node]s. Each node that has children is a level, whose
// chart is the node's mark drilled into them. The four views of a level are
// transforms of that chart. Go draws them all; the page's script only swaps the
// pictures and moves the marks from one to the next.
//
// A report may have 20,000 levels and a million nodes.
package report

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"sync"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/atomicfile"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/render/notebook"
)

// Report is a finished tree with its charts. It never changes, so goroutines
// may share it. Make one with [FromTable] or [FromHierarchy].
type Report struct {
	options Options
	measure measure
	// nodes are in the order of their ids, parents first; levels are those with children.
	nodes    []*node
	levels   []*level
	warnings func() []string
}

var errEmpty = errors.New("report: it is empty; make one with FromTable or FromHierarchy")

// build finishes a tree whose nodes have their names, values and children.
func build(root *node, m measure, o Options, warnings []string) (*Report, error) {
	r := &Report{options: o, measure: m, nodes: arrange(root, m, o)}
	if n, found := lo.Find(r.nodes, func(n *node) bool { return math.IsInf(n.value, 0) }); found {
		return nil, fmt.Errorf("report: %s adds up to more than a number can hold; use a larger unit", n.place())
	}
	byBars := o.Format
	if o.Format == nil {
		r.options.Format = commonFormat(r.nodes)
		byBars = brief(r.options.Format)
	}
	parents := lo.Filter(r.nodes, func(n *node, _ int) bool { return len(n.children) > 0 })
	if len(parents) > maxLevels {
		return nil, fmt.Errorf("report: it would have %d levels, and the limit is %d; group by fewer columns, filter the rows, or raise Top", len(parents), maxLevels)
	}
	paint := newPainter(r.nodes, o.Theme)
	for _, n := range parents {
		l, err := newLevel(n, paint, o, byBars)
		if err != nil {
			return nil, err
		}
		n.level, r.levels = l, append(r.levels, l)
	}
	r.warnings = sync.OnceValue(func() []string { return append(warnings, r.pictureWarnings()...) })
	return r, nil
}

// Root returns the node of the total.
func (r *Report) Root() Node {
	if r == nil || len(r.nodes) == 0 {
		return Node{}
	}
	return Node{r.nodes[0]}
}

// Warnings returns what is doubtful about the data and the pictures. They are
// for the author, and are not written into the report.
func (r *Report) Warnings() []string {
	if r == nil || r.warnings == nil {
		return nil
	}
	return slices.Clone(r.warnings())
}

func (r *Report) pictureWarnings() []string {
	const most = 20
	var all []string
	for _, l := range r.levels {
		for _, w := range l.bars.Warnings() {
			all = append(all, l.node.place()+": "+w)
		}
	}
	if len(all) > most {
		return append(all[:most], fmt.Sprintf("and %d more warnings", len(all)-most))
	}
	return all
}

// Write writes the report to w as render.HTML or render.PDF. PDF needs the
// import of render/pdf. The same report gives the same bytes.
func (r *Report) Write(w io.Writer, f render.Format) error {
	switch {
	case r == nil || len(r.levels) == 0:
		return errEmpty
	case w == nil:
		return errors.New("report: the writer is nil; pass a file or a buffer")
	case f == render.HTML:
		return r.writeHTML(w)
	case f == render.PDF:
		return r.writePDF(w)
	}
	return fmt.Errorf("report: it cannot be written as %q; use html or pdf", f)
}

// Save writes the report to a file whose name ends in .html or .pdf. If that
// fails, a file that was there stays whole.
func (r *Report) Save(path string) error {
	f, err := render.FormatOf(path)
	if err != nil || f != render.HTML && f != render.PDF {
		return fmt.Errorf("report: it cannot be saved as %q; end the name in .html or .pdf", path)
	}
	return atomicfile.Write(path, func(w io.Writer) error { return r.Write(w, f) })
}

// Show displays the report under a gonb notebook cell. Anywhere else it writes
// a file and prints its path, and at an interactive terminal it opens the file.
// When ORIGAMI_SHOW is png, it shows a picture of the first level and its table.
func (r *Report) Show() error {
	var page bytes.Buffer
	if err := r.Write(&page, render.HTML); err != nil {
		return err
	}
	const frameHeight = 760
	return notebook.ShowHTML(page.Bytes(), notebook.Still(stillTop{r}),
		notebook.Text(r.options.Title), notebook.Height(frameHeight), notebook.Warnings(r.Warnings()...))
}

// stillTop is the picture of a report's top, which is drawn only if it is asked for.
type stillTop struct{ r *Report }

func (f stillTop) Diagram() diagram.Diagram {
	d, err := f.r.page(f.r.levels[0], nil)
	if err != nil {
		return diagram.Fail(err)
	}
	return d
}
