package delimited

import (
	"encoding/csv"
	"errors"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/origami-charts/origami/table/internal/record"
)

// readAll starts with a buffer of the given size, so that rows straddle its end.
func readAll(text string, size int) (rows [][]string, lines []int, err error) {
	r := NewReader(strings.NewReader(text), ',')
	r.buf = make([]byte, 0, size)
	for {
		row, err := r.Next()
		if errors.Is(err, io.EOF) {
			return rows, lines, nil
		} else if err != nil {
			return nil, nil, err
		}
		var cells []string
		for _, c := range row.Cells {
			cells = append(cells, string(c))
		}
		rows, lines = append(rows, cells), append(lines, row.Line)
	}
}

func TestReader(t *testing.T) {
	const text = "a, \"b,c\" ,\"d\"\"e\"\r\n\"x\r\ny\",5\" nail,\"Big\" Joe\r=\"007\",,\n\n\"\",\"\"\"\""
	want := [][]string{{"a", "b,c", `d"e`}, {"x\r\ny", `5" nail`, `"Big" Joe`}, {"007", "", ""}, {""}, {"", `"`}}
	for size := 1; size <= len(text)+1; size++ {
		rows, lines, err := readAll(text, size)
		if err != nil || !reflect.DeepEqual(rows, want) || !slices.Equal(lines, []int{1, 2, 4, 5, 6}) {
			t.Fatalf("buffer of %d: got %q on lines %v, %v", size, rows, lines, err)
		}
	}
}

func TestSniff(t *testing.T) {
	for text, want := range map[string]byte{
		"a,b\n1,2\n": ',', "a;b\n1,5;2,5\n": ';', "a\tb\nx, y\t2\n": '\t', "a|b\n1|2\n": '|', "a,tags\n1,x;y\n2,z;w\n": ',',
		"Sales, 2024\nname;amount\nx;1,5\n": ';', "amount\n1,5\n2,5\n": None, "\"a;b\",c\n\"x;y\",1\n": ',',
	} {
		if got, _ := Sniff([]byte(text)); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

// FuzzReader checks that the size of the buffer changes nothing, and that rows
// which encoding/csv accepts come out the same, but for trimming.
func FuzzReader(f *testing.F) {
	for _, s := range []string{"a,b\n1,2", "\"a\"\"b\",\"c\nd\"\r\n", " \"a\" ,=\"1\"\r", "\"a\"b,\"c", ",\n,"} {
		f.Add(s, uint8(2))
	}
	tidy := func(rows [][]string) (out [][]string) {
		for _, row := range rows {
			for i, cell := range row {
				row[i] = string(record.Trim([]byte(cell)))
			}
			if len(row) > 1 || row[0] != "" {
				out = append(out, row)
			}
		}
		return out
	}
	f.Fuzz(func(t *testing.T, text string, size uint8) {
		rows, lines, err := readAll(text, len(text)+1)
		again, linesAgain, errAgain := readAll(text, int(size)+1)
		if (err == nil) != (errAgain == nil) || !reflect.DeepEqual(rows, again) || !slices.Equal(lines, linesAgain) {
			t.Fatalf("%q: %q, %v; but with a small buffer %q, %v", text, rows, err, again, errAgain)
		}
		standard := csv.NewReader(strings.NewReader(text))
		standard.FieldsPerRecord = -1
		want, refused := standard.ReadAll()
		if refused == nil && !strings.Contains(text, "\r") && (err != nil || !reflect.DeepEqual(tidy(rows), tidy(want))) {
			t.Fatalf("%q: %q, %v; but encoding/csv gives %q", text, rows, err, want)
		}
	})
}
