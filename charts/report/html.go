package report

import (
	"bytes"
	"embed"
	"encoding/json"
	"fmt"
	"html/template"
	"image/color"
	"io"
	"runtime"
	"strings"
	"sync"

	"github.com/klauspost/compress/gzip"
	"github.com/samber/lo"

	"github.com/origami-charts/origami/internal/typeset"
)

//go:embed assets
var assets embed.FS

// asset joins embedded files. They are there, or the package would not build.
func asset(names ...string) string {
	return strings.Join(lo.Map(names, func(name string, _ int) string { return string(lo.Must(assets.ReadFile("assets/" + name))) }), "\n")
}

var templates = sync.OnceValue(func() *template.Template {
	funcs := template.FuncMap{
		"hex":     func(c color.Color) template.CSS { return template.CSS(hex(c)) },
		"capital": lo.Capitalize,
	}
	return template.Must(template.New("page").Funcs(funcs).Parse(asset("page.html")))
})

// levelsPerBundle levels are compressed together. They share much of their
// text, and the browser unpacks only the bundle that it needs.
const levelsPerBundle = 16

// packedLevel is all that the script shows of a level.
type packedLevel struct {
	Head  template.HTML `json:"head"`
	Table template.HTML `json:"table"`
	// Views holds the wide and the narrow picture of each view on offer, and
	// Refusal says why the others are not.
	Views   map[View][2]picture `json:"views"`
	Refusal string              `json:"refusal"`
}

// pageData is what the script reads from the page.
type pageData struct {
	View View `json:"view"`
	// Nodes holds, by id: name, parent, value, share, context, Other's skipped
	// siblings, and the bundle of the node's level or -1.
	Nodes [][7]any `json:"nodes"`
	// Bundles are gzipped JSON objects of packedLevel by id.
	Bundles [][]byte `json:"bundles"`
}

func (r *Report) writeHTML(w io.Writer) error {
	first, err := r.pack(r.levels[0])
	if err != nil {
		return err
	}
	data := pageData{View: r.options.View, Nodes: r.index()}
	if data.Bundles, err = inParallel(lo.Chunk(r.levels, levelsPerBundle), r.bundle); err != nil {
		return err
	}
	opening := r.opening(r.levels[0])
	pictures := first.Views[opening]
	var page bytes.Buffer
	err = templates().Execute(&page, map[string]any{
		"Title": typeset.Clean(r.options.Title), "Source": typeset.Clean(r.options.Source), "Theme": r.options.Theme,
		"Views": views, "Opening": opening, "First": first, "Data": data,
		"Wide": template.HTML(pictures[0].SVG), "Narrow": template.HTML(pictures[1].SVG),
		"Style":  template.CSS(asset("report.css")),
		"Script": template.JS(asset("tree.js", "route.js", "morph.js", "stage.js", "search.js", "report.js")),
	})
	if err == nil {
		_, err = page.WriteTo(w)
	}
	if err != nil {
		return fmt.Errorf("report: writing html: %w", err)
	}
	return nil
}

func (r *Report) index() [][7]any {
	index, levels := make([][7]any, len(r.nodes)), 0
	for i, n := range r.nodes {
		e, parent, bundle := r.entry(n), -1, -1
		if n.parent != nil {
			parent = n.parent.id
		}
		if n.level != nil {
			bundle, levels = levels/levelsPerBundle, levels+1
		}
		index[i] = [7]any{e.Name, parent, e.Value, lo.Ternary(r.measure.Func.AddsUp(), e.Part, ""), r.context(n), n.skipped, bundle}
	}
	return index
}

func (r *Report) bundle(levels []*level) ([]byte, error) {
	byID := make(map[int]packedLevel, len(levels))
	for _, l := range levels {
		var err error
		if byID[l.node.id], err = r.pack(l); err != nil {
			return nil, err
		}
	}
	var packed bytes.Buffer
	z := lo.Must(gzip.NewWriterLevel(&packed, 7))
	e := json.NewEncoder(z)
	e.SetEscapeHTML(false)
	if err := e.Encode(byID); err != nil {
		return nil, fmt.Errorf("report: writing html: %w", err)
	}
	err := z.Close()
	return packed.Bytes(), err
}

func (r *Report) pack(l *level) (packedLevel, error) {
	p := packedLevel{Views: map[View][2]picture{}}
	var words listing
	for _, v := range views {
		if why := r.refusal(l, v); why != "" {
			p.Refusal = typeset.Clean(why)
			continue
		}
		c := r.view(l, v)
		var both [2]picture
		for i, room := range [...]canvas{wide, narrow} {
			d, err := r.drawFitted(l, v, c, room)
			if err == nil {
				both[i], err = r.picture(l, v, c, d)
			}
			if err != nil {
				return p, err
			}
			if v == Bars && room == wide {
				words = r.listing(l, swatches(c, d))
			}
		}
		p.Views[v] = both
	}
	for name, into := range map[string]*template.HTML{"head": &p.Head, "table": &p.Table} {
		var b strings.Builder
		if err := templates().ExecuteTemplate(&b, name, words); err != nil {
			return p, fmt.Errorf("report: writing html: %w", err)
		}
		*into = template.HTML(b.String())
	}
	return p, nil
}

// inParallel returns f of each item, in order, or the first item's error.
func inParallel[T, R any](items []T, f func(T) (R, error)) ([]R, error) {
	results, errs := make([]R, len(items)), make([]error, len(items))
	slots := make(chan struct{}, runtime.GOMAXPROCS(0))
	var running sync.WaitGroup
	for i, item := range items {
		slots <- struct{}{}
		running.Go(func() {
			results[i], errs[i] = f(item)
			<-slots
		})
	}
	running.Wait()
	return results, lo.CoalesceOrEmpty(errs...)
}
