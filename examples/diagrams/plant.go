package main

import (
	"image/color"
	"math"

	"github.com/origami-charts/origami/diagram"
)

// petal points right from the origin. In green it serves as a leaf.
type petal struct {
	length, width float64
	color         color.NRGBA
}

func (p petal) Diagram() diagram.Diagram {
	half := diagram.From(diagram.Pt(0, 0)).
		CubicTo(diagram.Pt(0.3*p.length, 0.5*p.width), diagram.Pt(0.8*p.length, 0.85*p.width), diagram.Pt(p.length, 0))
	whole := half.CubicTo(diagram.Pt(0.8*p.length, -0.85*p.width), diagram.Pt(0.3*p.length, -0.5*p.width), diagram.Pt(0, 0))
	return whole.Close().Fill(p.color).Overlay(half.Close().Fill(color.White).Opacity(0.18))
}

// flower is rings of petals around a head of seeds.
type flower struct {
	radius       float64
	petals       int
	outer, inner color.NRGBA
}

func (f flower) Diagram() diagram.Diagram {
	var d diagram.Diagram
	for ring, size := range []float64{1, 0.78, 0.54} {
		length := size * f.radius
		p := diagram.Of(petal{length, 4.4 * length / float64(f.petals), blend(f.outer, f.inner, float64(ring)/2)})
		for i := range f.petals {
			d = d.Overlay(p.Rotate(2 * math.Pi * (float64(i) + float64(ring)/2) / float64(f.petals)))
		}
	}
	const seeds = 55
	goldenAngle := math.Pi * (3 - math.Sqrt(5))
	d = d.Overlay(diagram.Circle(0.23 * f.radius).Fill(rgb(0x4a2c2a)))
	for i := range seeds {
		seed := diagram.Circle(0.018*f.radius).Translate(0.2*f.radius*math.Sqrt((float64(i)+0.5)/seeds), 0)
		d = d.Overlay(seed.Rotate(float64(i) * goldenAngle))
	}
	return d.Fill(rgb(0xf6c85f))
}

// shoot is a leafy stem that rises from the origin and bends over to a flower.
type shoot struct {
	to     diagram.Point
	leaves []float64
	flower flower
}

func (s shoot) at(t float64) diagram.Point {
	return diagram.Pt(s.to.X*t*(0.2+0.8*t), s.to.Y*t*(1.3-0.3*t))
}

func (s shoot) stem() diagram.Diagram {
	const steps = 32
	points, widths := make([]diagram.Point, steps+1), make([]float64, steps+1)
	for i := range points {
		t := float64(i) / steps
		points[i], widths[i] = s.at(t), 7-4*t
	}
	leaves := diagram.Each(s.leaves, func(t float64, i int) diagram.Diagram {
		p, ahead := s.at(t), s.at(t+0.01)
		side := math.Copysign(0.85, float64(2*(i%2)-1)*s.to.X)
		leaf := petal{100 - 55*t, 34 - 16*t, blend(rgb(0x2f6b4f), rgb(0x7fb069), t)}
		return diagram.Of(leaf).Rotate(math.Atan2(ahead.Y-p.Y, ahead.X-p.X)+side).Translate(p.X, p.Y)
	})
	return leaves.Overlay(diagram.Trail(points, widths).Fill(rgb(0x3f7553)))
}

// plant is shoots in a pot.
type plant []shoot

func (p plant) Diagram() diagram.Diagram {
	stems := diagram.Each(p, func(s shoot, _ int) diagram.Diagram { return s.stem() })
	flowers := diagram.Each(p, func(s shoot, _ int) diagram.Diagram {
		return diagram.Of(s.flower).Rotate(s.to.X).Translate(s.to.X, s.to.Y)
	})
	rim := diagram.Rectangle(164, 26).Fill(rgb(0x2f4b6e))
	bowl := diagram.From(diagram.Pt(-72, 0)).
		QuadraticTo(diagram.Pt(-72, -70), diagram.Pt(-46, -104)).LineTo(diagram.Pt(46, -104)).
		QuadraticTo(diagram.Pt(72, -70), diagram.Pt(72, 0)).Close().Fill(rgb(0x3f618a))
	shadow := diagram.Ellipse(110, 9).Fill(rgb(0xeadfcb))
	return diagram.Overlay(shadow.Translate(0, -117), stems, flowers, rim.Above(bowl))
}

func garden() diagram.Diagram {
	return diagram.Of(plant{
		{diagram.Pt(-235, 190), []float64{0.42, 0.6}, flower{58, 9, rgb(0x7b5ea7), rgb(0xcdb8ec)}},
		{diagram.Pt(240, 215), []float64{0.4, 0.58}, flower{62, 11, rgb(0xe98a15), rgb(0xffd97a)}},
		{diagram.Pt(-160, 365), []float64{0.42, 0.56, 0.68}, flower{76, 13, rgb(0xe4572e), rgb(0xffb88a)}},
		{diagram.Pt(175, 385), []float64{0.42, 0.58, 0.7}, flower{70, 8, rgb(0x3d7cc9), rgb(0xb4d6f7)}},
		{diagram.Pt(10, 480), []float64{0.4, 0.52, 0.64}, flower{92, 14, rgb(0xc9285f), rgb(0xffb0c4)}},
	}).Pad(28).Background(rgb(0xfbf5e9)).
		Describe("A plant", "Five flowers in a pot. The plant is made of flowers, and the flowers of petals.")
}
