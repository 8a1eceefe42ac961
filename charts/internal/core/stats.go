package core

import (
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/vis"
)

// Layers returns the overlay or stack of which each tree is one series.
//
//go:noinline
func Layers(k vis.Kind, series []Tree) Tree {
	layers := openAll(series)
	for i := range layers {
		layers[i] = vis.With(layers[i], setting.Member(i))
	}
	return Close(vis.With(vis.Compose(k, layers...), setting.Series(len(layers))))
}

// LeftOut returns t with a warning, if only some of all its values were kept.
//
//go:noinline
func LeftOut(t Tree, name string, kept, all int) Tree {
	if kept == all {
		return t
	}
	return Close(vis.With(Open(t), setting.Warnings{fmt.Sprintf("%s: missing values are left out, %d of %d", name, all-kept, all)}))
}

// Group is the indexes of the items that have one name.
type Group struct {
	Name    string
	Indexes []int
}

// GroupBy splits the indexes below n by name, in order of first appearance.
//
//go:noinline
func GroupBy(n int, name func(i int) string) []Group {
	var groups []Group
	byName := map[string]int{}
	for i := range n {
		s := name(i)
		g, ok := byName[s]
		if !ok {
			g, byName[s] = len(groups), len(groups)
			groups = append(groups, Group{Name: s})
		}
		groups[g].Indexes = append(groups[g].Indexes, i)
	}
	return groups
}

// Present returns the values that are not missing, in rising order.
//
//go:noinline
func Present(values []float64) []float64 {
	kept := slices.DeleteFunc(slices.Clone(values), func(v float64) bool { return scale.Num(v).Missing() })
	slices.Sort(kept)
	return kept
}

// Quantile interpolates linearly between the two nearest of the sorted values,
// of which there is at least one. That is Hyndman and Fan's definition 7.
func Quantile(sorted []float64, p float64) float64 {
	whole, part := math.Modf(p * float64(len(sorted)-1))
	a, b := sorted[int(whole)], sorted[min(int(whole)+1, len(sorted)-1)]
	if a == b {
		return a
	}
	// Weighting each end cannot overflow, as b-a can.
	return a*(1-part) + b*part
}

// maxBins is the most bins that can be asked for.
const maxBins = 10_000

// binCount returns the greater of Sturges' count and Freedman and Diaconis'.
// A far outlier would take the latter to millions, so it has a ceiling.
func binCount(sorted []float64) int {
	n := float64(len(sorted))
	count := math.Log2(n) + 1
	if halfIQR := Quantile(sorted, 0.75)/2 - Quantile(sorted, 0.25)/2; halfIQR > 0 {
		halfRange := sorted[len(sorted)-1]/2 - sorted[0]/2
		count = max(count, halfRange/halfIQR*math.Cbrt(n)/2)
	}
	return int(math.Ceil(min(count, 80)))
}

// Edges returns round, evenly spaced edges for about so many bins of the sorted
// values. A count below 1 is chosen from the values.
//
//go:noinline
func Edges(sorted []float64, count int) []float64 {
	if len(sorted) == 0 {
		return nil
	}
	if count < 1 {
		count = binCount(sorted)
	}
	lo, hi := sorted[0], sorted[len(sorted)-1]
	whole := !slices.ContainsFunc(sorted, func(v float64) bool { return v != math.Trunc(v) || math.Abs(v) > 1e12 })
	if !whole {
		from, to := scale.Range(scale.Num(lo), scale.Num(hi)).Widen().Bounds()
		lo, hi = from.Float(), to.Float()
	}
	n := float64(min(count, maxBins))
	width := min(hi/n-lo/n, math.MaxFloat64/4)
	if whole && width < math.Sqrt2 {
		// Each whole number gets the bin around it.
		edges := make([]float64, int(hi-lo)+2)
		for i := range edges {
			edges[i] = lo - 0.5 + float64(i)
		}
		return edges
	}

	multiple := roundStep(width)
	i := int64(math.Floor(lo/multiple(1))) + 1
	for multiple(i) > lo {
		i--
	}
	edges := []float64{max(multiple(i), -math.MaxFloat64)}
	// A last bin closed at both ends would hold one whole number more than the others.
	for last := edges[0]; last < hi || whole && last == hi; {
		i++
		last = min(multiple(i), math.MaxFloat64)
		edges = append(edges, last)
	}
	return slices.Compact(edges)
}

// roundStep returns the multiples of the step nearest to width that is 1, 2 or
// 5 times a power of ten. They are read from decimals, so that the third
// multiple of 0.1 is the 0.3 that is in the data.
func roundStep(width float64) func(i int64) float64 {
	exp := math.Floor(math.Log10(width))
	var digits int64
	switch lead := math.Pow(10, math.Log10(width)-exp); {
	case lead >= math.Sqrt(50):
		digits = 10
	case lead >= math.Sqrt(10):
		digits = 5
	case lead >= math.Sqrt2:
		digits = 2
	default:
		digits = 1
	}
	return func(i int64) float64 {
		f, _ := strconv.ParseFloat(fmt.Sprintf("%de%d", i*digits, int(exp)), 64) // ±Inf on overflow
		return f
	}
}

// BinOf returns the bin of a value that lies within the edges. A bin holds its
// lower edge, and the last one also its upper edge.
func BinOf(edges []float64, v float64) int {
	return sort.Search(len(edges)-2, func(i int) bool { return v < edges[i+1] })
}
