package notebook

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"html"
	"strings"

	"github.com/origami-charts/origami/internal/typeset"
)

// ShowHTML displays a whole web page in UTF-8, which may have scripts and must
// need no other file. In a notebook it stands in a sandboxed frame of its own,
// so its ids, styles and scripts reach neither the notebook nor other pages.
// Outside a notebook the page is written as it is. See [Still] for a page that
// can also be shown as a PNG.
func ShowHTML(page []byte, opts ...Option) (err error) {
	defer announce(&err)
	if len(bytes.TrimSpace(page)) == 0 {
		return errors.New("notebook: the page is empty; pass an HTML document")
	}
	s, err := settle(opts)
	if err != nil {
		return err
	}
	if s.still != nil {
		png, err := alwaysPNG()
		if err != nil {
			return err
		}
		if png {
			return show(s.still, s)
		}
	}
	if !Active() {
		return showFile(page, "html", s.warnings)
	}
	text := cmp.Or(s.text, "Web page")
	title, _, _ := strings.Cut(text, "\n")
	// Without a base of its own, a link to "#part" would load the notebook
	// into the frame. A srcdoc is in standards mode wherever its doctype stands.
	source := `<base href="about:srcdoc">` + strings.ToValidUTF8(strings.TrimPrefix(string(page), "\uFEFF"), "\uFFFD")
	frame := fmt.Sprintf(`<iframe title="%s" sandbox="allow-scripts allow-downloads allow-popups allow-popups-to-escape-sandbox"`+
		` style="display:block;width:100%%;height:%dpx;border:0;background:#fff" srcdoc="%s"></iframe>`,
		escape(title), s.height, attribute.Replace(source))
	return sendHTML(frame, text, s.warnings)
}

// attribute escapes no more than a quoted attribute needs, since pages are large.
var attribute = strings.NewReplacer("&", "&amp;", `"`, "&quot;")

func escape(text string) string { return html.EscapeString(typeset.Clean(text)) }

// sendHTML sends an element with its warnings under it. SVG goes this way too,
// because outputs of the SVG type fare badly when a notebook is exported.
func sendHTML(element, text string, warnings []string) error {
	if len(warnings) > 0 {
		text += "\n" + warningText(warnings)
	}
	return send(bundle{"text/html": block(element + warningHTML(warnings)), "text/plain": text})
}

// block keeps Jupyter from taking the text between two dollar signs for TeX.
func block(content string) string {
	return `<div class="tex2jax_ignore mathjax_ignore">` + content + "</div>"
}

// warningHTML leaves the colour of the text to the notebook's theme.
func warningHTML(warnings []string) string {
	var b strings.Builder
	for _, w := range warnings {
		b.WriteString(`<div role="note" style="margin-top:4px;padding:2px 8px;border-left:3px solid #f2a03c;font:13px/1.4 sans-serif">`)
		b.WriteString("Warning: " + escape(w) + "</div>")
	}
	return b.String()
}

func warningText(warnings []string) string {
	var b strings.Builder
	for _, w := range warnings {
		b.WriteString("Warning: " + typeset.Clean(w) + "\n")
	}
	return b.String()
}
