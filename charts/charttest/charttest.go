// Package charttest compares a chart with a golden file, and says what changed.
//
//	func TestPie(t *testing.T) {
//		charttest.Match(t, "testdata/pie.golden", pie)
//	}
//
// A mismatch fails the test with lines such as "Crew: 885 -> 858", and writes a
// picture of the old chart, the new one and their difference. In a %test cell of
// a gonb notebook, that picture is also shown under the cell.
//
// # Updating
//
// A golden is written only when you ask, with a flag or a variable. The flag
// holds for one run of a notebook cell; the variable also suits packages that
// do not import charttest, which would refuse the flag.
//
//	%test -test.run=TestPie -charttest.update
//	CHARTTEST_UPDATE=1 go test ./...
//
// # Files
//
// A golden is two files to commit: pie.golden lists the marks, texts and
// warnings, one a line, and pie.golden.png is the picture. The first line gives
// the version of the format, and every later release reads it. docs/testing.md
// describes the format.
package charttest

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/render/notebook"
)

const (
	updateFlag     = "charttest.update"
	updateVariable = "CHARTTEST_UPDATE"

	extension     = ".golden"
	pictureSuffix = ".png"
	diffSuffix    = ".diff.png"
)

var update = flag.Bool(updateFlag, false, "write the golden files of charttest.Match")

// Match fails the test, and lets it go on, unless m matches the golden at path,
// which ends in ".golden". A chart is compared by its marks and its picture, and
// any other diagram by its picture. A missing golden fails too.
//
// A mismatch writes path + ".diff.png", which the next match removes.
func Match(t testing.TB, path string, m diagram.Mark) {
	t.Helper()
	if err := match(t, path, m); err != nil {
		t.Errorf("%s: %v", path, err)
	}
}

func match(t testing.TB, path string, m diagram.Mark) error {
	t.Helper()
	// The extension keeps an update from overwriting a file of another kind.
	if filepath.Ext(path) != extension {
		return fmt.Errorf("the path of a golden must end in %q, such as testdata/pie%s", extension, extension)
	}
	updating, err := wantsUpdate()
	if err != nil {
		return err
	}
	now, err := capture(m)
	if err != nil {
		return fmt.Errorf("cannot draw the chart: %w", err)
	}
	var changes []string
	old, err := load(path)
	if err == nil {
		changes = compare(old, now)
	}
	switch {
	case err == nil && len(changes) == 0:
	case errors.Is(err, errNewer):
		return err
	case updating:
		if err := now.save(path); err != nil {
			return fmt.Errorf("cannot update the golden: %w", err)
		}
		t.Logf("wrote %s%s", path, indent(changes))
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("the golden is missing (%w)\nto create it, %s", err, howToUpdate(t))
	case err != nil:
		return fmt.Errorf("cannot read the golden: %w\nto replace it, %s", err, howToUpdate(t))
	default:
		return fmt.Errorf("the chart has changed:%s\n%s\nif that is right, %s", indent(changes), exhibit(path, old, now), howToUpdate(t))
	}
	// A stale picture is no reason to fail, such as in a read-only folder.
	_ = os.Remove(path + diffSuffix)
	return nil
}

func wantsUpdate() (bool, error) {
	value := os.Getenv(updateVariable)
	if *update || value == "" {
		return *update, nil
	}
	yes, err := strconv.ParseBool(value)
	if err != nil {
		return false, fmt.Errorf("%s is %q; set it to 1 to write goldens, or unset it", updateVariable, value)
	}
	return yes, nil
}

func howToUpdate(t testing.TB) string {
	// The name of a subtest may hold anything, so the whole test is run.
	test, _, _ := strings.Cut(t.Name(), "/")
	if notebook.Active() {
		return fmt.Sprintf("run the cell once with: %%test -test.run=^%s$ -%s", test, updateFlag)
	}
	return fmt.Sprintf("run in the test's folder: go test -run '^%s$' -%s", test, updateFlag)
}

func indent(lines []string) string { return strings.Join(append([]string{""}, lines...), "\n  ") }

// exhibit writes the picture of a mismatch, shows it in a notebook, and returns
// a line that says where it is.
func exhibit(path string, old, now *golden) string {
	picture, err := triptych(old.picture, now.picture)
	if err != nil {
		return fmt.Sprintf("cannot draw the difference: %v", err)
	}
	line := "old, new and difference: " + path + diffSuffix
	if err := writeFile(path+diffSuffix, picture); err != nil {
		line = fmt.Sprintf("cannot write the picture of the difference: %v", err)
	}
	if notebook.Active() {
		if err := notebook.ShowPNG(picture, notebook.Text(path+": old, new and difference")); err != nil {
			line += "\n" + err.Error()
		}
	}
	return line
}
