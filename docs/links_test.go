package docs

import (
	"fmt"
	"net/url"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestLinks(t *testing.T) {
	for _, p := range readPages(t) {
		for _, problem := range brokenLinks(p) {
			t.Error(problem)
		}
	}
}

func TestEveryPageIsInTheREADME(t *testing.T) {
	pages := readPages(t)
	readme := strings.Join(pages[len(pages)-1].prose, "\n")
	for _, p := range pages[:len(pages)-1] {
		if !strings.Contains(readme, "("+p.path+")") {
			t.Errorf("README.md has no link to %s", p.path)
		}
	}
}

func TestBrokenLinksNamePageAndLine(t *testing.T) {
	t.Chdir(t.TempDir())
	text := "# A `Chart`, in short\n" +
		"[ok](p.md#a-chart-in-short) [ok](#a-chart-in-short) [ok](https://example.com/x) `Bind[D](c)`\n" +
		"![lost](a.png) [lost](#b)\n" +
		"```\n[code](c)\n```\n" +
		`<img src="d.png">` + "\n"
	if err := os.WriteFile("p.md", []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	want := []string{"p.md:3: a.png: there is no such file", "p.md:3: #b: there is no such heading", "p.md:7: d.png: there is no such file"}
	if got := brokenLinks(parsePage("p.md", text)); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

var (
	codeSpan    = regexp.MustCompile("`[^`]*`")
	link        = regexp.MustCompile(`(?:\]\(|^\[[^\]]+\]: |\b(?:src|href)=")([^)"\s]+)`)
	punctuation = regexp.MustCompile(`[^\pL\pN _-]`)
)

// brokenLinks returns the relative links and pictures of a page that lead nowhere.
func brokenLinks(p page) []string {
	var problems []string
	for i, line := range p.prose {
		for _, match := range link.FindAllStringSubmatch(codeSpan.ReplaceAllString(line, ""), -1) {
			if problem := follow(p.path, match[1]); problem != "" {
				problems = append(problems, fmt.Sprintf("%s:%d: %s: %s", p.path, i+1, match[1], problem))
			}
		}
	}
	return problems
}

func follow(from, address string) (problem string) {
	u, err := url.Parse(address)
	if err != nil {
		return err.Error()
	} else if u.IsAbs() {
		return ""
	}
	file := from
	if u.Path != "" {
		file = path.Join(path.Dir(from), u.Path)
	}
	if _, err := os.Stat(file); err != nil {
		return "there is no such file"
	}
	if u.Fragment == "" || path.Ext(file) != ".md" {
		return ""
	}
	text, err := os.ReadFile(file)
	if err != nil {
		return err.Error()
	}
	for _, line := range parsePage(file, string(text)).prose {
		// A heading's anchor, as GitHub makes it.
		words := strings.ToLower(punctuation.ReplaceAllString(line, ""))
		if strings.HasPrefix(line, "#") && strings.ReplaceAll(strings.TrimSpace(words), " ", "-") == u.Fragment {
			return ""
		}
	}
	return "there is no such heading"
}
