package table

import (
	"bytes"
	"fmt"
	"math"
	"slices"

	"github.com/origami-charts/origami/table/internal/record"
)

// totalWords are what people call a row that adds up others, in lower case.
var totalWords = []string{
	"total", "totals", "totale", "totaal", "subtotal", "sub-total", "sum", "summe", "suma", "somme",
	"gesamt", "gesamtsumme", "gesamtergebnis", "insgesamt", "zwischensumme", "合計", "合计", "総計", "总计", "小計",
}

// totalLabels warns of rows that call themselves totals.
type totalLabels struct {
	s      *stream
	warned bool
}

func (t *totalLabels) see(row *record.Row) {
	for i, cell := range row.Cells {
		if len(cell) >= 3 && mayBeTotal(cell) && isTotal(cell) && i < len(t.s.columns) {
			t.warned = true
			t.s.warnings.Repeat("total", func() string {
				return fmt.Sprintf("%s (%s) looks like a total of other rows, and is counted with them; to leave it out, use --where %q",
					t.s.at(row.Line), record.Quote(cell), t.s.columns[i]+"!="+string(cell))
			})
			return
		}
	}
}

// mayBeTotal rules out most cells by a few letters, as every cell comes here.
func mayBeTotal(cell []byte) bool {
	const lower = 0x20
	n := len(cell)
	switch string([]byte{cell[0] | lower, cell[1] | lower, cell[2] | lower}) {
	case "tot", "sub", "sum", "som", "ges", "ins", "zwi":
		return true
	}
	return (cell[n-1]|lower == 'l' && cell[n-2]|lower == 'a' && cell[n-3]|lower == 't') || (n == len("合計") && cell[0] > 0xe0)
}

func isTotal(cell []byte) bool {
	const longest, mostWords = 60, 4
	if len(cell) > longest {
		return false
	}
	words := bytes.Fields(bytes.TrimRight(cell, ":*. "))
	if len(words) == 0 || len(words) > mostWords {
		return false
	}
	return bytes.EqualFold(words[len(words)-1], []byte("total")) ||
		slices.ContainsFunc(totalWords, func(w string) bool { return bytes.EqualFold(words[0], []byte(w)) })
}

// totalSums keeps what shows a first or last row to be the sum of the rest.
type totalSums struct {
	count   int // of values other than zero
	sum     float64
	ends    [2]float64
	lines   [2]int
	largest float64
}

func (t *totalSums) see(v float64, line int) {
	if v == 0 || !finite(v) {
		return
	}
	if t.count == 0 {
		t.ends[0], t.lines[0] = v, line
	}
	t.ends[1], t.lines[1] = v, line
	t.count, t.sum = t.count+1, t.sum+v
	if size := math.Abs(v); size > t.largest {
		t.largest = size
	}
}

// checkSums warns of a total that no label gave away.
func (t *totalLabels) checkSums(sums *totalSums, column string) {
	// Few or small numbers, such as 1, 2 and 3, add up by chance.
	const fewest, smallest, fewestNested, smallestNested = 4, 10, 10, 1000
	for i, v := range sums.ends {
		size := math.Abs(v)
		if t.warned || sums.count < fewest || size < smallest {
			continue
		}
		// Under levels of subtotals, the rest adds up to a multiple of the total.
		times := (sums.sum - v) / v
		levels := math.Round(times)
		nested := levels >= 2 && levels <= 4 && size == sums.largest && sums.count >= fewestNested && size >= smallestNested
		if math.Abs(times-levels) < 1e-9 && (levels == 1 || nested) {
			t.warned = true
			t.s.warnings.Add("%s looks like a total of other rows, as its %q is what they add up to, and is counted with them; to leave it out, use --where",
				t.s.at(sums.lines[i]), column)
		}
	}
}
