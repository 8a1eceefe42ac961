package live_test

import (
	"bufio"
	"context"
	"fmt"
	"net/http"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/origami-charts/origami/charts/live"
	"github.com/origami-charts/origami/scale"
)

func TestServeListensOnLoopbackUntilItsContextEnds(t *testing.T) {
	for _, addr := range []string{"", ":0"} {
		printed, w, err := os.Pipe()
		if err != nil {
			t.Fatal(err)
		}
		stdout := os.Stdout
		os.Stdout = w
		ctx, stop := context.WithCancel(t.Context())
		done := make(chan error)
		go func() {
			err := counter(nil).Serve(ctx, addr)
			w.Close()
			done <- err
		}()
		line, _ := bufio.NewReader(printed).ReadString('\n')
		if !strings.HasPrefix(line, "http://127.0.0.1:") {
			t.Fatalf("Serve(%q) printed %q", addr, line)
		}
		p := site{TB: t, url: strings.TrimSpace(line)}.open()
		stop()
		err = receive(t, done)
		os.Stdout = stdout
		printed.Close()
		if err != nil {
			t.Errorf("Serve returned %v", err)
		}
		p.wantClosed(-1)
	}
}

func TestHandlersThatCannotServeSayWhy(t *testing.T) {
	for want, h := range map[string]*live.Handler{"make one with New": {}, "one is nil": live.New[int, int, int](nil, nil, nil)} {
		response, body := serve(t, h).get(http.MethodGet, "", nil)
		if err := h.Serve(t.Context(), ""); !strings.Contains(fmt.Sprint(err), want) || !strings.Contains(body, want) || response.StatusCode != http.StatusInternalServerError {
			t.Errorf("Serve gives %v and the page %s %q, want %q in both", err, response.Status, body, want)
		}
	}
	if err := counter(nil).Serve(t.Context(), "8080"); !strings.Contains(fmt.Sprint(err), `such as ":8080"`) {
		t.Errorf("a port without a colon gives %v", err)
	}
}

// BenchmarkDrag20Bars times a move from its sending until its picture has come
// back over loopback. A frame at 60 Hz lasts 16 ms.
func BenchmarkDrag20Bars(b *testing.B) {
	start := func() []float64 { return slices.Repeat([]float64{50}, 20) }
	update := func(values []float64, p live.Pointer) []float64 {
		values = slices.Clone(values)
		values[p.X.Category()[0]-'a'] = p.Y.Float()
		return values
	}
	view := func(values []float64, send func(live.Pointer)) chart {
		return live.OnMove(bars(values...).Title("Twenty bars"), send)
	}
	p, first := serve(b, live.New(start, update, view)).open(), view(start(), func(live.Pointer) {})
	low := pixel(b, first, 0, scale.Cat("k"), scale.Num(10))
	p.act("down", low)
	var times []time.Duration
	for b.Loop() {
		at, began := low, time.Now()
		at.Y += float64(len(times) % 300)
		p.act("move", at)
		p.await("<svg")
		times = append(times, time.Since(began))
	}
	slices.Sort(times)
	b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
	b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "p99-ms")
}
