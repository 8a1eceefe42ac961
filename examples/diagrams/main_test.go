package main

import (
	"os"
	"strings"
	"testing"

	"github.com/origami-charts/origami/examples/internal/exampletest"
)

func TestPictures(t *testing.T) {
	out := exampletest.Run(t, run, nil)
	for name, want := range map[string]struct {
		element string
		count   int
	}{
		"sierpinski": {"<path", 3 * 3 * 3 * 3 * 3 * 3},
		"plant":      {`fill="#4a2c2a"`, 5},
		"faces":      {"<text", 2 + 12},
	} {
		svg, err := os.ReadFile(out.Path("diagrams-" + name + ".svg"))
		if got := strings.Count(string(svg), want.element); err != nil || got != want.count {
			t.Errorf("%s has %d of %s, want %d; %v", name, got, want.element, want.count, err)
		}
	}
}
