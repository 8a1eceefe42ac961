// Package gonbtest stands in for the gonb kernel in tests. Like the kernel, it
// reads a FIFO with one gob decoder, gives up at the first fault or when the
// last writer leaves, and closes the pipe when the cell ends, read or not.
package gonbtest

import (
	"encoding/gob"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
	"time"
)

// MIME is the type of an output's keys, a named string as in gonb.
type MIME string

// Output is one message, with the fields that the kernel decodes.
type Output struct {
	Data      map[MIME]any
	Metadata  map[string]any
	DisplayID string
}

// HTML returns the text/html form of the output, or "".
func (o Output) HTML() string { s, _ := o.Data["text/html"].(string); return s }

// Text returns the text/plain form of the output, or "".
func (o Output) Text() string { s, _ := o.Data["text/plain"].(string); return s }

// PNG returns the image/png form of the output, or nil.
func (o Output) PNG() []byte { b, _ := o.Data["image/png"].([]byte); return b }

// Options makes a kernel worse than a prompt one.
type Options struct {
	// Delay is the pause before each read from the pipe.
	Delay time.Duration
	// Stall keeps the pipe open and never reads it.
	Stall bool
	// Quit closes the pipe as soon as the cell has opened it.
	Quit bool
}

// Kernel reads the output of one cell.
type Kernel struct {
	// Pipe is the value for GONB_PIPE.
	Pipe string

	t       testing.TB
	ended   chan struct{}
	end     func()
	done    chan struct{}
	outputs []Output
	err     error
}

// Pipe returns the path of a new FIFO that nobody reads. It skips the test on
// a system without FIFOs.
func Pipe(t testing.TB) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "pipe")
	if err := mkfifo(path); errors.Is(err, errors.ErrUnsupported) {
		t.Skip("gonb does not run on this system")
	} else if err != nil {
		t.Fatal(err)
	}
	return path
}

// Start begins to read a new pipe. For a cell in a child process, call Run.
// For one in the test itself, set GONB_PIPE to Pipe and call Close after it.
func Start(t testing.TB, opt Options) *Kernel {
	t.Helper()
	k := &Kernel{Pipe: Pipe(t), t: t, ended: make(chan struct{}), done: make(chan struct{})}
	k.end = sync.OnceFunc(func() { close(k.ended) })
	go func() {
		defer close(k.done)
		k.err = k.read(opt)
	}()
	t.Cleanup(k.stop)
	return k
}

func (k *Kernel) read(opt Options) error {
	pipe, err := os.Open(k.Pipe)
	if err != nil {
		return err
	}
	if opt.Quit {
		return pipe.Close()
	}
	go func() {
		<-k.ended
		pipe.Close()
	}()
	if opt.Stall {
		return nil
	}
	decoder := gob.NewDecoder(slowReader{pipe, opt.Delay})
	for {
		var o Output
		if err := decoder.Decode(&o); errors.Is(err, io.EOF) || errors.Is(err, os.ErrClosed) {
			return nil
		} else if err != nil {
			return err
		}
		k.outputs = append(k.outputs, o)
	}
}

type slowReader struct {
	io.Reader
	delay time.Duration
}

func (r slowReader) Read(p []byte) (int, error) {
	time.Sleep(r.delay)
	return r.Reader.Read(p)
}

func (k *Kernel) stop() {
	k.end()
	for {
		// If the cell never opened the pipe, the reader is still waiting for it.
		knock(k.Pipe)
		select {
		case <-k.done:
			return
		case <-time.After(time.Millisecond):
		}
	}
}

// Close ends the cell and returns the outputs that were read by then. A
// message that could not be decoded fails the test.
func (k *Kernel) Close() []Output {
	k.t.Helper()
	k.stop()
	if k.err != nil {
		k.t.Errorf("the kernel stopped reading after %d outputs: %v", len(k.outputs), k.err)
	}
	return k.outputs
}

// Run runs cmd as the cell, closes the pipe the moment it exits, and returns
// the outputs with what it printed. A command that fails stops the test.
func (k *Kernel) Run(cmd *exec.Cmd) (outputs []Output, printed string) {
	k.t.Helper()
	cmd.Env = append(cmd.Environ(), "GONB_PIPE="+k.Pipe)
	out, err := cmd.CombinedOutput()
	outputs = k.Close()
	if err != nil {
		k.t.Fatalf("%v: %v\n%s", cmd, err, out)
	}
	return outputs, string(out)
}
