package main

import (
	"context"
	"fmt"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket"

	"github.com/origami-charts/origami/charts/live"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/scale"
)

func TestOutSavesTheFirstPicture(t *testing.T) {
	dir := t.TempDir()
	if err := run("", dir); err != nil {
		t.Fatal(err)
	}
	if svg, err := os.ReadFile(filepath.Join(dir, "youdrawit-start.svg")); !strings.Contains(string(svg), ">317<") {
		t.Errorf("the picture lacks the seats of 2017; %v", err)
	}
}

func TestPlotStandsStillDuringADrag(t *testing.T) {
	plot := func(s state) diagram.Box {
		drawing, err := view(s, func(event) {}).Draw()
		if err != nil {
			t.Fatal(err)
		}
		region, _ := drawing.Region(0)
		return region.Bounds()
	}
	for _, seats := range []float64{-50, 390, 999} {
		if got, want := plot(update(start(), grab{"Labour", seats})), plot(start()); got != want {
			t.Errorf("with a bar dragged to %v the plot is at %v, want %v", seats, got, want)
		}
	}
}

func TestDragAndReveal(t *testing.T) {
	server := httptest.NewServer(live.New(start, update, view))
	defer server.Close()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	conn, _, err := websocket.Dial(ctx, server.URL, nil)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = conn.CloseNow() }()
	drawing, err := view(start(), func(event) {}).Draw()
	if err != nil {
		t.Fatal(err)
	}
	region, _ := drawing.Region(0)
	act := func(action, party string, seats float64) {
		p, _ := region.Project(scale.Cat(party), scale.Num(seats))
		if err := conn.Write(ctx, websocket.MessageText, fmt.Appendf(nil, `{"action":%q,"x":%v,"y":%v}`, action, p.X, 500-p.Y)); err != nil {
			t.Fatal(err)
		}
	}
	await := func(text string) {
		for picture := []byte{}; !strings.Contains(string(picture), text); {
			if _, picture, err = conn.Read(ctx); err != nil {
				t.Fatalf("waiting for %q: %v", text, err)
			}
		}
	}

	// The pointer strays over a neighbour, which must not take the drag.
	act("down", "Labour", 390)
	act("move", "LibDem", 212)
	act("up", "LibDem", 212)
	await("Labour: 212")
	act("down", "DUP", 375)
	await(fmt.Sprintf("off by %d seats", 48+10+1+13+0+2))
	await(">365<")
}
