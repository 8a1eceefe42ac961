package live

import (
	"time"

	"github.com/origami-charts/origami/layout/guide"
)

// clock runs the timers of the current picture. Each picture has new timers, so
// they are known by their periods, which keep their beat from one to the next.
type clock struct {
	timers []timer
	due    map[time.Duration]time.Time
}

// use takes the timers from a new picture.
func (c *clock) use(d *guide.Drawing, now time.Time) {
	before := c.due
	c.timers, c.due = nil, map[time.Duration]time.Time{}
	for _, region := range d.Tagged() {
		if t, ok := region.Tag.(timer); ok {
			c.timers = append(c.timers, t)
			if c.due[t.period], ok = before[t.period]; !ok {
				c.due[t.period] = now.Add(t.period)
			}
		}
	}
}

// alarm returns a channel that delivers when a timer is due, or never.
func (c *clock) alarm() <-chan time.Time {
	var next time.Time
	for _, due := range c.due {
		if next.IsZero() || due.Before(next) {
			next = due
		}
	}
	if next.IsZero() {
		return nil
	}
	return time.After(time.Until(next))
}

// ring calls the timers that are due, once each however late they are.
func (c *clock) ring(now time.Time) {
	rung := map[time.Duration]bool{}
	for period, due := range c.due {
		if late := now.Sub(due); late >= 0 {
			rung[period], c.due[period] = true, now.Add(period-late%period)
		}
	}
	for _, t := range c.timers {
		if rung[t.period] {
			t.handle(now)
		}
	}
}
