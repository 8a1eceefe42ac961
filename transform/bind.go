package transform

import (
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/monad"
	"github.com/origami-charts/origami/vis"
)

// Bind is monad.Bind for marks. What f gives shares the panel that it lands in,
// the sides of NextTo and Above too, unless it has other coordinates or a Frame.
// It keeps the mark's label, as a group's label if it is several marks.
func Bind[D, E any](v Tree[D], f func(mark.Mark[D]) Tree[E]) Tree[E] {
	switch {
	case f == nil:
		return monad.Bind[mark.Mark[D], mark.Mark[E]](v, nil)
	case !mayBeLoneMark(v):
		return monad.Bind(v, func(m mark.Mark[D]) Tree[E] { return inheritLabel(inOnePanel(f(m)), m.Label()) })
	case v.Varies():
		return vis.Lift(v, func(Tree[D]) bool { return false }, func(v Tree[D]) Tree[E] { return Bind(v, f) })
	}
	// Nothing is there to share a panel with, and Bind of one mark is f of it.
	return monad.Bind(v, func(m mark.Mark[D]) Tree[E] { return inheritLabel(f(m), m.Label()) })
}

// mayBeLoneMark reports whether some variant of v might be a mark and no more.
func mayBeLoneMark[D any](v Tree[D]) bool {
	switch v.Kind() {
	case vis.KindChoice:
		return slices.ContainsFunc(v.Children(), mayBeLoneMark)
	case vis.KindFill:
		return !has[setting.Frame](v)
	}
	return v.Kind() == vis.KindDeferred
}

// inOnePanel takes away the frames that NextTo and Above gave to their sides.
func inOnePanel[D any](v Tree[D]) Tree[D] {
	sided := false
	vis.Walk(v, func(n Tree[D]) bool {
		frame, _ := vis.Get[setting.Frame](n)
		sided = sided || frame.Side || n.Kind() == vis.KindDeferred
		return !sided
	})
	if !sided {
		return v
	}
	return vis.Rewrite(v, vis.Rules[mark.Mark[D], mark.Mark[D]]{Instead: func(n Tree[D]) (Tree[D], bool) {
		frame, framed := vis.Get[setting.Frame](n)
		if frame.Side {
			return inOnePanel(vis.Without[setting.Frame](n)), true
		}
		return n, framed || n.Kind() == vis.KindFill
	}})
}

func inheritLabel[D any](v Tree[D], label string) Tree[D] {
	m, single := v.Value()
	switch {
	case label == "" || v.IsZero() || has[setting.Group](v):
		return v
	case v.Kind() == vis.KindChoice:
		sides := v.Children()
		return v.WithChildren(inheritLabel(sides[0], label), inheritLabel(sides[1], label))
	case !single:
		return vis.With(v, setting.Group(label))
	case m.Label() == "":
		return labelPart(v, label)
	}
	return v
}
