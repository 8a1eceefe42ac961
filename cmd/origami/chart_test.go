package main

import (
	"bytes"
	"fmt"
	"image/color"
	"image/png"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts/tabular"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/table"
)

const fruit = "Shop,Fruit,Kilos\nb10,Pear,1\nb9,Pear,2\nÄ,Pear,1\nÄ,Plum,4\n"

func fruitGroups(t *testing.T, by ...string) *table.Result {
	t.Helper()
	r, err := table.Reader(strings.NewReader(fruit), table.Options{}).Group(t.Context(), table.Query{By: by, Values: []string{"kilos"}})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// succeed runs a command line that should say nothing on standard error.
func succeed(t *testing.T, stdin, line string, more ...string) string {
	t.Helper()
	stdout, stderr, status := origami(t, stdin, line, more...)
	if stderr != "" || status != 0 {
		t.Fatalf("%s %q: got %q and status %d", line, more, stderr, status)
	}
	return stdout
}

func wantParts(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from %.2000q", part, text)
		}
	}
}

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestChartIsWhatTheLibraryDraws(t *testing.T) {
	var want strings.Builder
	if err := tabular.Bars(fruitGroups(t, "shop")).Sort().Circular().Reorient().Write(&want, render.SVG); err != nil {
		t.Fatal(err)
	}
	if got := succeed(t, fruit, "chart - --by shop --sum kilos -o - --do", "sort circular reorient"); got != want.String() {
		t.Errorf("got:\n%s\nwant:\n%s", got, want.String())
	}
}

func TestChartFormats(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, start := range map[string]string{"a.svg": "<svg", "a.PNG": "PNG", "a.pdf": "%PDF", "a.html": "<html", "a.eps": "%!PS"} {
		if stdout := succeed(t, fruit, "chart - --by shop,fruit --sum kilos --size 300x200 --density 2 --theme dark -o "+name); stdout != "" {
			t.Errorf("%s: printed %q", name, stdout)
		}
		wantParts(t, string(readFile(t, name)[:200]), start)
	}
	picture, err := png.Decode(bytes.NewReader(readFile(t, "a.PNG")))
	if err != nil {
		t.Fatal(err)
	}
	if size, corner := picture.Bounds().Size(), color.GrayModel.Convert(picture.At(0, 0)).(color.Gray); size.X != 600 || size.Y != 400 || corner.Y > 64 {
		t.Errorf("got %v pixels and the background %v; want 600 by 400 and a dark one", size, corner)
	}
}

func TestChartWords(t *testing.T) {
	svg := succeed(t, fruit, "chart - --by shop,fruit --mean kilos --where kilos>=1 -o -")
	wantParts(t, svg, ">Mean Kilos by Shop and Fruit<", ">kilos ≥ 1<", ">Mean Kilos<", ">Shop<", ">Pear<", ">Plum<", ">b10<")
	svg = succeed(t, fruit, "chart - --by shop --title R&D --subtitle <b> --source Scales --key-title K --value-title V --currency $ -o -")
	wantParts(t, svg, ">R&amp;D<", ">&lt;b&gt;<", ">Scales<", ">K<", ">V<", ">$2<")
}

func TestSteps(t *testing.T) {
	for text, want := range map[string]string{
		"":                      "b10=1 b9=2 Ä=5",
		"SORT":                  "Ä=5 b9=2 b10=1",
		"alphabetical":          "Ä=5 b9=2 b10=1",
		"sort,reverse first 2":  "b10=1 b9=2",
		"top=1 shares":          "Ä=0.625 Other=0.375",
		"top=2 alphabetical":    "Ä=5 b9=2 Other=1",
		"top=2 reverse first=1": "Other=1",
		"pie donut rot-right":   "b10=1 b9=2 Ä=5",
	} {
		list, err := parseSteps(nil, text)
		if err != nil {
			t.Fatal(err)
		}
		c := tabular.Bars(fruitGroups(t, "shop"))
		for _, s := range list {
			c = s.apply(c, s.x)
		}
		var got []string
		for m := range c.Marks() {
			got = append(got, fmt.Sprint(m.Label(), "=", m.Value()))
		}
		if !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("%s: got %q, want %s", text, got, want)
		}
	}
}

func TestEveryStepChangesThePicture(t *testing.T) {
	before := map[string]string{
		"stacked": "grouped", "rectangular": "circular", "donut": "pie", "equalarea": "circular", "cartesian": "pie", "area": "line", "points": "line",
	}
	for _, s := range steps {
		line := "chart - --by shop,fruit --sum kilos -o - --do"
		if s.name == "autocolor" {
			line = strings.Replace(line, ",fruit", "", 1)
		}
		word := s.name + map[string]string{"N": "=1", "F": "=0.8"}[s.argument]
		if succeed(t, fruit, line, before[s.name]) == succeed(t, fruit, line, before[s.name]+" "+word) {
			t.Errorf("%s changes nothing", word)
		}
	}
}

func TestChartWarnsOfTheTableAndOfThePicture(t *testing.T) {
	_, stderr, status := origami(t, "a,n\nx,1\nlost,NA\n", "chart - --by a --sum n -o -")
	if lines := strings.Split(strings.TrimSpace(stderr), "\n"); status != 0 || len(lines) != 2 {
		t.Fatalf("got %q and status %d", stderr, status)
	}
	wantParts(t, stderr, "no value in 1 row", `"lost"`)
}

func TestAFailureLeavesTheOldFile(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("old.png", []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	for flags, want := range map[string]string{"--do pie": "Refunds", "--size 99000x99000": "pixels"} {
		_, stderr, status := origami(t, "a,n\nSales,5\nRefunds,-3\n", "chart - --by a --sum n -o old.png "+flags)
		wantParts(t, stderr, want)
		if left, _ := os.ReadDir("."); status != 1 || len(left) != 1 || string(readFile(t, "old.png")) != "old" {
			t.Errorf("%s: got status %d and the files %v", flags, status, left)
		}
	}
}

func FuzzParseSteps(f *testing.F) {
	for _, s := range []string{"sort circular reorient", "top=2,donut .5", "line area stacked shares", "space=1e9 first 1"} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, text string) {
		list, err := parseSteps(nil, text)
		if err != nil {
			return
		}
		c := tabular.Bars(fruitGroups(t, "shop", "fruit"))
		for _, s := range list {
			c = s.apply(c, s.x)
		}
		var svg strings.Builder
		if err := c.Write(&svg, render.SVG); err == nil && strings.Contains(svg.String(), "NaN") {
			t.Fatalf("the picture holds NaN: %s", svg.String())
		}
	})
}
