package charts

import "github.com/origami-charts/origami/charts/internal/core"

// Sort orders the top children by their totals, the largest first.
func (c Chart[D]) Sort() Chart[D] { return wrap[D](core.Sort(c.t)) }

// Reverse turns the order of the top children round.
func (c Chart[D]) Reverse() Chart[D] { return wrap[D](core.Reverse(c.t)) }

// Top keeps the n largest top children, and adds up the rest in a grey mark
// labelled "Other", whose Data is the zero value.
func (c Chart[D]) Top(n int) Chart[D] { return wrap[D](core.Top(c.t, n)) }

// Shares turns values into shares of their stack or group, or else of the whole
// chart, shown in per cent.
func (c Chart[D]) Shares() Chart[D] { return wrap[D](core.Shares(c.t)) }
