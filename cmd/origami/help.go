package main

import (
	"fmt"
	"runtime/debug"
	"strings"
)

func overview() string {
	var b strings.Builder
	b.WriteString("Usage: origami COMMAND FILE [flags]\n\nFILE is CSV, TSV, JSON, JSON Lines or xlsx, or - for standard input.\n\nCommands:\n")
	for _, c := range commands {
		fmt.Fprintf(&b, "  %-8s %s\n", c.name, c.summary)
	}
	b.WriteString("  help     show the flags of a command, with examples\n  version  show the version\n\nExamples:\n")
	for _, c := range commands {
		fmt.Fprintf(&b, "  %s\n", c.examples[0])
	}
	fmt.Fprintf(&b, "  origami help %s\n", commands[0].name)
	return b.String()
}

func (c command) help(f *flags) string {
	var b strings.Builder
	fmt.Fprintf(&b, "Usage: origami %s %s\n\n%s\n", c.name, c.synopsis, c.about)
	for _, s := range f.sections {
		fmt.Fprintf(&b, "\n%s:\n", s.title)
		for _, e := range s.entries {
			fmt.Fprintf(&b, "  %-20s %s\n", e.term, e.about)
		}
	}
	fmt.Fprintf(&b, "\nExamples:\n  %s\n", strings.Join(c.examples, "\n  "))
	return b.String()
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(unknown)"
}
