package charset

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// western reports whether b reads as a western European language in
// Windows-1252. Those put an accented letter here and there among plain ones;
// other encodings come out as runs of them, or as signs in the middle of words.
func western(b []byte) bool {
	at := func(i int) rune {
		if i < 0 || i >= len(b) {
			return ' '
		}
		return charmap.Windows1252.DecodeByte(b[i])
	}
	var runs, odd int
	for i := 0; i < len(b); i++ {
		var run []rune
		before := at(i - 1)
		for ; i < len(b) && b[i] >= utf8.RuneSelf && b[i] != 0xa0; i++ {
			run = append(run, at(i))
		}
		if slices.Contains(run, utf8.RuneError) {
			return false
		}
		if len(run) > 0 {
			runs++
			if unlikely(before, run, at(i)) {
				odd++
			}
		}
	}
	return odd*10 <= runs
}

// unlikely judges a run of characters beyond ASCII between its neighbours.
func unlikely(before rune, run []rune, after rune) bool {
	inWord := unicode.IsLetter(before) || unicode.IsLetter(after)
	if len(run) == 3 && !inWord && slices.Contains([]string{"“”", "‘’", "«»"}, string([]rune{run[0], run[2]})) {
		return false // one letter or sign in quotation marks
	}
	repeated := !slices.ContainsFunc(run, func(r rune) bool { return r != run[0] || unicode.IsLetter(r) })
	if !repeated && (len(run) > 3 || (len(run) > 1 && !inWord)) {
		return true
	}
	for i, r := range run {
		left, right := before, after
		if i > 0 {
			left = run[i-1]
		}
		if i < len(run)-1 {
			right = run[i+1]
		}
		switch {
		case strings.ContainsRune("ƒˆ˜¤¦¨¬¯¸", r):
			return true
		case unicode.IsUpper(r) && unicode.IsLower(left), r == 'Ÿ' && unicode.IsLower(right): // no word starts with Ÿ
			return true
		case unicode.IsLetter(r) || strings.ContainsRune("’‘´–—·…\u00ad", r):
		case unicode.IsLetter(left) && (unicode.IsLetter(right) || r == '‚' || r == '„'):
			return true
		}
	}
	return false
}
