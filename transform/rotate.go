package transform

import (
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/vis"
)

// RotRight turns the whole chart a quarter clockwise, the arrangement of its
// panels included. Text stays upright.
func RotRight[D any](v Tree[D]) Tree[D] { return rotate(v, 1) }

// RotLeft undoes RotRight.
func RotLeft[D any](v Tree[D]) Tree[D] { return rotate(v, 3) }

func rotate[D any](v Tree[D], quarters int) Tree[D] {
	return byShape(v, func(v Tree[D]) Tree[D] {
		return panels(v, true, func(p Tree[D]) Tree[D] {
			if setting.IsPolar(p) {
				start, _ := vis.Get[setting.Start](p)
				return withUnlessZero(p, (start+setting.Start(quarters))%4)
			}
			for range quarters {
				p = quarterTurn(p)
			}
			return p
		})
	})
}

// quarterTurn builds on transposing, which takes left-to-right to
// top-to-bottom and up to right, as a turn does. The other two directions come
// out mirrored, so it mirrors them back.
func quarterTurn[D any](p Tree[D]) Tree[D] {
	p = transpose(p, true)
	t, _ := vis.Get[setting.Turn](p)
	t.Order[visual.X] = !t.Order[visual.X]
	t.Measure[visual.Y] = !t.Measure[visual.Y]

	// A mirror that nothing shows is dropped, or it would surprise a later
	// transform: bars turned right are plain horizontal bars.
	var shows setting.Turn
	placed := func() { shows = setting.Turn{Order: [2]bool{true, true}, Measure: [2]bool{true, true}} }
	walkPanel(p, func(n Tree[D]) {
		if m, ok := n.Value(); ok && params(&m).Shape != visual.Bar {
			placed()
		} else if ok {
			shows.Measure[params(&m).Dim()] = true
		} else if isRow(n) {
			d := visual.X
			if n.Kind() == vis.KindAbove {
				d = visual.Y
			}
			shows.Order[d], shows.Measure[1-d] = true, true
		}
	}, func(n Tree[D]) {
		if has[setting.Nest](n) {
			placed()
		}
	})
	for d := range 2 {
		t.Order[d] = t.Order[d] && shows.Order[d]
		t.Measure[d] = t.Measure[d] && shows.Measure[d]
	}
	return withUnlessZero(p, t)
}

func withUnlessZero[S comparable, D any](v Tree[D], s S) Tree[D] {
	var zero S
	if s == zero {
		return vis.Without[S](v)
	}
	return vis.With(v, s)
}
