package main

import (
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/origami-charts/origami/table"
)

const sales = "Region;Item;Amount\nNorth;Tea;1.000,50\nSouth;Tea;7\nNorth;Cake;2\nEast;Tea;4\n"

// origami runs a command line, with more arguments that may hold spaces.
func origami(t *testing.T, stdin, line string, more ...string) (stdout, stderr string, status int) {
	t.Helper()
	var out, err strings.Builder
	status = run(t.Context(), append(strings.Fields(line), more...), console{strings.NewReader(stdin), &out, &err})
	return out.String(), err.String(), status
}

func TestTable(t *testing.T) {
	for _, c := range []struct{ stdin, line, want string }{
		{sales, "table -", "Region,Item,Amount\nNorth,Tea,1000.5\nSouth,Tea,7\nNorth,Cake,2\nEast,Tea,4\n"},
		{sales, "table - --by region --sum amount", "Region,Amount\nNorth,1002.5\nSouth,7\nEast,4\n"},
		{sales, "table --by=item - -mean amount --where amount<100", "Item,Amount\nTea,5.5\nCake,2\n"},
		{sales, "table - --by item", "Item,count\nTea,3\nCake,1\n"},
		{sales, "table - --max amount --count --min amount", "max of Amount,count,min of Amount\n1000.5,4,2\n"},
		{sales, "table - --where region=South --where Region=East", "Region,Item,Amount\nSouth,Tea,7\nEast,Tea,4\n"},
		{"\"a,b\",c\nx,y\n", `table - --by "a,b",c`, "\"a,b\",c,count\nx,y,1\n"},
		{"a\n\x93\x8c\x8b\x9e\n", "table - --encoding Shift-JIS", "a\n東京\n"},
		{"n;d\n1,234;01/02/2024\n", "table - --decimal , --date-order mdy", "n,d\n1.234,2024-01-02\n"},
		{"x\na b\nc d\n1.50 2\n", "table - --header-row 2-3 --delimiter space --format csv", "a c,b d\n1.5,2\n"},
		{"1.50\n", "table - --no-header", "column 1\n1.5\n"},
		{"n\n1.50\n", "table - --text n", "n\n1.50\n"},
	} {
		if stdout, stderr, status := origami(t, c.stdin, c.line); stdout != c.want || stderr != "" || status != 0 {
			t.Errorf("%s: got %q, %q and status %d; want %q", c.line, stdout, stderr, status, c.want)
		}
	}
}

func TestWarningsGoToStandardError(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("-a.csv", []byte("a,n\nx,1\nTotal,1\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	stdout, stderr, status := origami(t, "", "table --sum n -- -a.csv")
	if stdout != "n\n2\n" || !strings.HasPrefix(stderr, "origami: warning: line 3") || status != 0 {
		t.Errorf("got %q, %q and status %d", stdout, stderr, status)
	}
}

func TestFailures(t *testing.T) {
	for _, c := range []struct {
		line, want string
		status     int
	}{
		{"", "Usage:", 2}, {"tabel x", "the commands are table", 2}, {"help tabel", "unknown command", 2},
		{"table", "name a file", 2}, {"table a b", "one file", 2}, {"table - --group a", "unknown flag --group", 2},
		{"table - --by", "--by needs a value", 2}, {"table - --by --sum a", "--by needs a value", 2}, {"table - --by a,,b", "name one or more", 2},
		{"table - --where region", "no condition", 2}, {"table - --decimal x", "point or comma", 2},
		{"table - --encoding klingon", "shift_jis", 2}, {"table - --header-row 0", "from 1", 2},
		{"table absent.csv", "absent.csv", 1}, {"table - --by town", `"Region", "Item", "Amount"`, 1},
		{"table - --where town=x", `no column "town"`, 1}, {"table - --sum item", `line 2, column "Item"`, 1},
		{"table - --header-row 9", "check --header-row\n", 1},

		{"chart - -o -", "--by region", 2}, {"chart - --by item", "-o out.svg", 2}, {"chart - --by item -o x.gif", ".svg .png", 2},
		{"chart - --by a,b,c -o -", "origami report", 2}, {"chart - --by a,b --sum c,d -o -", "not both", 2},
		{"chart - --do spin", `unknown step "spin"; the steps are sort, alphabetical, reverse, top=N`, 2},
		{"chart - --do top", "top=10", 2}, {"chart - --do first=1.5", "whole number", 2}, {"chart - --do space", "space=0.5", 2},
		{"chart - --do sort,line", "first step", 2}, {"chart - --do area", `"line area"`, 2},
		{"chart - --by item --mean amount --do top=1 -o -", "sort first=N", 2},
		{"chart - --size big", "800x500", 2}, {"chart - --size 0x5", "--size", 2}, {"chart - --density 0", "--density", 2}, {"chart - --theme pink", "light, dark or print", 2},
		{"chart - --by item -o absent/x.svg", "make its folder", 1}, {"chart - --by town -o -", `no column "town"`, 1},

		{"report - -o -", "--by region,city", 2}, {"report - --by item", "-o out.html", 2}, {"report - --by item -o x.svg", ".html .pdf", 2},
		{"report - --by item --sum amount --count -o -", "one number", 2}, {"report - --by item --depth 1 -o -", "for a PDF", 2},
		{"report - --top 0", "from 1", 2}, {"report - --view cube", "sunburst", 2}, {"report - --by town -o -", `no column "town"`, 1},
	} {
		if stdout, stderr, status := origami(t, sales, c.line); stdout != "" || !strings.Contains(stderr, c.want) || status != c.status {
			t.Errorf("%s: got %q, %q and status %d; want %q and %d", c.line, stdout, stderr, status, c.want, c.status)
		}
	}
}

func TestHelpShowsEveryCommandAndFlag(t *testing.T) {
	overview, _, _ := origami(t, "", "--help")
	for _, c := range commands {
		help, _, status := origami(t, "", "help "+c.name)
		if again, _, _ := origami(t, "", c.name+" x.csv -h"); again != help || status != 0 || !strings.Contains(overview, c.summary) {
			t.Errorf("%s: the help is missing, or depends on how it is asked for", c.name)
		}
		f := newFlags()
		c.declare(f)
		f.VisitAll(func(x *flag.Flag) {
			if !strings.Contains(help, "-"+x.Name+" ") {
				t.Errorf("the help of %s lacks the flag %s", c.name, x.Name)
			}
		})
	}
}

func TestProgress(t *testing.T) {
	var screen strings.Builder
	at := table.Progress{Rows: 5, Bytes: 1, Size: 4}
	silent, terminal := newProgress(&screen), &progress{out: &screen}
	for _, p := range []*progress{silent, terminal} {
		p.show(at)
		p.clear()
	}
	const line = "reading: 5 rows, 25%"
	if want := "\r" + line + "\r" + strings.Repeat(" ", len(line)) + "\r"; screen.String() != want {
		t.Errorf("got %q, want %q", screen.String(), want)
	}
}
