package core

import (
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/setting"
	"github.com/origami-charts/origami/internal/typeset"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/render/notebook"
	"github.com/origami-charts/origami/vis"
)

// Steps is a chain of named charts.
type Steps []step

type step struct {
	name string
	tree Tree
}

// With returns the chain with one more step.
func (s Steps) With(name string, t Tree) Steps { return append(slices.Clip(s), step{name, t}) }

// Last returns the chart of the last step, or the empty one.
func (s Steps) Last() Tree {
	if len(s) == 0 {
		return Tree{}
	}
	return s[len(s)-1].tree
}

// The measures of a strip, in pixels.
const (
	frameWidth, frameHeight = 240, 180
	// A chart is laid out afresh and then reduced only a little, which keeps
	// its text legible.
	reduction   = 0.75
	arrowRoom   = 32
	rowGap      = 20
	captionSize = 13
	maxColumns  = 4
)

var (
	frameInk = color.NRGBA{0xd5, 0xd8, 0xdd, 0xff}
	arrowInk = color.NRGBA{0x8a, 0x90, 0x99, 0xff}
)

// Diagram returns the strip, or a failed diagram.
//
//go:noinline
func (s Steps) Diagram() diagram.Diagram {
	d, _ := s.draw()
	return d
}

// Warnings returns what is doubtful about the strip.
//
//go:noinline
func (s Steps) Warnings() []string {
	_, warnings := s.draw()
	return warnings
}

// Save writes the strip to a file.
func (s Steps) Save(path string) error { return render.Save(path, s.Diagram()) }

// Show displays the strip.
func (s Steps) Show() error {
	d, warnings := s.draw()
	return notebook.Show(d, notebook.Warnings(warnings...))
}

func (s Steps) draw() (_ diagram.Diagram, warnings []string) {
	if len(s) == 0 {
		return diagram.Fail(errors.New("steps: there are none; start a chain with StepsFrom")), nil
	}
	// Rows are evened out, so that five steps are three and two.
	rows := (len(s) + maxColumns - 1) / maxColumns
	columns := (len(s) + rows - 1) / rows
	frames, names, seen := make([]diagram.Mark, len(s)), make([]string, len(s)), map[string]bool{}
	for i, st := range s {
		drawing, err := Draw(small(st.tree))
		if err != nil {
			return diagram.Fail(fmt.Errorf("step %d, %q: %w", i+1, st.name, err)), nil
		}
		for _, w := range drawing.Warnings() {
			if !seen[w] {
				seen[w] = true
				warnings = append(warnings, fmt.Sprintf("step %d, %q: %s", i+1, st.name, w))
			}
		}
		frame := framed(drawing.Diagram(), st.name)
		if i > 0 {
			const tip = -frameWidth/2 - 6
			frame = frame.Overlay(diagram.Arrow{From: diagram.Pt(tip-arrowRoom+12, 0), To: diagram.Pt(tip, 0), Width: 1.8}.Diagram().Fill(arrowInk))
		}
		frames[i] = frame.Translate(float64(i%columns*(frameWidth+arrowRoom)), -float64(i/columns*(frameHeight+2*captionSize+rowGap)))
		names[i] = st.name
	}
	return diagram.Overlay(frames...).Describe("Steps: "+strings.Join(names, " → "), ""), warnings
}

// small returns t at the size of a frame, in its own proportions if it has a
// Size. Extreme proportions are eased, to leave room for the axes.
func small(t Tree) Tree {
	width, height := frameWidth/reduction, frameHeight/reduction
	if size, ok := vis.Get[setting.Size](Open(t)); ok {
		aspect := float64(size.Width) / float64(size.Height)
		width, height = max(width, height*min(aspect, 3)), max(height, width/max(aspect, 1.0/2))
	}
	return Size(t, int(math.Round(width)), int(math.Round(height)))
}

// framed returns a chart in a frame around the origin, under its caption.
func framed(chart diagram.Diagram, name string) diagram.Diagram {
	caption := diagram.Label{Text: shortened(name), Size: captionSize, Bold: true, Align: diagram.Left}
	return diagram.Overlay(
		chart.Fit(frameWidth, frameHeight).Center(),
		diagram.Rectangle(frameWidth, frameHeight).Fill(nil).Stroke(frameInk),
		caption.Diagram().Translate(-frameWidth/2, frameHeight/2+captionSize),
	)
}

// shortened returns a name as one line that is no wider than a frame.
func shortened(name string) string {
	face := typeset.Face{Size: captionSize, Bold: true}
	name = strings.Join(strings.Fields(name), " ")
	if face.Width(name) <= frameWidth {
		return name
	}
	runes := []rune(name)
	n := 0
	for n < len(runes) && face.Width(string(runes[:n+1])+"…") <= frameWidth {
		n++
	}
	return string(runes[:n]) + "…"
}
