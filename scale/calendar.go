package scale

import (
	"math"
	"slices"
	"time"
)

// period is a step of the calendar. Exactly one field is set.
type period struct {
	clock        time.Duration // divides a day
	days, months int
}

var periods = func() (ps []period) {
	for d := time.Microsecond; d < time.Second; d *= 10 {
		ps = append(ps, period{clock: d}, period{clock: 2 * d}, period{clock: 5 * d})
	}
	for _, unit := range []time.Duration{time.Second, time.Minute} {
		for _, n := range []time.Duration{1, 2, 5, 10, 15, 30} {
			ps = append(ps, period{clock: n * unit})
		}
	}
	for _, n := range []time.Duration{1, 2, 3, 6, 12} {
		ps = append(ps, period{clock: n * time.Hour})
	}
	ps = append(ps, period{days: 1}, period{days: 2}, period{days: 7}, period{days: 14},
		period{months: 1}, period{months: 2}, period{months: 3}, period{months: 6})
	for n := 12; n <= 120_000; n *= 10 {
		ps = append(ps, period{months: n}, period{months: 2 * n}, period{months: 5 * n})
	}
	return ps
}()

// seconds returns the mean length of the period.
func (p period) seconds() float64 {
	return p.clock.Seconds() + (float64(p.days)+float64(p.months)*365.2425/12)*86400
}

// periodFor returns the index of the shortest period that fits at most n times
// between lo and hi.
func periodFor(lo, hi, n float64) int {
	i := slices.IndexFunc(periods, func(p period) bool { return p.seconds()*n >= hi-lo })
	if i < 0 {
		return len(periods) - 1
	}
	return i
}

// startOfDay returns the first instant of a date, which is not midnight where
// the clocks skip that.
func startOfDay(year int, month time.Month, day int, zone *time.Location) time.Time {
	t := time.Date(year, month, day, 0, 0, 0, 0, zone)
	if t.Day() != time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Day() {
		if _, end := t.ZoneBounds(); !end.IsZero() && end.Sub(t) <= 24*time.Hour {
			return end
		}
	}
	return t
}

// starts returns the instants from lo to hi at which a period begins in zone.
func (p period) starts(lo, hi float64, zone *time.Location) []time.Time {
	from, to := instant(lo).In(zone), instant(hi)
	out := make([]time.Time, 0, int((hi-lo)/p.seconds())+2)
	if p.clock > 0 {
		size := p.clock.Microseconds()
		for t := from; !t.After(to); {
			_, offset := t.Zone()
			next := t.Add(time.Duration(mod(-t.UnixMicro()-int64(offset)*1e6, size)) * time.Microsecond)
			if _, then := next.Zone(); then != offset {
				// The clocks change first, so align again from there.
				if _, end := t.ZoneBounds(); end.After(t) {
					t = end
					continue
				}
			}
			if !next.After(to) {
				out = append(out, next)
			}
			t = next.Add(time.Microsecond)
		}
		return out
	}
	year, month, day := from.Date()
	if p.days > 0 {
		const monday = 4 // 5 January 1970
		day -= int(mod(time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix()/86400-monday, int64(p.days)))
	} else {
		day, month = 1, month-time.Month(mod(year*12+int(month)-1, p.months))
	}
	for ; ; day, month = day+p.days, month+time.Month(p.months) {
		t := startOfDay(year, month, day, zone)
		if t.After(to) {
			return out
		}
		// A zone that crosses the date line skips a whole day.
		if !t.Before(from) && (len(out) == 0 || t.After(out[len(out)-1])) {
			out = append(out, t)
		}
	}
}

func roundTimes(lo, hi float64, zone *time.Location) (a, b float64) {
	p := periods[periodFor(lo, hi, 16)]
	a, b = lo, hi
	for _, t := range p.starts(lo-2*p.seconds(), hi+2*p.seconds(), zone) {
		if s := seconds(t); s <= lo {
			a = s
		} else if s >= hi {
			return a, s
		}
	}
	return a, b
}

func timeTicks(lo, hi float64, count int, zone *time.Location) []Tick {
	most := allowance(count)
	i := max(periodFor(lo, hi, float64(most))-1, 0)
	times := periods[i].starts(lo, hi, zone)
	for ; i+1 < len(periods) && len(times) > count; i++ {
		flush := times[0].Equal(instant(lo)) && times[len(times)-1].Equal(instant(hi))
		coarser := periods[i+1].starts(lo, hi, zone)
		if len(coarser) < 2 || len(times) <= most && flush && 2*len(coarser) <= count+1 {
			break
		}
		times = coarser
	}
	for ; i > 0 && len(times) < 2; i-- {
		times = periods[i-1].starts(lo, hi, zone)
	}
	return periods[i].label(thin(times, most))
}

// layouts returns how to write a time alone, and with its date or year.
func (p period) layouts() (short, long string) {
	switch {
	case p.months >= 12:
		return "2006", "2006"
	case p.months > 0:
		return "Jan", "Jan 2006"
	case p.days > 0:
		return "2 Jan", "2 Jan 2006"
	case p.clock >= time.Minute:
		return "15:04", "2 Jan 15:04"
	case p.clock >= time.Second:
		return "15:04:05", "2 Jan 15:04:05"
	case p.clock >= time.Millisecond:
		return "15:04:05.000", "2 Jan 15:04:05.000"
	}
	return "15:04:05.000000", "2 Jan 15:04:05.000000"
}

// label names the date or year at the first tick and where it changes, and at
// every tick if labels would repeat otherwise.
func (p period) label(times []time.Time) []Tick {
	short, long := p.layouts()
	ticks := make([]Tick, len(times))
	write := func(always bool) {
		for i, t := range times {
			news := i == 0 || t.Year() != times[i-1].Year() || p.clock > 0 && t.YearDay() != times[i-1].YearDay()
			layout := short
			if h, m, _ := t.Clock(); p.clock >= time.Minute && h == 0 && m == 0 {
				layout = "2 Jan"
			} else if news || always {
				layout = long
			}
			ticks[i] = Tick{Num(seconds(t)), t.Format(layout)}
		}
	}
	write(false)
	if p.clock > 0 && len(times) > 0 {
		markRepeatedHour(ticks, times)
	}
	if repeats(ticks) {
		write(true)
		markRepeatedHour(ticks, times)
	}
	return ticks
}

// markRepeatedHour adds the zone to ticks that show one time on the clock
// twice, as happens when the clocks go back.
func markRepeatedHour(ticks []Tick, times []time.Time) {
	wall := func(t time.Time) int64 {
		_, offset := t.Zone()
		return t.UnixMicro() + int64(offset)*1e6
	}
	latest := int64(math.MinInt64)
	for i, t := range times {
		if w := wall(t); w > latest {
			latest = w
		} else if j := slices.IndexFunc(times[:i], func(u time.Time) bool { return wall(u) == w }); j >= 0 {
			layout := " MST"
			if t.Format(layout) == times[j].Format(layout) {
				layout = " -0700"
			}
			ticks[i].Label += t.Format(layout)
			ticks[j].Label += times[j].Format(layout)
		}
	}
}
