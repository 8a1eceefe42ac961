package transform

import (
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Label names the top children in order. A child that holds several marks is
// labelled as a group, once.
func Label[D any](v Tree[D], names ...string) Tree[D] {
	names = slices.Clone(names)
	return byShape(v, func(v Tree[D]) Tree[D] {
		return inRows(v, func(row Tree[D]) Tree[D] {
			if n := len(parts(row)); n != len(names) {
				return fail(row, "label: %d labels for %d children; give one for each", len(names), n)
			}
			return labelParts(row, names)
		})
	})
}

func labelParts[D any](row Tree[D], names []string) Tree[D] {
	// The usual row of bare marks is labelled with no allocation per mark.
	if !row.Varies() && !slices.ContainsFunc(row.Children(), func(c Tree[D]) bool { return c.Kind().Composes() || c.Kind() == vis.KindEmpty }) {
		i := -1
		return vis.Map(row, func(m mark.Mark[D]) mark.Mark[D] {
			i++
			return m.WithLabel(names[i])
		})
	}
	return mapParts(row, func(i int, part Tree[D]) Tree[D] { return labelPart(part, names[i]) })
}

func labelPart[D any](part Tree[D], name string) Tree[D] {
	switch {
	case isMark(part):
		return vis.Map(part, func(m mark.Mark[D]) mark.Mark[D] { return m.WithLabel(name) })
	case has[setting.Series](part) && !has[setting.Frame](part) && !has[setting.Group](part):
		return mapParts(part, func(_ int, member Tree[D]) Tree[D] { return labelPart(member, name) })
	}
	return vis.With(part, setting.Group(name))
}

// labelOf returns the label of a part: its own, or the one that all its
// labelled members share.
func labelOf[D any](part Tree[D]) string {
	if g, ok := vis.Get[setting.Group](part); ok {
		return string(g)
	}
	if isMark(part) {
		m, _ := firstMark(part)
		return m.Label()
	}
	common := ""
	for _, member := range parts(part) {
		if l := labelOf(member); common == "" {
			common = l
		} else if l != "" && l != common {
			return ""
		}
	}
	return common
}

// Name puts every mark in the named series, which a legend lists.
func Name[D any](v Tree[D], series string) Tree[D] {
	return vis.Map(v, func(m mark.Mark[D]) mark.Mark[D] { return m.WithName(series) })
}
