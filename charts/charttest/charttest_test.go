package charttest

import (
	"bytes"
	"flag"
	"fmt"
	"image"
	"image/color"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/gonbtest"
)

// A user's own flag of the usual name must not clash with ours.
var _ = flag.Bool("update", false, "unused")

// These tests must not rewrite testdata when all goldens are being updated.
func TestMain(m *testing.M) {
	flag.Parse()
	*update = false
	os.Unsetenv(updateVariable)
	os.Unsetenv("GONB_PIPE")
	os.Exit(m.Run())
}

// recorder is a test that keeps what it is told.
type recorder struct {
	testing.TB
	failure, log string
}

func (r *recorder) Errorf(format string, args ...any) { r.failure += fmt.Sprintf(format, args...) }
func (r *recorder) Logf(format string, args ...any)   { r.log += fmt.Sprintf(format, args...) }

func try(t *testing.T, path string, m diagram.Mark) *recorder {
	r := &recorder{TB: t}
	Match(r, path, m)
	return r
}

func updated(t *testing.T, path string, m diagram.Mark) *recorder {
	t.Helper()
	if err := flag.Set(updateFlag, "true"); err != nil {
		t.Fatal(err)
	}
	defer func() { *update = false }()
	return try(t, path, m)
}

// created returns the path of a new golden of m.
func created(t *testing.T, m diagram.Mark) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "testdata", "chart.golden")
	if r := updated(t, path, m); r.failure != "" {
		t.Fatal(r.failure)
	}
	return path
}

func contains(t *testing.T, got string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(got, want) {
			t.Errorf("got %q, want it to hold %q", got, want)
		}
	}
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func TestLifeOfAGolden(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "titanic.golden")
	contains(t, try(t, path, titanic(885)).failure, path, "missing", "go test -run '^TestLifeOfAGolden$' -charttest.update")
	if exists(filepath.Dir(path)) {
		t.Error("a missing golden was created unasked")
	}
	contains(t, updated(t, path, titanic(885)).log, "wrote "+path)
	Match(t, path, titanic(885))

	before := read(t, path)
	contains(t, try(t, path, titanic(858)).failure, "\n  Crew: 885 -> 858\n", path+diffSuffix, "-charttest.update")
	if !exists(path+diffSuffix) || !bytes.Equal(read(t, path), before) {
		t.Error("a mismatch must write the difference and leave the golden alone")
	}

	t.Setenv(updateVariable, "1")
	contains(t, try(t, path, titanic(858)).log, "Crew: 885 -> 858")
	if r := try(t, path, titanic(858)); r.log != "" || exists(path+diffSuffix) {
		t.Errorf("a golden that matches was written again, or its difference kept: %q", r.log)
	}
	t.Setenv(updateVariable, "0")
	contains(t, try(t, path, titanic(885)).failure, "Crew: 858 -> 885")
}

// square is a picture of 132 x 132 pixels: 100 and a margin of 16.
func square(c color.Color) diagram.Diagram { return diagram.Rectangle(100, 100).Fill(c) }

func TestPictureAlone(t *testing.T) {
	path := created(t, square(blue))
	Match(t, path, square(color.NRGBA{0x33, 0x66, 0x99 + tolerance, 0xff}))
	contains(t, try(t, path, square(color.NRGBA{0x33, 0x66, 0x99 + tolerance + 1, 0xff})).failure, "picture: ")
	contains(t, try(t, path, square(red)).failure, "picture: 10000 of 17424 pixels changed, between (16,16) and (116,116)")

	sheet, err := decode(read(t, path+diffSuffix))
	if err != nil {
		t.Fatal(err)
	}
	// The panels start 216 pixels apart, at (16, 56).
	for at, want := range map[image.Point]color.NRGBA{
		{16 + 66, 56 + 66}: blue, {232 + 66, 56 + 66}: red, {448 + 66, 56 + 66}: changed, {448 + 5, 56 + 5}: {0xff, 0xff, 0xff, 0xff},
	} {
		if got := sheet.NRGBAAt(at.X, at.Y); got != want {
			t.Errorf("the pixel at %v is %v, want %v", at, got, want)
		}
	}
}

func TestMismatchShowsInANotebook(t *testing.T) {
	path := created(t, square(blue))
	kernel := gonbtest.Start(t, gonbtest.Options{})
	t.Setenv("GONB_PIPE", kernel.Pipe)
	Match(t, path, square(blue))
	contains(t, try(t, path, square(red)).failure, "%test -test.run=^TestMismatchShowsInANotebook$ -charttest.update")
	if outputs := kernel.Close(); len(outputs) != 1 || !bytes.Equal(outputs[0].PNG(), read(t, path+diffSuffix)) {
		t.Errorf("got %d outputs, want the picture of the difference", len(outputs))
	}
}

func TestUpdatingLosesNothing(t *testing.T) {
	path := created(t, square(blue))
	before := read(t, path)
	contains(t, updated(t, path, bars(1, -3).Circular().Reorient()).failure, "cannot draw", "-3")
	contains(t, updated(t, path, nil).failure, "it is nil")
	contains(t, updated(t, path+pictureSuffix, square(red)).failure, `must end in ".golden"`)
	if !bytes.Equal(read(t, path), before) {
		t.Error("a failed update changed the golden")
	}
	Match(t, path, square(blue))

	if err := writeFile(path, []byte("origami golden 2\n")); err != nil {
		t.Fatal(err)
	}
	contains(t, updated(t, path, square(red)).failure, "upgrade Origami")
	contains(t, string(read(t, path)), "golden 2")

	t.Setenv(updateVariable, "please")
	contains(t, try(t, path, square(red)).failure, `CHARTTEST_UPDATE is "please"`)
}

func TestDamagedGoldenCanBeReplaced(t *testing.T) {
	for _, suffix := range []string{"", pictureSuffix} {
		path := created(t, square(blue))
		if err := writeFile(path+suffix, []byte("<<<<<<< HEAD")); err != nil {
			t.Fatal(err)
		}
		contains(t, try(t, path, square(blue)).failure, "cannot read the golden", path+suffix, "to replace it")
		updated(t, path, square(blue))
		Match(t, path, square(blue))

		os.Remove(path + suffix)
		contains(t, try(t, path, square(blue)).failure, "missing", path+suffix, "to create it")
	}
}
