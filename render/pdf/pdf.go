// Package pdf adds the formats PDF and EPS to package render, and so to
// charts. Import it for that effect alone:
//
//	import _ "github.com/origami-charts/origami/render/pdf"
//
// A pixel is 1/96 inch, so a picture of 800 x 500 is a page of 600 x 375 points.
//
// A PDF has selectable text, links, and a subset of each font that it uses. It
// holds no date, so the same diagram gives the same bytes.
//
// In EPS, text is outlines. PostScript has no transparency: a translucent
// colour is mixed with the background and hides what is under it.
package pdf

import (
	"bytes"
	"io"

	"github.com/tdewolff/canvas"
	canvaspdf "github.com/tdewolff/canvas/renderers/pdf"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/render/internal/format"
)

func init() {
	format.Register("pdf", writePDF)
	format.Register("eps", writeEPS)
}

// The sizes of a pixel.
const (
	millimetres = 25.4 / 96
	points      = 72.0 / 96
)

func writePDF(w io.Writer, pages []*display.Page) error {
	fonts, err := subsetFonts(pages)
	if err != nil {
		return err
	}
	var draft bytes.Buffer
	var doc *canvaspdf.PDF
	for _, page := range pages {
		width, height := page.Width*millimetres, page.Height*millimetres
		if doc == nil {
			// The fonts are subsets already, and finish compresses.
			doc = canvaspdf.New(&draft, width, height, &canvaspdf.Options{})
		} else {
			doc.NewPage(width, height)
		}
		s := &sheet{doc: doc, fonts: fonts, alpha: 0xff, fill: canvas.Black, stroke: canvas.Black}
		paintPage(s, page, millimetres)
	}
	// canvas embeds no font of an unknown kind. It would take long over it, and
	// write the time of day into it, so finish does that.
	for _, s := range fonts.subsets {
		s.font.IsTrueType = false
	}
	if err := doc.Close(); err != nil {
		return err
	}
	return finish(w, draft.Bytes(), pages[0], fonts)
}
