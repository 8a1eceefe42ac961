package main

import (
	"encoding/csv"
	"fmt"
	"image/png"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/origami-charts/origami/examples/internal/exampletest"
	"github.com/origami-charts/origami/testdata"
)

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestEachPictureShowsAChange(t *testing.T) {
	out := exampletest.Run(t, run, nil)
	for _, s := range steps() {
		size, err := png.DecodeConfig(strings.NewReader(read(t, out.Path("steps-"+s.name+".png"))))
		// A diagram is saved with a margin of 16 pixels.
		if err != nil || size.Width != 640+2*16 || size.Height != 240+2*16 {
			t.Errorf("%s is %d by %d: %v", s.name, size.Width, size.Height, err)
		}
		var before, after strings.Builder
		if s.before.Write(&before, "svg") != nil || s.after.Write(&after, "svg") != nil || before.String() == after.String() {
			t.Errorf("%s changes nothing", s.name)
		}
	}
}

func TestValues(t *testing.T) {
	for _, s := range steps() {
		want, ok := map[string]string{
			"top":      "[3rd: 706 Crew: 885 Other: 610]",
			"drill-at": "[1st: 325 2nd: 285 F: 196 M: 510 Crew: 885]",
			"for2":     "[1st: 381 2nd: 421 1st: 560 2nd: 600]",
		}[s.name]
		if got := fmt.Sprint(slices.Collect(s.after.Marks())); ok && got != want {
			t.Errorf("%s gives %s, want %s", s.name, got, want)
		}
	}
}

func TestNumbersAreTheTitanics(t *testing.T) {
	rows, err := csv.NewReader(strings.NewReader(testdata.Titanic)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for cell, want := range map[string][]float64{"Yes": saved, "No": lost, "Female": female, "": aboard} {
		got := make([]float64, len(classes))
		for _, row := range rows[1:] {
			if n, _ := strconv.ParseFloat(row[4], 64); cell == "" || slices.Contains(row, cell) {
				got[slices.Index(classes, row[0])] += n
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("the rows with %q add up to %v, not %v", cell, got, want)
		}
	}
}

func TestPageShowsTheCodeOfEachPicture(t *testing.T) {
	source, shown := read(t, "steps.go"), map[string]string{}
	for _, row := range regexp.MustCompile("(?m)^\\| `(.+?)`.*steps-(.+)\\.png").FindAllStringSubmatch(read(t, "../../docs/transforms.md"), -1) {
		shown[row[2]] = row[1]
	}
	for _, s := range steps() {
		if code, ok := shown[s.name]; !ok || !strings.Contains(source, code) {
			t.Errorf("for %s the page has %q, which is not in steps.go", s.name, code)
		}
	}
}
