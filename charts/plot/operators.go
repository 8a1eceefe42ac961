package plot

import (
	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Operator combines the charts of the parts of a split. There is at least one,
// and drawn[i] is that of parts[i]. A part whose chart has no marks is left out.
type Operator[D any] func(parts []Part[D], drawn []charts.Chart[D]) charts.Chart[D]

// Overlay draws later parts over earlier, as Chart.Overlay does.
func Overlay[D any](parts []Part[D], drawn []charts.Chart[D]) charts.Chart[D] {
	return join(parts, drawn, charts.Chart[D].Overlay)
}

// Stack piles the parts, as Chart.Stacked does.
func Stack[D any](parts []Part[D], drawn []charts.Chart[D]) charts.Chart[D] {
	if inOneSlot(parts, drawn) {
		return slot(vis.KindStack, parts, drawn)
	}
	return join(parts, drawn, charts.Chart[D].Stacked)
}

// Group puts the parts' bars side by side in each slot, as Chart.Grouped does.
func Group[D any](parts []Part[D], drawn []charts.Chart[D]) charts.Chart[D] {
	if inOneSlot(parts, drawn) {
		return slot(acrossKind(drawn[0]), parts, drawn)
	}
	return join(parts, drawn, charts.Chart[D].Grouped)
}

// Row gives each part a slot of one panel, labelled with its key. The slots run
// from left to right, or downward if the values run in x.
func Row[D any](parts []Part[D], drawn []charts.Chart[D]) charts.Chart[D] {
	row := charts.Row[D]
	if len(drawn) > 0 && acrossKind(drawn[0]) == vis.KindAbove {
		row = charts.Column[D]
	}
	s := splitOf(parts)
	if s == nil || s.by == nil {
		return row(drawn...)
	}
	s.parent.slots.Store(s.by)
	keys := make([]string, len(parts))
	for i, p := range parts {
		keys[i] = p.Key
	}
	return row(drawn...).Label(keys...)
}

func splitOf[D any](parts []Part[D]) *split[D] {
	if len(parts) == 0 || parts[0].split == nil || parts[0].split.parent == nil {
		return nil
	}
	return parts[0].split
}

func firstParams[D any](c charts.Chart[D]) visual.Params {
	for m := range c.Marks() {
		return *params(&m.Look)
	}
	return visual.Params{}
}

// acrossKind returns the composition that puts bars like c's side by side.
func acrossKind[D any](c charts.Chart[D]) vis.Kind {
	if firstParams(c).Horizontal {
		return vis.KindAbove
	}
	return vis.KindNextTo
}

// join combines the parts as series, by a method of Chart.
func join[D any](parts []Part[D], drawn []charts.Chart[D], op func(charts.Chart[D], ...charts.Chart[D]) charts.Chart[D]) charts.Chart[D] {
	if len(drawn) == 0 {
		return charts.Chart[D]{}
	}
	joined, s := op(drawn[0], drawn[1:]...), splitOf(parts)
	if s == nil {
		return joined
	}
	slots := s.slots.Load()
	if slots == nil || firstParams(joined).Shape != visual.Bar {
		return joined
	}
	// Pairing leaves the slots that the first part lacks at the end.
	s.parent.slots.Store(slots)
	ranks := slots.keys().byName
	return joined.SortBy(func(a, b mark.Mark[D]) int { return ranks[a.Label()] - ranks[b.Label()] })
}

// inOneSlot reports whether the parts are bars in one slot of a row that an
// expression further out makes.
func inOneSlot[D any](parts []Part[D], drawn []charts.Chart[D]) bool {
	s := splitOf(parts)
	return s != nil && len(parts) == len(drawn) && s.parent.fixes(s.across) && s.slots.Load() == nil && firstParams(drawn[0]).Shape == visual.Bar
}

// slot returns one slot of what Stacked or Grouped would make of whole series.
// It numbers its members among all the keys of the plot, so that Unstack and
// Unzip find them though this slot lacks some.
func slot[D any](kind vis.Kind, parts []Part[D], drawn []charts.Chart[D]) charts.Chart[D] {
	by, series := parts[0].split.by, len(parts)
	if by != nil {
		series = len(by.keys().names)
	} else if series == 1 {
		return drawn[0]
	}
	var members []vis.Vis[mark.Mark[D]]
	leaveGaps := func(upTo int) {
		for kind != vis.KindStack && len(members) < upTo {
			members = append(members, vis.Gap[mark.Mark[D]](1))
		}
	}
	for nth, c := range drawn {
		if by != nil {
			nth = by.keys().byName[parts[nth].Key]
		}
		leaveGaps(nth)
		members = append(members, vis.With(charts.Tree(c), setting.Member(nth)))
	}
	leaveGaps(series)
	return charts.FromTree(vis.With(vis.Compose(kind, members...), setting.Series(series)))
}
