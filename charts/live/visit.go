package live

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"runtime/debug"
	"time"

	"github.com/coder/websocket"

	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/render"
)

// The page tells a notice from a picture by the "<" that starts an SVG.
const failureNotice = "The chart could not be updated. The program's log says why."

// visitor is one open page. All but its inbox and model belong to one goroutine.
type visitor struct {
	conn   *websocket.Conn
	log    *slog.Logger
	model  model
	inbox  inbox
	router router
	clock  clock

	drawing *guide.Drawing // the latest, until it is sent
	shown   []byte
	failed  bool   // since the last message
	logged  string // the last failure, which a timer would repeat at every tick
}

// visit runs one page's loop until the page or ctx ends.
func (h *Handler) visit(ctx context.Context, conn *websocket.Conn) {
	defer func() { _ = conn.CloseNow() }() // It fails only if it is closed already.
	ctx, leave := context.WithCancel(ctx)
	defer leave()
	woken := make(chan struct{}, 1)
	wake := func() {
		select {
		case woken <- struct{}{}:
		default:
		}
	}
	v := &visitor{conn: conn, log: cmp.Or(h.Log, slog.Default()), model: h.newModel(wake)}
	defer v.model.close()

	if v.step(func() {}); v.failed {
		conn.Close(websocket.StatusInternalError, "The chart could not be drawn. The program's log says why.")
		return
	}
	go func() {
		defer leave()
		v.inbox.fill(ctx, conn, wake)
	}()
	go func() {
		defer leave()
		keepAlive(ctx, conn)
	}()
	for v.show(ctx) == nil {
		select {
		case <-ctx.Done():
			return
		case <-woken:
		case <-v.clock.alarm():
		}
		// Each input meets the handlers of the view that the one before it led to.
		for _, in := range v.inbox.take() {
			v.step(func() { v.router.route(in) })
		}
		v.step(func() { v.clock.ring(time.Now()) })
	}
}

// keepAlive returns once the page no longer answers, so that a visitor who has
// vanished does not keep a place.
func keepAlive(ctx context.Context, conn *websocket.Conn) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(patience):
		}
		limited, cancel := context.WithTimeout(ctx, patience)
		err := conn.Ping(limited)
		cancel()
		if err != nil {
			return
		}
	}
}

// step calls handlers, and then draws the state that their events lead to.
func (v *visitor) step(callHandlers func()) {
	defer func() {
		if cause := recover(); cause != nil {
			v.model.discard()
			v.fail(fmt.Errorf("panic: %v", cause), "stack", string(debug.Stack()))
		}
	}()
	callHandlers()
	switch d, err := v.model.advance(); {
	case err != nil:
		v.fail(err)
	case d != nil:
		v.drawing, v.failed = d, false
		v.router.use(d)
		v.clock.use(d, time.Now())
	}
}

func (v *visitor) fail(err error, details ...any) {
	v.failed = true
	if text := err.Error(); text != v.logged {
		v.logged = text
		v.log.Error("live: "+text, details...)
	}
}

// show sends the latest picture, and a notice if the last step failed.
func (v *visitor) show(ctx context.Context) error {
	if d := v.drawing; d != nil {
		v.drawing = nil
		svg := bytes.NewBuffer(make([]byte, 0, len(v.shown)+512))
		if err := render.Write(svg, d.Diagram(), render.SVG); err != nil {
			v.fail(err)
		} else if err := v.send(ctx, svg.Bytes()); err != nil {
			return err
		}
	}
	if !v.failed {
		return nil
	}
	v.failed = false
	return v.send(ctx, []byte(failureNotice))
}

// send writes a message, unless the page is showing just that.
func (v *visitor) send(ctx context.Context, message []byte) error {
	if bytes.Equal(message, v.shown) {
		return nil
	}
	v.shown = message
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	return v.conn.Write(ctx, websocket.MessageText, message)
}
