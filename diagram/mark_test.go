package diagram_test

import (
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/origami-charts/origami/diagram"
)

// circular is a mark whose definition is given the mark itself.
type circular func(self diagram.Mark) diagram.Diagram

func (c circular) Diagram() diagram.Diagram { return c(c) }

type (
	hen struct{}
	egg struct{}
)

func (hen) Diagram() diagram.Diagram { return diagram.Circle(2).Above(egg{}) }
func (egg) Diagram() diagram.Diagram { return diagram.Of(hen{}).Scale(0.5) }

func TestCircularDefinitionIsAnError(t *testing.T) {
	var knot diagram.Diagram
	knot = diagram.Of(circular(func(diagram.Mark) diagram.Diagram { return knot }))
	for name, m := range map[string]diagram.Mark{
		"direct":    circular(diagram.Of),
		"mutual":    hen{},
		"one value": knot,
		"branching": circular(func(m diagram.Mark) diagram.Diagram { return diagram.Of(m).NextTo(m).Center().Above(m, m) }),
		"wide": circular(func(m diagram.Mark) diagram.Diagram {
			return diagram.Overlay(slices.Repeat([]diagram.Mark{diagram.Of(m)}, 5000)...)
		}),
		"measuring": circular(func(m diagram.Mark) diagram.Diagram {
			return diagram.Rectangle(diagram.Of(m).Bounds().Width(), diagram.Of(m).Bounds().Height())
		}),
	} {
		if err := diagram.Of(m).Err(); err == nil || !strings.Contains(err.Error(), "circular definition") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

type sierpinski int

func (s sierpinski) Diagram() diagram.Diagram {
	if s == 0 {
		return diagram.Polygon(pt(0, 0), pt(2, 0), pt(1, 1))
	}
	return diagram.Of(s - 1).Center().Above(diagram.Row(0, s-1, s-1).Center())
}

// rings measures what it contains.
type rings int

func (r rings) Diagram() diagram.Diagram {
	if r == 0 {
		return diagram.Diagram{}
	}
	inner := diagram.Of(r - 1)
	return diagram.Circle(inner.Envelope(0) + 1).Overlay(inner)
}

type chain int

func (c chain) Diagram() diagram.Diagram {
	if c == 0 {
		return diagram.Diagram{}
	}
	return diagram.Rectangle(1, 1).NextTo(c - 1)
}

func TestRecursionThatEnds(t *testing.T) {
	d := diagram.Of(sierpinski(6))
	if got, b := len(items(t, d)), d.Bounds(); got != 729 || b.Width() != 128 || b.Height() != 64 {
		t.Errorf("got %d triangles in %v, want 3⁶ in 2·2⁶ by 2⁶", got, b)
	}
	if got := diagram.Of(chain(1500)).Bounds().Width(); got != 1500 {
		t.Errorf("the chain is %v long", got)
	}
}

func TestGoroutinesShareMarks(t *testing.T) {
	shared := diagram.Of(sierpinski(4))
	var wg sync.WaitGroup
	for range 50 {
		wg.Go(func() {
			if got := shared.NextTo(rings(150)).Bounds().Width(); got != 32+300 {
				t.Errorf("the width is %v", got)
			}
		})
	}
	wg.Wait()
}

func TestMarkIsExpandedLateAndOnce(t *testing.T) {
	calls := 0
	d := diagram.Of(circular(func(diagram.Mark) diagram.Diagram { calls++; return diagram.Circle(1) }))
	d = d.NextTo(d, d).Center()
	before := calls
	if d.Bounds().Width() != 6 || d.Rotate(1).Err() != nil || before != 0 || calls != 1 {
		t.Errorf("%d calls before measuring and %d after", before, calls)
	}
}

func TestUsersPanicIsNotSwallowed(t *testing.T) {
	defer func() {
		if got := recover(); got != "mine" {
			t.Errorf("recovered %v", got)
		}
	}()
	t.Error(diagram.Of(circular(func(diagram.Mark) diagram.Diagram { panic("mine") })).Err())
}
