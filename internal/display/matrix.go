package display

// Matrix is an affine map in SVG's order: a point goes to
// (m[0]x + m[2]y + m[4], m[1]x + m[3]y + m[5]).
type Matrix [6]float64

// Identity moves nothing.
var Identity = Matrix{1, 0, 0, 1, 0, 0}

// Apply returns where m takes p.
func (m Matrix) Apply(p Point) Point {
	return Point{m[0]*p.X + m[2]*p.Y + m[4], m[1]*p.X + m[3]*p.Y + m[5]}
}

// After returns the map that applies n and then m.
func (m Matrix) After(n Matrix) Matrix {
	return Matrix{
		m[0]*n[0] + m[2]*n[1], m[1]*n[0] + m[3]*n[1],
		m[0]*n[2] + m[2]*n[3], m[1]*n[2] + m[3]*n[3],
		m[0]*n[4] + m[2]*n[5] + m[4], m[1]*n[4] + m[3]*n[5] + m[5],
	}
}
