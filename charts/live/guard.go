package live

import (
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"
)

// admit refuses what a page from elsewhere could make a visitor's browser ask.
// Such a page shows in Origin, or in Host if it has pointed its own name at
// this machine. Programs send no Origin.
func (h *Handler) admit(r *http.Request) error {
	name := (&url.URL{Host: r.Host}).Hostname()
	if !isLoopback(name) && !h.lists(name) && !h.lists(r.Host) {
		return fmt.Errorf("live: the host %q is not served here; use localhost, or add it to Hosts", r.Host)
	}
	for _, origin := range r.Header.Values("Origin") {
		u, err := url.Parse(origin)
		// A proxy may have replaced Host, so a listed origin need not match it.
		if err != nil || u.Host == "" || !strings.EqualFold(u.Host, r.Host) && !h.lists(u.Host) {
			return fmt.Errorf("live: a page from %q may not use this chart; open the chart's own address", origin)
		}
	}
	return nil
}

func (h *Handler) lists(host string) bool {
	return host != "" && slices.ContainsFunc(h.Hosts, func(s string) bool { return strings.EqualFold(s, host) })
}

func isLoopback(name string) bool {
	addr, err := netip.ParseAddr(name)
	return strings.EqualFold(name, "localhost") || err == nil && addr.IsLoopback()
}
