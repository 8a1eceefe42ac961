package live

import "testing"

func TestPrintedAddressIsOneThatIsServed(t *testing.T) {
	for listening, want := range map[string]string{
		"127.0.0.1:8080": "http://127.0.0.1:8080/",
		"[::1]:8080":     "http://[::1]:8080/",
		"0.0.0.0:8080":   "http://localhost:8080/",
		"[::]:8080":      "http://localhost:8080/",
	} {
		if got := addressToOpen(listening); got != want {
			t.Errorf("listening at %s prints %s, want %s", listening, got, want)
		}
	}
}
