package scene

import (
	"math"

	"github.com/origami-charts/origami/internal/display"
)

// Trail returns the area swept by a disc whose diameter is widths[i] at
// points[i]. The outline folds over itself inside bends and always winds the
// same way, so it is for filling: a translucent fill stays even where the
// trail bends or crosses itself.
//
// A point that is not finite, or has no width of 0 or more, leaves a gap.
func Trail(points []display.Point, widths []float64) *display.Path {
	path := new(display.Path)
	var chain []display.Sector
	for i, p := range points {
		valid := i < len(widths) && Finite(p.X, p.Y, widths[i]) && widths[i] >= 0
		if !valid {
			chain = appendChain(path, chain)
			continue
		}
		disc := display.Sector{X: p.X, Y: p.Y, R1: widths[i] / 2, A1: 2 * math.Pi}
		// Two discs have no common tangent if one holds the other.
		if n := len(chain); n > 0 && distance(chain[n-1], disc) <= math.Abs(chain[n-1].R1-disc.R1) {
			chain = appendChain(path, chain)
		}
		chain = append(chain, disc)
	}
	appendChain(path, chain)
	return path
}

func distance(a, b display.Sector) float64 { return math.Hypot(b.X-a.X, b.Y-a.Y) }

// appendChain adds the outline of discs that common tangents join, going down
// one side and up the other. It returns the slice emptied.
func appendChain(p *display.Path, discs []display.Sector) []display.Sector {
	n := len(discs) - 1
	if n < 1 {
		if n == 0 {
			p.AppendSector(discs[0])
		}
		return discs[:0]
	}
	// The i-th of 2n steps leaves disc(i), and its tangent touches both of its
	// discs at the angle heading - spread.
	disc := func(i int) display.Sector { return discs[max(n-i, i-n)] }
	step := func(i int) (heading, spread float64) {
		a, b := disc(i), disc(i+1)
		return math.Atan2(a.Y-b.Y, b.X-a.X), math.Acos((a.R1 - b.R1) / distance(a, b))
	}
	heading, spread := step(2*n - 1)
	start := disc(0).At(disc(0).R1, heading-spread)
	p.MoveTo(start.X, start.Y)
	for i := range 2 * n {
		here := disc(i)
		nextHeading, nextSpread := step(i)
		turn := math.Remainder(nextHeading-heading, 2*math.Pi)
		if i%n == 0 || math.Abs(turn) > math.Pi-1e-9 {
			turn = math.Pi
		}
		if sweep := turn + spread - nextSpread; sweep >= -1e-9 {
			p.AppendArc(here.X, here.Y, here.R1, heading-spread, heading-spread+sweep)
		} else {
			// Inside a bend, only the way through the centre leaves no hole.
			leave := here.At(here.R1, nextHeading-nextSpread)
			p.LineTo(here.X, here.Y)
			p.LineTo(leave.X, leave.Y)
		}
		heading, spread = nextHeading, nextSpread
		arrive := disc(i+1).At(disc(i+1).R1, heading-spread)
		p.LineTo(arrive.X, arrive.Y)
	}
	p.Close()
	return discs[:0]
}
