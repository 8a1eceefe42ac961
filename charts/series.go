package charts

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// Coordinate is what can stand on an axis: a number, the name of a category, a
// time, or a scale.Value, which may have a unit.
type Coordinate interface {
	float64 | int | string | time.Time | scale.Value
}

// ScatterFrom returns a dot for each item, which is the dot's Data. Items for
// which series gives the same name are one series, with a colour and an entry
// in the legend. Series may be nil.
func ScatterFrom[D any, X, Y Coordinate](items []D, x func(D) X, y func(D) Y, series func(D) string) Chart[D] {
	if x == nil || y == nil {
		return Fail[D](nilCoordinate("scatter"))
	}
	return seriesOf(items, asValue(x), asValue(y), series, false)
}

// LinesFrom is ScatterFrom with the points of each series joined by a line: in
// the order of x if that is a time, and otherwise in the order of the items.
func LinesFrom[D any, X, Y Coordinate](items []D, x func(D) X, y func(D) Y, series func(D) string) Chart[D] {
	if x == nil || y == nil {
		return Fail[D](nilCoordinate("lines"))
	}
	return seriesOf(items, asValue(x), asValue(y), series, true).AsLine()
}

// Reading is the datum of a point in a time series.
type Reading struct {
	Time  time.Time
	Value float64
}

// TimeSeries returns a line through the values in the order of their times, on
// a calendar axis. That is in UTC unless axis.Zone says otherwise.
func TimeSeries(times []time.Time, values []float64) Chart[Reading] {
	if len(times) != len(values) {
		return Fail[Reading](fmt.Errorf("time series: there are %d times and %d values; give as many of each", len(times), len(values)))
	}
	readings := make([]Reading, len(times))
	for i := range readings {
		readings[i] = Reading{times[i], values[i]}
	}
	return LinesFrom(readings, func(r Reading) time.Time { return r.Time }, func(r Reading) float64 { return r.Value }, nil)
}

func nilCoordinate(name string) error {
	return fmt.Errorf("%s: x and y must both be functions, and one is nil", name)
}

func asValue[D any, C Coordinate](f func(D) C) func(D) scale.Value {
	switch f := any(f).(type) {
	case func(D) float64:
		return func(d D) scale.Value { return scale.Num(f(d)) }
	case func(D) int:
		return func(d D) scale.Value { return scale.Num(float64(f(d))) }
	case func(D) string:
		return func(d D) scale.Value { return scale.Cat(f(d)) }
	case func(D) time.Time:
		return func(d D) scale.Value { return scale.Time(f(d)) }
	}
	return any(f).(func(D) scale.Value)
}

func seriesOf[D any](items []D, x, y func(D) scale.Value, series func(D) string, inTime bool) Chart[D] {
	xs := make([]scale.Value, len(items))
	for i, item := range items {
		xs[i] = x(item)
	}
	var layers []core.Tree
	for _, g := range groupsOf(items, series) {
		if inTime {
			sortByTime(g.Indexes, xs)
		}
		layers = append(layers, generate(vis.KindOverlay, len(g.Indexes), func(i int) mark.Mark[D] {
			at := g.Indexes[i]
			return mark.Point(items[at], xs[at], y(items[at])).WithName(g.Name)
		}))
	}
	if series == nil && len(layers) == 1 {
		return wrap[D](layers[0])
	}
	return wrap[D](core.Layers(vis.KindOverlay, layers))
}

func sortByTime(indexes []int, xs []scale.Value) {
	earlier := func(a, b int) int { return cmp.Or(cmp.Compare(xs[a].Float(), xs[b].Float()), a-b) }
	if xs[indexes[0]].Kind() == scale.Temporal {
		slices.SortFunc(indexes, earlier)
	}
}

// groupsOf splits items by name. Without a function they are one group, named "".
func groupsOf[D any](items []D, name func(D) string) []core.Group {
	if name == nil {
		return core.GroupBy(len(items), func(int) string { return "" })
	}
	return core.GroupBy(len(items), func(i int) string { return name(items[i]) })
}
