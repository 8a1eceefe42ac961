package jsonrows

import (
	"bytes"
	"io"

	"github.com/origami-charts/origami/table/internal/record"
)

// lineReader turns offsets into line numbers, and stops a decoder that would
// buffer a value without end.
type lineReader struct {
	in     io.Reader
	offset int64  // bytes read
	unseen []byte // the last of those, whose lines are not yet counted
	line   int    // of unseen[0]
}

func (l *lineReader) Read(p []byte) (int, error) {
	if len(l.unseen) > record.MaxRow {
		return 0, record.RowTooLong(l.line)
	}
	n, err := l.in.Read(p[:min(len(p), 64<<10)])
	l.unseen = append(l.unseen, p[:n]...)
	l.offset += int64(n)
	return n, err
}

// lineAt returns the line of an offset. Offsets must not decrease.
func (l *lineReader) lineAt(offset int64) int {
	n := min(max(len(l.unseen)-int(l.offset-offset), 0), len(l.unseen))
	l.line += bytes.Count(l.unseen[:n], []byte{'\n'})
	l.unseen = l.unseen[n:]
	return l.line
}
