package scene

import (
	"errors"
	"fmt"
	"runtime"
	"sync/atomic"
)

const (
	// maxMarks is how deep marks may be built from marks.
	maxMarks = 2000
	// maxMade is how many marks other marks may make. It stops a recursion that
	// is shallow but wide long before memory runs out.
	maxMade = 1_000_000
	// maxReentries is how deep marks may measure or draw marks while they
	// are themselves being expanded.
	maxReentries = 200
)

var errRange = errors.New("diagram: coordinates overflow; use smaller sizes and scale factors")

type mark struct {
	value  any
	expand func() Tree
}

type placement struct{ place func([]Tree) Tree }

// Defer returns a tree that stands for what expand returns. The type of
// value names the mark in errors.
func Defer(value any, expand func() Tree) Tree {
	return Tree{&node{op: &mark{value, expand}, parts: 1, marks: 1, depth: 1, deferred: true}}
}

// Place returns what place makes of the parts once they are resolved, and so
// can be measured. It keeps the slice, and place may change the one it gets.
func Place(parts []Tree, place func([]Tree) Tree) Tree {
	t := branch(&placement{place}, parts)
	if t.err() != nil {
		return t
	}
	for _, p := range parts {
		if p.root != nil && p.root.deferred {
			return t
		}
	}
	return place(parts)
}

// Resolve expands every mark in t and returns the first error in it.
func Resolve(t Tree) (Tree, error) {
	if t.root != nil && t.root.deferred {
		if t.root.resolved.Load() == nil {
			// Errors are kept here only: lower down they depend on the way in.
			done := enter(t)
			t.root.resolved.CompareAndSwap(nil, &done)
		}
		t = *t.root.resolved.Load()
	}
	if err := t.err(); err != nil {
		return Tree{}, err
	}
	if b, ok := t.Box(); ok && !Finite(b.X1-b.X0, b.Y1-b.Y0) {
		return Tree{}, errRange
	}
	return t, nil
}

// resolver works depth first and stops at the first error, so a circle that
// branches is found as fast as one that does not.
type resolver struct{ marks, made, depth, parts int }

func (r *resolver) resolve(t Tree) Tree {
	n := t.root
	if n == nil || !n.deferred {
		return t
	}
	if done := n.resolved.Load(); done != nil {
		return *done
	}
	if r.depth++; r.depth > maxDepth {
		return Failed(errDepth)
	}
	var done Tree
	if m, ok := n.op.(*mark); ok {
		done = r.expand(m)
	} else {
		done = r.rebuild(n)
	}
	r.depth--
	if done.err() != nil {
		return done
	}
	n.resolved.CompareAndSwap(nil, &done)
	return *n.resolved.Load()
}

func (r *resolver) expand(m *mark) Tree {
	if r.marks++; r.marks > maxMarks {
		return Failed(fmt.Errorf("diagram: circular definition: %T is inside more than %d marks; give the recursion a case that ends it", m.value, maxMarks))
	}
	t := m.expand()
	if t.root != nil {
		if r.made += int(t.root.marks); r.made > maxMade {
			return Failed(fmt.Errorf("diagram: marks make more than %d other marks; %T has a circular definition, or a recursion that should end sooner", maxMade, m.value))
		}
		if r.parts += int(t.root.parts); r.parts > maxParts {
			return Failed(fmt.Errorf("%w: %T may have a circular definition", errParts, m.value))
		}
	}
	t = r.resolve(t)
	r.marks--
	return t
}

func (r *resolver) rebuild(n *node) Tree {
	kids := make([]Tree, len(n.kids))
	for i, k := range n.kids {
		if kids[i] = r.resolve(k); kids[i].err() != nil {
			return kids[i]
		}
	}
	switch op := n.op.(type) {
	case nil:
		return Group(kids)
	case *placement:
		return op.place(kids)
	case *Picture:
		return kids[0].Picture(*op)
	}
	return kids[0].under(n.op)
}

// entered counts the calls of enter that are under way, on all goroutines.
var entered atomic.Int32

// unwind is the panic that leaves so many calls of enter.
type unwind int

// enter resolves t. A mark that asks for its own bounds, or is a glyph of its
// own chart, comes back here through the user's code, where no counter can be
// passed along; so when many calls are under way, the stack is inspected. An
// error would not stop such a mark from trying again, twice at every level,
// which is why a panic carries the news to the outermost call.
func enter(t Tree) (done Tree) {
	defer func() {
		entered.Add(-1)
		switch p := recover().(type) {
		case nil:
		case unwind:
			if p > 1 {
				panic(p - 1)
			}
			done = Failed(fmt.Errorf("diagram: circular definition: a mark measures or draws itself more than %d deep; give the recursion a case that ends it", maxReentries))
		default:
			panic(p)
		}
	}()
	if entered.Add(1) > maxReentries {
		if n := callerDepth(); n > maxReentries {
			panic(unwind(n))
		}
	}
	return new(resolver).resolve(t)
}

// callerDepth returns how often its caller is on the stack.
func callerDepth() int {
	stack := make([]uintptr, 256)
	n := runtime.Callers(2, stack)
	for n == len(stack) {
		stack = make([]uintptr, 8*n)
		n = runtime.Callers(2, stack)
	}
	frames := runtime.CallersFrames(stack[:n])
	caller, more := frames.Next()
	depth := 1
	for more {
		var f runtime.Frame
		if f, more = frames.Next(); f.Function == caller.Function {
			depth++
		}
	}
	return depth
}
