package core

import (
	"io"

	"github.com/origami-charts/origami/charts/internal/multiples"
	"github.com/origami-charts/origami/charts/internal/viewer"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/atomicfile"
	"github.com/origami-charts/origami/internal/flat"
	"github.com/origami-charts/origami/layout"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/render/notebook"
)

// Err returns the first error in t, or else that of its layout.
//
//go:noinline
func Err(t Tree) error {
	v := Open(t)
	if v.Varies() {
		return multiples.Check(v)
	}
	return layout.Check(v)
}

// Layout returns the boxes of t.
//
//go:noinline
func Layout(t Tree) ([]layout.Box[any], error) {
	v, err := decided(t)
	if err != nil {
		return nil, err
	}
	return layout.Boxes(v)
}

// Draw returns the picture of t.
//
//go:noinline
func Draw(t Tree) (*guide.Drawing, error) {
	v, err := decided(t)
	if err != nil {
		return nil, err
	}
	return guide.Draw(v)
}

// Diagram returns the picture of t, or a failed diagram.
//
//go:noinline
func Diagram(t Tree) diagram.Diagram {
	d, err := Draw(t)
	if err != nil {
		return diagram.Fail(err)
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
	// Package render reports a nil writer.
	if f == render.HTML && w != nil && Open(t).Varies() {
		page, err := viewer.Of(Open(t))
		if err != nil {
			return err
		}
		return page.Write(w)
	}
	d, err := Draw(t)
	if err != nil {
		return err
	}
	return render.Write(w, onlyPicture(d), f, render.Density(d.Density()))
}

// Save writes t to a file, in the format of its extension.
//
//go:noinline
func Save(t Tree, path string) error {
	if f, _ := render.FormatOf(path); f == render.HTML && Open(t).Varies() {
		page, err := viewer.Of(Open(t))
		if err != nil {
			return err
		}
		return atomicfile.Write(path, page.Write)
	}
	d, err := Draw(t)
	if err != nil {
		return err
	}
	return render.Save(path, onlyPicture(d), render.Density(d.Density()))
}

// Show displays t.
//
//go:noinline
func Show(t Tree) error {
	// A failure is shown too, so that a cell that drops the error is not blank.
	if Open(t).Varies() {
		page, err := viewer.Of(Open(t))
		if err != nil {
			return notebook.Show(diagram.Fail(err))
		}
		return notebook.ShowHTML(page.HTML, notebook.Text(String(t)), notebook.Warnings(page.Warnings...), notebook.Height(page.Height), notebook.Still(lazy(t)))
	}
	d, err := Draw(t)
	if err != nil {
		return notebook.Show(diagram.Fail(err))
	}
	return notebook.Show(d, notebook.Text(String(t)), notebook.Warnings(d.Warnings()...))
}

// lazy is a tree that is drawn only if it is asked for.
type lazy Tree

func (l lazy) Diagram() diagram.Diagram { return Diagram(Tree(l)) }

// onlyPicture returns the diagram of a drawing whose marks will not be read back.
func onlyPicture(d *guide.Drawing) diagram.Diagram {
	picture := d.Diagram()
	if page, err := flat.Page(picture); err == nil {
		page.Release()
	}
	return picture
}

// decided returns a tree without choices that shows t.
func decided(t Tree) (tree, error) {
	v := Open(t)
	if !v.Varies() {
		return v, nil
	}
	set, err := multiples.Of(v)
	if err != nil {
		return tree{}, err
	}
	return set.Grid(), nil
}
