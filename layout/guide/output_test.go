package guide_test

import (
	"bytes"
	"crypto/sha256"
	"encoding/xml"
	"errors"
	"fmt"
	"image/color"
	"image/png"
	"math"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/render"
)

func TestUsersTextStaysText(t *testing.T) {
	labels := []string{"R&D", "<1%", `"q"`, "</script>", "bell\a", "bad\xff"}
	p := draw(t, bars(1, 2, 3, 4, 5, 6).Label(labels...).Name("<b>").Title("</title>"))
	var shown []string
	decoder := xml.NewDecoder(bytes.NewReader(p.bytes(t, render.SVG)))
	for token, err := decoder.Token(); err == nil; token, err = decoder.Token() {
		if text, ok := token.(xml.CharData); ok {
			shown = append(shown, string(text))
		}
	}
	for i, want := range []string{"R&D", "<1%", `"q"`, "</script>", `bell\x07`, `bad\xff`} {
		if tip := fmt.Sprintf("%s, <b>: %d", want, i+1); !slices.Contains(shown, want) || !slices.Contains(shown, tip) {
			t.Errorf("the label %q or the tooltip %q is not among %q", want, tip, shown)
		}
	}
	if page := string(p.bytes(t, render.HTML)); strings.Contains(page, "</script>") || strings.Contains(page, "<b>") {
		t.Error("the HTML holds the labels as markup")
	}
}

func TestTheSVGStandsAlone(t *testing.T) {
	svg := string(draw(t, aboard.Title("Aboard")).bytes(t, render.SVG))
	for _, want := range []string{`viewBox="0 0 800 500"`, `role="img"`, "<title>Aboard</title>", "<desc>A bar chart of 4 values. 1st: 325", `<rect width="800" height="500" fill="#fff`} {
		if !strings.Contains(svg, want) {
			t.Errorf("it lacks %s", want)
		}
	}
	// Without these, charts on one page cannot affect each other.
	for _, unwanted := range []string{" id=", "<style", " class=", "url("} {
		if strings.Contains(svg, unwanted) {
			t.Errorf("it has %s", unwanted)
		}
	}
}

func TestTooltipsUpToAThousandMarks(t *testing.T) {
	for n, want := range map[int]int{1000: 1000, 1001: 0} {
		if got := bytes.Count(draw(t, charts.Bar(lo.RangeFrom(1.0, n))).bytes(t, render.SVG), []byte("<title>")); got != want {
			t.Errorf("%d bars have %d tooltips", n, got)
		}
	}
}

func TestThemes(t *testing.T) {
	grey := func(c color.Color) uint8 { return color.GrayModel.Convert(c).(color.Gray).Y }
	p := draw(t, aboard.Theme(guide.Dark()))
	if ground, ink := grey(p.image(t).At(0, 0)), grey(p.colorOf(p.text(t, "Crew"))); ground > 50 || ink < 200 {
		t.Errorf("the dark theme writes %d on %d", ink, ground)
	}
	for _, place := range draw(t, aboard.AutoColor().Theme(guide.Print())).Places() {
		if c := place.Color; c.R != c.G || c.G != c.B {
			t.Errorf("the print theme has the colour %v", c)
		}
	}
	p = draw(t, aboard.Theme(guide.Theme{Background: color.Transparent, FontSize: 20}))
	if _, _, _, alpha := p.image(t).At(0, 0).RGBA(); alpha != 0 || p.text(t, "Crew").Face.Size != 20 {
		t.Errorf("alpha %d, size %v", alpha, p.text(t, "Crew").Face.Size)
	}
}

func TestAMissingGlyphIsWarnedOf(t *testing.T) {
	// No font has a glyph for an unassigned code point.
	draw(t, bars(1).Label("a\U000E0FFFb\U00050000")).warns(t, "U+50000")
	if w := draw(t, bars(1).Label("Åé Ω")).Warnings(); len(w) > 0 {
		t.Errorf("got %q", w)
	}
}

func TestLimitsOnThePicture(t *testing.T) {
	for want, c := range map[string]charts.Chart[float64]{
		"0 x 10": aboard.Size(0, 10), "100001 x 10": aboard.Size(100_001, 10), "density": aboard.Density(-1),
		"font size": aboard.Theme(guide.Theme{FontSize: math.NaN()}),
	} {
		if _, err := c.Draw(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	var b bytes.Buffer
	if err := aboard.Size(300, 200).Density(2.5).Write(&b, render.PNG); err != nil {
		t.Fatal(err)
	}
	if size, err := png.DecodeConfig(&b); err != nil || size.Width != 750 || size.Height != 500 {
		t.Errorf("got %+v, %v", size, err)
	}
}

const coldStart = "GUIDE_TEST_COLD_START"

// TestTheSameBytesEverywhere runs itself anew, so that ten goroutines meet cold
// caches, under different time zones and locales.
func TestTheSameBytesEverywhere(t *testing.T) {
	day := func(d int) time.Time { return time.Date(2024, 3, d, 0, 0, 0, 0, time.UTC) }
	c := saved.Stacked(lost).Circular().Any().NextTo(charts.TimeSeries([]time.Time{day(1), day(2), day(4)}, []float64{1500, 2, 3}).Any()).Title("Åé Ω")
	digest := func() string {
		hash := sha256.New()
		return fmt.Sprintf("%v %x", errors.Join(c.Write(hash, render.SVG), c.Write(hash, render.PNG)), hash.Sum(nil))
	}
	if os.Getenv(coldStart) != "" {
		var all sync.WaitGroup
		for range 10 {
			all.Go(func() { fmt.Println(digest()) })
		}
		all.Wait()
		return
	}
	for _, env := range [][]string{{"TZ=Pacific/Kiritimati", "LC_ALL=de_DE.UTF-8"}, {"TZ=America/Los_Angeles", "LC_ALL=C"}} {
		cmd := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		cmd.Env = append(os.Environ(), append(env, coldStart+"=1")...)
		if out, err := cmd.CombinedOutput(); err != nil || !strings.HasPrefix(digest(), "<nil>") || strings.Count(string(out), digest()) != 10 {
			t.Errorf("%v: %v; want %s ten times in\n%s", env, err, digest(), out)
		}
	}
}
