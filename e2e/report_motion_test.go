package e2e

import (
	"fmt"
	"math"
	"testing"

	"github.com/origami-charts/origami/charts/report"
)

// reportClock stops the page's clock, and makes seek(ms) move it and wait for the next picture.
const reportClock = `
	let now = 0;
	performance.now = () => now;
	window.seek = (ms) => new Promise(done => { now += ms; requestAnimationFrame(() => requestAnimationFrame(() => done(true))); });
	true`

// shapes returns the left, top, right and bottom of the shapes that match, by their colour.
func (r reportDriver) shapes(selector string) map[string][4]float64 {
	r.t.Helper()
	return eval[map[string][4]float64](r.tab, fmt.Sprintf(`Object.fromEntries([...%s.querySelectorAll(%q)].map(e => {
		const box = e.getBoundingClientRect();
		return [getComputedStyle(e).fill, [box.left, box.top, box.right, box.bottom]];
	}))`, r.root, selector))
}

// reportDistance returns how far two sets of shapes are apart, at most. Shapes
// of different colours are infinitely far apart.
func reportDistance(a, b map[string][4]float64) (pixels float64) {
	for color, box := range a {
		other, ok := b[color]
		if !ok || len(a) != len(b) {
			return math.Inf(1)
		}
		for i := range box {
			pixels = max(pixels, math.Abs(box[i]-other[i]))
		}
	}
	return pixels
}

func TestReportMovesBetweenThePictures(t *testing.T) {
	const drawn, moving = ".picture [data-mark]:not(text)", ".morph path"
	r := openReport(t, reportOfTitanic(t))
	r.prefer("no-preference")
	eval[bool](r.tab, reportClock)
	for _, view := range []report.View{report.Rose, report.Pie, report.Bars} {
		before := r.shapes(drawn)
		r.switchTo(view)
		r.waitFor(r.find(".morph"))
		first := r.shapes(moving)
		eval[bool](r.tab, "seek(360)")
		middle := r.shapes(moving)
		r.screenshot("report-toward-" + string(view))
		eval[bool](r.tab, "seek(440)")
		last := r.shapes(moving)
		eval[bool](r.tab, "seek(1000)")
		r.at("Total", view)
		after := r.shapes(drawn)

		if start, end := reportDistance(before, first), reportDistance(after, last); len(before) != 4 || start > 2 || end > 2 {
			t.Errorf("toward the %s, %d marks start %.1f pixels from the old picture and end %.1f from the new", view, len(before), start, end)
		}
		if from, to := reportDistance(before, middle), reportDistance(after, middle); min(from, to) < 20 || math.IsInf(max(from, to), 0) {
			t.Errorf("halfway to the %s, the marks are %.1f pixels from the old picture and %.1f from the new", view, from, to)
		}
	}
}

func TestReportCanBeInterrupted(t *testing.T) {
	r := openReport(t, reportOfTitanic(t))
	r.prefer("no-preference")
	r.press("2342")
	r.click(r.find("tbody a"))
	r.press("4")
	r.at("Crew", report.Sunburst)
	if layers := eval[int](r.tab, r.find(".stage")+".childElementCount"); layers != 1 || eval[bool](r.tab, "!!"+r.find(".bare")) {
		t.Errorf("%d pictures are left on the stage, want one with its marks", layers)
	}
}

func TestReportRespectsReducedMotion(t *testing.T) {
	r := openReport(t, reportOfTitanic(t))
	// With the clock stopped, a movement would never end.
	eval[bool](r.tab, reportClock)
	r.switchTo(report.Pie)
	r.at("Total", report.Pie)
	r.click(r.mark("Crew"))
	r.at("Crew", report.Pie)
}
