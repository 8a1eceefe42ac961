package charts_test

import (
	"math"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/internal/boxtest"
)

type folder struct {
	name    string
	size    float64
	folders []folder
}

var byFolder = charts.Hierarchy[folder]{
	Children: func(f folder) []folder { return f.folders },
	Value:    func(f folder) float64 { return f.size },
	Label:    func(f folder) string { return f.name },
}

var unevenFolders = []folder{
	{name: "A", folders: []folder{
		{name: "Other", size: 1},
		{name: "a", folders: []folder{{name: "p", size: 2}, {name: "q", size: 1}}},
	}},
	{name: "B", folders: []folder{{name: "Other", size: 5}}},
	{name: "C", size: 1},
}

func TestSunburstHasARingForEachLevel(t *testing.T) {
	c := charts.Sunburst(unevenFolders, byFolder)
	boxtest.WantMarks(t, c, "Other: 1; p: 2; q: 1; a: 3; A: 4; Other: 5; B: 5; C: 1")
	boxtest.Want(t, c, 10, 3, "0-1/1-2 1-3/2-3 3-4/2-3 1-4/1-2 0-4/0-1 4-9/1-2 4-9/0-1 9-10/0-1")
	boxtest.WantPolar(t, c, "PPPPPPPP")
	boxtest.Same(t, c.Cartesian(), charts.Icicle(unevenFolders, byFolder))
	boxtest.Same(t, c.Restack().Unstack(), c)
}

func TestSunburstByBind(t *testing.T) {
	const want = "0-1/1-2 1-4/1-2 0-4/0-1 4-6/1-2 6-12/1-2 4-12/0-1"
	c := pieOf(4, 8).Bind(func(m numberMark) numberChart {
		return charts.Column(pieOf(m.Value()/4, m.Value()*3/4).AutoColor(), charts.Of(m)).AutoColor()
	})
	boxtest.Want(t, c, 12, 2, want)
	boxtest.Want(t, c.Cartesian(), 12, 2, want)
	boxtest.WantPolar(t, c.Cartesian(), "CCCCCC")
}

func TestSunburstCountsEachValueOnce(t *testing.T) {
	c := charts.Sunburst(unevenFolders, byFolder)
	boxtest.WantMarks(t, c.Sort(), "Other: 5; B: 5; Other: 1; p: 2; q: 1; a: 3; A: 4; C: 1")
	boxtest.WantMarks(t, c.Shares(), "Other: 0.1; p: 0.2; q: 0.1; a: 0.3; A: 0.4; Other: 0.5; B: 0.5; C: 0.1")
	boxtest.WantMarks(t, c.Top(1), "Other: 5; B: 5; Other: 5")
}

func TestHierarchyWithBadValues(t *testing.T) {
	with := func(size float64) []folder {
		return []folder{{name: "A", folders: []folder{{name: "good", size: 2}, {name: "bad", size: size}}}}
	}
	for _, missing := range []float64{math.NaN(), math.Inf(-1)} {
		boxtest.Want(t, charts.Sunburst(with(missing), byFolder), 1, 2, "0-1/1-2 1-1/1-2 0-1/0-1")
	}
	boxtest.Refused(t, charts.Icicle(with(-3), byFolder), `"bad"`, "-3")
	unnamed := byFolder
	unnamed.Label = nil
	boxtest.Refused(t, charts.Icicle(with(-3), unnamed), "2 of 2 on level 2")
	boxtest.Refused(t, charts.Sunburst(with(1), charts.Hierarchy[folder]{}), "Children and Value")
	boxtest.Want(t, charts.Sunburst(nil, byFolder), 1, 1, "")
}

func TestHierarchyWithACycleIsRefused(t *testing.T) {
	endless := charts.Hierarchy[int]{Children: func(int) []int { return []int{0, 0} }, Value: func(int) float64 { return 1 }}
	boxtest.Refused(t, charts.Sunburst([]int{0}, endless), "cycle")
}
