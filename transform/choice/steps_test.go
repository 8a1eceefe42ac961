package choice_test

import (
	"cmp"
	"go/ast"
	"go/parser"
	"go/token"
	"image/color"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/monad"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/transform/axis"
	"github.com/origami-charts/origami/vis"
)

// step is a transform of v, which may use a second tree w.
type step func(v, w tree) tree

func unary(f func(tree) tree) step { return func(v, _ tree) tree { return f(v) } }

func with[A any](f func(tree, A) tree, a A) step { return func(v, _ tree) tree { return f(v, a) } }

func with2[A, B any](f func(tree, A, B) tree, a A, b B) step {
	return func(v, _ tree) tree { return f(v, a, b) }
}

func withList[A any](f func(tree, ...A) tree, list ...A) step {
	return func(v, _ tree) tree { return f(v, list...) }
}

func joining(f func(tree, ...tree) tree) step { return func(v, w tree) tree { return f(v, w) } }

// detail gives w for some marks, nothing for others, and leaves the rest.
func detail(w tree) func(bar) tree {
	return func(m bar) tree { return []tree{w, {}, vis.Fill(m), bars(1, 2)}[m.Data%4] }
}

var red, blue color.Color = color.NRGBA{200, 0, 0, 255}, color.NRGBA{0, 0, 200, 255}

func odd(m bar) bool { return m.Data%2 == 1 }

// steps has every function of package transform under its name.
var steps = map[string]step{
	"AsArea": unary(transform.AsArea), "AsLine": unary(transform.AsLine), "AsPoints": unary(transform.AsPoints),
	"AsPolygon": unary(transform.AsPolygon), "AsTrail": unary(transform.AsTrail), "AutoColor": unary(transform.AutoColor),
	"Cartesian": unary(transform.Cartesian), "Circular": unary(transform.Circular), "Clean": unary(transform.Clean),
	"EqualArea": unary(transform.EqualArea), "Flop": unary(transform.Flop), "Frame": unary(transform.Frame),
	"Polar": unary(transform.Polar), "Rectangular": unary(transform.Rectangular), "Reorient": unary(transform.Reorient),
	"Restack": unary(transform.Restack), "Reverse": unary(transform.Reverse), "RotLeft": unary(transform.RotLeft),
	"RotRight": unary(transform.RotRight), "SecondAxis": unary(transform.SecondAxis), "Shares": unary(transform.Shares),
	"ShowShares": unary(transform.ShowShares), "Sort": unary(transform.Sort), "Unstack": unary(transform.Unstack),

	"Color":       with(transform.Color, red),
	"Donut":       with(transform.Donut, 0.4),
	"Filter":      with(transform.Filter, odd),
	"Name":        with(transform.Name, "series"),
	"Opacity":     with(transform.Opacity, 0.5),
	"SelectWhere": with(transform.SelectWhere, odd),
	"ShowValues":  with(transform.ShowValues, scale.Format(nil)),
	"SortBy":      with(transform.SortBy, func(a, b bar) int { return cmp.Compare(a.Label(), b.Label()) }),
	"Source":      with(transform.Source, "source"),
	"Space":       with(transform.Space, 0.5),
	"Subtitle":    with(transform.Subtitle, "subtitle"),
	"Tag":         with(transform.Tag, any("tag")),
	"Title":       with(transform.Title, "title"),
	"Top":         with(transform.Top, 2),

	"ColorBy":     with2(transform.ColorBy, bar.Value, transform.Ramp{}),
	"ColorNth":    with2(transform.ColorNth, 1, blue),
	"NestX":       with2(transform.NestX, scale.Num(0), scale.Num(1)),
	"NestY":       with2(transform.NestY, scale.Num(0), scale.Num(1)),
	"ReferenceX":  with2(transform.ReferenceX, scale.Num(2), "x"),
	"ReferenceY":  with2(transform.ReferenceY, scale.Num(2), "y"),
	"ShareScales": with2(transform.ShareScales, false, true),

	"Colors":    withList(transform.Colors, red, blue),
	"Label":     withList(transform.Label, "p", "q", "r"),
	"ValueAxis": withList(transform.ValueAxis, axis.Title("value")),
	"XAxis":     withList(transform.XAxis, axis.Title("x")),
	"YAxis":     withList(transform.YAxis, axis.Domain(0, 20)),

	"Grouped": joining(transform.Grouped), "Overlay": joining(transform.Overlay), "Stacked": joining(transform.Stacked),

	"Above":      func(v, w tree) tree { return transform.Above(v, w) },
	"Annotate":   func(v, _ tree) tree { return transform.Annotate(v, scale.Num(1), scale.Num(1), "note") },
	"AnnotateAt": func(v, _ tree) tree { return transform.AnnotateAt(v, 0.5, 0.5, "note") },
	"Bind":       func(v, w tree) tree { return transform.Bind(v, detail(w)) },
	"Drill":      func(v, w tree) tree { return transform.Drill(v, detail(w)) },
	"DrillAt":    func(v, w tree) tree { return transform.DrillAt(v, vis.Path{0}, detail(w)) },
	"Grid":       func(v, w tree) tree { return transform.Grid(2, v, w, v) },
	"NextTo":     func(v, w tree) tree { return transform.NextTo(v, w) },
	"Pad":        func(v, _ tree) tree { return transform.Pad(v, 1, 2, 3, 4) },
	"RollUp":     func(v, w tree) tree { return transform.RollUp(transform.Reorient(transform.Drill(v, detail(w)))) },
	"SizeBy":     func(v, _ tree) tree { return transform.SizeBy(v, bar.Value, "size", 9) },
	"LineStyle":  func(v, _ tree) tree { return transform.LineStyle(v, 3, 4, 2) },
	"Unzip": func(v, w tree) tree {
		rest, last := transform.Unzip(transform.Grouped(v, w))
		return transform.NextTo(last, rest)
	},
	"Zip": func(v, w tree) tree {
		return transform.Zip(v, w, func(a, b bar) bar { return a.WithValue(a.Value() + b.Value()) })
	},

	"vis.Map":      unary(func(v tree) tree { return vis.Map(v, func(m bar) bar { return m.WithLabel(strconv.Itoa(m.Data)) }) }),
	"monad.Filter": with(monad.Filter[bar], odd),
	"monad.Bind":   func(v, w tree) tree { return monad.Bind(v, detail(w)) },
	"monad.For2": func(v, w tree) tree {
		return monad.For2(v, w, func(a, b bar) (bar, bool) { return mark.Bar(a.Data, a.Value()*b.Value()), a.Data != b.Data })
	},
}

func TestEveryTransformIsAStep(t *testing.T) {
	files, err := filepath.Glob("../*.go")
	if err != nil || len(files) == 0 {
		t.Fatalf("found no source of package transform: %v", err)
	}
	for _, path := range files {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		for _, decl := range file.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok && f.Recv == nil && f.Name.IsExported() && steps[f.Name.Name] == nil {
				t.Errorf("transform.%s is not tested through choices; add it to steps", f.Name.Name)
			}
		}
	}
}
