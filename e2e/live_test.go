package e2e

import (
	"fmt"
	"log/slog"
	"math"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/live"
	"github.com/origami-charts/origami/transform/axis"
)

// liveOpen mounts h below the root of a loopback server, and opens it.
func liveOpen(t *testing.T, h *live.Handler, width int64) *tab {
	t.Helper()
	site := http.NewServeMux()
	site.Handle("/some/chart", h)
	server := httptest.NewServer(site)
	t.Cleanup(server.Close)
	b := newTab(t)
	b.do(chromedp.EmulateViewport(width, 800))
	b.open(server.URL + "/some/chart")
	b.waitFor(`document.querySelector("svg")`)
	return b
}

// liveBars serves three bars of 20, 40 and 60 that follow a drag, and reports
// each release.
func liveBars(released chan<- live.Pointer) *live.Handler {
	update := func(values [3]float64, p live.Pointer) [3]float64 {
		if p.Pressed {
			values[p.X.Category()[0]-'a'] = math.Round(p.Y.Float())
		}
		return values
	}
	view := func(values [3]float64, send func(live.Pointer)) charts.Chart[float64] {
		bars := charts.Bar(values[:]).Label("a", "b", "c").YAxis(axis.Domain(0, 100)).Title(fmt.Sprint(values))
		return live.OnUp(live.OnMove(bars, send), func(p live.Pointer) { released <- p })
	}
	return live.New(func() [3]float64 { return [3]float64{20, 40, 60} }, update, view)
}

// liveBox is where the browser has put an element, in the window's pixels.
type liveBox struct {
	Left   float64 `json:"left"`
	Width  float64 `json:"width"`
	Bottom float64 `json:"bottom"`
	Height float64 `json:"height"`
}

func liveBar(b *tab, label string) liveBox {
	b.t.Helper()
	return eval[liveBox](b, fmt.Sprintf(`[...document.querySelectorAll("svg * > title")]
		.find(t => t.textContent.startsWith(%q)).parentNode.getBoundingClientRect().toJSON()`, label+":"))
}

func liveMouse(b *tab, x float64, ys ...float64) {
	b.do(chromedp.MouseEvent(chromedp.MousePressed, x, ys[0], chromedp.ButtonLeft, chromedp.ClickCount(1)))
	for _, y := range ys[1:] {
		b.do(chromedp.MouseEvent(chromedp.MouseMoved, x, y, chromedp.ButtonLeft))
	}
	b.do(chromedp.MouseEvent(chromedp.MouseReleased, x, ys[len(ys)-1], chromedp.ButtonLeft, chromedp.ClickCount(1)))
}

func liveFinger(b *tab, x float64, ys ...float64) {
	touch := func(kind input.DispatchTouchEventType, points ...*input.TouchPoint) {
		params := input.DispatchTouchEventParams{Type: kind, TouchPoints: append([]*input.TouchPoint{}, points...)}
		if _, err := chromedp.Call(b.ctx, input.DispatchTouchEvent, params); err != nil {
			b.t.Fatal(err)
		}
	}
	touch("touchStart", &input.TouchPoint{X: x, Y: ys[0]})
	for _, y := range ys[1:] {
		touch("touchMove", &input.TouchPoint{X: x, Y: y})
	}
	touch("touchEnd")
}

// The bar of 40, as the browser measures it, says where any other value lies.
func TestLiveDragReachesGo(t *testing.T) {
	for name, c := range map[string]struct {
		drag  func(b *tab, x float64, ys ...float64)
		width int64
		to    float64
	}{
		"mouse":            {liveMouse, 1280, 85},
		"shrunken picture": {liveMouse, 500, 85},
		"finger":           {liveFinger, 500, 85},
		"off the picture":  {liveMouse, 1280, -30},
	} {
		t.Run(name, func(t *testing.T) {
			released := make(chan live.Pointer, 1)
			b := liveOpen(t, liveBars(released), c.width)
			bar := liveBar(b, "b")
			at := func(value float64) float64 { return bar.Bottom - bar.Height*value/40 }
			c.drag(b, bar.Left+bar.Width/2, at(38), at(50), at(70), at(c.to))

			select {
			case p := <-released:
				// Bars are drawn to whole pixels, which leaves this much doubt.
				if p.X.Category() != "b" || math.Abs(p.X.Float()-0.5) > 0.01 || math.Abs(p.Y.Float()-c.to) > 0.5 {
					t.Errorf("Go received (%v, %v), want the middle of b and %v", p.X, p.Y, c.to)
				}
			case <-time.After(patience):
				t.Fatal("Go received no release")
			}
			b.waitFor(fmt.Sprintf(`document.title == "[20 %v 60]"`, c.to))
			b.screenshot("live-" + name)
			if c.to < 0 {
				return // The bar is cut off at the axis.
			}
			if got, want := liveBar(b, "b").Height, bar.Height*c.to/40; math.Abs(got-want) > 2 {
				t.Errorf("the bar is %v pixels high, want %v", got, want)
			}
		})
	}
}

func TestLiveAnimatesAndOutlivesAPanic(t *testing.T) {
	const label = `</svg><img src=x onerror="throw 1"> & co`
	view := func(n int, send func(int)) charts.Chart[float64] {
		c := charts.Bar([]float64{float64(n)}).Title(fmt.Sprint(n)).Subtitle(label)
		switch n {
		case 10:
			return live.OnUp(c, func(live.Pointer) { send(1) })
		case 11:
			panic("eleven")
		}
		return live.Every(c, 5*time.Millisecond, func(time.Time) { send(1) })
	}
	h := live.New(func() int { return 1 }, func(n, e int) int { return n + e }, view)
	h.Log = slog.New(slog.DiscardHandler)
	b := liveOpen(t, h, 1280)
	b.waitFor(`document.title == "10"`)
	liveMouse(b, 640, 300)
	b.waitFor(`document.getElementById("notice").textContent.includes("could not be updated")`)
	if !eval[bool](b, fmt.Sprintf(`document.title == "10" && !document.querySelector("img") && document.querySelector("svg").textContent.includes(%q)`, label)) {
		t.Error("the last picture, with its subtitle as text, is gone")
	}
	b.screenshot("live-notice")
}
