package display

// Verb is one step of a path.
type Verb uint8

// The verbs. Move and Line take one point, Cubic three and Close none.
const (
	Move Verb = iota
	Line
	Cubic
	Close
)

// Path is an outline. It is filled by the non-zero winding rule.
type Path struct {
	Verbs  []Verb
	Points []Point
}

// MoveTo starts a new part of the path.
func (p *Path) MoveTo(x, y float64) {
	p.Verbs = append(p.Verbs, Move)
	p.Points = append(p.Points, Point{x, y})
}

// LineTo adds a straight line.
func (p *Path) LineTo(x, y float64) {
	p.Verbs = append(p.Verbs, Line)
	p.Points = append(p.Points, Point{x, y})
}

// CubicTo adds a cubic Bézier curve with two control points.
func (p *Path) CubicTo(c1, c2, end Point) {
	p.Verbs = append(p.Verbs, Cubic)
	p.Points = append(p.Points, c1, c2, end)
}

// Close joins the current part to its start.
func (p *Path) Close() { p.Verbs = append(p.Verbs, Close) }
