// Package golist asks the go command about packages and their types, for the
// project's own tools and tests.
package golist

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
)

// Module is the path of this module.
const Module = "github.com/origami-charts/origami"

// Package is part of what `go list` says of a package.
type Package struct {
	ImportPath, Name, Dir string
	GoFiles               []string
	Export                string
	Error                 *struct{ Err string }
}

// Public reports whether the package is one for other modules to import.
func (p Package) Public() bool {
	return p.Name != "main" && len(p.GoFiles) > 0 && !Internal(p.ImportPath) &&
		!strings.HasPrefix(p.ImportPath, "vendor/") && !strings.HasPrefix(p.ImportPath, Module+"/examples/")
}

// Internal reports whether Go keeps other modules from importing path.
func Internal(path string) bool { return slices.Contains(strings.Split(path, "/"), "internal") }

// List runs `go list` with the given flags and patterns. A package that is
// missing or broken has its Error set.
func List(args ...string) ([]Package, error) {
	fields := "-json=ImportPath,Name,Dir,GoFiles,Export,Error"
	cmd := exec.Command("go", append([]string{"list", "-e", fields}, args...)...)
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("go list: %w\n%s", err, &stderr)
	}
	var packages []Package
	for d := json.NewDecoder(bytes.NewReader(out)); d.More(); {
		var p Package
		if err := d.Decode(&p); err != nil {
			return nil, fmt.Errorf("go list: %w", err)
		}
		packages = append(packages, p)
	}
	return packages, nil
}

// Importer compiles the packages at paths in one build, and returns the source
// of their types.
func Importer(fset *token.FileSet, paths []string) (types.Importer, error) {
	packages, err := List(append([]string{"-export", "-deps", "--"}, paths...)...)
	if err != nil {
		return nil, err
	}
	return importer.ForCompiler(fset, "gc", func(path string) (io.ReadCloser, error) {
		for _, p := range packages {
			switch {
			case p.ImportPath != path:
			case p.Error != nil:
				return nil, fmt.Errorf("%s", p.Error.Err)
			case p.Export != "":
				return os.Open(p.Export)
			}
		}
		return nil, fmt.Errorf("it does not build; run: go build %s", path)
	}), nil
}
