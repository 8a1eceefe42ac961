package core

import (
	"io"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/layout"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/render/notebook"
)

// Err returns the first error in t. That of layout is included, unless t has
// undecided dimensions.
//
//go:noinline
func Err(t Tree) error {
	v := Open(t)
	if v.Varies() {
		return v.Err()
	}
	return layout.Check(v)
}

// Layout returns the boxes of t.
//
//go:noinline
func Layout(t Tree) ([]layout.Box[any], error) { return layout.Boxes(decided(t)) }

// Draw returns the picture of t.
//
//go:noinline
func Draw(t Tree) (*guide.Drawing, error) { return guide.Draw(decided(t)) }

// Diagram returns the picture of t, or a failed diagram.
//
//go:noinline
func Diagram(t Tree) diagram.Diagram {
	d, err := Draw(t)
	if err != nil {
		return diagram.Failed(err)
	}
	return d.Diagram()
}

// Warnings returns what is doubtful about t.
//
//go:noinline
func Warnings(t Tree) []string {
	d, err := Draw(t)
	if err != nil {
		return nil
	}
	return d.Warnings()
}

// Write writes t in a format.
//
//go:noinline
func Write(t Tree, w io.Writer, f render.Format) error {
	d, err := Draw(t)
	if err != nil {
		return err
	}
	return render.Write(w, d.Diagram(), f, render.Density(d.Density()))
}

// Save writes t to a file, in the format of its extension.
//
//go:noinline
func Save(t Tree, path string) error {
	d, err := Draw(t)
	if err != nil {
		return err
	}
	return render.Save(path, d.Diagram(), render.Density(d.Density()))
}

// Show displays t.
//
//go:noinline
func Show(t Tree) error {
	d, err := Draw(t)
	if err != nil {
		return err
	}
	return notebook.Show(d, notebook.Text(String(t)), notebook.Warnings(d.Warnings()...))
}

// decided returns a tree without choices that shows t.
func decided(t Tree) tree { return Open(t) }
