package charttest

import (
	"bytes"
	"image/color"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
)

// The files in testdata stand for those that users keep. Never change them.

func TestVersion1IsRead(t *testing.T) {
	listing := read(t, "testdata/v1-everything.golden")
	want := &golden{
		marks: []entry{
			{"Crew / Men, \"saved\"\n", map[string]string{
				"value": "1.5 kg", "at": "2020-03-05", "from": "0.5", "to": "2020-03-06", "shape": "polar-horizontal-rect", "color": "#33669980",
				"opacity": "0.5", "size": "3", "selected": "yes", "tooltip": "a = b", "panel": "2", "x": "0..0.25", "y": "0.5",
			}},
			{"", map[string]string{"value": "NaN", "shape": "bar", "color": "#000000"}},
		},
		more: 7, digest: "00ff00ff00ff00ff", texts: []string{"Größe 大"}, warnings: []string{"a warning"},
	}
	listing = bytes.ReplaceAll(listing, []byte("\r"), nil)
	windows := append([]byte("\uFEFF"), bytes.ReplaceAll(listing, []byte("\n"), []byte("\r\n"))...)
	for _, content := range [][]byte{listing, windows} {
		if got, err := parse(content); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v and the error %v, want %+v", got, err, want)
		}
	}
	if got := want.listing(); !bytes.Equal(got, listing) {
		t.Errorf("wrote\n%s\nwant\n%s", got, listing)
	}
}

// The picture of this golden is a swatch, so only its marks can match.
func TestVersion1MatchesItsChart(t *testing.T) {
	old, err := load("testdata/v1.golden")
	if err != nil {
		t.Fatal(err)
	}
	if got := old.picture.NRGBAAt(3, 1); got != (color.NRGBA{0x33, 0x66, 0x99, 0xff}) {
		t.Errorf("the last pixel is %v", got)
	}
	if got := compareMarks(old.marks, captured(t, titanic(885)).marks); len(got) > 0 {
		t.Errorf("the same chart differs: %q", got)
	}
	if got := compareMarks(old.marks, captured(t, titanic(858)).marks); !slices.Contains(got, "Crew: 885 -> 858") {
		t.Errorf("got %q", got)
	}
}

func TestDamagedListings(t *testing.T) {
	const head = "origami golden 1\n"
	for listing, want := range map[string]string{
		"":                           "line 1",
		"<svg>":                      "line 1",
		"origami golden 0":           "line 1",
		"origami golden 2\nnew kind": "version 2, and this release reads up to 1; upgrade",
		head + "<<<<<<< HEAD":        `line 2 is damaged: "<<<<<<< HEAD"`,
		head + `mark "a`:             "line 2",
		head + `mark "a" value`:      "line 2",
		head + `mark "a" valeu=1`:    "line 2",
		head + "\n" + `text "a" "b"`: "line 3",
		head + "more many 00":        "line 2",
	} {
		if _, err := parse([]byte(listing)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got the error %v, want one with %q", listing, err, want)
		}
	}
}

func FuzzListing(f *testing.F) {
	f.Add("Crew", "885", "text")
	f.Add("a \"b\"\n", `"x=1 y`, "\xff\r")
	f.Add("", "\u00a0", "\u2028")
	f.Fuzz(func(t *testing.T, name, value, text string) {
		want := &golden{marks: []entry{{name, map[string]string{"y": value}}}, texts: []string{text}}
		got, err := parse(want.listing())
		if err != nil || got.marks[0].name != name || got.marks[0].attributes["y"] != value || got.texts[0] != text {
			t.Errorf("%s came back as %+v, with the error %v", want.listing(), got, err)
		}
		_, _ = parse([]byte("origami golden 1\nmark " + value)) // must not panic
	})
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return content
}
