package pdf_test

import (
	"bytes"
	"image"
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"golang.org/x/image/font/gofont/goitalic"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/typeset"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/render/internal/rendertest"
)

// This test comes first, so that it starts cold.
func TestGoroutinesAndFailingWriters(t *testing.T) {
	rendertest.Robust(t, render.PDF)
	rendertest.Robust(t, render.EPS)
}

func file(t *testing.T, d diagram.Diagram, f render.Format) string {
	t.Helper()
	return rendertest.File(t, "a."+string(f), rendertest.Bytes(t, d, f))
}

func poppler(t *testing.T, d diagram.Diagram) image.Image {
	t.Helper()
	return rendertest.Decode(t, rendertest.Run(t, "pdftoppm", "-r", "288", "-png", file(t, d, render.PDF)))
}

func ghostscript(t *testing.T, d diagram.Diagram, f render.Format) image.Image {
	t.Helper()
	return rendertest.Decode(t, rendertest.Run(t, "gs", "-q", "-dSAFER", "-dBATCH", "-dNOPAUSE", "-dEPSCrop", "-dPDFSTOPONWARNING",
		"-sDEVICE=png16m", "-r288", "-dTextAlphaBits=4", "-dGraphicsAlphaBits=4", "-o", "-", file(t, d, f)))
}

func TestViewersAgreeWithThePNG(t *testing.T) {
	font, err := diagram.ParseFont(goitalic.TTF, nil)
	if err != nil {
		t.Fatal(err)
	}
	sample := func(alpha uint8) diagram.Diagram {
		return rendertest.Shapes(alpha).Above(
			diagram.Label{Text: "日本語 한국어 q̣̇ \U0010FFFD\nשלום 123! السَّلام لا", Size: 36, Align: diagram.Left},
			diagram.Label{Text: "A user's font", Size: 36, Font: font, Align: diagram.Left},
			rendertest.Dots(50, 0xff).ScaleXY(0.7, 0.3),
		)
	}
	d, opaque := sample(0x80), sample(0xff)
	t.Run("pdftoppm", func(t *testing.T) { rendertest.Alike(t, poppler(t, d), image.Point{}, d, 3, 0.1) })
	t.Run("gs", func(t *testing.T) { rendertest.Alike(t, ghostscript(t, d, render.PDF), image.Point{}, d, 3, 0.1) })
	t.Run("eps", func(t *testing.T) {
		rendertest.Alike(t, ghostscript(t, opaque, render.EPS), image.Point{}, opaque, 3, 0.1)
	})
}

func TestEPSMixesTranslucentColoursWithTheGround(t *testing.T) {
	d := diagram.Circle(60).Fill(rendertest.Blue).Opacity(0.3).Background(rendertest.Red)
	rendertest.Alike(t, ghostscript(t, d, render.EPS), image.Point{}, d, 3, 0.03)
}

func TestTextIsSelectable(t *testing.T) {
	var alphabets []rune
	for r := rune(0x100); r < 0x250; r++ {
		alphabets = append(alphabets, r)
	}
	for _, s := range []string{"Mmc Åé Ω", `R&D <1% "q" (a\b) </script>`, "office fjord", "日本語 한국어", "שלום", "السلام", "a𝛼b", string(alphabets)} {
		t.Run(string([]rune(s)[:3]), func(t *testing.T) {
			if (typeset.Face{Size: 1}).Missing(s) != nil {
				t.Skip("no font has these letters")
			}
			d := rendertest.Page(5000, 50, rendertest.Text(s, 10, 30, 20, display.Left))
			got := rendertest.Run(t, "pdftotext", "-enc", "UTF-8", file(t, d, render.PDF), "-")
			if got := strings.Trim(string(got), "\n\f\u202b\u202c"); got != s {
				t.Errorf("got %q, want %q", got, s)
			}
		})
	}
}

func TestPagesPropertiesAndLinks(t *testing.T) {
	// The second byte of "č" is a carriage return, which plain PDF strings lose.
	const title, address = "Počet (1) endstream", "https://example.com/a_(b)"
	var b bytes.Buffer
	if err := render.WritePages(&b, []diagram.Diagram{
		diagram.Text("First", 9).Size(800, 500).Describe(title, "About"), {}, diagram.Text("Third", 9).Link(address).Size(400, 400),
	}, render.PDF); err != nil {
		t.Fatal(err)
	}
	path := rendertest.File(t, "a.pdf", b.Bytes())
	got := strings.Join(strings.Fields(string(rendertest.Run(t, "pdfinfo", "-enc", "UTF-8", "-l", "3", path))+
		string(rendertest.Run(t, "pdfinfo", "-url", path))+string(rendertest.Run(t, "pdffonts", path))+
		string(rendertest.Run(t, "pdftotext", "-f", "3", path, "-"))), " ")
	for _, want := range []string{
		"Title: " + title, "Subject: About", "Pages: 3", "1 size: 600 x 375 pts", "3 size: 300 x 300 pts",
		"3 Annotation " + address, "CID TrueType Identity-H yes yes yes", "Third",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%q is not in %s", want, got)
		}
	}
	err := render.WritePages(io.Discard, []diagram.Diagram{{}, diagram.Circle(-1)}, render.PDF)
	if err == nil || !strings.HasPrefix(err.Error(), "page 2: ") {
		t.Errorf("a bad page gives %v", err)
	}
}

func TestSameBytesOnAnotherDay(t *testing.T) {
	for _, f := range []render.Format{render.PDF, render.EPS} {
		today := rendertest.Bytes(t, rendertest.Bars(20), f)
		synctest.Test(t, func(t *testing.T) {
			time.Sleep(100 * time.Hour)
			if !bytes.Equal(rendertest.Bytes(t, rendertest.Bars(20), f), today) {
				t.Errorf("%s depends on the clock", f)
			}
		})
	}
}

func TestOddItemsAreValid(t *testing.T) {
	paint := display.Paint{Fill: rendertest.Blue, Stroke: rendertest.Red, Width: 1}
	d := rendertest.Page(40, 40,
		display.Item{}, display.Item{Paint: paint, Path: new(display.Path)},
		display.Item{Paint: paint, Rects: []display.Rect{{X0: 5, X1: 5, Y1: 30}}},
		display.Item{Paint: display.Paint{Fill: rendertest.Blue}, Dots: []display.Dot{{X: 9, Y: 9}}},
		rendertest.Text("", 9, 9, 9, display.Left), rendertest.Text(" \u200d\u202b", 9, 9, 9, display.Left), rendertest.Text("a", 9, 9, 0, display.Left),
	)
	blank := rendertest.Page(40, 40)
	rendertest.Alike(t, poppler(t, d), image.Point{}, blank, 3, 0.001)
	rendertest.Alike(t, ghostscript(t, d, render.EPS), image.Point{}, blank, 3, 0.001)
}

func TestSmallChartIsASmallFile(t *testing.T) {
	if got := len(rendertest.Bytes(t, rendertest.Bars(20), render.PDF)); got > 21_000 {
		t.Errorf("%d bytes", got)
	}
}

func BenchmarkPDF(b *testing.B) { rendertest.Benchmark(b, render.PDF) }
