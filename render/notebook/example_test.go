package notebook_test

import (
	"fmt"
	"log"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/render/notebook"
	"github.com/origami-charts/origami/scale"
)

func ExampleShow() {
	disc := diagram.Circle(60).Fill(scale.DefaultPalette().Nth(0))
	if err := notebook.Show(disc, notebook.Text("A blue disc"), notebook.Warnings("not to scale")); err != nil {
		log.Fatal(err)
	}
}

func ExampleShowHTML() {
	page := []byte(`<!DOCTYPE html><button onclick="this.textContent++">0</button>`)
	if err := notebook.ShowHTML(page, notebook.Height(60)); err != nil {
		log.Fatal(err)
	}
}

func ExampleActive() {
	if !notebook.Active() {
		fmt.Println("pictures go to files")
	}
	// Output: pictures go to files
}
