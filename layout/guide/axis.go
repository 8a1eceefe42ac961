package guide

import (
	"image/color"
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
	// untitled leaves the title to a panel further out that has the same.
	untitled bool
	// on says at which ends of the other dimension it stands, and offset how
	// far out, which is beyond the axes that lie on it.
	on     [2]bool
	offset [2]float64
	// overhang is how far its labels reach beyond the ends of the scales.
	overhang [2]float64
}

// The room around the parts of an axis, in pixels.
const tickLength, axisGap, titleGap = 4, 7, 10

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
	if title := axisTitle(a.Axis); title != "" && !a.untitled && a.depth+2*p.line < 0.55*length(f.body, 1-a.Dim) {
		room := whole * math.Abs(a.To-a.From)
		if a.Outer == nil {
			room = max(room, 0.9*length(f.body, a.Dim))
		}
		a.title = wrapped(p.face, title, room, 2)
		a.depth += a.title.height() + titleGap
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
	with := pen{color: p.axisInk(f, a.Axis)}
	for i := range a.ticks {
		t := &a.ticks[i]
		p.sheet.write(&t.label, f.outside(a, end, a.At(t.value), axisGap), room, with)
	}
	out := a.tickDepth
	for i := range a.levels {
		p.writeLevel(f, a, &a.levels[i], end, out, room)
		out += a.levels[i].depth
	}
	if !a.title.empty() {
		at := f.outside(a, end, (a.From+a.To)/2, out+titleGap)
		if a.Dim == dimY {
			at.anchor, at.level, at.angle = display.Middle, byBottom, -outward(dimX, end)*math.Pi/2
		}
		p.sheet.write(&a.title, nudged(&a.title, at, room), room, with)
	}
}

// axisInk returns the colour of an axis' text. Where two scales share a place,
// each takes that of its marks, if they have one.
func (p *painter) axisInk(f *frame, ax *scene.Axis) color.NRGBA {
	if !slices.ContainsFunc(f.Axes[ax.Dim], func(o *scene.Axis) bool { return o.Second && (o == ax || o.Outer == ax) }) {
		return p.faint
	}
	var common color.NRGBA
	for _, it := range p.Marks(f.Panel) {
		if it.Node.Axis[ax.Dim].ShownBy() != ax || neutral(it.Shape) {
			continue
		}
		c := p.ownColor(it)
		if c.A = 0xff; common.A > 0 && c != common {
			return p.faint
		}
		common = c
	}
	if common.A == 0 {
		return p.faint
	}
	return blend(common, p.ink, 0.3)
}
