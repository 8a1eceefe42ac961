package guide

import (
	"image/color"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// paintOutlines draws the dashed frames around subtrees, the first outermost.
// They go with the texts, to lie over the panels inside.
func (p *painter) paintOutlines(f *frame) {
	for _, n := range f.Nodes {
		outlines, _ := scene.Get[setting.Outlines](n)
		if len(outlines) == 0 {
			continue
		}
		lo, hi, ok := p.extent(n)
		if !ok {
			continue
		}
		for k, c := range outlines {
			away := 2.5 + 3*float64(len(outlines)-1-k)
			r := f.rect(lo, hi)
			switch {
			case n == f.Root && f.Parent != nil:
				r = f.cell
			case f.Polar:
				s, item := f.sector(lo, hi), outline(r, c)
				s.R1 = min(s.R1+away, min(width(f.cell), height(f.cell))/2)
				item.Path = new(display.Path)
				item.Path.AppendSector(s)
				p.sheet.add(item)
				continue
			}
			p.sheet.add(outline(cropped(grown(r, away), shrunk(p.sheet.bounds, 1, 1)), c))
		}
	}
}

func outline(r display.Rect, c color.NRGBA) display.Item {
	path := new(display.Path)
	path.MoveTo(r.X0, r.Y0)
	path.LineTo(r.X1, r.Y0)
	path.LineTo(r.X1, r.Y1)
	path.LineTo(r.X0, r.Y1)
	path.Close()
	return display.Item{Paint: display.Paint{Stroke: c, Width: 1.5, Dash: []float64{5, 3}}, Path: path}
}

// extent returns the corners of a subtree, as fractions of its panel.
func (p *painter) extent(n *scene.Node) (lo, hi [2]float64, ok bool) {
	for d := range 2 {
		if lo[d], hi[d], ok = p.Extent(n, d); !ok {
			break
		}
	}
	return lo, hi, ok
}
