package diagram_test

import (
	"fmt"
	"image/color"
	"math"
	"testing"

	"github.com/IBM/fp-go/v2/monoid"
	"pgregory.net/rapid"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/flat"
)

var _ monoid.Monoid[diagram.Diagram] = diagram.Monoid{}

// forAll checks a property on diagrams that fixed seeds give.
func forAll(t *testing.T, property func(a, b, c diagram.Diagram, change func(diagram.Diagram) diagram.Diagram, angle float64) error) {
	t.Helper()
	cases := rapid.Custom(func(t *rapid.T) func() error {
		a, b, c, change, angle := tree(t, 3), tree(t, 3), tree(t, 3), transform(t), number(t, -7, 7)
		return func() error { return property(a, b, c, change, angle) }
	})
	for seed := range 500 {
		if err := cases.Example(seed)(); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}

func number(t *rapid.T, from, to int) float64 {
	return float64(rapid.IntRange(16*from, 16*to).Draw(t, "sixteenths")) / 16
}

func transform(t *rapid.T) func(diagram.Diagram) diagram.Diagram {
	kind, x, y := rapid.IntRange(0, 6).Draw(t, "transform"), number(t, -5, 5), number(t, 1, 3)
	return func(d diagram.Diagram) diagram.Diagram {
		return []diagram.Diagram{
			d.Translate(x, y), d.Rotate(x), d.Scale(y), d.ScaleXY(y, -0.5), d.Mirror(x),
			d.Fill(color.Gray{Y: uint8(80 * y)}), d.Stroke(red).StrokeWidth(y),
		}[kind]
	}
}

// wrapped is a custom mark, which is expanded late.
type wrapped struct{ d diagram.Diagram }

func (w wrapped) Diagram() diagram.Diagram { return w.d }

func tree(t *rapid.T, depth int) diagram.Diagram {
	point := func() diagram.Point { return diagram.Pt(number(t, -5, 5), number(t, -5, 5)) }
	size := func() float64 { return number(t, 1, 4) }
	part := func() diagram.Diagram { return tree(t, depth-1) }
	kinds := []func() diagram.Diagram{
		func() diagram.Diagram { return transform(t)(part()) },
		func() diagram.Diagram { return diagram.Overlay(part(), part()) },
		func() diagram.Diagram { return part().NextTo(part()) },
		func() diagram.Diagram { return diagram.Of(wrapped{part()}).Center() },
		func() diagram.Diagram { return diagram.Circle(size()) },
		func() diagram.Diagram { return diagram.Ellipse(size(), size()) },
		func() diagram.Diagram { return diagram.Rectangle(size(), size()) },
		func() diagram.Diagram { return diagram.Polygon(point(), point(), point()) },
		func() diagram.Diagram { return diagram.Cubic(point(), point(), point(), point()) },
		func() diagram.Diagram { return diagram.Slice(0.5, size(), size(), 2*size()) },
		func() diagram.Diagram { return diagram.Diagram{} },
	}
	if depth == 0 {
		kinds = kinds[4:]
	}
	return kinds[rapid.IntRange(0, len(kinds)-1).Draw(t, "kind")]()
}

// ink draws d at its own coordinates. It returns points along every outline,
// and the paint at each.
func ink(d diagram.Diagram) (points []diagram.Point, paints []display.Paint) {
	items, err := flat.Fit(diagram.Gap(2e4, 2e4).Overlay(d), display.Rect{X0: -1e4, Y0: -1e4, X1: 1e4, Y1: 1e4}, blue)
	if err != nil {
		panic(err)
	}
	for _, it := range items {
		add := func(x, y float64) { points, paints = append(points, diagram.Pt(x, -y)), append(paints, it.Paint) }
		for _, r := range it.Rects {
			add(r.X0, r.Y0)
			add(r.X0, r.Y1)
			add(r.X1, r.Y0)
			add(r.X1, r.Y1)
		}
		for _, c := range it.Dots {
			for a := 0.0; a < 2*math.Pi; a += 0.02 {
				add(c.X+c.R*math.Cos(a), c.Y+c.R*math.Sin(a))
			}
		}
		if it.Path != nil {
			trace(it.Path, add)
		}
	}
	return points, paints
}

func trace(path *display.Path, add func(x, y float64)) {
	i := 0
	for _, verb := range path.Verbs {
		switch verb {
		case display.Move, display.Line:
			add(path.Points[i].X, path.Points[i].Y)
			i++
		case display.Cubic:
			p := path.Points[i-1:]
			for t := 0.0; t <= 1; t += 1.0 / 128 {
				s := 1 - t
				add(s*s*s*p[0].X+3*s*t*(s*p[1].X+t*p[2].X)+t*t*t*p[3].X, s*s*s*p[0].Y+3*s*t*(s*p[1].Y+t*p[2].Y)+t*t*t*p[3].Y)
			}
			i += 3
		}
	}
}

// same takes pairs of diagrams that must draw alike.
func same(pairs ...diagram.Diagram) error {
	for i := 0; i < len(pairs); i += 2 {
		a, paintsA := ink(pairs[i])
		b, paintsB := ink(pairs[i+1])
		if len(a) != len(b) {
			return fmt.Errorf("pair %d: %d points against %d", i/2, len(a), len(b))
		}
		for j := range a {
			p, q := paintsA[j], paintsB[j]
			if math.Hypot(a[j].X-b[j].X, a[j].Y-b[j].Y) > 1e-9 || p.Fill != q.Fill || p.Stroke != q.Stroke || p.Width != q.Width {
				return fmt.Errorf("pair %d: %v in %v against %v in %v", i/2, a[j], p, b[j], q)
			}
		}
	}
	return nil
}

// reach is the envelope, found from the ink.
func reach(points []diagram.Point, angle float64) float64 {
	far := math.Inf(-1)
	for _, p := range points {
		far = max(far, p.X*math.Cos(angle)+p.Y*math.Sin(angle))
	}
	return far
}

type change = func(diagram.Diagram) diagram.Diagram

func TestMonoidLaws(t *testing.T) {
	var m diagram.Monoid
	forAll(t, func(a, b, c diagram.Diagram, _ change, _ float64) error {
		return same(
			m.Concat(m.Empty(), a), a,
			m.Concat(a, m.Empty()), a,
			m.Concat(m.Concat(a, b), c), m.Concat(a, m.Concat(b, c)),
			a.Overlay(b, c), diagram.Overlay(a, b, c),
		)
	})
}

func TestTransformsDistributeAndUndo(t *testing.T) {
	forAll(t, func(a, b, _ diagram.Diagram, f change, angle float64) error {
		return same(
			f(diagram.Overlay(a, b)), diagram.Overlay(f(a), f(b)),
			f(diagram.Of(wrapped{a})), f(a),
			a.Translate(angle, 1).Translate(-angle, -1), a,
		)
	})
}

func TestEnvelopeIsTheReachOfTheInk(t *testing.T) {
	forAll(t, func(a, _, _ diagram.Diagram, f change, angle float64) error {
		points, _ := ink(f(a))
		if got, want := f(a).Envelope(angle), reach(points, angle); points != nil && math.Abs(got-want) > 0.01 {
			return fmt.Errorf("the envelope at %v is %v, and the ink reaches %v", angle, got, want)
		}
		return nil
	})
}

func TestNeighboursTouchWithoutOverlap(t *testing.T) {
	forAll(t, func(a, b, _ diagram.Diagram, _ change, angle float64) error {
		first, _ := ink(a)
		for direction, d := range map[float64]diagram.Diagram{0: a.NextTo(b), -math.Pi / 2: a.Above(b), angle: a.Toward(angle, b)} {
			both, _ := ink(d)
			second := both[len(first):]
			if gap := -reach(second, direction+math.Pi) - reach(first, direction); len(first) > 0 && len(second) > 0 && (gap < -1e-4 || gap > 0.02) {
				return fmt.Errorf("the gap towards %v is %v", direction, gap)
			}
		}
		return nil
	})
}
