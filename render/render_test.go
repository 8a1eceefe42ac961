package render_test

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"io"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/render/internal/rendertest"
)

func TestSaveChoosesTheFormat(t *testing.T) {
	for name, start := range map[string]string{"a.svg": "<?xml", "a.b.PNG": "\x89PNG", "a.Html": "<!DOCTYPE html>", "a.htm": "<!DOCTYPE html>"} {
		path := filepath.Join(t.TempDir(), name)
		err := render.Save(path, diagram.Diagram{})
		if data, _ := os.ReadFile(path); err != nil || !bytes.HasPrefix(data, []byte(start)) {
			t.Errorf("%s: got %.20q, %v", name, data, err)
		}
	}
}

func TestFailedSaveLeavesTheOldFile(t *testing.T) {
	path := rendertest.File(t, "a.svg", []byte("old"))
	err := render.Save(path, diagram.Fail(io.EOF))
	if data, _ := os.ReadFile(path); !errors.Is(err, io.EOF) || string(data) != "old" {
		t.Errorf("got %q, %v", data, err)
	}
}

func TestRefusals(t *testing.T) {
	var out bytes.Buffer
	dot := diagram.Circle(1)
	script := rendertest.Page(9, 9, display.Item{Link: " javascript:alert(1)", Dots: []display.Dot{{R: 1}}})
	for want, err := range map[string]error{
		`add import _ "github.com/origami-charts/origami/render/pdf"`: render.Write(&out, dot, render.PDF),

		`no format "gif"`:        render.Write(&out, dot, "gif"),
		"end the name in":        render.Save(filepath.Join(t.TempDir(), "svg"), dot),
		"writer is nil":          render.Write(nil, dot, render.SVG),
		"density is NaN":         render.Write(&out, dot, render.PNG, render.Density(math.NaN())),
		"density is 0":           render.Write(&out, dot, render.PNG, nil, render.Density(0)),
		"higher density":         render.Write(&out, dot, render.PNG, render.Density(1e-9)),
		"would be 20000 x 20000": render.Write(&out, dot.Size(100, 100), render.PNG, render.Density(200)),
		"would be 40000 x 1":     render.Write(&out, dot.Size(40_000, 1), render.PNG),
		"is 100001 x 5":          render.Write(&out, dot.Size(100_001, 5), render.SVG),
		"cannot link":            render.Write(&out, script, render.HTML),
		"no pages":               render.WritePages(&out, nil, render.SVG),
		"cannot hold 2 pages":    render.WritePages(&out, []diagram.Diagram{dot, dot}, render.PNG),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
	if out.Len() > 0 {
		t.Errorf("%d bytes were written", out.Len())
	}
}

func TestGoroutinesAndFailingWriters(t *testing.T) {
	for _, f := range []render.Format{render.SVG, render.HTML, render.PNG} {
		rendertest.Robust(t, f)
	}
}

func TestDensityAndBackground(t *testing.T) {
	img := rendertest.Decode(t, rendertest.Bytes(t, diagram.Circle(1).Size(40, 30).Background(nil), render.PNG, render.Density(2.5)))
	if _, _, _, a := img.At(0, 0).RGBA(); img.Bounds() != image.Rect(0, 0, 100, 75) || a != 0 {
		t.Errorf("got %v with a corner of %v", img.Bounds(), img.At(0, 0))
	}
	img = rendertest.Decode(t, rendertest.Bytes(t, diagram.Circle(1).Background(rendertest.Red), render.PNG))
	if got := color.NRGBAModel.Convert(img.At(0, 0)); got != rendertest.Red {
		t.Errorf("the corner is %v", got)
	}
}

func BenchmarkSVG(b *testing.B) { rendertest.Benchmark(b, render.SVG) }
