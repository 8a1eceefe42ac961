package main

import (
	"image/png"
	"os"
	"testing"

	"github.com/origami-charts/origami/examples/internal/exampletest"
)

func TestRun(t *testing.T) {
	t.Setenv("CHARTTEST_UPDATE", "") // restores what run sets
	out := exampletest.Run(t, run, map[string][]string{"notebooks-steps": {"Bar", "Circular", "Reorient", "Donut(0.5)", "Crew"}})
	exampletest.Values(t, aboard(885), 325, 285, 706, 885)

	file, err := os.Open(out.Path("notebooks-mismatch.png"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	if size, err := png.DecodeConfig(file); err != nil || size.Width < 3*360 {
		t.Errorf("the mismatch is %d pixels wide, with the error %v; want room for three charts", size.Width, err)
	}
}
