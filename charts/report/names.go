package report

import (
	"math"
	"slices"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/flat"
	"github.com/origami-charts/origami/internal/typeset"
	"github.com/origami-charts/origami/layout/guide"
)

// Names may stand around a circle if they are few, and each takes no more than
// this share of the picture's width.
const (
	mostAround   = 24
	widestAround = 0.22
)

// fitNames returns c, a view of l, without the names that would squeeze its
// circle or be cut to stubs around it. The table beside it is then its legend.
func (r *Report) fitNames(l *level, v View, c chart, room canvas) (chart, error) {
	t := r.options.Theme
	face := typeset.Face{Font: flat.Font(t.Font), Size: t.FontSize}
	crowd := func(marks []bar) bool {
		return len(marks) > mostAround || slices.ContainsFunc(marks, func(m bar) bool {
			return face.Width(typeset.Clean(m.Label())) > widestAround*float64(room.width)
		})
	}
	marks := slices.Collect(c.Marks())
	if v == Bars || !crowd(marks) {
		return c, nil
	}
	if v == Rose {
		return withValues(l, c).Map(func(m bar) bar { return m.WithLabel("") }), nil
	}
	// In a wide picture the names take nothing from the circle. It is a little
	// smaller than the final one, so a name that fits in it will fit there too.
	side := min(room.width-lo.Ternary(v == Pie, 40, 0), room.height)
	trial, err := draw(l, v, c, canvas{width: 4 * side, height: side})
	if err != nil {
		return c, err
	}
	inside, err := namedInside(trial)
	if err != nil {
		return c, err
	}
	outside := lo.Filter(marks, func(_ bar, i int) bool { return !inside[i] })
	if !crowd(outside) {
		return c, nil
	}
	unnamed := lo.Keyify(lo.Map(outside, func(m bar, _ int) Node { return m.Data }))
	return c.Map(func(m bar) bar { return lo.Ternary(lo.HasKey(unnamed, m.Data), m.WithLabel(""), m) }), nil
}

// namedInside tells, by their indexes, which sectors of d have text in them.
func namedInside(d *guide.Drawing) (map[int]bool, error) {
	page, err := flat.Page(d.Diagram())
	if err != nil {
		return nil, err
	}
	_, height := d.Size()
	inside, places := map[int]bool{}, d.Places()
	for _, item := range page.Items {
		if text := item.Text; text != nil && text.Anchor == display.Middle {
			at := slices.IndexFunc(places, func(p guide.Place) bool { return holds(p.Sector, text.X, float64(height)-text.Y) })
			inside[at] = true
		}
	}
	return inside, nil
}

func holds(s *guide.Sector, x, y float64) bool {
	if s == nil {
		return false
	}
	x, y = x-s.Center.X, y-s.Center.Y
	radius, off := math.Hypot(x, y), math.Remainder(math.Atan2(y, x)-(s.From+s.To)/2, 2*math.Pi)
	return s.Inner <= radius && radius <= s.Outer && math.Abs(off) <= (s.To-s.From)/2
}
