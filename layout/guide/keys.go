package guide

import (
	"math"
	"reflect"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// scaleKey explains a scale of colours or of sizes, in the legend.
type scaleKey struct {
	of    vis.Setting
	title block
	// at is its upper left corner, from that of the first key.
	at            display.Point
	width, height float64
	// centre is how far down the middle of its title is.
	centre float64
}

const rampHeight = 10

// planKeys sets the keys in rows, and returns the height that they take.
func (p *painter) planKeys(room, most float64) (used float64) {
	l := &p.legend
	l.keys = nil
	var at display.Point
	for _, held := range p.Settings {
		k := scaleKey{of: held}
		switch set := held.(type) {
		case setting.ColorKey:
			k.title = oneLine(p.scaled(1, true), set.Title, room/3)
			k.width, k.height = min(17*p.face.Size, room-k.lead()-p.face.Size), rampHeight+p.line+5
			k.centre = 1 + rampHeight/2
		case setting.SizeKey:
			k.title = oneLine(p.scaled(1, true), set.Title, room/3)
			k.height = max(2*set.Radius, p.line) + 4
			k.centre = math.Round((k.height - 4) / 2)
			for _, t := range sizeSamples(set) {
				k.width += 2*sampleRadius(set, t) + swatchGap + p.face.Width(t.Label) + entryGap
			}
		default:
			continue
		}
		if slices.ContainsFunc(l.keys, func(o scaleKey) bool { return reflect.DeepEqual(o.of, held) }) {
			continue
		}
		if at.X > 0 && at.X+k.lead()+k.width > room {
			at = display.Point{Y: used}
		}
		if at.Y+k.height > most || k.lead()+k.width > room+entryGap {
			continue
		}
		k.at, used = at, max(used, at.Y+k.height)
		at.X += k.lead() + k.width + 2*entryGap
		l.keys = append(l.keys, k)
	}
	// The titles of a row stand on one line.
	for _, row := range lo.PartitionBy(lo.Range(len(l.keys)), func(i int) float64 { return l.keys[i].at.Y }) {
		lowest := lo.Max(lo.Map(row, func(i, _ int) float64 { return l.keys[i].centre }))
		for _, i := range row {
			k := &l.keys[i]
			k.at.Y += math.Round(lowest - k.centre)
			used = max(used, k.at.Y+k.height)
		}
	}
	return used
}

// lead returns the room that the title takes.
func (k *scaleKey) lead() float64 {
	if k.title.empty() {
		return 0
	}
	return math.Ceil(k.title.width) + 2*swatchGap
}

// sizeSamples returns up to three round numbers on a scale of sizes.
func sizeSamples(k setting.SizeKey) []scale.Tick {
	ticks := scale.Range(scale.Num(0), scale.Num(k.Max)).Ticks(6, scale.TickOptions{})
	if len(ticks) > 4 {
		return []scale.Tick{ticks[1], ticks[len(ticks)/2], ticks[len(ticks)-1]}
	}
	return ticks[min(len(ticks), 1):]
}

func sampleRadius(k setting.SizeKey, t scale.Tick) float64 {
	return k.Radius * math.Sqrt(t.Value.Float()/k.Max)
}

func (p *painter) writeKeys(left, top float64) {
	for _, k := range p.legend.keys {
		x, y := math.Round(left+k.at.X), math.Round(top+k.at.Y)
		centre := y + k.centre
		switch set := k.of.(type) {
		case setting.ColorKey:
			p.writeRamp(set, display.Rect{X0: x + k.lead(), X1: x + k.lead() + math.Round(k.width), Y0: y + 1, Y1: y + 1 + rampHeight})
		case setting.SizeKey:
			p.writeSizes(set, display.Point{X: x + k.lead(), Y: centre})
		}
		p.sheet.write(&k.title, spot{Point: display.Point{X: x, Y: centre}}, p.sheet.bounds, pen{color: p.ink})
	}
}

func (p *painter) writeRamp(k setting.ColorKey, r display.Rect) {
	const step = 4
	var ramp display.Item
	for x := r.X0; x < r.X1; x += step {
		ramp.Rects = append(ramp.Rects, display.Rect{X0: x, X1: min(x+step, r.X1), Y0: r.Y0, Y1: r.Y1})
		ramp.Fills = append(ramp.Fills, k.Palette.At((x-r.X0+step/2)/width(r)))
	}
	if len(ramp.Rects) == 0 {
		return
	}
	p.sheet.add(ramp)
	for _, t := range k.Scale.Ticks(int(width(r)/(4*p.face.Size)), scale.TickOptions{}) {
		x := r.X0 + k.Scale.Project(t.Value)*width(r)
		label := newBlock(p.scaled(0.9, false), t.Label)
		if p.sheet.write(&label, beyond(display.Point{X: x, Y: r.Y1}, 0, 1, 5), p.sheet.bounds, pen{color: p.faint}) {
			x = min(math.Floor(x), r.X1-1)
			p.sheet.add(display.Item{Paint: display.Paint{Fill: p.faint}, Rects: []display.Rect{{X0: x, X1: x + 1, Y0: r.Y1, Y1: r.Y1 + 3}}})
		}
	}
}

func (p *painter) writeSizes(k setting.SizeKey, at display.Point) {
	for _, t := range sizeSamples(k) {
		r, label := sampleRadius(k, t), newBlock(p.face, t.Label)
		if p.sheet.write(&label, beyond(at, 1, 0, 2*r+swatchGap), p.sheet.bounds, pen{color: p.faint}) {
			p.sheet.add(display.Item{Paint: display.Paint{Fill: p.muted}, Dots: []display.Dot{{X: at.X + r, Y: at.Y, R: r}}})
		}
		at.X += 2*r + swatchGap + label.width + entryGap
	}
}
