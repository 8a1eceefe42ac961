package guide

import (
	"math"
	"slices"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/typeset"
	"github.com/origami-charts/origami/layout/internal/scene"
)

// labelLevel is one row of category labels: the innermost, or those of groups.
type labelLevel struct {
	labels []slotLabel
	angle  float64
	depth  float64
	// groups says that each label stands for the members nearer to the plot.
	groups bool
	// thinned says that some slots have no label.
	thinned bool
}

type slotLabel struct {
	*scene.Slot
	text block
}

// slotLevels returns the slots of an axis level by level, the innermost first.
func slotLevels(ax *scene.Axis) [][]*scene.Slot {
	levels := [][]*scene.Slot{make([]*scene.Slot, 0, len(ax.Slots))}
	for i := range ax.Slots {
		s := &ax.Slots[i]
		for len(levels) <= s.Level {
			levels = append(levels, nil)
		}
		if s.From != s.To {
			levels[s.Level] = append(levels[s.Level], s)
		}
	}
	return slices.DeleteFunc(levels, func(l []*scene.Slot) bool { return len(l) == 0 })
}

func centreOf(s *scene.Slot) float64 { return (s.From + s.To) / 2 }

// planLevels plans the category labels of an axis in a panel that is so many
// pixels long. Together they are at most budget deep.
func (p *painter) planLevels(a *axisPlan, whole, budget float64) {
	levels := slotLevels(a.Axis)
	// Where there is no room for all levels, the outer ones say more.
	skipped := max(len(levels)-max(int(budget/(p.line+axisGap)), 1), 0)
	for i, slots := range levels[skipped:] {
		left := float64(len(levels) - skipped - i - 1)
		room := max(budget-left*(p.line+2*axisGap), budget/(left+1))
		l := labelLevel{groups: slots[0].Level > 0 || a.Measures || a.offset != [2]float64{}}
		face := p.face
		face.Bold = l.groups
		if a.Dim == dimX {
			p.planAcross(&l, face, slots, whole, room-axisGap)
		} else {
			p.planDown(&l, face, slots, whole, min(room, 1.3*budget/(left+1))-axisGap)
		}
		for j := range l.labels {
			label := &l.labels[j]
			r := label.text.box(l.spot(beyond(display.Point{}, 0, 1, 0), a.on[near])).bounds
			if a.Dim == dimX {
				l.depth = max(l.depth, height(r))
				a.hang(centreOf(label.Slot), -r.X0, r.X1, whole)
			} else {
				l.depth = max(l.depth, width(r))
				a.hang(centreOf(label.Slot), height(r)/2, height(r)/2, whole)
			}
		}
		l.thinned = len(l.labels) < len(slots) && !l.groups
		l.depth += axisGap
		if l.groups {
			l.depth += tickLength
		}
		budget -= l.depth
		a.levels = append(a.levels, l)
	}
}

// spot turns the spot of a level label, under the plot or over it.
func (l *labelLevel) spot(at spot, under bool) spot {
	if l.angle != 0 {
		at.angle, at.level, at.anchor = l.angle, byMiddle, display.Left
		// The corner of a turned label must not reach into the plot.
		shift := -3.0
		if under {
			at.anchor, shift = display.Right, 3
		}
		if l.angle < math.Pi/2 {
			at.Y += shift
		}
	}
	return at
}

// pitches returns the least and the mean distance between slots, in pixels.
func pitches(slots []*scene.Slot, whole float64) (least, mean float64) {
	if len(slots) == 1 {
		size := math.Abs(slots[0].To-slots[0].From) * whole
		return size, size
	}
	least = math.Inf(1)
	for i, s := range slots[1:] {
		pitch := math.Abs(centreOf(s)-centreOf(slots[i])) * whole
		least, mean = min(least, pitch), mean+pitch
	}
	return least, mean / float64(len(slots)-1)
}

// thinned returns every so many slots, such that they are need pixels apart.
func thinned(slots []*scene.Slot, mean, need float64) []*scene.Slot {
	if mean >= need {
		return slots
	}
	step := min(math.Ceil(need/mean), float64(len(slots)))
	// Steps of 5 and 10 pick round numbers out of years and counts.
	if step > 3 {
		unit := math.Max(5, math.Pow(10, math.Floor(math.Log10(step)))/2)
		step = math.Ceil(step/unit) * unit
	}
	var kept []*scene.Slot
	for i := 0; i < len(slots); i += int(step) {
		kept = append(kept, slots[i])
	}
	return kept
}

// planAcross sets labels along x: level, wrapped, turned, or thinned.
func (p *painter) planAcross(l *labelLevel, face typeset.Face, slots []*scene.Slot, whole, budget float64) {
	const apart = 5
	least, mean := pitches(slots, whole)
	upright := face.Size + 1
	if mean >= upright {
		fits := true
		l.labels = make([]slotLabel, 0, len(slots))
		for _, s := range slots {
			room := max(math.Abs(s.To-s.From)*whole, least) - apart
			text := wrapped(face, s.Label, room, min(int(budget/p.line), 3))
			// A group's label is better a little shortened than turned.
			if fits = text.whole == "" || l.groups && room >= 6*face.Size; !fits {
				break
			}
			l.labels = append(l.labels, slotLabel{s, text})
		}
		if fits {
			return
		}
		l.labels = l.labels[:0]
	} else {
		widest := 0.0
		for _, s := range thinned(slots, mean, upright) {
			widest = max(widest, face.Width(clipped(s.Label)))
		}
		if widest <= 6*face.Size {
			l.fill(face, thinned(slots, mean, widest+face.Size), 7*face.Size)
			return
		}
	}
	l.angle = math.Pi / 2
	if least >= upright*math.Sqrt2+1 {
		l.angle, budget = math.Pi/4, (budget-face.Size)*math.Sqrt2
	}
	l.fill(face, thinned(slots, mean, upright), max(budget, min(4*face.Size, 1.4*budget), 2.5*face.Size))
}

// planDown sets labels along y: wrapped where slots are high, else shortened,
// and thinned where they are low.
func (p *painter) planDown(l *labelLevel, face typeset.Face, slots []*scene.Slot, whole, budget float64) {
	least, mean := pitches(slots, whole)
	budget = max(budget, 2.5*face.Size)
	l.fill(face, thinned(slots, mean, face.Size+0.5), budget)
	for i := range l.labels {
		label := &l.labels[i]
		room := max(math.Abs(label.To-label.From)*whole, least)
		if lines := min(int((room-2)/p.line), 3); lines > 1 && label.text.whole != "" {
			label.text = wrapped(face, label.Label, budget, lines)
		}
	}
}

// fill gives each slot a label of one line. Where shortening their ends would
// make neighbours alike, they lose their middles instead.
func (l *labelLevel) fill(face typeset.Face, slots []*scene.Slot, room float64) {
	alike := false
	for i, s := range slots {
		text := oneLine(face, s.Label, room)
		alike = alike || i > 0 && text.first == l.labels[i-1].text.first && s.Label != slots[i-1].Label
		l.labels = append(l.labels, slotLabel{s, text})
	}
	for i := range l.labels {
		if text := &l.labels[i].text; alike && text.whole != "" {
			whole := text.whole
			*text = newBlock(face, shorten(face, clipped(whole), room, true))
			text.whole = whole
		}
	}
}

func (p *painter) writeLevel(f *frame, a *axisPlan, l *labelLevel, end int, out float64, room display.Rect) {
	out += axisGap
	var brackets []display.Rect
	for i := range l.labels {
		label := &l.labels[i]
		at := f.outside(a, end, centreOf(label.Slot), out)
		if l.groups {
			from, to := f.pixel(a.Dim, label.From), f.pixel(a.Dim, label.To)
			from, to = math.Round(min(from, to)+2), math.Round(max(from, to)-2)
			r := f.hairline(1-a.Dim, f.edge(a, end)+outward(1-a.Dim, end)*(a.offset[end]+out-1), from, to)
			if from < to && covers(f.cell, r) {
				brackets = append(brackets, r)
			}
			at = f.outside(a, end, centreOf(label.Slot), out+tickLength)
		}
		at = l.spot(at, end == near)
		if p.sheet.write(&label.text, at, room, pen{color: p.ink}) || l.angle == 0 || label.text.empty() {
			continue
		}
		// A slanted label at the edge of the picture is better shorter than lost.
		for share := 0.75; share > 0.2; share -= 0.25 {
			if text := oneLine(label.text.face, label.Label, share*label.text.width); p.sheet.write(&text, at, room, pen{color: p.ink}) {
				break
			}
		}
	}
	if len(brackets) > 0 {
		p.sheet.add(display.Item{Paint: display.Paint{Fill: p.muted}, Rects: brackets})
	}
}
