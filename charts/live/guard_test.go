package live_test

import (
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket"

	"github.com/origami-charts/origami/charts/live"
	"github.com/origami-charts/origami/diagram"
)

// get asks the test's own server, whatever the headers say.
func (s site) get(method, host string, header http.Header) (*http.Response, string) {
	s.Helper()
	request, err := http.NewRequest(method, s.url, nil)
	if err != nil {
		s.Fatal(err)
	}
	request.Host, request.Header = host, header
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		s.Fatal(err)
	}
	defer response.Body.Close()
	body, _ := io.ReadAll(response.Body)
	return response, string(body)
}

func TestForeignHostsAndOriginsAreRefused(t *testing.T) {
	h := counter(nil)
	h.Hosts = []string{"charts.test"}
	s := serve(t, h)
	own := strings.TrimPrefix(s.url, "http://")
	for _, c := range []struct {
		host, origin string
		admitted     bool
	}{
		{own, "", true},
		{own, s.url, true},
		{"LocalHost:8080", "http://localhost:8080", true},
		{"[::1]:8080", "http://[::1]:8080", true},
		{"charts.test:8443", "https://charts.test:8443", true},
		{own, "https://charts.test", true},
		{"other.test", "", false},
		{"other.test", "http://other.test", false},
		{"localhost.other.test", "", false},
		{"127.0.0.1.other.test", "", false},
		{own, "http://other.test", false},
		{own, "https://charts.test.other.test", false},
		{own, "https://charts.test:8443", false},
		{"localhost:8080", "http://localhost:8081", false},
		{own, "null", false},
		{own, "http://%", false},
	} {
		header := http.Header{}
		if c.origin != "" {
			header.Set("Origin", c.origin)
		}
		want := [2]int{http.StatusForbidden, http.StatusForbidden}
		if c.admitted {
			want = [2]int{http.StatusOK, http.StatusSwitchingProtocols}
		}
		response, _ := s.get(http.MethodGet, c.host, header)
		_, status := s.dial(&websocket.DialOptions{Host: c.host, HTTPHeader: header})
		if got := [2]int{response.StatusCode, status}; got != want {
			t.Errorf("Host %q, Origin %q: page and socket give %v, want %v", c.host, c.origin, got, want)
		}
	}
}

func TestPageIsOnlyForReading(t *testing.T) {
	s := serve(t, counter(nil))
	response, body := s.get(http.MethodGet, "", nil)
	if policy := response.Header.Get("Content-Security-Policy"); !strings.Contains(body, "new WebSocket") || !strings.Contains(policy, "frame-ancestors 'self'") {
		t.Errorf("the page is %s under the policy %q", body, policy)
	}
	if response, _ := s.get(http.MethodPost, "", nil); response.StatusCode != http.StatusMethodNotAllowed {
		t.Errorf("POST gives %s", response.Status)
	}
}

func TestVisitorsAreBounded(t *testing.T) {
	h := counter(nil)
	h.MaxVisitors = 2
	s := serve(t, h)
	first, _ := s.open(), s.open()
	_, status := s.dial(nil)
	if _, body := s.get(http.MethodGet, "", nil); status != http.StatusServiceUnavailable || !strings.Contains(body, "2 visitors") {
		t.Fatalf("a third visitor gets the status %d and the page %q", status, body)
	}
	_ = first.conn.CloseNow()
	for end := time.Now().Add(patience); status != http.StatusSwitchingProtocols; time.Sleep(10 * time.Millisecond) {
		if _, status = s.dial(nil); time.Now().After(end) {
			t.Fatal("the place of a visitor who left stays taken")
		}
	}
}

func TestBadMessagesEndOnlyTheirVisit(t *testing.T) {
	s := serve(t, counter(nil))
	bystander := s.open()
	for message, want := range map[string]websocket.StatusCode{
		`{"action":"down","x":1,"y":1}` + strings.Repeat(" ", 300): websocket.StatusMessageTooBig,
		`{"action":"down","x":1e300,"y":1}`:                        websocket.StatusUnsupportedData,
		`{"action":"wheel"}`:                                       websocket.StatusUnsupportedData,
		`down`:                                                     websocket.StatusUnsupportedData,
	} {
		p := s.open()
		p.write(message)
		p.wantClosed(want)
	}
	bystander.act("down", middle)
	bystander.await("count 1.")
}

// stalled returns a page whose server is busy with the view after one press,
// until resume is called.
func stalled(t *testing.T, edit func(c chart, send func(int)) chart) (p *page, resume func()) {
	busy, gate := make(chan bool), make(chan struct{})
	p = serve(t, counter(func(c chart, n int, send func(int)) chart {
		if n == 1 {
			busy <- true
			<-gate
		}
		return edit(c, send)
	})).open()
	p.act("down", middle)
	receive(t, busy)
	return p, func() { close(gate) }
}

func TestMovesAreMergedAndPressesAreNot(t *testing.T) {
	calls := make(recorder, 2000)
	p, resume := stalled(t, func(c chart, send func(int)) chart {
		return live.OnUp(live.OnMove(c, calls.as("move")), func(at live.Pointer) {
			calls.as("up")(at)
			send(10)
		})
	})
	for _, end := range []float64{300, 200} {
		for i := 500; i >= 0; i-- {
			p.act("move", diagram.Point{X: 400, Y: end - float64(i)/10})
		}
		p.act("up", diagram.Point{X: 400, Y: end})
	}
	// The server answers a ping once it has read all that came before.
	go func() {
		defer resume()
		if err := p.conn.Ping(p.ctx); err != nil {
			t.Error(err)
		}
	}()
	p.await("count 21.")
	if len(calls) != 4 {
		t.Fatalf("there were %d calls, want one move before each of two releases", len(calls))
	}
	for range 2 {
		moved := <-calls
		calls.want(t, "up", moved.X, moved.Y, false)
	}
}

func TestWaitingEventsAreBounded(t *testing.T) {
	p, resume := stalled(t, func(c chart, _ func(int)) chart { return c })
	defer resume()
	for range 257 {
		p.act("down", middle)
	}
	p.wantClosed(websocket.StatusPolicyViolation)
}

func TestFailuresKeepTheLastGoodState(t *testing.T) {
	for want, edit := range map[string]func(chart, int, func(int)) chart{
		"in the view": func(c chart, n int, _ func(int)) chart {
			if n > 100 {
				panic("in the view")
			}
			return c
		},
		"in the handler": func(c chart, _ int, send func(int)) chart {
			return live.OnUp(c, func(live.Pointer) {
				send(100)
				panic("in the handler")
			})
		},
		"2 labels": func(c chart, n int, _ func(int)) chart {
			if n > 100 {
				return c.Label("a", "b")
			}
			return c
		},
		"in the update": func(c chart, _ int, send func(int)) chart { return live.OnUp(c, func(live.Pointer) { send(-1) }) },
	} {
		t.Run(want, func(t *testing.T) {
			update := func(n, e int) int {
				if e < 0 {
					panic("in the update")
				}
				return n + e
			}
			s := serve(t, live.New(func() int { return 0 }, update, func(n int, send func(int)) chart {
				c := live.OnDown(bars(50).Title(fmt.Sprintf("count %d.", n)), func(live.Pointer) { send(1) })
				return live.OnUp(edit(c, n, send), func(live.Pointer) { send(100) })
			}))
			p := s.open()
			p.act("down", middle)
			p.await("count 1.")
			p.act("up", middle)
			if notice := p.await("could not be updated"); strings.Contains(notice, want) {
				t.Errorf("the visitor is told %q", notice)
			}
			p.act("down", middle)
			p.await("count 2.")
			log := s.log.String()
			if !strings.Contains(log, want) || strings.Contains(log, "guard_test.go") != strings.HasPrefix(want, "in the") {
				t.Errorf("the log is %s, want the cause, and the stack of a panic", log)
			}
		})
	}
}

func TestPanicAtTheStartEndsOnlyThatVisit(t *testing.T) {
	starts := make(chan int, 2)
	starts <- 0
	starts <- 1
	s := serve(t, live.New(func() int { return 1 / <-starts }, func(n, _ int) int { return n }, func(int, func(int)) chart { return bars(1) }))
	p, _ := s.dial(nil)
	p.wantClosed(websocket.StatusInternalError)
	s.open()
	if log := s.log.String(); !strings.Contains(log, "divide by zero") {
		t.Errorf("the log is %s", log)
	}
}

func TestFailingTimerIsLoggedOnce(t *testing.T) {
	ticks := make(chan bool, 3)
	s := serve(t, counter(func(c chart, _ int, _ func(int)) chart {
		return live.Every(c, time.Millisecond, func(time.Time) {
			select {
			case ticks <- true:
			default:
			}
			panic("tick")
		})
	}))
	s.open()
	for range 5 {
		receive(t, ticks)
	}
	if n := strings.Count(s.log.String(), "panic: tick"); n != 1 {
		t.Errorf("the panic is logged %d times", n)
	}
}
