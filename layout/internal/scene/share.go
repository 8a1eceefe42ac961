package scene

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/scale"
)

// share unites the scales of the panels inside p, where it asks for that.
func share(p *Panel) {
	if p.shared == (setting.Shared{}) {
		return
	}
	type key struct {
		nth            int
		value, polar   bool
		sample         scale.Value
		transform      scale.Transform
		percent, parts bool
	}
	groups := map[key][]*Axis{}
	for _, child := range p.Children {
		for nth, q := range child.withMarks(nil) {
			if q.keepsApartIn(p) {
				continue
			}
			for d := range 2 {
				ax, value := q.Axes[d][0], d == q.Dim
				wanted := value && p.shared.Value || !value && p.shared.Cross
				if !wanted || !ax.own || !ax.sampled || ax.slotted || q.Polar && q.Parts {
					continue
				}
				k := key{nth, value, q.Polar, ax.sample.WithFloat(0), ax.transform(), ax.Options.Percent, q.Parts}
				if ax.sample.Kind() == scale.Categorical {
					k.sample = scale.Cat("")
				}
				groups[k] = append(groups[k], ax)
			}
		}
	}
	for _, axes := range groups {
		unite(axes)
	}
}

func (p *Panel) keepsApartIn(outer *Panel) bool {
	return p != outer && (p.ownScales || p.Parent.keepsApartIn(outer))
}

func (p *Panel) withMarks(list []*Panel) []*Panel {
	if len(p.Runs) > 0 || len(p.Children) == 0 {
		list = append(list, p)
	}
	for _, c := range p.Children {
		list = c.withMarks(list)
	}
	return list
}

func unite(axes []*Axis) {
	all := Axis{units: nowhere, least: math.Inf(1), Whole: true}
	for _, ax := range axes {
		all.cover(ax.units)
		all.least, all.Whole = min(all.least, ax.least), all.Whole && ax.Whole
		all.bars, all.loose, all.tiled = all.bars || ax.bars, all.loose || ax.loose, all.tiled || ax.tiled
		for _, name := range ax.names {
			all.addCategory(name)
		}
	}
	for _, ax := range axes {
		ax.units, ax.least, ax.Whole = all.units, all.least, all.Whole
		ax.bars, ax.loose, ax.tiled = all.bars, all.loose, all.tiled
		ax.names, ax.bySlot = slices.Clone(all.names), maps.Clone(all.bySlot)
	}
}

// SharesScales reports whether a panel around p unites the scales inside it.
func (p *Panel) SharesScales() bool {
	return p.Parent != nil && (p.Parent.shared != setting.Shared{} || p.Parent.SharesScales())
}

// uniteSeconds gives the layers that ask for a second axis on the same side one
// scale, which the first of them shows.
func (s *Scene) uniteSeconds(outer *Axis) {
	var groups [][]*Axis
	for _, t := range outer.tenants {
		if t.axis == nil || !t.axis.Second {
			continue
		}
		i := slices.IndexFunc(groups, func(g []*Axis) bool {
			return (g[0].Options.Sides == setting.Near) == (t.axis.Options.Sides == setting.Near)
		})
		switch {
		case t.axis.Options.Sides == setting.Hidden || !t.axis.sampled:
		case i < 0:
			groups = append(groups, []*Axis{t.axis})
		default:
			groups[i] = append(groups[i], t.axis)
		}
	}
	for _, axes := range groups {
		first := axes[0]
		for _, ax := range axes[1:] {
			s.admit(first, ax.sample)
			first.Options = first.Options.Or(ax.Options)
			if ax.transform() != first.transform() || first.log != ax.log {
				s.failf("the layers on the second %s axis differ in their transforms; overlay them first, and call SecondAxis once", ax.name())
			}
		}
		for _, ax := range axes[1:] {
			ax.Options, ax.shownBy = first.Options, first
			ax.Options.Sides = setting.Hidden
		}
		unite(axes)
	}
}

// ShownBy returns the axis whose ticks stand for this one, which is most often
// itself.
func (ax *Axis) ShownBy() *Axis { return cmp.Or(ax.shownBy, ax) }
