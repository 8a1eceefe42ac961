package multiples

import (
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// Alone returns the variants as trees to be drawn one at a time, with their
// scales fixed to those that they have in the Grid. It also returns the
// warnings of the variants.
func (s *Set) Alone() ([]tree, []string, error) {
	tagged := *s
	tagged.Variants = slices.Clone(s.Variants)
	for i := range tagged.Variants {
		v := &tagged.Variants[i]
		v.Tree = editPanels(v.Tree, func(nth int, p tree) tree { return vis.With(p, setting.Tags{panelID{i, nth}}) })
	}
	shared, _, err := scalesOf(tagged.Grid())
	if err != nil {
		return nil, nil, err
	}
	trees, rim := make([]tree, len(s.Variants)), s.rim()
	var warnings []string
	for i, v := range s.Variants {
		own, doubts, err := scalesOf(tagged.Variants[i].Tree)
		if err != nil {
			return nil, nil, err
		}
		for _, w := range doubts {
			if !slices.Contains(warnings, w) {
				warnings = append(warnings, w)
			}
		}
		fixed := editPanels(v.Tree, func(nth int, p tree) tree {
			id := panelID{i, nth}
			return fix(p, own[id], shared[id])
		})
		trees[i] = inset(fixed, rim)
	}
	return trees, warnings, nil
}

type panelID struct{ variant, nth int }

// scalesOf draws v, and returns the scales of its tagged panels and its warnings.
func scalesOf(v tree) (map[panelID][2]scale.Scale, []string, error) {
	d, err := guide.Draw(v)
	if err != nil {
		return nil, nil, err
	}
	scales := map[panelID][2]scale.Scale{}
	for _, r := range d.Tagged() {
		if id, ok := r.Tag.(panelID); ok {
			x, y := r.Scales()
			scales[id] = [2]scale.Scale{x, y}
		}
	}
	return scales, d.Warnings(), nil
}

// fix gives a panel those of the shared scales that are not its own anyway.
func fix(p tree, own, shared [2]scale.Scale) tree {
	axes, _ := vis.Get[setting.Axes](p)
	for d := range axes {
		from, to := own[d].Bounds()
		if sharedFrom, sharedTo := shared[d].Bounds(); from != sharedFrom || to != sharedTo || !slices.Equal(own[d].Names(), shared[d].Names()) {
			axes[d].Scale = &shared[d]
			p = vis.With(p, axes)
		}
	}
	return p
}

// editPanels applies f to the root of each panel, with its number in tree order.
func editPanels(v tree, f func(nth int, panel tree) tree) tree {
	count := 0
	var visit func(n tree, polar bool) tree
	visit = func(n tree, polar bool) tree {
		if count == 0 || setting.Opens(n, polar) {
			count++
			n, polar = f(count-1, n), setting.IsPolar(n)
		}
		if !n.Kind().Composes() {
			return n
		}
		children := n.Children()
		for i, c := range children {
			children[i] = visit(c, polar)
		}
		return n.WithChildren(children...)
	}
	return visit(v, false)
}
