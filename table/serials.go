package table

import (
	"math"
	"regexp"
	"time"

	"github.com/origami-charts/origami/table/internal/number"
	"github.com/origami-charts/origami/table/internal/record"
)

// dateName matches a folded column name such as "order date" or "buchungsdatum".
var dateName = regexp.MustCompile(`(^|[^\pL])(date|fecha)$|^date( of | de |_)|datum$`)

// warnOfSerials tells of dates that a spreadsheet has saved as its count of days.
// They stay numbers, as workbooks count from either 1900 or 1904.
func (c *column) warnOfSerials() {
	const earliest, latest = 20_000, 60_000 // 1954 to 2064
	if c.kind != Number || !dateName.MatchString(fold(c.reader.name)) {
		return
	}
	var n number.Number
	first, days := -1, 0.0
	for i, cell := range c.cells {
		if !number.Parse([]byte(cell), &n) {
			continue
		}
		if n.Unit != nil || n.Value < earliest || n.Value > latest {
			return
		}
		if first < 0 {
			first, days = i, math.Floor(n.Value)
		}
	}
	if first >= 0 {
		day := time.Date(1899, time.December, 30+int(days), 0, 0, 0, 0, time.UTC)
		c.reader.s.warnings.Add("%v", c.reader.errorf(c.lines[first], "%s is read as a number, but may be a spreadsheet's %s; if so, format the column as dates and save it again",
			record.Quote(c.cells[first]), day.Format(time.DateOnly)))
	}
}
