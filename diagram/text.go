package diagram

import (
	"strings"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/scene"
	"github.com/origami-charts/origami/internal/typeset"
)

// Text returns s in the default font, centred on the origin. The size is the
// font's, in the diagram's units. A newline starts a new line.
func Text(s string, size float64) Diagram { return Label{Text: s, Size: size}.Diagram() }

// Label is a text with more choices than [Text] gives. It takes the fill, and
// is never stroked.
type Label struct {
	Text string
	// Size is the font's size, in the diagram's units. It must be positive.
	Size float64
	Font Font
	Bold bool
	// Align is the side of each line that lies on the y axis: Middle, Left or Right.
	Align Side
}

const (
	// measureSize is the size at which text is measured before it is scaled,
	// so that tiny units lose nothing to rounding.
	measureSize = 100
	lineHeight  = 1.25 * measureSize
)

// Diagram returns the label, centred vertically on the origin.
func (l Label) Diagram() Diagram {
	switch {
	case l.Text == "":
		return Diagram{}
	case l.Size <= 0 || !scene.Finite(l.Size):
		return failf("the text %q has the size %v; use a positive size", l.Text, l.Size)
	case l.Align > Right:
		return failf("the text %q cannot be aligned on side %d; use Middle, Left or Right", l.Text, l.Align)
	}
	face := typeset.Face{Font: scene.Font(l.Font).Unwrap(), Size: measureSize, Bold: l.Bold}
	anchor := [...]display.Anchor{Middle: display.Middle, Left: display.Left, Right: display.Right}[l.Align]
	before := [...]float64{Middle: 0.5, Left: 0, Right: 1}[l.Align]
	var lines []scene.Tree
	for i, line := range strings.Split(strings.ReplaceAll(l.Text, "\r\n", "\n"), "\n") {
		line = typeset.Clean(line)
		m := face.Measure(line)
		extent := display.Rect{X0: -before * m.Width, Y0: -m.Descent, X1: (1 - before) * m.Width, Y1: m.Ascent}
		text := scene.Text(display.Text{String: line, Face: face, Anchor: anchor}, extent)
		lines = append(lines, text.Transform(display.Translation(0, -lineHeight*float64(i))))
	}
	block := Diagram(scene.Group(lines))
	b := block.Bounds()
	return block.Translate(0, -(b.Min.Y+b.Max.Y)/2).Scale(l.Size / measureSize)
}
