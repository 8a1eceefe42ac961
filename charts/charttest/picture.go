package charttest

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/render"
)

const (
	// tolerance is how far a channel of a pixel may be off, of 255, since
	// processors round the coverage of an edge differently.
	tolerance = 2
	// maxPixels is that of package render, so a larger picture is damaged.
	maxPixels = 150_000_000
)

func decode(content []byte) (*image.NRGBA, error) {
	config, err := png.DecodeConfig(bytes.NewReader(content))
	if err != nil {
		return nil, err
	}
	if int64(config.Width)*int64(config.Height) > maxPixels {
		return nil, fmt.Errorf("%d x %d pixels are more than any chart has", config.Width, config.Height)
	}
	img, err := png.Decode(bytes.NewReader(content))
	if err != nil {
		return nil, err
	}
	picture := image.NewNRGBA(img.Bounds())
	draw.Draw(picture, picture.Rect, img, image.Point{}, draw.Src)
	return picture, nil
}

// differs reports whether a pixel looks different, or is in only one picture.
func differs(a, b *image.NRGBA, x, y int) bool {
	if p := image.Pt(x, y); p.In(a.Rect) != p.In(b.Rect) {
		return true
	}
	p, q := a.RGBA64At(x, y), b.RGBA64At(x, y)
	far := func(u, v uint16) bool { return max(u, v)-min(u, v) > tolerance*0x101 }
	return far(p.R, q.R) || far(p.G, q.G) || far(p.B, q.B) || far(p.A, q.A)
}

func comparePictures(old, now *image.NRGBA) []string {
	if a, b := old.Rect.Size(), now.Rect.Size(); a != b {
		return []string{fmt.Sprintf("picture: %d x %d -> %d x %d pixels", a.X, a.Y, b.X, b.Y)}
	}
	if bytes.Equal(old.Pix, now.Pix) {
		return nil
	}
	var count int
	var around image.Rectangle
	for y := range old.Rect.Dy() {
		for x := range old.Rect.Dx() {
			if differs(old, now, x, y) {
				count++
				around = around.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	if count == 0 {
		return nil
	}
	return []string{fmt.Sprintf("picture: %d of %d pixels changed, between %v and %v from the top left",
		count, old.Rect.Dx()*old.Rect.Dy(), around.Min, around.Max)}
}

var changed = color.NRGBA{0xe0, 0x10, 0x60, 0xff}

// difference is the new picture in pale grey, with the changed pixels on top.
func difference(old, now *image.NRGBA) *image.NRGBA {
	d := image.NewNRGBA(old.Rect.Union(now.Rect))
	for y := range d.Rect.Dy() {
		for x := range d.Rect.Dx() {
			c := changed
			if !differs(old, now, x, y) {
				p := now.NRGBAAt(x, y)
				dark := (3*0xff - int(p.R) - int(p.G) - int(p.B)) * int(p.A) / (3 * 0xff)
				grey := uint8(0xff - dark/4)
				c = color.NRGBA{grey, grey, grey, 0xff}
			}
			d.SetNRGBA(x, y, c)
		}
	}
	return d
}

// triptych returns a PNG of old, new and difference side by side.
func triptych(old, now *image.NRGBA) ([]byte, error) {
	const margin, captionWidth, captionHeight = 16, 200, 56
	panels := []*image.NRGBA{old, now, difference(old, now)}
	size := panels[2].Rect.Size()
	step := max(size.X, captionWidth) + margin
	sheet := image.NewRGBA(image.Rect(0, 0, margin+len(panels)*step, captionHeight+size.Y+margin))
	draw.Draw(sheet, sheet.Rect, image.NewUniform(color.Gray{0xe8}), image.Point{}, draw.Src)
	for i, text := range []string{"old", "new", "difference"} {
		label, err := caption(text, captionWidth, captionHeight)
		if err != nil {
			return nil, err
		}
		left := margin + i*step
		draw.Draw(sheet, label.Rect.Add(image.Pt(left+(step-margin-captionWidth)/2, 0)), label, image.Point{}, draw.Over)
		draw.Draw(sheet, panels[i].Rect.Add(image.Pt(left, captionHeight)), panels[i], image.Point{}, draw.Over)
	}
	var b bytes.Buffer
	err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&b, sheet)
	return b.Bytes(), err
}

func caption(text string, width, height int) (*image.NRGBA, error) {
	// The space is wider than any caption, so that all get one scale.
	d := diagram.Gap(float64(width), 0).Overlay(diagram.Text(text, 30)).Size(width, height).Background(nil)
	var b bytes.Buffer
	if err := render.Write(&b, d, render.PNG); err != nil {
		return nil, err
	}
	return decode(b.Bytes())
}
