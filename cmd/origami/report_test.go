package main

import (
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts/report"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
)

func TestReportIsWhatTheLibraryWrites(t *testing.T) {
	r, err := report.FromTable(t.Context(), table.Reader(strings.NewReader(fruit), table.Options{}), report.Query{
		By: []string{"shop", "fruit"}, Measure: table.Measure{Func: table.Max, Column: "kilos"}, Where: []table.Filter{{Column: "kilos", Op: table.Less, Value: "4"}},
	}, report.Options{Title: "T", Source: "S", ValueTitle: "V", Top: 1, KeepOrder: true, View: report.Rose, Theme: guide.Dark(), Format: scale.Currency("€")})
	if err != nil {
		t.Fatal(err)
	}
	var want strings.Builder
	if err := r.Write(&want, render.HTML); err != nil {
		t.Fatal(err)
	}
	got := succeed(t, fruit, "report - --by shop,fruit --max kilos --where kilos<4 --title T --source S --value-title V --top 1 --keep-order --view rose --theme dark --currency € -o -")
	if got != want.String() {
		t.Error("the command's page differs from the library's")
	}
}

func TestReportFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, sales, "report - --by region,item --sum amount -o r.html")
	wantParts(t, string(readFile(t, "r.html")), "<html", "North", "Cake", "1,013.50")
	succeed(t, sales, "report - --by region,item --sum amount -o all.pdf")
	succeed(t, sales, "report - --by region,item --sum amount --depth 1 -o top.pdf")
	all, top := readFile(t, "all.pdf"), readFile(t, "top.pdf")
	if wantParts(t, string(top[:8]), "%PDF"); len(top) >= len(all) {
		t.Errorf("one level takes %d bytes, and all of them %d", len(top), len(all))
	}
}

func TestReportPassesOnWarnings(t *testing.T) {
	_, stderr, status := origami(t, "a,n\nx,1\nTotal,1\n", "report - --by a --sum n -o -")
	if !strings.HasPrefix(stderr, "origami: warning: line 3") || status != 0 {
		t.Errorf("got %q and status %d", stderr, status)
	}
}
