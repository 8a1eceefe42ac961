package diagram

import (
	"fmt"
	"os"

	"github.com/origami-charts/origami/internal/scene"
	"github.com/origami-charts/origami/internal/typeset"
)

// Font is a typeface in a regular and a bold weight. The zero value is the
// embedded Liberation Sans, which has the metrics of Arial. Fonts of the
// system fill in the characters that a font lacks.
type Font scene.Font

// ParseFont reads a font from the contents of TrueType or OpenType files.
// Bold may be nil.
func ParseFont(regular, bold []byte) (Font, error) {
	f, err := typeset.Parse(regular, bold)
	if err != nil {
		return Font{}, fmt.Errorf("diagram: %w", err)
	}
	return Font(scene.WrapFont(f)), nil
}

// LoadFont reads a font from TrueType or OpenType files. The bold path may be
// empty.
func LoadFont(regularPath, boldPath string) (Font, error) {
	regular, err := os.ReadFile(regularPath)
	var bold []byte
	if err == nil && boldPath != "" {
		bold, err = os.ReadFile(boldPath)
	}
	if err != nil {
		return Font{}, fmt.Errorf("diagram: cannot load a font: %w", err)
	}
	f, err := ParseFont(regular, bold)
	if err != nil {
		return Font{}, fmt.Errorf("%w (loading %s)", err, regularPath)
	}
	return f, nil
}

// Family returns the name by which an SVG asks its viewer for the font.
func (f Font) Family() string { return scene.Font(f).Unwrap().Family() }
