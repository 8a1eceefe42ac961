package table_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/table"
)

// clean returns a file as WriteCSV gives it, and the warnings.
func clean(file string, o table.Options) (string, []string, error) {
	tab, err := table.Read(strings.NewReader(file), o)
	if err != nil {
		return "", nil, err
	}
	var out strings.Builder
	err = tab.WriteCSV(&out)
	return out.String(), tab.Warnings(), err
}

func mustRead(t *testing.T, file string) *table.Table {
	t.Helper()
	tab, err := table.Read(strings.NewReader(file), table.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return tab
}

func stream(file string) table.Source { return table.Reader(strings.NewReader(file), table.Options{}) }

// grouped returns a query's answer as WriteCSV gives it, and the warnings.
func grouped(t *testing.T, s table.Source, q table.Query, measures ...table.Measure) (string, []string) {
	t.Helper()
	r, err := s.Group(t.Context(), q)
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := r.WriteCSV(&out, measures...); err != nil {
		t.Fatal(err)
	}
	return out.String(), r.Warnings
}

func sumBy(value string, by ...string) table.Query {
	return table.Query{By: by, Values: []string{value}}
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("got the error %v, want one with %q", err, part)
		}
	}
}

// wantWarning looks for a warning with the given words; for none, it wants no warnings.
func wantWarning(t *testing.T, warnings []string, words string) {
	t.Helper()
	if found := slices.ContainsFunc(warnings, func(w string) bool { return strings.Contains(w, words) }); found != (words != "") {
		t.Errorf("got the warnings %q, want %q", warnings, words)
	}
}

func wantText(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}
