package plot

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/origami-charts/origami/scale"
)

// emptyName labels the rows that have no key.
const emptyName = "(empty)"

func category(name string) scale.Value { return scale.Cat(cmp.Or(name, emptyName)) }

// asKey makes all missing values one, since NaN differs from itself.
func asKey(v scale.Value) scale.Value {
	if v.Missing() {
		return scale.Num(math.Inf(1))
	}
	return v
}

// keys are the distinct values of a field in all the rows of a plot. Their
// ranks order the parts of every split, and choose colours.
type keys struct {
	// names are by rank, and all differ.
	names []string
	// present leaves out the names that only Order lists.
	present []string
	byValue map[scale.Value]int
	byName  map[string]int
}

func (k *keys) rank(v scale.Value) (int, bool) {
	r, ok := k.byValue[asKey(v)]
	return r, ok
}

// newKeys ranks n values: categories as they come, and the others rising.
func newKeys(n int, at func(i int) scale.Value, kind scale.Kind, zone *time.Location) *keys {
	k := &keys{byValue: map[scale.Value]int{}}
	var values []scale.Value
	for i := range n {
		v := asKey(at(i))
		if _, seen := k.byValue[v]; !seen {
			k.byValue[v] = 0
			values = append(values, v)
		}
	}
	if kind != scale.Categorical {
		slices.SortFunc(values, func(a, b scale.Value) int { return cmp.Compare(a.Float(), b.Float()) })
	}
	name := namer(values, kind, zone)
	k.names, k.byName = make([]string, len(values)), make(map[string]int, len(values))
	for rank, v := range values {
		k.names[rank] = emptyName
		if !v.Missing() {
			k.names[rank] = name(v)
		}
		// A clock that is put back names two instants alike.
		if _, taken := k.byName[k.names[rank]]; taken {
			k.names[rank] += " (" + strconv.Itoa(rank+1) + ")"
		}
		k.byValue[v], k.byName[k.names[rank]] = rank, rank
	}
	k.present = k.names
	return k
}

// namer returns the shortest way to write values that loses nothing.
func namer(values []scale.Value, kind scale.Kind, zone *time.Location) func(scale.Value) string {
	switch kind {
	case scale.Categorical:
		return scale.Value.Category
	case scale.Continuous:
		// Adding zero clears the sign of a negative zero.
		return func(v scale.Value) string { return scale.Num(v.Float() + 0).String() }
	}
	layouts := [...]string{"2006", "Jan 2006", time.DateOnly, "2006-01-02 15:04", "2006-01-02 15:04:05.999999"}
	finest := 0
	for _, v := range values {
		if !v.Missing() {
			finest = max(finest, precision(v.Time().In(zone)))
		}
	}
	return func(v scale.Value) string { return v.Time().In(zone).Format(layouts[finest]) }
}

// precision is 0 for the start of a year, then of a month, a day and a minute,
// and 4 for any other time.
func precision(t time.Time) int {
	switch {
	case t.Second() != 0 || t.Nanosecond() != 0:
		return 4
	case t.Hour() != 0 || t.Minute() != 0:
		return 3
	case t.Day() != 1:
		return 2
	case t.Month() != time.January:
		return 1
	}
	return 0
}

// rearrange ranks the keys in the order of names, which holds each of them once
// and may hold others.
func (k *keys) rearrange(names []string) {
	k.present = nil
	for rank, name := range names {
		if _, ok := k.byName[name]; ok {
			k.present = append(k.present, name)
		}
		k.byName[name] = rank
	}
	for v, old := range k.byValue {
		k.byValue[v] = k.byName[k.names[old]]
	}
	k.names = names
}

// group is the rows that share a key.
type group[D any] struct {
	rank int
	rows []D
}

// groupBy splits rows by rank, the least first. The rows keep their order.
func groupBy[D any](rows []D, rank func(D) int) []group[D] {
	var groups []group[D]
	var sizes []int
	place, places := map[int]int{}, make([]int32, len(rows))
	for i, row := range rows {
		r := rank(row)
		at, ok := place[r]
		if !ok {
			at, place[r] = len(groups), len(groups)
			groups, sizes = append(groups, group[D]{rank: r}), append(sizes, 0)
		}
		places[i] = int32(at)
		sizes[at]++
	}
	room := make([]D, len(rows))
	for at, size := range sizes {
		groups[at].rows, room = room[:0:size], room[size:]
	}
	for i, row := range rows {
		g := &groups[places[i]]
		g.rows = append(g.rows, row)
	}
	slices.SortFunc(groups, func(a, b group[D]) int { return a.rank - b.rank })
	return groups
}

// combinations numbers the distinct combinations of several fields' values, in
// order of first appearance.
type combinations[D any] struct {
	fields []*bound[D]
	seen   map[step]int
}

type step struct {
	from  int
	value scale.Value
}

func newCombinations[D any](fields []*bound[D], rows []D) combinations[D] {
	c := combinations[D]{fields, map[step]int{}}
	for _, row := range rows {
		at := 0
		for _, f := range fields {
			s := step{at, asKey(f.read(row))}
			if at = c.seen[s]; at == 0 {
				at = len(c.seen) + 1
				c.seen[s] = at
			}
		}
	}
	return c
}

// of returns the number of a row's combination, or -1 if no row had it.
func (c combinations[D]) of(row D) int {
	at := 0
	for _, f := range c.fields {
		if at = c.seen[step{at, asKey(f.read(row))}]; at == 0 {
			return -1
		}
	}
	return at
}
