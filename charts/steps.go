package charts

import (
	"github.com/origami-charts/origami/charts/internal/core"
	"github.com/origami-charts/origami/diagram"
)

// Steps is a chain of named transforms that keeps the chart after each. Its
// picture is a strip with one small chart for each step. Like a Chart it is
// immutable, and keeps its first error, which names the step.
type Steps[D any] struct {
	_     [0]*D
	steps core.Steps
}

// StepsFrom starts a chain, with c as its first step.
func StepsFrom[D any](name string, c Chart[D]) Steps[D] {
	return Steps[D]{steps: core.Steps(nil).With(name, c.t)}
}

// Then adds a step: what f makes of the last chart. A transform without
// arguments can be given as a method, such as Chart[float64].Circular.
func (s Steps[D]) Then(name string, f func(Chart[D]) Chart[D]) Steps[D] {
	last := s.steps.Last()
	if f == nil {
		return Steps[D]{steps: s.steps.With(name, core.Failf(last, "the function is nil"))}
	}
	return Steps[D]{steps: s.steps.With(name, f(wrap[D](last)).t)}
}

// Last returns the chart after the last step.
func (s Steps[D]) Last() Chart[D] { return wrap[D](s.steps.Last()) }

// Diagram returns the strip, which makes Steps a diagram.Mark.
func (s Steps[D]) Diagram() diagram.Diagram { return s.steps.Diagram() }

// Err returns what keeps the strip from being drawn.
func (s Steps[D]) Err() error { return s.steps.Diagram().Err() }

// Warnings returns those of the small charts, each with the first step that
// has it.
func (s Steps[D]) Warnings() []string { return s.steps.Warnings() }

// Save writes the strip to a file, as Chart.Save does.
func (s Steps[D]) Save(path string) error { return s.steps.Save(path) }

// Show displays the strip, as Chart.Show does.
func (s Steps[D]) Show() error { return s.steps.Show() }
