package xlsx

import (
	"archive/zip"
	"bufio"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/origami-charts/origami/table/internal/record"
)

// The library's streaming reader gives a cell's value but not its type, style or
// merges, and ends quietly where the XML is damaged. Its other calls load the
// whole sheet. So the outline of the sheet is read here, in step with the values.

func openPart(archive *zip.Reader, name string) (io.ReadCloser, error) {
	for _, f := range archive.File {
		if strings.EqualFold(strings.ReplaceAll(f.Name, `\`, "/"), name) {
			return f.Open()
		}
	}
	return nil, fmt.Errorf("it has no part %q", name)
}

func decodePart(archive *zip.Reader, name string, into any) error {
	part, err := openPart(archive, name)
	if err != nil {
		return err
	}
	defer part.Close()
	return xml.NewDecoder(part).Decode(into)
}

// sheetPaths maps the name of each sheet to its part of the archive.
func sheetPaths(archive *zip.Reader) (map[string]string, error) {
	var book struct {
		Sheets []struct {
			Name string `xml:"name,attr"`
			ID   string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	var links struct {
		Relationship []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		}
	}
	if err := cmp.Or(decodePart(archive, "xl/workbook.xml", &book), decodePart(archive, "xl/_rels/workbook.xml.rels", &links)); err != nil {
		return nil, err
	}
	targets, paths := map[string]string{}, map[string]string{}
	for _, link := range links.Relationship {
		target, absolute := strings.CutPrefix(strings.ReplaceAll(link.Target, `\`, "/"), "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		targets[link.ID] = target
	}
	for _, sheet := range book.Sheets {
		paths[sheet.Name] = targets[sheet.ID]
	}
	return paths, nil
}

// merge is the left column of a range that spans several rows.
type merge struct {
	column, top, bottom int
	text                string
}

var mergeTag = regexp.MustCompile(`^(?:\w+:)?mergeCell\s[^>]*ref=["']([A-Z]+\d+):([A-Z]+\d+)`)

// readMerges scans for the merges, which a sheet lists after its rows.
func readMerges(part io.Reader) ([]merge, error) {
	var merges []merge
	in := bufio.NewReader(part)
	for {
		tag, err := in.ReadSlice('<')
		if errors.Is(err, io.EOF) {
			slices.SortFunc(merges, func(a, b merge) int { return a.top - b.top })
			return merges, nil
		} else if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return nil, err
		}
		if !bytes.Contains(tag, []byte("mergeCell")) {
			continue
		}
		if m := mergeTag.FindSubmatch(tag); m != nil {
			column, top, err1 := excelize.CellNameToCoordinates(string(m[1]))
			_, bottom, err2 := excelize.CellNameToCoordinates(string(m[2]))
			if err1 == nil && err2 == nil && bottom > top {
				merges = append(merges, merge{column: column - 1, top: top, bottom: bottom})
			}
		}
	}
}

// outline is what the XML says about a cell besides its value.
type outline struct {
	kind    string
	style   int
	formula bool
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// readOutline reads the next row that the sheet holds, and returns its number.
// After the last it returns io.EOF.
func readOutline(d *xml.Decoder, previous int, cells []outline) (int, []outline, error) {
	row, column := previous+1, 0
	for {
		token, err := d.Token()
		if err != nil {
			return 0, nil, err
		}
		if end, ok := token.(xml.EndElement); ok && end.Name.Local == "row" {
			return row, cells, nil
		}
		switch e, _ := token.(xml.StartElement); e.Name.Local {
		case "row":
			if r := attribute(e, "r"); r != "" {
				if row, err = strconv.Atoi(r); err != nil || row <= previous || row > excelize.TotalRows {
					return 0, nil, fmt.Errorf("row %q is out of order", r)
				}
			}
		case "c":
			if column++; attribute(e, "r") != "" {
				if column, _, err = excelize.CellNameToCoordinates(attribute(e, "r")); err != nil {
					return 0, nil, err
				}
			}
			if column <= len(cells) || column > record.MaxColumns {
				return 0, nil, fmt.Errorf("the cells of row %d are out of order", row)
			}
			cells = append(cells, make([]outline, column-len(cells))...)
			style, _ := strconv.Atoi(attribute(e, "s")) // none is style 0
			cells[column-1] = outline{kind: attribute(e, "t"), style: style}
		case "f":
			if len(cells) > 0 {
				cells[len(cells)-1].formula = true
			}
		}
	}
}
