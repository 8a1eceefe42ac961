// Origami reads tables as people save them, sums them up, and draws them.
//
// Usage:
//
//	origami COMMAND FILE [flags]
//
// Run "origami help" for the commands, and "origami help COMMAND" for the flags
// of one, with examples. The exit status is 0 on success, 1 on failure, and 2
// when the command line is wrong.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"

	_ "github.com/origami-charts/origami/table/xlsx"
)

// commands are the subcommands, in the order of the help.
var commands = []command{tableCommand, chartCommand, reportCommand}

// command is one subcommand. All take one FILE and flags.
type command struct {
	name     string
	synopsis string // what follows the name on the command line
	summary  string // one line, in lower case
	about    string
	examples []string
	// declare adds the command's flags, and returns what to do once they are parsed.
	declare func(*flags) action
}

type action func(ctx context.Context, con console, file string) error

// console is the standard streams.
type console struct {
	in       io.Reader
	out, err io.Writer
}

// warn prints warnings on standard error.
func (c console) warn(warnings []string) {
	for _, w := range warnings {
		fmt.Fprintln(c.err, "origami: warning:", w)
	}
}

// optionName is what package table puts after a flag for those who call it from Go.
var optionName = regexp.MustCompile(` \(Options\.\w+\)`)

// usageError is a mistake in the command line, and not in the data.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

func main() {
	os.Exit(run(context.Background(), os.Args[1:], console{os.Stdin, os.Stdout, os.Stderr}))
}

// run runs a command line and returns the exit status.
func run(ctx context.Context, args []string, con console) int {
	if len(args) == 0 {
		fmt.Fprint(con.err, overview())
		return 2
	}
	err := dispatch(ctx, args[0], args[1:], con)
	if err == nil {
		return 0
	}
	fmt.Fprintln(con.err, "origami:", optionName.ReplaceAllString(err.Error(), ""))
	if errors.As(err, new(usageError)) {
		return 2
	}
	return 1
}

func dispatch(ctx context.Context, name string, args []string, con console) error {
	switch {
	case name == "version" || name == "--version":
		_, err := fmt.Fprintln(con.out, "origami", version())
		return err
	case isHelp(name):
		if len(args) == 0 || isHelp(args[0]) {
			_, err := io.WriteString(con.out, overview())
			return err
		}
		name, args = args[0], []string{"--help"}
	}
	var names []string
	for _, c := range commands {
		if c.name == name {
			return c.run(ctx, args, con)
		}
		names = append(names, c.name)
	}
	return usagef("unknown command %q; the commands are %s, help and version", name, strings.Join(names, ", "))
}

func (c command) run(ctx context.Context, args []string, con console) error {
	f := newFlags()
	act := c.declare(f)
	files, help, err := f.parse(args)
	switch {
	case help:
		_, err := io.WriteString(con.out, c.help(f))
		return err
	case err != nil:
		return usagef("%w; see: origami help %s", err, c.name)
	case len(files) == 0:
		return usagef("name a file, or - for standard input: origami %s %s", c.name, c.synopsis)
	case len(files) > 1:
		return usagef("%s reads one file but was given %q; put quotes around a value with spaces", c.name, files)
	}
	return act(ctx, con, files[0])
}
