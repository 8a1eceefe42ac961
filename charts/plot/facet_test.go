package plot_test

import (
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/mark"
)

func TestFacetsShareScalesUnlessFreed(t *testing.T) {
	// North has apples 3, pears 3 and plums 2; south has pears 4 and plums 8.
	spec := plot.Of(sales).X(fruit).Y(tonnes.Sum()).Facet(region, 0)
	north := func(top float64) [][4]float64 {
		return [][4]float64{{0, 1. / 3, 0, 3 / top}, {1. / 3, 2. / 3, 0, 3 / top}, {2. / 3, 1, 0, 2 / top}}
	}
	wantBoxes(t, spec.Draw(plot.Bars), append(north(8), [4]float64{1. / 3, 2. / 3, 0, .5}, [4]float64{2. / 3, 1, 0, 1})...)
	wantBoxes(t, spec.FreeScales(false, true).Draw(plot.Bars), append(north(3), [4]float64{1. / 3, 2. / 3, 0, .5}, [4]float64{2. / 3, 1, 0, 1})...)
	wantBoxes(t, spec.FreeScales(true, false).Draw(plot.Bars), append(north(8), [4]float64{0, .5, 0, .5}, [4]float64{.5, 1, 0, 1})...)
}

func TestFacetsOfPoints(t *testing.T) {
	at := func(x, y float64) [4]float64 { return [4]float64{x, x, y, y} }
	spec := plot.Of(sales[:4]).X(year).Y(tonnes).Facet(fruit, 1)
	wantBoxes(t, spec.Draw(plot.Points), at(.5, 0), at(1, 1./3), at(0, 2./3), at(.5, 1))
	wantBoxes(t, spec.FreeScales(true, true).Draw(plot.Points), at(0, 0), at(1, 1), at(0, 0), at(1, 1))

	// The values of these run in x.
	dots := plot.Of(sales[:4]).X(tonnes).Y(region).Facet(fruit, 1).FreeScales(true, false).Draw(plot.Points)
	wantBoxes(t, dots, at(0, .75), at(1, .75), at(0, .75), at(1, .25))
}

func TestFacetsAgreeOnColours(t *testing.T) {
	c := byYearAndFruit.Facet(region, 2).Draw(plot.Points)
	wantMarks(t, c, mark.Mark[sale].Name, "apple apple pear plum pear plum plum")
	wantMarks(t, c, colorIndex, "0 0 1 2 1 2 2")
}

func TestFacetGridKeepsEmptyCells(t *testing.T) {
	c := plot.Of(sales).X(fruit).Y(tonnes).FacetGrid(year, region).Draw(plot.Points)
	boxes, err := c.Layout()
	if err != nil || len(boxes) != len(sales) {
		t.Fatalf("%d boxes, error %v", len(boxes), err)
	}
	for _, b := range boxes {
		s, p := b.Mark.Data, b.Panel
		column, row := int(p.X0*2+.5), int((1-p.Y1)*3+.5)
		if []string{"north", "south"}[column] != s.Region || 2021+row != s.Year {
			t.Errorf("%v is in column %d and row %d", s, column, row)
		}
	}
	if title := `"Year 2023, south"`; !strings.Contains(c.String(), title) {
		t.Errorf("%v has no panel %s", c, title)
	}
}

func TestFacetsWrap(t *testing.T) {
	boxes, err := plot.Of(sales).Y(tonnes.Sum()).Facet(fruit, 2).Draw(plot.Bars).Layout()
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range [][4]float64{{0, .5, .5, 1}, {.5, 1, .5, 1}, {0, .5, 0, .5}} {
		if p := boxes[i].Panel; [4]float64{p.X0, p.X1, p.Y0, p.Y1} != want {
			t.Errorf("panel %d is %+v, want %v", i, p, want)
		}
	}
}
