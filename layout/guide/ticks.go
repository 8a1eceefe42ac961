package guide

import (
	"math"
	"slices"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/layout/internal/scene"
	"github.com/origami-charts/origami/scale"
)

// tick is a labelled value on an axis.
type tick struct {
	value scale.Value
	label block
}

// formatOf returns the format of an axis, which is nil for the default.
func formatOf(ax *scene.Axis) scale.Format {
	if ax.Options.Format == nil && ax.Options.Percent {
		return scale.Percent
	}
	return ax.Options.Format
}

// chooseTicks returns about count ticks, or as many fewer as it takes for their
// labels to stand apart along so many pixels.
func (p *painter) chooseTicks(ax *scene.Axis, count int, pixels, widest float64, level bool) []tick {
	options := scale.TickOptions{Whole: ax.Whole && !ax.Options.Percent, Format: formatOf(ax)}
	var ticks []tick
	count = max(count, 2)
	found := ax.Scale.Ticks(count, options)
	if !onEnds(ax.Scale, found) || 3*len(found) <= 2*count {
		// A few more are worth it where they then reach both ends.
		if more := ax.Scale.Ticks(count+count/2, options); onEnds(ax.Scale, more) && len(more) <= 12 && pixels >= 2*p.line*float64(len(more)-1) {
			found, count = more, count+max(count/3, 1)
		}
	}
	// So are they where much of the axis would lie beyond the last.
	for _, denser := range [...]int{count + count/2, 2 * count} {
		if bareEnd(ax.Scale, found) <= 0.18 {
			break
		}
		if more := ax.Scale.Ticks(denser, options); len(more) <= 9 && pixels >= 1.4*p.line*float64(len(more)-1) && !ax.Panel.Polar {
			found, count = more, denser
		}
	}
	for {
		ticks = slices.Grow(ticks[:0], len(found))
		apart, before := true, 0.0
		for i, t := range found {
			ticks = append(ticks, tick{t.Value, oneLine(p.face, t.Label, widest)})
			at := ax.Scale.Project(t.Value) * pixels
			if i > 0 {
				need := p.line
				if level {
					need = (ticks[i].label.width+ticks[i-1].label.width)/2 + p.face.Size
				}
				apart = apart && math.Abs(at-before) >= need
			}
			before = at
		}
		if apart || count <= 2 {
			return ticks
		}
		count -= max(count/4, 1)
		found = ax.Scale.Ticks(count, options)
	}
}

func onEnds(s scale.Scale, ticks []scale.Tick) bool {
	from, to := s.Bounds()
	return len(ticks) > 1 && ticks[0].Value == from && ticks[len(ticks)-1].Value == to
}

// bareEnd returns the longest part of a scale that lies beyond its ticks.
func bareEnd(s scale.Scale, ticks []scale.Tick) float64 {
	if len(ticks) == 0 {
		return 1
	}
	first, last := s.Project(ticks[0].Value), s.Project(ticks[len(ticks)-1].Value)
	return max(min(first, last), 1-max(first, last))
}

// planTicks chooses the ticks of an axis in a panel that is so many pixels long.
func (p *painter) planTicks(a *axisPlan, whole, widest float64) {
	pixels := whole * math.Abs(a.To-a.From)
	// Short axes take their ticks closer together, so that they still have a few.
	count := math.Sqrt(pixels/p.face.Size) * [2]float64{1.15, 1.3}[a.Dim]
	a.ticks = p.chooseTicks(a.Axis, int(max(count, pixels/(12*p.face.Size))), pixels, widest, a.Dim == dimX)
	// Numbers that are cut short may all read the same, and are then of no use.
	if cutAlike(a.ticks) {
		if a.ticks = p.chooseTicks(a.Axis, len(a.ticks), pixels, 1.7*widest, a.Dim == dimX); cutAlike(a.ticks) {
			a.ticks = nil
		}
	}
	for i := range a.ticks {
		b := &a.ticks[i].label
		size := [2]float64{b.width, b.height()}
		a.tickDepth = max(a.tickDepth, size[1-a.Dim]+axisGap)
		a.hang(a.At(a.ticks[i].value), size[a.Dim]/2, size[a.Dim]/2, whole)
	}
}

func cutAlike(ticks []tick) bool {
	for i := 1; i < len(ticks); i++ {
		if b := &ticks[i].label; b.whole != "" && b.first == ticks[i-1].label.first {
			return true
		}
	}
	return false
}

// hairline returns the line, one pixel wide, on which the dimension d is at a
// pixel, between two pixels across it.
func (f *frame) hairline(d int, at, from, to float64) display.Rect {
	at = math.Round(at)
	if d == dimX {
		at = max(at-1, 0)
	} else {
		at = min(at, max(math.Ceil(f.cell.Y1)-1, 0))
	}
	return spanning(pointAt(d, at, from), pointAt(d, at+1, to))
}

func (p *painter) paintGrid(f *frame) {
	var grid, ticks []display.Rect
	for i := range f.axes {
		a := &f.axes[i]
		from, to := f.edge(a, near), f.edge(a, far)
		if gridded(a.Axis) {
			grid = slices.Grow(grid, len(a.ticks))
			for _, t := range a.ticks {
				grid = append(grid, f.hairline(a.Dim, f.pixel(a.Dim, a.At(t.value)), from, to))
			}
			for _, s := range a.Slots {
				if s.Level == 0 && !a.Measures {
					grid = append(grid, f.hairline(a.Dim, f.pixel(a.Dim, (s.From+s.To)/2), from, to))
				}
			}
			continue
		}
		for end, on := range a.on {
			sign := outward(1-a.Dim, end)
			start := f.edge(a, end) + sign*a.offset[end]
			if on && len(a.levels) > 0 && a.levels[0].thinned && len(a.ticks) == 0 {
				// Ticks say which of the many each label belongs to.
				for _, l := range a.levels[0].labels {
					ticks = append(ticks, f.hairline(a.Dim, f.pixel(a.Dim, centreOf(l.Slot))+0.5*outward(a.Dim, far), start, start+sign*tickLength))
				}
			}
			if !on || len(a.ticks) == 0 {
				continue
			}
			for _, t := range a.ticks {
				ticks = append(ticks, f.hairline(a.Dim, f.pixel(a.Dim, a.At(t.value)), start, start+sign*tickLength))
			}
			if a.Dim != f.Dim {
				ticks = append(ticks, f.hairline(1-a.Dim, start, math.Round(f.pixel(a.Dim, a.From)), math.Round(f.pixel(a.Dim, a.To))))
			}
		}
	}
	offPage := func(r display.Rect) bool { return !covers(p.sheet.bounds, r) }
	p.fillRects(slices.DeleteFunc(grid, offPage), p.grid)
	p.fillRects(slices.DeleteFunc(ticks, offPage), p.muted)
}

// paintBaselines draws a line at zero where bars rise from it, or where the
// values lie on both sides.
func (p *painter) paintBaselines(f *frame) {
	var lines []display.Rect
	for i := range f.axes {
		a := &f.axes[i]
		if !a.Measures || f.Parts || a.Scale.Kind() != scale.Continuous {
			continue
		}
		at := a.Scale.Project(scale.Num(0))
		if a.Bars() && !(at >= 0 && at <= 1) {
			at = 0
		}
		if a.Bars() || at > 0 && at < 1 && gridded(a.Axis) {
			lines = append(lines, f.hairline(a.Dim, f.pixel(a.Dim, a.From+at*(a.To-a.From)), f.edge(a, near), f.edge(a, far)))
		}
	}
	p.fillRects(lines, blend(p.faint, p.muted, 0.35))
}
