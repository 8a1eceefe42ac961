package transform

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Drill replaces each mark by the detail that f gives for it. The detail takes
// on the chart's orientation and coordinates, and the mark's colour, series and
// label where it has none. A mark stays where f gives an empty tree.
func Drill[D any](v Tree[D], f func(mark.Mark[D]) Tree[D]) Tree[D] { return DrillAt(v, nil, f) }

// DrillAt is Drill for the mark, or the marks, at a path.
func DrillAt[D any](v Tree[D], at vis.Path, f func(mark.Mark[D]) Tree[D]) Tree[D] {
	if f == nil {
		return fail(v, "drill: the function is nil")
	}
	at = slices.Clone(at)
	return byShape(v, func(v Tree[D]) Tree[D] {
		d := &driller[D]{detail: f, round: lastRound(v) + 1}
		parent, polar := vis.KindEmpty, setting.IsPolar(v)
		for i := range at {
			if n, ok := vis.At(v, at[:i]); ok {
				parent, polar = d.context(n, parent, polar)
			}
		}
		return vis.Update(v, at, func(n Tree[D]) Tree[D] { return d.drill(n, parent, polar) })
	})
}

type driller[D any] struct {
	detail func(mark.Mark[D]) Tree[D]
	round  int
	marks  int // made so far, to stop before they fill the memory
}

// context returns the composition and coordinates that n's children are in.
func (*driller[D]) context(n Tree[D], parent vis.Kind, polar bool) (vis.Kind, bool) {
	if setting.Opens(n, polar) {
		parent, polar = vis.KindEmpty, setting.IsPolar(n)
	}
	if isRow(n) || n.Kind() == vis.KindStack {
		parent = n.Kind()
	}
	return parent, polar
}

func (d *driller[D]) drill(n Tree[D], parent vis.Kind, polar bool) Tree[D] {
	parent, polar = d.context(n, parent, polar)
	m, ok := n.Value()
	if !ok {
		children := n.Children()
		if len(children) == 0 {
			return n
		}
		for i, c := range children {
			if children[i] = d.drill(c, parent, polar); children[i].Kind() == vis.KindFailed && n.Kind() != vis.KindChoice {
				return children[i]
			}
		}
		return n.WithChildren(children...)
	}
	detail := inOnePanel(d.detail(m))
	if d.marks += detail.Len(); d.marks > vis.MaxValues {
		return fail(n, "drill: the chart reaches %d marks and the limit is %d; drill into fewer marks", d.marks, vis.MaxValues)
	}
	p := params(&m)
	if parent == vis.KindEmpty {
		parent = lo.Ternary(polar, vis.KindNextTo, across(p.Dim()))
	}
	return byShape(detail, func(detail Tree[D]) Tree[D] {
		if detail.Len() == 0 {
			return n
		}
		detail, _ = unframe(vis.Without[setting.Turn](vis.Without[setting.Group](detail)))
		if !detail.Kind().Composes() {
			detail = vis.NextTo(detail)
		}
		if detail = conform(detail, p.Dim(), parent); parent == vis.KindStack && isRow(detail) {
			detail = vis.Without[setting.Space](detail.WithKind(vis.KindStack))
		}
		detail = vis.Map(detail, func(child mark.Mark[D]) mark.Mark[D] {
			c := params(&child)
			if c.Ink == visual.Unset {
				c.Ink, c.Color, c.Index = p.Ink, p.Color, p.Index
			}
			c.Series = cmp.Or(c.Series, p.Series)
			return child
		})
		origin := setting.Origin{Data: m.Data, Look: visual.Opaque(m.Look), Settings: n.Settings(), Round: d.round}
		return vis.With(inheritLabel(sink(detail), p.Label), append(n.Settings(), origin)...)
	})
}

func lastRound[D any](v Tree[D]) (round int) {
	vis.Walk(v, func(n Tree[D]) bool {
		o, _ := vis.Get[setting.Origin](n)
		round = max(round, o.Round)
		return true
	})
	return round
}

// RollUp undoes the latest Drill or DrillAt that changed anything. The marks
// come back as they were, but with the orientation and the labels that the
// chart has by then, and as shares if it shows shares.
func RollUp[D any](v Tree[D]) Tree[D] {
	return byShape(v, func(v Tree[D]) Tree[D] {
		round := lastRound(v)
		if round == 0 {
			return fail(v, "roll up: nothing is drilled; call Drill or DrillAt first")
		}
		return vis.Rewrite(v, vis.Rules[mark.Mark[D], mark.Mark[D]]{Instead: func(n Tree[D]) (Tree[D], bool) {
			if o, _ := vis.Get[setting.Origin](n); o.Round == round {
				return restore(n, o), true
			}
			return n, n.Kind() == vis.KindFill
		}})
	})
}

func restore[D any](detail Tree[D], o setting.Origin) Tree[D] {
	data, ok := o.Data.(D)
	if !ok && o.Data != nil {
		return fail(detail, "roll up: the drilled mark held a %T and the chart holds %v; roll up before changing the type", o.Data, reflect.TypeFor[D]())
	}
	m := mark.Mark[D]{Data: data, Look: mark.Look(o.Look)}
	if p, ok := lead(detail); ok {
		params(&m).Horizontal = p.Horizontal
	}
	if g, ok := vis.Get[setting.Group](detail); ok && !slices.Contains(o.Settings, vis.Setting(g)) {
		m = m.WithLabel(string(g))
	}
	// What was said of the detail's place since then holds for the mark as well.
	_, wide := unframe(detail)
	picture, _ := ofPicture(detail)
	wide = append(wide, picture...)
	if member, ok := vis.Get[setting.Member](detail); ok {
		wide = append(wide, member)
	}
	return vis.With(vis.Fill(m), append(slices.Clone(o.Settings), wide...)...)
}
