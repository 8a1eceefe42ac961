// Package guide draws a chart. It gives the boxes of package layout a size in
// pixels, and derives all else from them: axes, labels, legends and margins.
//
// Nothing here is placed by the user. Margins come from measured text, panels
// that are arranged line up, and no text of a guide is written over another or
// outside the picture: what has no room is wrapped, turned, shortened, moved to
// the legend or thinned out, in that order.
package guide

import (
	"image/color"
	"math"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/layout/internal/scene"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/vis"
)

// Draw draws a tree whose choices are all decided.
func Draw[D any](v vis.Vis[mark.Mark[D]]) (*Drawing, error) {
	return drawFrom(func() (*scene.Scene, error) { return scene.Build(v) })
}

func drawFrom(build func() (*scene.Scene, error)) (*Drawing, error) {
	p := &painter{page: display.Page{Width: defaultWidth, Height: defaultHeight}}
	if err := p.draw(build); err != nil {
		return nil, err
	}
	p.page.AsGlyph = func(width, height float64, ink color.NRGBA) (*display.Page, error) {
		glyph := &painter{page: display.Page{Width: width, Height: height}, glyph: true}
		glyph.colors.plain = ink
		return &glyph.page, glyph.draw(build)
	}
	p.page.Release = p.Release
	return &Drawing{p}, nil
}

// painter holds what is known while one picture is drawn.
type painter struct {
	*scene.Scene
	style
	page   display.Page
	frames []frame // one for each panel
	colors colors
	legend legend
	sheet  sheet
	run    run

	// glyph says that the picture is a mark of another.
	glyph, keyed, padded bool
	err                  error
}

// narrowestSlot is the fewest pixels that have room for a bar and a gap.
const narrowestSlot = 5

// draw fills the page, which has the size to use where the chart sets none.
func (p *painter) draw(build func() (*scene.Scene, error)) error {
	s, err := build()
	if err != nil {
		return err
	}
	if size, ok := scene.Setting[setting.Size](s); ok {
		p.page.Width, p.page.Height = float64(size.Width), float64(size.Height)
	}
	err = s.Solve(scene.Polish{
		On: true, Inset: 0.2, InnerInset: 0.08, GroupGap: 0.5,
		MaxInset: [2]int{int(p.page.Width / narrowestSlot), int(p.page.Height / narrowestSlot)},
	})
	if err != nil {
		return err
	}
	held, _ := scene.Setting[setting.Theme](s)
	theme, _ := held.Value.(Theme)
	p.Scene, p.style, p.frames = s, theme.settle(), make([]frame, len(s.Panels))
	if !p.glyph {
		p.page.Background, p.colors.plain = p.background, p.palette.Nth(0)
	}
	_, p.keyed = scene.Setting[setting.Keyed](s)
	p.assignColors()

	p.compose()
	// Labels that found no room by their marks need some in the legend.
	if len(p.legend.strays) > 0 && !p.legend.hidden && !p.padded {
		p.legend.expect()
		p.compose()
	}
	p.writeLegend()
	p.page.Items = make([]display.Item, 0, 8+len(p.sheet.items))
	for i := range p.frames {
		p.paint(&p.frames[i])
	}
	if p.err != nil {
		return p.err
	}
	p.page.Items = append(p.page.Items, p.sheet.items...)
	p.page.Title, p.page.Description = p.title(), p.describe()
	p.warnOfGlyphs()
	return nil
}

// compose gives each panel its place, and writes all text but the legend. What
// matters more is written first, since the first to come keeps its place.
func (p *painter) compose() {
	whole := display.Rect{X1: p.page.Width, Y1: p.page.Height}
	p.sheet = sheet{bounds: whole}
	for i := range p.frames {
		p.frames[i] = frame{Panel: p.Panels[i]}
	}
	edge := math.Floor(min(whole.X1/20, whole.Y1/20, 16))
	if p.glyph {
		edge = 0
	}
	p.frames[0].cell = shrunk(whole, edge, edge)
	p.arrange(&p.frames[0])

	for i := range p.frames {
		f := &p.frames[i]
		p.writeHeader(f)
		if f.Polar {
			p.writeRim(f)
		} else {
			p.writeAxes(f)
		}
	}
	for i := range p.frames {
		f := &p.frames[i]
		p.writeTextMarks(f)
		p.writeNotes(f)
		p.writeIfEmpty(f)
		if f.Polar {
			p.writeRadii(f)
		}
		p.writeLabels(f)
	}
}

// paint draws the shapes of a panel, from the back to the front.
func (p *painter) paint(f *frame) {
	if f.Polar {
		p.paintPolarGrid(f)
	} else {
		p.paintGrid(f)
	}
	if p.background.A == 0xff {
		p.fillRects(f.clearings, p.background)
	}
	p.paintMarks(f)
	if !f.Polar {
		p.paintBaselines(f)
	}
	p.paintReferences(f)
	p.paintOutlines(f)
}

func (p *painter) add(item display.Item) { p.page.Items = append(p.page.Items, item) }

func (p *painter) stroke(path *display.Path, c color.NRGBA, width float64, dash ...float64) {
	if len(path.Verbs) > 0 {
		p.add(display.Item{Paint: display.Paint{Stroke: c, Width: width, Dash: dash}, Path: path})
	}
}

func (p *painter) fillRects(rects []display.Rect, c color.NRGBA) {
	if len(rects) > 0 {
		p.add(display.Item{Paint: display.Paint{Fill: c}, Rects: rects})
	}
}
