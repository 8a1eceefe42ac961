package main

import (
	"math"
	"os"
	"strings"
	"testing"

	"github.com/origami-charts/origami/examples/internal/example"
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

func TestPicture(t *testing.T) {
	out, err := example.In(t.TempDir())
	if err == nil {
		err = run(out)
	}
	if err != nil {
		t.Fatal(err)
	}
	svg, err := os.ReadFile(out.Path("elections-seats.svg"))
	for _, want := range []string{">Conservative<", ">DUP<", ">365<", ">400<", "Labour, 2017: 262"} {
		if !strings.Contains(string(svg), want) {
			t.Errorf("the picture lacks %s; %v", want, err)
		}
	}
}
