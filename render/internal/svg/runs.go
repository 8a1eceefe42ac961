package svg

import (
	"image/color"
	"math"

	"github.com/origami-charts/origami/internal/display"
)

// maxRun is the most shapes in one path. It keeps attributes far below the
// limits of XML parsers, and viewers fill many short paths faster than a long one.
const maxRun = 1000

// run is how the shapes of one kind are written.
type run struct {
	count int
	// tag is the element for one shape, and one appends its attributes.
	tag string
	one func(b buffer, i int) buffer
	// many, if not nil, appends the attributes of one path that fills the
	// shapes from i up to j, or fewer, and says where it stopped.
	many  func(b buffer, i, j int, fill color.NRGBA) (buffer, int)
	crisp bool
}

// shapes writes an item's shapes in a group that holds their paint. Neighbours
// share a path where that looks the same and none needs its own tooltip or key.
func (e *encoder) shapes(it *display.Item, r run) {
	if r.count == 0 {
		return
	}
	if r.count == 1 {
		e.b = r.one(e.b.str("<").str(r.tag), 0).fill(fillOf(it, 0)).stroke(&it.Paint, e.digits).crisp(r.crisp)
		e.finish(r.tag, it, 0)
		return
	}
	e.b = e.b.str("<g")
	if it.Fills == nil {
		e.b = e.b.fill(it.Fill)
	}
	e.b = e.b.stroke(&it.Paint, e.digits).crisp(r.crisp).str(">\n")
	merge := r.many != nil && it.Tips == nil && it.Keys == nil && !stroked(&it.Paint)
	for i := 0; i < r.count && e.err == nil; {
		fill, j := fillOf(it, i), i+1
		for merge && fill.A == 0xff && j < min(r.count, i+maxRun) && fillOf(it, j) == fill {
			j++
		}
		if j-i > 1 {
			e.b, i = r.many(e.b.str("<path"), i, j, fill)
			e.b = e.b.str("/>\n")
		} else {
			if e.b = r.one(e.b.str("<").str(r.tag), i); it.Fills != nil {
				e.b = e.b.fill(fill)
			}
			e.finish(r.tag, it, i)
			i++
		}
		e.flushIfFull()
	}
	e.b = e.b.str("</g>\n")
}

func fillOf(it *display.Item, i int) color.NRGBA {
	if i < len(it.Fills) {
		return it.Fills[i]
	}
	return it.Fill
}

func (b buffer) crisp(crisp bool) buffer {
	if crisp {
		return b.str(` shape-rendering="crispEdges"`)
	}
	return b
}

// digitsFor returns the decimals that give a length to about a hundredth of itself.
func (e *encoder) digitsFor(length float64) int {
	digits := e.digits
	for digits < maxDigits && length*powers[digits] < 50 {
		digits++
	}
	return digits
}

func (e *encoder) rects(it *display.Item) {
	// The largest sizes decide the digits: of many bars, some are always nearly flat.
	widest, tallest := 0.0, 0.0
	crisp := onGrid(e.transform)
	for _, r := range it.Rects {
		if r.X1-r.X0 > widest {
			widest = r.X1 - r.X0
		}
		if r.Y1-r.Y0 > tallest {
			tallest = r.Y1 - r.Y0
		}
		crisp = crisp && whole(r.X0) && whole(r.Y0) && whole(r.X1) && whole(r.Y1)
	}
	// Crisp hairlines would vanish wherever the picture is shown smaller.
	crisp = crisp && min(widest, tallest) > 1 && !stroked(&it.Paint)
	dx, dy := e.digitsFor(widest), e.digitsFor(tallest)
	// Sizes are differences of rounded edges, so that neighbours still touch.
	corner := func(i int) (x, y, w, h int64) {
		r := &it.Rects[i]
		x, y = fix(r.X0, dx), fix(r.Y0, dy)
		return x, y, fix(r.X1, dx) - x, fix(r.Y1, dy) - y
	}
	e.shapes(it, run{
		count: len(it.Rects), tag: "rect", crisp: crisp,
		one: func(b buffer, i int) buffer {
			x, y, w, h := corner(i)
			return b.str(` x="`).fixed(x, dx).str(`" y="`).fixed(y, dy).
				str(`" width="`).fixed(w, dx).str(`" height="`).fixed(h, dy).str(`"`)
		},
		many: func(b buffer, i, j int, fill color.NRGBA) (buffer, int) {
			b = b.fill(fill).str(` d="`)
			for ; i < j; i++ {
				x, y, w, h := corner(i)
				b = append(append(b, 'M').fixed(x, dx), ' ').fixed(y, dy)
				at := len(b) + 1
				b = append(b, 'h').fixed(w, dx)
				width := b[at:]
				b = append(append(append(append(b, 'v').fixed(h, dy), 'h', '-'), width...), 'z')
			}
			return b.str(`"`), j
		},
	})
}

func whole(v float64) bool { return math.Abs(v-math.RoundToEven(v)) < 1e-6 }

// onGrid reports whether m takes whole pixels to whole pixels.
func onGrid(m *display.Matrix) bool {
	return m == nil || m[0]*m[1] == 0 && m[2]*m[3] == 0 &&
		whole(m[0]) && whole(m[1]) && whole(m[2]) && whole(m[3]) && whole(m[4]) && whole(m[5])
}

func (e *encoder) dots(it *display.Item) {
	digits := e.digits
	e.shapes(it, run{
		count: len(it.Dots), tag: "circle",
		one: func(b buffer, i int) buffer {
			d := &it.Dots[i]
			return b.str(` cx="`).num(d.X, digits).str(`" cy="`).num(d.Y, digits).str(`" r="`).num(d.R, digits).str(`"`)
		},
		many: func(b buffer, i, j int, fill color.NRGBA) (buffer, int) {
			if r := it.Dots[i].R; it.Dots[i+1].R == r && it.Dots[j-1].R == r {
				return b.caps(it.Dots[:j], i, fill, digits)
			}
			b = b.fill(fill).str(` d="`)
			for _, d := range it.Dots[i:j] {
				b = b.circle(d, '0', digits)
			}
			return b.str(`"`), j
		},
	})
}

// caps draws the dots from i on that have one radius as the round caps of
// lines without length, which takes a third of the bytes that arcs do.
func (b buffer) caps(dots []display.Dot, i int, c color.NRGBA, digits int) (buffer, int) {
	r := dots[i].R
	b = b.str(` fill="none"`).stroke(&display.Paint{Stroke: c, Width: 2 * r, RoundCaps: true}, digits).str(` d="`)
	for ; i < len(dots) && dots[i].R == r; i++ {
		b = append(append(append(b, 'M').num(dots[i].X, digits), ' ').num(dots[i].Y, digits), 'h', '0')
	}
	return b.str(`"`), i
}

// circle appends a closed circle that winds as SVG's sweep flag says.
func (b buffer) circle(d display.Dot, sweep byte, digits int) buffer {
	r := fix(d.R, digits)
	b = append(append(b, 'M').fixed(fix(d.X, digits)-r, digits), ' ').num(d.Y, digits)
	for _, across := range [...]int64{2 * r, -2 * r} {
		b = append(append(b, 'a').fixed(r, digits), ' ').fixed(r, digits)
		b = append(b, ' ', '0', ' ', '0', ' ', sweep, ' ').fixed(across, digits).str(" 0")
	}
	return append(b, 'z')
}

func (e *encoder) sectors(it *display.Item) {
	widest := 0.0
	for _, s := range it.Sectors {
		widest = max(widest, s.R1*(s.A1-s.A0))
	}
	digits := e.digitsFor(widest)
	e.shapes(it, run{
		count: len(it.Sectors), tag: "path",
		one: func(b buffer, i int) buffer { return b.str(` d="`).sector(it.Sectors[i], digits).str(`"`) },
		many: func(b buffer, i, j int, fill color.NRGBA) (buffer, int) {
			b = b.fill(fill).str(` d="`)
			for _, s := range it.Sectors[i:j] {
				b = b.sector(s, digits)
			}
			return b.str(`"`), j
		},
	})
}

func (b buffer) sector(s display.Sector, digits int) buffer {
	if s.Whole() {
		b = b.circle(display.Dot{X: s.X, Y: s.Y, R: s.R1}, '0', digits)
		if s.R0 > 0 {
			b = b.circle(display.Dot{X: s.X, Y: s.Y, R: s.R0}, '1', digits)
		}
		return b
	}
	b = append(b, 'M').point(s.At(s.R1, s.A0), digits).arc(s, s.R1, s.A0, s.A1, digits)
	b = append(b, 'L').point(s.At(s.R0, s.A1), digits)
	if s.R0 > 0 {
		b = b.arc(s, s.R0, s.A1, s.A0, digits)
	}
	return append(b, 'z')
}

// arc goes in steps of a third of a turn at most: a viewer works the centre out
// from the rounded ends, and gets it wrong near a half or a full turn.
func (b buffer) arc(s display.Sector, r, from, to float64, digits int) buffer {
	flags := " 0 0 0 "
	if to < from {
		flags = " 0 0 1 "
	}
	steps := math.Ceil(math.Abs(to-from) / (2 * math.Pi / 3))
	for i := 1.0; i <= steps; i++ {
		b = append(b, 'A').point(display.Point{X: r, Y: r}, digits).str(flags).point(s.At(r, from+(to-from)*i/steps), digits)
	}
	return b
}
