package live

import (
	"context"
	"encoding/json"
	"math"
	"sync"

	"github.com/coder/websocket"
)

// Limits on what a visitor sends.
const (
	maxMessage = 256 // bytes
	maxWaiting = 256 // inputs, after moves are merged
	maxPixel   = 1e7
)

// input is a message from the page. X and Y are pixels of the picture, from its
// upper left corner.
type input struct {
	Action action  `json:"action"`
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
}

func (in input) valid() bool {
	return (in.Action == down || in.Action == move || in.Action == up) && max(math.Abs(in.X), math.Abs(in.Y)) <= maxPixel
}

// inbox holds the inputs that came while the last picture was being made.
type inbox struct {
	mu      sync.Mutex
	waiting []input
}

// put adds an input, in place of the last if both are moves. It reports whether
// there was room.
func (b *inbox) put(in input) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch n := len(b.waiting); {
	case n > 0 && in.Action == move && b.waiting[n-1].Action == move:
		b.waiting[n-1] = in
	case n == maxWaiting:
		return false
	default:
		b.waiting = append(b.waiting, in)
	}
	return true
}

func (b *inbox) take() []input {
	b.mu.Lock()
	defer b.mu.Unlock()
	taken := b.waiting
	b.waiting = nil
	return taken
}

// fill reads inputs until the connection ends or the visitor breaks a limit.
func (b *inbox) fill(ctx context.Context, conn *websocket.Conn, wake func()) {
	conn.SetReadLimit(maxMessage)
	for {
		_, message, err := conn.Read(ctx)
		if err != nil {
			return
		}
		var in input
		if json.Unmarshal(message, &in) != nil || !in.valid() {
			conn.Close(websocket.StatusUnsupportedData, "The message is no pointer event.")
			return
		}
		if !b.put(in) {
			conn.Close(websocket.StatusPolicyViolation, "Too many events were waiting.")
			return
		}
		wake()
	}
}
