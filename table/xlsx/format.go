package xlsx

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/origami-charts/origami/table/internal/number"
	"github.com/origami-charts/origami/table/internal/record"
)

// format is what a cell's number format says about its meaning.
type format struct {
	date, clock bool
	digits      int // of a code such as 00123
}

// literals are the parts of a format code that show no part of the value.
var literals = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]]*\]|general`)

func (r *reader) format(style int) format {
	f, ok := r.formats[style]
	if ok {
		return f
	}
	s, err := r.book.GetStyle(style)
	if err != nil {
		return f // a style that is not there shows the plain number
	}
	// The built-in formats are numbered in ECMA-376, part 1, section 18.8.30.
	switch id := s.NumFmt; {
	case s.CustomNumFmt != nil:
		f = parseFormat(*s.CustomNumFmt)
	case (id >= 18 && id <= 21) || id == 32 || id == 33 || id == 45 || id == 47:
		f.clock = true
	case (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58):
		f.date = true
	}
	r.formats[style] = f
	return f
}

func parseFormat(code string) format {
	code = strings.ToLower(code)
	if strings.Contains(code, "[h") || strings.Contains(code, "[m]") || strings.Contains(code, "[s") {
		return format{} // a duration, in days
	}
	code, _, _ = strings.Cut(literals.ReplaceAllString(code, ""), ";")
	const longestCode = 30
	if len(code) > 1 && len(code) <= longestCode && strings.Trim(code, "0") == "" {
		return format{digits: len(code)}
	}
	clock := strings.ContainsAny(code, "hs")
	return format{date: strings.ContainsAny(code, "yd") || (!clock && strings.Contains(code, "m")), clock: clock}
}

func (f format) spell(v float64, from1904 bool) (string, record.Type) {
	const year10000 = 2958466
	if (f.date || f.clock) && v >= 0 && v < year10000 {
		days, part := math.Modf(v)
		day, err := excelize.ExcelDateToTime(days, from1904)
		t := day.Add(time.Duration(math.Round(part*24*60*60*1000)) * time.Millisecond)
		if !f.date && days == 0 {
			return t.Format(time.TimeOnly), record.Text
		} else if err == nil && part == 0 {
			return t.Format(time.DateOnly), record.Time
		} else if err == nil {
			return t.Format("2006-01-02T15:04:05.999"), record.Time
		}
	}
	// A spreadsheet shows 15 digits; those beyond are the noise of its arithmetic.
	if v != math.Trunc(v) {
		v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', 15, 64), 64) // reads its own spelling
	}
	text := number.Format(v)
	if len(text) < f.digits && v >= 0 && v == math.Trunc(v) {
		return strings.Repeat("0", f.digits-len(text)) + text, record.Untyped
	}
	return text, record.Number
}
