package tabular

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/table"
)

// maxSlots bounds places times series. Bars side by side keep an empty slot for
// each pair that has no group, so two keys of many values would fill the memory.
const maxSlots = 2_000_000

// pivot is groups arranged as series over the places of an axis.
type pivot struct {
	places keys
	series []series
	addsUp bool // the series at one place are parts of a whole

	title, placeTitle, valueTitle string
}

type series struct {
	name  string // "" for the only one
	cells []cell // in the order of their places
}

type cell struct {
	group table.Group
	place int
	value float64
}

func newPivot(r *table.Result, measures []table.Measure) (*pivot, error) {
	if r == nil {
		return nil, errors.New("tabular: the result is nil; check the error of the query that made it")
	}
	if len(measures) == 0 {
		measures = r.DefaultMeasures()
	}
	if err := check(r, measures); err != nil {
		return nil, err
	}
	values, names := make([][]float64, len(measures)), make([]string, len(measures))
	for i, m := range measures {
		var err error
		if values[i], err = r.Measure(m); err != nil {
			return nil, err
		}
		names[i] = measureName(r, m)
	}
	p := &pivot{title: list(names), places: newKeys(r.Groups, 0), placeTitle: r.By[0]}
	p.title += " by " + list(r.By)
	if len(measures) == 1 {
		p.valueTitle = names[0]
	}
	var second keys
	if len(r.By) == 2 {
		second = newKeys(r.Groups, 1)
		names, p.addsUp = second.names, measures[0].Func.AddsUp()
		if len(names)*len(p.places.names) > maxSlots {
			return nil, fmt.Errorf("%q has %d values and %q has %d, which make more than the limit of %d pairs; filter the rows, or group by one of them",
				r.By[0], len(p.places.names), r.By[1], len(names), maxSlots)
		}
	} else if len(measures) == 1 {
		names = []string{""}
	}
	p.series = lo.Map(names, func(name string, _ int) series { return series{name: name} })
	for i, g := range r.Groups {
		for m := range measures {
			s := &p.series[m]
			if len(r.By) == 2 {
				s = &p.series[second.index[g.Keys[1]]]
			}
			g.Keys, g.Values = slices.Clone(g.Keys), slices.Clone(g.Values)
			s.cells = append(s.cells, cell{g, p.places.index[g.Keys[0]], values[m][i]})
		}
	}
	for _, s := range p.series {
		slices.SortStableFunc(s.cells, func(a, b cell) int { return cmp.Compare(a.place, b.place) })
	}
	return p, nil
}

func check(r *table.Result, measures []table.Measure) error {
	switch {
	case len(r.By) == 0:
		return errors.New("tabular: the groups have no key; name a column in Query.By")
	case len(r.By) > 2:
		return fmt.Errorf("tabular: a chart shows one key or two, not %q; use Result.RollUp(2), or a report", r.By)
	case len(r.By) == 2 && len(measures) > 1:
		return fmt.Errorf("tabular: the series are either a second key or several measures, not both; leave out %q, or give one measure", r.By[1])
	}
	for i, g := range r.Groups {
		if len(g.Keys) != len(r.By) {
			return fmt.Errorf("tabular: group %d has the keys %q; give it one for each of %q", i, g.Keys, r.By)
		}
	}
	return nil
}

// measureName returns "Amount" for a sum, and words such as "Mean Amount" for the rest.
func measureName(r *table.Result, m table.Measure) string {
	column := m.Column
	if !slices.Contains(r.Values, column) {
		column = lo.FindOrElse(r.Values, column, func(v string) bool { return strings.EqualFold(v, strings.TrimSpace(column)) })
	}
	if column == "" {
		return "Count"
	}
	return map[table.Func]string{table.Count: "Count of ", table.Mean: "Mean ", table.Min: "Minimum ", table.Max: "Maximum "}[m.Func] + column
}

// list returns words such as "a, b and c".
func list(words []string) string {
	last := len(words) - 1
	if last == 0 {
		return words[0]
	}
	return strings.Join(words[:last], ", ") + " and " + words[last]
}
