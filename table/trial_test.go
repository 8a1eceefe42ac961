package table_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/origami-charts/origami/table"
)

// trial returns the path of a public file that is kept beside the checkout.
func trial(t *testing.T, name string) string {
	t.Helper()
	path := filepath.Join("..", "..", "shared", "trial-data", name)
	if _, err := os.Stat(path); err != nil {
		t.Skip(err)
	}
	return path
}

func TestCSVSpectrum(t *testing.T) {
	dir := trial(t, "csv-spectrum")
	paths, err := filepath.Glob(filepath.Join(dir, "csvs", "*.csv"))
	if err != nil || len(paths) == 0 {
		t.Fatal("found no files", err)
	}
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".csv")
		t.Run(name, func(t *testing.T) {
			var want []map[string]string
			data, err := os.ReadFile(filepath.Join(dir, "json", name+".json"))
			if err != nil || json.Unmarshal(data, &want) != nil {
				t.Fatal("cannot read the JSON", err)
			}
			tab, err := table.ReadFile(path, table.Options{})
			if err != nil || tab.Len() != len(want) || len(tab.Columns()) != len(want[0]) {
				t.Fatalf("got %d rows of %q, %v", tab.Len(), tab.Columns(), err)
			}
			for column := range want[0] {
				got, err := tab.Texts(column)
				if err != nil {
					t.Fatal(err)
				}
				for i, row := range want {
					wantText(t, got[i], row[column])
				}
			}
		})
	}
}

func TestHamburgBudget(t *testing.T) {
	r, err := table.File(trial(t, "hamburg_budget.csv"), table.Options{}).Group(t.Context(), sumBy("Betrag", "EPL", "AB", "PG"))
	if err != nil {
		t.Fatal(err)
	}
	if top, total := len(r.RollUp(1).Groups), r.RollUp(0).Groups[0].Values[0].Sum; top != 24 || total != 219_683_182_399 {
		t.Errorf("got %d entries and a total of %f", top, total)
	}
}

// The file's last line gives the federal result, which its 16 states must add up to.
func TestBundestag(t *testing.T) {
	source := table.File(trial(t, "bundestag_2013_kerg.csv"), table.Options{})
	q := sumBy("CDU Zweitstimmen Vorläufig")
	_, warnings := grouped(t, source, q)
	wantWarning(t, warnings, "line 337 looks like a total")
	q.Where = []table.Filter{{Column: "gehört zu", Value: "99"}}
	got, _ := grouped(t, source, q, table.Measure{Func: table.Count}, table.Measure{Func: table.Sum, Column: q.Values[0]})
	wantText(t, got, "count,sum of CDU Zweitstimmen Vorläufig\n16,14913921\n")
}

func TestCleanFilesComeOutUnchanged(t *testing.T) {
	for _, name := range []string{"gapminder.csv", "minard_cities.csv", "minard_temp.csv", "minard_troops.csv"} {
		file, err := os.ReadFile(trial(t, name))
		if err != nil {
			t.Fatal(err)
		}
		if got, warnings, err := clean(string(file), table.Options{}); got != string(file) || warnings != nil || err != nil {
			t.Errorf("%s is changed: %q, %v", name, warnings, err)
		}
	}
}
