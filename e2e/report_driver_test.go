package e2e

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/origami-charts/origami/charts/report"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/table"
)

// reportHTML returns the page that sums the last column of a CSV text by all the others.
func reportHTML(t *testing.T, text string, o report.Options) []byte {
	t.Helper()
	rows, err := table.Read(strings.NewReader(text), table.Options{})
	if err != nil {
		t.Fatal(err)
	}
	columns := rows.Columns()
	last := len(columns) - 1
	r, err := report.FromTable(t.Context(), rows, report.Query{By: columns[:last], Measure: table.Measure{Column: columns[last]}}, o)
	var page bytes.Buffer
	if err == nil {
		err = r.Write(&page, render.HTML)
	}
	if err != nil {
		t.Fatal(err)
	}
	return page.Bytes()
}

// reportDriver works one report in a tab, as a reader would.
type reportDriver struct {
	*tab
	// root is a JavaScript expression for the report's element.
	root string
}

func reportAt(b *tab, index int) reportDriver {
	return reportDriver{b, fmt.Sprintf(`document.querySelectorAll(".origami-report")[%d]`, index)}
}

// openReport opens a page with reduced motion, which spares the tests the waiting.
func openReport(t *testing.T, address string) reportDriver {
	t.Helper()
	r := reportAt(newTab(t), 0)
	r.prefer("reduce")
	r.open(address)
	r.waitFor(`"ready" in ` + r.root + `.dataset`)
	return r
}

func (r reportDriver) prefer(motion string) {
	r.t.Helper()
	r.do(chromedp.Func(func(ctx context.Context, t *chromedp.Target) error {
		features := []*emulation.MediaFeature{{Name: "prefers-reduced-motion", Value: motion}}
		_, err := cdp.Call(ctx, t, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
		return err
	}))
}

// find returns a JavaScript expression for the first element that matches.
func (r reportDriver) find(selector string) string {
	return fmt.Sprintf("%s.querySelector(%q)", r.root, selector)
}

// texts returns the text of each visible element that matches.
func (r reportDriver) texts(selector string) []string {
	r.t.Helper()
	return eval[[]string](r.tab, fmt.Sprintf("[...%s.querySelectorAll(%q)].filter(e => e.checkVisibility()).map(e => e.textContent)", r.root, selector))
}

func (r reportDriver) want(selector string, texts ...string) {
	r.t.Helper()
	if got := r.texts(selector); !slices.Equal(got, texts) {
		r.t.Errorf("%s shows %q, want %q", selector, got, texts)
	}
}

// at waits until the report rests on a level in a view.
func (r reportDriver) at(name string, view report.View) {
	r.t.Helper()
	r.waitFor(fmt.Sprintf("%s?.dataset.view === %q && %s.textContent === %q && !%s", r.root, view, r.find("h2"), name, r.find("[data-moving]")))
}

// point scrolls to an element and returns a place in the window where it is hit.
func (r reportDriver) point(element string) (x, y float64) {
	r.t.Helper()
	p := eval[[2]float64](r.tab, `(e => {
		e.scrollIntoView({block: "nearest"});
		const box = e.getBoundingClientRect();
		for (const across of [.5, .3, .7, .1, .9]) for (const down of [.5, .3, .7, .1, .9]) {
			const x = Math.round(box.left + across * box.width), y = Math.round(box.top + down * box.height);
			if ([-2, 2].every(d => e.contains(document.elementFromPoint(x + d, y + d)))) return [x, y];
		}
		throw new Error("nothing hits " + e.outerHTML);
	})(`+element+`)`)
	return p[0], p[1]
}

// mark returns an expression for the shape that has the colour of a row's swatch.
func (r reportDriver) mark(name string) string {
	return fmt.Sprintf(`(root => {
		const row = [...root.querySelectorAll("tbody th")].find(th => th.textContent === %q);
		const color = getComputedStyle(row.querySelector("i")).backgroundColor;
		return [...root.querySelectorAll(".stage [data-mark]:not(text)")].find(m => getComputedStyle(m).fill === color);
	})(%s)`, name, r.root)
}

func (r reportDriver) click(element string) {
	r.t.Helper()
	r.do(chromedp.MouseClickXY(r.point(element)))
}

func (r reportDriver) hover(element string) {
	r.t.Helper()
	x, y := r.point(element)
	r.do(chromedp.MouseEvent("mouseMoved", x, y))
	r.waitFor("!" + r.find(".tooltip") + ".hidden")
}

func (r reportDriver) press(keys string) {
	r.t.Helper()
	r.do(chromedp.KeyEvent(keys))
}

// search goes to the search field by its key, and types. chromedp types that key
// as well, although the page has cancelled it, so it is deleted first.
func (r reportDriver) search(keys string) {
	r.t.Helper()
	r.press("/" + kb.Backspace + keys)
}

func (r reportDriver) switchTo(view report.View) {
	r.t.Helper()
	r.click(r.find(fmt.Sprintf("button[data-view=%s]", view)))
}

func (r reportDriver) back() {
	r.t.Helper()
	eval[bool](r.tab, "history.back(), true")
}
