package typeset

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/go-text/typesetting/font"
	ot "github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// installed lists the system's fonts on first use.
var installed = sync.OnceValue(func() *library { return scan(fontDirs(runtime.GOOS)) })

// library is a set of font files, read no further than a search needs.
type library struct {
	regular, bold []*candidate // best first

	mu    sync.Mutex
	found map[wanted]*File
	data  map[string][]byte // the fonts of a collection share its bytes
}

type wanted struct {
	r    rune
	bold bool
}

type candidate struct {
	path   string
	index  int
	rank   int
	aspect font.Aspect

	cmap   font.Cmap
	file   *File
	broken bool
}

// favourites begin the names of plain sans-serif families, best first.
var favourites = []string{
	"noto sans cjk", "noto sans arabic", "noto sans", "arial", "segoe ui", "helvetica", "pingfang", "hiragino sans",
	"apple sd gothic", "microsoft yahei", "yu gothic", "malgun gothic", "nirmala", "dejavu sans", "droid sans",
}

func rank(family string) int {
	family = strings.ToLower(family)
	if family == "noto sans" {
		// Its Latin, Greek and Cyrillic suit the default font better than those of the CJK fonts.
		return -1
	}
	if i := slices.IndexFunc(favourites, func(f string) bool { return strings.HasPrefix(family, f) }); i >= 0 {
		return i
	}
	return len(favourites)
}

func scan(dirs []string) *library {
	var paths []string
	for _, dir := range dirs {
		// The separator makes the walk enter a directory that is a link.
		_ = filepath.WalkDir(dir+string(filepath.Separator), func(path string, _ fs.DirEntry, _ error) error {
			switch strings.ToLower(filepath.Ext(path)) {
			case ".ttf", ".otf", ".ttc", ".otc":
				paths = append(paths, path)
			}
			return nil
		})
	}
	slices.Sort(paths)
	var all []*candidate
	for _, path := range slices.Compact(paths) {
		withFonts(path, func(loaders []*ot.Loader) {
			for i, ld := range loaders {
				about, _ := font.Describe(ld, nil)
				// Last Resort has a placeholder for every rune, which would hide that it is missing.
				if hasOutlines(ld) && !strings.Contains(font.NormalizeFamily(about.Family), "lastresort") {
					all = append(all, &candidate{path: path, index: i, rank: rank(about.Family), aspect: about.Aspect})
				}
			}
		})
	}
	return &library{
		regular: ordered(all, font.WeightNormal), bold: ordered(all, font.WeightBold),
		found: map[wanted]*File{}, data: map[string][]byte{},
	}
}

// withFonts calls use with the fonts of a file, unless it cannot be read.
func withFonts(path string, use func([]*ot.Loader)) {
	// One damaged font on the system must not stop a chart.
	defer func() { _ = recover() }()
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return
	}
	f, err := os.Open(path)
	if err != nil {
		return
	}
	defer f.Close()
	if loaders, err := ot.NewLoaders(f); err == nil {
		use(loaders)
	}
}

func ordered(all []*candidate, want font.Weight) []*candidate {
	unusual := func(c *candidate) int {
		if c.aspect.Style == font.StyleItalic || c.aspect.Stretch != font.StretchNormal {
			return 1
		}
		return 0
	}
	off := func(c *candidate) font.Weight { return max(c.aspect.Weight-want, want-c.aspect.Weight) }
	return slices.SortedStableFunc(slices.Values(all), func(a, b *candidate) int {
		return cmp.Or(cmp.Compare(unusual(a), unusual(b)), cmp.Compare(a.rank, b.rank), cmp.Compare(off(a), off(b)))
	})
}

// find returns the best font that has r, or nil.
func (l *library) find(r rune, bold bool) *File {
	l.mu.Lock()
	defer l.mu.Unlock()
	key := wanted{r, bold}
	if f, ok := l.found[key]; ok {
		return f
	}
	order := l.regular
	if bold {
		order = l.bold
	}
	var found *File
	for _, c := range order {
		if c.has(r) && l.load(c) {
			found = c.file
			break
		}
	}
	l.found[key] = found
	return found
}

func (c *candidate) has(r rune) bool {
	if c.cmap == nil && !c.broken {
		withFonts(c.path, func(loaders []*ot.Loader) {
			raw, _ := loaders[c.index].RawTable(ot.MustNewTag("cmap"))
			if table, _, err := tables.ParseCmap(raw); err == nil {
				c.cmap, _, _ = font.ProcessCmap(table, tables.FPNone)
			}
		})
		c.broken = c.cmap == nil
	}
	if c.broken {
		return false
	}
	id, ok := c.cmap.Lookup(r)
	return ok && id != 0
}

func (l *library) load(c *candidate) bool {
	if c.file == nil {
		if l.data[c.path] == nil {
			l.data[c.path], _ = os.ReadFile(c.path)
		}
		c.file, _ = parseFile(l.data[c.path], c.index)
		c.broken = c.file == nil
	}
	return !c.broken
}
