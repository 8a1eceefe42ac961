package plot

import (
	"errors"
	"fmt"

	"github.com/origami-charts/origami/charts"
)

// Graphic draws a part of a plot's rows. A graphic of your own returns any
// chart, and gives each mark one of the rows as its Data, by which the plot
// then colours and sizes it.
type Graphic[D any] func(Part[D]) charts.Chart[D]

// By returns the graphic that splits rows by the keys of a field, draws each
// part, and combines the results in the field's order.
func By[D any](key Field[D], combine Operator[D], draw Graphic[D]) Graphic[D] {
	return func(p Part[D]) charts.Chart[D] {
		if err := checkExpression(p, combine, draw); err != nil {
			return fail[D](err)
		}
		b, err := p.split.bind(key)
		if err != nil {
			return fail[D](err)
		}
		if s := p.split.scaledSummary; s != nil && key.isPlain() && !p.split.shows(key) {
			return fail[D](fmt.Errorf("the summary %q does not know of the split by %q; give that field as the Detail too", s.name, key.name))
		}
		return p.express(b, combine, draw)
	}
}

// Each is By with a part for each row, in the order of the rows.
func Each[D any](combine Operator[D], draw Graphic[D]) Graphic[D] {
	return func(p Part[D]) charts.Chart[D] {
		if err := checkExpression(p, combine, draw); err != nil {
			return fail[D](err)
		}
		return drawAll(p.each(), combine, draw)
	}
}

func checkExpression[D any](p Part[D], combine Operator[D], draw Graphic[D]) error {
	switch {
	case combine == nil:
		return errors.New("the operator is nil; give one such as plot.Overlay")
	case draw == nil:
		return errNilGraphic
	case p.split == nil:
		return errStrayPart
	}
	return nil
}

var errNilGraphic = errors.New("the graphic is nil; give one such as plot.Points")

func (p Part[D]) express(b *bound[D], combine Operator[D], draw Graphic[D]) charts.Chart[D] {
	if !b.isPlain() {
		return fail[D](b.errNoKeys())
	}
	return drawAll(p.by(b), combine, draw)
}

func (b *bound[D]) errNoKeys() error {
	return fmt.Errorf("%q is a summary, and has no keys to split the rows by; use a plain field", b.name)
}

func drawAll[D any](parts []Part[D], combine Operator[D], draw Graphic[D]) charts.Chart[D] {
	kept, drawn := parts[:0], make([]charts.Chart[D], 0, len(parts))
	for _, part := range parts {
		c := draw(part)
		if c.Len() > 0 {
			kept, drawn = append(kept, part), append(drawn, c)
		} else if c.Err() != nil {
			return c
		}
	}
	if len(drawn) == 0 {
		return charts.Chart[D]{}
	}
	return combine(kept, drawn)
}

// unlessFixed is By for a channel. It does not split where the channel is
// unset, or where an expression around it has split by that field already.
func unlessFixed[D any](b *bound[D], combine Operator[D], draw Graphic[D]) Graphic[D] {
	return func(p Part[D]) charts.Chart[D] {
		if b == nil || p.split.fixes(b) {
			return draw(p)
		}
		return p.express(b, combine, draw)
	}
}
