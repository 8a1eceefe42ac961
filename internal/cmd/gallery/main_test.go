package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestUpdateAndCheck(t *testing.T) {
	dir := t.TempDir()
	gallery := func(pictures ...picture) map[string][]byte {
		return filesOf([]example{{"tea", "Tea draws cups.", pictures}})
	}
	before := gallery(picture{"green", "Cups [made up]", []byte("1")}, picture{"black", "black", []byte("2")})
	after := gallery(picture{"green", "Cups [made up]", []byte("3")}, picture{"white", "white", []byte("4")})

	if err := update(dir, before, false); err != nil {
		t.Fatal(err)
	}
	page, err := os.ReadFile(filepath.Join(dir, "gallery.md"))
	for _, want := range []string{"Tea draws cups.", `![Cups \[made up\]](gallery/tea/green.png)`, "(../examples/tea)"} {
		if !strings.Contains(string(page), want) {
			t.Errorf("the page lacks %q; %v\n%s", want, err, page)
		}
	}
	err = update(dir, after, true)
	for _, want := range []string{"gallery.md: changed", "green.png: changed", "black.png: no example draws it", "white.png: missing"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the check gave %v, want %q", err, want)
		}
	}
	if err := update(dir, before, true); err != nil {
		t.Errorf("a check changed the gallery: %v", err)
	}
	if err := update(dir, after, false); err != nil {
		t.Fatal(err)
	}
	if err := update(dir, after, true); err != nil {
		t.Errorf("after an update: %v", err)
	}
}
