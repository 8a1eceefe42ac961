package table

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/origami-charts/origami/table/internal/record"
)

// fold is a name without its letter case and spacing.
func fold(name string) string {
	return strings.ToLower(strings.Join(strings.Fields(norm.NFC.String(name)), " "))
}

// tidy makes text that looks the same be the same: accents are composed, and
// no-break spaces are spaces.
func tidy(text string) string { return strings.ReplaceAll(norm.NFC.String(text), "\u00a0", " ") }

// warnOfTwins tells of keys that are probably one thing typed in two ways.
func warnOfTwins(w *record.Warnings, column string, keys []string) {
	seen := map[string]string{}
	warned := map[string]bool{}
	for _, key := range keys {
		core := strings.TrimSuffix(fold(norm.NFKC.String(key)), ".")
		if first, ok := seen[core]; !ok {
			seen[core] = key
		} else if first != key && core != "" && !warned[key] {
			warned[key] = true
			w.Repeat("twins "+column, func() string {
				return fmt.Sprintf("column %q has both %s and %s, which make separate groups; if they are one thing, spell them alike", column, record.Quote(first), record.Quote(key))
			})
		}
	}
}

// findColumn returns the index of the column with that name, or else of the
// only one that differs from it just in letter case and spacing.
func findColumn(columns []string, name string) (int, error) {
	if i := slices.Index(columns, name); i >= 0 {
		return i, nil
	}
	found, want := -1, fold(name)
	for i, c := range columns {
		if fold(c) != want {
			continue
		}
		if found >= 0 {
			return -1, fmt.Errorf("%q fits both the columns %q and %q; spell it as one of them", name, columns[found], c)
		}
		found = i
	}
	if found < 0 {
		return -1, fmt.Errorf("no column %q; the columns are %s", name, quoteList(columns, 200))
	}
	return found, nil
}

func quoteList(items []string, most int) string {
	if len(items) == 0 {
		return "none"
	}
	quoted := make([]string, min(len(items), most))
	for i := range quoted {
		quoted[i] = record.Quote(items[i])
	}
	if len(items) > most {
		quoted = append(quoted, fmt.Sprintf("and %d more", len(items)-most))
	}
	return strings.Join(quoted, ", ")
}

// uniqueNames names the columns that have no name, and numbers repeats.
func (s *stream) uniqueNames(given []string) []string {
	names, taken := make([]string, len(given)), map[string]int{}
	for i, name := range given {
		if name = tidy(strings.TrimSpace(name)); name == "" {
			name = fmt.Sprintf("column %d", i+1)
		}
		names[i] = name
		for taken[names[i]] > 0 {
			taken[name]++
			names[i] = fmt.Sprintf("%s (%d)", name, taken[name])
		}
		if taken[names[i]] = 1; names[i] != name {
			s.warnings.Repeat("name", func() string {
				return fmt.Sprintf("two columns are named %q; the later one is called %q", name, names[i])
			})
		}
	}
	return names
}
