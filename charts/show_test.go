package charts_test

import (
	"bytes"
	"fmt"
	"image/png"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/internal/golist"
	"github.com/origami-charts/origami/internal/gonbtest"
	"github.com/origami-charts/origami/mark"
)

// shownBy returns what a slow kernel has read by the time that show returns.
func shownBy(t *testing.T, show func() error) []gonbtest.Output {
	t.Helper()
	kernel := gonbtest.Start(t, gonbtest.Options{Delay: time.Millisecond / 4})
	t.Setenv("GONB_PIPE", kernel.Pipe)
	if err := show(); err != nil {
		t.Fatal(err)
	}
	return kernel.Close()
}

// printedBy returns what f writes to os.Stdout or os.Stderr.
func printedBy(t *testing.T, stream **os.File, f func()) string {
	t.Helper()
	file, err := os.Create(filepath.Join(t.TempDir(), "stream"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	defer func(old *os.File) { *stream = old }(*stream)
	*stream = file
	f()
	printed, err := os.ReadFile(file.Name())
	if err != nil {
		t.Fatal(err)
	}
	return string(printed)
}

func TestShowSendsSVGAndTheTree(t *testing.T) {
	c := charts.Bar([]float64{325, 885}).Label("1st", "<Crew>")
	outputs := shownBy(t, c.Show)
	if len(outputs) != 1 {
		t.Fatalf("got %d outputs", len(outputs))
	}
	html := outputs[0].HTML()
	if !strings.Contains(html, "<svg") || !strings.Contains(html, "&lt;Crew&gt;") || strings.Contains(html, "Warning") {
		t.Errorf("got %s", html)
	}
	// Inline pictures share the ids and the style sheets of the notebook.
	if shared := regexp.MustCompile(` id=|<style`).FindString(html); shared != "" {
		t.Errorf("the picture has %q", shared)
	}
	if got := outputs[0].Text(); got != "NextTo(1st: 325, <Crew>: 885)" {
		t.Errorf("the plain text is %q", got)
	}
}

func TestShowPutsWarningsUnderTheChart(t *testing.T) {
	c := charts.Bar([]float64{1, math.NaN()}).Label("known", "unknown").Size(300, 200)
	_, under, _ := strings.Cut(shownBy(t, c.Show)[0].HTML(), "</svg>")
	if !strings.Contains(under, "Warning: ") || !strings.Contains(under, "unknown") {
		t.Errorf("under the SVG is %q", under)
	}
	t.Setenv("ORIGAMI_SHOW", "png")
	if outputs := shownBy(t, c.Show); len(outputs) != 2 || outputs[0].PNG() == nil || !strings.Contains(outputs[1].HTML(), "unknown") {
		t.Errorf("got %d outputs, want a PNG and then the warning", len(outputs))
	}
}

func TestShowSendsALargeChartAsPNG(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	xs, ys := make([]float64, 150_000), make([]float64, 150_000)
	for i := range xs {
		xs[i], ys[i] = random.Float64(), random.Float64()
	}
	outputs := shownBy(t, charts.Scatter(xs, ys).Show)
	if len(outputs) != 1 || outputs[0].HTML() != "" || len(outputs[0].Text()) > 1000 {
		t.Fatalf("got %d outputs, want one PNG with a short text", len(outputs))
	}
	if img, err := png.Decode(bytes.NewReader(outputs[0].PNG())); err != nil || img.Bounds().Dx() != 800 || img.Bounds().Dy() != 500 {
		t.Errorf("the PNG is not 800 x 500, or has the error %v", err)
	}
}

func TestShowFromGoroutines(t *testing.T) {
	shared := charts.Bar([]float64{1, 2, 3}).AutoColor()
	outputs := shownBy(t, func() error {
		var wg sync.WaitGroup
		for i := range 12 {
			wg.Go(func() {
				if err := shared.Circular().Title(fmt.Sprintf("[%d]", i)).Show(); err != nil {
					t.Error(err)
				}
			})
		}
		wg.Wait()
		return nil
	})
	for i := range 12 {
		title := fmt.Sprintf(">[%d]<", i)
		if len(outputs) != 12 || !slices.ContainsFunc(outputs, func(o gonbtest.Output) bool { return strings.Contains(o.HTML(), title) }) {
			t.Fatalf("got %d outputs, want 12 with %s among them", len(outputs), title)
		}
	}
}

func TestShowOfAFailedChart(t *testing.T) {
	c := charts.Pie([]float64{5, -3}).Label("Sales", "Refunds")
	var err error
	outputs := shownBy(t, func() error {
		if printed := printedBy(t, &os.Stderr, func() { err = c.Show() }); !strings.Contains(printed, "Refunds") {
			t.Errorf("the cell says %q, and does not name the slice", printed)
		}
		return nil
	})
	if len(outputs) != 0 || err == nil || err.Error() != c.Err().Error() {
		t.Errorf("got %d outputs and the error %v, want none and %v", len(outputs), err, c.Err())
	}
}

func TestShowOutsideANotebook(t *testing.T) {
	t.Setenv("GONB_PIPE", "")
	t.Setenv("TMPDIR", t.TempDir())
	c := charts.Bar([]float64{1, 2})
	printed := printedBy(t, &os.Stdout, func() {
		if err := c.Show(); err != nil {
			t.Error(err)
		}
	})
	var want bytes.Buffer
	if err := c.Write(&want, "svg"); err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile(strings.TrimSpace(printed)); err != nil || !bytes.Equal(got, want.Bytes()) {
		t.Errorf("it printed %q, which does not hold the chart: %v", printed, err)
	}
}

func ExampleChart_String() {
	bars := charts.Bar([]float64{325, 885}).Label("1st", "Crew")
	fmt.Println(bars)
	fmt.Println(bars.Circular().Title("Aboard"))
	fmt.Println(charts.Bar(make([]float64, 1000)))
	fmt.Println(charts.Line([]float64{1, 2}, []float64{3, 4}))
	// Output:
	// NextTo(1st: 325, Crew: 885)
	// NextTo(1st: 325, Crew: 885){polar, title "Aboard"}
	// NextTo(0, 0, 0, 0, 0, 0, 0, 0, … 992 more)
	// Overlay((1, 3), (2, 4)){line}
}

func TestPrintIsShort(t *testing.T) {
	wide := charts.Bar(make([]float64, 30))
	deep := wide
	for range 500 {
		deep = charts.Row(deep, charts.Bar([]float64{1}))
	}
	for name, c := range map[string]charts.Chart[float64]{
		"deep":        deep,
		"wide twice":  wide.Bind(func(mark.Mark[float64]) charts.Chart[float64] { return wide }),
		"long labels": charts.Bar([]float64{1}).Label(strings.Repeat("é", 100_000)),
	} {
		if got := fmt.Sprint(c); len(got) > 3000 || !strings.Contains(got, "…") {
			t.Errorf("%s: %d bytes: %.200s", name, len(got), got)
		}
	}
	if got := fmt.Sprint(charts.Chart[int]{}, &wide, wide.Label("one")); !regexp.MustCompile(`^Empty NextTo\(0, .* Failed\(label: `).MatchString(got) {
		t.Errorf("an empty chart, a pointer and a failed chart print as %q", got)
	}
}

// A notebook compiles and links a program for each cell. The next two tests
// keep out of it what is known to be slow.

func TestCellLinksNothingHeavy(t *testing.T) {
	packages, err := golist.List("-deps", golist.Module+"/charts")
	if err != nil || len(packages) == 0 {
		t.Fatal(err)
	}
	heavy := regexp.MustCompile(`^(net|net/http|os/user|runtime/cgo|database/sql)$|tdewolff|excelize|/xlsx$`)
	for _, p := range packages {
		if heavy.MatchString(p.ImportPath) {
			t.Errorf("package charts imports %s", p.ImportPath)
		}
	}
}

func TestCellCompilesNoTransform(t *testing.T) {
	dir := t.TempDir()
	cell := `package cell
import "` + golist.Module + `/charts"
func Cell() error { return charts.BarsFrom([]string{"a"}, func(string) float64 { return 1 }).Circular().Show() }`
	if err := os.WriteFile(filepath.Join(dir, "cell.go"), []byte(cell), 0o600); err != nil {
		t.Fatal(err)
	}
	assembly, err := exec.Command("go", "build", "-gcflags=-S", filepath.Join(dir, "cell.go")).CombinedOutput()
	if err != nil || !bytes.Contains(assembly, []byte("Cell STEXT")) {
		t.Fatalf("%v\n%.2000s", err, assembly)
	}
	if leak := regexp.MustCompile(`(?m)^\S*/origami/(vis|transform|monad|layout/)\S*\[.* STEXT`).Find(assembly); leak != nil {
		t.Errorf("each cell compiles %s again; see the comment of package core", leak)
	}
}
