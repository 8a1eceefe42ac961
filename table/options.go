package table

import (
	"errors"
	"fmt"

	"golang.org/x/text/encoding"

	"github.com/origami-charts/origami/table/internal/date"
	"github.com/origami-charts/origami/table/internal/delimited"
)

// Format is a file format.
type Format string

// The formats that can be read.
const (
	CSV       Format = "csv"
	TSV       Format = "tsv"
	JSON      Format = "json"
	JSONLines Format = "jsonl"
	XLSX      Format = "xlsx"
)

// DateOrder says how to read a date such as 01/02/2024.
type DateOrder string

// The orders of day and month.
const (
	DayFirst   DateOrder = "dmy"
	MonthFirst DateOrder = "mdy"
)

// Options settle what a file leaves open. A field left zero is worked out from
// the file.
type Options struct {
	Format Format
	// Encoding is one from golang.org/x/text/encoding, such as
	// japanese.ShiftJIS. A byte-order mark overrides it.
	Encoding encoding.Encoding
	// Delimiter is the ASCII character between the cells of a CSV file.
	Delimiter rune
	// Decimal is the decimal mark: '.' or ','.
	Decimal   rune
	DateOrder DateOrder
	// HeaderRow is the line, from 1, on which the column names start.
	HeaderRow int
	// HeaderRows is the number of rows that are joined to make the names.
	// It needs HeaderRow.
	HeaderRows int
	// NoHeader names the columns "column 1", "column 2" and so on.
	NoHeader bool
	// Sheet is the name, or else the number from 1, of a sheet in an xlsx file;
	// or the key under which a JSON object holds the rows.
	Sheet string
	// Text names columns that are kept as they are written, such as codes that
	// look like numbers or dates.
	Text []string
	// Progress is called every few thousand rows, on the reading goroutine.
	Progress func(Progress)
}

// Progress tells how far reading has come.
type Progress struct {
	Rows  int
	Bytes int64
	Size  int64 // of the whole input; 0 when Bytes is no measure of the work
}

func (o Options) validate() error {
	switch o.Format {
	case "", CSV, TSV, JSON, JSONLines, XLSX:
	default:
		return fmt.Errorf("unknown format %q; use csv, tsv, json, jsonl or xlsx", o.Format)
	}
	switch {
	case o.Delimiter != 0 && !delimited.Valid(o.Delimiter):
		return fmt.Errorf("%q cannot be the delimiter; use an ASCII character other than a quote or a line end", o.Delimiter)
	case o.Decimal != 0 && o.Decimal != '.' && o.Decimal != ',':
		return fmt.Errorf("%q cannot be the decimal mark; use a point or a comma", o.Decimal)
	case o.DateOrder != "" && o.DateOrder.order() == date.Either:
		return fmt.Errorf("unknown date order %q; use dmy or mdy", o.DateOrder)
	case o.HeaderRow < 0 || o.HeaderRows < 0:
		return errors.New("the header row cannot be negative; lines count from 1")
	case o.HeaderRows > headerSearch:
		return fmt.Errorf("a header can have at most %d rows", headerSearch)
	case o.HeaderRows > 0 && o.HeaderRow == 0:
		return errors.New("the number of header rows is given without the first; set Options.HeaderRow")
	case o.NoHeader && o.HeaderRow > 0:
		return errors.New("--no-header (Options.NoHeader) contradicts --header-row (Options.HeaderRow); leave one out")
	}
	return nil
}

func (o DateOrder) order() date.Order {
	switch o {
	case DayFirst:
		return date.DayFirst
	case MonthFirst:
		return date.MonthFirst
	}
	return date.Either
}
