package scene

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/origami-charts/origami/internal/display"
)

// winding counts how often a path, flattened, goes round q.
func winding(p *display.Path, q display.Point) (turns int) {
	var at, start display.Point
	line := func(to display.Point) {
		if (at.Y <= q.Y) != (to.Y <= q.Y) && at.X+(q.Y-at.Y)/(to.Y-at.Y)*(to.X-at.X) > q.X {
			turns += int(math.Copysign(1, to.Y-at.Y))
		}
		at = to
	}
	points := p.Points
	for _, verb := range p.Verbs {
		switch verb {
		case display.Move:
			at, start, points = points[0], points[0], points[1:]
		case display.Line:
			line(points[0])
			points = points[1:]
		case display.Cubic:
			from := at
			for i := 1.0; i <= 8; i++ {
				t, s := i/8, 1-i/8
				on := func(a, b, c, d float64) float64 { return s*s*s*a + 3*s*t*(s*b+t*c) + t*t*t*d }
				line(display.Point{X: on(from.X, points[0].X, points[1].X, points[2].X), Y: on(from.Y, points[0].Y, points[1].Y, points[2].Y)})
			}
			points = points[3:]
		case display.Close:
			line(start)
		}
	}
	return turns
}

func TestTrailIsTheAreaThatTheDiscSweeps(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 400 {
		// Small whole numbers bring repeated points, reversals and nested discs.
		n := 1 + random.IntN(6)
		points, widths := make([]display.Point, n), make([]float64, n)
		for i := range points {
			points[i], widths[i] = display.Point{X: float64(random.IntN(6)), Y: float64(random.IntN(4))}, float64(random.IntN(6))
		}
		path := Trail(points, widths)
		for range 100 {
			q, outside := display.Point{X: 10*random.Float64() - 2.5, Y: 8*random.Float64() - 2.5}, math.Inf(1)
			for i, a := range points {
				j := min(i+1, n-1)
				for s := 0.0; s <= 1; s += 1.0 / 256 {
					r := (widths[i] + s*(widths[j]-widths[i])) / 2
					outside = min(outside, math.Hypot(a.X+s*(points[j].X-a.X)-q.X, a.Y+s*(points[j].Y-a.Y)-q.Y)-r)
				}
			}
			if filled := winding(path, q) != 0; math.Abs(outside) > 0.03 && filled != (outside < 0) {
				t.Fatalf("trail %v of widths %v: %v is %.2f outside, but filled is %v", points, widths, q, outside, filled)
			}
		}
	}
}

func TestTrailLeavesAGapAtAMissingPoint(t *testing.T) {
	path := Trail([]display.Point{{X: 0}, {X: 4}, {X: math.NaN()}, {X: 10}, {X: 20}}, []float64{2, 2, 2, 2})
	for x, want := range map[float64]bool{2: true, 7: false, 10: true, 15: false} {
		if got := winding(path, display.Point{X: x, Y: 0.1}) != 0; got != want {
			t.Errorf("at x = %v, filled is %v", x, got)
		}
	}
}
