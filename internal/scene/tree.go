// Package scene is the tree behind a diagram, and its evaluation.
//
// A tree is built from shapes, whole pages, groups, transforms and styles,
// and from two kinds of deferred node: a user's mark, and a placement that
// needs the envelopes of its parts. [Resolve] removes the deferred nodes;
// only a resolved tree can be measured or drawn. In a tree, y runs upward.
package scene

import (
	"fmt"
	"sync/atomic"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/typeset"
)

// The limits of one tree. A shared part counts once for every use.
const (
	maxParts = 20_000_000
	maxDepth = 200_000
)

var (
	errParts = fmt.Errorf("diagram: more than %d parts; draw fewer, or end a mark's recursion sooner", maxParts)
	errDepth = fmt.Errorf("diagram: nested more than %d deep; combine many parts in one Group, and check that no mark contains itself", maxDepth)
)

// Tree is an immutable diagram. The zero value is empty.
type Tree struct{ root *node }

// Font is a font that public packages can hold without showing it.
type Font struct{ font *typeset.Font }

// WrapFont hides f.
func WrapFont(f *typeset.Font) Font { return Font{f} }

// Unwrap returns the font, or nil for the default.
func (f Font) Unwrap() *typeset.Font { return f.font }

type node struct {
	// op is nil for a group, or else a shape, *display.Matrix, *Style,
	// *Picture, padding, *mark, *placement or error.
	op   any
	kids []Tree
	// box is the envelope along the axes, unless the node is deferred.
	box                 display.Rect
	parts, marks, depth int32
	// deferred is true if the node or any below it is a mark or a placement.
	deferred bool
	resolved atomic.Pointer[Tree]
}

// padding grows an envelope in every direction.
type padding float64

// Failed returns a tree that holds only err.
func Failed(err error) Tree { return Tree{&node{op: err}} }

// err returns the error that t is known to hold. Errors rise to the root as
// a tree is built.
func (t Tree) err() error {
	if t.root == nil {
		return nil
	}
	err, _ := t.root.op.(error)
	return err
}

// Group draws the parts in order. It keeps the slice.
func Group(parts []Tree) Tree {
	kids := parts[:0]
	for _, t := range parts {
		if t.root != nil {
			kids = append(kids, t)
		}
	}
	switch len(kids) {
	case 0:
		return Tree{}
	case 1:
		return kids[0]
	}
	return branch(nil, kids)
}

// Transform returns t moved by m.
func (t Tree) Transform(m display.Matrix) Tree { return t.under(&m) }

// Style returns t with s for whatever t leaves unset.
func (t Tree) Style(s Style) Tree { return t.under(&s) }

// Pad returns t with an envelope that reaches further by margin.
func (t Tree) Pad(margin float64) Tree { return t.under(padding(margin)) }

func (t Tree) under(op any) Tree {
	if t.root == nil {
		return t
	}
	return branch(op, []Tree{t})
}

func leaf(s shape, parts int) Tree {
	n := &node{op: s, parts: int32(min(parts, maxParts)), depth: 1}
	n.box = n.measure()
	return Tree{n}
}

func branch(op any, kids []Tree) Tree {
	n := &node{op: op, kids: kids, parts: 1, depth: 1}
	_, n.deferred = op.(*placement)
	for _, t := range kids {
		if t.err() != nil {
			return t
		}
		if k := t.root; k != nil {
			n.depth = max(n.depth, k.depth+1)
			n.deferred = n.deferred || k.deferred
			n.marks += k.marks
			if n.parts += k.parts; n.parts > maxParts {
				return Failed(errParts)
			}
		}
	}
	if n.depth > maxDepth {
		return Failed(errDepth)
	}
	if !n.deferred {
		n.box = n.measure()
	}
	return Tree{n}
}
