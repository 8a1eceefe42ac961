package report

import (
	"errors"
	"image/color"
	"io"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/internal/gonbtest"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/table"
)

func firstLevel(t *testing.T, r *Report) readLevel { return unpack(t, written(t, r, render.HTML))[0] }

func TestViewsHoldTheEnginesBoxes(t *testing.T) {
	r := fromCSV(t, "a,b,v\nx,p,3\nx,q,1\ny,p,2\nz,p,2\n", table.Sum, Options{})
	level := firstLevel(t, r)
	// The nodes are x, its p and q, y, its p, z and its p, with the ids 1 to 7.
	for view, want := range map[View]map[int][2]float64{
		Rose:     {1: {0, 1. / 3}, 4: {1. / 3, 2. / 3}, 6: {2. / 3, 1}},
		Pie:      {1: {0, .5}, 4: {.5, .75}, 6: {.75, 1}},
		Sunburst: {1: {0, .5}, 2: {0, .375}, 3: {.375, .5}, 4: {.5, .75}, 5: {.5, .75}, 6: {.75, 1}, 7: {.75, 1}},
	} {
		for _, p := range level.Views[view] {
			if len(p.Nodes) != len(want) || p.Sheet.Bend != 2*math.Pi || math.Abs(p.Sheet.Angle+math.Pi/2) > 0.15 {
				t.Fatalf("%s has the nodes %v and the sheet %+v, want a full turn from the top", view, p.Nodes, p.Sheet)
			}
			for i, id := range p.Nodes {
				// A rose leaves a little room between its petals.
				within := lo.Ternary(view == Rose, 0.04, 1e-4)
				if b := p.Sheet.Boxes[i]; math.Abs(b[0].(float64)-want[id][0]) > within || math.Abs(b[1].(float64)-want[id][1]) > within {
					t.Errorf("in the %s, node %d runs from %v to %v, want %v", view, id, b[0], b[1], want[id])
				}
			}
		}
	}
	// x is twice y, in a bar's length and in a petal's area.
	for view, want := range map[View]float64{Bars: 2, Rose: math.Sqrt2} {
		p := level.Views[view][0]
		length := func(id int) float64 {
			b := p.Sheet.Boxes[slices.Index(p.Nodes, id)]
			return b[3].(float64) - b[2].(float64)
		}
		if ratio := length(1) / length(4); math.Abs(ratio-want) > 0.02 {
			t.Errorf("in the %s, x is %v times as long as y, want %v", view, ratio, want)
		}
	}
}

func TestMarksKeepTheirColours(t *testing.T) {
	r := titanic(t, Options{})
	byName := map[string]any{}
	for id, level := range unpack(t, written(t, r, render.HTML)) {
		for view, both := range level.Views {
			for i, mark := range both[0].Nodes {
				if n, box := r.nodes[mark], both[0].Sheet; n.parent.id == id && box.Boxes[i] != nil {
					if seen, ok := byName[n.name]; ok && seen != box.Boxes[i][4] {
						t.Errorf("%s is %v in the %s of %s, and %v elsewhere", n.name, box.Boxes[i][4], view, n.parent.place(), seen)
					}
					byName[n.name] = box.Boxes[i][4]
				}
			}
		}
	}
	if len(byName) != 10 || byName["Male"] == byName["Female"] {
		t.Errorf("the colours are %v", byName)
	}
}

func TestPieIsRefusedWithItsReason(t *testing.T) {
	for want, r := range map[string]*Report{
		"“Refunds” is negative": fromCSV(t, "k,v\nSales,5\nRefunds,-3\n", table.Sum, Options{View: Pie}),
		"do not add up":         fromCSV(t, "k,v\na,5\nb,3\n", table.Mean, Options{View: Sunburst}),
		"no value above zero":   fromCSV(t, "k,v\na,0\nb,0\n", table.Sum, Options{}),
	} {
		level := firstLevel(t, r)
		if offered := slices.Sorted(slices.Values(lo.Keys(level.Views))); !strings.Contains(level.Refusal, want) || !slices.Equal(offered, []View{Bars, Rose}) {
			t.Errorf("the views are %v because %q, want bars and rose because of %q", offered, level.Refusal, want)
		}
		if strings.Contains(level.Table, "%") {
			t.Errorf("where %s, the table has shares: %s", want, level.Table)
		}
	}
}

func TestSunburstLeavesMixedSignsWhole(t *testing.T) {
	level := firstLevel(t, fromCSV(t, "a,b,v\nx,p,5\nx,q,-1\ny,p,2\n", table.Sum, Options{}))
	if got := slices.Sorted(slices.Values(level.Views[Sunburst][0].Nodes)); !slices.Equal(got, []int{1, 4, 5}) {
		t.Errorf("the sunburst shows the nodes %v, want x, y and the child of y", got)
	}
}

func TestTransformIsAppliedToEveryLevel(t *testing.T) {
	calls := 0
	r := titanic(t, Options{Transform: func(c chart) chart {
		calls++
		return c.Reverse().Reorient().Color(color.Black).Filter(func(m bar) bool { return m.Data.Name() != "Crew" })
	}})
	levels := unpack(t, written(t, r, render.HTML))
	if want := 1 + 4 + 8 + 16; calls != want || len(levels) != want {
		t.Errorf("%d calls for %d levels, want %d", calls, len(levels), want)
	}
	if got := regexp.MustCompile(`1st|2nd|3rd|Crew`).FindAllString(levels[0].Table, -1); !slices.Equal(got, []string{"2nd", "1st", "3rd", "Crew"}) {
		t.Errorf("the table lists %q, want the chart's order and then what it leaves out", got)
	}
	for _, view := range []View{Bars, Rose, Pie} {
		p := levels[0].Views[view][0]
		if len(p.Nodes) != 3 || p.Sheet.Boxes[0][4] != "#000000ff" || math.Abs(p.Sheet.Angle+math.Pi/2) > 0.15 {
			t.Errorf("the %s has the sheet %+v, want three black marks that start upright", view, p.Sheet)
		}
	}
}

func TestAnyTransformGivesAPage(t *testing.T) {
	into := func(m bar) chart {
		return charts.BarsFrom(m.Data.Children(), Node.Value)
	}
	for name, transform := range map[string]func(chart) chart{
		"top":      func(c chart) chart { return c.Top(1) },
		"shares":   chart.Shares,
		"circular": chart.Circular,
		"polar":    chart.Polar,
		"turned":   chart.RotRight,
		"drilled":  func(c chart) chart { return c.Drill(into) },
		"panels":   func(c chart) chart { return c.NextTo(c.Circular()) },
		"nothing":  func(c chart) chart { return c.Filter(func(bar) bool { return false }) },
		"a point":  func(chart) chart { return charts.Of(mark.Bar(Node{}, 1)) },
		"a line":   func(c chart) chart { return c.AsLine() },
	} {
		t.Run(name, func(t *testing.T) {
			r := fromCSV(t, "a,b,v\nx,p,3\nx,q,1\ny,p,2\n", table.Sum, Options{Transform: transform})
			if level := firstLevel(t, r); !strings.Contains(level.Table, "66.7%") || !strings.HasPrefix(level.Views[Bars][0].SVG, "<svg") {
				t.Errorf("the first level is %+v", level)
			}
		})
	}
}

func TestTextStaysText(t *testing.T) {
	const markup = `</script><img src=x onerror=alert(1)>"'&<!--` + "\x00\xff"
	r, err := FromHierarchy([]item{{name: markup, parts: []item{{name: markup, value: -1}}}}, items,
		Options{Title: markup, Source: markup, ValueTitle: markup, Format: func(float64) string { return markup }})
	if err != nil {
		t.Fatal(err)
	}
	texts := []string{written(t, r, render.HTML)}
	if got := strings.Count(texts[0], "</script>"); got != 2 {
		t.Errorf("%d scripts end in the page, want the data and the program", got)
	}
	for _, l := range unpack(t, texts[0]) {
		texts = append(texts, l.Head, l.Table, l.Views[Bars][0].SVG, l.Views[Rose][1].SVG)
	}
	for _, text := range texts {
		if strings.Contains(text, "<img") || strings.Contains(text, "<!--") || strings.Contains(text, "\x00") || strings.ToValidUTF8(text, "") != text {
			t.Errorf("a label got through as markup, in %.200s", text)
		}
	}
}

func TestSaveIsRepeatable(t *testing.T) {
	path := filepath.Join(t.TempDir(), "report.HTML")
	if err := titanic(t, Options{}).Save(path); err != nil {
		t.Fatal(err)
	}
	if saved, _ := os.ReadFile(path); string(saved) != written(t, titanic(t, Options{}), render.HTML) {
		t.Error("two reports of the same rows differ")
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestWriteReportsTheWritersError(t *testing.T) {
	if err := titanic(t, Options{}).Write(fullDisk{}, render.HTML); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("got %v, want the writer's error", err)
	}
}

func TestShowInANotebook(t *testing.T) {
	kernel := gonbtest.Start(t, gonbtest.Options{})
	t.Setenv("GONB_PIPE", kernel.Pipe)
	if err := titanic(t, Options{}).Show(); err != nil {
		t.Fatal(err)
	}
	outputs := kernel.Close()
	if len(outputs) != 1 || !strings.Contains(outputs[0].HTML(), "<iframe") || outputs[0].Text() != "Freq by Class, Sex, Age and Survived" {
		t.Errorf("got %d outputs, want one frame with the report's title", len(outputs))
	}
}

func TestShowAsAPicture(t *testing.T) {
	kernel := gonbtest.Start(t, gonbtest.Options{})
	t.Setenv("GONB_PIPE", kernel.Pipe)
	t.Setenv("ORIGAMI_SHOW", "png")
	if err := titanic(t, Options{}).Show(); err != nil {
		t.Fatal(err)
	}
	outputs := kernel.Close()
	if len(outputs) != 1 || len(outputs[0].PNG()) == 0 || strings.Contains(outputs[0].HTML(), "<iframe") {
		t.Errorf("got %d outputs, want one PNG and no frame", len(outputs))
	}
}

func hamburg(t testing.TB) *Report {
	const path = "../../../shared/trial-data/hamburg_budget.csv"
	if _, err := os.Stat(path); err != nil {
		t.Skip("the trial data is not there")
	}
	r, err := FromTable(t.Context(), table.File(path, table.Options{}), Query{By: []string{"EPL", "AB", "PG"}, Measure: table.Measure{Column: "Betrag"}}, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestHamburg(t *testing.T) {
	r := hamburg(t)
	if top := lo.CountBy(r.nodes, func(n *node) bool { return n.depth == 1 && !n.isOther() }); top != 24 {
		t.Errorf("there are %d top entries, want 24", top)
	}
	page := written(t, r, render.HTML)
	if len(page) >= 1_000_000 || !strings.Contains(page, "219,683,182,399") {
		t.Errorf("the page has %d bytes and the total %f, want under 1 MB and 219,683,182,399", len(page), r.Root().Value())
	}
}

// BenchmarkHamburg covers all from reading the file to writing the page.
func BenchmarkHamburg(b *testing.B) {
	for b.Loop() {
		b.ReportMetric(float64(len(written(b, hamburg(b), render.HTML))), "page-bytes")
	}
}
