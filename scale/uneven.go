package scale

import (
	"cmp"
	"math"
	"slices"
)

// unevenTicks returns ticks for a transform that squeezes some numbers and
// stretches others. Round numbers come first, unless they crowd each other, and
// finer ones fill the stretches that they leave bare.
func unevenTicks(lo, hi float64, count int, opt TickOptions, t Transform) []Tick {
	start, span := t.Forward(lo)/2, t.Forward(hi)/2-t.Forward(lo)/2
	apart := func(a, b float64) float64 {
		return math.Abs((t.Forward(b)/2-start)/span - (t.Forward(a)/2-start)/span)
	}
	pitch := 1 / float64(count)
	var kept []float64
	fill := func(from, to float64) {
		n := int(math.Ceil(apart(from, to)/pitch)) + 1
		found := chooseRun(from, to, min(max(n, 3), count), opt).ticks()
		// Of two that crowd, the one with fewer digits stays.
		slices.SortStableFunc(found, func(a, b Tick) int { return cmp.Compare(roughness(a.Value.f), roughness(b.Value.f)) })
		for _, tick := range found {
			x := tick.Value.f
			if len(kept) < allowance(count) && !slices.ContainsFunc(kept, func(k float64) bool { return apart(k, x) < 0.55*pitch }) {
				kept = append(kept, x)
			}
		}
	}
	// bare holds the ends of the stretches that are still to be looked at.
	bare := [][2]float64{{lo, hi}}
	for tries := 0; tries < 20*count && len(bare) > 0; tries++ {
		from, to := bare[0][0], bare[0][1]
		if bare = bare[1:]; narrow(from, to) || opt.Whole && to-from <= 1 && tries > 0 {
			continue
		}
		fill(from, to)
		ends := []float64{from}
		for _, tick := range chooseRun(from, to, 4, opt).ticks() {
			if x := tick.Value.f; from < x && x < to {
				ends = append(ends, x)
			}
		}
		for i, end := range append(ends[1:], to) {
			if len(ends) > 1 && apart(ends[i], end) > pitch {
				bare = append(bare, [2]float64{ends[i], end})
			}
		}
	}
	slices.Sort(kept)
	ticks := make([]Tick, len(kept))
	for i, x := range kept {
		ticks[i].Value = Num(x)
	}
	if len(ticks) < 2 || (opt.Format == nil || !relabel(ticks, opt.Format)) && !relabel(ticks, exact) {
		return numberTicks(lo, hi, count, opt, false)
	}
	return ticks
}

// roughness counts the significant digits of x.
func roughness(x float64) int {
	digits := 1
	for digits < 15 && significant(x, digits) != x {
		digits++
	}
	return digits
}
