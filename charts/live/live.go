// Package live serves charts that answer the pointer and move by themselves.
//
// A live chart is three functions: start makes a state, update gives the state
// after an event, and view draws a state. The view attaches handlers to any part
// of its chart with [OnDown], [OnMove], [OnUp] and [Every], and they send events.
// A handler gets the pointer's place in the values of that part's own scales,
// never in pixels.
//
//	start := func() float64 { return 50 }
//	update := func(_, dragged float64) float64 { return dragged }
//	view := func(v float64, send func(float64)) charts.Chart[float64] {
//		bar := charts.Bar([]float64{v}).YAxis(axis.Domain(0, 100))
//		return live.OnDown(bar, func(p live.Pointer) { send(p.Y.Float()) })
//	}
//	err := live.New(start, update, view).Serve(ctx, "")
//
// All of it runs in Go. The browser sends the pointer over a WebSocket and shows
// the SVG that comes back. This is the Elm architecture, as Petricek's
// "Composable data visualizations" (2021) applies it to charts.
package live

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"net/netip"
	"strings"
	"sync/atomic"
	"time"

	"github.com/coder/websocket"

	"github.com/origami-charts/origami/charts"
)

// Handler serves one live chart. It answers at whatever path it is mounted on,
// with both the page and its WebSocket. Make it with [New], and set its fields
// before it serves.
type Handler struct {
	// Hosts are the names, such as "charts.example.com", by which the chart may
	// be reached besides localhost and loopback addresses. A request with any
	// other Host is refused, as is one that another site's page has made.
	Hosts []string
	// MaxVisitors is how many pages may be open at once. Below 1 it is 64.
	MaxVisitors int
	// Log gets panics, with their stacks, and the errors of charts. Visitors are
	// told only that something failed. Nil is slog.Default.
	Log *slog.Logger

	newModel func(wake func()) model
	err      error
	visitors atomic.Int64
}

const defaultMaxVisitors = 64

// New returns the handler of a live chart with states S and events E.
//
// Each page that is opened has a state of its own, from start. For one page the
// functions and handlers run one at a time; for different pages they run
// concurrently. Send queues an event for update. It may be called from any
// goroutine, and does nothing once the page has closed.
//
// If a function panics or the chart has an error, the page keeps the last state
// that could be drawn. For that to hold, update must return a changed copy and
// leave its argument alone.
func New[S, E, D any](start func() S, update func(S, E) S, view func(state S, send func(E)) charts.Chart[D]) *Handler {
	if start == nil || update == nil || view == nil {
		return &Handler{err: errors.New("live: start, update and view must all be functions, and one is nil")}
	}
	return &Handler{newModel: func(wake func()) model {
		return &typedModel[S, E, D]{start: start, update: update, view: view, wake: wake}
	}}
}

func (h *Handler) check() error {
	if h.err == nil && h.newModel == nil {
		return errors.New("live: the handler is empty; make one with New")
	}
	return h.err
}

// Serve listens at addr, prints the address to open, and serves until ctx ends.
// It then closes the open pages and returns nil.
//
// An addr without a host, such as ":8080", is on loopback, and "" also picks a
// free port. To serve other machines, give a host such as "0.0.0.0:8080" and
// set Hosts.
func (h *Handler) Serve(ctx context.Context, addr string) error {
	if err := h.check(); err != nil {
		return err
	}
	listener, err := listen(addr)
	if err != nil {
		return err
	}
	fmt.Println(addressToOpen(listener.Addr().String()))
	server := &http.Server{
		Handler:           h,
		BaseContext:       func(net.Listener) context.Context { return ctx },
		ReadHeaderTimeout: patience,
		IdleTimeout:       patience,
		MaxHeaderBytes:    64 << 10,
	}
	defer context.AfterFunc(ctx, func() { server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return fmt.Errorf("live: %w", err)
	}
	return nil
}

func listen(addr string) (net.Listener, error) {
	host, port, err := net.SplitHostPort(cmp.Or(addr, ":0"))
	if err != nil {
		return nil, fmt.Errorf(`live: %w; give an address such as ":8080", or "" for a free port`, err)
	}
	listener, err := net.Listen("tcp", net.JoinHostPort(cmp.Or(host, "127.0.0.1"), port))
	if err != nil {
		return nil, fmt.Errorf("live: %w", err)
	}
	return listener, nil
}

// addressToOpen names the page of a listener. One on every interface has an
// address that is no admitted Host, so it goes by localhost.
func addressToOpen(listening string) string {
	if at, err := netip.ParseAddrPort(listening); err == nil && at.Addr().IsUnspecified() {
		return fmt.Sprintf("http://localhost:%d/", at.Port())
	}
	return "http://" + listening + "/"
}

// patience is how long a visitor may take over a request, a picture or a ping.
const patience = 20 * time.Second

// ServeHTTP serves the page, or holds its WebSocket until that closes.
func (h *Handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if err := h.check(); err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	if err := h.admit(r); err != nil {
		http.Error(w, err.Error(), http.StatusForbidden)
		return
	}
	if r.Method != http.MethodGet && r.Method != http.MethodHead {
		w.Header().Set("Allow", "GET, HEAD")
		http.Error(w, "live: only GET and HEAD are served", http.StatusMethodNotAllowed)
		return
	}
	limit := int64(cmp.Or(max(h.MaxVisitors, 0), defaultMaxVisitors))
	socket := strings.EqualFold(r.Header.Get("Upgrade"), "websocket")
	others := h.visitors.Load()
	if socket {
		others = h.visitors.Add(1) - 1
		defer h.visitors.Add(-1)
	}
	switch {
	case others >= limit:
		http.Error(w, fmt.Sprintf("live: the limit of %d visitors is reached; try again later, or raise MaxVisitors", limit), http.StatusServiceUnavailable)
	case socket:
		// The origin has been checked above, by rules that know of Hosts.
		conn, err := websocket.Accept(w, r, &websocket.AcceptOptions{InsecureSkipVerify: true})
		if err == nil {
			h.visit(r.Context(), conn)
		}
	default:
		servePage(w)
	}
}
