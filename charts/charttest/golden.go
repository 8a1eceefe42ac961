package charttest

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/origami-charts/origami/internal/atomicfile"
)

// Users keep these files, so the reader of a version is never dropped. A new
// kind of line, a new key or a new meaning needs a new version.
const (
	magic   = "origami golden "
	version = 1
)

// keys are the attributes of a mark, in the order in which they are written.
var keys = []string{"value", "at", "from", "to", "shape", "color", "opacity", "size", "selected", "tooltip", "panel", "x", "y"}

// golden is what is kept of a chart.
type golden struct {
	marks []entry
	// more is the number of marks after those listed, and digest their hash.
	more            int
	digest          string
	texts, warnings []string

	picture *image.NRGBA
	png     []byte
}

// entry is one mark. An attribute at its default is left out.
type entry struct {
	name       string
	attributes map[string]string
}

func (e entry) String() string {
	line := "mark " + strconv.Quote(e.name)
	for _, key := range keys {
		if value := e.attributes[key]; value != "" {
			if quoted := strconv.Quote(value); quoted != `"`+value+`"` || strings.Contains(value, " ") {
				value = quoted
			}
			line += " " + key + "=" + value
		}
	}
	return line
}

func (g *golden) listing() []byte {
	b := fmt.Appendf(nil, "%s%d\n", magic, version)
	for _, e := range g.marks {
		b = fmt.Appendln(b, e)
	}
	if g.more > 0 {
		b = fmt.Appendf(b, "more %d %s\n", g.more, g.digest)
	}
	for _, s := range g.texts {
		b = fmt.Appendf(b, "text %q\n", s)
	}
	for _, s := range g.warnings {
		b = fmt.Appendf(b, "warning %q\n", s)
	}
	return b
}

func (g *golden) save(path string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	if err := writeFile(path+pictureSuffix, g.png); err != nil {
		return err
	}
	return writeFile(path, g.listing())
}

func writeFile(path string, content []byte) error {
	return atomicfile.Write(path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}

func load(path string) (*golden, error) {
	listing, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	g, err := parse(listing)
	if err != nil {
		return nil, err
	}
	if g.png, err = os.ReadFile(path + pictureSuffix); err != nil {
		return nil, err
	}
	if g.picture, err = decode(g.png); err != nil {
		return nil, fmt.Errorf("%s: %w", path+pictureSuffix, err)
	}
	return g, nil
}

var errNewer = errors.New("upgrade Origami, or delete the golden and create it again")

func parse(listing []byte) (*golden, error) {
	// Editors and Git on Windows add a byte order mark and carriage returns.
	lines := strings.Split(string(bytes.TrimPrefix(listing, []byte("\uFEFF"))), "\n")
	number, ok := strings.CutPrefix(strings.TrimSpace(lines[0]), magic)
	switch v, err := strconv.Atoi(number); {
	case !ok || err != nil || v < 1:
		return nil, fmt.Errorf("line 1 is not %q and a version", strings.TrimSpace(magic))
	case v > version:
		return nil, fmt.Errorf("the golden is of version %d, and this release reads up to %d; %w", v, version, errNewer)
	}
	g := new(golden)
	for i, line := range lines[1:] {
		if line = strings.TrimSpace(line); line != "" && !g.parseLine(line) {
			return nil, fmt.Errorf("line %d is damaged: %.80q", i+2, line)
		}
	}
	return g, nil
}

func (g *golden) parseLine(line string) bool {
	kind, rest, _ := strings.Cut(line, " ")
	if kind == "more" {
		count, digest, _ := strings.Cut(rest, " ")
		n, err := strconv.Atoi(count)
		g.more, g.digest = n, digest
		return err == nil && n > 0 && digest != ""
	}
	first, rest, ok := cutWord(rest)
	switch kind {
	case "text":
		g.texts = append(g.texts, first)
	case "warning":
		g.warnings = append(g.warnings, first)
	case "mark":
		e := entry{first, map[string]string{}}
		for ok && rest != "" {
			key, after, _ := strings.Cut(rest, "=")
			e.attributes[key], rest, ok = cutWord(after)
			ok = ok && slices.Contains(keys, key)
		}
		g.marks = append(g.marks, e)
	default:
		return false
	}
	return ok && rest == ""
}

// cutWord splits off a Go string literal, or else what comes before a space.
func cutWord(s string) (word, rest string, ok bool) {
	if !strings.HasPrefix(s, `"`) {
		word, rest, _ = strings.Cut(s, " ")
		return word, rest, word != ""
	}
	quoted, err := strconv.QuotedPrefix(s)
	if err != nil {
		return "", "", false
	}
	word, err = strconv.Unquote(quoted)
	return word, strings.TrimPrefix(s[len(quoted):], " "), err == nil
}
