// Api holds the exported API of the public packages against the record in
// api.txt. Run it from the repository's root:
//
//	go run ./internal/cmd/api          # fails on any difference
//	go run ./internal/cmd/api -update  # records additions
//
// The record has one promise a line, so a change is compatible if it removes no line.
package main

import (
	"errors"
	"flag"
	"fmt"
	"go/token"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/origami-charts/origami/internal/golist"
)

const header = `# The exported API, one promise a line. $0 and $1 are type parameters.
# Written by: go run ./internal/cmd/api -update
`

func main() {
	update := flag.Bool("update", false, "record additions in api.txt")
	flag.Parse()
	current, err := exported()
	if err == nil {
		err = hold("api.txt", current, *update)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// exported returns the promises of all public packages.
func exported() ([]string, error) {
	if _, err := os.Stat("internal/cmd/api"); err != nil {
		return nil, errors.New("api: run it from the repository's root")
	}
	// Patterns pass over folders named testdata, but users can import ours.
	packages, err := golist.List("./...", "./testdata")
	if err != nil {
		return nil, err
	}
	var paths []string
	for _, p := range packages {
		if p.Public() {
			paths = append(paths, p.ImportPath)
		}
	}
	importer, err := golist.Importer(token.NewFileSet(), paths)
	if err != nil {
		return nil, err
	}
	var lines []string
	for _, path := range paths {
		pkg, err := importer.Import(path)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		lines = append(lines, promises(pkg)...)
	}
	return lines, nil
}

// hold compares the current promises with the record at path, and updates that if asked to.
func hold(path string, current []string, update bool) error {
	text, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	recorded := slices.DeleteFunc(strings.Split(strings.ReplaceAll(string(text), "\r", ""), "\n"), func(line string) bool {
		return line == "" || line[0] == '#'
	})
	removed, added := without(recorded, current), without(current, recorded)
	switch {
	case len(removed) > 0:
		return fmt.Errorf("%s%sthis change is incompatible: it breaks the promises marked -; keep them, and give what is new a name of its own",
			marked("- ", removed), marked("+ ", added))
	case update:
		return os.WriteFile(path, []byte(header+marked("", current)), 0o666)
	case len(added) > 0:
		return fmt.Errorf("%s%s lacks these additions; run: go run ./internal/cmd/api -update", marked("+ ", added), path)
	}
	return nil
}

func without(lines, others []string) []string {
	others = slices.Sorted(slices.Values(others))
	return slices.DeleteFunc(slices.Clone(lines), func(line string) bool {
		_, found := slices.BinarySearch(others, line)
		return found
	})
}

func marked(prefix string, lines []string) string {
	var b strings.Builder
	for _, line := range lines {
		b.WriteString(prefix + line + "\n")
	}
	return b.String()
}
