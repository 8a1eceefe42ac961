// Package svg writes a page as SVG, alone or inside an HTML page.
//
// The SVG has no ids and no style sheet, so any number of pictures can stand
// in one web page.
package svg

import (
	"bytes"
	"cmp"
	"io"
	"math"
	"slices"
	"strconv"
	"sync"

	svgo "github.com/ajstarks/svgo"

	"github.com/origami-charts/origami/internal/display"
)

// flushAt is how many bytes are gathered before they go to the writer.
const flushAt = 64 << 10

// encoder appends elements to a buffer. svgo writes the frame of the
// document; its shapes and texts go through fmt, which is too slow for them.
type encoder struct {
	w   io.Writer
	err error
	b   buffer
	doc *svgo.SVG
	// transform and link are those of the elements that are open.
	transform *display.Matrix
	link      string
	// digits is how many decimals a hundredth of a pixel takes under transform.
	digits int
}

var encoders = sync.Pool{New: func() any {
	e := &encoder{b: make(buffer, 0, 2*flushAt)}
	e.doc = svgo.New(&e.b)
	return e
}}

// Write writes p as an SVG file.
func Write(w io.Writer, p *display.Page) error {
	return encode(w, func(e *encoder) {
		e.start(p)
		e.body(p)
	})
}

// WriteHTML writes a web page that shows p and needs no other file.
func WriteHTML(w io.Writer, p *display.Page) error {
	return encode(w, func(e *encoder) {
		ground := p.Background
		e.b = e.b.str("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n").
			str("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>").
			escaped(cmp.Or(p.Title, "Picture")).str("</title>\n<style>\nbody { margin: 0; padding: 16px")
		if ground.A == 0xff {
			e.b = e.b.str("; background: ").hex(ground)
		}
		e.b = e.b.str(" }\nsvg { display: block; margin: auto; max-width: 100%; height: auto }\n</style>\n</head>\n<body>\n")
		// HTML has no place for the XML declaration that svgo starts with.
		at := len(e.b)
		e.start(p)
		e.b = slices.Delete(e.b, at, at+bytes.Index(e.b[at:], []byte("<svg")))
		e.body(p)
		e.b = e.b.str("</body>\n</html>\n")
	})
}

func encode(w io.Writer, document func(*encoder)) error {
	e := encoders.Get().(*encoder)
	e.w, e.digits = w, 2
	document(e)
	e.flush()
	err := e.err
	*e = encoder{b: e.b, doc: e.doc}
	if cap(e.b) <= 16*flushAt {
		encoders.Put(e)
	}
	return err
}

func (e *encoder) flush() {
	if e.err == nil {
		var n int
		if n, e.err = e.w.Write(e.b); e.err == nil && n < len(e.b) {
			e.err = io.ErrShortWrite
		}
	}
	e.b = e.b[:0]
}

func (e *encoder) flushIfFull() {
	if len(e.b) >= flushAt {
		e.flush()
	}
}

func (e *encoder) start(p *display.Page) {
	role := "img"
	for i := range p.Items {
		if p.Items[i].Link != "" {
			// Screen readers do not look for links inside an image.
			role = "group"
			break
		}
	}
	at := len(e.b)
	e.b = e.b.str(`width="`).num(p.Width, 2).str(`" height="`).num(p.Height, 2).
		str(`" viewBox="0 0 `).num(p.Width, 2).str(" ").num(p.Height, 2).
		str(`" role="`).str(role).str(`" aria-label="`).escaped(cmp.Or(p.Title, p.Description, "Picture")).
		str(`" font-family="` + defaultFamilies + `" direction="ltr" text-rendering="geometricPrecision" stroke-linejoin="round"`)
	attributes := string(e.b[at:])
	e.b = e.b[:at]
	e.doc.Startraw(attributes)
}

func (e *encoder) body(p *display.Page) {
	if p.Title != "" {
		e.b = e.b.str("<title>").escaped(p.Title).str("</title>\n")
	}
	if p.Description != "" {
		e.b = e.b.str("<desc>").escaped(p.Description).str("</desc>\n")
	}
	e.b = e.b.str(`<rect width="`).num(p.Width, 2).str(`" height="`).num(p.Height, 2).str(`"`).fill(p.Background).str("/>\n")
	for i := 0; i < len(p.Items) && e.err == nil; i++ {
		it := &p.Items[i]
		e.enter(it.Transform, it.Link)
		switch {
		case it.Text != nil:
			e.text(it)
		case it.Path != nil:
			e.path(it)
		case it.Rects != nil:
			e.rects(it)
		case it.Dots != nil:
			e.dots(it)
		case it.Sectors != nil:
			e.sectors(it)
		}
		e.flushIfFull()
	}
	e.enter(nil, "")
	e.doc.End()
}

// enter closes and opens groups and links, so that neighbours share them.
func (e *encoder) enter(m *display.Matrix, link string) {
	moved := m != e.transform && (m == nil || e.transform == nil || *m != *e.transform)
	if !moved && link == e.link {
		return
	}
	if e.link != "" {
		e.doc.LinkEnd()
	}
	if moved {
		e.move(m)
	}
	if e.link = link; link != "" {
		e.b = e.b.str(`<a href="`).escaped(link).str("\">\n")
	}
}

func (e *encoder) move(m *display.Matrix) {
	if e.transform != nil {
		e.doc.Gend()
	}
	if e.transform, e.digits = m, 2; m == nil {
		return
	}
	e.digits = min(maxDigits, 2+int(math.Ceil(math.Log10(max(1, m.Stretch()/2)))))
	e.b = e.b.str(`<g transform="matrix(`)
	for _, v := range m {
		e.b = append(strconv.AppendFloat(e.b, v+0, 'g', 8, 64), ' ')
	}
	e.b = e.b[:len(e.b)-1].str(")\">\n")
}

// finish ends the open tag of an item's i-th shape, with its key and tooltip.
func (e *encoder) finish(tag string, it *display.Item, i int) {
	b := e.b.key(it, i)
	if tip := tipOf(it, i); tip != "" {
		b = b.str("><title>").escaped(tip).str("</title></").str(tag).str(">\n")
	} else {
		b = b.str("/>\n")
	}
	e.b = b
}

func tipOf(it *display.Item, i int) string {
	if i < len(it.Tips) {
		return it.Tips[i]
	}
	return ""
}
