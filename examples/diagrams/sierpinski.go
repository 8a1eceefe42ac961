package main

import (
	"image/color"

	"github.com/origami-charts/origami/diagram"
)

// sierpinski is a mark made of three smaller ones, down to a depth of 0.
type sierpinski struct {
	depth            int
	top, left, right color.NRGBA
}

func (s sierpinski) Diagram() diagram.Diagram {
	if s.depth == 0 {
		return diagram.RegularPolygon(3, 1).Fill(blend(s.top, blend(s.left, s.right, 0.5), 2.0/3))
	}
	corner := func(c color.NRGBA) diagram.Diagram {
		return diagram.Of(sierpinski{s.depth - 1, blend(c, s.top, 0.5), blend(c, s.left, 0.5), blend(c, s.right, 0.5)})
	}
	return corner(s.top).Above(corner(s.left).NextTo(corner(s.right)).Center()).Center()
}

func triangle() diagram.Diagram {
	return diagram.Of(sierpinski{6, rgb(0xffd95e), rgb(0xff4f8b), rgb(0x35d0f2)}).
		Fit(720, 720).Pad(32).Background(rgb(0x141a2e)).
		Describe("Sierpinski's triangle", "A triangle made of three triangles, six times over.")
}
