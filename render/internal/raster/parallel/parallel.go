// Package parallel shares numbered tasks among the cores.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// For calls task with each of 0..n-1 and returns when all have returned. Unless
// spread is true, the calls are made in order by the calling goroutine.
func For(n int, spread bool, task func(i int)) {
	var next atomic.Int64
	work := func() {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			task(i)
		}
	}
	var wg sync.WaitGroup
	if spread {
		for range min(n, runtime.GOMAXPROCS(0)) - 1 {
			wg.Go(work)
		}
	}
	work()
	wg.Wait()
}
