// Package exampletest holds the assertions that the examples' tests share.
package exampletest

import (
	"encoding/xml"
	"errors"
	"image/png"
	"io"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/examples/internal/example"
)

// Run runs an example into a temporary folder, which it returns. Each picture
// that texts names must be there as a PNG, and as an SVG that shows those texts.
func Run(t *testing.T, run func(*example.Out) error, texts map[string][]string) *example.Out {
	t.Helper()
	out, err := example.In(t.TempDir())
	if err == nil {
		err = run(out)
	}
	if err != nil {
		t.Fatal(err)
	}
	for name, wanted := range texts {
		if _, err := png.DecodeConfig(open(t, out.Path(name+".png"))); err != nil {
			t.Errorf("%s.png: %v", name, err)
		}
		shown, err := shownText(open(t, out.Path(name+".svg")))
		if err != nil {
			t.Errorf("%s.svg: %v", name, err)
		}
		for _, text := range wanted {
			if !strings.Contains(shown, text) {
				t.Errorf("%s.svg does not show %q; it shows %q", name, text, shown)
			}
		}
	}
	return out
}

func open(t *testing.T, path string) io.Reader {
	t.Helper()
	f, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = f.Close() })
	return f
}

// shownText joins the text elements of an SVG, and so leaves out tooltips.
func shownText(svg io.Reader) (string, error) {
	var shown, within []string
	for d := xml.NewDecoder(svg); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return strings.Join(shown, " "), nil
		} else if err != nil {
			return "", err
		}
		switch token := token.(type) {
		case xml.StartElement:
			within = append(within, token.Name.Local)
		case xml.EndElement:
			within = within[:len(within)-1]
		case xml.CharData:
			if slices.Contains(within, "text") && !slices.Contains(within, "title") {
				shown = append(shown, string(token))
			}
		}
	}
}

// Values checks the values of a chart's marks, in tree order, up to rounding noise.
func Values[D any](t *testing.T, c charts.Chart[D], want ...float64) {
	t.Helper()
	var got []float64
	for m := range c.Marks() {
		got = append(got, m.Value())
	}
	near := func(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(1, math.Abs(b)) }
	if err := c.Err(); err != nil || !slices.EqualFunc(got, want, near) {
		t.Errorf("the values are %v, want %v; error: %v", got, want, err)
	}
}
