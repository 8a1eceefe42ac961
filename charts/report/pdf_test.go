package report

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/origami-charts/origami/render"
	_ "github.com/origami-charts/origami/render/pdf"
	"github.com/origami-charts/origami/table"
)

// pages returns the text of each page of r, as Poppler reads it.
func pages(t *testing.T, r *Report) []string {
	t.Helper()
	if _, err := exec.LookPath("pdftotext"); err != nil && os.Getenv("CI") != "true" {
		t.Skip("pdftotext is not installed")
	}
	cmd := exec.Command("pdftotext", "-layout", "-", "-")
	cmd.Stdin = strings.NewReader(written(t, r, render.PDF))
	text, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSuffix(string(text), "\f"), "\f")
}

func wantText(t *testing.T, page string, patterns ...string) {
	t.Helper()
	for _, p := range patterns {
		if !regexp.MustCompile(p).MatchString(page) {
			t.Errorf("%q is not on the page:\n%s", p, page)
		}
	}
}

func TestPDFHasAPageForEachLevel(t *testing.T) {
	for depth, want := range map[int]int{1: 1, 3: 1 + 4 + 8, 0: 1 + 4 + 8 + 16} {
		if got := len(pages(t, titanic(t, Options{PDFDepth: depth}))); got != want {
			t.Errorf("to the depth %d there are %d pages, want %d", depth, got, want)
		}
	}
	all := pages(t, titanic(t, Options{PDFDepth: 2, Title: "Aboard", Source: "Dawson", View: Pie}))
	wantText(t, all[0], "Aboard", "Dawson", `Crew +885 +40\.2% +2\b`, `2nd +285 +12\.9% +5\b`, `Total +2,201 +100\.0%`, `1 ?/ ?5`)
	wantText(t, all[1], `Total \(p\. 1\)`, `Female +23 +2\.6%`, "40.2% of the total")
}

func TestPDFOpensOtherAndSaysWhyThereIsNoPie(t *testing.T) {
	all := pages(t, fromCSV(t, "k,v\na,9\nb,2\nc,-1\n", table.Sum, Options{Top: 1, PDFDepth: 1, View: Pie}))
	if len(all) != 2 {
		t.Fatalf("there are %d pages, want the first level and its Other", len(all))
	}
	wantText(t, all[1], `Other \(2\)`, "“c” is negative")
}

func TestPDFPageGrowsForALongTable(t *testing.T) {
	rows := "k,v\n"
	for i := range 60 {
		rows += fmt.Sprintf("row%d,%d\n", i, 100-i)
	}
	wantText(t, pages(t, fromCSV(t, rows, table.Sum, Options{Top: 60}))[0], `row59 +41 +1\.0%`, `Total +4,230`)
}
