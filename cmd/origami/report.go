package main

import (
	"context"
	"errors"
	"io"
	"strconv"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts/report"
	"github.com/origami-charts/origami/render"
)

var reportCommand = command{
	name:     "report",
	synopsis: "FILE --by A,B,C --sum D -o OUT.html|pdf",
	summary:  "write one file in which the reader clicks from the total to the detail",
	about: `Writes a drill-down report, with one step down for each column of --by. The HTML
is one file that works offline; the PDF has a page for each level.`,
	examples: []string{
		"origami report sales.csv --by region,city,product --sum amount -o sales.html",
		`origami report budget.xlsx --by department,item --sum cost --where year=2024 --currency € --title "Budget 2024" -o budget.html`,
		"origami report sales.csv --by region,city,product --mean price --depth 2 -o prices.pdf",
	},
	declare: declareReport,
}

// reportJob is the flags of the report command.
type reportJob struct {
	*input
	*output
	look report.Options
}

func declareReport(f *flags) action {
	j := &reportJob{input: declareGrouping(f), output: declareOutput(f, render.HTML, render.PDF)}
	f.Func("view", "the first `VIEW`: bars, rose, pie or sunburst", oneOf(&j.look.View, "bars, rose, pie or sunburst", map[string]report.View{
		"bars": report.Bars, "rose": report.Rose, "pie": report.Pie, "sunburst": report.Sunburst,
	}))
	f.Func("top", "show the `N` largest of a level, and the rest under \"Other\"", setCount(&j.look.Top))
	f.BoolVar(&j.look.KeepOrder, "keep-order", false, "keep the order of the file, not the largest first")
	f.Func("depth", "give a PDF pages for the first `N` steps down only", setCount(&j.look.PDFDepth))
	f.StringVar(&j.look.ValueTitle, "value-title", "", "the `TEXT` that says what the values are")
	f.section("Report", "o", "title", "source", "value-title", "currency", "view", "top", "keep-order", "depth", "theme")
	j.declareReading(f)
	return j.run
}

func setCount(into *int) func(string) error {
	return func(s string) (err error) {
		if *into, err = strconv.Atoi(s); err != nil || *into < 1 {
			return errors.New("give a whole number from 1")
		}
		return nil
	}
}

func (j *reportJob) check() error {
	switch {
	case len(j.by) == 0:
		return usagef("name a column for each step down, as in --by region,city; origami table FILE shows the columns")
	case len(j.measures) > 1:
		return usagef("a report shows one number, not both the %s and the %s; leave one out", j.measures[0], j.measures[1])
	case j.look.PDFDepth > 0 && j.format == render.HTML:
		return usagef("--depth is for a PDF; for fewer levels in HTML, name fewer columns in --by")
	}
	return j.output.check()
}

func (j *reportJob) run(ctx context.Context, con console, file string) error {
	if err := j.check(); err != nil {
		return err
	}
	j.look.Title, j.look.Source, j.look.Format, j.look.Theme = lo.FromPtr(j.title), j.note, j.currency, j.theme()
	r, err := report.FromTable(ctx, j.source(con, file), report.Query{By: j.by, Measure: lo.FirstOrEmpty(j.measures), Where: j.where}, j.look)
	if err != nil {
		return err
	}
	con.warn(r.Warnings())
	return j.write(con, func(w io.Writer) error { return r.Write(w, j.format) })
}
