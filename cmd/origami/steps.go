package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/samber/lo"
	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/mark"
	"github.com/origami-charts/origami/table"
	"github.com/origami-charts/origami/transform/axis"
)

type (
	chart     = charts.Chart[table.Group]
	groupMark = mark.Mark[table.Group]
)

// step is a word of --do.
type step struct {
	name  string
	about string
	apply func(c chart, x float64) chart
	// argument is "N" for a count, "F" for a fraction, and "" for none.
	argument string
	x        float64 // the argument: in steps, its default, or 0 if it must be given
}

func plain(name, about string, f func(chart) chart) step {
	return step{name: name, about: about, apply: func(c chart, _ float64) chart { return f(c) }}
}

// The steps that parseSteps and the chart command look for.
const (
	lineStep = "line"
	topStep  = "top"
)

// steps are the words of --do, in the order of the help.
var steps = []step{
	plain("sort", "largest first", chart.Sort),
	plain("alphabetical", "in the order of the labels", alphabetical),
	plain("reverse", "turn the order round", chart.Reverse),
	{name: topStep, argument: "N", about: `keep the N largest, and add up the rest as "Other"`, apply: func(c chart, n float64) chart { return c.Top(int(n)) }},
	{name: "first", argument: "N", about: "keep the first N, and leave out the rest", apply: first},
	plain("shares", "per cent of each stack, or of the whole", chart.Shares),
	plain("stacked", "pile the series up", chart.Restack),
	plain("grouped", "put the series side by side", chart.Unstack),
	plain("reorient", "vertical bars to horizontal, a rose to a pie, and back", chart.Reorient),
	plain("circular", "vertical bars to a rose, horizontal bars to a pie", chart.Circular),
	plain("rectangular", "undo circular", chart.Rectangular),
	plain("pie", "circular, then reorient", func(c chart) chart { return c.Circular().Reorient() }),
	{name: "donut", argument: "F", x: 0.55, about: "leave F of the radius of a round chart empty", apply: chart.Donut},
	plain("equalarea", "show a rose's values by area, not by radius", chart.EqualArea),
	plain("polar", "horizontal bars to radial bars, a line to a radar chart", chart.Polar),
	plain("cartesian", "undo polar; a pie to a strip", chart.Cartesian),
	plain("flop", "swap side by side and one over another", chart.Flop),
	plain("rotright", "turn a quarter clockwise", chart.RotRight),
	plain("rotleft", "turn a quarter counterclockwise", chart.RotLeft),
	plain(lineStep, "lines in place of bars; only as the first step", func(c chart) chart { return c }),
	plain("area", "after line: fill the space under the lines", chart.AsArea),
	plain("points", "after line: dots in place of the lines", chart.AsPoints),
	{name: "space", argument: "F", about: "put F times a bar's width between the bars", apply: chart.Space},
	plain("log", "a logarithmic axis of values", func(c chart) chart { return c.ValueAxis(axis.Log()) }),
	plain("autocolor", "a colour for each bar", chart.AutoColor),
	plain("showvalues", "write each value on its mark", func(c chart) chart { return c.ShowValues(nil) }),
	plain("showshares", "write each share on its mark", chart.ShowShares),
	plain("nolegend", "hide the legend", chart.NoLegend),
}

func (s step) String() string {
	switch {
	case s.argument == "":
		return s.name
	case s.x != 0:
		return s.name + "[=" + s.argument + "]"
	}
	return s.name + "=" + s.argument
}

// parseSteps appends the steps of a text such as "sort top=5 circular".
func parseSteps(parsed []step, text string) ([]step, error) {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == '=' })
	for len(words) > 0 {
		word := words[0]
		words = words[1:]
		s, ok := lo.Find(steps, func(s step) bool { return s.name == strings.ReplaceAll(word, "-", "") })
		if !ok {
			return nil, fmt.Errorf("unknown step %q; the steps are %s", word, strings.Join(lo.Map(steps, func(s step, _ int) string { return s.String() }), ", "))
		}
		if s.argument != "" {
			var err error
			if words, err = s.takeArgument(words); err != nil {
				return nil, err
			}
		}
		switch {
		case s.name == lineStep && len(parsed) > 0:
			return nil, fmt.Errorf("%s must be the first step", lineStep)
		case (s.name == "area" || s.name == "points") && !hasStep(parsed, lineStep):
			return nil, fmt.Errorf(`%s changes lines; write "%s %[1]s"`, s.name, lineStep)
		}
		parsed = append(parsed, s)
	}
	return parsed, nil
}

// takeArgument reads x from the first word, and returns the words that are left.
func (s *step) takeArgument(words []string) ([]string, error) {
	x, err := strconv.ParseFloat(lo.FirstOrEmpty(words), 64)
	switch {
	case err != nil && s.x != 0:
		return words, nil
	case s.argument == "N" && (err != nil || x < 1 || x > math.MaxInt32 || x != math.Trunc(x)):
		return nil, fmt.Errorf("%s needs a whole number from 1, as in %[1]s=10", s.name)
	case err != nil:
		return nil, fmt.Errorf("%s needs a number, as in %[1]s=0.5", s.name)
	}
	s.x = x
	return words[1:], nil
}

func hasStep(list []step, name string) bool {
	return slices.ContainsFunc(list, func(s step) bool { return s.name == name })
}

// alphabetical sorts as a dictionary does, with "item 9" before "item 10".
func alphabetical(c chart) chart {
	order := collate.New(language.Und, collate.Numeric)
	isOther := func(m groupMark) int { return lo.Ternary(m.Data.Keys == nil, 1, 0) }
	return c.SortBy(func(a, b groupMark) int {
		return cmp.Or(isOther(a)-isOther(b), order.CompareString(a.Label(), b.Label()))
	})
}

// first keeps the marks of the first n values of the first key.
func first(c chart, n float64) chart {
	kept := map[string]bool{}
	// "Other" has no keys, and so differs from the group whose key is empty.
	id := func(m groupMark) string { return fmt.Sprintf("%q", lo.Slice(m.Data.Keys, 0, 1)) }
	for m := range c.Marks() {
		if len(kept) < int(n) {
			kept[id(m)] = true
		}
	}
	return c.Filter(func(m groupMark) bool { return kept[id(m)] })
}
