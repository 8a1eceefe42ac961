package transform

import (
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// eachPanel applies f to the root of every panel that holds marks.
func eachPanel[D any](v Tree[D], f func(Tree[D]) Tree[D]) Tree[D] {
	return byShape(v, func(v Tree[D]) Tree[D] { return panels(v, false, f) })
}

// panels applies f to the panels of v from the inside out. Those that only
// arrange other panels are left out, unless all is set.
func panels[D any](v Tree[D], all bool, f func(Tree[D]) Tree[D]) Tree[D] {
	own, nested := false, false
	walkPanel(v, func(n Tree[D]) { own = own || n.Kind() == vis.KindFill }, func(Tree[D]) { nested = true })
	if nested {
		v = rewritePanel(v, edits[D]{panel: func(n Tree[D]) Tree[D] {
			out := panels(n, all, f)
			if setting.IsPolar(out) == setting.IsPolar(n) {
				return out
			}
			// The frame keeps it a panel now that its coordinates may match ours.
			return keepFrame(out)
		}})
	}
	if v.Kind() == vis.KindFailed || nested && !own && !all {
		return v
	}
	return f(v)
}

// keepFrame gives a panel a frame, unless it has one.
func keepFrame[D any](panel Tree[D]) Tree[D] { return underlay(panel, []vis.Setting{setting.Frame{}}) }

// walkPanel calls node on each node of the panel at root, and panel, if it is
// set, on each panel directly inside it.
func walkPanel[D any](root Tree[D], node, panel func(Tree[D])) {
	polar := setting.IsPolar(root)
	vis.Walk(root, func(n Tree[D]) bool {
		if n != root && setting.Opens(n, polar) {
			if panel != nil {
				panel(n)
			}
			return false
		}
		node(n)
		return true
	})
}

// edits are the changes that rewritePanel makes. A nil one changes nothing.
type edits[D any] struct {
	mark  func(mark.Mark[D]) mark.Mark[D]
	node  func(Tree[D]) Tree[D] // compositions, and marks that have settings
	panel func(Tree[D]) Tree[D] // the panels directly inside
}

// rewritePanel changes the panel at root and stays out of the panels inside.
func rewritePanel[D any](root Tree[D], e edits[D]) Tree[D] {
	polar := setting.IsPolar(root)
	apply := func(f func(Tree[D]) Tree[D], n Tree[D]) Tree[D] {
		if f == nil {
			return n
		}
		return f(n)
	}
	return vis.Rewrite(root, vis.Rules[mark.Mark[D], mark.Mark[D]]{
		Instead: func(n Tree[D]) (Tree[D], bool) {
			plain := !has[vis.Setting](n)
			switch {
			case !plain && n != root && setting.Opens(n, polar):
				return apply(e.panel, n), true
			case n.Kind() != vis.KindFill || e.mark != nil:
				return n, false
			case plain:
				return n, true
			}
			return apply(e.node, n), true
		},
		Value: e.mark,
		After: e.node,
	})
}

// lead returns the mark that says which way a panel's values run: its first
// bar, or else its first mark that has a place in both dimensions.
func lead[D any](root Tree[D]) (p visual.Params, ok bool) {
	rank := func(s visual.Shape) int {
		switch s {
		case visual.Bar:
			return 3
		case visual.Rule, visual.Band:
			return 1
		}
		return 2
	}
	best, polar := 0, setting.IsPolar(root)
	vis.Walk(root, func(n Tree[D]) bool {
		if best == 3 || n != root && setting.Opens(n, polar) {
			return false
		}
		if m, isFill := n.Value(); isFill && rank(params(&m).Shape) > best {
			p = *params(&m)
			best = rank(p.Shape)
		}
		return true
	})
	return p, best > 0
}

// valueDim returns the dimension along which a panel's values run.
func valueDim[D any](root Tree[D]) int {
	p, _ := lead(root)
	return p.Dim()
}

// across returns the composition that lines marks up without adding their values.
func across(valueDim int) vis.Kind {
	if valueDim == visual.X {
		return vis.KindAbove
	}
	return vis.KindNextTo
}

// unframe splits v into its panel's settings and the rest, for v to become
// part of another panel.
func unframe[D any](v Tree[D]) (Tree[D], []vis.Setting) {
	wide := slices.DeleteFunc(v.Settings(), func(s vis.Setting) bool {
		_, ok := s.(setting.PanelWide)
		return !ok
	})
	if len(wide) == 0 {
		return v, nil
	}
	return vis.Without[setting.PanelWide](withCoordinates(v, setting.IsPolar(v))), wide
}

// without returns the settings that are not of type S.
func without[S vis.Setting](settings []vis.Setting) []vis.Setting {
	return slices.DeleteFunc(settings, func(s vis.Setting) bool {
		_, is := s.(S)
		return is
	})
}
