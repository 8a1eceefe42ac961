package raster

import (
	"fmt"
	"image/color"
	"math"
	"math/rand/v2"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/typeset"
)

var (
	white = color.NRGBA{255, 255, 255, 255}
	black = color.NRGBA{0, 0, 0, 255}
	blue  = color.NRGBA{66, 105, 208, 255}
	red   = color.NRGBA{255, 114, 92, 255}
	green = color.NRGBA{60, 169, 81, 255}
	grey  = color.NRGBA{90, 96, 105, 255}
	veil  = color.NRGBA{66, 105, 208, 128}
)

func fill(c color.NRGBA) display.Paint { return display.Paint{Fill: c} }

func page(width, height float64, items ...display.Item) *display.Page {
	return &display.Page{Width: width, Height: height, Background: white, Items: items}
}

func polyline(xys ...float64) *display.Path {
	p := new(display.Path)
	p.MoveTo(xys[0], xys[1])
	for i := 2; i < len(xys); i += 2 {
		p.LineTo(xys[i], xys[i+1])
	}
	return p
}

func label(s string, size, x, y float64, anchor display.Anchor) display.Item {
	return display.Item{Paint: fill(grey), Text: &display.Text{String: s, Face: typeset.Face{Size: size}, X: x, Y: y, Anchor: anchor}}
}

// chart puts marks among a title, grid lines and tick labels. The plot is 50..780 by 50..460.
func chart(marks ...display.Item) *display.Page {
	title := label("Made-up sales by region", 17, 16, 28, display.Left)
	title.Fill, title.Text.Face.Bold = color.NRGBA{28, 30, 35, 255}, true
	p := page(800, 500, title)
	for i := range 6 {
		y := 460.5 - 82*float64(i)
		p.Items = append(p.Items, label(fmt.Sprint(i*20), 12, 44, y+4, display.Right),
			display.Item{Paint: display.Paint{Stroke: color.NRGBA{225, 227, 230, 255}, Width: 1}, Path: polyline(50, y, 780, y)})
	}
	p.Items = append(p.Items, marks...)
	return p
}

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

func bars(n int) *display.Page {
	random, step := seeded(), 730/float64(n)
	it := display.Item{Paint: fill(blue)}
	var labels []display.Item
	for i := range n {
		x := 50 + step*float64(i)
		r := display.Rect{X0: x, Y0: 450 - 400*random.Float64(), X1: x + step, Y1: 460}
		if n <= 20 {
			r.X0, r.X1 = r.X0+step/10, r.X1-step/10
			labels = append(labels, label(fmt.Sprint("Cat ", i), 11, x+step/2, 478, display.Middle))
		}
		it.Rects = append(it.Rects, r)
	}
	return chart(append(labels, it)...)
}

func scatter(n int, c color.NRGBA, varied bool) *display.Page {
	random := seeded()
	it := display.Item{Paint: fill(c)}
	for range n {
		d := display.Dot{X: 415 + 110*random.NormFloat64(), Y: 255 + 60*random.NormFloat64(), R: 3}
		if varied {
			d.R = 1 + 4*random.Float64()
		}
		it.Dots = append(it.Dots, d)
	}
	return chart(it)
}

func pie(n int, rose bool) *display.Page {
	random := seeded()
	it := display.Item{Sectors: make([]display.Sector, n), Fills: make([]color.NRGBA, n)}
	for i := range n {
		s := display.Sector{X: 400, Y: 260, R1: 220, A0: fullTurn * float64(i) / float64(n), A1: fullTurn * float64(i+1) / float64(n)}
		if rose {
			s.R1 *= 0.7 + 0.3*random.Float64()*math.Sin(5*s.A0)
		}
		it.Sectors[i], it.Fills[i] = s, []color.NRGBA{blue, red, green}[i*3/n]
	}
	return page(800, 500, it)
}

// line joins n points whose heights, from 0 to 1, are given by y.
func line(n int, y func(i int) float64) *display.Page {
	var xys []float64
	for i := range n {
		xys = append(xys, 50+730*float64(i)/float64(n-1), 460-410*y(i))
	}
	return chart(display.Item{Paint: display.Paint{Stroke: blue, Width: 1.5}, Path: polyline(xys...)})
}

func jumping(i int) float64 { return float64(i % 2) }

// sampler has some of everything but text.
func sampler() *display.Page {
	wave := new(display.Path)
	wave.MoveTo(20, 80)
	wave.CubicTo(point{X: 80, Y: -40}, point{X: 120, Y: 180}, point{X: 190, Y: 30})
	star := polyline(60, 130, 90, 220, 12, 165, 108, 165, 30, 220)
	star.Close()
	moved := func(x, y float64) *display.Matrix { return &display.Matrix{1, 0, 0, 1, x, y} }
	return page(600, 400,
		display.Item{Paint: display.Paint{Stroke: blue, Width: 1.5}, Path: wave},
		display.Item{Paint: display.Paint{Stroke: red, Width: 12, Dash: []float64{20, 7, 5}}, Path: wave, Transform: moved(200, 10)},
		display.Item{Paint: display.Paint{Stroke: green, Width: 6, Dash: []float64{0, 10, 14, 10}, RoundCaps: true}, Path: wave, Transform: moved(400, 10)},
		display.Item{Paint: display.Paint{Fill: red, Stroke: veil, Width: 9}, Path: star},
		display.Item{Paint: display.Paint{Stroke: veil, Width: 14, RoundCaps: true}, Path: polyline(130, 210, 150, 130, 160, 210, 220, 140, 135, 170)},
		display.Item{Paint: display.Paint{Fill: green, Stroke: black, Width: 5, RoundCaps: true}, Path: star, Transform: &display.Matrix{1.6, 0.2, 0.3, 0.6, 180, 50}},
		display.Item{Paint: fill(veil), Rects: []display.Rect{{X0: 430.3, Y0: 130.6, X1: 500.5, Y1: 190.2}, {X0: 470, Y0: 160.5, X1: 560.7, Y1: 220}}},
		display.Item{
			Paint: display.Paint{Fill: red, Stroke: black, Width: 2, Dash: []float64{6, 3}}, Rects: []display.Rect{{X1: 80, Y1: 50}},
			Transform: &display.Matrix{0.8, 0.6, -0.6, 0.8, 50, 260},
		},
		display.Item{Paint: display.Paint{Fill: veil, Stroke: black, Width: 1}, Dots: []display.Dot{{X: 170, Y: 300, R: 40}, {X: 205.3, Y: 320.6, R: 12}, {X: 230, Y: 270, R: 3}}},
		display.Item{Paint: display.Paint{Stroke: grey, Width: 2}, Fills: []color.NRGBA{blue, red, green}, Sectors: []display.Sector{
			{X: 330, Y: 315, R1: 65, A1: 2}, {X: 330, Y: 315, R0: 30, R1: 55, A0: 2, A1: 6}, {X: 500, Y: 315, R0: 35, R1: 60, A1: fullTurn},
		}},
	)
}
