package main

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"github.com/origami-charts/origami/internal/golist"
)

// promises returns a sorted line for each thing that a user of pkg can rely on.
// Names of parameters and of type parameters are not among them.
func promises(pkg *types.Package) []string {
	w := walker{pkg: pkg}
	for _, name := range pkg.Scope().Names() {
		if obj := pkg.Scope().Lookup(name); obj.Exported() {
			w.object(obj)
		}
	}
	slices.Sort(w.lines)
	return w.lines
}

type walker struct {
	pkg   *types.Package
	lines []string
}

func (w *walker) add(format string, args ...any) {
	w.lines = append(w.lines, "pkg "+short(w.pkg)+", "+fmt.Sprintf(format, args...))
}

func short(pkg *types.Package) string { return strings.TrimPrefix(pkg.Path(), golist.Module+"/") }

func (w *walker) object(obj types.Object) {
	switch obj := obj.(type) {
	case *types.Const:
		w.add("const %s %s = %s", obj.Name(), w.typ(obj.Type()), obj.Val().ExactString())
	case *types.Var:
		w.add("var %s %s", obj.Name(), w.typ(obj.Type()))
	case *types.Func:
		w.add("func %s%s%s", obj.Name(), w.typeParams(obj.Signature().TypeParams()), w.signature(obj.Signature()))
	case *types.TypeName:
		switch t := obj.Type().(type) {
		case *types.Named:
			w.named(obj.Name(), t)
		case *types.Alias:
			w.add("type %s%s = %s", obj.Name(), w.typeParams(t.TypeParams()), w.typ(t.Rhs()))
			// No other package's record covers what the alias lets out.
			if n, ok := types.Unalias(t).(*types.Named); ok && n.Obj().Pkg() != nil &&
				(!n.Obj().Exported() || golist.Internal(n.Obj().Pkg().Path())) {
				w.named(obj.Name(), n)
			}
		}
	}
}

func (w *walker) named(name string, t *types.Named) {
	head := "type " + name + w.typeParams(t.TypeParams())
	switch u := t.Underlying().(type) {
	case *types.Struct:
		w.add("%s struct", head)
		if types.Comparable(t) {
			w.add("%s struct, comparable", head)
		}
		w.fields(head+" struct, ", u)
	case *types.Interface:
		// One line for all, since a further method breaks those who implement it.
		w.add("%s %s", head, w.typ(u))
		return
	default:
		w.add("%s %s", head, w.typ(u))
	}
	if n := t.TypeParams().Len(); n > 0 {
		name += "[" + join(n, ", ", func(i int) string { return w.typ(t.TypeParams().At(i)) }) + "]"
	}
	byValue := types.NewMethodSet(t)
	for m := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		if !m.Obj().Exported() {
			continue
		}
		receiver := name
		if byValue.Lookup(nil, m.Obj().Name()) == nil {
			receiver = "*" + name
		}
		w.add("method (%s) %s%s", receiver, m.Obj().Name(), w.signature(m.Type().(*types.Signature)))
	}
}

func (w *walker) fields(prefix string, s *types.Struct) {
	for f := range s.Fields() {
		inner, isStruct := f.Type().Underlying().(*types.Struct)
		switch {
		case f.Exported() && f.Embedded():
			w.add("%sembedded %s", prefix, w.typ(f.Type()))
		case f.Exported():
			w.add("%s%s %s", prefix, f.Name(), w.typ(f.Type()))
		case f.Embedded() && isStruct:
			w.fields(prefix+"promoted ", inner)
		}
	}
}

func (w *walker) typeParams(ps *types.TypeParamList) string {
	if ps.Len() == 0 {
		return ""
	}
	return "[" + join(ps.Len(), ", ", func(i int) string { return w.typ(ps.At(i)) + " " + w.typ(ps.At(i).Constraint()) }) + "]"
}

func (w *walker) signature(s *types.Signature) string {
	params := join(s.Params().Len(), ", ", func(i int) string {
		t := w.typ(s.Params().At(i).Type())
		if s.Variadic() && i == s.Params().Len()-1 {
			return "..." + strings.TrimPrefix(t, "[]")
		}
		return t
	})
	results := join(s.Results().Len(), ", ", func(i int) string { return w.typ(s.Results().At(i).Type()) })
	if s.Results().Len() > 1 {
		results = "(" + results + ")"
	}
	return strings.TrimSpace("(" + params + ") " + results)
}

// typ writes a type so that two spellings of it read the same.
func (w *walker) typ(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.TypeParam:
		return fmt.Sprint("$", t.Index())
	case *types.Named:
		name := t.Obj().Name()
		if pkg := t.Obj().Pkg(); pkg != nil && pkg != w.pkg {
			name = short(pkg) + "." + name
		}
		if args := t.TypeArgs(); args.Len() > 0 {
			name += "[" + join(args.Len(), ", ", func(i int) string { return w.typ(args.At(i)) }) + "]"
		}
		return name
	case *types.Basic:
		return types.Typ[t.Kind()].Name() // byte is uint8
	case *types.Pointer:
		return "*" + w.typ(t.Elem())
	case *types.Slice:
		return "[]" + w.typ(t.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), w.typ(t.Elem()))
	case *types.Map:
		return "map[" + w.typ(t.Key()) + "]" + w.typ(t.Elem())
	case *types.Chan:
		return map[types.ChanDir]string{types.SendRecv: "chan ", types.SendOnly: "chan<- ", types.RecvOnly: "<-chan "}[t.Dir()] + w.typ(t.Elem())
	case *types.Signature:
		return "func" + w.signature(t)
	case *types.Struct:
		return "struct{" + join(t.NumFields(), "; ", func(i int) string { return t.Field(i).Name() + " " + w.typ(t.Field(i).Type()) }) + "}"
	case *types.Union:
		return join(t.Len(), " | ", func(i int) string {
			if t.Term(i).Tilde() {
				return "~" + w.typ(t.Term(i).Type())
			}
			return w.typ(t.Term(i).Type())
		})
	case *types.Interface:
		return w.iface(t)
	default:
		return t.String()
	}
}

func (w *walker) iface(t *types.Interface) string {
	if t.Empty() {
		return "any"
	}
	var parts []string
	for e := range t.EmbeddedTypes() {
		if i, ok := e.Underlying().(*types.Interface); !ok || !i.IsMethodSet() {
			parts = append(parts, w.typ(e))
		}
	}
	for m := range t.Methods() {
		if m.Exported() {
			parts = append(parts, m.Name()+w.signature(m.Signature()))
		} else {
			parts = append(parts, "unexported methods")
		}
	}
	slices.Sort(parts)
	return "interface{ " + strings.Join(slices.Compact(parts), "; ") + " }"
}

func join(n int, separator string, part func(i int) string) string {
	parts := make([]string, n)
	for i := range parts {
		parts[i] = part(i)
	}
	return strings.Join(parts, separator)
}
