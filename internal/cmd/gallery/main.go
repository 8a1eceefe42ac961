// Gallery runs every example, and keeps the pictures in docs/gallery/ and the
// page docs/gallery.md. Run it from the repository's root:
//
//	go run ./internal/cmd/gallery         # writes them
//	go run ./internal/cmd/gallery -check  # fails if they are not current
//
// The check compares bytes, so it holds on amd64: other processors round
// floating-point numbers differently.
package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

func main() {
	check := flag.Bool("check", false, "write nothing, and fail if the gallery is not current")
	flag.Parse()
	examples, err := runExamples()
	if err == nil {
		err = update("docs", filesOf(examples), *check)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// filesOf returns the gallery's files by their paths within docs/.
func filesOf(examples []example) map[string][]byte {
	files := map[string][]byte{}
	var page bytes.Buffer
	page.WriteString("# Gallery\n\nEvery picture is drawn by an example program. `go run ./internal/cmd/gallery` rebuilds this page.\n\n")
	var contents []string
	for _, e := range examples {
		contents = append(contents, fmt.Sprintf("[%s](#%[1]s)", e.name))
	}
	fmt.Fprintln(&page, strings.Join(contents, " · "))
	for _, e := range examples {
		fmt.Fprintf(&page, "\n## %s\n\n%s\n\n`go run ./examples/%[1]s`\n", e.name, e.about)
		for _, p := range e.pictures {
			file := path.Join("gallery", e.name, p.name+".png")
			files[file] = p.png
			fmt.Fprintf(&page, "\n![%s](%s)\n\n%s · [code](../examples/%s)\n", linkText.Replace(p.title), file, p.name, e.name)
		}
	}
	files["gallery.md"] = page.Bytes()
	return files
}

var linkText = strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`, "<", `\<`, "\n", " ")

// update makes the gallery in dir hold the wanted files and no others. With
// check set, it only says where it does not.
func update(dir string, wanted map[string][]byte, check bool) error {
	names := slices.Collect(maps.Keys(wanted))
	present, err := fs.Glob(os.DirFS(dir), "gallery/*/*")
	if err != nil {
		return err
	}
	names = append(names, present...)
	slices.Sort(names)

	var stale strings.Builder
	for _, name := range slices.Compact(names) {
		file := filepath.Join(dir, name)
		want, keep := wanted[name]
		have, err := os.ReadFile(file)
		switch {
		case err == nil && keep && bytes.Equal(have, want):
			continue
		case check && !keep:
			fmt.Fprintf(&stale, "%s: no example draws it\n", file)
		case check && err != nil:
			fmt.Fprintf(&stale, "%s: missing\n", file)
		case check:
			fmt.Fprintf(&stale, "%s: changed\n", file)
		case keep:
			fmt.Println("writing", file)
			if err := errors.Join(os.MkdirAll(filepath.Dir(file), 0o777), os.WriteFile(file, want, 0o666)); err != nil {
				return err
			}
		default:
			fmt.Println("removing", file)
			if err := os.Remove(file); err != nil {
				return err
			}
		}
	}
	if stale.Len() > 0 {
		return fmt.Errorf("%sthe gallery is not current; redraw it with `go run ./internal/cmd/gallery`, and look at the pictures", &stale)
	}
	return nil
}
