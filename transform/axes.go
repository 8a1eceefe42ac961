package transform

import (
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
	"github.com/origami-charts/origami/vis"
)

// XAxis sets options of the x axis in each panel.
func XAxis[D any](v Tree[D], opts ...axis.Option) Tree[D] {
	return setAxis(v, func(Tree[D]) int { return visual.X }, opts)
}

// YAxis sets options of the y axis in each panel.
func YAxis[D any](v Tree[D], opts ...axis.Option) Tree[D] {
	return setAxis(v, func(Tree[D]) int { return visual.Y }, opts)
}

// ValueAxis sets options of the axis along which each panel's values run.
func ValueAxis[D any](v Tree[D], opts ...axis.Option) Tree[D] { return setAxis(v, valueDim, opts) }

func setAxis[D any](v Tree[D], dim func(Tree[D]) int, opts []axis.Option) Tree[D] {
	var set setting.Axis
	for _, o := range opts {
		if o == nil {
			return fail(v, "axis: an option is nil")
		}
		o(&set)
	}
	if set.Scale != nil && set.Scale.Err() != nil {
		return fail(v, "axis: %w", set.Scale.Err())
	}
	if set.Sides > setting.Hidden {
		return fail(v, "axis: there is no side %d; use Near, Far, Both or None", set.Sides)
	}
	return eachPanel(v, func(p Tree[D]) Tree[D] {
		return editAxis(p, dim(p), func(a *setting.Axis) { *a = set.Or(*a) })
	})
}

func editAxis[D any](p Tree[D], dim int, edit func(*setting.Axis)) Tree[D] {
	axes, _ := vis.Get[setting.Axes](p)
	edit(&axes[dim])
	return vis.With(p, axes)
}

// NestX gives v an x scale of its own, and places that between two values of
// the x scale of whatever v is overlaid with. With NestY too, v is a panel.
func NestX[D any](v Tree[D], from, to scale.Value) Tree[D] { return nestBetween(v, visual.X, from, to) }

// NestY is NestX for y.
func NestY[D any](v Tree[D], from, to scale.Value) Tree[D] { return nestBetween(v, visual.Y, from, to) }

func nestBetween[D any](v Tree[D], dim int, from, to scale.Value) Tree[D] {
	if from.Missing() || to.Missing() || from == to {
		return fail(v, "nest: from %v to %v is no range; give two different values", from, to)
	}
	return byShape(v, func(v Tree[D]) Tree[D] { return nest(v, dim, setting.Span{From: from, To: to}) })
}

// SecondAxis gives the values of v a scale of their own in an overlay, with
// its axis on the far side. All such layers of one overlay share that scale.
func SecondAxis[D any](v Tree[D]) Tree[D] {
	return byShape(v, func(v Tree[D]) Tree[D] { return nest(v, valueDim(v), setting.Span{Second: true}) })
}

func nest[D any](v Tree[D], dim int, span setting.Span) Tree[D] {
	n, _ := vis.Get[setting.Nest](v)
	// A mark is wrapped, so that what Bind puts in its place can have its own nest.
	if n[dim] != nil || isMark(v) {
		v, n = vis.Overlay(v), setting.Nest{}
	}
	n[dim] = &span
	return vis.With(v, n)
}
