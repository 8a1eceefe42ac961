package xlsx

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/origami-charts/origami/table/internal/record"
)

// reader yields the rows of one sheet.
type reader struct {
	book     *excelize.File
	values   *excelize.Rows
	part     io.Closer
	xml      *xml.Decoder
	outlines []outline
	merges   []merge // not yet reached, by their top row
	merging  []merge
	formats  map[int]format
	from1904 bool
	warnings *record.Warnings
	row      record.Row
}

func (r *reader) start(archive *zip.Reader, sheet, path string) error {
	part, err := openPart(archive, path)
	if err != nil {
		return err
	}
	r.merges, err = readMerges(part)
	if err = errors.Join(err, part.Close()); err != nil {
		return err
	}
	if part, err = openPart(archive, path); err != nil {
		return err
	}
	r.part, r.xml = part, xml.NewDecoder(part)
	props, err := r.book.GetWorkbookProps()
	if err != nil {
		return err
	}
	r.from1904 = props.Date1904 != nil && *props.Date1904
	r.values, err = r.book.Rows(sheet)
	return err
}

// Close also removes the temporary files into which large sheets are unpacked.
func (r *reader) Close() (err error) {
	if r.part != nil {
		err = r.part.Close()
	}
	if r.values != nil {
		err = errors.Join(err, r.values.Close())
	}
	if r.book != nil {
		err = errors.Join(err, r.book.Close())
	}
	return err
}

func (r *reader) Next() (_ *record.Row, err error) {
	defer guard(&err)
	line, outlines, err := readOutline(r.xml, r.row.Line, r.outlines[:0])
	if errors.Is(err, io.EOF) {
		return nil, io.EOF
	} else if err != nil {
		return nil, damaged(err)
	}
	var values []string
	for ; r.row.Line < line; r.row.Line++ {
		if !r.values.Next() {
			return nil, damaged(fmt.Sprintf("row %d cannot be read", line))
		}
		if values, err = r.values.Columns(excelize.Options{RawCellValue: true}); err != nil {
			return nil, damaged(err)
		}
	}
	if len(values) > len(outlines) {
		return nil, damaged(fmt.Sprintf("row %d has stray cells", line))
	}
	r.outlines, r.row.Cells, r.row.Types = outlines, r.row.Cells[:0], r.row.Types[:0]
	size := 0
	for i, value := range values {
		if size += len(value); len(value) > record.MaxCell {
			return nil, record.CellTooLong(line)
		} else if size > record.MaxRow {
			return nil, record.RowTooLong(line)
		}
		text, typ := r.cell(value, outlines[i], i)
		r.row.Cells, r.row.Types = append(r.row.Cells, record.Trim([]byte(text))), append(r.row.Types, typ)
	}
	r.fillMerges()
	return &r.row, nil
}

func (r *reader) cell(value string, o outline, column int) (string, record.Type) {
	switch {
	case value == "" && o.formula && o.kind != "str":
		r.warnings.Repeat("formula", func() string {
			name, _ := excelize.CoordinatesToCellName(column+1, r.row.Line) // both are in range
			return "cell " + name + " is a formula without a saved result, and is read as empty; open the workbook in a spreadsheet and save it"
		})
	case value == "":
	case o.kind == "b":
		return strconv.FormatBool(value == "1"), record.Text
	case o.kind == "" || o.kind == "n":
		if v, err := strconv.ParseFloat(value, 64); err == nil {
			return r.format(o.style).spell(v, r.from1904)
		}
	}
	return value, record.Untyped
}

// fillMerges repeats text down the rows that it is merged over. A number is not
// repeated, as it would then be summed more than once, unless it is in the
// first column, where it names the rows.
func (r *reader) fillMerges() {
	row := &r.row
	for len(r.merges) > 0 && r.merges[0].top <= row.Line {
		m := r.merges[0]
		r.merges = r.merges[1:]
		if cell, typ := row.Cell(m.column); m.top == row.Line && len(cell) > 0 && (typ != record.Number || m.column == 0) {
			m.text = string(cell)
			r.merging = append(r.merging, m)
		}
	}
	r.merging = slices.DeleteFunc(r.merging, func(m merge) bool { return m.bottom < row.Line })
	if row.Span() == 0 {
		return
	}
	for _, m := range r.merging {
		for len(row.Cells) <= m.column {
			row.Cells, row.Types = append(row.Cells, nil), append(row.Types, record.Untyped)
		}
		if len(row.Cells[m.column]) == 0 {
			row.Cells[m.column] = []byte(m.text)
		}
	}
}
