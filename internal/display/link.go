package display

import (
	"fmt"
	"net/url"
	"strings"
)

// CheckLink refuses an address that could run code when it is opened. It
// accepts http, https and mailto addresses, and relative ones.
func CheckLink(address string) error {
	u, err := url.Parse(address)
	if err == nil && strings.TrimSpace(address) == address {
		switch u.Scheme {
		case "", "http", "https", "mailto":
			return nil
		}
	}
	return fmt.Errorf("cannot link to %q; use an http, https, mailto or relative address", address)
}
