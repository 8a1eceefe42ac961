package main

import "context"

var tableCommand = command{
	name:     "table",
	synopsis: "FILE [--by A,B --sum C] [--where A=x]",
	summary:  "print what was read, or its groups, as clean CSV",
	about: `Prints a table as clean CSV with a header: UTF-8, commas, decimal points, ISO dates.
With --by, or a number to work out, it prints one row per group: the keys, then
the numbers. FILE is CSV, TSV, JSON, JSON Lines or xlsx, or - for standard input.`,
	examples: []string{
		"origami table sales.csv --by region,product --sum amount",
		"origami table sales.xlsx --sheet 2024",
		`origami table sales.csv --by region --mean amount --count --where "date>=2024-07-01"`,
		"origami table sales.csv --where region=North --where region=East",
		"gunzip -c log.jsonl.gz | origami table - --by status",
	},
	declare: func(f *flags) action {
		in := declareGrouping(f)
		in.declareReading(f)
		return in.printTable
	},
}

func (in *input) printTable(ctx context.Context, con console, file string) error {
	if len(in.by) == 0 && len(in.measures) == 0 {
		t, err := in.read(con, file)
		if err != nil {
			return err
		}
		con.warn(t.Warnings())
		return t.WriteCSV(con.out)
	}
	groups, err := in.source(con, file).Group(ctx, in.query())
	if err != nil {
		return err
	}
	con.warn(groups.Warnings)
	return groups.WriteCSV(con.out, in.measures...)
}
