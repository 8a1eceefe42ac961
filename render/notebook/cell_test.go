package notebook

import (
	"encoding/gob"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/origami-charts/origami/diagram"
	"github.com/origami-charts/origami/internal/gonbtest"
)

const cellVariable = "NOTEBOOK_TEST_CELL"

var disc = diagram.Circle(50)

func must(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// cells are programs that exit the moment they have shown something.
var cells = map[string]func(){
	"twenty": func() {
		for i := range 20 {
			must(Show(disc, Text(strconv.Itoa(i))))
		}
	},
	"large": func() { must(ShowHTML([]byte(strings.Repeat("x", 4<<20)))) },
	"goroutines": func() {
		_ = os.Setenv(formatVariable, "png")
		var wg sync.WaitGroup
		for i := range 16 {
			// Each message is larger than the pipe, and so takes several writes.
			wg.Go(func() { must(Show(disc, Text(strconv.Itoa(i)), Warnings(strings.Repeat(fmt.Sprint(i, " "), 20_000)))) })
		}
		wg.Wait()
	},
	"ours first":   func() { alternate(0) },
	"theirs first": func() { alternate(1) },
	"file":         func() { must(Show(disc, Warnings("bell\a"))) },
	"failed":       func() { _ = Show(diagram.Fail(errors.New("no ink"))) },
	"page":         func() { must(ShowHTML([]byte("<p>R&amp;D"))) },
}

// alternate takes turns with a second encoder, which writes as gonbui does.
func alternate(turn int) {
	var theirs *gob.Encoder
	for i := range 5 {
		if i%2 == turn || i == 4 {
			must(Show(disc, Text(strconv.Itoa(i))))
			continue
		}
		if theirs == nil {
			pipe, err := os.OpenFile(os.Getenv(pipeVariable), os.O_WRONLY, 0)
			must(err)
			theirs = gob.NewEncoder(pipe)
		}
		must(theirs.Encode(&gonbtest.Output{Data: map[gonbtest.MIME]any{"text/plain": strconv.Itoa(i)}}))
	}
}

func TestMain(m *testing.M) {
	if name := os.Getenv(cellVariable); name != "" {
		cells[name]()
		return
	}
	for _, name := range []string{pipeVariable, formatVariable, "DISPLAY", "WAYLAND_DISPLAY"} {
		must(os.Unsetenv(name))
	}
	os.Exit(m.Run())
}

func cell(name string, env ...string) *exec.Cmd {
	cmd := exec.Command(os.Args[0])
	// The race detector would otherwise hold the exit back for a second.
	cmd.Env = append(append(os.Environ(), cellVariable+"="+name, "GORACE=atexit_sleep_ms=0"), env...)
	return cmd
}

// inKernel returns what f shows, in this process.
func inKernel(t *testing.T, f func() error) []gonbtest.Output {
	t.Helper()
	k := gonbtest.Start(t, gonbtest.Options{})
	t.Setenv(pipeVariable, k.Pipe)
	if err := f(); err != nil {
		t.Fatal(err)
	}
	return k.Close()
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v, want one with %q", err, want)
	}
}
