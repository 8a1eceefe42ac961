package report

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/scale"
)

// Options say how a report looks. The zero Options are the defaults.
type Options struct {
	// Title heads the report. The default names the measure and the columns.
	Title string
	// ValueTitle says what the values are, such as "Revenue in euros". The
	// default names the measure's column.
	ValueTitle string
	// Source is a note at the foot, such as where the data comes from.
	Source string
	// Top is how many children a level shows, from 1 to 200; the default is 12.
	// Those of the largest magnitude are kept. Two or more beyond them become one
	// "Other", which opens as a level of its own.
	Top int
	// KeepOrder leaves children in the order of the source, as suits years or
	// bands. Otherwise the largest comes first.
	KeepOrder bool
	// Format writes every value. Several goroutines may call it at once.
	Format scale.Format
	// View is the view that the page opens with and that the PDF shows. A level
	// that does not offer it shows bars, which are also the default.
	View View
	// Theme colours the pictures and the page around them.
	Theme guide.Theme
	// Transform is called once for each level, with its labelled and coloured
	// horizontal bars. The result is the view Bars, and the other views are made
	// from it. The table and the tooltips keep the values of the nodes.
	Transform func(charts.Chart[Node]) charts.Chart[Node]
	// PDFDepth is how far down the pages of a PDF go: 1 is the first level alone,
	// and 2 adds the levels under it. The default, 0, is all the way.
	PDFDepth int
}

const (
	defaultTop, maxTop  = 12, 200
	maxLevels, maxNodes = 20_000, 1_000_000
	maxDepth            = 100
)

// settle checks o and fills in its defaults, except that of Format.
func (o Options) settle(title string) (Options, error) {
	o.Title, o.Top, o.View = cmp.Or(o.Title, title), cmp.Or(o.Top, defaultTop), cmp.Or(o.View, Bars)
	switch {
	case o.Top < 1 || o.Top > maxTop:
		return o, fmt.Errorf("report: Top is %d; use 1 to %d, or 0 for the default", o.Top, maxTop)
	case o.PDFDepth < 0:
		return o, fmt.Errorf("report: PDFDepth is %d; use 1 or more, or 0 for all levels", o.PDFDepth)
	case !slices.Contains(views[:], o.View):
		return o, fmt.Errorf("report: there is no view %q; use bars, rose, pie or sunburst", o.View)
	}
	light, t := guide.Light(), &o.Theme
	t.Background, t.Ink, t.Faint = cmp.Or(t.Background, light.Background), cmp.Or(t.Ink, light.Ink), cmp.Or(t.Faint, light.Faint)
	t.Grid, t.Muted, t.FontSize = cmp.Or(t.Grid, light.Grid), cmp.Or(t.Muted, light.Muted), cmp.Or(t.FontSize, light.FontSize)
	return o, nil
}
