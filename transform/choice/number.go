package choice

import (
	"errors"
	"fmt"

	"github.com/origami-charts/origami/vis"
)

// Number is a variational number: a single value, or a choice between Numbers.
// It is a tree, so [Select], [Variants] and [vis.Choice] apply to it.
type Number = vis.Vis[float64]

// One returns the Number that is x in every variant.
func One(x float64) Number { return vis.Fill(x) }

// Either returns the Number that is left or right, as dim is decided.
func Either(dim string, left, right float64) Number { return vis.Choice(dim, One(left), One(right)) }

// Combine returns the Number that is f of a and b in each variant. A dimension
// that both have is decided once, so A<1, 2> + A<3, 4> is A<4, 6>.
func Combine(a, b Number, f func(a, b float64) float64) Number {
	if f == nil {
		return fail(a, errors.New("combine: the function is nil"))
	}
	return vis.Lift(a, nil, func(a Number) Number {
		return vis.Lift(b, nil, func(b Number) Number {
			x, isX := a.Value()
			y, isY := b.Value()
			if !isX || !isY {
				return vis.Fail[float64](fmt.Errorf("combine: %v and %v are not both numbers; make them with One or Either", a, b))
			}
			return One(f(x, y))
		})
	})
}
