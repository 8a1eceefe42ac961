// Package xlsx lets package table read Excel workbooks. Import it for that effect:
//
//	import _ "github.com/origami-charts/origami/table/xlsx"
//
// A cell gives its stored value, whatever its format shows, except that dates are
// dates and codes keep the zeros of a format such as 00000. Formulas are never
// run: their saved results are read. Text merged over several rows counts for each.
package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/origami-charts/origami/table/internal/record"
)

func init() { record.OpenWorkbook = open }

func damaged(cause any) error {
	return fmt.Errorf("this is no xlsx workbook, or a damaged one (%v); save it again as .xlsx or CSV", cause)
}

// guard turns a panic of the library, which trusts the indexes in a file, into an error.
func guard(err *error) {
	if cause := recover(); cause != nil {
		*err = damaged(cause)
	}
}

func open(in io.Reader, sheet string, w *record.Warnings) (_ record.Workbook, err error) {
	data, err := io.ReadAll(io.LimitReader(in, record.MaxUnpacked+1))
	if err != nil {
		return nil, err
	}
	archive, err := unpack(data)
	if err != nil {
		return nil, err
	}
	r := &reader{warnings: w, formats: map[int]format{}}
	defer func() {
		if err != nil {
			_ = r.Close() // the first error is the one to report
		}
	}()
	defer guard(&err)
	paths, err := sheetPaths(archive)
	if err != nil {
		return nil, damaged(err)
	}
	if r.book, err = excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true, UnzipSizeLimit: record.MaxUnpacked}); err != nil {
		return nil, damaged(err)
	}
	if sheet, err = choose(r.book, sheet, w); err != nil {
		return nil, err
	}
	if err := r.start(archive, sheet, paths[sheet]); err != nil {
		return nil, damaged(err)
	}
	return r, nil
}

// unpack checks the sizes that the archive declares, before anything is
// inflated. Package zip refuses a part that outgrows its declared size.
func unpack(data []byte) (*zip.Reader, error) {
	tooLarge := fmt.Errorf("the workbook unpacks to more than the limit of %d MiB; save the sheet as CSV, which has no limit", record.MaxUnpacked>>20)
	if len(data) > record.MaxUnpacked {
		return nil, tooLarge
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	var total uint64
	for _, f := range archive.File {
		if total += min(f.UncompressedSize64, record.MaxUnpacked+1); total > record.MaxUnpacked {
			return nil, tooLarge
		}
	}
	return archive, nil
}

// choose returns the sheet asked for, or else the only visible one with content,
// or else the only one with more than a column of notes.
func choose(book *excelize.File, want string, w *record.Warnings) (string, error) {
	names := book.GetSheetList()
	if want != "" {
		if i := slices.IndexFunc(names, func(n string) bool { return strings.EqualFold(strings.TrimSpace(n), strings.TrimSpace(want)) }); i >= 0 {
			return names[i], nil
		}
		if n, err := strconv.Atoi(want); err == nil && n >= 1 && n <= len(names) {
			return names[n-1], nil
		}
		return "", fmt.Errorf("no sheet %q; the sheets are %q", want, names)
	}
	if len(names) == 1 {
		return names[0], nil
	}
	var filled, tables []string
	for _, name := range names {
		if visible, err := book.GetSheetVisible(name); err != nil || !visible {
			continue
		}
		hasContent, isTable := survey(book, name)
		if hasContent {
			filled = append(filled, name)
		}
		if isTable {
			tables = append(tables, name)
		}
	}
	switch {
	case len(filled) == 0:
		return "", errors.New("the workbook has no visible sheet with anything in it; name a hidden one with --sheet (Options.Sheet)")
	case len(filled) == 1:
		return filled[0], nil
	case len(tables) == 1:
		w.Add("of the sheets %q, only %q looks like a table and is read; for another, set --sheet", filled, tables[0])
		return tables[0], nil
	}
	return "", fmt.Errorf("the workbook has the sheets %q; choose one with --sheet (Options.Sheet)", filled)
}

// survey looks at the start of a sheet. Anything but a few lone cells is a table.
func survey(book *excelize.File, sheet string) (hasContent, isTable bool) {
	const mostNotes = 30
	rows, err := book.Rows(sheet)
	if err != nil {
		return false, false // a chart sheet
	}
	defer rows.Close()
	notes := 0
	for rows.Next() {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		cells = slices.DeleteFunc(cells, func(c string) bool { return c == "" })
		if notes += len(cells); err != nil || len(cells) > 1 || notes > mostNotes {
			return true, true
		}
	}
	return notes > 0, false
}
