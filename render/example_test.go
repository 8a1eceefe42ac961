package render_test

import (
	"bytes"
	"fmt"
	"image/png"
	"log"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/render"
)

func ExampleWrite() {
	var file bytes.Buffer
	d := diagram.Circle(1).NextTo(diagram.RegularPolygon(5, 1)).Size(300, 200)
	if err := render.Write(&file, d, render.PNG, render.Density(2)); err != nil {
		log.Fatal(err)
	}
	size, err := png.DecodeConfig(&file)
	fmt.Println(size.Width, size.Height, err)
	// Output: 600 400 <nil>
}

func ExampleFormatOf() {
	fmt.Println(render.FormatOf("figures/Rose.PDF"))
	// Output: pdf <nil>
}
