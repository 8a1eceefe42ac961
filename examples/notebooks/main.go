// The Titanic's bars become a rose, a pie and a ring, shown as a strip of named
// steps; and a golden test shows what two swapped digits did to the pie.
//
// The gonb notebooks titanic.ipynb and testing.ipynb, beside this program, do
// the same one cell at a time. The counts are credited in testdata/README.md.
package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/charttest"
	"github.com/origami-charts/origami/examples/internal/example"
)

type chart = charts.Chart[float64]

func main() { example.Main(run) }

func aboard(crew float64) chart {
	return charts.Bar([]float64{325, 285, 706, crew}).Label("1st", "2nd", "3rd", "Crew").AutoColor()
}

func run(out *example.Out) error {
	steps := charts.StepsFrom("Bar", aboard(885)).
		Then("Circular", chart.Circular).
		Then("Reorient", chart.Reorient).
		Then("Donut(0.5)", func(c chart) chart { return c.Donut(0.5) })
	if err := out.Save("notebooks-steps", steps); err != nil {
		return err
	}
	return mismatch(out.Path("notebooks-mismatch.png"))
}

// pretend stands in for the *testing.T of a real test.
type pretend struct {
	testing.TB
	failures []error
}

func (*pretend) Helper()             {}
func (*pretend) Name() string        { return "TestAboard" }
func (*pretend) Logf(string, ...any) {}
func (p *pretend) Errorf(format string, args ...any) {
	p.failures = append(p.failures, fmt.Errorf(format, args...))
}

// mismatch records a golden, fails to match it, and keeps the picture of that.
func mismatch(path string) error {
	dir, err := os.MkdirTemp(filepath.Dir(path), "golden")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	t, golden := new(pretend), filepath.Join(dir, "aboard.golden")
	match := func(crew float64, update string) error {
		err := os.Setenv("CHARTTEST_UPDATE", update)
		charttest.Match(t, golden, aboard(crew).Circular().Reorient().ShowValues(nil).Size(360, 280))
		return err
	}
	if err := errors.Join(match(885, "1"), match(858, "0"), os.Rename(golden+".diff.png", path)); err != nil {
		return errors.Join(append(t.failures, err)...)
	}
	fmt.Println(path)
	return nil
}
