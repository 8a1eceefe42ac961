package guide

import (
	"math"
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// gutter is the most pixels between arranged panels.
const gutter = 24

// arrange lays out a panel whose cell is known, and all inside it.
func (p *painter) arrange(f *frame) {
	leaves := p.spread(f, nil)
	line(leaves, func(f *frame) (key, *float64) { return key{int(f.cell.Y0), f.Nested}, &f.header.above })
	line(leaves, func(f *frame) (key, *float64) { return key{int(f.cell.Y1), f.Nested}, &f.header.below })
	crowd := 0
	for _, f := range leaves {
		f.body = within(f.cell, sides{dimY: {f.header.below, f.header.above}}, 1)
		p.takeSurvey(f)
		crowd = max(crowd, f.survey.dots)
	}
	// Where panels are compared, dots of different sizes would seem to mean something.
	for _, f := range leaves {
		if f.SharesScales() {
			f.survey.crowd = crowd
		}
	}
	p.fitAxes(leaves)
	p.fitCircles(leaves)
	for _, f := range leaves {
		p.pad(f)
		for _, c := range f.Children {
			inner := &p.frames[c.Index]
			room := f.room(c.Lo, c.Hi)
			air := min(4, min(width(room), height(room))/20)
			inner.cell = shrunk(room, air, air)
			p.arrange(inner)
		}
	}
}

// spread shares the cell of a panel that only arranges others among those, and
// returns the panels at which that ends.
func (p *painter) spread(f *frame, leaves []*frame) []*frame {
	p.planHeader(f)
	if !onlyArranges(f.Panel) {
		return append(leaves, f)
	}
	f.body = within(f.cell, sides{dimY: {f.header.below, f.header.above}}, 1)
	f.plot = f.body
	f.data = within(f.plot, padding(f.Root), 1)
	p.pad(f)
	gap := float64(gutter)
	for _, c := range f.Children {
		r := f.rect(c.Lo, c.Hi)
		gap = min(gap, min(width(r), height(r))/8)
	}
	// Growing the whole by what each cell loses keeps the cells equal.
	outer := frame{Panel: f.Panel, data: grown(f.data, gap/2)}
	for _, c := range f.Children {
		inner := &p.frames[c.Index]
		inner.cell = shrunk(outer.rect(c.Lo, c.Hi), gap/2, gap/2)
		leaves = p.spread(inner, leaves)
	}
	return leaves
}

func onlyArranges(p *scene.Panel) bool {
	speaks := func(ax *scene.Axis) bool { return shown(ax) && (ax.Measures || len(ax.Slots) > 0) }
	return len(p.Runs) == 0 && len(p.Children) > 0 && !p.Polar &&
		!slices.ContainsFunc(p.Axes[dimX], speaks) && !slices.ContainsFunc(p.Axes[dimY], speaks)
}

// key names the panels that must line up, by an edge that they share.
type key struct {
	edge int
	kind bool
}

// line gives the frames that have the same key the greatest of their lengths.
func line(frames []*frame, of func(*frame) (key, *float64)) {
	if len(frames) < 2 {
		return
	}
	greatest := map[key]float64{}
	for _, f := range frames {
		k, length := of(f)
		greatest[k] = max(greatest[k], *length)
	}
	for _, f := range frames {
		k, length := of(f)
		*length = greatest[k]
	}
}

func padding(n *scene.Node) sides {
	pad, _ := scene.Get[setting.Padding](n)
	return sides{dimX: {pad.Left, pad.Right}, dimY: {pad.Bottom, pad.Top}}
}

// pad applies the padding of the subtrees inside a panel. That of its root is
// part of the frame.
func (p *painter) pad(f *frame) {
	for _, n := range f.Nodes[1:] {
		pad := padding(n)
		if pad == (sides{}) {
			continue
		}
		p.padded = true
		for d := range 2 {
			whole := length(f.data, d)
			if f.Polar {
				whole = f.radius * [2]float64{2 * math.Pi, 1}[d]
			}
			if whole > 0 {
				p.Shrink(n, d, min(pad[d][near]/whole, 1), min(pad[d][far]/whole, 1))
			}
		}
	}
}
