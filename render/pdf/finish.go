package pdf

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"sync"
	"unicode/utf16"

	"github.com/klauspost/compress/zlib"

	"github.com/origami-charts/origami/internal/display"
)

// The numbers that canvas gives to these objects.
const catalogObject, infoObject = 1, 2

var (
	errDraft   = errors.New("tdewolff/canvas wrote a file of an unknown layout; build with the version that Origami's go.mod names")
	fontName   = regexp.MustCompile(`/FontName/([^/]+)`)
	compressor = sync.Pool{New: func() any { return zlib.NewWriter(nil) }}
)

// finish writes the file that canvas drafted: compressed, with its fonts, and
// without the time of day that canvas puts in the document's properties.
func finish(w io.Writer, draft []byte, first *display.Page, f *fonts) error {
	objects, err := split(draft)
	if err != nil {
		return err
	}
	objects[infoObject-1] = properties(first)
	for i, object := range objects {
		if head, data, ok := bytes.Cut(object, []byte(">>stream\n")); ok && bytes.HasPrefix(head, []byte("<</Length ")) {
			objects[i] = stream("", bytes.TrimSuffix(data, []byte("\nendstream\n")))
		} else if bytes.HasPrefix(object, []byte("<</Type/Font")) {
			var program []byte
			if objects[i], program, err = embed(object, len(objects)+1, f); err != nil {
				return err
			}
			objects = append(objects, stream(fmt.Sprintf("/Length1 %d", len(program)), program))
		}
	}

	// The buffer keeps the first error until Flush.
	out := bufio.NewWriter(w)
	offset, _ := out.WriteString("%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
	xref := fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		xref = fmt.Appendf(xref, "%010d 00000 n \n", offset)
		n, _ := fmt.Fprintf(out, "%d 0 obj\n%s\nendobj\n", i+1, object)
		offset += n
	}
	_, _ = fmt.Fprintf(out, "%strailer\n<</Root %d 0 R/Info %d 0 R/Size %d>>\nstartxref\n%d\n%%%%EOF\n",
		xref, catalogObject, infoObject, len(objects)+1, offset)
	return out.Flush()
}

// split returns the contents of a draft's objects, in the order of their numbers.
func split(draft []byte) ([][]byte, error) {
	end := bytes.LastIndex(draft, []byte("\nxref\n")) + 1
	var starts []int
	for line := range bytes.Lines(draft[end:]) {
		if number, ok := bytes.CutSuffix(line, []byte(" 00000 n \n")); ok {
			start, err := strconv.Atoi(string(number))
			if err != nil || start >= end {
				return nil, errDraft
			}
			starts = append(starts, start)
		}
	}
	if len(starts) < infoObject {
		return nil, errDraft
	}
	inFile := append(slices.Sorted(slices.Values(starts)), end)
	objects := make([][]byte, len(starts))
	for i, start := range starts {
		at, _ := slices.BinarySearch(inFile, start)
		object, opened := bytes.CutPrefix(draft[start:inFile[at+1]], fmt.Appendf(nil, "%d 0 obj\n", i+1))
		object, closed := bytes.CutSuffix(object, []byte("\nendobj\n"))
		if !opened || !closed {
			return nil, errDraft
		}
		objects[i] = object
	}
	return objects, nil
}

// embed fills in the blanks of a font's dictionary, so that it points to the
// object with the given number. It returns the file that belongs there.
func embed(dictionary []byte, number int, f *fonts) (filled, program []byte, err error) {
	const noKind, noFile = "/Subtype//", "/ 0 0 R"
	match := fontName.FindSubmatch(dictionary)
	i := slices.IndexFunc(f.subsets, func(s *subset) bool { return match != nil && s.name == string(match[1]) })
	if i < 0 || !bytes.Contains(dictionary, []byte(noKind)) || !bytes.Contains(dictionary, []byte(noFile)) {
		return nil, nil, errDraft
	}
	filled = bytes.Replace(dictionary, []byte(noKind), []byte("/Subtype/CIDFontType2/"), 1)
	return bytes.Replace(filled, []byte(noFile), fmt.Appendf(nil, "/FontFile2 %d 0 R", number), 1), f.subsets[i].program, nil
}

func stream(entries string, data []byte) []byte {
	var packed bytes.Buffer
	z := compressor.Get().(*zlib.Writer)
	defer compressor.Put(z)
	z.Reset(&packed)
	// Writing to memory cannot fail.
	_, _ = z.Write(data)
	_ = z.Close()
	return fmt.Appendf(nil, "<</Filter/FlateDecode/Length %d%s>>stream\n%s\nendstream", packed.Len(), entries, packed.Bytes())
}

func properties(p *display.Page) []byte {
	b := []byte("<</Creator(Origami)/Producer(tdewolff/canvas)")
	for _, entry := range [...][2]string{{"Title", p.Title}, {"Subject", p.Description}} {
		if entry[1] == "" {
			continue
		}
		b = fmt.Appendf(b, "/%s<FEFF", entry[0])
		for _, unit := range utf16.Encode([]rune(entry[1])) {
			b = fmt.Appendf(b, "%04X", unit)
		}
		b = append(b, '>')
	}
	return append(b, ">>"...)
}
