package scale_test

import (
	"math"
	"testing"

	"github.com/origami-charts/origami/scale"
)

func TestTicksCoverAnUnevenScale(t *testing.T) {
	logit := scale.Custom("logit",
		func(p float64) float64 { return math.Log(p / (1 - p)) },
		func(y float64) float64 { return 1 / (1 + math.Exp(-y)) })
	for name, s := range map[string]scale.Scale{
		"logit":     scale.Range(scale.Num(0.004), scale.Num(0.996)).With(logit),
		"sqrt":      scale.Range(scale.Num(0), scale.Num(1e6)).With(scale.Sqrt()),
		"huge sqrt": scale.Range(scale.Num(-1e308), scale.Num(1e308)).With(scale.Sqrt()),
	} {
		const count = 8
		ticks, before := s.Ticks(count, scale.TickOptions{}), 0.0
		for i, tick := range append(ticks, scale.Tick{Value: s.Unproject(1)}) {
			at := s.Project(tick.Value)
			if gap := at - before; gap > 2.0/count || i > 0 && i < len(ticks) && gap < 0.5/count || len(tick.Label) > 10 {
				t.Errorf("%s: a gap of %.2f before tick %d of %v", name, gap, i, ticks)
			}
			before = at
		}
	}
}
