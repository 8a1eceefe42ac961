package rendertest

import (
	"fmt"
	"image/color"
	"math"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/typeset"
)

// Colours of the samples.
var (
	Ink  = color.NRGBA{R: 0x20, G: 0x20, B: 0x20, A: 0xff}
	Blue = color.NRGBA{R: 0x30, G: 0x60, B: 0xc0, A: 0xff}
	Red  = color.NRGBA{R: 0xd0, G: 0x40, B: 0x30, A: 0xff}
)

// Text returns a line of dark text.
func Text(s string, x, y, size float64, anchor display.Anchor) display.Item {
	return display.Item{
		Paint: display.Paint{Fill: Ink},
		Text:  &display.Text{String: s, Face: typeset.Face{Size: size}, X: x, Y: y, Anchor: anchor},
	}
}

// Shapes has every kind of item in every way that a format writes it. alpha is
// that of the parts that overlap.
func Shapes(alpha uint8) diagram.Diagram {
	glass, tint := Red, Blue
	glass.A, tint.A = alpha, alpha
	blue := display.Paint{Fill: Blue}
	var arc, zigzag display.Path
	arc.MoveTo(340, 230)
	arc.AppendArc(340, 270, 40, math.Pi/2, -0.01*math.Pi/180)
	zigzag.MoveTo(20, 300)
	zigzag.LineTo(70, 240)
	zigzag.LineTo(120, 300)
	turned, bold, mirrored := Text("Turned", 440, 300, 24, display.Left), Text("Bold  twice", 300, 370, 24, display.Middle), Text("Mirror", 0, 0, 12, display.Left)
	turned.Text.Angle, bold.Text.Face.Bold, mirrored.Transform = math.Pi/3, true, &display.Matrix{-2, 0, 0, 2, 580, 260}
	return Page(600, 400,
		display.Item{Paint: blue, Rects: []display.Rect{{X0: 20, Y0: 20, X1: 40, Y1: 90}, {X0: 44, Y0: 50, X1: 64, Y1: 90}}},
		display.Item{Fills: []color.NRGBA{Red, Red, Blue, {}}, Rects: []display.Rect{
			{X0: 80.5, Y0: 20, X1: 100, Y1: 90}, {X0: 100, Y0: 40, X1: 120, Y1: 90}, {X0: 120, Y0: 60, X1: 140, Y1: 90}, {X0: 140, Y0: 20, X1: 160, Y1: 90},
		}},
		display.Item{Paint: blue, Dots: []display.Dot{{X: 190, Y: 40, R: 14}, {X: 200, Y: 70, R: 14}}},
		display.Item{Paint: blue, Dots: []display.Dot{{X: 250, Y: 40, R: 20}, {X: 260, Y: 60, R: 10}, {X: 250, Y: 85, R: 6}}},
		display.Item{Paint: display.Paint{Fill: glass}, Dots: []display.Dot{{X: 320, Y: 50, R: 30}, {X: 345, Y: 60, R: 30}}},
		display.Item{Paint: display.Paint{Fill: glass, Stroke: Ink, Width: 4}, Dots: []display.Dot{{X: 420, Y: 50, R: 30}, {X: 445, Y: 60, R: 30}}},
		display.Item{Paint: display.Paint{Fill: glass, Stroke: tint, Width: 12}, Rects: []display.Rect{{X0: 510, Y0: 30, X1: 570, Y1: 80}}},
		display.Item{Paint: blue, Sectors: []display.Sector{
			{X: 60, Y: 160, R1: 45, A1: 2 * math.Pi}, {X: 170, Y: 160, R0: 20, R1: 45, A0: 1, A1: 1 + 2*math.Pi},
			{X: 280, Y: 160, R1: 45, A0: 0.5, A1: 0.5 + math.Pi}, {X: 390, Y: 160, R0: 20, R1: 45, A1: 2*math.Pi - 1e-5},
		}},
		display.Item{Paint: display.Paint{Fill: Red, Stroke: Ink, Width: 2}, Sectors: []display.Sector{{X: 500, Y: 160, R0: 15, R1: 45, A0: -1, A1: 3}}},
		display.Item{Paint: display.Paint{Stroke: Red, Width: 6, Dash: []float64{14, 8}}, Path: &zigzag},
		display.Item{Paint: display.Paint{Stroke: Blue, Width: 24, RoundCaps: true}, Path: &arc},
		display.Item{
			Paint:     display.Paint{Fill: Red, Stroke: Ink, Width: 2, Dash: []float64{5}},
			Transform: &display.Matrix{1.6, -1.2, 1.2, 1.6, 160, 280}, Rects: []display.Rect{{X1: 40, Y1: 20}},
		},
		Text("Left AV Åé", 20, 370, 24, display.Left), bold, Text("Right Ω", 580, 370, 24, display.Right), turned, mirrored,
	)
}

// Bars is like a chart of n bars. Up to 20 have labels and tooltips.
func Bars(n int) diagram.Diagram {
	bars := display.Item{Paint: display.Paint{Fill: Blue}}
	grid := display.Item{Paint: display.Paint{Stroke: Ink, Width: 1}, Path: new(display.Path)}
	texts := []display.Item{Text("Sales by region, made up", 16, 28, 18, display.Left)}
	texts[0].Text.Face.Bold = true
	for i := range 9 {
		y := 460.5 - 50*float64(i)
		grid.Path.MoveTo(50, y)
		grid.Path.LineTo(790, y)
		texts = append(texts, Text(fmt.Sprint(100*i), 44, y+4, 12, display.Right))
	}
	step := 740 / float64(n)
	for i := range n {
		x := 50 + step*float64(i)
		bars.Rects = append(bars.Rects, display.Rect{X0: x + step/10, Y0: 260 + 190*math.Sin(float64(i)), X1: x + step*0.9, Y1: 460})
		if n <= 20 {
			bars.Tips = append(bars.Tips, fmt.Sprintf("Item %d: %d", i, 37*i))
			texts = append(texts, Text(fmt.Sprintf("%c%d", 'A'+i, i), x+step/2, 478, 12, display.Middle))
		}
	}
	return Page(800, 500, append(texts, grid, bars)...)
}

// Dots is like a scatter plot of n points.
func Dots(n int, alpha uint8) diagram.Diagram {
	it := display.Item{Paint: display.Paint{Fill: Blue}, Dots: make([]display.Dot, n)}
	it.Fill.A = alpha
	for i := range it.Dots {
		it.Dots[i] = display.Dot{X: 400 + 380*math.Sin(float64(i)), Y: 250 + 230*math.Cos(1.7*float64(i)), R: 2.5}
	}
	return Page(800, 500, it)
}
