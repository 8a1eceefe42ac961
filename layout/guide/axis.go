package guide

import (
	"math"
	"slices"
	"strings"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// axisPlan is what a Cartesian axis shows, from the plot outward: ticks, levels
// of category labels, and a title.
type axisPlan struct {
	*scene.Axis
	ticks     []tick
	tickDepth float64
	levels    []labelLevel
	title     block
	depth     float64
	// on says at which ends of the other dimension it stands, and offset how
	// far out, which is beyond the axes that lie on it.
	on     [2]bool
	offset [2]float64
	// overhang is how far its labels reach beyond the ends of the scales.
	overhang [2]float64
}

// The room around the parts of an axis, in pixels.
const tickLength, axisGap = 4, 7

func shown(ax *scene.Axis) bool { return ax.Options.Sides != setting.Hidden }

func gridded(ax *scene.Axis) bool {
	return shown(ax) && (ax.Options.Grid == setting.On || ax.Options.Grid == setting.Default && ax.Gridded())
}

func axisSides(ax *scene.Axis) [2]bool {
	switch across := ax.Across(); {
	case ax.Options.Sides == setting.Both:
		return [2]bool{true, true}
	case ax.Options.Sides == setting.Far:
		return [2]bool{far: true}
	case ax.Options.Sides == setting.Near:
	case ax.Second, !ax.Measures && across.Bars() && across.From > across.To:
		// Labels stand at the feet of bars that hang.
		return [2]bool{far: true}
	}
	return [2]bool{near: true}
}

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
	for round := 0; round < 3; round++ {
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
		p.planAxis(f, a)
		a.offset = inner[a.Axis]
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

// reach returns the fraction of the other dimension at which the axis' own part
// of the panel ends.
func (a *axisPlan) reach(end int) float64 {
	across := a.Across()
	if end == near {
		return min(across.From, across.To)
	}
	return max(across.From, across.To)
}

func (a *axisPlan) atEdge(end int) bool { return math.Abs(a.reach(end)-float64(end)) < 0.05 }

// edge returns the pixel of the other dimension at which reach lies.
func (f *frame) edge(a *axisPlan, end int) float64 {
	if a.atEdge(end) {
		return [2][2]float64{{f.plot.X0, f.plot.X1}, {f.plot.Y1, f.plot.Y0}}[1-a.Dim][end]
	}
	return math.Round(f.pixel(1-a.Dim, a.reach(end)))
}

// outward returns the sign of the pixels that lead away from an end of the
// dimension d.
func outward(d, end int) float64 {
	if (d == dimX) == (end == far) {
		return 1
	}
	return -1
}

func (p *painter) planAxis(f *frame, a *axisPlan) {
	*a = axisPlan{Axis: a.Axis, on: a.on}
	whole := length(f.data, a.Dim)
	if a.Measures {
		p.planTicks(a, whole, 0.35*width(f.body))
	}
	a.depth = a.tickDepth
	if len(a.Slots) > 0 {
		p.planLevels(a, whole, 0.36*length(f.body, 1-a.Dim))
		for _, l := range a.levels {
			a.depth += l.depth
		}
	}
	if title := axisTitle(a.Axis); title != "" && a.depth+2*p.line < 0.55*length(f.body, 1-a.Dim) {
		room := whole * math.Abs(a.To-a.From)
		if a.Outer == nil {
			room = max(room, 0.9*length(f.body, a.Dim))
		}
		a.title = wrapped(p.face, title, room, 2)
		a.depth += a.title.height() + axisGap + 1
	}
}

func axisTitle(ax *scene.Axis) string {
	from, _ := ax.Scale.Bounds()
	switch title, unit := ax.Options.Title, from.Unit(); {
	case unit == "" || !ax.Measures || strings.Contains(title, "("+unit+")"):
		return title
	case title == "":
		return unit
	default:
		return title + " (" + unit + ")"
	}
}

// hang notes a label that reaches so far each way from a fraction of the panel.
func (a *axisPlan) hang(at, before, after, whole float64) {
	a.overhang[near] = max(a.overhang[near], before-at*whole+0.5)
	a.overhang[far] = max(a.overhang[far], after-(1-at)*whole+0.5)
}

// outside returns the spot of a label that stands so far out from an axis.
func (f *frame) outside(a *axisPlan, end int, at, out float64) spot {
	sign := outward(1-a.Dim, end)
	dir := pointAt(a.Dim, 0, sign)
	return beyond(pointAt(a.Dim, f.pixel(a.Dim, at), f.edge(a, end)), dir.X, dir.Y, a.offset[end]+out)
}

func (p *painter) writeAxes(f *frame) {
	for i := len(f.axes) - 1; i >= 0; i-- {
		a := &f.axes[i]
		for end, on := range a.on {
			if on {
				p.writeAxis(f, a, end)
			}
		}
	}
}

func (p *painter) writeAxis(f *frame, a *axisPlan, end int) {
	// A label may use the gutter, or the edge of the picture.
	room := grown(f.body, 6)
	for i := range a.ticks {
		t := &a.ticks[i]
		p.sheet.write(&t.label, f.outside(a, end, a.At(t.value), axisGap), room, pen{color: p.faint})
	}
	out := a.tickDepth
	for i := range a.levels {
		p.writeLevel(f, a, &a.levels[i], end, out, room)
		out += a.levels[i].depth
	}
	if !a.title.empty() {
		at := f.outside(a, end, (a.From+a.To)/2, out+axisGap+1)
		if a.Dim == dimY {
			at.anchor, at.level, at.angle = display.Middle, byBottom, -outward(dimX, end)*math.Pi/2
		}
		p.sheet.write(&a.title, nudged(&a.title, at, room), room, pen{color: p.faint})
	}
}
