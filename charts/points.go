package charts

import (
	"errors"
	"fmt"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// Point is the datum of a point that was given as two numbers.
type Point struct{ X, Y float64 }

// Scatter returns a dot at each pair of xs and ys.
func Scatter(xs, ys []float64) Chart[Point] { return points("scatter", xs, ys) }

// Line returns a line through the pairs of xs and ys, in their order. Each pair
// is a mark, and a missing value breaks the line.
func Line(xs, ys []float64) Chart[Point] { return points("line", xs, ys).AsLine() }

// Area is Line with the space down to zero filled.
func Area(xs, ys []float64) Chart[Point] { return points("area", xs, ys).AsArea() }

func points(name string, xs, ys []float64) Chart[Point] {
	if len(xs) != len(ys) {
		return Fail[Point](fmt.Errorf("%s: there are %d xs and %d ys; give as many of each", name, len(xs), len(ys)))
	}
	room, like := make([]Point, roomFor(len(xs))), mark.Point(0, scale.Num(0), scale.Num(0)).Look
	return wrap[Point](core.Alike(vis.KindOverlay, len(xs), like, func(i int) (any, float64, float64) {
		room[i] = Point{xs[i], ys[i]}
		return ref[Point]{&room[i]}, ys[i], xs[i]
	}))
}

// Shapes returns the chart of the mark that shape gives for each item, such as
// a mark.Point, mark.Rect or mark.Text, all on the same scales.
func Shapes[D any](items []D, shape func(D) mark.Mark[D]) Chart[D] {
	if shape == nil {
		return Fail[D](errors.New("shapes: the function is nil"))
	}
	return wrap[D](generate(vis.KindOverlay, len(items), func(i int) mark.Mark[D] { return shape(items[i]) }))
}
