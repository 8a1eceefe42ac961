package truetype

import "math"

// Glyph collects an outline. It is a typeset.Pen: its methods take ems, with
// y running down.
type Glyph struct {
	// Advance is the glyph's width in font units.
	Advance int
	// OffsetX and OffsetY are added to what is drawn next.
	OffsetX, OffsetY float64

	points []point
	// starts holds the index of each contour's first point.
	starts []int
	x, y   float64
}

type point struct {
	x, y    int
	onCurve bool
}

type bounds struct{ x0, y0, x1, y1 int }

// MoveTo starts a contour.
func (g *Glyph) MoveTo(x, y float64) {
	g.starts = append(g.starts, len(g.points))
	g.LineTo(x, y)
}

// LineTo adds a straight line.
func (g *Glyph) LineTo(x, y float64) {
	g.add(x, y, true)
	g.x, g.y = x, y
}

// CubicTo adds a cubic curve, as quadratic ones that are within a font unit of it.
func (g *Glyph) CubicTo(x1, y1, x2, y2, x, y float64) {
	xs, ys := cubic{g.x, x1, x2, x}, cubic{g.y, y1, y2, y}
	// One quadratic strays by √3/36 of the third difference, and n by 1/n³ of that.
	stray := math.Sqrt(3) / 36 * math.Hypot(xs.thirdDifference(), ys.thirdDifference()) * Em
	n := min(16, max(1, math.Ceil(math.Cbrt(stray))))
	for i := 0.0; i < n; i++ {
		from, to := i/n, (i+1)/n
		g.add(xs.control(from, to), ys.control(from, to), false)
		g.LineTo(xs.blossom(to, to, to), ys.blossom(to, to, to))
	}
}

func (g *Glyph) add(x, y float64, onCurve bool) {
	// Half the range of 16 bits, so that differences fit too.
	units := func(v float64) int { return int(max(-0x3fff, min(0x3fff, math.Round(v*Em)))) }
	g.points = append(g.points, point{units(x + g.OffsetX), units(-y - g.OffsetY), onCurve})
}

// cubic is one coordinate of a Bézier curve.
type cubic [4]float64

func (c cubic) thirdDifference() float64 { return c[3] - 3*c[2] + 3*c[1] - c[0] }

// blossom is de Casteljau's construction with one parameter for each step.
func (c cubic) blossom(t ...float64) float64 {
	for step, t := range t {
		for i := range 3 - step {
			c[i] += t * (c[i+1] - c[i])
		}
	}
	return c[0]
}

// control returns the control point of the quadratic nearest to a stretch of c.
func (c cubic) control(a, b float64) float64 {
	return (3*(c.blossom(a, a, b)+c.blossom(a, b, b)) - c.blossom(a, a, a) - c.blossom(b, b, b)) / 4
}

func (g *Glyph) bounds() (b bounds) {
	for i, p := range g.points {
		if i == 0 {
			b = bounds{p.x, p.y, p.x, p.y}
		}
		b = bounds{min(b.x0, p.x), min(b.y0, p.y), max(b.x1, p.x), max(b.y1, p.y)}
	}
	return b
}

// appendTo appends the glyph's entry of the glyf table.
func (g *Glyph) appendTo(t table) table {
	if len(g.starts) == 0 {
		return t
	}
	b := g.bounds()
	t = t.words(len(g.starts), b.x0, b.y0, b.x1, b.y1)
	for _, next := range g.starts[1:] {
		t = t.words(next - 1)
	}
	t = t.words(len(g.points)-1, 0)
	var xs, ys table
	var last point
	for _, p := range g.points {
		flag := xs.delta(p.x-last.x) | ys.delta(p.y-last.y)<<1
		if p.onCurve {
			flag |= 1
		}
		t, last = append(t, flag), p
	}
	return append(append(t, xs...), ys...)
}

// delta appends a step in as few bytes as it needs, and returns its flags for x.
func (t *table) delta(d int) byte {
	const short, sameOrPositive = 0x02, 0x10
	switch {
	case d == 0:
		return sameOrPositive
	case d > 0 && d <= 0xff:
		*t = append(*t, byte(d))
		return short | sameOrPositive
	case d < 0 && d >= -0xff:
		*t = append(*t, byte(-d))
		return short
	}
	*t = t.words(d)
	return 0
}
