package charts

import (
	"fmt"
	"math"

	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
	"github.com/origami-charts/origami/vis"
)

// Bin is the datum of a histogram's bar. It counts the values from From up to
// but not including To; the last bin includes To.
type Bin struct {
	From, To float64
	Count    int
}

// Histogram counts the values between each two neighbouring edges, and leaves
// missing values out with a warning. Without edges it takes those of [BinEdges].
// Where bins differ in width, a bar's area shows its count and its height the
// count per unit. A value beyond the edges is an error.
func Histogram(values []float64, edges ...float64) Chart[Bin] {
	sorted, even := core.Present(values), true
	if len(edges) == 0 {
		edges = core.Edges(sorted, 0)
	} else if err := checkEdges(edges, sorted); err != nil {
		return Fail[Bin](err)
	} else {
		even = evenlySpaced(edges)
	}
	counts := make([]int, max(len(edges)-1, 0))
	for _, v := range sorted {
		counts[core.BinOf(edges, v)]++
	}
	bars := generate(vis.KindOverlay, len(counts), func(i int) mark.Mark[Bin] {
		b := Bin{edges[i], edges[i+1], counts[i]}
		if even {
			return binMark(b, b)
		}
		return binMark(b, b).WithValue(float64(b.Count) / (b.To - b.From))
	})
	title := "Count"
	if !even {
		title += " per unit"
	}
	return wrap[Bin](core.LeftOut(bars, "histogram", len(sorted), len(values))).YAxis(axis.Title(title))
}

// BinEdges returns round, evenly spaced edges for about so many bins, at most
// 10,000, that cover the values. Histograms that are to be stacked or compared
// should share them.
//
// A count of 0 takes the greater of Sturges' and Freedman and Diaconis' counts,
// up to 80. Whole numbers get bins that each span as many of them.
func BinEdges(values []float64, count int) []float64 {
	return core.Edges(core.Present(values), count)
}

func binMark[D any](data D, b Bin) mark.Mark[D] {
	return mark.Rect(data, scale.Num(b.From), scale.Num(0), scale.Num(b.To), scale.Num(float64(b.Count))).
		WithTooltip(scale.Label(b.From) + " to " + scale.Label(b.To) + ": " + scale.Label(float64(b.Count)))
}

func checkEdges(edges, sorted []float64) error {
	if len(edges) == 1 {
		return fmt.Errorf("histogram: %v is the only edge; give at least two, or BinEdges(values, %[1]v) for so many bins", edges[0])
	}
	for i, e := range edges {
		if scale.Num(e).Missing() || i > 0 && e <= edges[i-1] {
			return fmt.Errorf("histogram: edge %d of %d is %v; edges must be finite and rise", i+1, len(edges), e)
		}
	}
	first, last := edges[0], edges[len(edges)-1]
	if n := len(sorted); n > 0 && (sorted[0] < first || sorted[n-1] > last) {
		return fmt.Errorf("histogram: the values run from %v to %v and the edges from %v to %v; widen the edges, or filter the values first", sorted[0], sorted[n-1], first, last)
	}
	return nil
}

func evenlySpaced(edges []float64) bool {
	width := edges[1] - edges[0]
	for i := 2; i < len(edges); i++ {
		// No eye sees a thousandth, and computed edges carry rounding noise.
		if math.Abs(edges[i]-edges[i-1]-width) > width/1000 {
			return false
		}
	}
	return true
}
