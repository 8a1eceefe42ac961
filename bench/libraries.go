package main

import (
	"image/color"
	"io"

	analyze "github.com/go-analyze/charts"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/render"
	_ "github.com/origami-charts/origami/render/pdf"
)

func drawOrigami(w io.Writer, j job) error {
	if j.xs != nil {
		return charts.Scatter(j.xs, j.ys).Title(title).Write(w, render.Format(j.format))
	}
	c := charts.Bar(j.ys)
	if j.labels != nil {
		c = c.Label(j.labels...)
	}
	return c.Title(title).Write(w, render.Format(j.format))
}

func drawGonum(w io.Writer, j job) error {
	p, blue := plot.New(), color.NRGBA{R: 61, G: 131, B: 228, A: 255}
	p.Title.Text = title
	if j.xs != nil {
		xys := make(plotter.XYs, len(j.xs))
		for i := range xys {
			xys[i] = plotter.XY{X: j.xs[i], Y: j.ys[i]}
		}
		dots, err := plotter.NewScatter(xys)
		if err != nil {
			return err
		}
		if j.ourDots {
			dots.GlyphStyle = draw.GlyphStyle{Color: blue, Radius: 1.25, Shape: draw.CircleGlyph{}}
		}
		p.Add(dots)
	} else {
		bars, err := plotter.NewBarChart(plotter.Values(j.ys), 0.75*width/vg.Length(len(j.ys)))
		if err != nil {
			return err
		}
		bars.Color, bars.LineStyle.Width = blue, 0
		p.Add(bars)
		if j.labels != nil {
			p.NominalX(j.labels...)
		}
	}
	// At 72 dots an inch a point is a pixel.
	var canvas vg.CanvasWriterTo
	if j.format == "png" {
		canvas = vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(72))}
	} else {
		var err error
		if canvas, err = draw.NewFormattedCanvas(width, height, j.format); err != nil {
			return err
		}
	}
	p.Draw(draw.New(canvas))
	_, err := canvas.WriteTo(w)
	return err
}

func drawAnalyze(w io.Writer, j job) error {
	options := analyze.NewBarChartOptionWithData([][]float64{j.ys})
	options.Title.Text, options.CategoryAxis.Labels = title, j.labels
	p := analyze.NewPainter(analyze.PainterOptions{OutputFormat: j.format, Width: width, Height: height})
	if err := p.BarChart(options); err != nil {
		return err
	}
	data, err := p.Bytes()
	if err == nil {
		_, err = w.Write(data)
	}
	return err
}
