package main

import (
	"math"
	"os"
	"strings"
	"testing"

	"github.com/origami-charts/origami/examples/internal/exampletest"
)

// The extremes of the two prices are read from stocks.csv.
func TestLinesShareTimeAndNotPrice(t *testing.T) {
	quotes, err := load()
	if err != nil {
		t.Fatal(err)
	}
	boxes, err := nested(quotes).Layout()
	if err != nil || len(boxes) != 2+2*123 {
		t.Fatalf("there are %d boxes, want two bands and two lines of 123 months; %v", len(boxes), err)
	}
	for i, apple := range boxes[2 : 2+123] {
		microsoft := boxes[2+123+i]
		upper, lower := .54+.46*(apple.Mark.Data.price-7.07)/(223.02-7.07), .46*(microsoft.Mark.Data.price-15.81)/(43.22-15.81)
		if apple.X0 != microsoft.X0 || math.Abs(apple.Y0-upper) > 1e-9 || math.Abs(microsoft.Y0-lower) > 1e-9 {
			t.Fatalf("month %d is at (%v, %v) and (%v, %v), want the heights %v and %v", i, apple.X0, apple.Y0, microsoft.X0, microsoft.Y0, upper, lower)
		}
	}
	if band, march2001 := boxes[0], boxes[2+14]; math.Abs(band.X0-march2001.X0) > 1e-9 || band.Y0 != 0 || band.Y1 != 1 {
		t.Errorf("the first recession is at %+v, want it from %v and behind both lines", band, march2001.X0)
	}
}

func TestPictures(t *testing.T) {
	out := exampletest.Run(t, run, nil)
	// Apple went from 11.28 to 38.45 in 2004.
	for name, want := range map[string]string{"nested": ">$200<", "lines": ">GOOG<", "second-axis": ">$40<", "heat-map": ">241<"} {
		if svg, err := os.ReadFile(out.Path("stocks-" + name + ".svg")); !strings.Contains(string(svg), want) {
			t.Errorf("%s lacks %s; %v", name, want, err)
		}
	}
}
