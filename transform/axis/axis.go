// Package axis holds the options of an axis and its scale, for XAxis, YAxis
// and ValueAxis:
//
//	chart.YAxis(axis.Title("People"), axis.Log())
//
// Options stay with their data: reorienting a chart takes them along.
package axis

import (
	"time"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/scale"
)

type options = setting.Axis

// Option sets one thing about an axis, and leaves the rest as it was.
type Option func(*options)

// Title names the axis.
func Title(s string) Option { return func(o *options) { o.Title = s } }

// Format writes the ticks, and the values in labels and tooltips.
func Format(f scale.Format) Option { return func(o *options) { o.Format = f } }

// Scale fixes the scale, which is otherwise inferred from the marks. What
// lies beyond it is cut at its ends. A scale of categories also orders them.
func Scale(s scale.Scale) Option { return func(o *options) { o.Scale = &s } }

// Domain fixes the scale to a range of numbers.
func Domain(from, to float64) Option { return Scale(scale.Range(scale.Num(from), scale.Num(to))) }

// Transform spaces the numbers by t. The zero Transform is linear.
func Transform(t scale.Transform) Option { return func(o *options) { o.Transform = &t } }

// Log makes the scale logarithmic. Bars then rise from a positive floor, and
// values that are not positive are warned of.
func Log() Option { return Transform(scale.Log()) }

// Zone sets the time zone of calendar ticks. The default is UTC.
func Zone(zone *time.Location) Option { return func(o *options) { o.Zone = zone } }

// Round says whether the ends of the scale move outward to round values. By
// default those of a value axis do in pictures, and none do in Layout.
func Round(on bool) Option { return func(o *options) { o.Round = toSwitch(on) } }

// Grid says whether the axis has grid lines.
func Grid(on bool) Option { return func(o *options) { o.Grid = toSwitch(on) } }

// Zero keeps 0 on a scale of numbers. Bars and areas do that by themselves.
func Zero() Option { return func(o *options) { o.Zero = setting.On } }

// Side says where an axis is drawn.
type Side uint8

// The sides.
const (
	// Near is the left for y and the bottom for x.
	Near = Side(setting.Near)
	// Far is the right for y and the top for x.
	Far = Side(setting.Far)
	// Both draws the axis twice, near and far.
	Both = Side(setting.Both)
	// None hides the axis and its grid.
	None = Side(setting.Hidden)
)

// At draws the axis on the given side.
func At(s Side) Option { return func(o *options) { o.Sides = setting.Sides(s) } }

func toSwitch(on bool) setting.Switch {
	if on {
		return setting.On
	}
	return setting.Off
}
