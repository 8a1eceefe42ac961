// Package date reads dates as people write them, and says what each spelling
// tells about the order of day and month.
package date

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"
)

// Order says which of day and month comes first.
type Order uint8

// The orders. Either is the order of a spelling that reads the same in both.
const (
	Either Order = iota
	DayFirst
	MonthFirst
)

// Date is what one cell spells.
type Date struct {
	Time    time.Time // in doubt, with the day first
	Swapped time.Time // in doubt, with the month first
	Order   Order     // the order that the spelling implies
	Doubt   bool      // as in 01/02/2024
	Weak    bool      // as in 01.02.03, which may as well be a code
	Month   bool      // no day is given
	Zoned   bool      // a time zone is given
}

// Under returns the time, given the order of its column.
func (d Date) Under(o Order) time.Time {
	if d.Doubt && o == MonthFirst {
		return d.Swapped
	}
	return d.Time
}

type patterns struct{ clock, yearFirst, yearLast, dayName, nameDay, weekday *regexp.Regexp }

// The patterns are compiled on first use, so that importing costs nothing.
var compiled = sync.OnceValue(func() patterns {
	return patterns{
		clock:     regexp.MustCompile(`(?i)(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?[ \x{202f}]?([ap]m)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?(?: UTC)?$`),
		yearFirst: regexp.MustCompile(`^(\d{4})(?:-(\d\d)|年(\d\d?)月|[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?)$`),
		yearLast:  regexp.MustCompile(`^(\d\d?)([-/.]) ?(\d\d?)([-/.]) ?(\d{4}|\d\d)$`),
		dayName:   regexp.MustCompile(`^(?:(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?)?(\pL{3,9})\.?,?[-/ ]?(\d{4}|\d\d)$`),
		nameDay:   regexp.MustCompile(`^(\pL{3,9})\.?[- ](\d\d?)(?:st|nd|rd|th)?(?:, ?|[- ])(\d{4})$`),
		weekday:   regexp.MustCompile(`(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? `),
	}
})

// Parse reads a trimmed cell, and reports whether it is a date.
// A time without a zone is in UTC.
func Parse(s string) (Date, bool) {
	const shortest, longest = 6, 64
	if len(s) < shortest || len(s) > longest || !strings.ContainsAny(s, "0123456789") {
		return Date{}, false
	}
	if len(s) >= len(time.DateOnly) && s[4] == '-' {
		layout := time.RFC3339Nano
		switch {
		case len(s) == len(time.DateOnly):
			layout = time.DateOnly
		case len(s) == len(time.DateTime) && s[10] == ' ':
			layout = time.DateTime
		case len(s) == len(time.DateTime):
			layout = "2006-01-02T15:04:05"
		}
		if t, err := time.ParseInLocation(layout, s, time.UTC); err == nil {
			return Date{Time: t, Zoned: layout == time.RFC3339Nano}, true
		}
	}
	c := clock{zone: time.UTC}
	if a, b, y, ok := cutNumeric(s); ok {
		return c.numeric(a, b, y, s[len(a):len(a)+1])
	}
	p := compiled()
	if m := p.clock.FindStringSubmatch(s); m != nil {
		if !c.read(m) {
			return Date{}, false
		}
		s = s[:len(s)-len(m[0])]
	}
	d, ok := c.day(s[len(p.weekday.FindString(s)):], p)
	d.Zoned = c.zoned
	return d, ok
}

// cutNumeric splits the next most common spelling, 31.01.2024 or 1/31/2024, without a pattern.
func cutNumeric(s string) (a, b, year string, ok bool) {
	const digits = "0123456789"
	i := len(s) - len(strings.TrimLeft(s, digits))
	if i < 1 || i > 2 || !strings.Contains("-/.", s[i:i+1]) {
		return "", "", "", false
	}
	b, year, _ = strings.Cut(s[i+1:], s[i:i+1])
	return s[:i], b, year, len(year) == 4 && (len(b) == 1 || len(b) == 2) && strings.Trim(b, digits) == "" && strings.Trim(year, digits) == ""
}

type clock struct {
	hour, minute, second, nano int
	zone                       *time.Location
	zoned                      bool
}

func (c *clock) read(m []string) bool {
	c.hour, c.minute, c.second = atoi(m[1]), atoi(m[2]), atoi(m[3])
	c.nano = atoi((m[4] + "000000000")[:9])
	if half := strings.ToLower(m[5]); half != "" {
		if c.hour > 12 {
			return false
		}
		c.hour %= 12
		if half == "pm" {
			c.hour += 12
		}
	}
	c.zoned = m[6] != ""
	if z := strings.ReplaceAll(m[6], ":", ""); c.zoned && (z[0] == '+' || z[0] == '-') {
		hours, minutes := atoi(z[1:3]), atoi(z[3:])
		if hours > 23 || minutes > 59 {
			return false
		}
		offset := hours*3600 + minutes*60
		if z[0] == '-' {
			offset = -offset
		}
		c.zone = time.FixedZone("", offset)
	}
	return c.hour < 24 && c.minute < 60 && c.second < 60
}

// on returns the clock's time on a day, and whether that day exists.
func (c *clock) on(year, month, day int) (time.Time, bool) {
	t := time.Date(year, time.Month(month), day, c.hour, c.minute, c.second, c.nano, c.zone)
	return t, int(t.Month()) == month && t.Day() == day
}

func (c *clock) day(s string, p patterns) (d Date, ok bool) {
	if m := p.yearFirst.FindStringSubmatch(s); m != nil {
		d.Month = m[5] == ""
		d.Time, ok = c.on(atoi(m[1]), atoi(m[2]+m[3]+m[4]), dayOrFirst(m[5]))
	} else if m := p.yearLast.FindStringSubmatch(s); m != nil && m[2] == m[4] {
		return c.numeric(m[1], m[3], m[5], m[2])
	} else if m := p.nameDay.FindStringSubmatch(s); m != nil {
		d.Time, ok = c.on(year(m[3]), month(m[1]), atoi(m[2]))
	} else if m := p.dayName.FindStringSubmatch(s); m != nil && (m[1] != "" || len(m[3]) == 4) {
		d.Month = m[1] == ""
		d.Time, ok = c.on(year(m[3]), month(m[2]), dayOrFirst(m[1]))
	}
	return d, ok
}

// numeric reads a date whose day and month are both numbers, before the year.
func (c *clock) numeric(a, b, y, separator string) (Date, bool) {
	dayFirst, dayOK := c.on(year(y), atoi(b), atoi(a))
	monthFirst, monthOK := c.on(year(y), atoi(a), atoi(b))
	short := len(y) == 2 && separator != "/"
	switch {
	case short && len(a)+len(b) < 4: // a version, such as 1.2.10
		return Date{}, false
	case separator == ".": // those who write points put the day first
		return Date{Time: dayFirst, Weak: short && atoi(a) <= 12}, dayOK
	case dayOK && monthOK:
		return Date{Time: dayFirst, Swapped: monthFirst, Doubt: atoi(a) != atoi(b), Weak: short}, true
	case dayOK:
		return Date{Time: dayFirst, Order: DayFirst}, true
	}
	return Date{Time: monthFirst, Order: MonthFirst}, monthOK
}

// atoi reads digits that a pattern has matched; no digits are 0.
func atoi(s string) int {
	n, _ := strconv.Atoi(s)
	return n
}

func dayOrFirst(s string) int {
	if s == "" {
		return 1
	}
	return atoi(s)
}

// year puts a year of two digits between 1969 and 2068, as POSIX does.
func year(s string) int {
	switch y := atoi(s); {
	case len(s) != 2:
		return y
	case y < 69:
		return 2000 + y
	default:
		return 1900 + y
	}
}

// month returns the number of an English month name or its short form, or 0.
func month(name string) int {
	name = strings.ToLower(name)
	for m := time.January; m <= time.December; m++ {
		if strings.HasPrefix(strings.ToLower(m.String()), name) {
			return int(m)
		}
	}
	return 0
}

// Format spells t as in ISO 8601, with no more parts than d has. With withClock
// false the time of day is left out.
func (d Date) Format(t time.Time, withClock bool) string {
	switch {
	case withClock && d.Zoned:
		return t.Format(time.RFC3339Nano)
	case withClock:
		return t.Format("2006-01-02T15:04:05.999999999")
	case d.Month:
		return t.Format("2006-01")
	}
	return t.Format(time.DateOnly)
}

// HasClock reports whether t is anything but a midnight in UTC.
func HasClock(t time.Time) bool {
	h, m, s := t.Clock()
	_, offset := t.Zone()
	return h != 0 || m != 0 || s != 0 || t.Nanosecond() != 0 || offset != 0
}
