package main

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"

	"github.com/origami-charts/origami/table"
)

// input is the flags that all commands share: how to read the file, and how to
// group its rows.
type input struct {
	options  table.Options
	by       []string
	where    []table.Filter
	measures []table.Measure // in the order given
}

func declareGrouping(f *flags) *input {
	in := &input{}
	f.Func("by", "group by these `COLUMNS`, separated by commas", appendColumns(&in.by))
	for fn, what := range map[table.Func]string{table.Sum: "sum", table.Mean: "mean", table.Min: "least value", table.Max: "greatest value"} {
		f.Func(string(fn), "the "+what+" of a `COLUMN` in each group", func(s string) error {
			names, err := splitColumns(s)
			for _, name := range names {
				in.measures = append(in.measures, table.Measure{Func: fn, Column: name})
			}
			return err
		})
	}
	f.BoolFunc("count", "the number of rows in each group; the default with --by", func(s string) error {
		on, err := strconv.ParseBool(s)
		if err != nil {
			return errors.New("it takes no value")
		} else if on {
			in.measures = append(in.measures, table.Measure{Func: table.Count})
		}
		return nil
	})
	f.Func("where", "keep rows by a `CONDITION` with = != < <= > >=; repeatable", in.addFilter)
	f.section("Grouping", "by", "sum", "mean", "min", "max", "count", "where")
	return in
}

func (in *input) declareReading(f *flags) {
	o := &in.options
	f.Func("format", "the `FORMAT`: csv, tsv, json, jsonl or xlsx", oneOf(&o.Format, "csv, tsv, json, jsonl or xlsx", map[string]table.Format{
		"csv": table.CSV, "tsv": table.TSV, "json": table.JSON, "jsonl": table.JSONLines, "ndjson": table.JSONLines, "xlsx": table.XLSX,
	}))
	f.Func("encoding", "the encoding's `NAME`, such as shift_jis or windows-1251", func(s string) (err error) {
		o.Encoding, err = findEncoding(s)
		return err
	})
	f.Func("delimiter", "the `CHAR` between cells, or comma, semicolon, tab, space", in.setDelimiter)
	f.Func("decimal", "the decimal `MARK`: point or comma", oneOf(&o.Decimal, "point or comma", map[string]rune{
		".": '.', "point": '.', "dot": '.', ",": ',', "comma": ',',
	}))
	f.Func("date-order", "the `ORDER` in 01/02/2024: dmy or mdy", oneOf(&o.DateOrder, "dmy or mdy", map[string]table.DateOrder{
		"dmy": table.DayFirst, "mdy": table.MonthFirst,
	}))
	f.Func("header-row", "the `LINE` with the column names, or a range such as 3-5", in.setHeader)
	f.BoolVar(&o.NoHeader, "no-header", false, "the file has no column names")
	f.StringVar(&o.Sheet, "sheet", "", "a workbook's `SHEET`, or the key of the rows in JSON")
	f.Func("text", "keep these `COLUMNS` as written, not as numbers or dates", appendColumns(&o.Text))
	f.section("Reading (needed only where a message asks for one)",
		"format", "encoding", "delimiter", "decimal", "date-order", "header-row", "no-header", "sheet", "text")
}

// oneOf sets a flag from a fixed set of words.
func oneOf[T any](into *T, cure string, words map[string]T) func(string) error {
	return func(s string) error {
		value, ok := words[strings.ToLower(s)]
		if !ok {
			return errors.New("use " + cure)
		}
		*into = value
		return nil
	}
}

func appendColumns(into *[]string) func(string) error {
	return func(s string) error {
		names, err := splitColumns(s)
		*into = append(*into, names...)
		return err
	}
}

// splitColumns reads a list as a line of CSV, so that a name in quotes may hold a comma.
func splitColumns(list string) ([]string, error) {
	r := csv.NewReader(strings.NewReader(strings.ReplaceAll(list, "\n", " ")))
	r.LazyQuotes, r.TrimLeadingSpace = true, true
	names, err := r.Read()
	if err != nil || slices.Contains(names, "") {
		return nil, errors.New("name one or more columns, separated by commas")
	}
	return names, nil
}

// addFilter takes a second = on a column for "or": no row could pass both.
func (in *input) addFilter(s string) error {
	f, err := table.ParseFilter(s)
	if err != nil {
		return err
	}
	for i, other := range in.where {
		if f.Op == table.Equal && other.Op == table.Equal && strings.EqualFold(f.Column, other.Column) {
			in.where[i].Or = append(other.Or, f.Value)
			return nil
		}
	}
	in.where = append(in.where, f)
	return nil
}

func findEncoding(name string) (encoding.Encoding, error) {
	name = strings.ToLower(name)
	aliases := map[string]string{"cp932": "shift_jis", "cp936": "gbk", "cp949": "euc-kr", "cp950": "big5", "latin-1": "latin1", "macroman": "macintosh", "mac-roman": "macintosh", "utf-8-sig": "utf-8", "utf16": "utf-16"}
	for _, spelling := range []string{name, aliases[name], strings.ReplaceAll(name, "_", "-")} {
		if e, err := htmlindex.Get(spelling); err == nil && e != encoding.Replacement {
			return e, nil
		}
		if e, err := ianaindex.IANA.Encoding(spelling); err == nil && e != nil {
			return e, nil
		}
	}
	return nil, errors.New("unknown encoding; use a name such as utf-8, utf-16le, windows-1252, shift_jis, gbk or cp850")
}

func (in *input) setDelimiter(s string) error {
	if len(s) == 1 {
		in.options.Delimiter = rune(s[0])
		return nil
	}
	return oneOf(&in.options.Delimiter, "one ASCII character, or comma, semicolon, tab, pipe or space", map[string]rune{
		"comma": ',', "semicolon": ';', "tab": '\t', `\t`: '\t', "pipe": '|', "space": ' ',
	})(s)
}

func (in *input) setHeader(s string) error {
	from, to, isRange := strings.Cut(s, "-")
	if !isRange {
		to = from
	}
	first, err1 := strconv.Atoi(from)
	last, err2 := strconv.Atoi(to)
	if err1 != nil || err2 != nil || first < 1 || last < first {
		return errors.New("give a line number from 1, or a range such as 3-5")
	}
	in.options.HeaderRow, in.options.HeaderRows = first, last-first+1
	return nil
}

// query asks for the groups that the flags describe.
func (in *input) query() table.Query {
	q := table.Query{By: in.by, Where: in.where}
	for _, m := range in.measures {
		if m.Column != "" && !slices.Contains(q.Values, m.Column) {
			q.Values = append(q.Values, m.Column)
		}
	}
	return q
}

// source returns a file, or standard input for "-", with progress on a terminal.
func (in *input) source(con console, file string) table.Source {
	o, bar := in.options, newProgress(con.err)
	o.Progress = bar.show
	if file == "-" {
		return watched{table.Reader(con.in, o), bar}
	}
	return watched{table.File(file, o), bar}
}

// watched is a source that takes its progress line away when it has answered.
type watched struct {
	table.Source
	bar *progress
}

func (w watched) Group(ctx context.Context, q table.Query) (*table.Result, error) {
	defer w.bar.clear()
	return w.Source.Group(ctx, q)
}

// read returns the rows that pass the filters, ungrouped.
func (in *input) read(con console, file string) (t *table.Table, err error) {
	o, bar := in.options, newProgress(con.err)
	o.Progress = bar.show
	defer bar.clear()
	if file == "-" {
		t, err = table.Read(con.in, o)
	} else {
		t, err = table.ReadFile(file, o)
	}
	if err != nil || len(in.where) == 0 {
		return t, err
	}
	if t, err = t.Where(in.where...); err != nil {
		return nil, fmt.Errorf("--where: %w", err)
	}
	return t, nil
}
