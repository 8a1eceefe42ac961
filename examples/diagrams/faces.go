package main

import (
	"fmt"

	"github.com/origami-charts/origami/diagram"
)

// month is made-up weather. Each number runs from 0 to 1.
type month struct {
	name                        string
	sun, warmth, wind, rainfall float64
}

// Diagram makes a month a mark: a face over its name.
func (m month) Diagram() diagram.Diagram {
	face := diagram.Face{Smile: 2*m.sun - 1, Head: 2*m.warmth - 1, Eyes: 2*m.wind - 1, Brows: 1.4*m.rainfall - 0.4}
	skin := blend(rgb(0x3d8fe0), rgb(0xf5c84c), 2*m.warmth)
	if m.warmth > 0.5 {
		skin = blend(rgb(0xf5c84c), rgb(0xf2600c), 2*m.warmth-1)
	}
	return diagram.Column(6,
		diagram.Of(face).Scale(60).Fill(skin).Tooltip(fmt.Sprintf("%s: %.0f%% sunshine", m.name, 100*m.sun)),
		diagram.Text(m.name, 14),
	)
}

func faces() diagram.Diagram {
	title := "A year of weather in Chernoff faces"
	key := "The smile shows sunshine, the head and its colour warmth, the eyes wind and the brows rain. The numbers are made up."
	return diagram.Column(22,
		diagram.Column(8,
			diagram.Label{Text: title, Size: 22, Bold: true, Align: diagram.Left},
			diagram.Of(diagram.Label{Text: key, Size: 14, Align: diagram.Left}).Fill(rgb(0x667080)),
		),
		diagram.Row(18,
			month{"January", 0.05, 0, 0.9, 0.8}, month{"February", 0.25, 0.08, 1, 0.4}, month{"March", 0.45, 0.25, 0.8, 0.1},
			month{"April", 0.62, 0.42, 0.55, 0.9}, month{"May", 0.8, 0.62, 0.35, 0.4}, month{"June", 0.95, 0.82, 0.2, 0.3},
		).Align(diagram.Left),
		diagram.Row(18,
			month{"July", 1, 1, 0, 0.25}, month{"August", 0.85, 0.95, 0.15, 0}, month{"September", 0.68, 0.7, 0.4, 0.5},
			month{"October", 0.4, 0.45, 0.7, 0.8}, month{"November", 0.1, 0.24, 0.85, 1}, month{"December", 0, 0.06, 0.6, 0.15},
		).Align(diagram.Left),
	).Pad(14).Describe(title, key)
}
