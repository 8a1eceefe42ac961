package report

import (
	"fmt"
	"image/color"
	"slices"
	"strings"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/flat"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/vis"
)

// canvas is the room for a picture, in pixels. It grows to give each horizontal
// bar a row of some height.
type canvas struct{ width, height, row int }

// Each view is drawn twice, since labels that fit a desk do not fit a phone.
var (
	wide   = canvas{660, 490, 34}
	narrow = canvas{350, 360, 34}
)

// drawFitted is draw with those names that have room.
func (r *Report) drawFitted(l *level, v View, c chart, room canvas) (*guide.Drawing, error) {
	c, err := r.fitNames(l, v, c, room)
	if err != nil {
		return nil, err
	}
	return draw(l, v, c, room)
}

// draw draws c, a view of l. Horizontal bars take the height that their number needs.
func draw(l *level, v View, c chart, room canvas) (*guide.Drawing, error) {
	const axisHeight, thickestRow = 44, 76
	tree, height := charts.Tree(c), room.height
	if rows := len(l.rows); isHorizontal(c) && !setting.IsPolar(tree) {
		height = min(max(height, axisHeight+rows*room.row), axisHeight+rows*thickestRow)
	}
	d, err := charts.FromTree(vis.With(tree, setting.Keyed{})).Size(room.width, height).Draw()
	if err != nil {
		return nil, fmt.Errorf("report: %s as %s: %w", l.node.place(), v, err)
	}
	return d, nil
}

// swatches returns the colour in which each node's first mark was drawn.
func swatches(c chart, d *guide.Drawing) map[*node]color.NRGBA {
	colors, places := map[*node]color.NRGBA{}, d.Places()
	for i, m := range slices.Collect(c.Marks()) {
		if _, seen := colors[m.Data.n]; !seen && i < len(places) {
			colors[m.Data.n] = places[i].Color
		}
	}
	return colors
}

// picture is a view of a level, as the script gets it.
type picture struct {
	SVG string `json:"svg"`
	// Nodes holds the id of each mark's node, or -1.
	Nodes []int  `json:"nodes"`
	Sheet *sheet `json:"sheet"`
}

func (r *Report) picture(l *level, v View, c chart, d *guide.Drawing) (picture, error) {
	var p picture
	onlyBars := true
	for m := range c.Marks() {
		// A transform may bring in marks of its own, or of another report.
		id := m.Data.get().id
		if id >= len(r.nodes) || r.nodes[id] != m.Data.n {
			id = -1
		}
		p.Nodes = append(p.Nodes, id)
		onlyBars = onlyBars && visual.Open((*visual.Opaque)(&m.Look)).Shape == visual.Bar
	}
	if _, height := d.Size(); onlyBars {
		p.Sheet = newSheet(d.Places(), isHorizontal(c), float64(height))
	}
	var err error
	p.SVG, err = inlineSVG(d.Diagram(), fmt.Sprintf("%s: %s, as %s", l.node.name, r.subject(l.node), v))
	return p, err
}

// inlineSVG returns d as an element for a page that has tooltips of its own.
func inlineSVG(d diagram.Diagram, description string) (string, error) {
	drawn, err := flat.Page(d)
	if err != nil {
		return "", err
	}
	page := *drawn
	page.Title, page.Description, page.Items = "", description, slices.Clone(page.Items)
	for i := range page.Items {
		page.Items[i].Tips = nil
	}
	var file strings.Builder
	if err := render.Write(&file, flat.Diagram(&page), render.SVG); err != nil {
		return "", err
	}
	_, rest, _ := strings.Cut(file.String(), "<svg")
	return "<svg" + rest, nil
}
