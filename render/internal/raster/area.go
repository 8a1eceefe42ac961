package raster

import "math"

// area finds how much of each pixel a polygon covers. Each edge leaves in the
// pixels that it crosses the change that it makes to the signed area, and a
// running sum along each row gives the cover. Between uses it is all zero.
type area struct {
	width, top, bottom int
	// changes has two spare columns, for edges on the right border.
	changes []float64
	touched []extent
	rows    extent
}

// extent is from..to-1. The zero value is empty.
type extent struct{ from, to int }

func (e *extent) include(from, to int) {
	if e.to == 0 || from < e.from {
		e.from = from
	}
	e.to = max(e.to, to)
}

// faint is a cover that shows nothing, even when many add up.
const faint = 1e-7

func (a *area) start(width, top, bottom int) {
	a.width, a.top, a.bottom = width, top, bottom
	a.touched = resize(a.touched, bottom-top)
	a.changes = a.changes[:0]
}

// add takes the polylines of o as closed.
func (a *area) add(o *outline) {
	if len(a.changes) == 0 {
		a.changes = resize(a.changes, (a.width+2)*(a.bottom-a.top))
	}
	top, bottom := float64(a.top), float64(a.bottom)
	for points := range o.all() {
		p := points[len(points)-1]
		for _, q := range points {
			if (p.Y > top || q.Y > top) && (p.Y < bottom || q.Y < bottom) && p.Y != q.Y {
				a.edge(p, q)
			}
			p = q
		}
	}
}

// edge cuts an edge to the rows, and presses what is beside them onto their border.
func (a *area) edge(p, q point) {
	sign := 1.0
	if p.Y > q.Y {
		p, q, sign = q, p, -1
	}
	from, to := p, q
	if y := float64(a.top); p.Y < y {
		from = point{X: cut(y, p.Y, p.X, q.Y, q.X), Y: y}
	}
	if y := float64(a.bottom); q.Y > y {
		to = point{X: cut(y, p.Y, p.X, q.Y, q.X), Y: y}
	}
	width := float64(a.width)
	x0, x1, y0, y1 := limit(from.X, 0, width), limit(to.X, 0, width), from.Y, to.Y
	if x0 != x1 {
		if x0 != from.X {
			y0 = limit(cut(x0, from.X, from.Y, to.X, to.Y), from.Y, to.Y)
			a.line(x0, from.Y, x0, y0, sign)
		}
		if x1 != to.X {
			y1 = limit(cut(x1, from.X, from.Y, to.X, to.Y), y0, to.Y)
			a.line(x1, y1, x1, to.Y, sign)
		}
	}
	a.line(x0, y0, x1, y1, sign)
}

// line adds an edge that runs down and lies inside.
func (a *area) line(x0, y0, x1, y1, sign float64) {
	if y1-y0 < 1e-12 {
		return
	}
	first, end := int(y0), int(math.Ceil(y1))
	a.rows.include(first-a.top, end-a.top)
	slope, width := (x1-x0)/(y1-y0), float64(a.width)
	x, y := x0, y0
	for i := first; i < end; i++ {
		nextX, nextY := x1, y1
		if i+1 < end {
			nextY = float64(i + 1)
			nextX = limit(x0+(nextY-y0)*slope, 0, width)
		}
		left, right, height := x, nextX, (nextY-y)*sign
		if left > right {
			left, right = right, left
		}
		x, y = nextX, nextY
		row := a.changes[(i-a.top)*(a.width+2):]
		col, last := int(left), int(right)
		a.touched[i-a.top].include(col, last+2)
		if col < last {
			rate := height / (right - left)
			for ; col < last; col++ {
				run := float64(col+1) - left
				h := run * rate
				row[col] += h * run / 2
				row[col+1] += h - h*run/2
				left, height = float64(col+1), height-h
			}
		}
		beyond := height * ((left+right)/2 - float64(col))
		row[col] += height - beyond
		row[col+1] += beyond
	}
}

// sweep yields each stretch x0..x1-1 of like cover, and empties a.
func (a *area) sweep(yield func(y, x0, x1 int, cover float32)) {
	for i := a.rows.from; i < a.rows.to; i++ {
		e := a.touched[i]
		a.touched[i] = extent{}
		row := a.changes[i*(a.width+2):][:e.to]
		sum := 0.0
		for x := e.from; x < len(row); {
			sum += row[x]
			row[x] = 0
			from := x
			for x++; x < len(row) && row[x] == 0; {
				x++
			}
			if cover := math.Abs(sum); cover > faint && from < a.width {
				yield(a.top+i, from, min(x, a.width), float32(limit(cover, 0, 1)))
			}
		}
	}
	a.rows = extent{}
}
