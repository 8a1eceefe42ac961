package report

import (
	"image/color"
	"io"
	"strconv"
	"strings"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/typeset"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/render"
)

// A page is A4 lying on its side, in pixels. It grows downward for a long table.
const (
	pageWidth, pageHeight = 1123, 794
	pageMargin            = 52
	// diagramMargin is what render adds around a diagram.
	diagramMargin = 16
	bodyTop       = 206
	footHeight    = 40
	tableLeft     = 664
	pageRight     = pageWidth - pageMargin
)

var printed = canvas{tableLeft - pageMargin - 24, pageHeight - bodyTop - footHeight - pageMargin, 20}

func (r *Report) writePDF(w io.Writer) error {
	levels := lo.Filter(r.levels, func(l *level, _ int) bool { return r.options.PDFDepth == 0 || l.node.depth < r.options.PDFDepth })
	numbers := make(map[int]string, len(levels))
	for i, l := range levels {
		numbers[l.node.id] = strconv.Itoa(i + 1)
	}
	pages, err := inParallel(levels, func(l *level) (diagram.Diagram, error) { return r.page(l, numbers) })
	if err != nil {
		return err
	}
	return render.WritePages(w, pages, render.PDF)
}

// page draws a level. numbers holds the page of each node that has one, by id.
// Without any, the level stands alone, and is only as high as it needs.
func (r *Report) page(l *level, numbers map[int]string) (diagram.Diagram, error) {
	v := r.opening(l)
	c := r.view(l, v)
	d, err := r.drawFitted(l, v, c, printed)
	if err != nil {
		return diagram.Diagram{}, err
	}
	words, t := r.listing(l, swatches(c, d)), r.options.Theme
	p := &paper{theme: t}
	p.head(typeset.Clean(r.options.Title), words, numbers)
	p.add(d.Diagram().Align(diagram.Left, diagram.Top), pageMargin, bodyTop)
	_, chartHeight := d.Size()
	end := max(p.table(words, numbers), float64(bodyTop+chartHeight))
	height := end + footHeight + pageMargin
	if len(numbers) > 0 {
		height = max(height, pageHeight)
	}

	foot, faint := height-pageMargin, pen{11, false, t.Faint, diagram.Left}
	p.text(r.refusal(l, r.options.View), faint, pageMargin, foot-18, pageRight-pageMargin, 1)
	p.text(r.options.Source, faint, pageMargin, foot, pageRight-pageMargin-100, 1)
	if len(numbers) > 0 {
		p.text(numbers[l.node.id]+" / "+strconv.Itoa(len(numbers)), faint.at(diagram.Right), pageRight, foot, 100, 1)
	}
	p.add(diagram.Gap(pageWidth-2*diagramMargin, height-2*diagramMargin), pageWidth/2.0, height/2)
	return diagram.Overlay(p.parts...).Background(t.Background).Describe(r.options.Title, words.Subject), nil
}

// paper gathers the parts of a page, by pixels from its top left corner.
type paper struct {
	theme guide.Theme
	parts []diagram.Mark
}

// pen is a style of text.
type pen struct {
	size  float64
	bold  bool
	color color.Color
	align diagram.Side
}

func (s pen) at(side diagram.Side) pen {
	s.align = side
	return s
}

func (p *paper) add(d diagram.Diagram, x, y float64) { p.parts = append(p.parts, d.Translate(x, -y)) }

func (p *paper) rule(from, y float64, c color.Color) {
	p.add(diagram.Line(diagram.Pt(from, 0), diagram.Pt(pageRight, 0)).Stroke(c), 0, y)
}

// text writes s in at most so many lines of a width, with their middle at y.
func (p *paper) text(s string, style pen, x, y, width float64, lines int) {
	if s = strings.Join(p.face(style).wrap(typeset.Clean(s), width, lines), "\n"); s != "" {
		label := diagram.Label{Text: s, Size: style.size, Font: p.theme.Font, Bold: style.bold, Align: style.align}
		p.add(label.Diagram().Fill(style.color), x, y)
	}
}

func (p *paper) head(title string, words listing, numbers map[int]string) {
	t, width := p.theme, float64(pageRight-pageMargin)
	p.text(title, pen{15, true, t.Ink, diagram.Left}, pageMargin, pageMargin+4, width, 1)
	p.rule(pageMargin, pageMargin+24, t.Grid)

	above := lo.Map(words.Above, func(e entry, _ int) string { return e.Name + " (p. " + numbers[e.ID] + ")  ›  " })
	p.text(strings.Join(above, ""), pen{12, false, t.Faint, diagram.Left}, pageMargin, 102, width, 1)

	figure := pen{28, true, t.Ink, diagram.Right}
	room := min(p.face(figure).Width(words.Total.Value)+1, width/2)
	p.text(words.Total.Value, figure, pageRight, 134, room, 1)
	p.text(words.Context, pen{13, false, t.Faint, diagram.Right}, pageRight, 166, width/3, 1)
	name := figure.at(diagram.Left)
	if p.face(name).Width(words.Name) > width-room-40 {
		name.size = 18
	}
	p.text(words.Name, name, pageMargin, 134, width-room-40, 2)
	p.text(words.Subject, pen{13, false, t.Faint, diagram.Left}, pageMargin, 166, width/2, 1)
}

// table writes the numbers beside the chart, and returns where they end.
func (p *paper) table(words listing, numbers map[int]string) float64 {
	t := p.theme
	plain, strong, faint := pen{11, false, t.Ink, diagram.Left}, pen{11, true, t.Ink, diagram.Left}, pen{11, false, t.Faint, diagram.Left}
	numberWidth := lo.Ternary(lo.SomeBy(words.Rows, func(e entry) bool { return numbers[e.ID] != "" }), 38.0, 0)
	partWidth := lo.Ternary(words.Columns[2] != "", 56.0, 0)
	valueWidth := p.face(plain).Width(words.Columns[1])
	for _, e := range append([]entry{words.Total}, words.Rows...) {
		valueWidth = max(valueWidth, p.face(strong).Width(e.Value))
	}
	valueWidth = min(valueWidth+1, 170)
	const nameLeft, line, padding, mostLines = tableLeft + 16, 13, 12, 3
	valueRight := pageRight - numberWidth - partWidth
	nameWidth := valueRight - valueWidth - 12 - nameLeft

	y := float64(bodyTop)
	row := func(e entry, page string, style pen, under color.Color) {
		height := padding + line*float64(max(1, len(p.face(style).wrap(e.Name, nameWidth, mostLines))))
		middle := y + height/2
		if e.Color.A > 0 {
			p.add(diagram.Rectangle(9, 9).Fill(e.Color), tableLeft+4.5, middle)
		}
		p.text(e.Name, style, nameLeft, middle, nameWidth, mostLines)
		p.text(e.Value, style.at(diagram.Right), valueRight, middle, valueWidth, 1)
		p.text(e.Part, style.at(diagram.Right), pageRight-numberWidth, middle, partWidth, 1)
		p.text(page, faint.at(diagram.Right), pageRight, middle, numberWidth, 1)
		y += height
		p.rule(tableLeft, y, under)
	}
	row(entry{Name: words.Columns[0], Value: words.Columns[1], Part: words.Columns[2]}, lo.Ternary(numberWidth > 0, "Page", ""), faint, t.Muted)
	for i, e := range words.Rows {
		row(e, numbers[e.ID], plain, lo.Ternary(i == len(words.Rows)-1, t.Muted, t.Grid))
	}
	row(words.Total, "", strong, color.Transparent)
	return y
}
