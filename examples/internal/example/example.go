// Package example is the frame that the example programs share: the -out flag
// and the saving of pictures.
package example

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/render"
)

// Main parses the flags, makes the folder that -out names, and calls run. On
// an error it prints it and exits with status 1.
func Main(run func(out *Out) error) {
	dir := flag.String("out", "out", "the `folder` to write pictures to")
	flag.Parse()
	out, err := In(*dir)
	if err == nil {
		err = run(out)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// Out is a folder for an example's files.
type Out struct{ dir string }

// In makes the folder dir if it is missing. Tests use it in place of [Main].
func In(dir string) (*Out, error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, fmt.Errorf("cannot make the folder for -out: %w", err)
	}
	return &Out{dir}, nil
}

// Path returns the path of a file in the folder.
func (o *Out) Path(file string) string { return filepath.Join(o.dir, file) }

// Save writes m as name.svg and name.png, and prints their paths. A chart saves
// itself, and so keeps its density.
func (o *Out) Save(name string, m diagram.Mark) error {
	save := func(path string) error { return render.Save(path, diagram.Of(m)) }
	if chart, ok := m.(interface{ Save(path string) error }); ok {
		save = chart.Save
	}
	if err := o.SaveFile(name+".svg", save); err != nil {
		return err
	}
	return o.SaveFile(name+".png", save)
}

// SaveFile has save write one file in the folder, and prints its path.
func (o *Out) SaveFile(file string, save func(path string) error) error {
	if err := save(o.Path(file)); err != nil {
		return fmt.Errorf("%s: %w", file, err)
	}
	fmt.Println(o.Path(file))
	return nil
}
