package notebook

import (
	"fmt"
	"slices"

	"github.com/origami-charts/origami/diagram"
)

// Option changes how something is shown. A nil Option changes nothing.
type Option func(*settings)

type settings struct {
	text     string
	warnings []string
	height   int
	still    diagram.Mark
}

// Text sets what a front end prints if it can show neither HTML nor pictures.
// The default for a picture is its title, its description or its size.
func Text(text string) Option { return func(s *settings) { s.text = text } }

// Warnings adds lines of plain text under the picture or page. Outside a
// notebook they go to standard error.
func Warnings(warnings ...string) Option {
	warnings = slices.Clone(warnings)
	return func(s *settings) { s.warnings = append(s.warnings, warnings...) }
}

// Height sets the height in pixels of the frame that [ShowHTML] makes in a
// notebook. The default is 600. A longer page scrolls.
func Height(pixels int) Option { return func(s *settings) { s.height = pixels } }

// Still gives [ShowHTML] a picture to show in place of the page when
// ORIGAMI_SHOW is png. It is drawn only then.
func Still(m diagram.Mark) Option { return func(s *settings) { s.still = m } }

func settle(opts []Option) (settings, error) {
	s := settings{height: 600}
	for _, o := range opts {
		if o != nil {
			o(&s)
		}
	}
	if s.height < 1 {
		return s, fmt.Errorf("notebook: the height is %d pixels; use 1 or more", s.height)
	}
	return s, nil
}
