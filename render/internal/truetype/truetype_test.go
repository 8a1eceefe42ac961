package truetype

import (
	"math"
	"testing"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

func TestAnotherParserReadsTheFont(t *testing.T) {
	// A quarter of a disc of one em, to the upper right of (0.5, 0).
	const k = 4 * (math.Sqrt2 - 1) / 3
	quarter := &Glyph{Advance: 1500, OffsetX: 0.5}
	quarter.MoveTo(0, 0)
	quarter.LineTo(1, 0)
	quarter.CubicTo(1, -k, k, -1, 0, -1)
	file := Font("Sample", []*Glyph{{}, quarter})
	if got := table(file).checksum(); got != 0xb1b0afba {
		t.Errorf("the checksum is %x", got)
	}
	f, err := sfnt.Parse(file)
	if err != nil {
		t.Fatal(err)
	}
	name, _ := f.Name(nil, sfnt.NameIDPostScript)
	advance, _ := f.GlyphAdvance(nil, 1, fixed.Int26_6(Em), font.HintingNone)
	segments, err := f.LoadGlyph(nil, 1, fixed.Int26_6(Em), nil)
	if err != nil || name != "Sample" || advance != 1500 || len(segments) < 4 {
		t.Fatalf("got %q, an advance of %d, %v, %v", name, advance, segments, err)
	}
	from := segments[1].Args[0]
	for _, s := range segments[2 : len(segments)-1] {
		x, y := float64(from.X+2*s.Args[0].X+s.Args[1].X)/4, float64(from.Y+2*s.Args[0].Y+s.Args[1].Y)/4
		if r := math.Hypot(x-Em/2, y); s.Op != sfnt.SegmentOpQuadTo || y > 0 || math.Abs(r-Em) > 2 {
			t.Errorf("the middle of %v is at the radius %v", s, r)
		}
		from = s.Args[1]
	}
}
