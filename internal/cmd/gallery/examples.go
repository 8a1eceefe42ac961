package main

import (
	"cmp"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"go/parser"
	"go/token"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/origami-charts/origami/internal/golist"
)

// example is a program and what it drew.
type example struct {
	name, about string
	pictures    []picture
}

type picture struct {
	name, title string
	png         []byte
}

// leading are the examples that open the page. The rest follow by name.
var leading = []string{"titanic", "rr", "transformations"}

// patience ends an example that serves and does not return.
const patience = 2 * time.Minute

// runExamples builds the programs directly under examples/ and runs each.
func runExamples() ([]example, error) {
	programs, err := discover()
	if err != nil {
		return nil, err
	}
	tmp, err := os.MkdirTemp("", "origami-gallery")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(tmp)

	build := []string{"build", "-o", tmp}
	for _, p := range programs {
		build = append(build, p.ImportPath)
	}
	if out, err := exec.Command("go", build...).CombinedOutput(); err != nil {
		return nil, fmt.Errorf("the examples do not build: %w\n%s", err, out)
	}
	var examples []example
	var errs []error
	for _, p := range programs {
		e := example{name: filepath.Base(p.Dir)}
		if e.about, err = about(p); err == nil {
			e.pictures, err = draw(filepath.Join(tmp, e.name), filepath.Join(tmp, "out", e.name))
		}
		if err != nil {
			errs = append(errs, fmt.Errorf("examples/%s: %w", e.name, err))
		}
		examples = append(examples, e)
	}
	return examples, errors.Join(errs...)
}

func discover() ([]golist.Package, error) {
	packages, err := golist.List("./examples/...")
	if err != nil {
		return nil, err
	}
	packages = slices.DeleteFunc(packages, func(p golist.Package) bool {
		return p.Name != "main" || p.ImportPath != golist.Module+"/examples/"+filepath.Base(p.Dir)
	})
	if len(packages) == 0 {
		return nil, errors.New("gallery: there are no examples here; run it from the repository's root")
	}
	rank := func(p golist.Package) int {
		if i := slices.Index(leading, filepath.Base(p.Dir)); i >= 0 {
			return i
		}
		return len(leading)
	}
	slices.SortStableFunc(packages, func(a, b golist.Package) int { return rank(a) - rank(b) })
	return packages, nil
}

// about returns the first paragraph of the package comment.
func about(p golist.Package) (string, error) {
	for _, name := range p.GoFiles {
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(p.Dir, name), nil, parser.PackageClauseOnly|parser.ParseComments)
		if err != nil {
			return "", err
		}
		if file.Doc != nil {
			first, _, _ := strings.Cut(file.Doc.Text(), "\n\n")
			return strings.TrimSpace(first), nil
		}
	}
	return "", errors.New("it has no package comment; add one that says what it shows")
}

// draw runs a program, and returns the PNG files in the order that it printed their paths.
func draw(program, dir string) ([]picture, error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	cmd := exec.CommandContext(ctx, program, "-out", dir)
	cmd.Stderr = os.Stderr
	printed, err := cmd.Output()
	if ctx.Err() != nil {
		return nil, fmt.Errorf("it still ran after %v; given -out, it must save its pictures and return", patience)
	} else if err != nil {
		return nil, err
	}
	var pictures []picture
	for line := range strings.Lines(string(printed)) {
		stem, isPNG := strings.CutSuffix(strings.TrimSpace(line), ".png")
		if !isPNG || filepath.Dir(stem) != dir {
			continue
		}
		png, err := os.ReadFile(stem + ".png")
		if err != nil {
			return nil, err
		}
		name := filepath.Base(stem)
		pictures = append(pictures, picture{name, cmp.Or(titleOf(stem+".svg"), name), png})
	}
	if len(pictures) == 0 {
		return nil, errors.New("it printed the path of no PNG file; draw with example.Out.Save")
	}
	return pictures, nil
}

// titleOf returns the title of an SVG file, or "" if there is none to be had.
func titleOf(path string) string {
	var svg struct {
		Title string `xml:"title"`
		Label string `xml:"aria-label,attr"`
	}
	if text, err := os.ReadFile(path); err != nil || xml.Unmarshal(text, &svg) != nil {
		return ""
	}
	return cmp.Or(svg.Title, svg.Label)
}
