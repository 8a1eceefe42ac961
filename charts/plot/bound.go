package plot

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/scale"
)

// bound is a field that has met the rows of a plot. A nil one is a channel that
// shows nothing.
type bound[D any] struct {
	Field[D]
	reader[D]
	// keys ranks the field's values when first asked.
	keys func() *keys
}

// bind opens a field on rows, of which there is at least one.
func bind[D any](f Field[D], rows []D) (*bound[D], error) {
	if !f.isSet() {
		return nil, errors.New("a field is the zero Field; make it with Number, Category, Time or Column")
	}
	r, err := f.source.open(rows)
	if err == nil {
		err = f.summary.check(r.kind, f.discrete)
	}
	var by *bound[D]
	if err == nil && f.order != nil && f.order.by != nil {
		by, err = bind(*f.order.by, rows)
	}
	if err != nil {
		return nil, fmt.Errorf("field %q: %w", f.name, err)
	}
	b := &bound[D]{Field: f, reader: r}
	b.keys = sync.OnceValue(func() *keys { return b.rankKeys(rows, by) })
	return b, nil
}

func (b *bound[D]) rankKeys(rows []D, by *bound[D]) *keys {
	k := newKeys(len(rows), func(i int) scale.Value { return b.read(rows[i]) }, b.kind, b.zone)
	if b.order == nil && !b.reversed {
		return k
	}
	names := slices.Clone(k.names)
	var unranked []string
	switch {
	case by != nil:
		numbers := make(map[string]float64, len(names))
		for _, g := range groupBy(rows, func(row D) int { return k.byValue[asKey(b.read(row))] }) {
			numbers[k.names[g.rank]] = by.number(g.rows)
		}
		names, unranked = lo.FilterReject(names, func(name string, _ int) bool { return !scale.Num(numbers[name]).Missing() })
		slices.SortStableFunc(names, func(x, y string) int { return cmp.Compare(numbers[x], numbers[y]) })
	case b.order != nil:
		listed := lo.Map(b.order.names, func(name string, _ int) string { return cmp.Or(name, emptyName) })
		names = lo.Union(listed, names)
	}
	if b.reversed {
		slices.Reverse(names)
	}
	k.rearrange(append(names, unranked...))
	return k
}

// isNumber reports whether the field measures, as the length of a bar must.
func (b *bound[D]) isNumber() bool { return b != nil && b.kind == scale.Continuous && !b.discrete }

// isCategory reports whether the field has a band for each key.
func (b *bound[D]) isCategory() bool { return b != nil && (b.kind == scale.Categorical || b.discrete) }

// value returns the field's summary of rows, or else its value in the first.
func (b *bound[D]) value(rows []D) scale.Value {
	switch {
	case b == nil || len(rows) == 0:
		return missing()
	case b.summary.kind != none:
		return scale.Num(b.summary.of(len(rows), func(i int) float64 { return b.read(rows[i]).Float() }))
	case b.discrete && b.kind != scale.Categorical:
		return scale.Cat(b.key(rows[0]))
	}
	return b.read(rows[0])
}

// number is value as a number, which for a category is its rank.
func (b *bound[D]) number(rows []D) float64 {
	if b.isCategory() {
		return float64(b.rank(rows[0]))
	}
	return b.value(rows).Float()
}

// rank returns the rank of a row's key. One that no row of the plot has comes
// after the others.
func (b *bound[D]) rank(row D) int {
	k := b.keys()
	if rank, ok := k.rank(b.read(row)); ok {
		return rank
	}
	return len(k.names)
}

func (b *bound[D]) key(row D) string { return b.nameOf(b.rank(row)) }

func (b *bound[D]) nameOf(rank int) string {
	if names := b.keys().names; rank < len(names) {
		return names[rank]
	}
	return emptyName
}
