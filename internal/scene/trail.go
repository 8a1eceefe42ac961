package scene

import (
	"math"

	"github.com/origami-charts/origami/internal/display"
)

// Trail returns the area swept by a disc whose diameter is widths[i] at
// points[i]. Every stretch is a closed part of its own, and all wind the same
// way, so the path is for filling: a translucent fill stays even where the
// trail bends or crosses itself.
//
// A point that is not finite, or has no width of 0 or more, leaves a gap.
func Trail(points []display.Point, widths []float64) *display.Path {
	disc := func(i int) (display.Sector, bool) {
		if i < 0 || i >= min(len(points), len(widths)) {
			return display.Sector{}, false
		}
		p, w := points[i], widths[i]
		return display.Sector{X: p.X, Y: p.Y, R1: w / 2, A1: 2 * math.Pi}, Finite(p.X, p.Y, w) && w >= 0
	}
	path := new(display.Path)
	for i := range points {
		_, joined := disc(i - 1)
		from, ok := disc(i)
		to, continues := disc(i + 1)
		switch {
		case ok && continues:
			appendHull(path, from, to)
		case ok && !joined:
			path.AppendSector(from)
		}
	}
	return path
}

// appendHull adds the convex hull of two discs.
func appendHull(p *display.Path, a, b display.Sector) {
	distance := math.Hypot(b.X-a.X, b.Y-a.Y)
	if distance <= math.Abs(a.R1-b.R1) {
		if b.R1 > a.R1 {
			a = b
		}
		p.AppendSector(a)
		return
	}
	// The common tangents touch both discs at heading ± spread.
	heading, spread := math.Atan2(a.Y-b.Y, b.X-a.X), math.Acos((a.R1-b.R1)/distance)
	start, across := a.At(a.R1, heading+spread), b.At(b.R1, heading-spread)
	p.MoveTo(start.X, start.Y)
	p.AppendArc(a.X, a.Y, a.R1, heading+spread, heading+2*math.Pi-spread)
	p.LineTo(across.X, across.Y)
	p.AppendArc(b.X, b.Y, b.R1, heading-spread, heading+spread)
	p.Close()
}
