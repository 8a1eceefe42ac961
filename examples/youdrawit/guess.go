package main

import (
	"fmt"
	"image/color"
	"maps"
	"math"
	"time"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/live"
	"github.com/origami-charts/origami/examples/internal/commons"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform/axis"
)

const (
	mostSeats = 400
	// headroom holds the number over a full bar.
	headroom   = 25
	revealTime = 800 * time.Millisecond
)

type state struct {
	guess map[string]float64
	// held is the party whose bar is being dragged, if any.
	held string
	// revealed is when the result was asked for, and progress how far, from 0 to
	// 1, its markers have moved since.
	revealed time.Time
	progress float64
}

// event is one of the four types below.
type event interface{ apply(state) state }

type (
	grab struct {
		party string
		seats float64
	}
	drag    struct{ seats float64 }
	release struct{}
	tick    struct{ now time.Time }
)

func start() state {
	s := state{guess: map[string]float64{}}
	for _, p := range commons.Parties {
		s.guess[p.Name] = p.In2017
	}
	return s
}

func update(s state, e event) state { return e.apply(s) }

func (e grab) apply(s state) state {
	s.held = e.party
	return drag{e.seats}.apply(s)
}

func (e drag) apply(s state) state {
	s.guess = maps.Clone(s.guess)
	s.guess[s.held] = min(max(math.Round(e.seats), 0), mostSeats)
	return s
}

func (release) apply(s state) state {
	s.held = ""
	return s
}

func (e tick) apply(s state) state {
	if s.revealed.IsZero() {
		s.revealed = e.now
	}
	s.progress = min(float64(e.now.Sub(s.revealed))/float64(revealTime), 1)
	return s
}

type party = commons.Party

func view(s state, send func(event)) charts.Chart[party] {
	bars := charts.BarsFrom(commons.Parties, func(p party) float64 { return s.guess[p.Name] }).
		Map(func(m mark.Mark[party]) mark.Mark[party] { return m.WithLabel(m.Data.Name).WithColor(m.Data.Color) })

	var chart charts.Chart[party]
	hint := "Drag the bars from the seats of 2017 to your guess"
	if s.revealed.IsZero() {
		button := live.OnDown(button("Show the result"), func(live.Pointer) { send(tick{time.Now()}) })
		chart = draggable(bars.ShowValues(nil).Overlay(button), s, send)
	} else {
		chart, hint = bars.Opacity(0.45).Overlay(markers(s)), fmt.Sprintf("Your guess is off by %v seats in all", missedBy(s))
	}
	if !s.revealed.IsZero() && s.progress < 1 {
		chart = live.Every(chart, time.Second/60, func(now time.Time) { send(tick{now}) })
	}
	return chart.YAxis(axis.Domain(0, mostSeats+headroom), axis.Title("Seats")).Title("Who won the UK election of 2019?").Subtitle(hint)
}

func draggable(bars charts.Chart[party], s state, send func(event)) charts.Chart[party] {
	bars = live.OnDown(bars, func(p live.Pointer) { send(grab{p.X.Category(), p.Y.Float()}) })
	if s.held == "" {
		return bars
	}
	bars = live.OnMove(bars, func(p live.Pointer) { send(drag{p.Y.Float()}) })
	return live.OnUp(bars, func(live.Pointer) { send(release{}) })
}

// button stands over the parties with few seats.
func button(text string) charts.Chart[party] {
	face := mark.Rect(party{}, scale.CatAt("Green", 0.8), scale.Num(358), scale.CatAt("DUP", 0.9), scale.Num(392))
	return charts.Of(face.WithColor(color.Gray{Y: 0x38}).WithLabel(text).WithTooltip(text))
}

// markers are dots with their numbers, on their way from the guess to the result.
func markers(s state) charts.Chart[party] {
	left := 1 - s.progress
	eased := 1 - left*left*left
	return charts.Shapes(commons.Parties, func(p party) mark.Mark[party] {
		seats := s.guess[p.Name] + eased*(p.In2019-s.guess[p.Name])
		return mark.Point(p, scale.Cat(p.Name), scale.Num(seats)).WithSize(7).WithColor(p.Color).WithLabel(scale.Label(math.Round(seats)))
	})
}

func missedBy(s state) (seats float64) {
	for _, p := range commons.Parties {
		seats += math.Abs(s.guess[p.Name] - p.In2019)
	}
	return seats
}
