package origami_test

import (
	"os/exec"
	"path"
	"strings"
	"testing"
)

const module = "github.com/origami-charts/origami/"

// floors gives each package its floor. One that is not listed is on the floor of
// the nearest folder above it that is.
var floors = map[string]int{
	"cmd": 6, "examples": 6, "docs": 6, "internal/cmd": 6,

	"charts/charttest": 5, "charts/live": 5, "charts/plot": 5, "charts/report": 5, "charts/tabular": 5,
	"charts/internal/boxtest": 5, "charts/internal/chartgen": 5,

	"charts": 4,

	"layout/guide": 3,

	"transform": 2, "layout": 2, "render": 2,

	"mark": 1, "monad": 1,

	"vis": 0, "scale": 0, "diagram": 0, "table": 0, "testdata": 0, "internal": 0,
}

// strangers are what a package must not depend on, even through others, although
// the floors would allow it.
var strangers = map[string][]string{
	// These would slow down every notebook cell that shows a chart.
	"charts": {"github.com/tdewolff/canvas", "net/http", "github.com/xuri/excelize", module + "table/xlsx"},
	// A renderer knows no chart.
	"render":          {module + "vis"},
	"render/pdf":      {module + "vis"},
	"render/notebook": {module + "vis"},
	// Transforms write settings and layout reads them; neither calls the other.
	"transform": {module + "layout", module + "render"},
	"layout":    {module + "transform", module + "render"},
	"vis":       {module + "internal", module + "scale", module + "diagram", module + "table"},
	"table":     {module + "vis", module + "diagram", "github.com/xuri/excelize"},
}

func floor(pkg string) (int, bool) {
	for ; pkg != "."; pkg = path.Dir(pkg) {
		if f, ok := floors[pkg]; ok {
			return f, true
		}
	}
	return 0, false
}

// list returns a field of `go list`, Imports or Deps, for each package of the module.
func list(t *testing.T, field string) map[string][]string {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), "go", "list", "-e", "-f", `{{.ImportPath}} {{join .`+field+` " "}}`, "./...").Output()
	if err != nil {
		t.Fatalf("go list: %v", err)
	}
	lists := map[string][]string{}
	for line := range strings.Lines(string(out)) {
		paths := strings.Fields(line)
		if pkg, ok := strings.CutPrefix(paths[0], module); ok {
			lists[pkg] = paths[1:]
		}
	}
	if len(lists["charts"]) == 0 {
		t.Fatalf("go list shows no %s of charts:\n%s", field, out)
	}
	return lists
}

func TestImportsRunDownward(t *testing.T) {
	for pkg, imports := range list(t, "Imports") {
		own, ok := floor(pkg)
		if !ok {
			t.Errorf("%s is on no floor; add it to floors", pkg)
		}
		for _, imported := range imports {
			if other, ours := strings.CutPrefix(imported, module); ours {
				if f, _ := floor(other); ok && f > own {
					t.Errorf("%s, on floor %d, imports %s, on floor %d", pkg, own, other, f)
				}
			}
		}
	}
}

func TestPackagesKeepClearOfStrangers(t *testing.T) {
	deps := list(t, "Deps")
	for pkg, banned := range strangers {
		if len(deps[pkg]) == 0 {
			t.Errorf("there is no package %s", pkg)
		}
		for _, dep := range deps[pkg] {
			for _, stranger := range banned {
				if strings.HasPrefix(dep+"/", stranger+"/") {
					t.Errorf("%s depends on %s", pkg, dep)
				}
			}
		}
	}
}
