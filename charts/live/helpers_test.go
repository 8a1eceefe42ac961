package live_test

import (
	"bytes"
	"context"
	"fmt"
	"log/slog"
	"math"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/coder/websocket"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/live"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

// patience only ends tests that have failed already.
const patience = 30 * time.Second

type chart = charts.Chart[float64]

func bars(values ...float64) chart {
	names := make([]string, len(values))
	for i := range names {
		names[i] = string(rune('a' + i))
	}
	return charts.Bar(values).Label(names...).YAxis(axis.Domain(0, 100))
}

// counter is a live chart whose title is the sum of its events. Each press adds
// 1, and then edit may change the view.
func counter(edit func(c chart, n int, send func(int)) chart) *live.Handler {
	return live.New(func() int { return 0 }, func(n, e int) int { return n + e }, func(n int, send func(int)) chart {
		c := live.OnDown(bars(50).Title(fmt.Sprintf("count %d.", n)), func(live.Pointer) { send(1) })
		if edit == nil {
			return c
		}
		return edit(c, n, send)
	})
}

// middle is in the plot of any chart of the default size.
var middle = diagram.Point{X: 400, Y: 250}

// journal is a log that a test can read while the server writes it.
type journal struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (j *journal) Write(p []byte) (int, error) {
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.text.Write(p)
}

func (j *journal) String() string {
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.text.String()
}

type site struct {
	testing.TB
	url string
	log *journal
}

// serve starts h on a loopback port of its own.
func serve(t testing.TB, h *live.Handler) site {
	log := new(journal)
	h.Log = slog.New(slog.NewTextHandler(log, nil))
	server := httptest.NewServer(h)
	t.Cleanup(server.Close)
	return site{t, server.URL, log}
}

// page stands in for the browser.
type page struct {
	testing.TB
	ctx  context.Context
	conn *websocket.Conn
}

func (s site) dial(opts *websocket.DialOptions) (*page, int) {
	s.Helper()
	ctx, cancel := context.WithCancel(context.Background())
	s.Cleanup(cancel)
	conn, response, err := websocket.Dial(ctx, s.url, opts)
	if response == nil {
		s.Fatal(err)
	}
	if err != nil {
		return nil, response.StatusCode
	}
	conn.SetReadLimit(-1)
	s.Cleanup(func() { _ = conn.CloseNow() })
	return &page{s.TB, ctx, conn}, response.StatusCode
}

// open connects, and waits for the first picture.
func (s site) open() *page {
	s.Helper()
	p, status := s.dial(nil)
	if status != http.StatusSwitchingProtocols {
		s.Fatalf("the status is %d", status)
	}
	p.await("<svg")
	return p
}

func (p *page) write(message string) {
	p.Helper()
	if err := p.conn.Write(p.ctx, websocket.MessageText, []byte(message)); err != nil {
		p.Fatal(err)
	}
}

// act sends a pointer event at a point of a drawing of the default height.
func (p *page) act(action string, at diagram.Point) {
	p.Helper()
	p.write(fmt.Sprintf(`{"action":%q,"x":%v,"y":%v}`, action, at.X, 500-at.Y))
}

func (p *page) read() (string, error) {
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	_, message, err := p.conn.Read(ctx)
	return string(message), err
}

// await reads up to a message that has the text.
func (p *page) await(text string) string {
	p.Helper()
	for {
		message, err := p.read()
		if err != nil {
			p.Fatalf("waiting for %q: %v", text, err)
		}
		if strings.Contains(message, text) {
			return message
		}
	}
}

func (p *page) wantClosed(want websocket.StatusCode) {
	p.Helper()
	_, err := p.read()
	for err == nil {
		_, err = p.read()
	}
	if got := websocket.CloseStatus(err); got != want {
		p.Errorf("the connection ended with %v, want the status %v", err, want)
	}
}

func receive[T any](t testing.TB, c <-chan T) T {
	t.Helper()
	select {
	case v := <-c:
		return v
	case <-time.After(patience):
		t.Fatal("nothing came")
		panic("unreachable")
	}
}

// pixel returns where two values lie on the scales of the ith mark.
func pixel[D any](t testing.TB, c charts.Chart[D], i int, x, y scale.Value) diagram.Point {
	t.Helper()
	d, err := c.Draw()
	if err != nil {
		t.Fatal(err)
	}
	region, _ := d.Region(i)
	p, ok := region.Project(x, y)
	if !ok {
		t.Fatalf("(%v, %v) has no place", x, y)
	}
	return p
}

func near(a, b scale.Value) bool {
	return a.WithFloat(0) == b.WithFloat(0) && math.Abs(a.Float()-b.Float()) < 1e-6
}
