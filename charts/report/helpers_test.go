package report

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
)

func csvSource(text string) table.Source {
	return table.Reader(strings.NewReader(text), table.Options{})
}

// fromCSV reports the last column of a CSV text by all the others.
func fromCSV(t testing.TB, text string, f table.Func, o Options) *Report {
	t.Helper()
	header, _, _ := strings.Cut(text, "\n")
	columns := strings.Split(header, ",")
	last := len(columns) - 1
	r, err := FromTable(t.Context(), csvSource(text), Query{By: columns[:last], Measure: table.Measure{Func: f, Column: columns[last]}}, o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func titanic(t testing.TB, o Options) *Report { return fromCSV(t, testdata.Titanic, table.Sum, o) }

// outline writes the children of n as "name=value" words.
func outline(n Node) string {
	return strings.Join(lo.Map(n.Children(), func(c Node, _ int) string { return fmt.Sprintf("%s=%g", c.Name(), c.Value()) }), " ")
}

func wantOutline(t *testing.T, n Node, want string) {
	t.Helper()
	if got := outline(n); got != want {
		t.Errorf("the children of %s are %s, want %s", n.Name(), got, want)
	}
}

func written(t testing.TB, r *Report, f render.Format) string {
	t.Helper()
	var b strings.Builder
	if err := r.Write(&b, f); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

// readLevel is a level as the script reads it.
type readLevel struct {
	Head, Table, Refusal string
	Views                map[View][2]struct {
		SVG   string
		Nodes []int
		Sheet *struct {
			Angle, Bend, Length float64
			Boxes               [][]any
		}
	}
}

var dataScript = regexp.MustCompile(`(?s)<script type="application/json">(.*?)</script>`)

// unpack returns the levels in a page, by the id of their node.
func unpack(t testing.TB, page string) map[int]readLevel {
	t.Helper()
	var data struct{ Bundles [][]byte }
	if err := json.Unmarshal([]byte(dataScript.FindStringSubmatch(page)[1]), &data); err != nil {
		t.Fatal(err)
	}
	levels := map[int]readLevel{}
	for _, bundle := range data.Bundles {
		z, err := gzip.NewReader(bytes.NewReader(bundle))
		if err == nil {
			err = json.NewDecoder(z).Decode(&levels)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return levels
}
