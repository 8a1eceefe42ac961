package typeset

import (
	"reflect"
	"slices"

	"github.com/go-text/typesetting/bidi"
	classes "golang.org/x/text/unicode/bidi"
)

// firstRightToLeft is below every rune that runs or turns text right to left.
const firstRightToLeft = 0x590

// RightToLeft reports the base direction of a line: that of its first letter
// outside any isolate.
func RightToLeft(s string) bool {
	if !mayRunLeft(s) {
		return false
	}
	isolates := 0
	for _, r := range Clean(s) {
		p, _ := classes.LookupRune(r)
		switch c := p.Class(); c {
		case classes.LRI, classes.RLI, classes.FSI:
			isolates++
		case classes.PDI:
			isolates = max(isolates-1, 0)
		case classes.L, classes.R, classes.AL:
			if isolates == 0 {
				return c != classes.L
			}
		}
	}
	return false
}

func mayRunLeft(s string) bool {
	for _, r := range s {
		if r >= firstRightToLeft {
			return true
		}
	}
	return false
}

// levels returns the embedding level of each rune of s, which is text.
func levels(s string, text []rune) []uint8 {
	out := make([]uint8, len(text))
	if !mayRunLeft(s) {
		return out
	}
	base := bidi.LeftToRight
	if RightToLeft(s) {
		base = bidi.RightToLeft
	}
	var p bidi.Paragraph
	for from := 0; from < len(text); from += longestRun {
		runs := p.Segment(text[from:min(from+longestRun, len(text))], base)
		// A run of package bidi joins levels of one direction, such as 2 and 0 in
		// "123 def" after Hebrew, and that loses the order. The levels themselves
		// are not exported.
		exact := reflect.ValueOf(runs).FieldByName("levels")
		for i := range runs.NumRuns() {
			run := runs.Run(i)
			for j := run.Start; j < run.End; j++ {
				out[from+j] = uint8(run.Level)
				if exact.Kind() == reflect.Slice && j < exact.Len() && exact.Index(j).CanInt() {
					out[from+j] = uint8(exact.Index(j).Int())
				}
			}
		}
	}
	return out
}

// reorder puts pieces in visual order, by rule L2 of Unicode's annex 9.
func reorder(pieces []piece) {
	var highest uint8
	for _, p := range pieces {
		highest = max(highest, p.level)
	}
	for level := highest; level > 0; level-- {
		for i := 0; i < len(pieces); i++ {
			from := i
			for i < len(pieces) && pieces[i].level >= level {
				i++
			}
			slices.Reverse(pieces[from:i])
		}
	}
}
