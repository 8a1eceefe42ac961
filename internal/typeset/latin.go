package typeset

import (
	"sync/atomic"

	"github.com/go-text/typesetting/language"
)

// punctuation takes the slots of the control characters in a latinTable.
var punctuation = [...]rune{'−', '–', '—', '…', '‘', '’', '“', '”', '€', '•', '‰', '→', '≤', '≥'}

// latinTable measures Latin-1 text without the shaper, in a font whose rules
// look no further than a pair of letters.
type latinTable struct {
	slots [256]struct {
		r           rune // 0 if the slot is not in use
		advance     int32
		top, bottom float64
	}
	// pairs holds twice the kerning plus one, in font units, as the shaper gave
	// it; 0 if it has not been asked; or irregular.
	pairs [256][256]atomic.Int32
}

// irregular marks a pair that the shaper does more to than kern.
const irregular = 2

func newLatinTable(f *File) *latinTable {
	t := new(latinTable)
	for i := range t.slots {
		r := rune(i)
		if i < len(punctuation) {
			r = punctuation[i]
		}
		id, ok := f.face.NominalGlyph(r)
		if !ok || r < ' ' || r >= 0x7f && r < 0xa0 || invisible(r) {
			continue
		}
		s := &t.slots[i]
		s.r, s.advance = r, int32(f.face.HorizontalAdvance(id))
		s.top, s.bottom = f.ink(id)
	}
	return t
}

func slotOf(r rune) uint8 {
	if r > 0xff {
		for i, p := range punctuation {
			if p == r {
				return uint8(i)
			}
		}
	}
	return uint8(r)
}

// measureLatin returns the size of s at size 1, if the table covers it.
func (w *weight) measureLatin(s string) (Metrics, bool) {
	t := w.latin
	if t == nil || len(s) > longestRun {
		return Metrics{}, false
	}
	ascent, descent := w.ascent, w.descent
	var width int32
	var before uint8
	for i, r := range s {
		at := slotOf(r)
		slot := &t.slots[at]
		if slot.r != r || r == 0 {
			return Metrics{}, false
		}
		if i > 0 {
			pair := t.pairs[before][at].Load()
			if pair == 0 {
				pair = t.learn(w.file, before, at)
			}
			if pair == irregular {
				return Metrics{}, false
			}
			width += pair >> 1
		}
		width += slot.advance
		if slot.top > ascent {
			ascent = slot.top
		}
		if slot.bottom > descent {
			descent = slot.bottom
		}
		before = at
	}
	return Metrics{float64(width) * w.file.em, ascent, descent}, true
}

func (t *latinTable) learn(f *File, a, b uint8) int32 {
	first, second := t.slots[a], t.slots[b]
	f.mu.Lock()
	defer f.mu.Unlock()
	pair := int32(irregular)
	if out := f.shape([]rune{first.r, second.r}, piece{to: 2, script: language.Latin}); len(out.Pos) == 2 {
		pair = (out.Pos[0].XAdvance+out.Pos[1].XAdvance-first.advance-second.advance)<<1 | 1
	}
	t.pairs[a][b].Store(pair)
	return pair
}
