package charts

import (
	"io"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/layout"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/render"
)

// Err returns the first error in the chain that made the chart, or else what
// keeps it from being laid out.
func (c Chart[D]) Err() error { return core.Err(c.t) }

// Warnings returns what is doubtful about the picture, such as missing values
// and letters that no font has.
func (c Chart[D]) Warnings() []string { return core.Warnings(c.t) }

// Layout returns one box for each mark, in tree order.
func (c Chart[D]) Layout() ([]layout.Box[D], error) {
	cells, err := core.Layout(c.t)
	if err != nil {
		return nil, err
	}
	boxes := make([]layout.Box[D], len(cells))
	for i := range cells {
		boxes[i] = layout.WithData(cells[i], datum[D](cells[i].Mark.Data))
	}
	return boxes, nil
}

// Draw returns the picture, from which the places of the marks and the scales
// can be read back.
func (c Chart[D]) Draw() (*guide.Drawing, error) { return core.Draw(c.t) }

// Diagram returns the picture as a diagram, to turn, scale or combine with
// others. It makes a chart a diagram.Mark, and so fit to be a glyph.
func (c Chart[D]) Diagram() diagram.Diagram { return core.Diagram(c.t) }

// Write writes the picture to w. PDF and EPS need the import of render/pdf.
func (c Chart[D]) Write(w io.Writer, f render.Format) error { return core.Write(c.t, w, f) }

// Save writes the picture to a file, in the format of its extension. If that
// fails, a file that was there stays whole.
func (c Chart[D]) Save(path string) error { return core.Save(c.t, path) }

// Show displays the chart under a gonb notebook cell. Anywhere else it writes a
// file and prints its path, and at an interactive terminal it opens the file.
func (c Chart[D]) Show() error { return core.Show(c.t) }
