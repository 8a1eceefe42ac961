package raster

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"slices"
	"testing"

	"github.com/origami-charts/origami/internal/display"
)

// alone draws items on a clear page of 200 by 200.
func alone(items ...display.Item) *image.RGBA {
	return Draw(&display.Page{Width: 200, Height: 200, Items: items}, 1)
}

// inked returns the area that is painted on a clear page.
func inked(img *image.RGBA) float64 {
	sum := 0
	for i := 3; i < len(img.Pix); i += 4 {
		sum += int(img.Pix[i])
	}
	return float64(sum) / 255
}

func distance(a, b color.Color) int {
	p, q := color.RGBAModel.Convert(a).(color.RGBA), color.RGBAModel.Convert(b).(color.RGBA)
	d := func(u, v uint8) int { return int(max(u, v) - min(u, v)) }
	return max(d(p.R, q.R), d(p.G, q.G), d(p.B, q.B), d(p.A, q.A))
}

// compare returns the greatest difference between pixels, and the mean of those that differ.
func compare(a, b image.Image) (worst int, mean float64) {
	sum, count := 0, 0
	for y := range a.Bounds().Dy() {
		for x := range a.Bounds().Dx() {
			if d := distance(a.At(x, y), b.At(x, y)); d > 0 {
				worst, sum, count = max(worst, d), sum+d, count+1
			}
		}
	}
	return worst, float64(sum) / float64(max(count, 1))
}

func TestAreas(t *testing.T) {
	const pi = math.Pi
	solid := fill(black)
	stroke := func(width float64, round bool, dash ...float64) display.Paint {
		return display.Paint{Stroke: black, Width: width, RoundCaps: round, Dash: dash}
	}
	slanted := polyline(20.2, 50.7, 80.2, 130.7) // 100 long
	var grid []display.Dot
	for i := range 400 {
		grid = append(grid, display.Dot{X: 10 + 9.13*float64(i%20), Y: 10 + 9.21*float64(i/20), R: 3})
	}
	arc := new(display.Path)
	arc.MoveTo(polar(100, 100, 60, pi/2))
	for i := 1.0; i <= 100; i++ {
		arc.LineTo(polar(100, 100, 60, (90-90.01*i/100)*pi/180))
	}
	for name, c := range map[string]struct {
		item display.Item
		want float64
	}{
		"rectangle":         {display.Item{Paint: solid, Rects: []display.Rect{{X0: 10.3, Y0: 20.6, X1: 50.5, Y1: 170.1}}}, 40.2 * 149.5},
		"sliver":            {display.Item{Paint: solid, Rects: []display.Rect{{X0: 10.8, Y0: 20.6, X1: 11.2, Y1: 170.1}}}, 0.4 * 149.5},
		"level sliver":      {display.Item{Paint: solid, Rects: []display.Rect{{X0: -5, Y0: 127.8, X1: 300, Y1: 128.4}}}, 0.6 * 200},
		"turned rectangle":  {display.Item{Paint: solid, Rects: []display.Rect{{X1: 80, Y1: 50}}, Transform: &display.Matrix{0.8, 0.6, -0.6, 0.8, 60, 70}}, 4000},
		"quarter turn":      {display.Item{Paint: solid, Rects: []display.Rect{{X1: 80, Y1: 50}}, Transform: &display.Matrix{0, -2, 1, 0, 60.5, 170}}, 8000},
		"triangle":          {display.Item{Paint: solid, Path: polyline(10, 10, 190, 10, 77.7, 150)}, 180 * 140 / 2},
		"triangle, cut":     {display.Item{Paint: solid, Path: polyline(-100, 0, 300, 0, 100, 200)}, 30000},
		"disc":              {display.Item{Paint: solid, Dots: []display.Dot{{X: 100.2, Y: 99.7, R: 60}}}, pi * 3600},
		"dot":               {display.Item{Paint: solid, Dots: []display.Dot{{X: 100.2, Y: 127.7, R: 4}}}, pi * 16},
		"speck":             {display.Item{Paint: solid, Dots: []display.Dot{{X: 100.2, Y: 99.9, R: 0.5}}}, pi / 4},
		"stamps":            {display.Item{Paint: solid, Dots: grid}, 400 * pi * 9},
		"hollow stamps":     {display.Item{Paint: stroke(1.5, false), Dots: grid}, 400 * 2 * pi * 3 * 1.5},
		"ellipse":           {display.Item{Paint: solid, Dots: []display.Dot{{R: 10}}, Transform: &display.Matrix{3, 0, 1, 2, 100, 100}}, pi * 600},
		"sector":            {display.Item{Paint: solid, Sectors: []display.Sector{{X: 100, Y: 100, R0: 30, R1: 90, A0: -1, A1: 3}}}, 2 * (8100 - 900)},
		"ring's outline":    {display.Item{Paint: stroke(2, false), Sectors: []display.Sector{{X: 100, Y: 100, R0: 30, R1: 90, A0: 1, A1: 1 + 2*pi}}}, 2 * 2 * pi * 120},
		"line":              {display.Item{Paint: stroke(3, false), Path: slanted}, 300},
		"hairline":          {display.Item{Paint: stroke(0.25, false), Path: slanted}, 25},
		"round caps":        {display.Item{Paint: stroke(10, true), Path: slanted}, 1000 + 25*pi},
		"dashes":            {display.Item{Paint: stroke(4, false, 7, 3), Path: slanted}, 280},
		"odd dashes":        {display.Item{Paint: stroke(4, false, 30), Path: slanted}, 240},
		"fine dashes":       {display.Item{Paint: stroke(4, false, 1e-9, 3e-9), Path: slanted}, 100},
		"dashes from afar":  {display.Item{Paint: stroke(2, false, 300, 700), Path: polyline(-1e6-250, 50, 1e6, 50)}, 100},
		"dotted":            {display.Item{Paint: stroke(8, true, 0, 30), Path: slanted}, 4 * 16 * pi},
		"line of no length": {display.Item{Paint: stroke(10, true), Path: polyline(50, 50, 50, 50)}, 25 * pi},
		"retraced line":     {display.Item{Paint: stroke(1, false), Path: polyline(0, 50, 200, 50, 0, 50, 200, 50)}, 200},
		"round joins":       {display.Item{Paint: stroke(10, false), Rects: []display.Rect{{X0: 20, Y0: 20, X1: 60, Y1: 50}}}, 1400 - 100 + 25*pi},
		"sheared stroke":    {display.Item{Paint: stroke(10, true), Path: slanted, Transform: &display.Matrix{1.5, 0, 0.2, 1, 0, 0}}, 1.5 * (1000 + 25*pi)},
		"thick arc":         {display.Item{Paint: stroke(30, true), Path: arc}, 30*60*pi/2 + 225*pi},
		"vast rectangle":    {display.Item{Paint: solid, Rects: []display.Rect{{X0: -1e308, Y0: 10, X1: 1e308, Y1: 20}}}, 2000},
		"vast line":         {display.Item{Paint: stroke(2, false), Path: polyline(-1e300, 50, 100, 50)}, 200},
		"vast disc":         {display.Item{Paint: solid, Dots: []display.Dot{{X: 100, Y: 1e9 + 150, R: 1e9}}}, 10000},
		"vaster disc":       {display.Item{Paint: solid, Dots: []display.Dot{{R: 1e308}}}, 40000},
	} {
		if got := inked(alone(c.item)); math.Abs(got-c.want) > min(0.01*c.want+0.5, 0.03*c.want) {
			t.Errorf("%s: area %.2f, want %.2f", name, got, c.want)
		}
	}
}

// pieces cuts the unit square into n columns of three pieces each, or into rows.
func pieces(n int, rows bool) (cells []box) {
	for i := range n {
		edges := []float64{0, 0.3 + 0.1*math.Sin(float64(i)), 0.7 + 0.1*math.Cos(float64(i)), 1}
		for k := range 3 {
			c := box{float64(i) / float64(n), edges[k], float64(i+1) / float64(n), edges[k+1]}
			if rows {
				c = box{c.y0, c.x0, c.y1, c.x1}
			}
			cells = append(cells, c)
		}
	}
	return cells
}

func TestAbuttingShapesAddUpToTheWhole(t *testing.T) {
	rects := func(cells []box) (it display.Item) {
		for _, c := range cells {
			it.Rects = append(it.Rects, display.Rect{X0: 10.3 + 170*c.x0, Y0: 20.6 + 150*c.y0, X1: 10.3 + 170*c.x1, Y1: 20.6 + 150*c.y1})
		}
		return it
	}
	sectors := func(cells []box) (it display.Item) {
		for _, c := range cells {
			it.Sectors = append(it.Sectors, display.Sector{X: 100.3, Y: 99.6, R0: 80 * c.y0, R1: 80 * c.y1, A0: fullTurn*c.x0 - 1, A1: fullTurn*c.x1 - 1})
		}
		return it
	}
	turned := func(cells []box) display.Item {
		it := rects(cells)
		it.Transform = &display.Matrix{0.64, 0.48, -0.48, 0.64, 85, -10}
		return it
	}
	for name, build := range map[string]func([]box) display.Item{"rectangles": rects, "turned": turned, "sectors": sectors} {
		for _, colour := range []color.NRGBA{blue, veil} {
			whole := build([]box{{0, 0, 1, 1}})
			whole.Fill = colour
			want := alone(whole)
			for _, n := range []int{1, 7, 150, 300, 1500, 5000} {
				for _, rows := range []bool{false, true} {
					it := build(pieces(n, rows))
					it.Fill = colour
					if x, y, d := worstInside(alone(it), want, colour.A); d > 3 {
						t.Errorf("%s, alpha %d, %d pieces, rows %v: pixel (%d, %d) is off by %d", name, colour.A, n, rows, x, y, d)
					}
					if got := inked(alone(it)); math.Abs(got/inked(want)-1) > 0.003 {
						t.Errorf("%s, alpha %d, %d pieces, rows %v: area %v, want %v", name, colour.A, n, rows, got, inked(want))
					}
				}
			}
		}
	}
}

// worstInside compares the pixels that, with their neighbours, are wholly covered in want.
func worstInside(got, want *image.RGBA, alpha uint8) (atX, atY, worst int) {
	for y := range want.Rect.Dy() {
		for x := range want.Rect.Dx() {
			inside := min(want.RGBAAt(x-1, y).A, want.RGBAAt(x+1, y).A, want.RGBAAt(x, y-1).A, want.RGBAAt(x, y+1).A) == alpha
			if d := distance(got.RGBAAt(x, y), want.RGBAAt(x, y)); inside && d > worst {
				atX, atY, worst = x, y, d
			}
		}
	}
	return atX, atY, worst
}

func TestDarkStackHasNoPaleJoins(t *testing.T) {
	var run display.Item
	var separate []display.Item
	for i, c := range []color.NRGBA{{20, 0, 0, 255}, {0, 20, 0, 255}, {0, 0, 20, 255}} {
		r := display.Rect{X1: 10, Y0: 100 * float64(i) / 3, Y1: 100 * float64(i+1) / 3}
		run.Rects, run.Fills = append(run.Rects, r), append(run.Fills, c)
		separate = append(separate, display.Item{Paint: fill(c), Path: polyline(0, r.Y0, 10, r.Y0, 10, r.Y1, 0, r.Y1)})
	}
	for _, p := range []*display.Page{page(10, 100, run), page(10, 100, separate...)} {
		img := Draw(p, 1)
		for y := range 100 {
			if c := img.RGBAAt(5, y); int(c.R)+int(c.G)+int(c.B) > 21 {
				t.Errorf("row %d is %v", y, c)
			}
		}
	}
}

func TestLaterShapesGoOnTop(t *testing.T) {
	for _, n := range []int{1, 2000} {
		var it display.Item
		for _, c := range []color.NRGBA{red, veil} {
			for i := range n {
				it.Rects = append(it.Rects, display.Rect{X0: 200 * float64(i) / float64(n), X1: 200 * float64(i+1) / float64(n), Y1: 200})
			}
			it.Fills = append(it.Fills, slices.Repeat([]color.NRGBA{c}, n)...)
		}
		// Half of (66, 105, 208) over (255, 114, 92).
		if worst, _ := compare(alone(it), image.NewUniform(color.NRGBA{160, 109, 150, 255})); worst > 1 {
			t.Errorf("%d rectangles a layer: off by %d", n, worst)
		}
	}
	twice := alone(display.Item{Paint: fill(veil), Dots: []display.Dot{{X: 50, Y: 50, R: 5}, {X: 51, Y: 50, R: 5}}})
	if got := twice.RGBAAt(50, 50).A; got != 192 {
		t.Errorf("two half-clear dots give alpha %d, want 192", got)
	}
	crossing := alone(display.Item{Paint: display.Paint{Stroke: veil, Width: 6}, Path: polyline(0, 0, 100, 100, 100, 0, 0, 100)})
	if got := crossing.RGBAAt(50, 50).A; got != veil.A {
		t.Errorf("a half-clear line has alpha %d where it crosses itself", got)
	}
}

func TestAnglesRunCounterclockwise(t *testing.T) {
	for _, n := range []int{1, 5000} {
		for _, rows := range []bool{false, true} {
			it := display.Item{Paint: fill(black)}
			for _, c := range pieces(n, rows) {
				it.Sectors = append(it.Sectors, display.Sector{X: 100, Y: 100, R0: 80 * c.y0, R1: 80 * c.y1, A0: c.x0 * math.Pi / 2, A1: c.x1 * math.Pi / 2})
			}
			img := alone(it)
			if got := fmt.Sprint(img.RGBAAt(130, 70).A, img.RGBAAt(70, 70).A, img.RGBAAt(70, 130).A, img.RGBAAt(130, 130).A); got != "255 0 0 0" {
				t.Errorf("%d pieces, rows %v: the quadrants have %s", n, rows, got)
			}
		}
	}
}

func TestWholeDiscHasNoSeam(t *testing.T) {
	paint := display.Paint{Fill: black, Stroke: white, Width: 2}
	img := Draw(page(200, 200, display.Item{Paint: paint, Sectors: []display.Sector{{X: 100.5, Y: 100.5, R1: 90, A0: 0.3, A1: 0.3 + fullTurn}}}), 1)
	if worst, _ := compare(Draw(&display.Page{Width: 120, Height: 120, Background: black}, 1), shifted{img, 40}); worst > 0 {
		t.Errorf("the inside is off by %d", worst)
	}
}

// shifted shows an image from (by, by) onward.
type shifted struct {
	image.Image
	by int
}

func (s shifted) At(x, y int) color.Color { return s.Image.At(x+s.by, y+s.by) }

func TestJumpingLineKeepsItsPeaks(t *testing.T) {
	img := Draw(line(5000, jumping), 1)
	for x := 51; x < 779; x++ {
		if distance(img.At(x, 50), blue) > 0 || distance(img.At(x, 459), blue) > 0 || distance(img.At(x, 48), white) > 0 {
			t.Fatalf("column %d does not reach exactly from 50 to 460", x)
		}
	}
	spike := Draw(line(5000, func(i int) float64 { return float64(max(0, 1-(i-2500)*(i-2500))) }), 1)
	if d := distance(spike.At(415, 51), blue); d > 64 {
		t.Errorf("a lone peak is off by %d", d)
	}
}
