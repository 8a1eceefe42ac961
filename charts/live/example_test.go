package live_test

import (
	"context"
	"fmt"
	"log"
	"math"
	"net/http"
	"net/http/httptest"
	"time"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/live"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform/axis"
)

// A bar that follows the pointer while that is pressed.
func Example() {
	start := func() float64 { return 50 }
	update := func(_, dragged float64) float64 { return min(max(dragged, 0), 100) }
	view := func(value float64, send func(float64)) charts.Chart[float64] {
		follow := func(p live.Pointer) {
			if p.Pressed {
				send(p.Y.Float())
			}
		}
		bar := charts.Bar([]float64{value}).YAxis(axis.Domain(0, 100))
		return live.OnMove(live.OnDown(bar, follow), follow)
	}
	if err := live.New(start, update, view).Serve(context.Background(), ":8080"); err != nil {
		log.Fatal(err)
	}
}

// A pie that opens and closes, mounted in a larger site.
func ExampleEvery() {
	view := func(now time.Time, send func(time.Time)) charts.Chart[float64] {
		open := 1 + math.Sin(float64(now.UnixMilli())/300)
		return live.Every(charts.Pie([]float64{open, 10 - open}), time.Second/60, send)
	}
	site := http.NewServeMux()
	site.Handle("/pie", live.New(time.Now, func(_, now time.Time) time.Time { return now }, view))

	page := httptest.NewRecorder()
	site.ServeHTTP(page, httptest.NewRequest(http.MethodGet, "http://localhost/pie", nil))
	fmt.Println(page.Code, page.Header().Get("Content-Type"))
	// Output: 200 text/html; charset=utf-8
}

// Bind gives each slice a handler of its own, so a press on a slice selects it.
func ExampleOnDown() {
	view := func(chosen string, send func(string)) charts.Chart[float64] {
		return charts.Pie([]float64{325, 285, 706, 885}).Label("1st", "2nd", "3rd", "Crew").
			SelectWhere(func(m mark.Mark[float64]) bool { return m.Label() == chosen }).
			Bind(func(m mark.Mark[float64]) charts.Chart[float64] {
				return live.OnDown(charts.Of(m), func(live.Pointer) { send(m.Label()) })
			})
	}
	// A view is an ordinary function, which a test can call without a browser.
	drawing, err := view("Crew", func(string) {}).Draw()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(drawing.Tagged()), "handlers")
	// Output: 4 handlers
}
