// Package docs holds the tests of the manual: its Go blocks compile, and its
// links lead somewhere.
package docs

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// page is a Markdown file, split into its Go blocks and its prose.
type page struct {
	path   string // from the repository's root
	blocks []block
	prose  []string // a string for each line, which is empty within a fence
}

type block struct {
	page string
	line int // of the first line of code
	code string
}

func parsePage(path, text string) page {
	p := page{path: path}
	fence, isGo := "", false
	for line := range strings.Lines(text) {
		trimmed := strings.TrimSpace(line)
		prose := ""
		switch {
		case fence == "" && strings.HasPrefix(trimmed, "```"):
			language := strings.TrimLeft(trimmed, "`")
			fence, isGo = strings.TrimSuffix(trimmed, language), strings.TrimSpace(language) == "go"
			if isGo {
				p.blocks = append(p.blocks, block{page: path, line: len(p.prose) + 2})
			}
		case fence == "":
			prose = trimmed
		case trimmed == fence:
			fence = ""
		case isGo:
			p.blocks[len(p.blocks)-1].code += line
		}
		p.prose = append(p.prose, prose)
	}
	return p
}

// readPages moves to the repository's root, and reads the README and docs/.
func readPages(t *testing.T) []page {
	t.Chdir("..")
	paths, err := filepath.Glob("docs/*.md")
	if err != nil || len(paths) == 0 {
		t.Fatal("there are no pages in docs/", err)
	}
	var pages []page
	for _, path := range append(paths, "README.md") {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		pages = append(pages, parsePage(filepath.ToSlash(path), string(text)))
	}
	return pages
}
