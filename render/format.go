package render

import (
	"fmt"
	"path/filepath"
	"strings"
)

// Format is a kind of file, named by its usual extension.
type Format string

// The formats. PDF and EPS need the import of package render/pdf.
const (
	SVG  Format = "svg"
	PNG  Format = "png"
	HTML Format = "html"
	PDF  Format = "pdf"
	EPS  Format = "eps"
)

// FormatOf returns the format that the extension of path names, in any letter
// case.
func FormatOf(path string) (Format, error) {
	switch f := Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))); f {
	case SVG, PNG, HTML, PDF, EPS:
		return f, nil
	case "htm":
		return HTML, nil
	}
	return "", fmt.Errorf("render: cannot tell the format of %q; end the name in .svg, .png, .html, .pdf or .eps", path)
}
