// Package format holds the encoders that packages register on import.
package format

import (
	"io"
	"sync"

	"github.com/origami-charts/origami/internal/display"
)

// Encoder writes one or more pages as a file. Only formats that have pages
// are given more than one.
type Encoder func(w io.Writer, pages []*display.Page) error

var encoders sync.Map

// Register makes the format of that name available.
func Register(name string, e Encoder) { encoders.Store(name, e) }

// Lookup returns the encoder of that name, or nil.
func Lookup(name string) Encoder {
	found, _ := encoders.Load(name)
	e, _ := found.(Encoder)
	return e
}
