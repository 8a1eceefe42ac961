package main

import (
	"os"
	"strings"
	"testing"

	"github.com/origami-charts/origami/examples/internal/example"
)

func TestPictures(t *testing.T) {
	out, err := example.In(t.TempDir())
	if err == nil {
		err = run(out)
	}
	if err != nil {
		t.Fatal(err)
	}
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
