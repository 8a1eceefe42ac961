package main

import (
	"flag"
	"fmt"
	"strings"
)

// flags is a flag.FlagSet whose flags may follow the file, and are shown in
// sections. A word in back quotes in a flag's usage names its value.
type flags struct {
	*flag.FlagSet
	sections []section
}

type section struct {
	title   string
	entries []entry
}

// entry is a line of the help.
type entry struct{ term, about string }

func newFlags() *flags { return &flags{FlagSet: flag.NewFlagSet("origami", flag.ContinueOnError)} }

// section lists flags under a title in the help, in the order given.
func (f *flags) section(title string, names ...string) {
	var entries []entry
	for _, name := range names {
		value, usage := flag.UnquoteUsage(f.Lookup(name))
		dashes := "--"
		if len(name) == 1 {
			dashes = "-"
		}
		entries = append(entries, entry{dashes + name + " " + value, usage})
	}
	f.glossary(title, entries)
}

// glossary is section for words that are no flags.
func (f *flags) glossary(title string, entries []entry) {
	f.sections = append(f.sections, section{title, entries})
}

func isHelp(arg string) bool {
	return arg == "help" || arg == "-h" || arg == "-help" || arg == "--help"
}

// parse sets the flags and returns the other arguments. FlagSet.Parse would stop
// at the file, and would name flags with one dash in its errors.
func (f *flags) parse(args []string) (files []string, help bool, err error) {
	for i := 0; i < len(args); i++ {
		arg := args[i]
		switch {
		case arg == "--":
			return append(files, args[i+1:]...), false, nil
		case arg == "-" || !strings.HasPrefix(arg, "-"):
			files = append(files, arg)
			continue
		case isHelp(arg):
			return nil, true, nil
		}
		spelled, value, hasValue := strings.Cut(arg, "=")
		known := f.Lookup(strings.TrimLeft(spelled, "-"))
		if known == nil {
			return nil, false, fmt.Errorf("unknown flag %s", spelled)
		}
		switch b, ok := known.Value.(interface{ IsBoolFlag() bool }); {
		case hasValue:
		case ok && b.IsBoolFlag():
			value = "true"
		case i+1 == len(args) || (strings.HasPrefix(args[i+1], "--") && f.Lookup(args[i+1][2:]) != nil):
			return nil, false, fmt.Errorf("%s needs a value", spelled)
		default:
			i++
			value = args[i]
		}
		if err := f.Set(known.Name, value); err != nil {
			return nil, false, fmt.Errorf("%s %q: %w", spelled, value, err)
		}
	}
	return files, false, nil
}
