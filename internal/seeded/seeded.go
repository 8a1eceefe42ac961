// Package seeded makes a package's property tests draw the same cases on every run.
package seeded

import (
	"errors"
	"flag"
	"strconv"
	"testing"
)

// Main is the TestMain of a package that uses rapid. It sets the flags before
// they are parsed, so the command line can override the seed and the checks.
func Main(m *testing.M, seed, checks int) {
	err := errors.Join(
		flag.Set("rapid.seed", strconv.Itoa(seed)),
		flag.Set("rapid.checks", strconv.Itoa(checks)),
		flag.Set("rapid.nofailfile", "true"))
	if err != nil {
		panic(err)
	}
	m.Run()
}
