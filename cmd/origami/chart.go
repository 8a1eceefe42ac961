package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/samber/lo"

	"github.com/origami-charts/origami/charts/tabular"
	"github.com/origami-charts/origami/render"
	"github.com/origami-charts/origami/transform/axis"
)

var chartCommand = command{
	name:     "chart",
	synopsis: `FILE --by A[,B] --sum C [--do "STEPS"] -o OUT.svg|png|pdf|html`,
	summary:  "draw the groups as bars, a pie, a rose or lines",
	about: `Draws a bar for each value of the first key, then transforms the chart by the steps
of --do, in order. A second key makes series: stacked for a sum or a count, and side
by side for a mean, minimum or maximum. Several numbers are side by side too.`,
	examples: []string{
		"origami chart sales.csv --by region --sum amount -o sales.svg",
		`origami chart sales.csv --by region --sum amount --do "sort circular reorient" -o pie.png`,
		`origami chart sales.csv --by product,region --sum amount --do "sort top=10 reorient" -o top.pdf`,
		`origami chart sales.xlsx --by date,region --mean price --do line --theme dark -o prices.html`,
		"gunzip -c log.jsonl.gz | origami chart - --by status -o - > status.svg",
	},
	declare: declareChart,
}

// chartJob is the flags of the chart command.
type chartJob struct {
	*input
	*output
	steps []step
	edits []func(chart) chart
}

func declareChart(f *flags) action {
	j := &chartJob{input: declareGrouping(f), output: declareOutput(f, render.SVG, render.PNG, render.PDF, render.HTML, render.EPS)}
	f.Func("do", "transform the chart by these `STEPS`", func(s string) (err error) {
		j.steps, err = parseSteps(j.steps, s)
		return err
	})
	text := func(name, usage string, set func(chart, string) chart) {
		f.Func(name, usage, func(s string) error { return j.edit(func(c chart) chart { return set(c, s) }) })
	}
	text("subtitle", "the `TEXT` under the title; the default is the filters", chart.Subtitle)
	text("key-title", "the `TEXT` on the axis of the first key", func(c chart, s string) chart { return c.XAxis(axis.Title(s)) })
	text("value-title", "the `TEXT` on the axis of the values", func(c chart, s string) chart { return c.ValueAxis(axis.Title(s)) })
	f.Func("size", "the picture's size in pixels, as `WxH`; the default is 800x500", j.setSize)
	f.Func("density", "a PNG's pixels per pixel of its size: a `NUMBER` such as 2", j.setDensity)
	f.section("Picture", "o", "do", "title", "subtitle", "source", "key-title", "value-title", "currency", "size", "density", "theme")
	f.glossary("Steps", lo.Map(steps, func(s step, _ int) entry { return entry{s.String(), s.about} }))
	j.declareReading(f)
	return j.run
}

// edit keeps a change for later, and tries it now so that a bad value stops the work early.
func (j *chartJob) edit(change func(chart) chart) error {
	j.edits = append(j.edits, change)
	return change(chart{}).Err()
}

func (j *chartJob) setSize(s string) error {
	w, h, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(s), "×", "x"), "x")
	width, err1 := strconv.Atoi(strings.TrimSpace(w))
	height, err2 := strconv.Atoi(strings.TrimSpace(h))
	if err1 != nil || err2 != nil {
		return errors.New("give the width and the height in pixels, as in 800x500")
	}
	return j.edit(func(c chart) chart { return c.Size(width, height) })
}

func (j *chartJob) setDensity(s string) error {
	x, err := strconv.ParseFloat(s, 64)
	if err != nil {
		return errors.New("give a number such as 2")
	}
	return j.edit(func(c chart) chart { return c.Density(x) })
}

// check finds what is wrong with the flags before a large file is read.
func (j *chartJob) check() error {
	switch {
	case len(j.by) == 0:
		return usagef("name the column whose values make the bars, as in --by region; origami table FILE shows the columns")
	case len(j.by) > 2:
		return usagef("a chart shows one or two columns of --by, not %d; for more, use origami report", len(j.by))
	case len(j.by) == 2 && len(j.measures) > 1:
		return usagef("the series are either a second column of --by or several numbers, not both; leave out %q, or ask for one number", j.by[1])
	}
	for _, m := range j.measures {
		if !m.Func.AddsUp() && hasStep(j.steps, topStep) {
			return usagef(`the step top adds up the rest, which makes no sense of the %s; use "sort first=N"`, m)
		}
	}
	return j.output.check()
}

func (j *chartJob) run(ctx context.Context, con console, file string) error {
	if err := j.check(); err != nil {
		return err
	}
	groups, err := j.source(con, file).Group(ctx, j.query())
	if err != nil {
		return err
	}
	con.warn(groups.Warnings)
	start := tabular.Bars
	if hasStep(j.steps, lineStep) {
		start = tabular.Lines
	}
	drawing, err := j.finish(start(groups, j.measures...)).Draw()
	if err != nil {
		return err
	}
	con.warn(drawing.Warnings())
	return j.write(con, func(w io.Writer) error {
		return render.Write(w, drawing.Diagram(), j.format, render.Density(drawing.Density()))
	})
}

// finish sets the names before the steps, which take them along with their axes.
func (j *chartJob) finish(c chart) chart {
	c = c.Subtitle(j.conditions()).Source(j.note)
	if j.currency != nil {
		c = c.ValueAxis(axis.Format(j.currency))
	}
	if j.title != nil {
		c = c.Title(*j.title)
	}
	for _, edit := range j.edits {
		c = edit(c)
	}
	for _, s := range j.steps {
		c = s.apply(c, s.x)
	}
	return c.Theme(j.theme())
}

// conditions tells the reader of a picture which rows it shows.
func (in *input) conditions() string {
	var all []string
	for _, f := range in.where {
		op := strings.NewReplacer("!=", "≠", "<=", "≤", ">=", "≥").Replace(string(f.Op))
		values := lo.Map(append([]string{f.Value}, f.Or...), func(v string, _ int) string { return cmp.Or(v, "(blank)") })
		all = append(all, fmt.Sprint(f.Column, " ", op, " ", strings.Join(values, " or ")))
	}
	return strings.Join(all, "; ")
}
