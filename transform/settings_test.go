package transform_test

import (
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/visual"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/transform/axis"
	"github.com/origami-charts/origami/vis"
)

// Where marks go is tested through package charts. The tests here are of what
// a layout does not show.

type tree = transform.Tree[float64]

var value = mark.Mark[float64].Value

// all returns the settings of one type from anywhere in v.
func all[S vis.Setting](v tree) (found []S) {
	vis.Walk(v, func(n tree) bool {
		if s, ok := vis.Get[S](n); ok {
			found = append(found, s)
		}
		return true
	})
	return found
}

func TestAxesAndNotesFollowTheirData(t *testing.T) {
	v := transform.ReferenceY(transform.ValueAxis(bars(1, 2), axis.Title("People")), scale.Num(5), "goal")
	v = transform.Reorient(transform.AnnotateAt(v, .1, .9, "corner"))
	axes, notes := all[setting.Axes](v)[0], all[setting.Notes](v)[0]
	if axes[visual.X].Title != "People" || axes[visual.Y].Title != "" {
		t.Errorf("the axes are %+v", axes)
	}
	if goal, corner := notes[0], notes[1]; goal.Set != [2]bool{visual.X: true} || goal.At[visual.X] != scale.Num(5) || corner.At[visual.X] != scale.Num(.1) {
		t.Errorf("the notes are %+v", notes)
	}
}

func TestPairingKeepsWhatBothSidesSay(t *testing.T) {
	side := func(name string, option axis.Option) tree {
		v := transform.Title(transform.ReferenceY(transform.YAxis(bars(1), option), scale.Num(1), name), name)
		return vis.With(v, setting.Warnings{name})
	}
	v := transform.Stacked(side("a", axis.Title("People")), transform.Reorient(side("b", axis.Log())))
	y, notes := all[setting.Axes](v)[0][visual.Y], all[setting.Notes](v)[0]
	if y.Title != "People" || y.Transform == nil || len(notes) != 2 || !notes[1].Set[visual.Y] {
		t.Errorf("the y axis is %+v, and the notes are %+v", y, notes)
	}
	if titles, warnings := all[setting.Title](v), all[setting.Warnings](v)[0]; !slices.Equal(titles, []setting.Title{"a"}) || !slices.Equal(warnings, []string{"a", "b"}) {
		t.Errorf("the titles are %v, and the warnings %v", titles, warnings)
	}
}

func TestColorBySpansTheNumbers(t *testing.T) {
	v := transform.ColorBy(bars(2, 4, 6, math.NaN()), value, transform.Ramp{})
	ramp := scale.Sequential()
	for i, m := range slices.Collect(v.Values()) {
		if want := []color.Color{ramp.At(0), ramp.At(.5), ramp.At(1), nil}[i]; m.Color() != want {
			t.Errorf("%v is %v, want %v", m, m.Color(), want)
		}
	}
	if len(all[setting.ColorKey](transform.ColorNth(v, 0, color.Black))) != 1 {
		t.Error("the legend went with one mark's colour")
	}
	for _, repainted := range []tree{transform.Color(v, color.Black), transform.Colors(v, color.Black), transform.AutoColor(v)} {
		if len(all[setting.ColorKey](repainted)) != 0 {
			t.Error("the legend outlived its colours")
		}
	}
}

func TestSizeByMakesAreasProportional(t *testing.T) {
	points := vis.Map(bars(1, 4, 16), func(m mark.Mark[float64]) mark.Mark[float64] { return mark.Point(m.Data, m.Y(), m.Y()) })
	for i, m := range slices.Collect(transform.SizeBy(points, value, "", 20).Values()) {
		if want := []float64{5, 10, 20}[i]; m.Size() != want {
			t.Errorf("%v has a radius of %v, want %v", m, m.Size(), want)
		}
	}
}

func TestBadArgumentsFail(t *testing.T) {
	v, one := bars(1, -2), scale.Num(1)
	for want, failed := range map[string]tree{
		"opacity: 2":           transform.Opacity(v, 2),
		"pad: -1":              transform.Pad(v, 0, -1, 0, 0),
		"line style: NaN":      transform.LineStyle(v, 1, math.NaN()),
		"annotate: (2, 0)":     transform.AnnotateAt(v, 2, 0, ""),
		`note "goal"`:          transform.ReferenceY(v, scale.Num(math.NaN()), "goal"),
		"nest: from 1 to 1":    transform.NestX(v, one, one),
		"axis: an option":      transform.XAxis(v, nil),
		"no side 9":            transform.XAxis(v, axis.At(9)),
		"a number is -2":       transform.SizeBy(v, value, "", 10),
		"the radius is 0":      transform.SizeBy(v, value, "", 0),
		"the colour is nil":    transform.ColorNth(v, 0, nil),
		"sort: the function":   transform.SortBy(v, nil),
		"filter: the function": transform.Filter(transform.Overlay(v, v), nil),
	} {
		if err := failed.Err(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a failure with %q", failed, want)
		}
	}
}

func TestRollUpAfterAChangeOfTypeFails(t *testing.T) {
	drilled := transform.Drill(bars(1), func(mark.Mark[float64]) tree { return bars(2) })
	words := vis.Map(drilled, func(m mark.Mark[float64]) mark.Mark[string] { return mark.Mark[string]{Look: m.Look} })
	if err := transform.RollUp(words).Err(); err == nil || !strings.Contains(err.Error(), "held a float64 and the chart holds string") {
		t.Errorf("the error is %v", err)
	}
}
