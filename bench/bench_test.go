package main

import (
	"bytes"
	"image/png"
	"strings"
	"testing"
)

func BenchmarkJobs(b *testing.B) {
	for _, j := range jobs() {
		for _, l := range libraries {
			if !l.can(j) {
				continue
			}
			b.Run(strings.ReplaceAll(l.name, "/", "-")+"/"+j.format+"/"+j.name, func(b *testing.B) {
				var out bytes.Buffer
				b.ReportAllocs()
				for b.Loop() {
					out.Reset()
					if err := l.draw(&out, j); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

func drawn(t *testing.T, l library, j job) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := l.draw(&out, j); err != nil {
		t.Fatalf("%s, %s: %v", l.name, j.name, err)
	}
	return out.Bytes()
}

func TestAllDrawTheSameJobAndOursIsSmall(t *testing.T) {
	for _, j := range jobs() {
		if j.labels == nil {
			continue
		}
		ours := len(drawn(t, libraries[0], j))
		for i, l := range libraries {
			if !l.can(j) {
				continue
			}
			data := drawn(t, l, j)
			switch j.format {
			case "svg":
				if !bytes.Contains(data, []byte(title)) || !bytes.Contains(data, []byte(j.labels[0])) {
					t.Errorf("%s leaves out the title or the labels", l.name)
				}
			case "png":
				if size, err := png.DecodeConfig(bytes.NewReader(data)); err != nil || size.Width != width || size.Height != height || ours > len(data) {
					t.Errorf("%s: %+v, %v; %d bytes against our %d", l.name, size, err, len(data), ours)
				}
			case "pdf":
				if i > 0 && 10*ours > len(data) {
					t.Errorf("%s: %d bytes against our %d", l.name, len(data), ours)
				}
			}
		}
	}
}

func TestEveryMarkIsDrawn(t *testing.T) {
	for _, j := range jobs() {
		if j.format != "svg" || j.labels != nil {
			continue
		}
		// Each rectangle of a path ends with z, and each dot is a line without length.
		shape := "z"
		if j.xs != nil {
			shape = "h0"
		}
		if n := bytes.Count(drawn(t, libraries[0], j), []byte(shape)); n < len(j.ys) {
			t.Errorf("%s: %d shapes", j.name, n)
		}
	}
}
