package notebook

import (
	"bytes"
	"encoding/gob"
	"fmt"
	"os"
	"sync"
	"time"
)

const pipeVariable = "GONB_PIPE"

// Active reports whether the program runs as a cell of a gonb notebook.
func Active() bool { return os.Getenv(pipeVariable) != "" }

// The kernel matches fields by name, and has one decoder for us and gonbui.
// It stops reading if a type is described to it twice, so a message holds only
// named types of our own, and strings and byte slices, which need no describing.
type (
	message struct{ Data bundle }
	// bundle holds the forms of one output by MIME type.
	bundle map[string]any
)

// How long to wait for a reader to appear, and for it to take another byte.
var openWait, stallWait = 2 * time.Second, 5 * time.Second

// link is the connection to the kernel. It is never closed while its pipe is
// in use, because the kernel stops reading when the last writer leaves.
type link struct {
	path    string
	pipe    *pipe
	waited  bool
	buffer  bytes.Buffer
	encoder *gob.Encoder
	// broken is kept, since nothing can follow half a message.
	broken error
}

var kernel struct {
	sync.Mutex
	link *link
}

// send passes outputs to the kernel, with none from another goroutine between
// them, and returns once the program can exit without losing any.
func send(outputs ...bundle) error {
	path := os.Getenv(pipeVariable)
	size, err := func() (int, error) {
		kernel.Lock()
		defer kernel.Unlock()
		if old := kernel.link; old == nil || old.path != path {
			if old != nil && old.pipe != nil {
				old.pipe.close()
			}
			kernel.link = &link{path: path}
		}
		return kernel.link.send(outputs)
	}()
	if err != nil {
		return fmt.Errorf("notebook: cannot send to gonb through %s: %w; run the cell again, or unset %s outside a notebook", path, err, pipeVariable)
	}
	// The kernel has read everything, but must pass it on before the cell ends.
	time.Sleep(20*time.Millisecond + time.Duration(size>>20)*10*time.Millisecond)
	return nil
}

func (l *link) send(outputs []bundle) (size int, err error) {
	if l.broken != nil {
		return 0, l.broken
	}
	if l.pipe == nil {
		wait := openWait
		if l.waited { // so that a loop over many charts waits only once
			wait = 0
		}
		l.waited = true
		if l.pipe, err = openPipe(l.path, wait); err != nil {
			return 0, err
		}
		l.encoder = gob.NewEncoder(&l.buffer)
	}
	defer func() { l.buffer, l.broken = bytes.Buffer{}, err }()
	for _, output := range outputs {
		if err := l.encoder.Encode(message{output}); err != nil {
			return 0, err
		}
	}
	if err := l.pipe.write(l.buffer.Bytes()); err != nil {
		return 0, err
	}
	return l.buffer.Len(), l.pipe.drain()
}
