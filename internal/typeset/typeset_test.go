package typeset

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

func needGlyphs(t *testing.T, s string) {
	t.Helper()
	if missing := (Face{}).Missing(s); len(missing) > 0 {
		if os.Getenv("CI") == "true" {
			t.Fatalf("no system font has %q", missing)
		}
		t.Skipf("no system font has %q", missing)
	}
}

func shapedWidth(runs []Run) (width float64) {
	for _, run := range runs {
		for _, g := range run.Glyphs {
			width += g.Advance
		}
	}
	return width
}

// This test comes first, so that it meets the caches empty.
func TestConcurrentColdStart(t *testing.T) {
	results := make([][]any, 10)
	var wg sync.WaitGroup
	for i := range results {
		wg.Go(func() {
			for _, s := range []string{"AVATAR", "中文 שלום", "مرحبا 12"} {
				for _, f := range []Face{{Size: 12}, {Size: 12, Bold: true}} {
					var ink bounds
					runs := f.Shape(s)
					runs[0].File.Outline(runs[0].Glyphs[0].ID, &ink)
					results[i] = append(results[i], f.Measure(s), runs[0].File.Family, runs[0].Glyphs, ink)
				}
			}
		})
	}
	wg.Wait()
	for _, r := range results[1:] {
		if !reflect.DeepEqual(r, results[0]) {
			t.Fatalf("goroutines disagree: %v and %v", r, results[0])
		}
	}
}

func TestWidthsAgreeWithSFNT(t *testing.T) {
	other, err := sfnt.Parse(liberationsansregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	em := fixed.I(int(other.UnitsPerEm()))
	for _, s := range []string{"", "Hamburg", "AVATAR", "To Wa", "1,234.50", "−3 €", "Åé Ω"} {
		var units fixed.Int26_6
		var before sfnt.GlyphIndex
		for _, r := range s {
			id, _ := other.GlyphIndex(nil, r)
			advance, _ := other.GlyphAdvance(nil, id, em, font.HintingNone)
			kern, _ := other.Kern(nil, before, id, em, font.HintingNone)
			units, before = units+advance+kern, id
		}
		if got, want := (Face{Size: 12}).Width(s), 12*float64(units)/float64(em); math.Abs(got-want) > 1e-9 {
			t.Errorf("Width(%q) = %v, want %v", s, got, want)
		}
	}
}

func TestTableAgreesWithShaper(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	all := slices.Clone(punctuation[:])
	for r := range rune(256) {
		all = append(all, r)
	}
	for _, bold := range []bool{false, true} {
		f := Face{Size: 13, Bold: bold}
		for i := range 10_000 {
			alphabet := [][]rune{all, []rune("AVTWYLPfilor1 .,/’")}[i%2]
			text := make([]rune, random.IntN(9))
			for k := range text {
				text[k] = alphabet[random.IntN(len(alphabet))]
			}
			s := string(text)
			l := f.weight().line(s)
			if got, want := f.Measure(s), (Metrics{shapedWidth(f.Shape(s)), 13 * l.Ascent, 13 * l.Descent}); got != want {
				t.Fatalf("Measure(%q) = %v, but shaped it is %v", s, got, want)
			}
		}
	}
}

// bounds is a Pen that keeps how far up and down an outline's corners go.
type bounds struct{ top, bottom float64 }

func (b *bounds) MoveTo(_, y float64)              { b.top, b.bottom = min(b.top, y), max(b.bottom, y) }
func (b *bounds) LineTo(x, y float64)              { b.MoveTo(x, y) }
func (b *bounds) CubicTo(_, _, _, _, x, y float64) { b.MoveTo(x, y) }

func TestMeasureCoversInk(t *testing.T) {
	f := Face{Size: 20}
	usual := f.Measure("dg")
	for _, s := range []string{"", "x", "Å|ç", "Ẫ", "a\u0301\u0302\u0323\u0324", "中文", "بِسْمِ", "ญู่ปี้"} {
		m := f.Measure(s)
		if m.Ascent < usual.Ascent || m.Descent < usual.Descent || m.Descent <= 0 {
			t.Errorf("%q measures %v, less than the usual %v", s, m, usual)
		}
		for _, run := range f.Shape(s) {
			for _, g := range run.Glyphs {
				var ink bounds
				run.File.Outline(g.ID, &ink)
				if top, bottom := g.Y+20*ink.top, g.Y+20*ink.bottom; -top > m.Ascent+0.02 || bottom > m.Descent+0.02 {
					t.Errorf("%q has ink from %v to %v, outside %v", s, top, bottom, m)
				}
			}
		}
	}
}

func TestClean(t *testing.T) {
	for in, want := range map[string]string{
		"R&D <1%> é 中 \ufffd": "R&D <1%> é 中 \ufffd",
		"a\tb\nc\r\nd\u2028e": "a b c d e",
		"\x00a\x1b\x7f\u009b": `\x00a\x1b\x7f\x9b`,
		"caf\xe9\xed\xa0\x80": `caf\xe9\xed\xa0\x80`,
		"\ufffe\uffff":        `\ufffe\uffff`,
	} {
		if got := Clean(in); got != want {
			t.Errorf("Clean(%q) = %q, want %q", in, got, want)
		}
	}
}

// visual returns the source of each glyph from left to right.
func visual(s string) string {
	var out []rune
	for _, run := range (Face{Size: 10}).Shape(s) {
		for _, g := range run.Glyphs {
			out = append(out, []rune(run.Text[g.Cluster:])[0])
		}
	}
	return string(out)
}

// The orders follow from Unicode's annex 9. Capitals stand for Hebrew letters.
func TestBidi(t *testing.T) {
	hebrew := strings.NewReplacer("A", "א", "B", "ב", "C", "ג", "D", "ד").Replace
	for _, c := range []struct {
		logical, visual string
		rightToLeft     bool
	}{
		{"abc 12", "abc 12", false},
		{"ABC", "CBA", true},
		{"AB 123 CD", "DC 123 BA", true},
		{"12 AB", "BA 12", true},
		{"AB xy 12!", "!xy 12 BA", true},
		{"xy AB 123 z", "xy 123 BA z", false},
		{"xy AB 1.5% CD.", "xy DC 1.5% BA.", false},
		{"\nAB", "BA ", true},
	} {
		s := hebrew(c.logical)
		if got := visual(s); got != hebrew(c.visual) || RightToLeft(s) != c.rightToLeft {
			t.Errorf("%q shows as %+q, right to left %v; want %+q", c.logical, got, RightToLeft(s), hebrew(c.visual))
		}
	}
	if RightToLeft(hebrew("\u2067AB\u2069 x")) {
		t.Error("an isolate set the line's direction")
	}
	f := Face{Size: 10}
	if got, want := f.Shape(hebrew("(A)"))[0].Glyphs[0].ID, f.Shape("(")[0].Glyphs[0].ID; got != want {
		t.Errorf("the bracket at the left is glyph %d, want %d", got, want)
	}
}

func TestArabicJoins(t *testing.T) {
	const letter = "ع"
	needGlyphs(t, letter)
	f := Face{Size: 10}
	forms := map[uint32]bool{f.Shape(letter)[0].Glyphs[0].ID: true}
	for _, g := range f.Shape(letter + letter + letter)[0].Glyphs {
		forms[g.ID] = true
	}
	if len(forms) != 4 {
		t.Errorf("got %d forms, want isolated, initial, medial and final", len(forms))
	}
}

func TestFallback(t *testing.T) {
	const s = "a中文かな한국b"
	needGlyphs(t, s)
	text, x := "", 0.0
	for _, run := range (Face{Size: 10}).Shape(s) {
		if math.Abs(run.X-x) > 1e-9 || slices.ContainsFunc(run.Glyphs, func(g Glyph) bool { return g.ID == 0 }) {
			t.Errorf("run %q at %v, want %v, has glyphs %v", run.Text, run.X, x, run.Glyphs)
		}
		text, x = text+run.Text, x+run.Width
	}
	if text != s {
		t.Errorf("the runs spell %q", text)
	}
}

func TestMissing(t *testing.T) {
	const unassigned = '\U000dfff0'
	if got := (Face{}).Missing("a\u200d\ufe0f\u00ad\u3000\x01" + string(unassigned) + string(unassigned)); !slices.Equal(got, []rune{unassigned}) {
		t.Errorf("Missing = %U", got)
	}
}

func TestLibraryPassesOverBadFiles(t *testing.T) {
	dir := t.TempDir()
	for name, data := range map[string][]byte{
		"a.ttf": []byte("not a font"), "b.ttf": goregular.TTF[:2000], "c.TTF": gobold.TTF, "d.ttf": goregular.TTF,
	} {
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	l := scan([]string{dir, filepath.Join(dir, "absent")})
	for bold, want := range map[bool][]byte{false: goregular.TTF, true: gobold.TTF} {
		if f := l.find('x', bold); f == nil || !bytes.Equal(f.Data, want) {
			t.Errorf("bold %v: got the wrong file", bold)
		}
	}
	if l.find('中', false) != nil || scan(nil).find('x', false) != nil {
		t.Error("found a font for a rune that none has")
	}
}

func TestParse(t *testing.T) {
	data := bytes.Clone(gomono.TTF)
	mono, err := Parse(data, nil)
	if err != nil {
		t.Fatal(err)
	}
	clear(data)
	f := Face{Font: mono, Size: 10, Bold: true}
	if mono.Family() != "Go Mono" || mono.HasBold() || f.Width("iii") != f.Width("WWW") || !bytes.Equal(f.File().Data, gomono.TTF) {
		t.Errorf("%q measures %v and %v", mono.Family(), f.Width("iii"), f.Width("WWW"))
	}
	if got := f.Shape("א")[0].File.Family; got != (*Font)(nil).Family() {
		t.Errorf("a letter that the font lacks came from %q", got)
	}
	both, err := Parse(goregular.TTF, gobold.TTF)
	if err != nil || !bytes.Equal(Face{Font: both, Bold: true}.File().Data, gobold.TTF) {
		t.Errorf("the bold weight is not used; error %v", err)
	}
	for _, c := range []struct {
		regular, bold []byte
		names         string
	}{{nil, nil, "regular"}, {[]byte("junk"), nil, "regular"}, {goregular.TTF[:500], nil, "regular"}, {goregular.TTF, []byte("junk"), "bold"}} {
		if _, err := Parse(c.regular, c.bold); err == nil || !strings.Contains(err.Error(), c.names) {
			t.Errorf("error %v does not name the %s weight", err, c.names)
		}
	}
}

func TestLongText(t *testing.T) {
	f := Face{Size: 10}
	const n = 30_000
	for _, unit := range []string{"x", "א(", "\u0301"} {
		if got, want := f.Width("o"+strings.Repeat(unit, n)), f.Width("o")+n*f.Width(unit); math.Abs(got-want) > 1e-3 {
			t.Errorf("%d times %q measures %v, want %v", n, unit, got, want)
		}
	}
}

func TestCacheIsBounded(t *testing.T) {
	w := defaultRegular()
	for i := range 2 * cacheBudget / lineCost {
		w.line(fmt.Sprint(i))
	}
	if n := len(w.lines.lines); n > cacheBudget/lineCost {
		t.Errorf("the cache holds %d lines", n)
	}
}

func TestNoAllocation(t *testing.T) {
	f := Face{Size: 12}
	if n := testing.AllocsPerRun(10, func() {
		for _, s := range []string{"Café −1,200", "Ωμέγα"} {
			f.Measure(Clean(s))
			f.Missing(s)
			RightToLeft(s)
		}
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func FuzzShape(f *testing.F) {
	for _, s := range []string{"a\x00\xff", "א(1)\u202e\u2067b", "ع\u200d\u0301中\ufe0f"} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, s string) {
		clean, face := Clean(s), Face{Size: 10}
		var escaped strings.Builder
		_ = xml.EscapeText(&escaped, []byte(clean))
		if Clean(clean) != clean || strings.Count(escaped.String(), "\ufffd") != strings.Count(clean, "\ufffd") {
			t.Errorf("Clean(%q) = %q is not clean", s, clean)
		}
		if got, want := face.Width(s), shapedWidth(face.Shape(s)); math.Abs(got-want) > 1e-6 {
			t.Errorf("Width(%q) = %v, but shaped it is %v", s, got, want)
		}
	})
}

func BenchmarkWidth(b *testing.B) {
	for _, s := range []string{"1,200", "North America", "Ελλάδα"} {
		b.Run(s, func(b *testing.B) {
			for b.Loop() {
				Face{Size: 12}.Width(s)
			}
		})
	}
}

func BenchmarkColdStart(b *testing.B) {
	for b.Loop() {
		embedded(liberationsansregular.TTF, false).measureLatin("Sales by region, 2024")
	}
}
