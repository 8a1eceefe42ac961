package choice

import (
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

// FillFrame scales each variant of v by itself when several are drawn. Without
// it they share their scales.
func FillFrame[D any](v transform.Tree[D]) transform.Tree[D] { return vis.With(v, setting.OwnScales{}) }
