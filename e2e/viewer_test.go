package e2e

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/parser"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/internal/gonbtest"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/transform/choice"
)

// viewerDriver works the viewer of a chart's variants, as a reader would.
type viewerDriver struct {
	*tab
	chart charts.Chart[float64]
}

func openViewer(t *testing.T, c charts.Chart[float64]) viewerDriver {
	t.Helper()
	var page bytes.Buffer
	if err := c.Write(&page, render.HTML); err != nil {
		t.Fatal(err)
	}
	v := viewerDriver{newTab(t), c}
	v.open(pageFile(t, page.Bytes()))
	return v
}

// control returns an expression for the label of an input in a dimension. That
// of the checkbox is the dimension's own name.
func (v viewerDriver) control(dim, label string) string {
	return fmt.Sprintf(`[...document.querySelectorAll(".dimension label")].find(l => l.parentNode.ariaLabel === %q && l.textContent === %q)`, dim, label)
}

func (v viewerDriver) click(dim, label string) {
	v.t.Helper()
	reportDriver{tab: v.tab}.click(v.control(dim, label))
}

// eachShown evaluates a function of each visible element that matches.
func eachShown[T any](v viewerDriver, selector, function string) []T {
	v.t.Helper()
	return eval[[]T](v.tab, fmt.Sprintf("[...document.querySelectorAll(%q)].filter(e => e.checkVisibility()).map(%s)", selector, function))
}

// wantShown checks the captions on screen, and that the printed Go expression
// selects the variants whose marks are on screen.
func (v viewerDriver) wantShown(captions ...string) {
	v.t.Helper()
	if got := eachShown[string](v, "figcaption", "e => e.textContent.trim()"); !slices.Equal(got, captions) {
		v.t.Errorf("the viewer shows %q, want %q", got, captions)
	}
	var want []string
	for _, variant := range v.chart.Select(v.printedDecision()).Variants() {
		var marks []string
		for m := range variant.Marks() {
			marks = append(marks, m.String())
		}
		want = append(want, strings.Join(marks, "; "))
	}
	got := eachShown[string](v, "figure > svg", `svg => [...svg.querySelectorAll("rect > title, path > title")].map(t => t.textContent).join("; ")`)
	if !slices.Equal(got, want) {
		v.t.Errorf("the pictures hold %q, and the printed expression selects %q", got, want)
	}
}

// printedDecision reads the expression on the page with Go's own parser.
func (v viewerDriver) printedDecision() choice.Decision {
	v.t.Helper()
	code := eval[string](v.tab, `document.querySelector("code").textContent`)
	expression, err := parser.ParseExpr(code)
	if err != nil || !strings.HasPrefix(code, "chart.Select(choice.Decision{") {
		v.t.Fatalf("the page prints %s: %v", code, err)
	}
	d := choice.Decision{}
	ast.Inspect(expression, func(n ast.Node) bool {
		if entry, ok := n.(*ast.KeyValueExpr); ok {
			dim, _ := strconv.Unquote(entry.Key.(*ast.BasicLit).Value)
			d[dim] = map[string]choice.Side{"Left": choice.Left, "Right": choice.Right}[entry.Value.(*ast.SelectorExpr).Sel.Name]
		}
		return true
	})
	return d
}

func twoMonths() charts.Chart[float64] {
	return charts.VariationalBar([]choice.Number{choice.One(50), choice.Either("February", 20, 60), choice.Either("June", 30, 100)}).
		Label("Jan", "Feb", "Jun").NameSides("February", "dry", "wet").Title("Rainfall")
}

// Section 4.2 and figure 3 of the paper.
func TestViewerSelects(t *testing.T) {
	v := openViewer(t, twoMonths())
	all := []string{"February: dry June: left", "February: dry June: right", "February: wet June: left", "February: wet June: right"}
	v.wantShown(all...)
	v.screenshot("viewer-undecided")
	v.click("June", "June")
	v.wantShown(all[0], all[2])
	v.click("June", "right")
	v.wantShown(all[1], all[3])
	v.click("February", "wet")
	v.wantShown(all[3])
	v.screenshot("viewer-decided")
	if got := eachShown[float64](v, "figure > svg", "e => e.getBoundingClientRect().width"); !slices.Equal(got, []float64{800}) {
		t.Errorf("the one variant left is %v pixels wide, want the chart's size", got)
	}
	v.click("June", "June")
	v.wantShown(all[2], all[3])
	// The checkbox has the focus, and brings back the side that it had.
	v.do(chromedp.KeyEvent(" "))
	v.wantShown(all[3])
	v.do(chromedp.KeyEvent(kb.Tab + kb.ArrowLeft))
	v.wantShown(all[2])
	if got := v.requests(); len(got) != 1 {
		t.Errorf("the page asked for %q, want itself alone", got)
	}
}

func TestViewerColoursControlsLikeTheirRegions(t *testing.T) {
	v := openViewer(t, twoMonths())
	v.click("February", "wet")
	v.click("June", "left")
	controls := eachShown[string](v, "[type=checkbox], [type=radio]", "e => getComputedStyle(e).accentColor")
	// For each outline, its colour and the mark that it lies around.
	outlines := eachShown[string](v, "[stroke-dasharray]", `e => {
		const box = e.getBoundingClientRect();
		const inside = document.elementsFromPoint(box.x + box.width / 2, box.y + box.height / 2).find(m => m.matches("rect:has(title)"));
		return getComputedStyle(e).stroke + " " + inside.textContent;
	}`)
	colors := slices.Compact(controls)
	if len(colors) != 2 || !slices.Equal(outlines, []string{colors[0] + " Feb: 60", colors[1] + " Jun: 30"}) {
		t.Errorf("the controls have the colours %q, and the outlines are %q", colors, outlines)
	}
}

func TestViewerSharesScales(t *testing.T) {
	// ratio compares January's bar beside a June of 30 with that beside one of 100.
	ratio := func(c charts.Chart[float64]) float64 {
		v := openViewer(t, c)
		v.click("February", "dry")
		height := func(june string) float64 {
			v.click("June", june)
			return eachShown[float64](v, "rect:has(title)", "e => e.getBoundingClientRect().height")[0]
		}
		return height("left") / height("right")
	}
	if shared, filled := ratio(twoMonths()), ratio(twoMonths().FillFrame()); math.Abs(shared-1) > 0.01 || math.Abs(filled-2) > 0.02 {
		t.Errorf("the ratio is %v, and %v with FillFrame; want 1 and 2", shared, filled)
	}
}

func TestViewerOfNestedDimensions(t *testing.T) {
	bars := charts.Bar([]float64{1, 9, 4}).Label("a", "b", "c")
	root := func(m mark.Mark[float64]) mark.Mark[float64] { return m.WithValue(math.Sqrt(m.Value())) }
	v := openViewer(t, charts.OneOf("Order", []string{"given", "sorted", "reversed"}, bars.VaryMarks("Sqrt", root), bars.Sort(), bars.Reverse()).Theme(guide.Dark()))
	v.wantShown("Order: given Sqrt: off", "Order: given Sqrt: on", "Order: sorted", "Order: reversed")
	v.click("Sqrt", "on")
	v.wantShown("Order: given Sqrt: on", "Order: sorted", "Order: reversed")
	v.screenshot("viewer-dark")
	v.click("Order", "reversed")
	v.wantShown("Order: reversed")
	if got := eachShown[string](v, ".idle", "e => e.ariaLabel"); !slices.Equal(got, []string{"Sqrt"}) {
		t.Errorf("%q are dimmed, want the dimension that this variant lacks", got)
	}
}

func TestViewerKeepsNamesAsText(t *testing.T) {
	const name = `"></script><img src=x onerror=alert(1)> \ ${x} &amp; %s`
	bars := func(x float64) charts.Chart[float64] { return charts.Bar([]float64{x}).Label(name) }
	v := openViewer(t, charts.Choice(name, bars(1), bars(2)).NameSides(name, "<b>", "</label>").Title(name).Source(name))
	v.click(name, "</label>")
	v.wantShown(name + ": </label>")
	if got := eachShown[string](v, "h1, footer, img", "e => e.textContent"); !slices.Equal(got, []string{name, name}) {
		t.Errorf("the title and the source are %q", got)
	}
}

func TestViewerOnANarrowScreen(t *testing.T) {
	v := openViewer(t, twoMonths())
	v.do(chromedp.EmulateViewport(360, 700))
	v.click("February", "wet")
	v.click("June", "right")
	v.screenshot("viewer-narrow")
	if extra := eval[int](v.tab, "document.documentElement.scrollWidth - innerWidth"); extra > 0 {
		t.Errorf("the page is %d pixels too wide", extra)
	}
	if least := slices.Min(eachShown[float64](v, "svg text", "e => e.getBoundingClientRect().height")); least < 10 {
		t.Errorf("some text is only %v pixels high", least)
	}
}

func TestViewersInANotebook(t *testing.T) {
	kernel := gonbtest.Start(t, gonbtest.Options{})
	t.Setenv("GONB_PIPE", kernel.Pipe)
	if err := twoMonths().Show(); err != nil {
		t.Fatal(err)
	}
	// The sandbox keeps the test out of the frames, so each reports by itself.
	reader := func(clicks string) string {
		script := `<script>onload = () => {
			for (const i of [` + clicks + `]) document.querySelectorAll('[type=radio]')[i].click();
			parent.postMessage(document.querySelector('output').textContent + (document.body.scrollHeight > innerHeight ? ', cut' : ''), '*');
		}</script></body>`
		return strings.Replace(kernel.Close()[0].HTML(), "</body>", script, 1)
	}
	b := newTab(t)
	b.open(pageFile(t, []byte(`<!doctype html><meta charset="utf-8"><script>seen = []; onmessage = e => seen.push(e.data)</script><div style="width:900px">`+reader("")+reader("0")+reader("1, 3"))))
	b.waitFor("seen.length === 3")
	if got, want := eval[[]string](b, "seen.sort()"), []string{"1 of 4 variants", "2 of 4 variants", "4 of 4 variants"}; !slices.Equal(got, want) {
		t.Errorf("the frames show %q, want %q", got, want)
	}
}
