package docs

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/origami-charts/origami/internal/golist"
)

// A Go block is a whole file, or else statements in a function that returns
// nothing or an error. Statements may name the packages of this module and of
// the standard library without importing them, and may leave variables unused.
func TestSnippets(t *testing.T) {
	pages := readPages(t)
	var blocks []block
	for _, p := range pages {
		blocks = append(blocks, p.blocks...)
	}
	errs := compile(t, blocks)
	for _, p := range pages {
		t.Run(path.Base(p.path), func(t *testing.T) {
			for _, b := range p.blocks {
				if errs[b] != nil {
					t.Error(errs[b])
				}
			}
		})
	}
}

func TestCompileNamesPageAndLine(t *testing.T) {
	t.Chdir("..")
	wants := map[block]string{}
	for code, want := range map[string]string{
		"unused := charts.Bar(nil).Color(color.Black)":       "",
		"table := []int{rand.IntN(3)}\nreturn io.EOF":        "",
		"// Doc.\npackage main\nfunc main() {}":              "",
		"b := charts.Bar(nil)\nb.Fold()":                     "p.md:4:3: b.Fold undefined",
		"bars.Circular()":                                    "p.md:3:1: undefined: bars",
		"x := 1\nx :=":                                       "p.md:5",
		"package main\nfunc main() { x := 1 }":               "p.md:4:15: declared and not used",
		"package p\nvar _ = charts.Bar":                      "p.md:4:9: undefined: charts",
		"package p\nimport _ \"go/internal/gcimporter\"\n//": "p.md:4:8: users cannot import",
	} {
		wants[parsePage("p.md", "Text\n```go\n"+code+"\n```\n").blocks[0]] = want
	}
	errs := compile(t, slices.Collect(maps.Keys(wants)))
	for b, want := range wants {
		if err := errs[b]; (err == nil) != (want == "") || err != nil && !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", b.code, err, want)
		}
	}
}

// compile builds what the blocks import, all at once, and type-checks each.
func compile(t *testing.T, blocks []block) map[block]error {
	known, fset := importable(t), token.NewFileSet()
	files, errs := map[block]*ast.File{}, map[block]error{}
	var imports []string
	for _, b := range blocks {
		file, err := parser.ParseFile(fset, "", b.source(known), 0)
		if errs[b] = err; err != nil {
			continue
		}
		files[b] = file
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			if imports = append(imports, imported); golist.Internal(imported) {
				errs[b] = fmt.Errorf("%s: users cannot import %s", fset.Position(spec.Pos()), imported)
			}
		}
	}
	slices.Sort(imports)
	importer, err := golist.Importer(fset, slices.Compact(imports))
	if err != nil {
		t.Fatal(err)
	}
	for b, file := range files {
		config := types.Config{Importer: importer, Error: func(err error) {
			if b.whole() || !unused.MatchString(err.Error()) {
				errs[b] = errors.Join(errs[b], err)
			}
		}}
		_, _ = config.Check("snippet", fset, []*ast.File{file}, nil)
	}
	return errs
}

var (
	unused    = regexp.MustCompile(`(declared|imported( as \w+)?) and not used`)
	clause    = regexp.MustCompile(`^(\s*//.*\n)*\s*package `)
	qualifier = regexp.MustCompile(`\b([a-z]\w*)\.[A-Z]`)
)

func (b block) whole() bool { return clause.MatchString(b.code) }

// source returns the block as a file whose positions are those of the page.
func (b block) source(known map[string]string) string {
	position := fmt.Sprintf("//line %s:%d:1\n", b.page, b.line)
	if b.whole() {
		return position + b.code
	}
	imports := map[string]bool{}
	for _, match := range qualifier.FindAllStringSubmatch(b.code, -1) {
		if imported, ok := known[match[1]]; ok {
			imports[strconv.Quote(imported)] = true
		}
	}
	head := position + "package snippet; import (" + strings.Join(slices.Sorted(maps.Keys(imports)), "; ") + ")\n"
	// The named result allows both `return` and `return err`.
	return head + "func _() (_ error) {\n" + position + b.code + "; return }"
}

// importable returns import paths by package name. Where two packages have one
// name, ours comes first.
func importable(t *testing.T) map[string]string {
	packages, err := golist.List("std", "./...", "./testdata")
	if err != nil {
		t.Fatal(err)
	}
	known := map[string]string{"rand": "math/rand/v2", "template": "html/template", "json": "encoding/json"}
	for _, p := range packages {
		ours := strings.HasPrefix(p.ImportPath, golist.Module)
		if p.Public() && (ours || known[p.Name] == "") {
			known[p.Name] = p.ImportPath
		}
		if ours {
			// The test cache sees only the files that this process touches.
			for _, file := range p.GoFiles {
				_, _ = os.Stat(filepath.Join(p.Dir, file))
			}
		}
	}
	return known
}
