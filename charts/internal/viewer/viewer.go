// Package viewer writes the web page in which a reader selects among the
// variants of a chart.
//
// Each variant is drawn here, twice: at full size for when it alone is left,
// and small for when it stands among others. The script only shows and hides,
// and holds no text of the user's.
package viewer

import (
	"bytes"
	"cmp"
	_ "embed" // for the style sheet and the script
	"encoding/base64"
	"fmt"
	"html"
	"image/color"
	"io"
	"slices"
	"strings"

	"github.com/origami-charts/origami/charts/internal/multiples"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/typeset"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

var (
	//go:embed viewer.css
	style string
	//go:embed viewer.js
	script string
)

// Page is a viewer.
type Page struct {
	// HTML is a whole document that needs no other file.
	HTML []byte
	// Height is the pixels that it takes with one variant selected.
	Height   int
	Warnings []string
}

// Of returns the viewer of a tree with undecided dimensions.
func Of(v transform.Tree[any]) (Page, error) {
	set, err := multiples.Of(v)
	if err != nil {
		return Page{}, err
	}
	trees, warnings, err := set.Alone()
	if err != nil {
		return Page{}, err
	}
	p := &page{Set: set}
	p.head()
	p.controls()
	if err := p.figures(trees); err != nil {
		return Page{}, err
	}
	p.element("footer", set.Source)
	p.printf("<script>\n%s</script>\n</body>\n</html>\n", script)
	return Page{p.Bytes(), p.height(), warnings}, nil
}

// Write writes the document to w.
func (p Page) Write(w io.Writer) error {
	if _, err := bytes.NewReader(p.HTML).WriteTo(w); err != nil {
		return fmt.Errorf("writing html: %w", err)
	}
	return nil
}

type page struct {
	*multiples.Set
	bytes.Buffer
}

func (p *page) printf(format string, args ...any) { fmt.Fprintf(&p.Buffer, format, args...) }

// element writes an element that holds text, unless there is none.
func (p *page) element(tag, text string) {
	if text != "" {
		p.printf("<%s>%s</%[1]s>\n", tag, escape(text))
	}
}

func escape(text string) string { return html.EscapeString(typeset.Clean(text)) }

func (p *page) head() {
	held, _ := multiples.Find[setting.Theme](p.Variants[0].Tree)
	theme, _ := held.Value.(guide.Theme)
	light := guide.Light()
	p.WriteString("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
	p.element("title", cmp.Or(p.Title, "Variants"))
	p.printf("<style>\n:root { --ground: %s; --ink: %s; --faint: %s; --line: %s }\n%s</style>\n</head>\n<body>\n",
		css(theme.Background, light.Background), css(theme.Ink, light.Ink), css(theme.Faint, light.Faint), css(theme.Grid, light.Grid), style)
	p.element("h1", p.Title)
	p.element("p", p.Subtitle)
}

func css(c, fallback color.Color) string {
	if c == nil {
		c = fallback
	}
	n := color.NRGBAModel.Convert(c).(color.NRGBA)
	return fmt.Sprintf("#%02x%02x%02x%02x", n.R, n.G, n.B, n.A)
}

func (p *page) controls() {
	p.WriteString("<form autocomplete=\"off\">\n")
	for i, d := range p.Dimensions {
		p.printf(`<div class="dimension" role="group" aria-label="%s" style="--own: %s"><label class="title"><input type="checkbox">%[1]s</label>`+"\n", escape(d.Title), css(d.Color, nil))
		for j, o := range d.Options {
			p.printf(`<label><input type="radio" name="d%d" value="%d" data-go="%s">%s</label>`+"\n", i, j, escape(goEntries(o)), escape(o.Name))
		}
		p.WriteString("</div>\n")
	}
	p.printf("</form>\n<div class=\"status\"><code>chart.Select(choice.Decision{})</code><output>%d of %[1]d variants</output></div>\n", len(p.Variants))
}

// goEntries returns the entries of a choice.Decision that select o.
func goEntries(o *multiples.Option) string {
	entries := make([]string, len(o.Steps))
	for i, s := range o.Steps {
		entries[i] = fmt.Sprintf("%q: choice.%v", s.Dim, s.Side)
	}
	return strings.Join(entries, ", ")
}

func (p *page) figures(trees []transform.Tree[any]) error {
	p.WriteString("<main>\n")
	for i, v := range p.Variants {
		// For each dimension, the option that the variant takes, or -1.
		taken := make([]string, len(p.Dimensions))
		for k, d := range p.Dimensions {
			taken[k] = fmt.Sprint(slices.IndexFunc(d.Options, func(o *multiples.Option) bool { return slices.Contains(v.Options, o) }))
		}
		p.printf("<figure data-options=\"%s\"><figcaption>", strings.Join(taken, " "))
		for _, o := range v.Options {
			p.printf(`<span style="--own: %s">%s: <b>%s</b></span> `, css(o.Dimension.Color, nil), escape(o.Dimension.Title), escape(o.Name))
		}
		p.WriteString("</figcaption>\n")
		full, given := multiples.Find[setting.Size](v.Tree)
		if !given {
			full, _ = p.Size()
		}
		if err := p.picture("small", trees[i], small(full, len(trees)), v.Caption); err != nil {
			return err
		}
		if err := p.picture("full", trees[i], full, v.Caption); err != nil {
			return err
		}
		p.WriteString("</figure>\n")
	}
	p.WriteString("</main>\n")
	return nil
}

// small returns the size of a picture among n: two or three to its full width,
// and as many, with their captions, to its full height.
func small(full setting.Size, n int) setting.Size {
	const leastWidth, leastHeight, mostInPairs, between, caption = 260, 190, 8, 8, 16
	parts := 2
	if n > mostInPairs {
		parts = 3
	}
	return setting.Size{
		Width:  min(full.Width, max(leastWidth, full.Width/parts-between)),
		Height: min(full.Height, max(leastHeight, full.Height/parts-caption)),
	}
}

// pageSVG is the most bytes of SVG in a page. A picture that would take more
// than its share is a PNG.
const pageSVG = 8 << 20

func (p *page) picture(class string, v transform.Tree[any], size setting.Size, caption string) error {
	d, err := guide.Draw(vis.With(v, size))
	if err != nil {
		return err
	}
	var b bytes.Buffer
	if err := render.Write(&b, d.Diagram(), render.SVG); err != nil {
		return err
	}
	if b.Len() <= pageSVG/2/len(p.Variants) {
		_, element, _ := bytes.Cut(b.Bytes(), []byte("<svg"))
		p.printf(`<svg class="%s"%s`, class, element)
		return nil
	}
	b.Reset()
	if err := render.Write(&b, d.Diagram(), render.PNG, render.Density(d.Density())); err != nil {
		return err
	}
	p.printf(`<img class="%s" width="%d" height="%d" alt="%s" src="data:image/png;base64,%s">`+"\n",
		class, size.Width, size.Height, escape(caption), base64.StdEncoding.EncodeToString(b.Bytes()))
	return nil
}

// height follows the style sheet, for controls that wrap at a notebook's width.
func (p *page) height() int {
	const fixed, textLine, controlRow, perRow = 110, 30, 42, 3
	size, _ := p.Size()
	height := fixed + size.Height + controlRow*((len(p.Dimensions)+perRow-1)/perRow)
	for _, text := range []string{p.Title, p.Subtitle, p.Source} {
		if text != "" {
			height += textLine
		}
	}
	return height
}
