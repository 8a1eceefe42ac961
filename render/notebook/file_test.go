package notebook

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func tempIn(dir string) []string { return []string{"TMPDIR=" + dir, "TMP=" + dir} }

func TestOutsideANotebookAFileIsWritten(t *testing.T) {
	for _, c := range []struct{ cell, format, extension, holds, stderr string }{
		{"file", "", ".svg", "</svg>", "Warning: bell\\x07\n"},
		{"file", "png", ".png", "\x89PNG", "Warning: bell\\x07\n"},
		{"page", "png", ".html", "<p>R&amp;D", ""},
	} {
		dir := t.TempDir()
		cmd := cell(c.cell, append(tempIn(dir), formatVariable+"="+c.format)...)
		var stderr strings.Builder
		cmd.Stderr = &stderr
		out, err := cmd.Output()
		path := strings.TrimSuffix(string(out), "\n")
		content, _ := os.ReadFile(path)
		if err != nil || filepath.Dir(path) != dir || filepath.Ext(path) != c.extension || !strings.Contains(string(content), c.holds) || stderr.String() != c.stderr {
			t.Errorf("%s: %v; printed %q and %q; the file holds %.40q", c.extension, err, out, &stderr, content)
		}
	}
}

func TestNoPlaceForTheFile(t *testing.T) {
	out, err := cell("file", tempIn(filepath.Join(t.TempDir(), "absent"))...).CombinedOutput()
	if err == nil || !strings.Contains(string(out), "set TMPDIR") {
		t.Errorf("%v: %s", err, out)
	}
}
