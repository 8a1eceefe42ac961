package record

import "fmt"

// Warnings collects doubts about the input. Repeats of one kind are counted
// and not kept, so that its size does not depend on the number of rows.
type Warnings struct {
	list  []warning
	index map[string]int
}

type warning struct {
	text string
	more int
}

// Add records a warning.
func (w *Warnings) Add(format string, args ...any) {
	w.list = append(w.list, warning{text: fmt.Sprintf(format, args...)})
}

// Repeat records the first warning of a kind and counts the later ones.
func (w *Warnings) Repeat(kind string, text func() string) {
	if i, ok := w.index[kind]; ok {
		w.list[i].more++
		return
	}
	if w.index == nil {
		w.index = map[string]int{}
	}
	w.index[kind] = len(w.list)
	w.list = append(w.list, warning{text: text()})
}

// List returns the warnings in the order in which they arose.
func (w *Warnings) List() []string {
	var out []string
	for _, x := range w.list {
		if x.more > 0 {
			x.text += fmt.Sprintf(" (and %d more like it)", x.more)
		}
		out = append(out, x.text)
	}
	return out
}
