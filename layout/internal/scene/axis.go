package scene

import (
	"fmt"
	"math"
	"slices"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/scale"
)

// Axis is one scale in one dimension of a panel.
type Axis struct {
	Panel *Panel
	Dim   int
	// From and To are the ends of its scale, as fractions of the panel. From is
	// the greater on a mirrored axis.
	From, To float64
	// Scale takes units to fractions of the axis. Its values mean something to a
	// reader only if Measures.
	Scale    scale.Scale
	Measures bool
	// Whole says that all its values are integers, and Second that it is the
	// second axis of an overlay.
	Whole, Second bool
	// Slots are its labelled categories and groups.
	Slots      []Slot
	References []Reference
	Options    setting.Axis
	// Outer is the axis that it lies on, if any.
	Outer *Axis

	root     *Node
	handsOn  inherited
	shownBy  *Axis
	notes    []*Note
	tenants  []tenant
	order    map[string]int
	names    []string // categories of shapes, in order of appearance
	bySlot   map[string]int
	sample   scale.Value
	sampled  bool
	last     scale.Value
	units    interval
	least    float64 // the least positive value
	margin   float64
	vertices int
	inset    float64 // the greatest share of its slot that a bar leaves empty by default

	own, flipped, log, fitted bool
	// What stands on it: bars along or across it, shapes, rectangles, unjoined
	// points, and whitespace that the user placed.
	bars, slotted, shapes, tiled, loose, spaced bool
}

// Slot is a labelled part of an axis.
type Slot struct {
	Label string
	// From and To are fractions of the panel, at the ratios 0 and 1.
	From, To float64
	// Level is 0 for the innermost labels, and one more for each group around.
	Level int
}

// Reference is a labelled line at a fraction of the panel.
type Reference struct {
	At    float64
	Label string
}

// tenant is an axis or a panel that lies on an axis, between two units or, if
// span is set, between two values.
type tenant struct {
	axis  *Axis
	panel *Panel
	units interval
	span  *setting.Span
}

// inherited is what an axis with no marks of its own hands to the axes on it.
type inherited struct {
	options setting.Axis
	notes   []*Note
}

// newAxis lays out the subtree at root on a new axis.
func (s *Scene) newAxis(p *Panel, root *Node, d int, from inherited) *Axis {
	ax := &Axis{Panel: p, Dim: d, To: 1, Whole: true, root: root, units: nowhere, least: math.Inf(1)}
	p.Axes[d] = append(p.Axes[d], ax)
	ax.flipped = root.turn.Measure[d]
	if root.From < root.To && s.Items[root.From].Node.Panel == p {
		ax.flipped = s.Items[root.From].Node.turn.Measure[d]
	}
	ax.Options, ax.notes = from.options, slices.Clone(from.notes)
	s.collect(ax, root)
	if !ax.own {
		ax.handsOn = inherited{ax.Options, ax.notes}
		ax.Options, ax.notes = setting.Axis{Sides: ax.Options.Sides}, nil
	}
	ax.log = ax.transform().IsLog()
	if fixed := ax.Options.Scale; fixed != nil {
		first, _ := fixed.Bounds()
		s.admit(ax, first)
		if fixed.Kind() == scale.Categorical {
			ax.order = map[string]int{}
			for i, name := range fixed.Names() {
				ax.order[name] = i
				ax.addCategory(name)
			}
		}
	}
	s.place(ax, root, spot{})
	if len(ax.Slots) > 0 && ax.slotted && !ax.bars {
		s.admit(ax, scale.Cat(ax.Slots[0].Label))
	}
	for _, note := range ax.notes {
		s.include(ax, note.At[d], 0)
	}
	return ax
}

// band returns the axis of a chart that stands in a row of charts.
func (s *Scene) band(outer *Axis, n *Node) *Axis {
	d := outer.Dim
	if n.own[d] == nil {
		handed := outer.handsOn
		if outer.own {
			handed.options = outer.Options
		}
		n.own[d] = s.newAxis(outer.Panel, n, d, handed)
		n.own[d].Outer = outer
		s.fit(n.own[d])
	}
	return n.own[d]
}

// collect gathers the options and notes of the nodes on an axis, and finds out
// whether any mark or category stands directly on it.
func (s *Scene) collect(ax *Axis, n *Node) {
	d := ax.Dim
	if span := n.nest[d]; span != nil && n != ax.root {
		ax.own = ax.own || span.From.Kind() == scale.Categorical
		return
	}
	if axes, ok := Get[setting.Axes](n); ok {
		ax.Options = ax.Options.Or(axes[d])
	}
	notes, _ := Get[setting.Notes](n)
	for _, note := range notes {
		if kept := ax.Panel.note(note); note.Set[d] && !note.Free {
			ax.notes = append(ax.notes, kept)
		}
	}
	if n.banded(d) && len(n.subs) > 0 {
		return
	}
	ax.own = ax.own || n == ax.Panel.Root && n.From == n.To
	for sub, i := range n.all {
		if ax.own = ax.own || sub == nil && !s.Items[i].Spans(d); ax.own {
			break
		}
	}
	for _, sub := range n.subs {
		s.collect(ax, sub)
	}
}

// note returns the panel's one record of a note, which x and y both fill in.
func (p *Panel) note(note setting.Note) *Note {
	for _, n := range p.Notes {
		if n.Note == note {
			return n
		}
	}
	p.Notes = append(p.Notes, &Note{Note: note})
	return p.Notes[len(p.Notes)-1]
}

func (ax *Axis) name() string { return [2]string{"x", "y"}[ax.Dim] }

func (ax *Axis) transform() scale.Transform {
	switch o := ax.Options; {
	case o.Transform != nil:
		return *o.Transform
	case o.Scale != nil:
		return o.Scale.Transform()
	}
	return scale.Transform{}
}

// orders reports whether a given list of categories places the slots of a row.
func (ax *Axis) orders(row *Node) bool {
	return ax.order != nil && !row.inRow[ax.Dim] && row.bars[1-ax.Dim]
}

// admit checks that v can stand on the axis with the values before it.
func (s *Scene) admit(ax *Axis, v scale.Value) {
	kind := v.WithFloat(0)
	switch {
	case ax.sampled && kind == ax.last:
	case !ax.sampled, ax.sample.Mixes(v) && ax.sample.Unit() == "" && v.Unit() != "":
		ax.sample, ax.sampled = v, true
	case !ax.sample.Mixes(v):
		s.failf("the %s axis cannot mix %s and %s; give one of them its own scale, with a nest or a second axis", ax.name(), describe(ax.sample), describe(v))
	}
	ax.last = kind
}

func describe(v scale.Value) string {
	switch v.Kind() {
	case scale.Categorical:
		return fmt.Sprintf("the category %q", v.Category())
	case scale.Temporal:
		return "the time " + v.String()
	}
	return "the number " + v.String()
}

func (ax *Axis) cover(e interval) { ax.units = ax.units.join(e) }

// see notes what ticks and log scales need to know of a value.
func (ax *Axis) see(v float64) {
	if ax.log && v > 0 && v < ax.least {
		ax.least = v
	}
	ax.Whole = ax.Whole && v == math.Trunc(v)
}

// Bars reports whether bars or areas rise along the axis from a baseline.
func (ax *Axis) Bars() bool { return ax.bars }

// Gridded reports whether the axis has grid lines unless told otherwise.
func (ax *Axis) Gridded() bool {
	return ax.Measures && !ax.Second && !ax.Panel.Parts && (ax.bars || ax.loose || ax.Dim == ax.Panel.Dim || ax.Panel.Polar)
}

// Loose reports whether points stand on the axis, which need room at its ends.
func (ax *Axis) Loose() bool { return ax.loose }

// Closes reports whether lines go all the way round the axis.
func (ax *Axis) Closes() bool {
	return ax.Panel.Polar && ax.Dim == visual.X && ax.Panel.Dim == visual.Y && (ax.Options.Scale == nil || !ax.Measures)
}

// At returns the fraction of the panel at which a value of Scale lies.
func (ax *Axis) At(v scale.Value) float64 { return ax.From + ax.Scale.Project(v)*(ax.To-ax.From) }

// Value undoes At. Between slots it gives the nearest, with a ratio beyond 0 or 1.
func (ax *Axis) Value(fraction float64) scale.Value {
	var nearest *Slot
	distance := math.Inf(1)
	for i := range ax.Slots {
		slot := &ax.Slots[i]
		away := max(math.Abs(fraction-(slot.From+slot.To)/2)-math.Abs(slot.To-slot.From)/2, 0)
		if away < distance && slot.From != slot.To && !ax.Measures && !ax.bars {
			nearest, distance = slot, away
		}
	}
	if nearest != nil {
		return scale.CatAt(nearest.Label, (fraction-nearest.From)/(nearest.To-nearest.From))
	}
	return ax.Scale.Unproject((fraction - ax.From) / (ax.To - ax.From))
}

// Locate returns the fraction of the panel at which any value lies, or NaN.
func (ax *Axis) Locate(v scale.Value) float64 {
	if v.Kind() != scale.Categorical {
		return ax.At(v)
	}
	if slot := ax.slot(v.Category()); slot != nil {
		return slot.From + v.Float()*(slot.To-slot.From)
	}
	return math.NaN()
}
