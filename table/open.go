package table

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/origami-charts/origami/table/internal/charset"
	"github.com/origami-charts/origami/table/internal/delimited"
	"github.com/origami-charts/origami/table/internal/jsonrows"
	"github.com/origami-charts/origami/table/internal/record"
)

// headSize is how much of a file decides its format and delimiter.
const headSize = 256 << 10

// withFile calls use with the rows of a file, and names the file in any error.
func withFile[T any](path string, o Options, use func(*stream) (T, error)) (result T, err error) {
	f, err := os.Open(path)
	if err != nil {
		return result, err
	}
	defer f.Close()
	// Other extensions say too little: many a .csv has tabs, and many a .tsv commas.
	byExtension := map[string]Format{".json": JSON, ".jsonl": JSONLines, ".ndjson": JSONLines}
	o.Format = cmp.Or(o.Format, byExtension[strings.ToLower(filepath.Ext(path))])
	if result, err = withReader(f, o, use); err != nil {
		err = fmt.Errorf("%s: %w", path, err)
	}
	return result, err
}

// withReader calls use with the rows of r.
func withReader[T any](r io.Reader, o Options, use func(*stream) (T, error)) (none T, err error) {
	if r == nil {
		return none, errors.New("the reader is nil; pass an open file or other io.Reader")
	}
	if err := o.validate(); err != nil {
		return none, err
	}
	s := &stream{options: o, place: "line", input: meter{in: r}}
	if f, ok := r.(*os.File); ok {
		if info, err := f.Stat(); err == nil && info.IsDir() {
			return none, errors.New("this is a directory; name a file in it")
		} else if err == nil && info.Mode().IsRegular() {
			s.input.size = info.Size()
		}
	}
	in := bufio.NewReader(&s.input)
	magic, err := in.Peek(8)
	if err != nil && !errors.Is(err, io.EOF) {
		return none, err
	}
	if err := refuseBinary(magic); err != nil {
		return none, err
	}
	if o.Format == XLSX || bytes.HasPrefix(magic, []byte("PK\x03\x04")) {
		var book record.Workbook
		if book, err = s.openWorkbook(in); err != nil {
			return none, err
		}
		defer book.Close()
		err = s.readGrid(book, false)
	} else {
		err = s.openText(in)
	}
	if err != nil {
		return none, err
	}
	return use(s)
}

func refuseBinary(magic []byte) error {
	for _, f := range [...]struct{ magic, message string }{
		{"\xd0\xcf\x11\xe0", "this is an old .xls file or a workbook with a password; save it as .xlsx without one, or as CSV"},
		{"\x1f\x8b", "this file is compressed with gzip; unpack it first"},
		{"%PDF-", "this is a PDF; export its table as CSV or xlsx"},
		{"PAR1\x15", "this is a Parquet file; export it as CSV"},
	} {
		if bytes.HasPrefix(magic, []byte(f.magic)) {
			return errors.New(f.message)
		}
	}
	return nil
}

func (s *stream) openWorkbook(in io.Reader) (record.Workbook, error) {
	if record.OpenWorkbook == nil {
		return nil, errors.New(`to read xlsx files, add: import _ "github.com/origami-charts/origami/table/xlsx"`)
	}
	s.place, s.input.size = "row", 0
	return record.OpenWorkbook(in, s.options.Sheet, &s.warnings)
}

func (s *stream) openText(raw io.Reader) error {
	text, err := charset.NewReader(raw, s.options.Encoding, &s.warnings)
	if err != nil {
		return err
	}
	in := bufio.NewReaderSize(text, headSize)
	head, err := in.Peek(headSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	start := bytes.TrimSpace(head)
	start = start[:min(len(start), 256)]
	switch format := s.options.Format; {
	case len(start) == 0 && err != nil:
		return errEmpty
	case format == JSON || format == JSONLines || (format == "" && startsJSON(start)):
		oneLine := !bytes.Contains(bytes.TrimSpace(head), []byte{'\n'})
		return s.openJSON(jsonrows.NewReader(in, head, format == JSONLines, s.options.Sheet), oneLine)
	case format == "" && startsMarkup(start):
		return errors.New("this is HTML or XML, not a table; save it as CSV, JSON or xlsx")
	case s.options.Sheet != "":
		return errors.New("delimited text has no sheets; leave out --sheet (Options.Sheet)")
	}
	declared, skip := delimited.Declared(head)
	delimiter := s.delimiter(head, declared, skip)
	// Where commas separate the cells, a bare 1.234 is a program's decimal.
	s.barePoint = delimiter == ','
	rows := delimited.NewReader(in, delimiter)
	if skip {
		if _, err := rows.Next(); err != nil {
			return err
		}
	}
	return s.readGrid(rows, true)
}

// startsJSON tells JSON from a header such as [id],[name].
func startsJSON(b []byte) bool {
	ok, _ := regexp.Match(`^(\x60{3}json|//.*\s+[\[{]|\{\s*(["'}/]|\w+\s*:|$)|\[\s*([\[{"\]/]|$|-?[\d.]+\s*,))`, b)
	return ok
}

func startsMarkup(b []byte) bool {
	ok, _ := regexp.Match(`(?i)^<(\?xml|!doctype|html|table)[\s>]`, b)
	return ok
}

func (s *stream) delimiter(head []byte, declared byte, isDeclared bool) byte {
	switch {
	case s.options.Delimiter != 0:
		return byte(s.options.Delimiter)
	case isDeclared:
		return declared
	case s.options.Format == TSV:
		return '\t'
	}
	delimiter, rival := delimited.Sniff(head)
	if rival != delimited.None {
		s.warnings.Add("both %q and %q split the lines evenly, and %[1]q is taken for the delimiter; if that is wrong, set --delimiter", delimiter, rival)
	}
	return delimiter
}

func (s *stream) openJSON(rows *jsonrows.Reader, oneLine bool) error {
	s.barePoint = true
	first, err := rows.Next()
	if errors.Is(err, io.EOF) {
		return errEmpty
	} else if err != nil {
		return err
	}
	var all record.Reader = &replay{held: []*record.Row{first.Clone()}, rest: rows}
	if oneLine || !rows.Keyed() {
		all, s.place = &numbered{rows: all}, "row"
	}
	if !rows.Keyed() {
		return s.readGrid(all, true)
	}
	s.rows, s.grow = all, rows.Columns
	return s.readSample()
}

// numbered counts rows in place of lines, of which JSON may have only one.
type numbered struct {
	rows record.Reader
	n    int
}

func (r *numbered) Next() (*record.Row, error) {
	row, err := r.rows.Next()
	if err == nil {
		r.n++
		row.Line = r.n
	}
	return row, err
}

// meter counts the bytes that are read.
type meter struct {
	in         io.Reader
	read, size int64
}

func (m *meter) Read(p []byte) (int, error) {
	const patience = 100
	for range patience {
		n, err := m.in.Read(p)
		if m.read += int64(n); n > 0 || err != nil || len(p) == 0 {
			return n, err
		}
	}
	return 0, io.ErrNoProgress
}
