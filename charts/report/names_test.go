package report

import (
	"fmt"
	"strings"
	"testing"

	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/table"
)

func TestLongNamesLeaveTheCircleItsRoom(t *testing.T) {
	text := "office,cost\nGeneral finance,600\n"
	for i := range 10 {
		text += fmt.Sprintf("Department for the affairs of district %d,%d\n", i, 40+i)
	}
	level := unpack(t, written(t, fromCSV(t, text, table.Sum, Options{}), render.HTML))[0]
	for _, v := range []View{Rose, Pie, Sunburst} {
		for i, room := range []canvas{wide, narrow} {
			p := level.Views[v][i]
			radius := 0.0
			for _, b := range p.Sheet.Boxes {
				radius = max(radius, b[3].(float64))
			}
			if side := float64(min(room.width, room.height)); 2*radius < 0.7*side || strings.Contains(p.SVG, "…") {
				t.Errorf("the %s is %.0f wide in %.0f pixels, or has cut names:\n%s", v, 2*radius, side, p.SVG)
			}
			if v != Rose && !strings.Contains(p.SVG, ">General") {
				t.Errorf("the largest slice of the %s has lost its name at a width of %d", v, room.width)
			}
		}
	}
	if !strings.Contains(level.Table, "district 9") {
		t.Error("the table lacks a name")
	}
}

func TestShortNamesStandAroundTheCircle(t *testing.T) {
	level := unpack(t, written(t, fromCSV(t, "city,n\nBonn,100\nUlm,1\n", table.Sum, Options{}), render.HTML))[0]
	for v, pictures := range level.Views {
		for _, p := range pictures {
			if !strings.Contains(p.SVG, ">Ulm") {
				t.Errorf("the %s does not name its smallest mark", v)
			}
		}
	}
}
