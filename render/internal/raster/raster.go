// Package raster draws a display list as pixels.
//
// The picture is cut into bands of rows that are drawn independently. The cut
// depends on the picture's size alone, so the pixels do not depend on how many
// cores share the work.
//
// Fills take the exact area that they cover of each pixel, and fills that meet
// inside a pixel add up, so that no background shows between them. Strokes take
// 64 samples a pixel, so that a line does not thicken where it crosses itself.
package raster

import (
	"image"
	"io"
	"math"
	"slices"
	"sync"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/render/internal/raster/parallel"
	"github.com/origami-charts/origami/render/internal/raster/pngenc"
)

const (
	leastBandRows = 128
	mostBands     = 16
	// Below these counts, waking another core costs more than it saves.
	manyShapes = 500
	manyPixels = 1 << 20
)

// Draw returns the page at density pixels to each of its units. Each side is
// rounded to whole pixels, and has at least one.
func Draw(p *display.Page, density float64) *image.RGBA {
	img := image.NewRGBA(bounds(p, density))
	draw(img, p, density)
	return img
}

var images = sync.Pool{New: func() any { return new(image.RGBA) }}

// WritePNG writes the picture that [Draw] returns.
func WritePNG(w io.Writer, p *display.Page, density float64) error {
	img := images.Get().(*image.RGBA)
	defer images.Put(img)
	img.Rect = bounds(p, density)
	img.Stride = 4 * img.Rect.Dx()
	img.Pix = resize(img.Pix, img.Stride*img.Rect.Dy())
	draw(img, p, density)
	return pngenc.Encode(w, img, density)
}

func bounds(p *display.Page, density float64) image.Rectangle {
	return image.Rect(0, 0, max(1, int(math.Round(p.Width*density))), max(1, int(math.Round(p.Height*density))))
}

// resize returns n elements, which are those of s's array or else zero.
func resize[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

func draw(img *image.RGBA, p *display.Page, density float64) {
	width, height := img.Rect.Dx(), img.Rect.Dy()
	page := box{0, 0, float64(width), float64(height)}
	jobs := make([]job, 0, len(p.Items))
	shapes := 0
	for i := range p.Items {
		if j, ok := prepare(&p.Items[i], density, page); ok {
			jobs = append(jobs, j)
			shapes += len(j.Rects) + len(j.Dots) + len(j.Sectors) + len(j.outline.points) + 1
		}
	}
	rows := max(leastBandRows, (height+mostBands-1)/mostBands)
	background := newPaint(p.Background).premultiplied()
	parallel.For((height+rows-1)/rows, shapes > manyShapes || width*height > manyPixels, func(i int) {
		top, bottom := i*rows, min((i+1)*rows, height)
		b := bands.Get().(*band)
		b.start(img.Pix[top*img.Stride:bottom*img.Stride], width, top, bottom)
		b.page = page
		setPixels(b.pix, background)
		for k := range jobs {
			if j := &jobs[k]; j.reach.meets(b.view) {
				b.draw(j)
			}
		}
		b.settleAll()
		b.pix = nil
		bands.Put(b)
	})
}
