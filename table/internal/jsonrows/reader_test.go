package jsonrows

import (
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"golang.org/x/text/transform"

	"github.com/origami-charts/origami/table/internal/record"
)

func readAll(text string) (rows [][]string, err error) {
	r := NewReader(iotest.OneByteReader(strings.NewReader(text)), []byte(text), false, "")
	for {
		row, err := r.Next()
		if errors.Is(err, io.EOF) {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		var cells []string
		for _, cell := range row.Cells {
			cells = append(cells, string(cell))
		}
		rows = append(rows, cells)
	}
}

func TestPythonsWordsForNoNumber(t *testing.T) {
	got, err := readAll(`{"a": NaN, "b": -Infinity, "c": "\"NaN\\"}` + "\n" + `{"a": -1, "b": Infinity, "c": "NaN"}`)
	want := [][]string{{"NaN", "-Infinity", `"NaN\`}, {"-1", "Infinity", "NaN"}}
	if err != nil || !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

// FuzzReader checks that any text gives rows or an error, and that an array of
// arrays of strings gives the cells that encoding/json finds.
func FuzzReader(f *testing.F) {
	for _, s := range []string{
		`[["a","b\"]"],["\u00e9"," x "],[]]`, `[["NaN\\",null]]`, `[{"a":{"b":[1,{}]}},{"c":-Infinity}]`, "{\"a\":1}\n{\"a\":NaN}",
		`{"m":{"x":1},"d":[{"a":1}]}`, `{"a":[1,2],"b":[3,4]}`,
	} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if !utf8.ValidString(text) {
			return // package charset lets none through
		}
		got, err := readAll(text)
		if quoted, _, _ := transform.String(&nonFinite{}, text); json.Valid([]byte(text)) && quoted != text {
			t.Fatalf("valid JSON is changed to %q", quoted)
		}
		var want [][]string
		if json.Unmarshal([]byte(text), &want) != nil || want == nil || slices.ContainsFunc(want, func(row []string) bool { return row == nil }) {
			return
		}
		same := func(got, want string) bool { return got == string(record.Trim([]byte(want))) }
		if err != nil || !slices.EqualFunc(got, want, func(a, b []string) bool { return slices.EqualFunc(a, b, same) }) {
			t.Fatalf("got %q, %v; want %q", got, err, want)
		}
	})
}
