package render

import (
	"fmt"
	"math"

	"github.com/origami-charts/origami/internal/display"
)

const (
	maxSide      = 100_000
	maxPNGSide   = 32_768
	maxPNGPixels = 150_000_000
)

// check refuses a page that is beyond the limits or has an unsafe link.
func check(p *display.Page, f Format, s settings) error {
	if ok := p.Width >= 1 && p.Height >= 1 && p.Width <= maxSide && p.Height <= maxSide; !ok {
		return fmt.Errorf("render: the picture is %.9g x %.9g pixels; choose a size from 1 to %d each way", p.Width, p.Height, maxSide)
	}
	if f == PNG {
		w, h := math.Round(p.Width*s.density), math.Round(p.Height*s.density)
		if min(w, h) < 1 {
			return fmt.Errorf("render: the PNG would be %.9g x %.9g pixels; choose a higher density", w, h)
		}
		if max(w, h) > maxPNGSide || w*h > maxPNGPixels {
			return fmt.Errorf("render: the PNG would be %.9g x %.9g pixels, and the limit is %d each way and %d in all; choose a smaller size or density, or SVG",
				w, h, maxPNGSide, maxPNGPixels)
		}
	}
	for i := range p.Items {
		if link := p.Items[i].Link; link != "" {
			if err := display.CheckLink(link); err != nil {
				return fmt.Errorf("render: %w", err)
			}
		}
	}
	return nil
}
