package pdf_test

import (
	"bytes"
	"fmt"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/render"
	_ "github.com/origami-charts/origami/render/pdf"
)

func Example() {
	var file bytes.Buffer
	pages := []diagram.Diagram{diagram.Text("One", 40), diagram.Text("Two", 40)}
	err := render.WritePages(&file, pages, render.PDF)
	fmt.Printf("%.8s %v\n", file.Bytes(), err)
	// Output: %PDF-1.7 <nil>
}
