package rendertest

import (
	"bytes"
	"errors"
	"io"
	"sync"
	"testing"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/render"
)

// full is a writer with room for so many bytes.
type full int

var errFull = errors.New("the disk is full")

func (f *full) Write(p []byte) (int, error) {
	n := min(len(p), int(*f))
	if *f -= full(n); n < len(p) {
		return n, errFull
	}
	return n, nil
}

// Robust checks that a format gives ten goroutines the same bytes as one, and
// reports a writer that fails early or late.
func Robust(t *testing.T, f render.Format) {
	t.Helper()
	d := Shapes(0x80).Above(Dots(5000, 0xff), diagram.Text("日本語 مرحبا", 20))
	var files [10]bytes.Buffer
	var errs [10]error
	var wg sync.WaitGroup
	for i := range files {
		wg.Go(func() { errs[i] = render.Write(&files[i], d, f) })
	}
	wg.Wait()
	want := Bytes(t, d, f)
	for i := range files {
		if errs[i] != nil || !bytes.Equal(files[i].Bytes(), want) {
			t.Errorf("%s: goroutine %d wrote other bytes, with the error %v", f, i, errs[i])
		}
	}
	for _, room := range []full{0, full(len(want) / 2), full(len(want) - 1)} {
		if err := render.Write(&room, d, f); !errors.Is(err, errFull) {
			t.Errorf("%s: a full disk gives %v", f, err)
		}
	}
}

// Benchmark times a format on pages like those of common charts.
func Benchmark(b *testing.B, f render.Format) {
	for _, job := range []struct {
		name string
		d    diagram.Diagram
	}{
		{"20 bars", Bars(20)}, {"10000 bars", Bars(10_000)},
		{"100000 dots", Dots(100_000, 0xff)}, {"100000 translucent dots", Dots(100_000, 0x80)},
	} {
		b.Run(job.name, func(b *testing.B) {
			size := len(Bytes(b, job.d, f))
			b.ReportAllocs()
			for b.Loop() {
				if err := render.Write(io.Discard, job.d, f); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(size), "bytes")
		})
	}
}
