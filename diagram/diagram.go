// Package diagram draws pictures by combining shapes.
//
// A [Diagram] is an immutable value. Shapes such as [Circle] and [Text] make
// one; methods move and style it; [Overlay] draws several in one place, and
// [Diagram.NextTo] and [Diagram.Above] put them next to each other by their
// envelopes. Package render saves it.
//
// x runs right and y runs up, in units of your choice. Angles are radians,
// counterclockwise from the right. Stroke widths and dashes are pixels of the
// finished picture, whatever the scale.
//
// Any type with a Diagram method is a [Mark], and can be combined like a
// diagram. Charts are marks.
//
// Nothing here panics on bad input. The first error stays in the diagram and
// comes out of [Diagram.Err] and of every attempt to render it. A diagram may
// have 20 million parts nested 200,000 deep, and its marks may make a million
// other marks, 2,000 deep.
package diagram

import (
	"errors"
	"fmt"
	"reflect"

	"github.com/origami-charts/origami/internal/scene"
)

// Diagram is a picture with an origin and an envelope. The zero value is
// empty. Goroutines may share a diagram.
type Diagram scene.Tree

// Mark is anything that can be drawn.
//
// A mark that is built from marks hands them to [Of], [Overlay] or any other
// function of this package, and does not call their Diagram methods itself.
// A circular definition is then an error, not an endless recursion.
type Mark interface {
	Diagram() Diagram
}

// Diagram returns d, which makes a diagram a [Mark].
func (d Diagram) Diagram() Diagram { return d }

// Of returns the diagram of m. It calls m.Diagram only when the result is
// first measured, checked or drawn, so m must not change afterwards.
func Of(m Mark) Diagram {
	switch m := m.(type) {
	case nil:
		return failf("a mark is nil; use Diagram{} to draw nothing")
	case Diagram:
		return m
	}
	return Diagram(scene.Defer(m, func() scene.Tree { return expand(m).tree() }))
}

func expand(m Mark) (d Diagram) {
	// A method may accept a nil receiver, so only trying tells.
	if v := reflect.ValueOf(m); (v.Kind() == reflect.Pointer || v.Kind() == reflect.Func) && v.IsNil() {
		defer func() {
			if recover() != nil {
				d = failf("a mark is a nil %T; use Diagram{} to draw nothing", m)
			}
		}()
	}
	return m.Diagram()
}

// Overlay draws the marks in order, later over earlier, with their origins in
// one place. Overlaying is associative, and the empty diagram is its identity.
func Overlay(marks ...Mark) Diagram { return Diagram(scene.Group(trees(Diagram{}, marks))) }

// Overlay draws the marks over d, as [Overlay] does.
func (d Diagram) Overlay(marks ...Mark) Diagram { return Diagram(scene.Group(trees(d, marks))) }

// Each overlays what draw makes of each item and its index.
func Each[T any](items []T, draw func(item T, index int) Diagram) Diagram {
	if draw == nil {
		return failf("Each was given a nil function; pass one that draws an item")
	}
	parts := make([]scene.Tree, len(items))
	for i, item := range items {
		parts[i] = draw(item, i).tree()
	}
	return Diagram(scene.Group(parts))
}

// Monoid is [Overlay] as a value that satisfies the Monoid interface of fp-go.
type Monoid struct{}

// Empty returns the empty diagram.
func (Monoid) Empty() Diagram { return Diagram{} }

// Concat draws b over a.
func (Monoid) Concat(a, b Diagram) Diagram { return Overlay(a, b) }

// Fail returns a diagram that cannot be drawn, because of err. So is every
// diagram made from it. If err is nil the diagram is empty.
func Fail(err error) Diagram {
	if err == nil {
		return Diagram{}
	}
	return Diagram(scene.Failed(err))
}

// Err returns the first error in d or in the marks that it is made of.
func (d Diagram) Err() error {
	_, err := scene.Resolve(d.tree())
	return err
}

func (d Diagram) tree() scene.Tree { return scene.Tree(d) }

func trees(first Diagram, marks []Mark) []scene.Tree {
	all := append(make([]scene.Tree, 0, 1+len(marks)), first.tree())
	for _, m := range marks {
		all = append(all, Of(m).tree())
	}
	return all
}

func failf(format string, args ...any) Diagram { return Diagram{}.fail(fmt.Errorf(format, args...)) }

// fail adds err to d, after any error that d holds.
func (d Diagram) fail(err error) Diagram {
	return Overlay(d, Fail(fmt.Errorf("diagram: %w", err)))
}

// finite checks the numbers that were given to a function.
func finite(function string, values ...float64) error {
	for _, v := range values {
		if !scene.Finite(v) {
			return fmt.Errorf("%s was given %v; use finite numbers", function, v)
		}
	}
	return nil
}

// lengths checks numbers that may not be negative either.
func lengths(function string, values ...float64) error {
	for _, v := range values {
		if v < 0 {
			return fmt.Errorf("%s was given the size %v; use 0 or more", function, v)
		}
	}
	return finite(function, values...)
}

// checked returns what build returns, unless a check has failed.
func checked(build func() scene.Tree, checks ...error) Diagram {
	if err := errors.Join(checks...); err != nil {
		return Diagram{}.fail(err)
	}
	return Diagram(build())
}
