package scene

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"strings"

	"github.com/origami-charts/origami/internal/display"
)

// Sizes of a picture that was given none, in pixels.
const (
	margin = 16
	// A tree whose longer side is in this range is drawn one unit to a pixel.
	smallest, largest = 100, 2000
	// largestWithPages is higher, since charts are made to be read at their size.
	largestWithPages = 10000
	// usual is the longer side of any other tree.
	usual = 600
)

// maxDescribed is how many embedded pages lend their words to a picture.
const maxDescribed = 8

// Picture holds settings for the page that a tree is drawn on. Zero fields
// are unset.
type Picture struct {
	Width, Height      float64
	Background         *color.NRGBA
	Title, Description string
}

// Picture returns t with settings for its page. Outer settings win over inner
// ones, and earlier ones over later.
func (t Tree) Picture(p Picture) Tree { return branch(&p, []Tree{t}) }

// survey is what must be known of a tree before it is given a place.
type survey struct {
	Picture
	pages  []*display.Page
	stroke float64
}

func (s *survey) visit(t Tree) {
	if t.root == nil {
		return
	}
	switch op := t.root.op.(type) {
	case *Picture:
		s.Picture = Picture{
			cmp.Or(s.Width, op.Width), cmp.Or(s.Height, op.Height), cmp.Or(s.Background, op.Background),
			cmp.Or(s.Title, op.Title), cmp.Or(s.Description, op.Description),
		}
	case *Style:
		s.stroke = max(s.stroke, op.Width)
	case embedded:
		if len(s.pages) < maxDescribed {
			s.pages = append(s.pages, op.page)
		}
	}
	for _, k := range t.root.kids {
		s.visit(k)
	}
}

// words joins the distinct texts that the embedded pages give.
func (s *survey) words(of func(*display.Page) string, separator string) string {
	var all []string
	for _, p := range s.pages {
		if w := of(p); w != "" && !slices.Contains(all, w) {
			all = append(all, w)
		}
	}
	return strings.Join(all, separator)
}

// naturalScale returns the pixels to a unit for a tree of the given extent.
func (s *survey) naturalScale(longer float64) float64 {
	switch {
	case longer == 0:
		return 1
	case longer >= smallest && s.pages != nil:
		return min(1, largestWithPages/longer)
	case longer >= smallest && longer <= largest:
		return 1
	}
	return usual / longer
}

// Page draws t on a page of its own. An embedded page that nothing was done
// to is returned itself.
func Page(t Tree) (*display.Page, error) {
	t, err := Resolve(t)
	if err != nil {
		return nil, err
	}
	if t.root != nil {
		if e, ok := t.root.op.(embedded); ok {
			return e.page, nil
		}
	}
	var s survey
	s.visit(t)
	p := &display.Page{
		Width: s.Width, Height: s.Height,
		Background:  *cmp.Or(s.Background, &color.NRGBA{R: 0xff, G: 0xff, B: 0xff, A: 0xff}),
		Title:       cmp.Or(s.Title, s.words(func(p *display.Page) string { return p.Title }, "; ")),
		Description: cmp.Or(s.Description, s.words(func(p *display.Page) string { return p.Description }, " ")),
	}
	b, _ := t.Box()
	w, h := b.X1-b.X0, b.Y1-b.Y0
	edge := margin + math.Floor(s.stroke/2)
	var into display.Rect
	if p.Width == 0 {
		k := s.naturalScale(max(w, h))
		if !Finite(k) {
			return nil, errRange
		}
		into = display.Rect{X0: edge, Y0: edge, X1: edge + k*w, Y1: edge + k*h}
		p.Width, p.Height = math.Ceil(k*w-1e-6)+2*edge, math.Ceil(k*h-1e-6)+2*edge
	} else {
		// A small picture, such as an icon, cannot spare the whole margin.
		side := min(p.Width, p.Height)
		edge = min(min(margin, math.Floor(side/16))+math.Ceil(s.stroke/2), side/3)
		into = display.Rect{X0: edge, Y0: edge, X1: p.Width - edge, Y1: p.Height - edge}
	}
	if p.Items, err = Fit(t, into, defaultInk); err != nil {
		return nil, err
	}
	return p, nil
}

// Fit draws t as large as fits in the middle of a rectangle of a page. Shapes
// that were given no colour are drawn in ink.
func Fit(t Tree, into display.Rect, ink color.NRGBA) ([]display.Item, error) {
	t, err := Resolve(t)
	if err == nil && t.root != nil {
		if e, ok := t.root.op.(embedded); ok && e.page.AsGlyph != nil {
			page, err := e.page.AsGlyph(into.X1-into.X0, into.Y1-into.Y0, ink)
			if err != nil {
				return nil, err
			}
			t = Embed(page)
		}
	}
	b, ok := t.Box()
	if err != nil || !ok {
		return nil, err
	}
	k := FitScale(b, into.X1-into.X0, into.Y1-into.Y0)
	if k <= 0 {
		return nil, nil
	}
	m := display.Matrix{k, 0, 0, -k, (into.X0+into.X1)/2 - k*(b.X0/2+b.X1/2), (into.Y0+into.Y1)/2 + k*(b.Y0/2+b.Y1/2)}
	c := canvas{ink: ink}
	c.draw(t, m, &defaultStyle)
	if c.err != nil {
		return nil, c.err
	}
	return c.items, nil
}

// FitScale returns the largest factor that keeps b within a width and a
// height, or 1 if b is a point.
func FitScale(b display.Rect, width, height float64) float64 {
	w, h := b.X1-b.X0, b.Y1-b.Y0
	switch {
	case w > 0 && h > 0:
		return min(width/w, height/h)
	case w > 0:
		return width / w
	case h > 0:
		return height / h
	}
	return 1
}
