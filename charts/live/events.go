package live

import (
	"fmt"
	"time"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/scale"
)

// Pointer is where a mouse, pen or finger is.
type Pointer struct {
	// X and Y are values of the scales that the handler's chart stands on. Over
	// labelled bars that is a category, with the ratio across its band. In a
	// polar panel X is read off the angle and Y off the radius. During a drag
	// they can lie beyond the scales.
	X, Y scale.Value
	// Pressed holds from a press up to, but not including, its release.
	Pressed bool
}

// OnDown returns c with a handler for presses in its region. Where regions
// overlap, the innermost or topmost handler alone is called. The handler stays
// with c when that is transformed or becomes part of a larger chart.
//
// The region of a whole chart or a nest is all of its plot. That of any other
// part is the rectangle, or the sector, that its marks cover, taken as at least
// 12 pixels wide and high.
func OnDown[D any](c charts.Chart[D], handle func(Pointer)) charts.Chart[D] {
	return on(c, down, handle)
}

// OnMove is OnDown for moves. A drag belongs to the region in which it began,
// also once it has left that. Moves that come faster than they can be drawn are
// merged into the last.
func OnMove[D any](c charts.Chart[D], handle func(Pointer)) charts.Chart[D] {
	return on(c, move, handle)
}

// OnUp is OnDown for releases, which go to the region where the drag began.
func OnUp[D any](c charts.Chart[D], handle func(Pointer)) charts.Chart[D] { return on(c, up, handle) }

// Every returns c with a timer, which calls handle once a period for as long as
// the view has it. The period is at least a millisecond. Ticks that fall due
// while a picture is being drawn or sent are merged, so an animation should go
// by now and not by their number.
func Every[D any](c charts.Chart[D], period time.Duration, handle func(now time.Time)) charts.Chart[D] {
	switch {
	case handle == nil:
		return fail(c, "live: the handler of the timer is nil")
	case period < time.Millisecond:
		return fail(c, "live: the timer's period is %v; it must be at least 1ms, such as time.Second/60", period)
	}
	return c.Tag(timer{period, handle})
}

// action is what the pointer did, by the name that the page gives it.
type action string

const (
	down action = "down"
	move action = "move"
	up   action = "up"
)

// The tags that handlers leave on a chart.
type (
	listener struct {
		action action
		handle func(Pointer)
	}
	timer struct {
		period time.Duration
		handle func(time.Time)
	}
)

func on[D any](c charts.Chart[D], a action, handle func(Pointer)) charts.Chart[D] {
	if handle == nil {
		return fail(c, "live: the handler of pointer %s is nil", a)
	}
	return c.Tag(listener{a, handle})
}

// fail keeps the first error of a chain.
func fail[D any](c charts.Chart[D], format string, args ...any) charts.Chart[D] {
	if c.Err() != nil {
		return c
	}
	return charts.Fail[D](fmt.Errorf(format, args...))
}
