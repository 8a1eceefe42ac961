package guide

import (
	"math"
	"slices"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// fitAxes finds the margins of Cartesian panels, and lines them up. The labels
// of one axis decide the length of the other, so that may take a few rounds.
func (p *painter) fitAxes(leaves []*frame) {
	frames := slices.DeleteFunc(slices.Clone(leaves), func(f *frame) bool { return f.Polar })
	for _, f := range frames {
		if p.roomy(f) {
			for _, ax := range slices.Concat(f.Axes[dimX], f.Axes[dimY]) {
				if shown(ax) {
					f.axes = append(f.axes, axisPlan{Axis: ax, on: axisSides(ax)})
				}
			}
		}
		f.setPlot()
		f.inset = p.insets(f, f.plot)
		f.setPlot()
		// A first guess at the labels under the plot.
		f.data.Y1 -= min(p.line+axisGap, height(f.data)/2)
	}
	dropRepeatedTitles(frames)
	for range 3 {
		settled := true
		for _, d := range [2]int{dimY, dimX} {
			for _, f := range frames {
				p.planAxes(f, d)
			}
			lineMargins(frames)
			for _, f := range frames {
				before := f.data
				f.setPlot()
				if d == dimY {
					f.data.Y0, f.data.Y1 = before.Y0, before.Y1
				} else if height(f.data) < 0.96*height(before) || width(f.data) < 0.98*width(before) {
					settled = false
				}
			}
		}
		if settled {
			break
		}
	}
	for _, f := range frames {
		f.inset = p.insets(f, f.plot)
		f.setPlot()
	}
}

// dropRepeatedTitles keeps one of the axis titles that a row or a column of
// panels has in common: the leftmost or the lowest.
func dropRepeatedTitles(frames []*frame) {
	if len(frames) < 2 {
		return
	}
	type run struct {
		d, edge int
		title   string
	}
	outermost := map[run]*axisPlan{}
	for _, f := range frames {
		for i := range f.axes {
			a := &f.axes[i]
			if a.Outer != nil || a.on != [2]bool{near: true} {
				continue
			}
			r := run{a.Dim, int([2]float64{f.cell.X0, f.cell.Y0}[a.Dim]), axisTitle(a.Axis)}
			switch before := outermost[r]; {
			case before == nil:
				outermost[r] = a
			case a.Dim == dimX:
				before.untitled, outermost[r] = true, a
			default:
				a.untitled = true
			}
		}
	}
}

func lineMargins(frames []*frame) {
	line(frames, func(f *frame) (key, *float64) { return key{edge: int(f.cell.X0)}, &f.margin[dimX][near] })
	line(frames, func(f *frame) (key, *float64) { return key{edge: int(f.cell.X1)}, &f.margin[dimX][far] })
	line(frames, func(f *frame) (key, *float64) { return key{edge: int(f.cell.Y1)}, &f.margin[dimY][near] })
	line(frames, func(f *frame) (key, *float64) { return key{edge: int(f.cell.Y0)}, &f.margin[dimY][far] })
}

// setPlot derives the plot from the margins, on whole pixels.
func (f *frame) setPlot() {
	r := within(f.body, f.margin, 0.8)
	if width(r) > 8 && height(r) > 8 {
		r = display.Rect{X0: math.Ceil(r.X0), Y0: math.Ceil(r.Y0), X1: math.Floor(r.X1), Y1: math.Floor(r.Y1)}
	}
	f.plot, f.data = r, within(r, f.inset, 1)
}

// planAxes plans the axes of one dimension for its present length, and widens
// the margins to hold them.
func (p *painter) planAxes(f *frame, d int) {
	var inner map[*scene.Axis][2]float64
	var margin [2]float64
	for i := len(f.axes) - 1; i >= 0; i-- {
		a := &f.axes[i]
		if a.Dim != d {
			continue
		}
		*a = axisPlan{Axis: a.Axis, on: a.on, untitled: a.untitled, offset: inner[a.Axis]}
		p.planAxis(f, a)
		taken := a.offset
		for end, on := range a.on {
			if on && a.atEdge(end) {
				taken[end] += a.depth
			}
			margin[end] = max(margin[end], taken[end])
			f.margin[d][end] = max(f.margin[d][end], a.overhang[end]-f.inset[d][end])
		}
		if a.Outer != nil {
			if inner == nil {
				inner = map[*scene.Axis][2]float64{}
			}
			held := inner[a.Outer]
			inner[a.Outer] = [2]float64{max(held[near], taken[near]), max(held[far], taken[far])}
		}
	}
	for end := range 2 {
		f.margin[1-d][end] = max(f.margin[1-d][end], margin[end])
	}
}
