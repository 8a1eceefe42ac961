package guide

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/typeset"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
	"github.com/origami-charts/origami/scale"
)

// spell returns a value as a reader of its axis knows it.
func spell(v scale.Value, ax *scene.Axis, format scale.Format) string {
	switch {
	case v.Missing():
		return "n/a"
	case v.Kind() == scale.Categorical:
		return v.Category()
	case v.Kind() == scale.Temporal && ax.Options.Zone != nil:
		return strings.TrimSuffix(v.Time().In(ax.Options.Zone).Format(time.DateTime), " 00:00:00")
	case v.Kind() == scale.Temporal:
		return v.String()
	}
	if format == nil {
		format = formatOf(ax)
	}
	switch {
	case format != nil:
		return format(v.Float())
	case v.Unit() != "":
		return scale.Label(v.Float()) + " " + v.Unit()
	}
	return scale.Label(v.Float())
}

// share returns a mark's share of its stack or group, or else of its panel.
func share(it *scene.Item) float64 {
	return it.Value.Float() / cmp.Or(it.Node.Whole, it.Node.Panel.Root).Total
}

// words returns the label and the value that stand by a mark.
func (p *painter) words(f *frame, it *scene.Item) (label, value string) {
	if !it.Named || f.survey.petals {
		label = it.Label
	}
	sliver := it.Shape == visual.Bar && (f.Parts || it.Node.Stacked) && (it.Missing || it.Value.Float() == 0) && f.survey.drawn
	switch v := it.Node.Values; {
	case sliver && (f.survey.rings || !f.Parts || label == ""):
		return "", ""
	case sliver && (v == nil || it.Missing):
		// A name alone would say that there is something to see.
		value = spell(it.Value, it.Node.Axis[it.Dim()], nil)
	case v == nil || it.Missing || neutral(it.Shape):
	case v.Share:
		value = scale.Percent(share(it))
	default:
		value = spell(it.Value, it.Node.Axis[it.Dim()], v.Format)
	}
	return label, value
}

func (p *painter) tooltip(it *scene.Item) string {
	if tip := it.More().Tooltip; tip != "" {
		return clipped(tip)
	}
	name := it.Label
	if name != "" && it.Series != "" {
		name += ", "
	}
	name = typeset.Clean(clipped(name + it.Series))
	if it.Shape == visual.Point && it.Node.Line != nil && it.Size == 0 {
		return clipped(it.Series)
	}
	return joined(name, spellPlace(it))
}

func spellPlace(it *scene.Item) string {
	at := func(d int) string {
		from, to := spell(it.To(d), it.Node.Axis[d], nil), spell(it.At(d), it.Node.Axis[d], nil)
		switch {
		case from == to || d == it.Dim() && it.To(d) == it.Value.WithFloat(0):
			return to
		case d == it.Dim():
			return from + " to " + to
		}
		return to + " to " + from
	}
	d := it.Dim()
	switch {
	case it.Shape == visual.Bar && it.Node.Panel.Parts && !it.Missing && !it.Node.Axis[d].Options.Percent && it.Value.Float() != 0:
		return at(d) + " (" + scale.Percent(share(it)) + ")"
	case it.Shape == visual.Bar || it.Spans(1-d):
		return at(d)
	}
	return at(dimX) + "; " + at(dimY)
}

// title returns the title of the picture, or those of its first panels.
func (p *painter) title() string {
	if title := p.Panels[0].Title; title != "" {
		return clipped(title)
	}
	var titles []string
	for _, panel := range p.Panels {
		if panel.Title != "" && len(titles) < 4 {
			titles = append(titles, clipped(panel.Title))
		}
	}
	return strings.Join(titles, "; ")
}

// mostDescribed is the most marks whose values a description lists.
const mostDescribed = 12

// describe says what the picture shows, for a screen reader.
func (p *painter) describe() string {
	if len(p.Items) == 0 {
		return "An empty chart."
	}
	var b strings.Builder
	first := &p.Items[0]
	b.WriteString(kindOf(first))
	b.WriteString(" of " + scale.Grouped(float64(len(p.Items))) + " value")
	if len(p.Items) > 1 {
		b.WriteByte('s')
	}
	if n := lo.CountBy(p.Panels, func(panel *scene.Panel) bool { return len(panel.Runs) > 0 }); n > 1 {
		b.WriteString(" in " + strconv.Itoa(n) + " panels")
	}
	if len(p.Items) <= mostDescribed {
		for i := range p.Items {
			it := &p.Items[i]
			b.WriteString(lo.Ternary(i == 0, ". ", ", "))
			b.WriteString(joined(typeset.Clean(strings.TrimSpace(clipped(it.Label)+" "+clipped(it.Series))), spellPlace(it)))
		}
	} else if least, most := p.extremes(first.Node.Axis[first.Dim()]); least != nil {
		for i, it := range []*scene.Item{least, most} {
			b.WriteString([]string{", from ", " to "}[i] + spell(it.Value, it.Node.Axis[it.Dim()], nil))
			if it.Label != "" {
				b.WriteString(" (" + clipped(it.Label) + ")")
			}
		}
	}
	b.WriteByte('.')
	return b.String()
}

// extremes returns the marks with the least and the greatest value on an axis.
func (p *painter) extremes(ax *scene.Axis) (least, most *scene.Item) {
	if !ax.Measures || len(p.Panels) > 1 {
		return nil, nil
	}
	low, high := math.Inf(1), math.Inf(-1)
	for i := range p.Items {
		it := &p.Items[i]
		if it.Missing || it.Node.Axis[it.Dim()] != ax {
			continue
		}
		v := it.Value.Float()
		if v < low {
			low, least = v, it
		}
		if v > high {
			high, most = v, it
		}
	}
	return least, most
}

func kindOf(it *scene.Item) string {
	switch panel := it.Node.Panel; {
	case it.Shape == visual.Bar && panel.Polar && panel.Parts:
		return "A pie chart"
	case it.Shape == visual.Bar && panel.Polar && it.Horizontal:
		return "A radial bar chart"
	case it.Shape == visual.Bar && panel.Polar:
		return "A rose chart"
	case it.Shape == visual.Bar:
		return "A bar chart"
	case it.Shape == visual.Point && it.Node.Connect == setting.Line:
		return "A line chart"
	case it.Shape == visual.Point && it.Node.Connect == setting.Area:
		return "An area chart"
	case it.Shape == visual.Point && it.Node.Line == nil:
		return "A scatter plot"
	}
	return "A chart"
}
