package plot_test

import (
	"errors"
	"image/color"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/charts/plot"
	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/transform/axis"
)

type record = plot.Record

// minard returns a plot of one of Minard's tables, with the longitude as x.
func minard(t *testing.T, name string) (plot.Spec[record], *table.Table) {
	data, err := table.ReadFile(filepath.Join("..", "..", "..", "shared", "trial-data", "minard_"+name+".csv"), table.Options{})
	if errors.Is(err, fs.ErrNotExist) {
		t.Skip("Minard's data is not here")
	} else if err != nil {
		t.Fatal(err)
	}
	return plot.Of(plot.Records(data)).X(plot.Column("long").Named(""), axis.Domain(23.3, 38.4), axis.At(axis.None)), data
}

// texts writes on each place, or under it if y is less than limit.
func texts(limit float64, text func(plot.Part[record]) string) plot.Graphic[record] {
	return plot.Each(plot.Overlay, func(p plot.Part[record]) charts.Chart[record] {
		m := mark.Text(p.Rows[0], p.X(), p.Y(), text(p)).WithColor(color.Black)
		if p.Y().Float() < limit {
			m = m.WithAlign(0, -1)
		}
		return charts.Of(m)
	})
}

func minardsMarch(t *testing.T) (march, cities, cold charts.Chart[record]) {
	const menToAPixel = 8000
	troops, data := minard(t, "troops")
	survivors, err := data.Numbers("survivors")
	if err != nil {
		t.Fatal(err)
	}
	lat := plot.Column("lat").Named("")
	march = troops.Y(lat, axis.Domain(53.7, 56), axis.At(axis.None)).
		Color(plot.Column("direction").Named("")).Detail(plot.Column("group")).
		Palette(scale.NewPalette(color.NRGBA{0xe3, 0xc9, 0xa0, 0xff}, color.NRGBA{0x8f, 0x9b, 0xa8, 0xff})).
		Draw(plot.Points).AsTrail().
		Map(func(m mark.Mark[record]) mark.Mark[record] {
			name := map[string]string{"A": "Advance", "R": "Retreat"}[m.Name()]
			return m.WithSize(survivors[m.Data.Index] / menToAPixel / 2).WithName(name)
		})

	towns, _ := minard(t, "cities")
	cities = towns.Y(lat).Draw(texts(54.45, func(p plot.Part[record]) string { return p.Value(plot.Column("city")).Category() }))

	weather, _ := minard(t, "temp")
	weather = weather.Y(plot.Column("temp").Named("Degrees Réaumur"), axis.Domain(-40, 0))
	degrees := texts(math.Inf(1), func(p plot.Part[record]) string { return scale.Label(p.Y().Float()) + "°" })
	return march, cities, weather.Draw(plot.Lines).Overlay(weather.Draw(degrees))
}

// retreatAt returns the latitude at which the first retreat crosses a longitude.
func retreatAt(march charts.Chart[record], long float64) scale.Value {
	way := slices.Collect(march.Filter(func(m mark.Mark[record]) bool { return m.Name() == "Retreat" }).Marks())
	i := slices.IndexFunc(way, func(m mark.Mark[record]) bool { return m.X().Float() <= long })
	share := scale.Range(way[i-1].X(), way[i].X()).Project(scale.Num(long))
	return scale.Num((1-share)*way[i-1].Y().Float() + share*way[i].Y().Float())
}

// With -artifacts, the test leaves the picture to be looked at.
func TestMinardsMarch(t *testing.T) {
	march, cities, cold := minardsMarch(t)
	// 340,000 men are 42.5 pixels wide, and each of three groups advances and retreats.
	if marks := slices.Collect(march.Marks()); len(marks) != 51 || marks[0].Size() != 21.25 || len(charts.Tree(march).Children()) != 6 {
		t.Errorf("the march is %v", march)
	}

	const height = 190
	top, err1 := march.Overlay(cities).Title("Napoleon's march on Moscow, 1812").
		Subtitle("The width of a band shows the men, from 340,000 at Kowno").Size(1100, 480).Draw()
	bottom, err2 := cold.Size(1100, height).Draw()
	if err := errors.Join(err1, err2); err != nil {
		t.Fatal(err)
	}
	if w := slices.Concat(top.Warnings(), bottom.Warnings()); len(w) > 0 {
		t.Errorf("warnings: %q", w)
	}

	// The lower chart is scaled and moved so that the longitudes agree.
	land, _ := top.Region(0)
	air, _ := bottom.Region(0)
	k := land.Bounds().Width() / air.Bounds().Width()
	shift := diagram.Pt(land.Bounds().Min.X-k*air.Bounds().Min.X, -k*height)
	picture := top.Diagram().Overlay(bottom.Diagram().Scale(k).Translate(shift.X, shift.Y))
	for i, m := range slices.Collect(cold.Marks())[:cold.Len()/2] {
		from, ok := land.Project(m.X(), retreatAt(march, m.X().Float()))
		at := bottom.Places()[i].Center
		to := diagram.Pt(k*at.X+shift.X, k*at.Y+shift.Y)
		if !ok || math.Abs(from.X-to.X) > 0.01 {
			t.Errorf("longitude %v is at %v on the map and at %v below it", m.X(), from.X, to.X)
		}
		picture = picture.Overlay(diagram.Line(from, to).Stroke(color.Gray{Y: 0xa0}).Dash(1, 3))
	}

	path := filepath.Join(t.ArtifactDir(), "minard")
	err := errors.Join(render.Save(path+".png", picture), render.Save(path+".svg", picture))
	svg, errRead := os.ReadFile(path + ".svg")
	if err := errors.Join(err, errRead); err != nil {
		t.Fatal(err)
	}
	for _, text := range []string{"Kowno", "Moscou", "Advance", "Retreat", "−30°"} {
		if !strings.Contains(string(svg), ">"+text+"<") {
			t.Errorf("the picture does not say %q", text)
		}
	}
}
