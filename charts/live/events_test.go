package live_test

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/live"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
	"github.com/origami-charts/origami/transform/choice"
)

type call struct {
	name string
	live.Pointer
}

// recorder makes handlers that report their calls.
type recorder chan call

func (r recorder) as(name string) func(live.Pointer) {
	return func(p live.Pointer) { r <- call{name, p} }
}

func (r recorder) want(t *testing.T, name string, x, y scale.Value, pressed bool) {
	t.Helper()
	if got := receive(t, r); got.name != name || !near(got.X, x) || !near(got.Y, y) || got.Pressed != pressed {
		t.Errorf("got the call %v, want %v", got, call{name, live.Pointer{X: x, Y: y, Pressed: pressed}})
	}
}

// still serves a chart that never changes.
func still[D any](t *testing.T, c charts.Chart[D]) *page {
	return serve(t, live.New(func() int { return 0 }, func(n, _ int) int { return n }, func(int, func(int)) charts.Chart[D] { return c })).open()
}

func TestHandlersGetDomainValues(t *testing.T) {
	n, calls := scale.Num, make(recorder, 1)
	day := func(d int) time.Time { return time.Date(2020, time.March, d, 0, 0, 0, 0, time.UTC) }
	line := live.OnDown(charts.Line([]float64{0, 10}, []float64{1, 1000}), calls.as("down")).Any()
	row := live.OnDown(bars(10, 20, 30), calls.as("down")).Any()
	dates := live.OnDown(charts.TimeSeries([]time.Time{day(1), day(9)}, []float64{0, 8}), calls.as("down")).Any()
	for name, c := range map[string]struct {
		chart charts.Chart[any]
		x, y  scale.Value
	}{
		"bars":       {row, scale.CatAt("b", .75), n(60)},
		"transposed": {row.Reorient(), n(60), scale.CatAt("b", .75)},
		"rose":       {row.Circular(), scale.CatAt("c", .25), n(25)},
		"time":       {dates, scale.Time(day(3)), n(5)},
		"log":        {line.YAxis(axis.Log()), n(4), n(20)},
		"polar":      {line.XAxis(axis.Domain(0, 12)).Polar(), n(7), n(300)},
		"panel":      {bars(1).Any().NextTo(line), n(4), n(20)},
		"nest":       {bars(10, 20).Any().Overlay(line.NestX(scale.CatAt("b", 0), scale.CatAt("b", 1)).NestY(n(30), n(90))), n(4), n(200)},
	} {
		t.Run(name, func(t *testing.T) {
			still(t, c.chart).act("down", pixel(t, c.chart, c.chart.Len()-1, c.x, c.y))
			calls.want(t, "down", c.x, c.y, true)
		})
	}
}

func TestInnermostHandlerTakesTheEvent(t *testing.T) {
	n, calls := scale.Num, make(recorder, 4)
	inset := live.OnDown(charts.Line([]float64{0, 10}, []float64{0, 10}), calls.as("inset")).NestX(n(50), n(100)).NestY(n(50), n(100))
	c := charts.Line([]float64{0, 100}, []float64{0, 100}).Overlay(inset)
	c = live.OnMove(live.OnDown(c, calls.as("whole")), calls.as("hover"))
	p := still(t, c)

	p.act("move", pixel(t, c, 0, n(75), n(80)))
	calls.want(t, "hover", n(75), n(80), false)
	p.act("down", pixel(t, c, 2, n(2), n(3)))
	calls.want(t, "inset", n(2), n(3), true)
	p.act("down", diagram.Point{X: 1, Y: 1})
	p.act("down", pixel(t, c, 0, n(20), n(75)))
	calls.want(t, "whole", n(20), n(75), true)
}

func TestDragStaysWithTheRegionWhereItBegan(t *testing.T) {
	n, calls := scale.Num, make(recorder, 4)
	panel := func(name string) charts.Chart[charts.Point] {
		return live.OnUp(live.OnMove(charts.Line([]float64{0, 10}, []float64{0, 10}), calls.as(name)), calls.as(name+" up"))
	}
	c := panel("left").NextTo(panel("right"))
	p, overRight := still(t, c), pixel(t, c, 0, n(16), n(5))

	p.act("down", pixel(t, c, 0, n(5), n(5)))
	p.act("move", overRight)
	calls.want(t, "left", n(16), n(5), true)
	p.act("up", overRight)
	calls.want(t, "left up", n(16), n(5), false)
	p.act("move", pixel(t, c, 2, n(3), n(4)))
	calls.want(t, "right", n(3), n(4), false)
}

func TestHandlersComeAndGoWithTheState(t *testing.T) {
	calls := make(recorder, 4)
	p := serve(t, counter(func(c chart, n int, send func(int)) chart {
		if n == 0 {
			return c
		}
		return live.OnUp(c, func(at live.Pointer) {
			calls.as("up")(at)
			send(10)
		})
	})).open()
	p.act("up", middle)
	p.act("down", middle)
	p.act("up", diagram.Point{X: -50, Y: -50})
	p.await("count 11.")
	if len(calls) != 1 {
		t.Errorf("the handler was called %d times, want once", len(calls))
	}
}

func TestEachVisitorHasAState(t *testing.T) {
	s := serve(t, counter(nil))
	first, second := s.open(), s.open()
	for range 3 {
		first.act("down", middle)
	}
	first.await("count 3.")
	second.act("down", middle)
	if got := second.await("count"); !strings.Contains(got, "count 1.") {
		t.Errorf("the second visitor sees %s", got)
	}
}

func TestTimerRunsWhileTheViewHasIt(t *testing.T) {
	ticks := make(chan time.Time, 100)
	p := serve(t, counter(func(c chart, n int, send func(int)) chart {
		c = live.Every(c, time.Hour, func(time.Time) { send(1000) })
		if n >= 5 {
			return c
		}
		return live.Every(c, time.Millisecond, func(now time.Time) {
			ticks <- now
			send(1)
		})
	})).open()
	p.await("count 5.")
	time.Sleep(20 * time.Millisecond)
	p.act("down", middle)
	p.await("count 6.")
	if len(ticks) != 5 {
		t.Errorf("there were %d ticks, want 5", len(ticks))
	}
}

func TestTimerRunsOnAChartWithNothingToDraw(t *testing.T) {
	for _, c := range []chart{{}, charts.Bar(nil), charts.Bar([]float64{math.NaN()}), bars(1).NextTo(charts.Bar(nil))} {
		ticks := make(chan time.Time)
		still(t, live.Every(c, time.Millisecond, func(now time.Time) {
			select {
			case ticks <- now:
			default:
			}
		}))
		receive(t, ticks)
	}
}

func TestRedrawsDoNotResetATimer(t *testing.T) {
	p := serve(t, counter(func(c chart, n int, send func(int)) chart {
		if n < 0 {
			return c.Title("rung")
		}
		c = live.Every(c, time.Millisecond, func(time.Time) { send(1) })
		return live.Every(c, 100*time.Millisecond, func(time.Time) { send(-1 << 30) })
	})).open()
	p.await("rung")
}

func TestSendFromAnotherGoroutine(t *testing.T) {
	senders := make(chan func(int), 2)
	p := serve(t, counter(func(c chart, _ int, send func(int)) chart {
		senders <- send
		return c
	})).open()
	receive(t, senders)(42)
	p.await("count 42.")
}

func TestBadHandlersFailTheChart(t *testing.T) {
	for want, c := range map[string]chart{
		"pointer down is nil": live.OnDown(bars(1), nil),
		"pointer move is nil": live.OnMove(bars(1), nil),
		"pointer up is nil":   live.OnUp(bars(1), nil),
		"timer is nil":        live.Every(bars(1), time.Second, nil),
		"period is 60ns":      live.Every(bars(1), 60, func(time.Time) {}),
		"2 labels":            live.OnDown(bars(1).Label("a", "b"), nil),
	} {
		if err := c.Err(); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("the error is %v, want one with %q", err, want)
		}
	}
}

func TestHandlersOutliveTransforms(t *testing.T) {
	c := live.OnDown(bars(10, 30, 20), func(live.Pointer) {})
	same := func(m mark.Mark[float64]) mark.Mark[float64] { return m }
	halves := func(m mark.Mark[float64]) chart { return charts.Bar([]float64{m.Data / 2, m.Data / 2}) }
	rest, _ := c.Overlay(bars(1, 2, 3)).Unzip()
	for name, c := range map[string]chart{
		"map": c.Map(same), "bind": c.Bind(halves), "drill": c.Drill(halves), "roll up": c.Drill(halves).RollUp(),
		"filter": c.Filter(func(m mark.Mark[float64]) bool { return m.Data > 10 }),
		"sort":   c.Sort(), "top": c.Top(1), "space": c.Space(1), "pad": c.Pad(5, 5, 5, 5), "turn": c.RotRight(),
		"pie": c.Circular().Reorient(), "overlay": bars(1, 2, 3).Overlay(c), "unzip": rest, "row": charts.Row(bars(1), c),
		"stacked": c.Stacked(bars(1, 2, 3)), "grouped": bars(1, 2, 3).Grouped(c),
		"choice": c.Vary("d", chart.Reorient).Select(choice.Decision{"d": choice.Right}),
	} {
		d, err := c.Draw()
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if len(d.Tagged()) == 0 {
			t.Errorf("%s loses the handler", name)
		}
	}
}

func TestBindGivesEachMarkItsHandler(t *testing.T) {
	n, calls := scale.Num, make(recorder, 2)
	row := bars(10, 80, 40).Bind(func(m mark.Mark[float64]) chart { return live.OnDown(charts.Of(m), calls.as(m.Label())) })
	for name, c := range map[string]chart{"bars": row, "rose": row.Circular()} {
		t.Run(name, func(t *testing.T) {
			p := still(t, c)
			p.act("down", pixel(t, c, 0, scale.Cat("a"), n(60)))
			p.act("down", pixel(t, c, 0, scale.Cat("b"), n(60)))
			calls.want(t, "b", scale.Cat("b"), n(60), true)
			p.act("down", pixel(t, c, 0, scale.Cat("c"), n(30)))
			calls.want(t, "c", scale.Cat("c"), n(30), true)
		})
	}
}

func TestThinPartsCanBeGrabbed(t *testing.T) {
	n, calls := scale.Num, make(recorder, 1)
	type point = mark.Mark[charts.Point]
	corners := charts.Line([]float64{0, 50, 50.5, 100}, []float64{0, 20, 20, 100}).Bind(func(m point) charts.Chart[charts.Point] {
		return live.OnDown(charts.Of(m), calls.as(fmt.Sprint("corner ", m.Data.X)))
	})
	rule := live.OnDown(charts.Of(mark.RuleY(charts.Point{}, n(70))), calls.as("rule"))
	c := live.OnDown(corners.Overlay(rule), calls.as("whole"))
	p := still(t, c)
	for _, press := range []struct {
		x, y, pixelsUp float64
		want           string
	}{
		{30, 70, 5, "rule"}, {30, 70, -5, "rule"}, {30, 70, 7, "whole"},
		{50, 20, 0, "corner 50"}, {50, 20, 4, "corner 50"}, {50.5, 20, -4, "corner 50.5"}, {50, 20, 7, "whole"},
	} {
		at := pixel(t, c, 0, n(press.x), n(press.y))
		at.Y += press.pixelsUp
		p.act("down", at)
		if got := receive(t, calls).name; got != press.want {
			t.Errorf("a press %v pixels above (%v, %v) goes to %q, want %q", press.pixelsUp, press.x, press.y, got, press.want)
		}
	}
}
