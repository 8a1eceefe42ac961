// Package rendertest holds what the tests of the formats share: sample pages,
// and the outside programs that judge the files.
package rendertest

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/flat"
	"github.com/origami-charts/origami/render"
)

// Bytes returns d in a format.
func Bytes(t testing.TB, d diagram.Diagram, f render.Format, opts ...render.Option) []byte {
	t.Helper()
	var b bytes.Buffer
	if err := render.Write(&b, d, f, opts...); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

// File saves data under a name in a new folder, and returns its path.
func File(t testing.TB, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// Run returns the output of a program, which must not complain. A missing
// program skips the test, unless CI is true.
func Run(t testing.TB, program string, args ...string) []byte {
	t.Helper()
	out, complaint := run(t, program, args...)
	if len(complaint) > 0 {
		t.Fatalf("%s: %s", program, complaint)
	}
	return out
}

func run(t testing.TB, program string, args ...string) (stdout, stderr []byte) {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil && os.Getenv("CI") != "true" {
		t.Skipf("%s is not installed", program)
	}
	var complaint bytes.Buffer
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Stderr = &complaint
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, complaint.Bytes())
	}
	return out, complaint.Bytes()
}

// Chromium returns a screenshot of a file, 1000 x 1000 pixels at most.
func Chromium(t testing.TB, path string) image.Image {
	t.Helper()
	dir := t.TempDir()
	shot := filepath.Join(dir, "shot.png")
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--disable-lcd-text", "--hide-scrollbars", "--window-size=1000,1000",
		"--user-data-dir=" + filepath.Join(dir, "profile"), "--screenshot=" + shot,
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox")
	}
	run(t, "chromium", append(args, "file://"+path)...)
	data, err := os.ReadFile(shot)
	if err != nil {
		t.Fatal(err)
	}
	return Decode(t, data)
}

// Decode reads a PNG.
func Decode(t testing.TB, data []byte) image.Image {
	t.Helper()
	img, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return img
}

// Alike fails if got, from an offset on, looks unlike the PNG of d at a
// density. It compares the mean colours of squares, since programs smooth edges
// in different ways; tolerance is the share of the full range that they may differ by.
func Alike(t testing.TB, got image.Image, offset image.Point, d diagram.Diagram, density, tolerance float64) {
	t.Helper()
	want := Decode(t, Bytes(t, d, render.PNG, render.Density(density)))
	if !want.Bounds().Add(offset).In(got.Bounds()) {
		t.Fatalf("the picture is %v, want %v", got.Bounds(), want.Bounds())
	}
	side := int(10 * density)
	for y := 0; y+side <= want.Bounds().Dy(); y += side {
		for x := 0; x+side <= want.Bounds().Dx(); x += side {
			square := image.Rect(x, y, x+side, y+side)
			a, b := mean(got, square.Add(offset)), mean(want, square)
			for i := range a {
				if max(a[i]-b[i], b[i]-a[i]) > tolerance {
					t.Fatalf("the mean colour of %v is %.2f, want %.2f", square, a, b)
				}
			}
		}
	}
}

func mean(img image.Image, square image.Rectangle) (sum [3]float64) {
	for y := square.Min.Y; y < square.Max.Y; y++ {
		for x := square.Min.X; x < square.Max.X; x++ {
			r, g, b, _ := img.At(x, y).RGBA()
			for i, v := range [...]uint32{r, g, b} {
				sum[i] += float64(v) / 0xffff / float64(square.Dx()*square.Dy())
			}
		}
	}
	return sum
}

// Page returns the items as a diagram of that size, on white.
func Page(width, height float64, items ...display.Item) diagram.Diagram {
	return flat.Diagram(&display.Page{Width: width, Height: height, Background: color.NRGBA{0xff, 0xff, 0xff, 0xff}, Items: items})
}
