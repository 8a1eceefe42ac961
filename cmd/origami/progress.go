package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/origami-charts/origami/table"
)

// progressEvery is the time between updates, and so the least work that shows any.
const progressEvery = 250 * time.Millisecond

// progress keeps one line of a terminal up to date.
type progress struct {
	out   io.Writer // nil when that is no terminal
	due   time.Time
	width int // of the line on the screen
}

func newProgress(w io.Writer) *progress {
	if f, ok := w.(*os.File); !ok || !term.IsTerminal(int(f.Fd())) {
		return &progress{}
	}
	return &progress{out: w, due: time.Now().Add(progressEvery)}
}

func (p *progress) show(at table.Progress) {
	if p.out == nil || time.Now().Before(p.due) {
		return
	}
	p.due = time.Now().Add(progressEvery)
	line := fmt.Sprintf("reading: %d rows", at.Rows)
	if at.Size > 0 {
		line += fmt.Sprintf(", %d%%", min(100, 100*at.Bytes/at.Size))
	}
	p.width = max(p.width, len(line))
	fmt.Fprintf(p.out, "\r%-*s", p.width, line)
}

// clear writes spaces, as not every terminal knows the code that erases a line.
func (p *progress) clear() {
	if p.width > 0 {
		fmt.Fprintf(p.out, "\r%s\r", strings.Repeat(" ", p.width))
		p.width = 0
	}
}
