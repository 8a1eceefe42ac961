package delimited

import (
	"bytes"

	"github.com/origami-charts/origami/table/internal/number"
	"github.com/origami-charts/origami/table/internal/record"
)

// None is the delimiter of a file with one column. Text never holds it.
const None = 0

// Declared returns the delimiter that a first line such as sep=; gives.
func Declared(head []byte) (delimiter byte, ok bool) {
	const prefix = "sep="
	n := len(prefix)
	if len(head) < n+2 || !bytes.EqualFold(head[:n], []byte(prefix)) || (head[n+1] != '\n' && head[n+1] != '\r') {
		return 0, false
	}
	return head[n], Valid(rune(head[n]))
}

// Valid reports whether r can separate cells.
func Valid(r rune) bool { return r > 0 && r < 0x7f && r != '"' && r != '\n' && r != '\r' }

// Sniff returns the delimiter that splits the start of a file most evenly, and
// a rival that does as well, if there is one.
func Sniff(head []byte) (delimiter, rival byte) {
	if oneColumnOfNumbers(head) {
		return None, None
	}
	delimiter = ','
	best := 0
	// Commas are the likeliest to occur inside cells, so they lose a tie.
	for _, d := range []byte{'\t', ';', ',', '|'} {
		if score := evenness(head, d); score > best {
			delimiter, rival, best = d, None, score
		} else if score == best && score > 0 {
			rival = d
		}
	}
	return delimiter, rival
}

func firstRows(head []byte, delimiter byte, visit func(*record.Row)) {
	const most = 200
	r := NewReader(bytes.NewReader(head), delimiter)
	for range most {
		row, err := r.Next()
		if err != nil {
			return
		}
		if row.Span() > 0 {
			visit(row)
		}
	}
}

// evenness counts the rows that the delimiter splits, and again those that it
// splits into the commonest number of cells. It is 0 when most stay whole.
func evenness(head []byte, delimiter byte) int {
	widths := map[int]int{}
	var split, whole, commonest int
	firstRows(head, delimiter, func(row *record.Row) {
		n := len(row.Cells)
		if n == 1 {
			whole++
			return
		}
		split++
		widths[n]++
		commonest = max(commonest, widths[n])
	})
	if split < 2 && whole > split || split*4 < whole {
		return 0
	}
	return split + commonest
}

// oneColumnOfNumbers knows a name above lines such as 1,5.
func oneColumnOfNumbers(head []byte) bool {
	rows, others := 0, 0
	var n number.Number
	firstRows(head, None, func(row *record.Row) {
		cell := row.Cells[0]
		if rows++; rows == 1 {
			if bytes.ContainsAny(cell, ",;\t|") {
				others++
			}
		} else if !number.Parse(cell, &n) && !number.Missing(cell) {
			others++
		}
	})
	return rows > 1 && others == 0
}
