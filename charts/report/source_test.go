package report

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/samber/lo"
	"pgregory.net/rapid"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/testdata"
)

func TestTitanicAddsUp(t *testing.T) {
	root := titanic(t, Options{}).Root()
	if root.Value() != 2201 {
		t.Errorf("the total is %v, want 2201", root.Value())
	}
	wantOutline(t, root, "Crew=885 3rd=706 1st=325 2nd=285")
	crew := root.Children()[0]
	wantOutline(t, crew, "Male=862 Female=23")
	if got := crew.Children()[1].Path(); !slices.Equal(got, []string{"Crew", "Female"}) {
		t.Errorf("the path is %q", got)
	}
	wantOutline(t, titanic(t, Options{KeepOrder: true}).Root(), "1st=325 2nd=285 3rd=706 Crew=885")
}

func TestMeasuresComeFromRows(t *testing.T) {
	// The mean of the groups' means would be 10 for x, and 1.5 for Other.
	const rows = "a,b,v\nx,p,18\nx,q,1\nx,q,2\nx,q,3\ny,p,2\ny,p,2\ny,p,2\nz,p,1\nz,p,\n"
	for f, want := range map[table.Func]string{
		table.Mean:  "x=6 Other (2)=1.75",
		table.Sum:   "x=24 Other (2)=7",
		table.Count: "x=4 Other (2)=4",
		table.Max:   "x=18 Other (2)=2",
		table.Min:   "y=2 Other (2)=1",
	} {
		wantOutline(t, fromCSV(t, rows, f, Options{Top: 1}).Root(), want)
	}
	r, err := FromTable(t.Context(), csvSource(rows), Query{By: []string{"a"}, Where: []table.Filter{{Column: "b", Value: "p"}}}, Options{})
	if err != nil {
		t.Fatal(err)
	}
	wantOutline(t, r.Root(), "y=3 z=2 x=1")
}

func TestOtherOpens(t *testing.T) {
	const rows = "k,v\na,1\nb,-9\nc,3\nd,4\ne,5\nf,6\ng,\n"
	root := fromCSV(t, rows, table.Sum, Options{Top: 2}).Root()
	wantOutline(t, root, "f=6 b=-9 Other (5)=13")
	other := root.Children()[2]
	wantOutline(t, other, "e=5 d=4 Other (3)=4")
	last := other.Children()[2]
	wantOutline(t, last, "c=3 a=1 g=NaN")
	if got := last.Children()[0].Path(); !slices.Equal(got, []string{"c"}) {
		t.Errorf("the path through two Others is %q, want c alone", got)
	}
	wantOutline(t, fromCSV(t, rows, table.Sum, Options{Top: 3, KeepOrder: true}).Root(), "b=-9 e=5 f=6 Other (4)=8")
}

type item struct {
	name  string
	value float64
	parts []item
}

var items = charts.Hierarchy[item]{
	Children: func(i item) []item { return i.parts },
	Value:    func(i item) float64 { return i.value },
	Label:    func(i item) string { return i.name },
}

func TestFoldingLosesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		values, top := rapid.SliceOfN(rapid.IntRange(-50, 50), 1, 30).Draw(t, "values"), rapid.IntRange(1, 8).Draw(t, "top")
		roots := lo.Map(values, func(v, i int) item { return item{name: fmt.Sprint(i), value: float64(v)} })
		r, err := FromHierarchy(roots, items, Options{Top: top})
		if err != nil {
			t.Fatal(err)
		}
		var leaves []string
		for _, n := range r.nodes {
			sum := lo.SumBy(n.children, func(c *node) float64 { return c.value })
			switch {
			case len(n.children) == 0:
				leaves = append(leaves, n.name)
			case sum != n.value || len(n.children) > top+1 || n.isOther() && len(n.children) < 2:
				t.Fatalf("%s is %v, with the children %s", n.name, n.value, outline(Node{n}))
			}
		}
		if len(leaves) != len(values) || len(lo.Uniq(leaves)) != len(values) {
			t.Fatalf("the leaves are %q", leaves)
		}
	})
}

func TestHierarchy(t *testing.T) {
	r, err := FromHierarchy([]item{
		{name: "", value: 2},
		{name: "a", value: 99, parts: []item{{name: "x", value: 3}, {name: "x", value: 4}, {name: "y", value: math.Inf(1)}}},
	}, items, Options{})
	if err != nil {
		t.Fatal(err)
	}
	wantOutline(t, r.Root(), "a=7 (blank)=2")
	wantOutline(t, r.Root().Children()[0], "x=4 x=3 y=NaN")
	if w := r.Warnings(); len(w) != 1 || !strings.Contains(w[0], `level "a"`) || !strings.Contains(w[0], `"y"`) {
		t.Errorf("the warnings are %q, want one that names a and y", w)
	}
}

func TestWarningsOfTheSourceAreKept(t *testing.T) {
	r := fromCSV(t, "k,v\na,1\nb,2\nTotal,3\n", table.Sum, Options{})
	if !strings.Contains(strings.Join(r.Warnings(), "\n"), "total") {
		t.Errorf("the warnings are %q, want one about the total", r.Warnings())
	}
}

// answer is a source that gives one result, whatever the query.
type answer struct{ *table.Result }

func (a answer) Group(context.Context, table.Query) (*table.Result, error) { return a.Result, nil }

func TestBadInputNamesItsCure(t *testing.T) {
	byClass := Query{By: []string{"Class"}}
	from := func(s table.Source, q Query, o Options) error {
		_, err := FromTable(t.Context(), s, q, o)
		return err
	}
	ask := func(q Query, o Options) error { return from(csvSource(testdata.Titanic), q, o) }
	tree := func(roots []item, h charts.Hierarchy[item], o Options) error {
		_, err := FromHierarchy(roots, h, o)
		return err
	}
	cycle := items
	cycle.Children = func(i item) []item { return []item{i, i} }
	good := titanic(t, Options{})
	for want, err := range map[string]error{
		"source is nil":           from(nil, byClass, Options{}),
		"no rows":                 ask(Query{By: byClass.By, Where: []table.Filter{{Column: "Sex", Value: "none"}}}, Options{}),
		"those of the query":      from(answer{&table.Result{Groups: make([]table.Group, 1)}}, byClass, Options{}),
		"one for each":            from(answer{&table.Result{By: byClass.By, Groups: make([]table.Group, 1)}}, byClass, Options{}),
		"Query.By has 0":          ask(Query{}, Options{}),
		"Survived":                ask(Query{By: []string{"Deck"}}, Options{}),
		`no function "median"`:    ask(Query{By: byClass.By, Measure: table.Measure{Func: "median", Column: "Freq"}}, Options{}),
		"mean needs a column":     ask(Query{By: byClass.By, Measure: table.Measure{Func: table.Mean}}, Options{}),
		"Top is -1":               ask(byClass, Options{Top: -1}),
		"PDFDepth is -1":          ask(byClass, Options{PDFDepth: -1}),
		`no view "donut"`:         ask(byClass, Options{View: "donut"}),
		"the first level: boom":   ask(byClass, Options{Transform: func(chart) chart { return charts.Fail[Node](errors.New("boom")) }}),
		"set Children, Value and": tree([]item{{}}, charts.Hierarchy[item]{}, Options{}),
		"hierarchy is empty":      tree(nil, items, Options{}),
		"look for a cycle":        tree([]item{{}}, cycle, Options{}),
		"or raise Top":            tree(make([]item, maxLevels+2), items, Options{Top: 1}),
		"more than a number":      tree([]item{{value: math.MaxFloat64}, {value: math.MaxFloat64}}, items, Options{}),
		"make one with":           new(Report).Write(io.Discard, render.HTML),
		"it is empty":             (*Report)(nil).Show(),
		"writer is nil":           good.Write(nil, render.HTML),
		"use html or pdf":         good.Write(io.Discard, render.PNG),
		"end the name in .html":   good.Save("report.svg"),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want one with %q", err, want)
		}
	}
}

func TestZeroNode(t *testing.T) {
	n := (*Report)(nil).Root()
	if n.Name() != "" || !math.IsNaN(n.Value()) || len(n.Path())+len(n.Children()) > 0 {
		t.Errorf("the zero Node is %q, %v, %q, %v", n.Name(), n.Value(), n.Path(), n.Children())
	}
}
