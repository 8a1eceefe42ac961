package guide

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/layout/internal/scene"
	"github.com/origami-charts/origami/scale"
)

// entry is a colour with its name.
type entry struct {
	label string
	color color.NRGBA
	shape swatch
}

// stray is the entry of a mark whose label had no room by it.
type stray struct {
	entry
	// at is where the mark starts, which orders the legend.
	panel int
	at    float64
}

type swatch uint8

const (
	square swatch = iota
	disc
	stripe
	dashes
	// heading is the title of the legend, and bare a name that no colour stands
	// for. Neither has a swatch.
	heading
	bare
)

// legend is the space under the title that explains colours and sizes.
type legend struct {
	hidden bool
	room   display.Rect
	rows   int
	keys   []scaleKey
	// strays are the marks whose labels had no room by them, and unlisted counts
	// those past mostEntries. expected are the strays of an earlier try.
	strays, expected []stray
	unlisted         int
}

// mostEntries is more than any legend has room for.
const mostEntries = 400

// The lengths within a row, in pixels.
const swatchGap, entryGap = 5, 16

// expect prepares for another try, with room for the strays of this one.
func (l *legend) expect() { *l = legend{expected: l.strays} }

// stray lists a mark in the legend.
func (p *painter) stray(it *scene.Item, label string) {
	l := &p.legend
	switch {
	case label == "":
	case it.Ring > 0 && p.sharesColor(it):
		// Without the names of its parents, the label would say little.
	case len(l.strays) == mostEntries:
		l.unlisted++
	default:
		e := entry{label, p.ownColor(it), square}
		if it.Ring == 0 && p.sharesColor(it) {
			e = entry{label: label, shape: bare}
		}
		if !slices.ContainsFunc(l.strays, func(s stray) bool { return s.entry == e }) {
			l.strays = append(l.strays, stray{e, it.Node.Panel.Index, it.Base[it.Dim()]})
		}
	}
}

// entries returns the series and then the strays, and how many more there are.
func (p *painter) entries(strays []stray) (list []entry, more int) {
	all := slices.DeleteFunc(slices.Clone(p.colors.series), func(s series) bool { return s.color == color.NRGBA{} })
	rank := func(s series) int { return s.slot }
	if lo.EveryBy(all, func(s series) bool { return p.Items[s.first].Ink == visual.Indexed }) {
		rank = func(s series) int { return int(p.Items[s.first].Index) }
	}
	slices.SortStableFunc(all, func(a, b series) int { return cmp.Compare(rank(a), rank(b)) })
	for _, s := range all[:min(len(all), mostEntries)] {
		e, it := entry{label: s.name, color: s.color}, &p.Items[s.first]
		switch {
		case it.Node.Connect == setting.Line && it.Shape == visual.Point || it.Shape == visual.Rule:
			e.shape = stripe
		case it.Shape == visual.Point && it.Node.Line == nil:
			e.shape = disc
		}
		list = append(list, e)
	}
	more = len(all) - len(list)
	if title, _ := scene.Setting[setting.LegendTitle](p.Scene); title != "" && len(list) > 0 {
		list = slices.Insert(list, 0, entry{label: string(title), shape: heading})
	}
	outlines, _ := scene.Setting[setting.OutlineKey](p.Scene)
	for i, name := range outlines.Names {
		list = append(list, entry{name, outlines.Colors[i], dashes})
	}
	slices.SortStableFunc(strays, func(a, b stray) int {
		return cmp.Or(cmp.Compare(a.shape, b.shape), cmp.Compare(a.panel, b.panel), cmp.Compare(a.at, b.at))
	})
	for i, s := range strays {
		if s.shape == bare && (i == 0 || strays[i-1].shape != bare) {
			list = append(list, entry{label: "Too small to label:", shape: heading})
		}
		if !slices.Contains(list, s.entry) {
			list = append(list, s.entry)
		}
	}
	return list, more
}

func (p *painter) rowHeight() float64 { return p.line + 3 }

// planLegend takes room for the legend at the top of a rectangle, and returns
// how much.
func (p *painter) planLegend(room display.Rect) float64 {
	l := &p.legend
	if _, l.hidden = scene.Setting[setting.NoLegend](p.Scene); l.hidden || p.glyph || width(room) < 5*p.face.Size {
		l.hidden = true
		return 0
	}
	most := 0.36 * height(room)
	used := p.planKeys(width(room), most)
	if list, _ := p.entries(l.expected); len(list) > 0 {
		rows := int((most - used) / p.rowHeight())
		if len(l.expected) > 0 {
			// The room that they take may push out a few more.
			list = append(list, l.expected[0].entry)
			rows = min(rows, max(p.flow(list[:max(len(list)-len(l.expected)-1, 0)], width(room), nil), 1)+1)
		}
		l.rows = min(p.flow(list, width(room), nil), rows)
		used += float64(l.rows) * p.rowHeight()
	}
	l.room = room
	l.room.Y1 = room.Y0 + used
	return max(used-3, 0)
}

// chip is an entry with its place in the legend.
type chip struct {
	entry
	text block
	x    float64
	row  int
}

func (p *painter) swatchWidth(e entry) float64 {
	switch e.shape {
	case stripe, dashes:
		return math.Round(1.3 * p.face.Size)
	case heading, bare:
		return -swatchGap
	}
	return math.Round(0.9 * p.face.Size)
}

// flow sets entries in rows, and returns how many those are.
func (p *painter) flow(list []entry, room float64, place func(chip)) (rows int) {
	x := 0.0
	for _, e := range list {
		lead := p.swatchWidth(e) + swatchGap
		text := oneLine(p.scaled(1, e.shape == heading), e.label, min(room-lead, 25*p.face.Size))
		if rows == 0 || x+lead+text.width > room {
			x, rows = 0, rows+1
		}
		if place != nil {
			place(chip{e, text, x, rows - 1})
		}
		x += lead + text.width + entryGap
	}
	return rows
}

func (p *painter) writeLegend() {
	l := &p.legend
	if l.hidden {
		return
	}
	p.writeKeys(l.room.X0, l.room.Y0+float64(l.rows)*p.rowHeight())
	list, more := p.entries(l.strays)
	if len(list) == 0 {
		return
	}
	var chips []chip
	p.flow(list, width(l.room), func(c chip) {
		if c.row < l.rows {
			chips = append(chips, c)
		}
	})
	// A heading is no entry to count.
	dropLast := func() {
		if chips[len(chips)-1].shape != heading {
			more++
		}
		chips = chips[:len(chips)-1]
	}
	more += l.unlisted + lo.CountBy(list[len(chips):], func(e entry) bool { return e.shape != heading })
	at := func(x float64, row int) spot {
		return spot{Point: display.Point{X: l.room.X0 + x, Y: math.Round(l.room.Y0 + float64(row)*p.rowHeight() + p.line/2)}}
	}
	if more > 0 && l.rows > 0 {
		// The last entries give way to the count.
		for {
			count, x := newBlock(p.face, "+"+scale.Grouped(float64(more))+" more"), 0.0
			if n := len(chips) - 1; n >= 0 && chips[n].row == l.rows-1 {
				x = chips[n].x + p.swatchWidth(chips[n].entry) + swatchGap + chips[n].text.width + entryGap
			}
			if x == 0 || x+count.width <= width(l.room) {
				p.sheet.write(&count, at(x, l.rows-1), p.sheet.bounds, pen{color: p.faint})
				break
			}
			dropLast()
		}
	}
	for _, c := range chips {
		w := p.swatchWidth(c.entry)
		if !p.sheet.write(&c.text, at(c.x+w+swatchGap, c.row), p.sheet.bounds, pen{color: p.ink}) {
			continue
		}
		left := at(c.x, c.row)
		x, item := math.Round(left.X), display.Item{Paint: display.Paint{Fill: c.color}}
		switch c.shape {
		case heading, bare:
			continue
		case dashes:
			item = outline(display.Rect{X0: x + 0.75, X1: x + w - 0.75, Y0: left.Y - w/3, Y1: left.Y + w/3}, c.color)
		case disc:
			item.Dots = []display.Dot{{X: x + w/2, Y: left.Y, R: 0.4 * w}}
		case stripe:
			item.Rects = []display.Rect{{X0: x, X1: x + w, Y0: left.Y - 1, Y1: left.Y + 2}}
		default:
			top := math.Round(left.Y - w/2 - 0.25)
			item.Rects = []display.Rect{{X0: x, X1: x + w, Y0: top, Y1: top + w}}
		}
		p.sheet.add(item)
	}
}

// sharesColor reports whether a mark has the colour of one with another label,
// at which its key would then seem to point.
func (p *painter) sharesColor(it *scene.Item) bool {
	panel, own := it.Node.Panel, p.ownColor(it)
	if len(p.Items) > mostLabels {
		return true
	}
	for _, o := range p.Marks(panel) {
		if o.Label != it.Label && p.ownColor(o) == own {
			return true
		}
	}
	return false
}
