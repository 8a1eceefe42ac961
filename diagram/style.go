package diagram

import (
	"fmt"
	"image/color"
	"slices"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/scene"
)

// Fill colours the areas and texts of d that have no fill yet: as with every
// style, the inner setting wins. Nil is no fill at all. The default is a dark
// grey, or the colour of the chart's mark where d is a glyph.
func (d Diagram) Fill(c color.Color) Diagram {
	return d.style(scene.Style{Set: scene.Fill, Fill: nrgba(c)}, nil)
}

// Stroke colours the lines of d and outlines its areas. Nil is no stroke.
// By default, lines have the default fill's colour and areas no outline.
func (d Diagram) Stroke(c color.Color) Diagram {
	return d.style(scene.Style{Set: scene.Stroke, Stroke: nrgba(c)}, nil)
}

// StrokeWidth sets the width of strokes, in pixels of the finished picture.
// The default is 1.
func (d Diagram) StrokeWidth(pixels float64) Diagram {
	return d.style(scene.Style{Set: scene.Width, Width: pixels}, lengths("StrokeWidth", pixels))
}

// Dash sets the lengths of stroke and of gap, in turn, in pixels of the
// finished picture. With no lengths, strokes are solid.
func (d Diagram) Dash(pixels ...float64) Diagram {
	s, err := scene.Style{Set: scene.Dash}, lengths("Dash", pixels...)
	if len(pixels) > 0 {
		s.Dash = slices.Clone(pixels)
		if err == nil && slices.Max(pixels) < 0.1 {
			err = fmt.Errorf("the dashes %v are too short to see; give their lengths in pixels", pixels)
		}
	}
	return d.style(s, err)
}

// RoundCaps chooses round ends for strokes. By default they are cut square.
func (d Diagram) RoundCaps(round bool) Diagram {
	return d.style(scene.Style{Set: scene.RoundCaps, RoundCaps: round}, nil)
}

// Opacity makes each shape of d translucent, from 0 for invisible to 1.
func (d Diagram) Opacity(opacity float64) Diagram {
	if opacity >= 0 && opacity <= 1 {
		return d.style(scene.Style{Set: scene.Opacity, Opacity: opacity}, nil)
	}
	return d.fail(fmt.Errorf("the opacity is %v; use 0 to 1", opacity))
}

// Tooltip sets the text that SVG and HTML show when the pointer rests on d.
func (d Diagram) Tooltip(text string) Diagram {
	return d.style(scene.Style{Set: scene.Tip, Tip: text}, nil)
}

// Link makes a click on d open an http, https, mailto or relative address, in
// SVG, HTML and PDF. Any other kind of address is an error.
func (d Diagram) Link(address string) Diagram {
	return d.style(scene.Style{Set: scene.Link, Link: address}, display.CheckLink(address))
}

func (d Diagram) style(s scene.Style, err error) Diagram {
	if err != nil {
		return d.fail(err)
	}
	return Diagram(d.tree().Style(s))
}

func nrgba(c color.Color) color.NRGBA {
	if c == nil {
		return color.NRGBA{}
	}
	return color.NRGBAModel.Convert(c).(color.NRGBA)
}
