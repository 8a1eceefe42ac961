package svg

import (
	"math"
	"strings"
	"unicode"

	"github.com/origami-charts/origami/internal/display"
	"github.com/origami-charts/origami/internal/typeset"
)

// defaultFamilies all have the metrics that the text was measured with.
const defaultFamilies = "Liberation Sans, Arial, Helvetica, Arimo, Nimbus Sans, sans-serif"

func (e *encoder) text(it *display.Item) {
	t := it.Text
	s := typeset.Clean(t.String)
	if s == "" {
		return
	}
	b := e.b
	if t.Angle == 0 {
		b = b.str(`<text x="`).num(t.X, e.digits).str(`" y="`).num(t.Y, e.digits)
	} else {
		b = b.str(`<text transform="translate(`).point(display.Point{X: t.X, Y: t.Y}, e.digits).
			str(") rotate(").num(-t.Angle*180/math.Pi, 3).str(")")
	}
	b = b.str(`" font-size="`).num(t.Face.Size, e.digits)
	switch t.Anchor {
	case display.Middle:
		b = b.str(`" text-anchor="middle`)
	case display.Right:
		b = b.str(`" text-anchor="end`)
	}
	if t.Face.Bold {
		b = b.str(`" font-weight="bold`)
	}
	if t.Face.Font != nil {
		b = b.str(`" font-family="'`).escaped(strings.Map(quotable, t.Face.Font.Family())).str("', " + defaultFamilies)
	}
	if s[0] == ' ' || s[len(s)-1] == ' ' || strings.Contains(s, "  ") {
		b = b.str(`" xml:space="preserve`)
	}
	b = append(append(b, '"').fill(it.Fill).key(it, 0), '>')
	if typeset.RightToLeft(s) {
		// Viewers disagree on what the direction attribute does to the anchor,
		// but all obey Unicode's right-to-left embedding.
		b = b.str("\u202b").escaped(s).str("\u202c")
	} else {
		b = b.escaped(s)
	}
	if tip := tipOf(it, 0); tip != "" {
		b = b.str("<title>").escaped(tip).str("</title>")
	}
	e.b = b.str("</text>\n")
}

// quotable drops what would end a quoted name in CSS.
func quotable(r rune) rune {
	if r == '\'' || r == '\\' || unicode.IsControl(r) {
		return -1
	}
	return r
}
