package scale

import (
	"math"
	"slices"
)

// Tick is a labelled place on an axis.
type Tick struct {
	Value Value
	Label string
}

// TickOptions adjusts the ticks of a scale of numbers.
type TickOptions struct {
	// Whole keeps ticks to integers, if the range holds any.
	Whole bool
	// Format writes the labels. Where it writes two alike the ticks are spread
	// further apart, and if that does not help the default labels are used.
	Format Format
}

const maxTicks = 1000

// Ticks returns round values within the bounds, in order from the first bound
// to the second, with labels that all differ.
//
// Count, taken as at least 2 and at most 1,000, is the number wanted. There
// are up to a third more (or one more) where that puts ticks on both ends, and
// at least two where the range allows. A categorical scale has a tick in the
// middle of every band whatever the count, since only the size of the text can
// tell which to leave out.
func (s Scale) Ticks(count int, opt TickOptions) []Tick {
	d := s.domain()
	if d.err != nil {
		return nil
	}
	if d.bands != nil {
		ticks := make([]Tick, len(d.names))
		for i, name := range d.names {
			ticks[i] = Tick{Cat(name), name}
		}
		return ticks
	}
	count = min(max(count, 2), maxTicks)
	lo, hi := d.extent()
	var ticks []Tick
	if s.Kind() == Temporal {
		ticks = timeTicks(lo, hi, count, d.zone)
	} else if t := d.transform; t == (Transform{}) || t.IsLog() || narrow(lo, hi) {
		ticks = numberTicks(lo, hi, count, opt, t.IsLog())
	} else {
		ticks = unevenTicks(lo, hi, count, opt, t)
	}
	for i := range ticks {
		ticks[i].Value.tag = d.from.tag
	}
	if d.from.f > d.to.f {
		slices.Reverse(ticks)
	}
	return ticks
}

// allowance is the most ticks that pass for count.
func allowance(count int) int { return count + max(1, count/3) }

// thin keeps evenly spaced items, at most so many. It serves where one step
// gives too many ticks and the next fewer than two.
func thin[T any](items []T, most int) []T {
	if len(items) <= most {
		return items
	}
	stride, kept := (len(items)+most-1)/most, items[:0]
	for i := 0; i < len(items); i += stride {
		kept = append(kept, items[i])
	}
	return kept
}

func numberTicks(lo, hi float64, count int, opt TickOptions, log bool) []Tick {
	if narrow(lo, hi) {
		return []Tick{{Num(lo), exact(lo)}, {Num(hi), exact(hi)}}
	}
	opt.Whole = opt.Whole && math.Ceil(lo) <= hi
	choose := func(count int) []Tick {
		if log {
			if ticks := logTicks(lo, hi, count, opt.Whole); ticks != nil {
				return ticks
			}
		}
		return thin(chooseRun(lo, hi, count, opt).ticks(), allowance(count))
	}
	if opt.Format != nil {
		for n := count; n >= 2; n = min(n-1, n*3/4) {
			if ticks := choose(n); relabel(ticks, opt.Format) {
				return ticks
			}
		}
	}
	return choose(count)
}

// relabel applies format and reports whether the labels differ. Empty ones do
// not count, because a format may leave ticks bare on purpose.
func relabel(ticks []Tick, format Format) bool {
	for i := range ticks {
		ticks[i].Label = format(ticks[i].Value.f)
	}
	return !repeats(ticks)
}

func repeats(ticks []Tick) bool {
	for i, t := range ticks {
		if t.Label != "" && slices.ContainsFunc(ticks[:i], func(u Tick) bool { return u.Label == t.Label }) {
			return true
		}
	}
	return false
}

// run is the multiples of a step from first to last.
type run struct {
	step
	first, last int64
}

func (r run) len() int { return int(r.last - r.first + 1) }

// The steps within a decade, rising. A step with a penalty reads less easily,
// so it is taken only to reach both ends, and as if it were so many ticks
// further from the count.
var steps = [...]struct {
	step
	penalty float64
}{{step{1, 0}, 0}, {step{2, 0}, 0}, {step{25, -1}, 1.5}, {step{3, 0}, 2.5}, {step{5, 0}, 0}}

func chooseRun(lo, hi float64, count int, opt TickOptions) run {
	most := allowance(count)
	exp := decade(hi/float64(most+1) - lo/float64(most+1))
	if opt.Whole {
		exp = max(exp, 0)
	}
	var plain, flush run // the best step of all, and of those that reach both ends
	best := math.Inf(1)
	for i := range 3 * len(steps) {
		c := steps[i%len(steps)]
		c.exp += exp + i/len(steps)
		// A format that rounds would misname 2.5 without repeating itself.
		if !finite(c.size()) || c.digits == 25 && c.exp < 0 && (opt.Whole || opt.Format != nil) {
			continue
		}
		r := run{c.step, c.ceil(lo), c.floor(hi)}
		n := r.len()
		if n < 2 && plain.digits != 0 {
			continue
		}
		if c.penalty == 0 && (plain.digits == 0 || plain.len() > count) {
			plain = r
		}
		if n > most || 2*n <= count || r.first != c.floor(lo) || r.last != c.ceil(hi) {
			continue
		}
		if c.penalty > 0 && (lo > 0 || hi < 0) && c.digits == 3 {
			continue // threes read well only when counted from zero
		}
		if cost := math.Abs(float64(n-count)) + c.penalty; cost < best {
			flush, best = r, cost
		}
	}
	if flush.digits != 0 {
		return flush
	}
	return plain
}

// ticks labels the run in one notation, so that all have the same decimals.
func (r run) ticks() []Tick {
	top := max(math.Abs(r.at(r.first)), math.Abs(r.at(r.last)))
	shift, suffix := 0, ""
	switch {
	case top >= 1e15 || top < 1e-4 && top > 0:
		shift = decade(top)
		suffix = exponent(shift)
	case top >= 1e12 && r.exp >= 10:
		shift, suffix = 12, "T"
	case top >= 1e9 && top < 1e12 && r.exp >= 7:
		shift, suffix = 9, "B"
	}
	// Such numbers may well be years, and read as well without a comma if not.
	years := r.at(r.first) >= 1000 && top <= 2500
	ticks := make([]Tick, 0, r.len())
	var buf [48]byte
	for i := r.first; i <= r.last; i++ {
		label := "0"
		if i != 0 {
			label = string(append(appendDecimal(buf[:0], i*r.digits, r.exp-shift, !years), suffix...))
		}
		ticks = append(ticks, Tick{Num(r.at(i)), label})
	}
	return ticks
}

// logTicks returns nil where the range is so short that even steps serve better.
func logTicks(lo, hi float64, count int, whole bool) []Tick {
	if whole {
		lo = max(lo, 1)
	}
	lo, hi = lo*(1-noise), min(hi*(1+noise), math.MaxFloat64)
	if hi/lo < 8 {
		return nil
	}
	first, last := decade(lo), decade(hi)
	places := make([]step, 0, 16)
	collect := func(stride int, leads ...int64) {
		places = places[:0]
		for e := first + mod(-first, stride); e <= last; e += stride {
			for _, lead := range leads {
				if x := decimal(lead, e); x >= lo && x <= hi {
					places = append(places, step{lead, e})
				}
			}
		}
	}
	most := allowance(count)
	if collect(1, 1, 2, 5); len(places) > most {
		collect(1, 1, 3)
	}
	for _, stride := range [...]int{1, 2, 3, 5, 10, 20, 30, 50, 100, 200, 300} {
		if len(places) > most {
			collect(stride, 1)
		}
	}
	if len(places) < 2 {
		return nil
	}
	low, high := places[0].exp, places[len(places)-1].exp
	ticks := make([]Tick, len(places))
	for i, p := range places {
		shift, suffix := 0, ""
		switch {
		case p.exp != 0 && (low < -4 || high >= 15):
			shift, suffix = p.exp, exponent(p.exp)
		case high > 6 && p.exp >= 3:
			shift, suffix = p.exp/3*3, [...]string{"k", "M", "B", "T"}[p.exp/3-1]
		}
		ticks[i] = Tick{Num(p.size()), plainly(p.digits, p.exp-shift) + suffix}
	}
	return ticks
}

// mod is the remainder that is never negative.
func mod[T int | int64](a, b T) T { return (a%b + b) % b }
