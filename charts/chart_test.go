package charts_test

import (
	"errors"
	"image/color"
	"io"
	"path/filepath"
	"reflect"
	"slices"
	"sync"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/internal/boxtest"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/transform"
	"github.com/origami-charts/origami/vis"
)

// eachStep calls every method that returns a chart, with zero values for
// all arguments but strings.
func eachStep(t *testing.T, c numberChart, check func(t *testing.T, takesFunc bool, out numberChart)) {
	v := reflect.ValueOf(c)
	for i := range v.NumMethod() {
		f := v.Method(i).Type()
		if f.NumOut() == 0 || f.Out(0) != v.Type() {
			continue
		}
		t.Run(v.Type().Method(i).Name, func(t *testing.T) {
			var args []reflect.Value
			takesFunc := false
			for in := range f.Ins() {
				if f.IsVariadic() && len(args) == f.NumIn()-1 {
					in = in.Elem()
				}
				arg := reflect.New(in).Elem()
				if in.Kind() == reflect.String {
					arg.SetString("name")
				}
				args = append(args, arg)
				takesFunc = takesFunc || in.Kind() == reflect.Func && in.Name() == ""
			}
			for _, out := range v.Method(i).Call(args) {
				if out, ok := out.Interface().(numberChart); ok {
					check(t, takesFunc, out)
				}
			}
		})
	}
}

func TestNilFunctionsAreErrors(t *testing.T) {
	for _, c := range []numberChart{{}, barsOf(1, 2)} {
		eachStep(t, c, func(t *testing.T, takesFunc bool, out numberChart) {
			if takesFunc {
				boxtest.Refused(t, out, "nil")
			} else if boxes, err := out.Layout(); err == nil && len(boxes) != out.Len() {
				t.Errorf("%d marks have %d boxes", out.Len(), len(boxes))
			}
		})
	}
	b := barsOf(1)
	boxtest.Refused(t, charts.BarsFrom([]int{1}, nil), "nil")
	boxtest.Refused(t, charts.Bind[float64, int](b, nil), "nil")
	boxtest.Refused(t, charts.Map[float64, int](b, nil), "nil")
	boxtest.Refused(t, charts.Zip[float64, float64, int](b, b, nil), "nil")
	boxtest.Refused(t, charts.For2[float64, float64, int](b, b, nil), "nil")
}

func TestFirstErrorIsKept(t *testing.T) {
	cause := errors.New("the first")
	failed, b := charts.Fail[float64](cause), barsOf(1, 2)
	kept := func(t *testing.T, _ bool, c numberChart) {
		t.Helper()
		if err := c.Err(); !errors.Is(err, cause) {
			t.Errorf("the error is %v", err)
		}
	}
	eachStep(t, failed, kept)
	toFailed := func(numberMark) numberChart { return failed }
	for _, c := range []numberChart{
		b.NextTo(failed), b.Above(failed), b.Overlay(b, failed), b.Stacked(failed), b.Grouped(b, b, failed),
		b.Bind(toFailed), b.Drill(toFailed), charts.Row(b, failed), charts.Grid(0, failed), failed.Stacked(b.Label("one")),
	} {
		kept(t, false, c.Label("too", "many", "labels"))
	}
	_, err := failed.Layout()
	for _, err := range []error{err, failed.Write(io.Discard, "svg"), failed.Save(filepath.Join(t.TempDir(), "a.svg")), failed.Show()} {
		if !errors.Is(err, cause) {
			t.Errorf("the error is %v", err)
		}
	}
}

func TestErrorsGiveBothNumbers(t *testing.T) {
	b := barsOf(1, 2, 4)
	boxtest.Refused(t, b.Label("a", "b"), "2 labels", "3 children")
	boxtest.Refused(t, b.Label("a", "b", "c", "d"), "4 labels", "3 children")
	boxtest.Refused(t, b.ColorNth(7, color.Black), "index 7", "3 children")
	boxtest.Refused(t, b.ColorNth(-1, color.Black), "index -1", "3 children")
	boxtest.Refused(t, b.DrillAt(vis.Path{5}, quarterAndRest), "index 5", "3 children")
	boxtest.Refused(t, b.DrillAt(vis.Path{0, 0}, quarterAndRest), "index 0", "0 children")
}

func TestZeroChartIsEmpty(t *testing.T) {
	var zero numberChart
	for _, c := range []numberChart{zero, barsOf(), pieOf(), zero.Circular().Reorient().Sort().Shares().AutoColor().Label().Title("none")} {
		boxtest.Want(t, c, 1, 1, "")
		if err := c.Write(io.Discard, "svg"); err != nil {
			t.Errorf("%v: %v", c, err)
		}
	}
}

func TestCallersSlicesAreNotKept(t *testing.T) {
	build := func(spoil bool) numberChart {
		values, labels, colors := []float64{1, 2}, []string{"x", "y"}, []color.Color{color.Black, &color.NRGBA{R: 9, A: 255}}
		others, path := []numberChart{barsOf(3, 4)}, vis.Path{0}
		c := charts.Bar(values).Label(labels...).Colors(colors...).DrillAt(path, quarterAndRest).Grouped(others...).NextTo(others...).Above(charts.Pie(values))
		if spoil {
			*colors[1].(*color.NRGBA) = color.NRGBA{}
			values[0], labels[0], colors[0], others[0], path[0] = 9, "spoiled", color.White, barsOf(), 1
		}
		return c
	}
	boxtest.Same(t, build(true), build(false))
}

func TestChartsAreSharedBetweenGoroutines(t *testing.T) {
	c := barsOf(4, 8).Label("x", "y").AutoColor()
	steps := func() numberChart { return c.Drill(quarterAndRest).Stacked(c).Circular().Reorient().Sort().Shares() }
	var wg sync.WaitGroup
	results := make([]numberChart, 8)
	for i := range results {
		wg.Go(func() { results[i] = steps() })
	}
	wg.Wait()
	for _, got := range results {
		boxtest.Same(t, got, steps())
	}
}

func TestAnyComposesDifferentData(t *testing.T) {
	words := charts.BarsFrom([]string{"four"}, func(s string) float64 { return float64(len(s)) })
	c := barsOf(2).Any().Stacked(words.Any()).Any().Map(func(m mark.Mark[any]) mark.Mark[any] { return m })
	boxtest.Want(t, c, 1, 6, "0-1/0-2 0-1/2-6")
	if b := boxtest.Of(t, c); b[0].Mark.Data != 2.0 || b[1].Mark.Data != "four" {
		t.Errorf("the data are %#v and %#v", b[0].Mark.Data, b[1].Mark.Data)
	}
}

func TestTreeGoesToTheLowerPackagesAndBack(t *testing.T) {
	c := barsOf(4, 8).Label("x", "y").Space(.5)
	boxtest.Same(t, charts.FromTree(transform.Circular(charts.Tree(c))), c.Circular())
	boxtest.Same(t, charts.FromTree(transform.RollUp(charts.Tree(c.Drill(quarterAndRest)))), c)
}

func TestColoursGoToTheTopChildren(t *testing.T) {
	red, blue := color.NRGBA{R: 255, A: 255}, color.NRGBA{B: 255, A: 255}
	colors := func(c numberChart) (all []color.Color) {
		for m := range c.Circular().Reorient().Marks() {
			all = append(all, m.Color())
		}
		return all
	}
	b := barsOf(1, 2, 3)
	auto := colors(b.AutoColor())
	if auto[0] == auto[1] || auto[1] == auto[2] || auto[0] == auto[2] {
		t.Fatalf("AutoColor gives %v", auto)
	}
	for _, c := range []struct {
		chart numberChart
		want  []color.Color
	}{
		{b.Color(red), []color.Color{red, red, red}},
		{b.Colors(red, blue), []color.Color{red, blue, red}},
		{b.ColorNth(1, blue), []color.Color{nil, blue, nil}},
		{barsOf(1, 2).Bind(quarterAndRest).Colors(red, blue), []color.Color{red, red, blue, blue}},
		{barsOf(1, 2).Color(red).Stacked(barsOf(3, 4).Color(blue)), []color.Color{red, blue, red, blue}},
		{barsOf(1).Grouped(barsOf(3, 4)).AutoColor(), []color.Color{auto[0], auto[1], auto[1]}},
		{b.AutoColor().Sort(), []color.Color{auto[2], auto[1], auto[0]}},
	} {
		if got := colors(c.chart); !slices.Equal(got, c.want) {
			t.Errorf("%v has the colours %v, want %v", c.chart, got, c.want)
		}
	}
	boxtest.Refused(t, b.Colors(), "empty")
	boxtest.Refused(t, b.Colors(red, nil), "2 of 2")
}
