package atomicfile_test

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/origami-charts/origami/internal/atomicfile"
)

func writing(text string, then error) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return errors.Join(err, then)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func holds(t *testing.T, path, want string, files int) {
	t.Helper()
	got, err := os.ReadFile(path)
	must(t, err)
	entries, err := os.ReadDir(filepath.Dir(path))
	must(t, err)
	if string(got) != want || len(entries) != files {
		t.Errorf("got %q among %v, want %q among %d files", got, entries, want, files)
	}
}

func TestFailureLeavesTheOldFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), strings.Repeat("n", 250))
	must(t, atomicfile.Write(path, writing("old", nil)))
	if err := atomicfile.Write(path, writing("half", io.ErrClosedPipe)); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v, want the writer's error", err)
	}
	holds(t, path, "old", 1)

	defer func() {
		if recover() == nil {
			t.Error("the panic was swallowed")
		}
		holds(t, path, "old", 1)
	}()
	must(t, atomicfile.Write(path, func(io.Writer) error { panic("broken") }))
}

func TestLinksAndPermissionsSurvive(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs symbolic links and Unix permissions")
	}
	dir := t.TempDir()
	target, link := filepath.Join(dir, "target"), filepath.Join(dir, "link")
	must(t, os.Symlink("target", link))
	must(t, atomicfile.Write(link, writing("first", nil)))
	must(t, os.Chmod(target, 0o640))
	must(t, atomicfile.Write(link, writing("second", nil)))
	holds(t, target, "second", 2)
	info, err := os.Stat(target)
	must(t, err)
	if info.Mode().Perm() != 0o640 {
		t.Errorf("the mode is %v, want 0640", info.Mode())
	}
}

func TestErrorsNameTheUsersPath(t *testing.T) {
	dir := t.TempDir()
	for _, path := range []string{dir, filepath.Join(dir, "missing", "a.svg")} {
		err := atomicfile.Write(path, writing("text", nil))
		if err == nil || !strings.Contains(err.Error(), path) || strings.Contains(err.Error(), ".tmp") {
			t.Errorf("writing %s: got %v", path, err)
		}
		if path != dir && !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("%v is not fs.ErrNotExist", err)
		}
	}
	if atomicfile.Write("", writing("", nil)) == nil || atomicfile.Write(filepath.Join(dir, "a"), nil) == nil {
		t.Error("an empty path or a nil function was accepted")
	}
}
