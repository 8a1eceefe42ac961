package main

import (
	"bytes"
	"encoding/json"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// expected holds, for each code cell, the number of pictures under it and what
// they or the cell's printed text must say.
var expected = map[string][]struct {
	pictures int
	says     []string
}{
	"titanic.ipynb": {
		{},
		{1, []string{"<svg", "NextTo(1st: 325, 2nd: 285, 3rd: 706, Crew: 885)"}},
		{1, []string{"<svg", "polar"}},
		{1, []string{"<svg", "Crew: 885"}},
		{1, []string{"<svg", "survived: 212", "died: 673"}},
		{1, []string{"<svg", "Steps: BarsFrom → Circular → Reorient → Drill(fate)"}},
	},
	"testing.ipynb": {
		{},
		{1, []string{"<svg", "--- PASS: TestShareOfTheCrew"}},
		{0, []string{"wrote golden/aboard.golden", "--- PASS: TestAboard"}},
		{0, []string{"origami golden 1", `mark "Crew" value=885`}},
		{0, []string{"--- PASS: TestThereAndBack"}},
		{1, []string{"Crew: 885 -> 858", "old, new and difference", "--- FAIL: TestTypo"}},
	},
}

type cell struct {
	Type     string `json:"cell_type"`
	Source   []string
	Outputs  []json.RawMessage
	Metadata struct{ Tags []string }
}

func codeCells(t *testing.T, path string) []cell {
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var notebook struct{ Cells []cell }
	if err := json.Unmarshal(content, &notebook); err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(notebook.Cells, func(c cell) bool { return c.Type != "code" })
}

func TestNotebooks(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds a program for each cell")
	}
	paths, _ := filepath.Glob("*.ipynb")
	if len(paths) != len(expected) {
		t.Errorf("there are the notebooks %q, and expectations for %d", paths, len(expected))
	}
	for _, path := range paths {
		t.Run(path, func(t *testing.T) {
			t.Parallel()
			cells, k := codeCells(t, path), newKernel(t)
			if len(cells) != len(expected[path]) {
				t.Fatalf("there are %d code cells, and expectations for %d", len(cells), len(expected[path]))
			}
			for i, c := range cells {
				if len(c.Outputs) > 0 {
					t.Errorf("code cell %d has stored outputs, which go stale; clear them", i+1)
				}
				got, want := k.run(strings.Join(c.Source, "")), expected[path][i]
				if got.failed != slices.Contains(c.Metadata.Tags, "raises-exception") || len(got.outputs) != want.pictures {
					t.Fatalf("code cell %d: failed is %v, with %d outputs:\n%s", i+1, got.failed, len(got.outputs), got.printed)
				}
				all := got.printed
				for _, o := range got.outputs {
					all += o.Text() + o.HTML()
					if _, err := png.Decode(bytes.NewReader(o.PNG())); o.HTML() == "" && err != nil {
						t.Errorf("code cell %d: %v", i+1, err)
					}
				}
				for _, s := range want.says {
					if !strings.Contains(all, s) {
						t.Errorf("code cell %d does not say %q:\n%.1000s", i+1, s, all)
					}
				}
				if strings.Contains(all, "Warning: ") {
					t.Errorf("code cell %d has a warning:\n%.1000s", i+1, all)
				}
			}
		})
	}
}
