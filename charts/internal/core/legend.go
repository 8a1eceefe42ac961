package core

import "github.com/origami-charts/origami/layout/guide"

// LegendTitle is guide.LegendTitle.
var LegendTitle = op1(guide.LegendTitle[any])
