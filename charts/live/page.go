package live

import (
	"crypto/sha256"
	_ "embed" // for the page
	"encoding/base64"
	"io"
	"net/http"
	"strings"
	"sync"
)

var (
	//go:embed page.html
	pageHTML string
	//go:embed page.js
	pageScript string
)

// page returns the page, and the policy under which its own script alone runs.
var page = sync.OnceValues(func() (html, policy string) {
	// A browser hashes the script after it has made all line ends alike.
	script := strings.ReplaceAll(pageScript, "\r\n", "\n")
	sum := sha256.Sum256([]byte(script))
	return strings.Replace(pageHTML, "<script></script>", "<script>"+script+"</script>", 1),
		"default-src 'none'; script-src 'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) +
			"'; style-src 'unsafe-inline'; img-src data:; font-src data:; connect-src 'self'; frame-ancestors 'self'"
})

func servePage(w http.ResponseWriter) {
	html, policy := page()
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Content-Security-Policy", policy)
	w.Header().Set("Cache-Control", "no-store")
	_, _ = io.WriteString(w, html) // It fails only if the visitor has gone.
}
