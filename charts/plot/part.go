package plot

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"sync/atomic"

	"github.com/origami-charts/origami/scale"
)

// Part is the rows that a graphic is to draw, with the channels of their plot.
// A graphic may change Rows, such as to leave some out, and hand the part on.
type Part[D any] struct {
	Rows []D
	// Key names what the rows share in the field that they were last split by.
	// It is empty for the whole plot, and in Each.
	Key string

	split *split[D]
}

// split is what the parts of one split have in common.
type split[D any] struct {
	*encoding[D]
	parent *split[D]
	// by is the field of the split. It is nil for Each and for the whole plot.
	by *bound[D]
	// slots is the field by which the parts were last drawn as rows. Pairing
	// them up must keep its order.
	slots atomic.Pointer[bound[D]]
}

var errStrayPart = errors.New("a graphic was given a Part that no plot made; hand the graphic to Spec.Draw")

// fixes reports whether this split or one around it leaves b one key.
func (s *split[D]) fixes(b *bound[D]) bool {
	for ; s.parent != nil; s = s.parent {
		if s.by == nil || b != nil && s.by.splitsLike(b.Field) {
			return true
		}
	}
	return false
}

// Value returns a summary of the part's rows, or a plain field's value in the
// first of them.
func (p Part[D]) Value(f Field[D]) scale.Value {
	if p.split == nil {
		return missing()
	}
	b, err := p.split.bind(f)
	if err != nil {
		p.split.report(err)
	}
	return b.value(p.Rows)
}

// X returns the Value of the X or Angle channel, which is missing if the plot
// has neither.
func (p Part[D]) X() scale.Value {
	if p.split == nil {
		return missing()
	}
	return p.split.x.value(p.Rows)
}

// Y is X for the Y or Radius channel.
func (p Part[D]) Y() scale.Value {
	if p.split == nil {
		return missing()
	}
	return p.split.y.value(p.Rows)
}

// Channel returns the scaled value of a channel that [Spec.Channel] named, for
// the part's first row, or NaN if that is missing. An unknown name fails the plot.
func (p Part[D]) Channel(name string) float64 {
	if p.split == nil || len(p.Rows) == 0 {
		return math.NaN()
	}
	scaled, ok := p.split.named[name]
	if !ok {
		p.split.report(fmt.Errorf("there is no channel %q among %q; add it with Spec.Channel", name, slices.Sorted(maps.Keys(p.split.named))))
		return math.NaN()
	}
	return scaled(p.Rows[0])
}

// by splits p by the keys of b, in their order.
func (p Part[D]) by(b *bound[D]) []Part[D] {
	s, groups := &split[D]{encoding: p.split.encoding, parent: p.split, by: b}, groupBy(p.Rows, b.rank)
	parts := make([]Part[D], len(groups))
	for i, g := range groups {
		parts[i] = Part[D]{g.rows, b.nameOf(g.rank), s}
	}
	return parts
}

// each splits p into its rows.
func (p Part[D]) each() []Part[D] {
	s, parts := &split[D]{encoding: p.split.encoding, parent: p.split}, make([]Part[D], len(p.Rows))
	for i := range parts {
		parts[i] = Part[D]{Rows: p.Rows[i : i+1 : i+1], split: s}
	}
	return parts
}

// marks splits p into the rows of each mark: one, or under a summary all that
// agree in the plain channels.
func (p Part[D]) marks() []Part[D] {
	if !p.split.summarized {
		return p.each()
	}
	s, groups := &split[D]{encoding: p.split.encoding, parent: p.split}, groupBy(p.Rows, p.split.cells().of)
	parts := make([]Part[D], len(groups))
	for i, g := range groups {
		parts[i] = Part[D]{Rows: g.rows, split: s}
	}
	return parts
}
