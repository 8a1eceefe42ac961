package main

import (
	"math"
	"os"
	"strings"
	"testing"

	"github.com/origami-charts/origami/examples/internal/exampletest"
)

func TestBarsShowTheSeats(t *testing.T) {
	boxes, err := seats().Layout()
	if err != nil {
		t.Fatal(err)
	}
	var heights []float64
	for _, b := range boxes {
		if b.X0 < b.X1 {
			heights = append(heights, b.Y1-b.Y0)
		}
	}
	want := []float64{317, 262, 12, 35, 1, 10, 365, 202, 11, 48, 1, 8}
	if len(heights) != len(want) {
		t.Fatalf("there are %d bars, want %d", len(heights), len(want))
	}
	for i, h := range heights {
		if math.Abs(h*365-want[i]) > 1e-9 {
			t.Errorf("bar %d shows %v seats, want %v", i, h*365, want[i])
		}
	}
}

func TestDotsStandOnTheirPartysBar(t *testing.T) {
	boxes, err := overBars().Layout()
	if err != nil || len(boxes) != 12 {
		t.Fatalf("there are %d boxes, want six bars and six dots; %v", len(boxes), err)
	}
	middles := map[string]float64{}
	for _, bar := range boxes[:6] {
		middles[bar.Mark.Data.Name] = (bar.Y0 + bar.Y1) / 2
	}
	for _, dot := range boxes[6:] {
		if p := dot.Mark.Data; math.Abs(dot.Y0-middles[p.Name]) > 1e-9 || math.Abs(dot.X0*365-p.In2017) > 1e-9 {
			t.Errorf("the dot of %s is at (%v, %v), want (%v, %v)", p.Name, dot.X0, dot.Y0, p.In2017/365, middles[p.Name])
		}
	}
}

func TestPicture(t *testing.T) {
	out := exampletest.Run(t, run, nil)
	svg, err := os.ReadFile(out.Path("elections-seats.svg"))
	for _, want := range []string{">Conservative<", ">DUP<", ">365<", ">400<", "Labour, 2017: 262"} {
		if !strings.Contains(string(svg), want) {
			t.Errorf("the picture lacks %s; %v", want, err)
		}
	}
}
