package e2e

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"html"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/origami-charts/origami/charts/report"
	"github.com/origami-charts/origami/testdata"
)

func reportOfTitanic(t *testing.T) string {
	return pageFile(t, reportHTML(t, testdata.Titanic, report.Options{}))
}

func TestReportDrillsAndGoesBack(t *testing.T) {
	address := reportOfTitanic(t)
	r := openReport(t, address)
	r.want("tbody th", "Crew", "3rd", "1st", "2nd")
	r.click(r.mark("3rd"))
	r.at("3rd", report.Bars)
	r.want("tbody td", "510", "72.2%", "196", "27.8%")
	r.click(r.find("tbody tr:nth-child(2) td"))
	r.at("Female", report.Bars)
	r.want("nav li", "Total", "3rd", "Female")

	r.back()
	r.at("3rd", report.Bars)
	r.back()
	r.at("Total", report.Bars)
	eval[bool](r.tab, "history.go(2), true")
	r.at("Female", report.Bars)
	r.click(r.find("nav a"))
	r.at("Total", report.Bars)
	r.click(`[...` + r.root + `.querySelectorAll(".stage text")].find(e => e.textContent === "2nd")`)
	r.at("2nd", report.Bars)

	if got := r.requests(); !slices.Equal(got, []string{address}) {
		t.Errorf("the page asked for %q, want itself alone", got)
	}
}

func TestReportViewsHaveTooltipsAndDrill(t *testing.T) {
	r := openReport(t, reportOfTitanic(t))
	for _, view := range []report.View{report.Rose, report.Pie, report.Sunburst, report.Bars} {
		r.switchTo(view)
		r.at("Total", view)
		r.want(`[aria-pressed="true"]`, strings.ToUpper(string(view[:1]))+string(view[1:]))
		r.hover(r.mark("Crew"))
		r.want(".tooltip > *", "Crew", "885", "40.2% of the total")
		r.want("tr.active th", "Crew")
		r.screenshot("report-" + string(view))
		r.click(r.mark("1st"))
		r.at("1st", view)
		r.hover(r.mark("Female"))
		r.want(".tooltip > *", "Female", "145", "44.6% of 1st", "6.6% of the total")
		r.back()
		r.at("Total", view)
	}
}

func TestReportSunburstOpensAnOuterRing(t *testing.T) {
	r := openReport(t, reportOfTitanic(t)+"#sunburst")
	// The men of the crew run from 0% to 39% of the turn, in the middle ring.
	middle := eval[[3]float64](r.tab, `(b => [b.left + b.width / 2, b.top + b.height / 2, b.height / 2])(`+r.find(".stage svg")+`.getBoundingClientRect())`)
	r.do(chromedp.MouseClickXY(middle[0]+0.55*middle[2], middle[1]))
	r.at("Male", report.Sunburst)
	r.want("nav li", "Total", "Crew", "Male")
}

func TestReportByKeyboard(t *testing.T) {
	r := openReport(t, reportOfTitanic(t))
	focused := func(want string) {
		t.Helper()
		r.waitFor(fmt.Sprintf("document.activeElement.textContent === %q", want))
	}
	r.press("3")
	r.at("Total", report.Pie)

	// The search field and the four views come before the chart.
	r.press(strings.Repeat(kb.Tab, 6) + kb.ArrowRight + kb.ArrowRight)
	r.want(".tooltip bdi", "3rd")
	r.want(".spoken", "3rd, 706, 32.1% of the total")
	r.press(kb.Enter)
	r.at("3rd", report.Pie)

	r.press(kb.Tab + kb.ArrowDown)
	focused("Female")
	r.press(kb.Enter)
	r.at("Female", report.Pie)
	focused("Adult")
	r.press(kb.Backspace)
	r.at("3rd", report.Pie)
	focused("Female")

	r.search("crew" + kb.Enter)
	r.at("Crew", report.Pie)
	focused("Male")
	r.press("1")
	r.at("Crew", report.Bars)
}

func TestReportOpensLinks(t *testing.T) {
	address := reportOfTitanic(t)
	r := openReport(t, address+"#rose/Crew/Female")
	r.at("Female", report.Rose)
	r.want(".figure strong", "23")

	link := eval[string](r.tab, r.find("tbody a")+".href")
	other := openReport(t, link)
	other.at("Adult", report.Rose)
	other.want("nav li", "Total", "Crew", "Female", "Adult")

	eval[string](other.tab, `location.hash = "#pie/1st/Male/Adult/Yes"`)
	other.at("Adult", report.Pie)
	other.want("tr.chosen > *", "Yes", "57", "32.6%")

	eval[string](other.tab, `location.hash = "#bars/2nd/Nobody%/x"`)
	other.at("2nd", report.Bars)
	if note := other.texts(".note")[0]; !strings.Contains(note, "does not have") {
		t.Errorf("a link to nothing gets the note %q", note)
	}
}

func TestReportOpensOtherAndSearchesInIt(t *testing.T) {
	const rows = "city,sales\nBerlin,50\nHamburg,40\nMünchen,4\nKöln,3\nGießen,2\nBonn,-1\n"
	r := openReport(t, pageFile(t, reportHTML(t, rows, report.Options{Top: 2, View: report.Pie})))
	r.at("Total", report.Pie)
	r.click(r.mark("Other (4)"))
	r.at("Other (4)", report.Pie)
	r.want("tbody th", "München", "Köln", "Other (2)")
	r.do(chromedp.Reload())
	r.at("Other (4)", report.Pie)

	r.click(r.find("input"))
	r.press("zz")
	r.want(".results p", "No name matches")
	r.press(kb.Escape + "GIESS")
	r.want(".results bdi", "Gießen")
	r.click(r.find(".results a"))
	r.at("Other (2)", report.Bars)
	r.want("tr.chosen th", "Gießen")

	r.want(`[aria-disabled="true"]`, "Pie", "Sunburst")
	r.switchTo(report.Pie)
	r.at("Other (2)", report.Bars)
	r.want(".note.asked", "No pie or sunburst here: “Bonn” is negative, and a slice cannot be.")
	r.click(r.find("nav a"))
	r.at("Total", report.Pie)
}

func TestReportKeepsMarkupAsText(t *testing.T) {
	names := []string{`<img src=x onerror="hit=1">`, `</script><script>hit=1</script>`, `<!-- a/b&2:pie#c;2 100% {{.}}`, `+2`, `__proto__`}
	var text bytes.Buffer
	w := csv.NewWriter(&text)
	_ = w.Write([]string{"<u>outer</u>", "<u>inner</u>", "<u>value</u>"})
	for i, name := range names {
		_ = w.Write([]string{name, "<b>" + name, fmt.Sprint(9 - i)})
	}
	w.Flush()
	r := openReport(t, pageFile(t, reportHTML(t, text.String(), report.Options{Title: names[1], Source: names[0]})))
	r.want("h1", names[1])
	r.want("tbody th", names...)
	for _, name := range names {
		r.hover(r.mark(name))
		r.want(".tooltip bdi", name)
		r.click(r.mark(name))
		r.at(name, report.Bars)
		r.do(chromedp.Reload())
		r.at(name, report.Bars)
		r.want("tbody th", "<b>"+name)
		r.click(r.find("nav a"))
		r.at("Total", report.Bars)
	}
	r.press("4")
	r.at("Total", report.Sunburst)
	r.search("<img")
	r.want(".results bdi", names[0], "<b>"+names[0])
	if eval[bool](r.tab, `"hit" in window || !!document.querySelector("img, b, u") || document.scripts.length !== 2`) {
		t.Error("a name was taken for markup")
	}
}

func TestReportTwiceInOnePage(t *testing.T) {
	page := slices.Concat(reportHTML(t, testdata.Titanic, report.Options{}), reportHTML(t, "a,b,v\nx,p,2\nx,q,1\ny,p,1\n", report.Options{}))
	first := openReport(t, pageFile(t, page))
	second := reportAt(first.tab, 1)
	second.at("Total", report.Bars)
	second.click(second.mark("x"))
	second.at("x", report.Bars)
	second.press("3")
	second.at("x", report.Pie)
	first.at("Total", report.Bars)
	first.click(first.mark("Crew"))
	first.at("Crew", report.Bars)

	first.do(chromedp.Reload())
	first.at("Crew", report.Bars)
	second.at("x", report.Pie)
	first.back()
	first.at("Total", report.Bars)
	second.at("x", report.Pie)
}

// In a notebook a report stands in such a frame, and has no origin. The test
// cannot look into it, so a script beside the report does the clicking.
func TestReportInASandboxedFrame(t *testing.T) {
	const reader = `<script>
		const until = async (f) => { while (!f()) await new Promise(r => setTimeout(r, 10)); };
		const heading = () => document.querySelector("h2").textContent;
		(async () => {
			await until(() => document.querySelector("[data-ready]"));
			document.querySelector("tbody a").click();
			await until(() => heading() !== "Total");
			const below = heading();
			document.querySelector("nav a").click();
			await until(() => heading() !== below);
			parent.postMessage(below + ", " + heading(), "*");
		})().catch(e => parent.postMessage(String(e), "*"));
	</script>`
	inner := `<base href="about:srcdoc">` + string(reportHTML(t, testdata.Titanic, report.Options{})) + reader
	b := newTab(t)
	b.open(pageFile(t, []byte(`<!doctype html><meta charset="utf-8"><script>onmessage = e => window.seen = e.data</script>`+
		`<iframe sandbox="allow-scripts" width="1000" height="760" srcdoc="`+html.EscapeString(inner)+`"></iframe>`)))
	b.waitFor("window.seen")
	if got := eval[string](b, "seen"); got != "Crew, Total" {
		t.Errorf("the frame went to %q, want Crew and back", got)
	}
}

func TestReportWithoutScripts(t *testing.T) {
	r := reportAt(newTab(t), 0)
	if _, err := chromedp.Call(r.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}); err != nil {
		t.Fatal(err)
	}
	r.open(reportOfTitanic(t))
	r.screenshot("report-no-scripts")
	r.want("tbody td:nth-child(2)", "885", "706", "325", "285")
	r.want("button, input")
	if marks := r.texts(".stage [data-mark]:not(text)"); len(marks) != 4 || len(r.texts(".unscripted")) != 1 {
		t.Errorf("%d marks show, want 4 and a note", len(marks))
	}
}

func TestReportOnAPhone(t *testing.T) {
	r := openReport(t, reportOfTitanic(t))
	r.do(chromedp.EmulateViewport(360, 740, chromedp.EmulateMobile, chromedp.EmulateTouch))
	// Labels keep their size, since the picture is drawn anew and not shrunk.
	r.waitFor(r.find(".stage svg") + ".viewBox.baseVal.width < 400")
	r.do(chromedp.TapXY(r.point(r.find("button[data-view=pie]"))))
	r.at("Total", report.Pie)
	for _, name := range []string{"3rd", "Male", "Adult"} {
		r.do(chromedp.TapXY(r.point(r.mark(name))))
		r.at(name, report.Pie)
	}
	r.do(chromedp.TapXY(r.point(r.mark("Yes"))))
	r.waitFor("!" + r.find(".tooltip") + ".hidden")
	r.want(".tooltip strong", "75")
	r.screenshot("report-phone")
	if width := eval[int](r.tab, "document.documentElement.scrollWidth"); width > 360 {
		t.Errorf("the page is %d pixels wide on a screen of 360", width)
	}
}
