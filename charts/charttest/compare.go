package charttest

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/samber/lo"
)

// How much of a mismatch is spelled out.
const (
	maxLines = 20
	maxNamed = 3
)

// compare returns a line for each change, and none if the two match.
func compare(old, now *golden) []string {
	lines := compareMarks(old.marks, now.marks)
	if len(lines) > maxLines {
		lines = append(lines[:maxLines], fmt.Sprintf("and %d more changes to marks", len(lines)-maxLines))
	}
	if old.more != now.more {
		lines = append(lines, fmt.Sprintf("marks: %d -> %d", len(old.marks)+old.more, len(now.marks)+now.more))
	} else if old.digest != now.digest {
		lines = append(lines, fmt.Sprintf("there are changes after the first %d marks, which are all that a golden lists", len(old.marks)))
	}
	lines = append(lines, compareSets("text", old.texts, now.texts)...)
	lines = append(lines, compareSets("warning", old.warnings, now.warnings)...)
	return append(lines, comparePictures(old.picture, now.picture)...)
}

func compareSets(kind string, old, now []string) (lines []string) {
	removed, added := lo.Difference(old, now)
	quote := func(s string, _ int) string { return strconv.Quote(s) }
	if len(removed) == 1 && len(added) == 1 {
		return []string{fmt.Sprintf("%s: %q -> %q", kind, removed[0], added[0])}
	}
	if len(removed) > 0 {
		lines = append(lines, kind+" removed: "+some(lo.Map(removed, quote), 2*maxNamed))
	}
	if len(added) > 0 {
		lines = append(lines, kind+" added: "+some(lo.Map(added, quote), 2*maxNamed))
	}
	return lines
}

func some(list []string, n int) string {
	if len(list) <= n+1 {
		return strings.Join(list, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(list[:n], ", "), len(list)-n)
}

// change is what happened to one mark.
type change struct{ who, what string }

// compareMarks lists changes of data first, then of looks, then of places.
func compareMarks(old, now []entry) []string {
	var data, looks, moves []change
	partner, taken := pair(old, now)
	for i, a := range old {
		who := a.title(i)
		if partner[i] < 0 {
			data = append(data, change{who, "removed, was " + a.value()})
			continue
		}
		b := now[partner[i]]
		if a.value() != b.value() {
			data = append(data, change{who, a.value() + " -> " + b.value()})
		}
		if a.name != b.name {
			looks = append(looks, change{who, fmt.Sprintf("label %q -> %q", a.name, b.name)})
		}
		for _, key := range []string{"shape", "color", "opacity", "size", "selected", "tooltip"} {
			if a.attributes[key] != b.attributes[key] {
				looks = append(looks, change{who, shift(key, a, b)})
			}
		}
		if how := moved(a, b); how != "" && a.value() == b.value() {
			moves = append(moves, change{who, "moved, " + how})
		}
	}
	for i, b := range now {
		if !taken[i] {
			data = append(data, change{b.title(i), "added, " + b.value()})
		}
	}
	lines := slices.Concat(merge(data), merge(looks))
	// New data or a new shape moves the others as a matter of course.
	if len(lines) > 0 && len(moves) > 0 {
		return append(lines, some(lo.Map(moves, func(c change, _ int) string { return c.who }), maxNamed)+": moved")
	}
	return append(lines, merge(moves)...)
}

// merge gives marks that changed in the same way one line.
func merge(changes []change) []string {
	groups := lo.PartitionBy(changes, func(c change) string { return c.what })
	return lo.Map(groups, func(group []change, _ int) string {
		return some(lo.Map(group, func(c change, _ int) string { return c.who }), maxNamed) + ": " + group[0].what
	})
}

// pair finds for each old mark the index of the new mark that it became, or -1,
// by ever weaker likeness.
func pair(old, now []entry) (partner []int, taken []bool) {
	type likeness struct {
		index       int
		name, value string
	}
	partner, taken = slices.Repeat([]int{-1}, len(old)), make([]bool, len(now))
	for _, key := range []func(i int, e entry) likeness{
		func(i int, e entry) likeness { return likeness{i, e.name, e.value()} },
		func(_ int, e entry) likeness { return likeness{0, e.name, e.value()} },
		func(_ int, e entry) likeness { return likeness{0, e.name, e.attributes["at"]} },
		func(_ int, e entry) likeness { return likeness{0, e.name, ""} },
		func(_ int, e entry) likeness { return likeness{0, "", e.value()} },
	} {
		waiting := map[likeness][]int{}
		for j, e := range now {
			if k := key(j, e); !taken[j] {
				waiting[k] = append(waiting[k], j)
			}
		}
		for i, e := range old {
			if k := key(i, e); partner[i] < 0 && len(waiting[k]) > 0 {
				partner[i], waiting[k] = waiting[k][0], waiting[k][1:]
				taken[partner[i]] = true
			}
		}
	}
	return partner, taken
}

// title names the ith mark in a message.
func (e entry) title(i int) string {
	if e.name == "" {
		return fmt.Sprint("mark ", i)
	}
	quoted := strconv.Quote(e.name)
	return lo.Ternary(quoted == `"`+e.name+`"`, e.name, quoted)
}

// value returns the mark's data, such as "885" or "3..5 at 2020".
func (e entry) value() string {
	a := e.attributes
	return words(words(a["from"], "..", a["value"]), " at ", words(a["at"], "..", a["to"]))
}

func words(a, separator, b string) string { return strings.Join(lo.Compact([]string{a, b}), separator) }

var defaults = map[string]string{"opacity": "1", "size": "default", "selected": "no", "panel": "0", "x": "none", "y": "none"}

func shift(key string, a, b entry) string {
	if key == "tooltip" {
		return fmt.Sprintf("%s %q -> %q", key, a.attributes[key], b.attributes[key])
	}
	return key + " " + cmp.Or(a.attributes[key], defaults[key]) + " -> " + cmp.Or(b.attributes[key], defaults[key])
}

// moved says how the place of a mark differs, or returns "".
func moved(a, b entry) string {
	var how []string
	for _, key := range []string{"panel", "x", "y"} {
		if !sameSpan(a.attributes[key], b.attributes[key]) {
			how = append(how, shift(key, a, b))
		}
	}
	return strings.Join(how, ", ")
}

// sameSpan allows for a number that was rounded the other way.
func sameSpan(a, b string) bool {
	near := func(a, b string) bool {
		x, errX := strconv.ParseFloat(a, 64)
		y, errY := strconv.ParseFloat(b, 64)
		return a == b || errX == nil && errY == nil && math.Abs(x-y) < 1.5*resolution
	}
	a0, a1, _ := strings.Cut(a, "..")
	b0, b1, _ := strings.Cut(b, "..")
	return near(a0, b0) && near(cmp.Or(a1, a0), cmp.Or(b1, b0))
}
