package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/atomicfile"
	"github.com/origami-charts/origami/layout/guide"
	"github.com/origami-charts/origami/render"
	_ "github.com/origami-charts/origami/render/pdf"
	"github.com/origami-charts/origami/scale"
)

// output is the flags that the commands which draw share.
type output struct {
	formats  []render.Format // the first goes to standard output
	path     string
	format   render.Format
	title    *string // nil for the default, as "" takes the title away
	note     string
	currency scale.Format // nil for plain numbers
	theme    func() guide.Theme
}

func declareOutput(f *flags, formats ...render.Format) *output {
	o := &output{formats: formats, theme: guide.Light}
	f.Func("o", fmt.Sprintf("the `FILE` to write (%s), or - for %s on standard output", o.extensions(), strings.ToUpper(string(formats[0]))), o.setPath)
	f.Func("title", "the `TEXT` at the top; the default names the columns", func(s string) error {
		o.title = &s
		return nil
	})
	f.StringVar(&o.note, "source", "", "the `TEXT` at the foot, such as where the data is from")
	f.Func("currency", "write this `SIGN` before each value", func(s string) error {
		o.currency = scale.Currency(s)
		return nil
	})
	f.Func("theme", "the `THEME`: light, dark or print", oneOf(&o.theme, "light, dark or print", map[string]func() guide.Theme{
		"light": guide.Light, "dark": guide.Dark, "print": guide.Print,
	}))
	return o
}

func (o *output) extensions() string {
	return strings.Join(lo.Map(o.formats, func(f render.Format, _ int) string { return "." + string(f) }), " ")
}

func (o *output) setPath(path string) (err error) {
	if o.path, o.format = path, o.formats[0]; path == "-" {
		return nil
	}
	if o.format, err = render.FormatOf(path); err != nil || !slices.Contains(o.formats, o.format) {
		return errors.New("end the name in one of " + o.extensions())
	}
	return nil
}

// check finds out that there is nowhere to write before a large file is read.
func (o *output) check() error {
	if o.path == "" {
		return usagef("name the file to write, as in -o out.%s", o.formats[0])
	}
	if _, err := os.Stat(filepath.Dir(o.path)); err != nil {
		return fmt.Errorf("cannot write %s; make its folder first: %w", o.path, err)
	}
	return nil
}

// write replaces the file only when all of it is written.
func (o *output) write(con console, content func(io.Writer) error) error {
	if o.path == "-" {
		return content(con.out)
	}
	return atomicfile.Write(o.path, content)
}
