// Package render writes diagrams as SVG, PNG, HTML, PDF and EPS.
//
// The same diagram gives the same bytes on every run, and any number of
// goroutines may render at once. PDF and EPS bring a large dependency, so a
// program that wants them says so, as with the formats of package image:
//
//	import _ "github.com/origami-charts/origami/render/pdf"
//
// A picture may measure 100,000 pixels each way. A PNG may measure 32,768
// each way and have 150 million pixels, after [Density]. Anything larger is
// refused before a byte is written.
package render

import (
	"errors"
	"fmt"
	"io"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/atomicfile"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/flat"
	"github.com/origami-charts/origami/render/internal/format"
	"github.com/origami-charts/origami/render/internal/raster"
	"github.com/origami-charts/origami/render/internal/svg"
)

// Write writes d to w. If d has an error, that is returned as it is and
// nothing is written.
func Write(w io.Writer, d diagram.Diagram, f Format, opts ...Option) error {
	return write(w, []diagram.Diagram{d}, f, opts)
}

// WritePages writes one page for each diagram, each of its own size. Of the
// formats, only PDF can have more than one page.
func WritePages(w io.Writer, pages []diagram.Diagram, f Format) error {
	return write(w, pages, f, nil)
}

// Save writes d to a file, in the format that [FormatOf] finds for path. If
// anything fails, a file that was there stays whole.
func Save(path string, d diagram.Diagram, opts ...Option) error {
	f, err := FormatOf(path)
	if err != nil {
		return err
	}
	encode, err := prepare([]diagram.Diagram{d}, f, opts)
	if err != nil {
		return err
	}
	return atomicfile.Write(path, encode)
}

func write(w io.Writer, diagrams []diagram.Diagram, f Format, opts []Option) error {
	if w == nil {
		return errors.New("render: the writer is nil; pass a file or a buffer")
	}
	encode, err := prepare(diagrams, f, opts)
	if err != nil {
		return err
	}
	return encode(w)
}

// prepare makes every check, and returns the function that does the writing.
func prepare(diagrams []diagram.Diagram, f Format, opts []Option) (func(io.Writer) error, error) {
	s, err := settle(opts)
	if err != nil {
		return nil, err
	}
	encode, err := encoder(f, s)
	switch {
	case err != nil:
		return nil, err
	case len(diagrams) == 0:
		return nil, errors.New("render: there are no pages; pass at least one diagram")
	case len(diagrams) > 1 && f != PDF:
		return nil, fmt.Errorf("render: %s cannot hold %d pages; use pdf, or write each to a file of its own", f, len(diagrams))
	}
	pages := make([]*display.Page, len(diagrams))
	for i, d := range diagrams {
		if pages[i], err = flat.Page(d); err == nil {
			err = check(pages[i], f, s)
		}
		if err != nil && len(diagrams) > 1 {
			err = fmt.Errorf("page %d: %w", i+1, err)
		}
		if err != nil {
			return nil, err
		}
	}
	return func(w io.Writer) error {
		if err := encode(w, pages); err != nil {
			return fmt.Errorf("render: writing %s: %w", f, err)
		}
		return nil
	}, nil
}

func encoder(f Format, s settings) (format.Encoder, error) {
	switch f {
	case SVG:
		return func(w io.Writer, pages []*display.Page) error { return svg.Write(w, pages[0]) }, nil
	case HTML:
		return func(w io.Writer, pages []*display.Page) error { return svg.WriteHTML(w, pages[0]) }, nil
	case PNG:
		return func(w io.Writer, pages []*display.Page) error { return raster.WritePNG(w, pages[0], s.density) }, nil
	case PDF, EPS:
		if e := format.Lookup(string(f)); e != nil {
			return e, nil
		}
		return nil, fmt.Errorf(`render: the format %s is not registered; add import _ "github.com/origami-charts/origami/render/pdf"`, f)
	}
	return nil, fmt.Errorf("render: there is no format %q; use svg, png, html, pdf or eps", f)
}
