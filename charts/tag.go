package charts

import "github.com/origami-charts/origami/charts/internal/core"

// Tag attaches a value of yours to the chart. Wherever the chart is then placed,
// the Tagged method of the drawing reports its region and scales with that value.
func (c Chart[D]) Tag(value any) Chart[D] { return wrap[D](core.Tag(c.t, value)) }
