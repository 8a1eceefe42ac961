package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/origami-charts/origami/internal/gonbtest"
)

// kernel runs cells as gonb does: it remembers declarations by name, and builds
// a program of them for each cell, in a module of its own.
type kernel struct {
	t *testing.T
	// home is the notebook's folder. Cells run in work, to leave no file there.
	home, work, module string
	imports, decls     map[string]string
}

// result is what appears under a cell.
type result struct {
	outputs []gonbtest.Output
	printed string
	failed  bool
}

func newKernel(t *testing.T) *kernel {
	gonbtest.Pipe(t) // skips where gonb does not run
	k := &kernel{t: t, work: t.TempDir(), module: t.TempDir(), imports: map[string]string{}, decls: map[string]string{}}
	var err error
	k.home, err = os.Getwd()
	k.must(err)
	k.must(os.WriteFile(filepath.Join(k.module, "go.mod"), []byte("module cell\ngo 1.26.0\n"), 0o600))
	sums, err := os.ReadFile("../../go.sum")
	k.must(err)
	k.must(os.WriteFile(filepath.Join(k.module, "go.sum"), sums, 0o600))
	return k
}

func (k *kernel) must(err error) {
	k.t.Helper()
	if err != nil {
		k.t.Fatal(err)
	}
}

// command runs a step that has to succeed, and returns what it printed.
func (k *kernel) command(dir, name string, args ...string) string {
	k.t.Helper()
	cmd := exec.Command(name, args...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), "GONB_DIR="+k.home, "GOWORK=off")
	out, err := cmd.CombinedOutput()
	if err != nil {
		k.t.Fatalf("%v: %v\n%s", cmd, err, out)
	}
	return string(out)
}

func (k *kernel) run(cell string) (r result) {
	var code string
	var args []string
	var isTest, hasMain bool
	for line := range strings.Lines(cell) {
		switch fields := strings.Fields(line); {
		case strings.HasPrefix(line, "!*"):
			r.printed += k.command(k.module, "sh", "-c", line[2:])
		case strings.HasPrefix(line, "!"):
			r.printed += k.command(k.work, "sh", "-c", line[1:])
		case !strings.HasPrefix(line, "%"):
			code += line
		case fields[0] == "%%":
			hasMain, code = true, code+"func main() {\n"
		case fields[0] == "%test":
			isTest, args = true, fields[1:]
		default:
			k.t.Fatalf("this test does not know the command %s", line)
		}
	}
	if strings.TrimSpace(code) == "" {
		return r
	}
	if hasMain {
		code += "\n}"
	}
	k.decls["main"] = "func main() {}"
	tests := k.remember(code)
	if isTest && len(args) == 0 {
		args = []string{"-test.v", "-test.run=^(" + strings.Join(tests, "|") + ")$"}
	}

	cmd := exec.Command(k.build(isTest), args...)
	reader := gonbtest.Start(k.t, gonbtest.Options{Delay: time.Millisecond})
	cmd.Dir = k.work
	cmd.Env = append(cmd.Environ(), "GONB_PIPE="+reader.Pipe, "ORIGAMI_SHOW=", "CHARTTEST_UPDATE=")
	out, err := cmd.CombinedOutput()
	return result{reader.Close(), r.printed + string(out), err != nil}
}

// remember keeps the declarations of a cell, and returns the names of its tests.
func (k *kernel) remember(code string) (tests []string) {
	code = "package main\n" + code
	file, err := parser.ParseFile(token.NewFileSet(), "cell.go", code, 0)
	k.must(err)
	text := func(n ast.Node) string { return code[n.Pos()-file.FileStart : n.End()-file.FileStart] }
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			k.decls[decl.Name.Name] = text(decl)
			if strings.HasPrefix(decl.Name.Name, "Test") {
				tests = append(tests, decl.Name.Name)
			}
		case *ast.GenDecl:
			for _, spec := range decl.Specs {
				switch spec := spec.(type) {
				case *ast.ImportSpec:
					k.imports[path.Base(strings.Trim(spec.Path.Value, `"`))] = text(spec)
				case *ast.TypeSpec:
					k.decls[spec.Name.Name] = "type " + text(spec)
				case *ast.ValueSpec:
					k.decls[spec.Names[0].Name] = decl.Tok.String() + " " + text(spec)
				}
			}
		}
	}
	return tests
}

// build returns the path of the program of all that is remembered.
func (k *kernel) build(isTest bool) string {
	var head, body string
	for _, name := range slices.Sorted(maps.Keys(k.decls)) {
		body += k.decls[name] + "\n"
	}
	for name, spec := range k.imports {
		// gonb has goimports drop the imports that a program does not use.
		if regexp.MustCompile(`\b` + name + `\.`).MatchString(body) {
			head += fmt.Sprintln("import", spec)
		}
	}
	file, verb := "main.go", []string{"build"}
	if isTest {
		file, verb = "main_test.go", []string{"test", "-c"}
	}
	file, program := filepath.Join(k.module, file), filepath.Join(k.module, "cell")
	k.must(os.WriteFile(file, []byte("package main\n"+head+body), 0o600))
	defer os.Remove(file)
	// -mod=mod does the work of gonb's `go get`. The other flags only save time.
	k.command(k.module, "go", append(verb, "-mod=mod", "-gcflags=-l", "-ldflags=-s -w", "-o", program)...)
	return program
}
