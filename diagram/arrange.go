package diagram

import (
	"math"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/scene"
)

// NextTo puts the marks to the right of d, each moved sideways until its
// envelope touches that of the one before. The origin stays that of d.
func (d Diagram) NextTo(marks ...Mark) Diagram { return d.line(0, 0, marks) }

// Above puts d above the marks, each moved up or down until its envelope
// touches that of the one before. The origin stays that of d.
func (d Diagram) Above(marks ...Mark) Diagram { return d.line(-math.Pi/2, 0, marks) }

// Toward is [Diagram.NextTo] in the direction of any angle.
func (d Diagram) Toward(angle float64, marks ...Mark) Diagram {
	if err := finite("Toward", angle); err != nil {
		return d.fail(err)
	}
	return d.line(angle, 0, marks)
}

// Row puts the marks from left to right with a gap between their envelopes.
// The first stays where it is, and empty ones take no gap.
func Row(gap float64, marks ...Mark) Diagram {
	return checked(func() scene.Tree { return Diagram{}.line(0, gap, marks).tree() }, finite("Row", gap))
}

// Column is [Row] from top to bottom.
func Column(gap float64, marks ...Mark) Diagram {
	return checked(func() scene.Tree { return Diagram{}.line(-math.Pi/2, gap, marks).tree() }, finite("Column", gap))
}

func (d Diagram) line(angle, gap float64, marks []Mark) Diagram {
	y, x := display.Sincos(angle)
	return Diagram(scene.Place(trees(d, marks), func(parts []scene.Tree) scene.Tree {
		edge, started := 0.0, false
		for i, part := range parts {
			if _, ok := part.Box(); !ok {
				continue
			}
			shift := 0.0
			if started {
				shift = edge + gap + part.Reach(-x, -y)
				parts[i] = part.Transform(display.Translation(shift*x, shift*y))
			}
			edge, started = shift+part.Reach(x, y), true
		}
		return scene.Group(parts)
	}))
}
