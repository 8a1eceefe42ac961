package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func promisesOf(t *testing.T, source string) []string {
	t.Helper()
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "p.go", "package p\n"+source, 0)
	if err != nil {
		t.Fatal(err)
	}
	pkg, err := new(types.Config).Check("p", fset, []*ast.File{file}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return promises(pkg)
}

func TestRecord(t *testing.T) {
	got := promisesOf(t, `
		const Max = 3
		type Box[D any] struct { Data D; hidden int }
		func (b *Box[E]) Map(f func(E) E, more ...string) (Box[E], error)
		func Sum[N ~int | ~float64](ns []N) N { return 0 }`)
	want := []string{
		"pkg p, const Max untyped int = 3",
		"pkg p, func Sum[$0 interface{ ~int | ~float64 }]([]$0) $0",
		"pkg p, method (*Box[$0]) Map(func($0) $0, ...string) (Box[$0], error)",
		"pkg p, type Box[$0 any] struct",
		"pkg p, type Box[$0 any] struct, Data $0",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%swant\n%s", marked("", got), marked("", want))
	}
}

func TestChanges(t *testing.T) {
	const same, addition, broken = "", "lacks these additions", "incompatible"
	for _, c := range []struct{ before, after, want string }{
		{"func F(a byte)", "func F(b uint8); func g()", same},
		{"func F[A any](A) {}", "func F[B interface{}](B) {}", same},
		{"type T struct{ A int }", "type T struct{ A, b int }", same},
		{"type T struct{ A int }", "type T struct{ A, B int }", addition},
		{"type T int", "type T int; func (T) M()", addition},
		{"func F()", "", broken},
		{"func F(int)", "func F(int, ...int)", broken},
		{"func F[A any](A) {}", "func F[A comparable](A) {}", broken},
		{"const (A = iota; B)", "const (A = iota; C; B)", broken},
		{"type T struct{ a int }", "type T struct{ a []int }", broken},
		{"type T int; func (T) M()", "type T int; func (*T) M()", broken},
		{"type I interface{ A() }", "type I interface{ A(); B() }", broken},
		{"type I interface{ A() }", "type I interface{ A(); b() }", broken},
		{"type t struct{ A int }; type T struct{ t }", "type t struct{}; type T struct{ t }", broken},
		{"type t int; func (t) M(); type T = t", "type t int; type T = t", broken},
	} {
		path := filepath.Join(t.TempDir(), "api.txt")
		if err := hold(path, promisesOf(t, c.before), true); err != nil {
			t.Fatal(err)
		}
		after := promisesOf(t, c.after)
		if err := hold(path, after, false); (err == nil) != (c.want == same) || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("from %q to %q: got %v, want %q", c.before, c.after, err, c.want)
		}
		if err := hold(path, after, true); (err != nil) != (c.want == broken) {
			t.Errorf("from %q to %q: -update gave %v", c.before, c.after, err)
		}
	}
}
