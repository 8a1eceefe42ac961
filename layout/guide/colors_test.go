package guide_test

import (
	"fmt"
	"image/color"
	"testing"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/layout/guide"
)

func (p picture) colors() []color.NRGBA {
	return lo.Map(p.Places(), func(p guide.Place, _ int) color.NRGBA { return p.Color })
}

func TestALabelHasOneColorInAllPies(t *testing.T) {
	c := draw(t, pie(1, 5, 6).Label("a", "b", "c").NextTo(pie(6, 2, 5).Label("c", "d", "b"))).colors()
	if c[3] != c[2] || c[5] != c[1] || len(lo.Uniq(c)) != 4 {
		t.Errorf("a, b, c and c, d, b are %v", c)
	}
}

func TestThirtySeriesDifferAndMoreAreWarnedOf(t *testing.T) {
	stack := func(n int) picture {
		series := lo.Times(n, func(i int) charts.Chart[float64] { return bars(1).Name(fmt.Sprint("s", i)) })
		return draw(t, series[0].Stacked(series[1:]...))
	}
	if p := stack(30); len(lo.Uniq(p.colors())) != 30 || len(p.Warnings()) > 0 {
		t.Errorf("30 series have %d colours, and warn %q", len(lo.Uniq(p.colors())), p.Warnings())
	}
	stack(31).warns(t, "31 series and 30 colours")
}
