package charttest

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/flat"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// maxListed bounds the marks, and the texts, that get a line each.
const maxListed = 2000

// capture returns the golden that m would have.
func capture(m diagram.Mark) (*golden, error) {
	if m == nil {
		return nil, errors.New("it is nil; pass a chart or a diagram")
	}
	g := new(golden)
	if c, ok := m.(interface{ Any() charts.Chart[any] }); ok {
		drawing, err := c.Any().Draw()
		if err != nil {
			return nil, err
		}
		if err := g.list(c.Any(), drawing.Places()); err != nil {
			return nil, err
		}
		m = drawing
	}
	if w, ok := m.(interface{ Warnings() []string }); ok {
		g.warnings = w.Warnings()
	}
	page, err := flat.Page(diagram.Of(m))
	if err != nil {
		return nil, err
	}
	for _, item := range page.Items {
		if item.Text != nil {
			g.texts = append(g.texts, item.Text.String)
		}
	}
	slices.Sort(g.texts)
	g.texts = slices.Compact(g.texts)
	g.texts = g.texts[:min(len(g.texts), maxListed)]

	var b bytes.Buffer
	if err := render.Write(&b, flat.Diagram(page), render.PNG); err != nil {
		return nil, err
	}
	g.png = b.Bytes()
	g.picture, err = decode(g.png)
	return g, err
}

func (g *golden) list(c charts.Chart[any], places []guide.Place) error {
	boxes, err := c.Layout()
	if err != nil {
		return err
	}
	if len(boxes) != len(places) {
		return fmt.Errorf("it lays out %d marks and draws %d; select one variant", len(boxes), len(places))
	}
	groups := make([]string, len(boxes))
	if tree := charts.Tree(c); !tree.Varies() {
		groups = appendGroups(groups[:0], tree, "")
	}
	hash := sha256.New()
	for i, box := range boxes {
		e := describe(box.Mark, groups[i], box.Polar, places[i].Color)
		if i >= maxListed {
			// Places are left out, since a hash has no tolerance.
			fmt.Fprintln(hash, e)
			continue
		}
		e.place(box)
		g.marks = append(g.marks, e)
	}
	if len(boxes) > maxListed {
		g.more, g.digest = len(boxes)-maxListed, fmt.Sprintf("%.8x", hash.Sum(nil))
	}
	return nil
}

// appendGroups appends, for each mark, the labels of the groups around it.
func appendGroups(list []string, v vis.Vis[mark.Mark[any]], outer string) []string {
	if group, ok := vis.Get[setting.Group](v); ok {
		outer = join(outer, " / ", string(group))
	}
	if v.Kind() == vis.KindFill {
		return append(list, outer)
	}
	for _, child := range v.Children() {
		list = appendGroups(list, child, outer)
	}
	return list
}

func join(a, separator, b string) string {
	if a == "" || b == "" || a == b {
		return max(a, b)
	}
	return a + separator + b
}

var shapes = map[visual.Shape]string{
	visual.Bar: "bar", visual.Point: "point", visual.Text: "text",
	visual.Rect: "rect", visual.Rule: "rule", visual.Band: "band",
}

func describe(m mark.Mark[any], groups string, polar bool, ink color.NRGBA) entry {
	p := visual.Open((*visual.Opaque)(&m.Look))
	along, across := p.Dim(), 1-p.Dim()
	a := map[string]string{"value": formatValue(p.Value), "shape": shapes[p.Shape], "color": formatColor(ink), "tooltip": p.More().Tooltip}
	if p.Shape != visual.Bar && !p.Spans(across) || p.Shape == visual.Bar && p.Sized {
		a["at"] = formatValue(p.Cross)
	}
	if p.Shape == visual.Rect || p.Shape == visual.Band || p.More().Based {
		a["from"] = formatValue(p.To(along))
	}
	if p.Shape == visual.Rect {
		a["to"] = formatValue(p.To(across))
	}
	if p.Horizontal {
		a["shape"] = "horizontal-" + a["shape"]
	}
	if polar {
		a["shape"] = "polar-" + a["shape"]
	}
	if m.Opacity() != 1 {
		a["opacity"] = round(m.Opacity())
	}
	if m.Size() != 0 {
		a["size"] = round(m.Size())
	}
	if m.Selected() {
		a["selected"] = "yes"
	}
	return entry{join(join(groups, " / ", m.Label()), ", ", m.Name()), a}
}

// place adds the unitless box, which no change of theme, size or font moves.
func (e entry) place(b layout.Box[any]) {
	if b.Panel.Index > 0 {
		e.attributes["panel"] = strconv.Itoa(b.Panel.Index)
	}
	if !b.Missing {
		e.attributes["x"], e.attributes["y"] = span(b.X0, b.X1), span(b.Y0, b.Y1)
	}
}

func span(from, to float64) string { return join(round(from), "..", round(to)) }

// resolution is the step to which fractions are rounded.
const resolution = 1e-4

func round(f float64) string {
	return strconv.FormatFloat(math.Round(f/resolution)/(1/resolution), 'f', -1, 64)
}

// formatValue drops the last digits of a fraction, in which processors that
// fuse multiplication and addition disagree with the others.
func formatValue(v scale.Value) string {
	f := v.Float()
	if v != scale.Num(f).In(v.Unit()) {
		return v.String()
	}
	number := strconv.FormatFloat(f, 'g', 12, 64)
	if f == math.Trunc(f) && math.Abs(f) <= 1<<53 {
		number = strconv.FormatInt(int64(f), 10)
	}
	return strings.TrimSpace(number + " " + v.Unit())
}

func formatColor(c color.NRGBA) string {
	s := fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
	if c.A != 0xff {
		s += fmt.Sprintf("%02x", c.A)
	}
	return s
}
