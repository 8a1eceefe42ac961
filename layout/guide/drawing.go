package guide

import (
	"cmp"
	"image/color"
	"slices"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/flat"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// Drawing is a drawn chart. Its points are those of its diagram: pixels from
// the lower left corner, with y upward. Goroutines may share it.
type Drawing struct{ p *painter }

// Diagram returns the picture.
func (d *Drawing) Diagram() diagram.Diagram { return flat.Diagram(&d.p.page) }

// Warnings returns what is doubtful about the picture.
func (d *Drawing) Warnings() []string { return slices.Clone(d.p.Warnings()) }

// Size returns the size of the picture in pixels.
func (d *Drawing) Size() (width, height int) { return int(d.p.page.Width), int(d.p.page.Height) }

// Density returns the number of PNG pixels to a pixel of Size.
func (d *Drawing) Density() float64 {
	x, _ := scene.Setting[setting.Density](d.p.Scene)
	return cmp.Or(float64(x), 1)
}

// Place is where a mark was drawn.
type Place struct {
	// Bounds is the rectangle around the mark, and Center a point in its middle.
	Bounds diagram.Box
	Center diagram.Point
	Color  color.NRGBA
	// Missing says that the mark draws nothing.
	Missing bool
	// Sector is set for a bar or rectangle in a polar panel.
	Sector *Sector
}

// Sector is a part of a ring. Its angles are radians, counterclockwise from the
// right, with From <= To.
type Sector struct {
	Center                 diagram.Point
	Inner, Outer, From, To float64
}

// Places returns the place of each mark, in tree order.
func (d *Drawing) Places() []Place {
	// The copy keeps the look-up of colours from writing to what others share.
	p := *d.p
	places := make([]Place, len(p.Items))
	for i := range p.Items {
		it := &p.Items[i]
		f := &p.frames[it.Node.Panel.Index]
		place := Place{Color: p.colorOf(it), Missing: it.Missing}
		var r display.Rect
		switch {
		case it.Shape == visual.Point || it.Shape == visual.Text:
			at := f.point(it.End)
			r = spanning(at, at)
			if it.Shape == visual.Text {
				b, spot := p.textMark(f, it)
				r = b.box(spot).bounds
			} else if it.Node.Line == nil || it.Size > 0 {
				r = grown(r, radiusOf(it, f.survey.dotRadius()))
			}
			place.Center = d.flipped(at)
		case f.Polar:
			s := f.sector(it.Base, it.End)
			r, place.Center = sectorBounds(s), d.flipped(heart(s))
			place.Sector = &Sector{d.flipped(f.centre), s.R0, s.R1, s.A0, s.A1}
		default:
			r = p.rectOf(f, it)
			place.Center = d.flipped(middle(r))
		}
		place.Bounds = d.box(r)
		places[i] = place
	}
	return places
}

// flipped takes a point of the page to one of the diagram.
func (d *Drawing) flipped(q display.Point) diagram.Point { return diagram.Pt(q.X, d.p.page.Height-q.Y) }

func (d *Drawing) box(r display.Rect) diagram.Box {
	return diagram.Box{Min: d.flipped(display.Point{X: r.X0, Y: r.Y1}), Max: d.flipped(display.Point{X: r.X1, Y: r.Y0})}
}
