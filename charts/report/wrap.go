package report

import (
	"sort"
	"strings"

	"github.com/origami-charts/origami/internal/flat"
	"github.com/origami-charts/origami/internal/typeset"
)

type face struct{ typeset.Face }

func (p *paper) face(s pen) face {
	return face{typeset.Face{Font: flat.Font(p.theme.Font), Size: s.size, Bold: s.bold}}
}

func (f face) wrap(s string, width float64, most int) []string {
	var lines []string
	for s != "" && len(lines) < most {
		if f.Width(s) <= width {
			return append(lines, s)
		}
		runes := []rune(s)
		n := max(1, sort.Search(len(runes), func(n int) bool { return f.Width(string(runes[:n+1])+"…") > width }))
		line := string(runes[:n])
		if len(lines) == most-1 {
			return append(lines, line+"…")
		}
		if at := strings.LastIndexAny(line, " -/"); at > 0 {
			line = line[:at+1]
		}
		lines, s = append(lines, strings.TrimSpace(line)), s[len(line):]
	}
	return lines
}
