package typeset

import (
	"strings"
	"sync"
)

// cacheBudget bounds a cache, counted in bytes of text plus lineCost a line.
// A byte of text takes about 40 bytes once it is shaped.
const (
	cacheBudget = 1 << 17
	lineCost    = 8
)

// lineCache remembers shaped lines, and starts afresh when it is full.
type lineCache struct {
	mu    sync.RWMutex
	lines map[string]*line
	spent int
}

// line returns Clean(s) shaped. The result is shared and must not be changed.
func (w *weight) line(s string) *line {
	c := &w.lines
	c.mu.RLock()
	l := c.lines[s]
	c.mu.RUnlock()
	if l != nil {
		return l
	}
	// s may be a small part of a large file, which the cache must not keep alive.
	key := strings.Clone(s)
	l = w.shape(Clean(key))
	if len(key) > cacheBudget {
		return l
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.lines == nil || c.spent > cacheBudget {
		c.lines, c.spent = map[string]*line{}, 0
	}
	c.lines[key] = l
	c.spent += len(key) + lineCost
	return l
}
