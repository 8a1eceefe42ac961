package xlsx_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/origami-charts/origami/table"
	_ "github.com/origami-charts/origami/table/xlsx"
)

func Example() {
	book := excelize.NewFile()
	err := errors.Join(book.SetSheetRow("Sheet1", "A1", &[]any{"item", "price"}), book.SetSheetRow("Sheet1", "A2", &[]any{"Tea", 2.5}))
	var file bytes.Buffer
	if err := errors.Join(err, book.Write(&file)); err != nil {
		log.Fatal(err)
	}

	t, err := table.Read(&file, table.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(t.Numbers("price"))
	// Output: [2.5] <nil>
}

func must(t testing.TB, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func fill(t testing.TB, book *excelize.File, sheet string, rows ...[]any) *excelize.File {
	_, err := book.NewSheet(sheet)
	must(t, err)
	for i, row := range rows {
		must(t, book.SetSheetRow(sheet, fmt.Sprint("A", i+1), &row))
	}
	return book
}

func save(t testing.TB, book *excelize.File) []byte {
	file, err := book.WriteToBuffer()
	must(t, err)
	return file.Bytes()
}

// read returns the clean CSV and then the warnings, or else the error.
func read(file []byte, sheet string) string {
	tab, err := table.Read(bytes.NewReader(file), table.Options{Sheet: sheet})
	var out strings.Builder
	if err == nil {
		err = tab.WriteCSV(&out)
	}
	if err != nil {
		return "error: " + err.Error()
	}
	return out.String() + strings.Join(tab.Warnings(), "\n")
}

func wantStart(t *testing.T, got, want string) {
	t.Helper()
	if !strings.HasPrefix(got, want) {
		t.Errorf("got:\n%s\nwant it to start with:\n%s", got, want)
	}
}

func TestCells(t *testing.T) {
	for _, from1904 := range []bool{false, true} {
		book := excelize.NewFile()
		must(t, book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}))
		day := time.Date(2024, 1, 2, 0, 0, 0, 0, time.UTC)
		fill(t, book, "Sheet1", []any{"Made-up sales"}, nil,
			[]any{"region", "zip", "day", "stamp", "clock", "amount", "paid"},
			[]any{"North", 123, day, day.Add(13*time.Hour + 5*time.Minute), 0.5, 1.234, true}, nil,
			[]any{nil, 45678, day.AddDate(0, 1, 1), nil, nil, 0.30000000000000004, false},
		)
		for column, code := range map[string]string{"B": "00000", "C": `[$-407]d\. mmm yy`, "E": "hh:mm", "F": `#,##0 "days";[Red]-0`} {
			style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &code})
			must(t, err, book.SetCellStyle("Sheet1", column+"4", column+"6", style))
		}
		must(t, book.MergeCell("Sheet1", "A4", "A6"), book.SetCellFormula("Sheet1", "D6", "NOW()"))
		wantStart(t, read(save(t, book), ""), "region,zip,day,stamp,clock,amount,paid\n"+
			"North,00123,2024-01-02,2024-01-02T13:05:00,12:00:00,1.234,true\nNorth,45678,2024-02-03,,,0.3,false\n")
	}
}

func TestMergedAmountsCountOnce(t *testing.T) {
	book := fill(t, excelize.NewFile(), "Sheet1", []any{"item", "amount"}, []any{"x", 5}, []any{"y"})
	must(t, book.MergeCell("Sheet1", "B2", "B3"))
	wantStart(t, read(save(t, book), ""), "item,amount\nx,5\ny,\n")
}

func TestSheets(t *testing.T) {
	book := fill(t, excelize.NewFile(), "Read me", []any{"The figures are made up"})
	fill(t, book, "2023", []any{"a", "n"}, []any{"x", 1})
	wantStart(t, read(save(t, book), ""), "a,n\nx,1\nof the sheets")
	fill(t, book, "Plan", []any{"a", "n"}, []any{"y", 2})
	file := save(t, book)
	wantStart(t, read(file, ""), `error: the workbook has the sheets ["Read me" "2023" "Plan"]; choose one with --sheet`)
	wantStart(t, read(file, "plan"), "a,n\ny,2\n")
	wantStart(t, read(file, "2023"), "a,n\nx,1\n")
	wantStart(t, read(file, "4"), "a,n\ny,2\n")
	wantStart(t, read(file, "2025"), `error: no sheet "2025"; the sheets are ["Sheet1" "Read me" "2023" "Plan"]`)
	must(t, book.SetSheetVisible("2023", false))
	wantStart(t, read(save(t, book), ""), "a,n\ny,2\n")
}

// withSheet returns a workbook whose only sheet has the given XML.
func withSheet(t testing.TB, book []byte, sheet string) []byte {
	in, err := zip.NewReader(bytes.NewReader(book), int64(len(book)))
	must(t, err)
	var file bytes.Buffer
	out := zip.NewWriter(&file)
	for _, f := range in.File {
		if f.Name != "xl/worksheets/sheet1.xml" {
			must(t, out.Copy(f))
			continue
		}
		w, err := out.CreateHeader(&zip.FileHeader{Name: f.Name})
		must(t, err)
		_, err = io.WriteString(w, sheet)
		must(t, err)
	}
	must(t, out.Close())
	return file.Bytes()
}

const sheetStart = `<worksheet><sheetData><row><c t="inlineStr"><is><t>n</t></is></c></row><row><c><v>1</v></c></row>`

func TestDamage(t *testing.T) {
	book := save(t, excelize.NewFile())
	wantStart(t, read(withSheet(t, book, sheetStart+`<row><c><f>A2</f></c></row></sheetData></worksheet>`), ""), "n\n1\ncell A3 is a formula without a saved result")
	for _, file := range [][]byte{book[:len(book)/2], withSheet(t, book, sheetStart), withSheet(t, book, sheetStart+`<row r="1"/></sheetData></worksheet>`)} {
		wantStart(t, read(file, ""), "error: this is no xlsx workbook, or a damaged one")
	}
}

func TestUnpackedSizeIsRefusedUnread(t *testing.T) {
	var file bytes.Buffer
	out := zip.NewWriter(&file)
	_, err := out.CreateRaw(&zip.FileHeader{Name: "xl/worksheets/sheet1.xml", Method: zip.Deflate, UncompressedSize64: 600 << 20})
	must(t, err, out.Close())
	wantStart(t, read(file.Bytes(), ""), "error: the workbook unpacks to more than the limit of 512 MiB")
}

// The sheet gives its system total for 2017 three times, as 533,216.
func TestTorontoTransit(t *testing.T) {
	const path = "../../../shared/trial-data/toronto_transit.xlsx"
	if _, err := os.Stat(path); err != nil {
		t.Skip(err)
	}
	r, err := table.File(path, table.Options{}).Group(t.Context(), table.Query{
		Values: []string{"2017"}, Where: []table.Filter{{Column: "fare media", Value: "WEEKDAY", Or: []string{"WEEKEND/HOLIDAY"}}},
	})
	must(t, err)
	if got := r.Groups[0].Values[0].Sum; got != 533216 {
		t.Errorf("weekdays and weekends add up to %v", got)
	}
}

// FuzzSheet checks that any sheet gives an error or columns as long as the table.
func FuzzSheet(f *testing.F) {
	book := save(f, fill(f, excelize.NewFile(), "Sheet1", []any{"a", time.Unix(0, 0).UTC()}))
	f.Add(sheetStart + `<row r="5"><c r="A5" t="s"><v>0</v></c><c r="C5" s="1"><f>1</f><v>45000.5</v></c></row></sheetData><mergeCells><mergeCell ref="A1:A5"/></mergeCells></worksheet>`)
	f.Fuzz(func(t *testing.T, sheet string) {
		tab, err := table.Read(bytes.NewReader(withSheet(t, book, sheet)), table.Options{})
		if err != nil {
			return
		}
		for _, name := range tab.Columns() {
			if texts, err := tab.Texts(name); err != nil || len(texts) != tab.Len() {
				t.Fatalf("column %q has %d of %d rows, %v", name, len(texts), tab.Len(), err)
			}
		}
	})
}
