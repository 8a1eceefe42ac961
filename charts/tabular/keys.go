package tabular

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"time"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/scale"
	"github.com/origami-charts/origami/table"
)

// blankName labels the group of the rows that have no key.
const blankName = "(blank)"

// keys is the distinct values of one key, in the order of an axis or a legend.
type keys struct {
	names      []string
	index      map[string]int // by the key as its group spells it
	positions  []scale.Value
	continuous bool
}

func newKeys(groups []table.Group, column int) keys {
	all := lo.Uniq(lo.Map(groups, func(g table.Group, _ int) string { return g.Keys[column] }))
	texts := lo.Without(all, "")
	positions, ordered := readAll(texts, number)
	if !ordered {
		positions, ordered = readAll(texts, instant)
	}
	if ordered {
		slices.SortStableFunc(texts, func(a, b string) int { return cmp.Compare(positions[a].Float(), positions[b].Float()) })
	}
	// An empty key has no place among numbers, and 1.1 and 1.10 would share theirs.
	k := keys{index: map[string]int{}, continuous: ordered && len(lo.Invert(positions)) == len(all)}
	if len(texts) < len(all) {
		texts = append(texts, "")
	}
	for i, text := range texts {
		k.index[text] = i
		k.names = append(k.names, cmp.Or(text, blankName))
		k.positions = append(k.positions, lo.Ternary(k.continuous, positions[text], scale.Cat(k.names[i])))
	}
	return k
}

func readAll(texts []string, read func(string) (scale.Value, bool)) (map[string]scale.Value, bool) {
	values := map[string]scale.Value{}
	for _, text := range texts {
		v, ok := read(text)
		if !ok {
			return nil, false
		}
		values[text] = v
	}
	return values, true
}

// plainNumber leaves out codes such as 007, and words such as "Inf" that strconv reads.
var plainNumber = regexp.MustCompile(`^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$`)

func number(text string) (scale.Value, bool) {
	v, err := strconv.ParseFloat(text, 64)
	return scale.Num(v), err == nil && plainNumber.MatchString(text)
}

// instant reads the spellings that package table gives to dates.
func instant(text string) (scale.Value, bool) {
	for _, layout := range [...]string{time.DateOnly, "2006-01", "2006-01-02T15:04:05", time.RFC3339} {
		if t, err := time.Parse(layout, text); err == nil {
			return scale.Time(t), true
		}
	}
	return scale.Value{}, false
}
