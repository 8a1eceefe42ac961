package scene

import (
	"sync"
	"sync/atomic"
)

// Clearing, faulting in and collecting the items of a large scene takes longer
// than laying them out, so their memory goes from one scene to the next.
var spares sync.Pool

// spare holds items until someone takes them.
type spare = atomic.Pointer[[]Item]

const fewestReused = 1000

// newItems returns an empty list with room for n items, which may hold old ones.
func newItems(n int) []Item {
	for n >= fewestReused {
		held, ok := spares.Get().(*spare)
		if !ok {
			break
		}
		if items := held.Swap(nil); items != nil && n <= cap(*items) && cap(*items) <= 2*n {
			return (*items)[:0]
		}
	}
	return make([]Item, 0, n)
}

// Release gives up the scene's items, which nothing may use afterwards.
func (s *Scene) Release() {
	if cap(s.Items) >= fewestReused {
		held := new(spare)
		held.Store(new(s.Items))
		// A pool keeps its first value for the core that put it, and a long job
		// often ends on another than the next starts on.
		spares.Put(held)
		spares.Put(held)
	}
	s.Items = nil
}
