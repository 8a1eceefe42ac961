package raster

import (
	"bytes"
	"math"
	"testing"

	"github.com/origami-charts/origami/internal/display"
)

var benchmarks = []struct {
	name string
	page func() *display.Page
}{
	{"20 bars", func() *display.Page { return bars(20) }},
	{"10k bars", func() *display.Page { return bars(10_000) }},
	{"1M bars", func() *display.Page { return bars(1_000_000) }},
	{"100k dots", func() *display.Page { return scatter(100_000, veil, false) }},
	{"100k bubbles", func() *display.Page { return scatter(100_000, veil, true) }},
	{"1M pie", func() *display.Page { return pie(1_000_000, false) }},
	{"1M rose", func() *display.Page { return pie(1_000_000, true) }},
	{"1M rings", func() *display.Page {
		p := pie(1_000_000, true)
		for i, s := range p.Items[0].Sectors {
			p.Items[0].Sectors[i] = display.Sector{X: s.X, Y: s.Y, R0: s.A0 * 35, R1: s.A1 * 35, A1: s.R1 / 40}
		}
		return p
	}},
	{"5k jumps", func() *display.Page { return line(5000, jumping) }},
	{"100k line", func() *display.Page {
		random := seeded()
		return line(100_000, func(i int) float64 { return 0.5 + 0.4*math.Sin(float64(i)/5000) + 0.002*random.NormFloat64() })
	}},
}

func BenchmarkDraw(b *testing.B) {
	for _, c := range benchmarks {
		b.Run(c.name, func(b *testing.B) {
			p := c.page()
			img := Draw(p, 1)
			b.ReportAllocs()
			for b.Loop() {
				draw(img, p, 1)
			}
		})
	}
}

func BenchmarkWritePNG(b *testing.B) {
	for _, c := range benchmarks {
		b.Run(c.name, func(b *testing.B) {
			p := c.page()
			var out bytes.Buffer
			b.ReportAllocs()
			for b.Loop() {
				out.Reset()
				if err := WritePNG(&out, p, 1); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(out.Len()), "file-bytes")
		})
	}
}
