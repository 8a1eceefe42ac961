// Package notebook shows pictures and web pages to whoever runs the program.
//
// In a cell of a gonb notebook, a %test cell too, they appear under the cell
// with no set-up. Anywhere else they go to a temporary file, whose path is
// printed, and which is opened if the program runs at an interactive terminal.
//
// A picture is shown as SVG, or as PNG if its SVG would exceed 1 MiB. GitHub
// and untrusted notebooks drop inline SVG, so for a notebook that you share,
// make every picture a PNG with this line in its first cell:
//
//	%env ORIGAMI_SHOW png
//
// Any number of goroutines may show at once. A cell may use gonbui too, but
// not at the same moment from another goroutine, since the two share a pipe.
// That pipe serves one process: a program that the cell starts must not
// inherit GONB_PIPE if both show something.
package notebook

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/flat"
	"github.com/origami-charts/origami/render"
)

const (
	formatVariable = "ORIGAMI_SHOW"
	maxSVG         = 1 << 20
)

func alwaysPNG() (bool, error) {
	switch value := os.Getenv(formatVariable); strings.ToLower(value) {
	case "png":
		return true, nil
	case "svg", "":
		return false, nil
	default:
		return false, fmt.Errorf("notebook: %s is %q; set it to png or svg", formatVariable, value)
	}
}

// Show displays a picture. When it returns, the program can exit without
// losing it. An error in m is returned as it is, and no picture is shown.
//
// In a notebook it gives an error if no kernel opens the pipe within 2
// seconds, or the kernel reads nothing for 5. There any error also goes to
// standard error, since a cell that ignores it would just stay blank.
func Show(m diagram.Mark, opts ...Option) (err error) {
	defer announce(&err)
	if m == nil {
		return errors.New("notebook: there is nothing to show; pass a chart or a diagram")
	}
	s, err := settle(opts)
	if err != nil {
		return err
	}
	return show(m, s)
}

func show(m diagram.Mark, s settings) error {
	page, err := flat.Page(diagram.Of(m))
	if err != nil {
		return err
	}
	content, format, err := encode(flat.Diagram(page))
	if err != nil {
		return err
	}
	if !Active() {
		return showFile(content, string(format), s.warnings)
	}
	text := cmp.Or(s.text, page.Title, page.Description, fmt.Sprintf("Picture, %g x %g", page.Width, page.Height))
	if format == render.SVG {
		return sendHTML(inline(content), text, s.warnings)
	}
	return sendPNG(content, text, s.warnings)
}

// ShowPNG displays the content of a PNG file, as [Show] does a picture.
func ShowPNG(content []byte, opts ...Option) (err error) {
	defer announce(&err)
	if !bytes.HasPrefix(content, []byte("\x89PNG\r\n\x1a\n")) {
		return errors.New("notebook: the picture is not a PNG; pass the content of a .png file")
	}
	s, err := settle(opts)
	if err != nil {
		return err
	}
	if !Active() {
		return showFile(content, string(render.PNG), s.warnings)
	}
	return sendPNG(content, cmp.Or(s.text, "Picture"), s.warnings)
}

func sendPNG(content []byte, text string, warnings []string) error {
	// A front end shows one form of an output, so the warnings need their own.
	outputs := []bundle{{"image/png": content, "text/plain": text}}
	if len(warnings) > 0 {
		outputs = append(outputs, bundle{"text/html": block(warningHTML(warnings)), "text/plain": warningText(warnings)})
	}
	return send(outputs...)
}

func announce(err *error) {
	if *err != nil && Active() {
		fmt.Fprintln(os.Stderr, "Error:", *err)
	}
}

func encode(d diagram.Diagram) ([]byte, render.Format, error) {
	png, err := alwaysPNG()
	if err != nil {
		return nil, "", err
	}
	if !png {
		var svg capped
		if err := render.Write(&svg, d, render.SVG); !errors.Is(err, errTooLarge) {
			return svg, render.SVG, err
		}
	}
	var b bytes.Buffer
	err = render.Write(&b, d, render.PNG)
	return b.Bytes(), render.PNG, err
}

var errTooLarge = errors.New("too large for SVG")

// capped gathers at most maxSVG bytes.
type capped []byte

func (c *capped) Write(p []byte) (int, error) {
	if len(*c)+len(p) > maxSVG {
		return 0, errTooLarge
	}
	*c = append(*c, p...)
	return len(p), nil
}

// inline turns an SVG file into an element that shrinks with its column.
func inline(svg []byte) string {
	_, rest, _ := bytes.Cut(svg, []byte("<svg"))
	return `<svg style="max-width:100%;height:auto"` + string(rest)
}
